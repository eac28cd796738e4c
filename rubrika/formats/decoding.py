"""Opening a user's file and telling its encoding from its bytes."""

import codecs
import re
import shutil
import tempfile
from itertools import pairwise
from math import log
from os import PathLike
from pathlib import Path
from typing import IO

from rubrika.formats.errors import MalformedError
from rubrika.models import RubrikaError

AnyPath = str | PathLike[str]

_CHUNK = 1 << 16
_ENOUGH_EVIDENCE = 4000  # bytes outside ASCII
_MARKS = {  # UTF-32 comes first, as its mark begins with that of UTF-16
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
# Each with the head start that it gets for being common, which settles a text of a word or two.
_CODE_PAGES = {"cp1251": 1.5, "cp866": 0.5, "koi8-r": 0.0}
_NON_ASCII_RUN = re.compile(rb"[\x80-\xff]+")
_UTF8_WORD = re.compile(rb"(?:[\xd0\xd1][\x80-\xbf]){4}")
_CONTROLS = re.compile(r"[\x00-\x08\x0e-\x19\x1c]")

# Russian letters from the commonest down; the log of a letter's frequency falls with its rank.
_LETTERS = "оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфёъ"
_WEIGHTS = {letter: log(11) - 0.125 * rank for rank, letter in enumerate(_LETTERS)}
_WEIGHTS |= dict.fromkeys("іїєўґ«»–—№…“”„’°§·\xa0", -1.5)
_VOWELS = frozenset("аеёиоуыэюяії")


def open_binary(path: AnyPath) -> IO[bytes]:
    """Open a non-empty file for reading and seeking, or say in one line why not."""
    if Path(path).is_dir():
        raise RubrikaError(f"{path}: this is a folder, not a file")
    try:
        stream: IO[bytes] = Path(path).open("rb")  # noqa: SIM115 - the caller closes it
        if not stream.seekable():
            with stream as pipe:
                stream = tempfile.TemporaryFile()  # noqa: SIM115
                shutil.copyfileobj(pipe, stream)
            stream.seek(0)
    except FileNotFoundError:
        raise RubrikaError(f"{path}: no such file") from None
    except OSError as error:
        raise RubrikaError(f"{path}: cannot read the file: {error.strerror}") from None
    if not stream.read(1):
        stream.close()
        raise RubrikaError(f"{path}: the file is empty")
    stream.seek(0)
    return stream


def read_at(stream: IO[bytes], offset: int, size: int) -> bytes:
    """Readers share one stream, so each says where it reads."""
    stream.seek(offset)
    return stream.read(size)


def mark_length(head: bytes) -> int:
    """The length of the byte-order mark that `head` starts with."""
    return next((len(mark) for mark in _MARKS if head.startswith(mark)), 0)


def is_wide(encoding: str) -> bool:
    return encoding.startswith(("utf-16", "utf-32"))


def detect_encoding(stream: IO[bytes], chosen: str | None = None, declared: str = "") -> str:
    """Name a codec that writes no byte-order mark.

    `chosen` is the user's word and wins. `declared` is the file's own, which is often wrong,
    so it counts only where the bytes leave a doubt.
    """
    head = read_at(stream, 0, _CHUNK)
    wide = _wide_encoding(head)
    if chosen:
        name = codec_name(chosen)
        if name is None:
            raise RubrikaError(f"unknown encoding: {chosen}")
        if name in ("utf-16", "utf-32"):
            return wide if wide.startswith(name) else f"{name}-le"
        return name
    if wide or head.startswith(codecs.BOM_UTF8):
        return wide or "utf-8"
    hint = codec_name(declared) or "utf-8"
    hint = "utf-8" if is_wide(hint) or hint == "ascii" else hint
    words = _non_ascii_words(stream)
    if not words:
        return hint
    text = words.decode("utf-8", "replace")
    broken = text.count("\ufffd")
    if broken < len(text) - text.count(" ") - broken:
        return "utf-8"
    if hint not in ("utf-8", *_CODE_PAGES):
        return hint
    return max(_CODE_PAGES, key=lambda page: _likeness(words, page))


def codec_name(label: str) -> str | None:
    try:
        b"\xff".decode(label, "replace")  # fails for codecs that are not text encodings
        return codecs.lookup(label).name.removesuffix("-sig")
    except (LookupError, ValueError):
        return None


def _wide_encoding(head: bytes) -> str:
    for mark, name in _MARKS.items():
        if head.startswith(mark):
            return name if is_wide(name) else ""
    # With no mark: the high bytes of Latin and Cyrillic letters are 0 and 4.
    for name, high, low in (("utf-16-le", 1, 0), ("utf-16-be", 0, 1)):
        highs, lows = head[high::2], head[low::2]
        if highs.count(0) + highs.count(4) > 0.8 * len(highs) and lows.count(0) < 0.1 * len(lows):
            return name
    return ""


def _non_ascii_words(stream: IO[bytes]) -> bytes:
    """The first runs of bytes outside ASCII, however far into the file they begin."""
    words = b""
    stream.seek(0)
    while len(words) < _ENOUGH_EVIDENCE and (chunk := stream.read(_CHUNK)):
        if not chunk.isascii():
            words += b" ".join(_NON_ASCII_RUN.findall(chunk))
    return words[: 4 * _ENOUGH_EVIDENCE]


def _likeness(words: bytes, page: str) -> float:
    """How Russian the text looks. Case counts for little: old catalogues are in capitals."""
    score = _CODE_PAGES[page]
    for word in words.decode(page, "replace").split(" "):
        lower = word.lower()
        score += sum(_WEIGHTS.get(letter, -6) for letter in lower)
        score -= 3 * sum(a.islower() and b.isupper() for a, b in pairwise(word))
        score -= 3 * (lower[:1] in "ыьъй")
        for a, b in pairwise(lower):
            if a in _VOWELS and b in "ыьъ":
                score -= 4
            elif a.isalpha() and b.isalpha() and (a in _VOWELS) != (b in _VOWELS):
                score += 1
    return score


def looks_binary(text: str) -> bool:
    return len(_CONTROLS.findall(text)) > len(text) / 50


def decode_record(raw: bytes, encoding: str) -> str:
    """Decode strictly: a record in another encoding than its file is damaged, not garbled."""
    try:
        text = raw.decode(encoding)
    except UnicodeDecodeError as error:
        raise MalformedError(f"byte 0x{raw[error.start]:02X} is not valid {encoding}") from None
    if encoding in _CODE_PAGES and _is_utf8(raw):
        raise MalformedError(f"the text is in UTF-8, but the file is read as {encoding}")
    return text


def _is_utf8(raw: bytes) -> bool:
    try:
        raw.decode("utf-8")
    except UnicodeDecodeError:
        return False
    return _UTF8_WORD.search(raw) is not None


def read_text(path: AnyPath, encoding: str | None = None) -> str:
    """The whole of a text file in whatever encoding it was saved, without its byte-order mark."""
    with open_binary(path) as stream:
        encoding = detect_encoding(stream, encoding)
        data = read_at(stream, 0, -1)
    data = data[mark_length(data) :]
    if looks_binary(data[:_CHUNK].decode(encoding, "replace")):
        raise RubrikaError(f"{path}: this is a binary file, not text")
    try:
        return decode_record(data, encoding)
    except MalformedError as error:
        raise RubrikaError(f"{path}: {error}") from None
