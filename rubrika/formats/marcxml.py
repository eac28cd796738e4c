"""MARCXML, MARCXchange and UNISlim, with any namespace or none.

Each record is cut out and parsed by itself. So a broken one spoils no other, the bytes between
records are never rewritten, and no DTD is ever seen: an entity cannot be expanded.
"""

import re
from collections.abc import Iterator
from functools import cached_property
from html import escape
from typing import IO
from xml.parsers import expat

from rubrika.formats.decoding import decode_record
from rubrika.formats.editing import Changes, Slot, encode, splice
from rubrika.formats.errors import MAX_FIELD_CHARS, MalformedError, check_field_length
from rubrika.formats.field import LOOK_ALIKE_CODES, Field
from rubrika.formats.record import Layout, Record
from rubrika.formats.scanning import Piece, scan

_PREFIX = r"(?:[\w.-]{1,40}+:)?"
_COMMENT = r"<!--(?:[^-]++|-(?!-))*+-->"
_CDATA = r"<!\[CDATA\[(?:(?!<!\[CDATA\[|\]\]>).)*+\]\]>"
_BOUNDARY = re.compile(
    rf"(?=<)(?:</{_PREFIX}record\s*>|(?=<{_PREFIX}record[\s>])|(?P<skip>{_COMMENT}|{_CDATA}))",
    re.ASCII | re.DOTALL,
)
_COMMENTS = re.compile(_COMMENT)
_RECORD = re.compile(rf"<({_PREFIX})record[\s>]")
_CONTENT = re.compile(rf"<{_PREFIX}(?:leader|controlfield|datafield)\b")
_ROOT = re.compile(r"<([A-Za-z_][\w.:-]*)")
_DECLARATION = re.compile(rb"\s*<\?xml[^>]*encoding\s*=\s*[\"']([\w.-]+)")
_TAG = re.compile(rb"""<(?:[^>"']|"[^"]*"|'[^']*')*+>""")
_FIELDS = ("controlfield", "datafield")


def recognises(head: str) -> bool:
    return head.lstrip().startswith("<")


def is_collection(head: str) -> bool:
    return bool(re.search(rf"<{_PREFIX}collection\b", head))


def declared_encoding(head: bytes) -> str:
    match = _DECLARATION.match(head)
    return match[1].decode() if match else ""


def split(stream: IO[bytes], encoding: str) -> Iterator[Piece]:
    root = ""
    unfinished: Piece | None = None
    for piece in scan(stream, encoding, _BOUNDARY):
        text = _COMMENTS.sub("", piece.raw.decode(encoding, "replace"))
        if not root and (opening := _ROOT.search(text)):
            root = opening[1]
        # A `record` with no MARC content is the envelope of OAI-PMH or SRU.
        if piece.fault or _CONTENT.search(text):
            yield piece
            closed = not text.rstrip().endswith("record>") or root.endswith("record")
            rest = Piece(piece.offset + len(piece.raw), b"")
        else:
            closed = bool(re.search(rf"</{re.escape(root)}\s*>|<{re.escape(root)}[^<>]*/>", text))
            rest = piece
        reason = f"the file is cut off: <{root}> is not closed"
        unfinished = None if closed else rest._replace(fault=reason)
    if unfinished:
        yield unfinished


