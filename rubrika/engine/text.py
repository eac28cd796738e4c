"""A passage as words and clauses."""

import re

from spacy.tokenizer import Tokenizer
from spacy.vocab import Vocab

from rubrika.engine.words import Lexicon, Word
from rubrika.models import Evidence, Passage, Source

TITLE_SOURCES = frozenset({Source.TITLE, Source.SUBTITLE, Source.PART})
QUOTES = frozenset('«»"“”„')
DASHES = frozenset("-–—‐‑−")

_LETTER = r"(?:[^\W\d_]|[\u0300-\u0308\u00ad\u200b])"
# A number, or any mark but a hyphen or apostrophe inside a word, is a token of its own.
_OWN_TOKEN = (
    rf"\d+|(?<!{_LETTER})[-‐‑'’]|[-‐‑'’](?!{_LETTER})|_|[^\w\s‐‑'’\u0300-\u0308\u00ad\u200b-]"
)
_BREAKS = frozenset(".!?…:;()[]/=")
_STRINGS_KEPT = 100_000
# Only the start of a longer note is read: its places are not the subject of the whole resource.
_LONGEST_PASSAGE = 4_000


class Text:
    __slots__ = ("cased", "clauses", "number", "passage", "source", "starts", "words")

    def __init__(self, passage: Passage, number: int, words: list[Word], starts: list[int]) -> None:
        self.passage = passage
        self.source = passage.source
        self.number = number
        self.words = words
        self.starts = starts
        self.cased = not (passage.text.isupper() or passage.text.islower())
        self.clauses: list[range] = []

    def key(self, at: int) -> str:
        return self.words[at].key if 0 <= at < len(self.words) else ""

    def has(self, at: int, name: str) -> bool:
        return 0 <= at < len(self.words) and name in self.words[at].classes

    def end(self, at: int) -> int:
        return self.starts[at] + len(self.words[at].text)

    def evidence(self, start: int, stop: int) -> Evidence:
        left, right = self.starts[start], self.end(stop - 1)
        return Evidence(
            self.passage.origin, left, right, self.passage.text[left:right], self.number
        )

    def clause_of(self, at: int) -> range:
        return next((clause for clause in self.clauses if at in clause), range(at, at + 1))

    def opens_sentence(self, at: int) -> bool:
        """Whether any word would have a capital here."""
        before = self.key(at - 1)
        if before == ".":
            return self.clause_of(at).start == at
        return not before or before in QUOTES or before in _BREAKS or before in DASHES

    def may_be_name(self, at: int) -> bool:
        """Capitalised, or in a text whose letter case says nothing."""
        return at < len(self.words) and (self.words[at].capital or not self.cased)

    def has_telling_capital(self, at: int) -> bool:
        word = self.words[at]
        return word.capital and not word.upper and not self.opens_sentence(at)

    def is_quoted(self, at: int) -> bool:
        """Inside quotation marks that do not enclose the whole passage."""
        marks = [n for n in range(at) if self.words[n].key in QUOTES]
        return len(marks) % 2 == 1 and not (marks == [0] and self.words[-1].key in QUOTES)

    def split_clauses(self) -> None:
        start = 0
        for at, word in enumerate(self.words):
            if word.key in _BREAKS and (word.key != "." or self._ends_sentence(at)):
                if start < at:
                    self.clauses.append(range(start, at))
                start = at + 1
        if start < len(self.words):
            self.clauses.append(range(start, len(self.words)))

    def _ends_sentence(self, at: int) -> bool:
        if at == 0 or at + 1 == len(self.words):
            return True
        before, after = self.words[at - 1], self.words[at + 1]
        if not before.alpha:
            return True
        if before.key in ("г", "гг", "в", "вв") and not before.capital:
            dated = self.has(at - 2, "<number>") or self.has(at - 2, "<roman>")
            return dated and after.capital
        if len(before.text) == 1 or "<abbreviation>" in before.classes:
            return False
        return after.capital or not self.cased or (not after.alpha and after.key not in ",-")


class Reader:
    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._tokenizer = _tokenizer()

    def read(self, passage: Passage, number: int) -> Text:
        # spaCy never forgets a string, which a catalogue of millions would make felt.
        if len(self._tokenizer.vocab.strings) > _STRINGS_KEPT:
            self._tokenizer = _tokenizer()
        readable = passage.text[:_LONGEST_PASSAGE].encode(errors="replace").decode()
        words, starts = [], []
        for token in self._tokenizer(readable):
            text = token.text
            if text.isprintable() and not text.isspace() or text[0].isalpha():
                words.append(self._lexicon.word(text))
                starts.append(token.idx)
        text = Text(passage, number, words, starts)
        text.split_clauses()
        return text


def _tokenizer() -> Tokenizer:
    own_token = re.compile(_OWN_TOKEN)
    return Tokenizer(Vocab(), prefix_search=own_token.match, infix_finditer=own_token.finditer)