class _Parser:
    """Collects a record's fields and their places. Embedded fields become `$1`, as in ISO 2709."""

    def __init__(self, source: bytes) -> None:
        self.leader = ""
        self.fields: dict[Slot, Field] = {}
        self._source = source
        self._open: list[tuple[dict[str, str], int]] = []  # a field, then those embedded in it
        self._subfields: list[tuple[str, str]] = []
        self._code = ""
        self._text: list[str] = []
        self._expat = expat.ParserCreate("utf-8")
        self._expat.buffer_text = True
        self._expat.StartElementHandler = self._start
        self._expat.EndElementHandler = self._end
        self._expat.CharacterDataHandler = self._text.append
        self._expat.Parse(source, True)
        del self._expat  # it refers back to this object

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        self._text.clear()
        if name.endswith("subfield"):
            self._code = attributes.get("code", "")
        elif name.endswith(_FIELDS):
            if not self._open:
                self._subfields = []
            elif name.endswith("datafield"):
                self._subfields.append(("1", attributes.get("tag", "") + _indicators(attributes)))
            self._open.append((attributes, self._expat.CurrentByteIndex))

    def _end(self, name: str) -> None:
        text = "".join(self._text)
        if name.endswith("subfield"):
            self._subfields.append((LOOK_ALIKE_CODES.get(self._code, self._code), text))
        elif name.endswith("leader") and not self._open:
            self.leader = text
        elif name.endswith(_FIELDS):
            attributes, start = self._open.pop()
            tag, control = attributes.get("tag", ""), name.endswith("controlfield")
            if not self._open:
                data = Field(tag, _indicators(attributes), tuple(self._subfields))
                slot = (tag, start, self._end_of(start))
                self.fields[slot] = Field(tag, value=text) if control else data
            elif control:
                self._subfields.append(("1", tag + text))

    def _end_of(self, start: int) -> int:
        opening = _TAG.match(self._source, start)
        if opening and opening[0].endswith(b"/>"):
            return opening.end()
        return self._source.index(b">", self._expat.CurrentByteIndex) + 1


def _indicators(attributes: dict[str, str]) -> str:
    marks = (attributes.get("ind1") or " ")[0] + (attributes.get("ind2") or " ")[0]
    return marks.replace("#", " ")


class XmlRecord(Record):
    @cached_property
    def _source(self) -> bytes:
        """The record in UTF-8, which the parser's positions count in."""
        return decode_record(self.raw, self.encoding).encode()

    @cached_property
    def _parsed(self) -> _Parser:
        if not _RECORD.match(self._source[:60].decode(errors="replace")):
            raise MalformedError("fields stand outside a <record>")
        try:
            return _Parser(self._source)
        except expat.ExpatError as error:
            if not self._source.endswith(b"record>"):
                raise MalformedError("the record is cut off: it has no </record>") from None
            problem = expat.ErrorString(error.code)
            raise MalformedError(f"{problem} in line {error.lineno} of the record") from None

    def _locate(self) -> Layout:
        fields = self._parsed.fields
        if not fields:
            raise MalformedError("the record has no fields")
        if len(self._source) > MAX_FIELD_CHARS:
            for field in fields.values():
                length = len(field.value) + sum(len(text) for _, text in field.subfields)
                check_field_length(field.tag, length)
        return Layout(self._parsed.leader, list(fields))

    def _decode(self, slot: Slot) -> Field:
        return self._parsed.fields[slot]

    def _rewrite(self, changes: Changes) -> bytes:
        source, slots = self._source, self.layout.slots
        # New fields take the prefix and the indent of their neighbours.
        name = re.match(rb"<([^\s>:]+:)?", source[slots[-1][1] :])
        prefix = (name[1] or b"").decode() if name else ""
        before = source[: slots[-1][1]]
        indent = before[len(before.rstrip()) :]
        inner = re.search(rb">(\s*)<[^\s>]*subfield", source)
        inner_indent = (inner[1] if inner else indent).decode()

        def render(field: Field) -> bytes:
            return format_element(field, prefix, indent.decode(), inner_indent).encode()

        text = splice(source, slots, changes, render, indent).decode()
        return encode(text, self.encoding, "xmlcharrefreplace")


def format_element(field: Field, prefix: str, indent: str, inner_indent: str) -> str:
    tag = escape(field.tag)
    if not field.subfields and not field.indicators:
        value = escape(field.value, quote=False)
        return f'<{prefix}controlfield tag="{tag}">{value}</{prefix}controlfield>'
    first, second = map(escape, field.indicators.ljust(2))
    subfields = "".join(
        f'{inner_indent}<{prefix}subfield code="{escape(code)}">'
        f"{escape(value, quote=False)}</{prefix}subfield>"
        for code, value in field.subfields
    )
    opening = f'<{prefix}datafield tag="{tag}" ind1="{first}" ind2="{second}">'
    closing_indent = indent if inner_indent else ""
    return f"{opening}{subfields}{closing_indent}</{prefix}datafield>"
