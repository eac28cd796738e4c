"""A passage as words and clauses."""

from collections.abc import Callable

from rubrika.engine.words import Word
from rubrika.models import Evidence, Passage, Source

TITLE_SOURCES = frozenset({Source.TITLE, Source.SUBTITLE, Source.PART})
QUOTES = frozenset('«»"“”„')
DASHES = frozenset("-–—‐‑−")
LIST_MARKS = frozenset({"и", ","})

_BREAKS = frozenset(".!?…:;()[]/=")
_BEFORE_CAPITAL = QUOTES | DASHES | _BREAKS | {""}
# Looking a few words past either end finds nothing, so no caller needs to check its bounds.
_MARGIN = 8
_NO_KEYS = [""] * _MARGIN
_NO_CLASSES: list[frozenset[str]] = [frozenset()] * _MARGIN


class Text:
    __slots__ = (
        "_classes",
        "cased",
        "classes",
        "clauses",
        "key",
        "keys",
        "number",
        "passage",
        "source",
        "starts",
        "words",
    )

    def __init__(
        self, passage: Passage, number: int, words: list[Word], starts: list[int], cased: bool
    ) -> None:
        self.passage = passage
        self.source = passage.source
        self.number = number
        self.words = words
        self.starts = starts
        self.cased = cased  # whether a capital letter tells anything
        self.keys = [word.key for word in words] + _NO_KEYS
        self.key: Callable[[int], str] = self.keys.__getitem__
        self._classes = [word.classes for word in words] + _NO_CLASSES
        self.classes: frozenset[str] = frozenset().union(*self._classes)  # of all its words
        self.clauses = self._split_clauses()

    def has(self, at: int, name: str) -> bool:
        return name in self._classes[at]

    def end(self, at: int) -> int:
        return self.starts[at] + len(self.words[at].text)

    def evidence(self, start: int, stop: int) -> Evidence:
        left, right, passage = self.starts[start], self.end(stop - 1), self.passage
        return Evidence(passage.origin, left, right, passage.text[left:right], self.number)

    def clause_of(self, at: int) -> range:
        for clause in self.clauses:
            if at in clause:
                return clause
        return range(at, at + 1)

    def may_be_name(self, at: int) -> bool:
        """Capitalised, or in a text whose letter case says nothing."""
        return at < len(self.words) and (self.words[at].capital or not self.cased)

    def has_telling_capital(self, at: int) -> bool:
        """A capital where an ordinary word would have none."""
        word, before = self.words[at], self.keys[at - 1]
        if not word.capital or word.upper:
            return False
        return self.clause_of(at).start != at if before == "." else before not in _BEFORE_CAPITAL

    def is_quoted(self, at: int) -> bool:
        """Inside quotation marks that do not enclose the whole passage."""
        if QUOTES.isdisjoint(self.classes):
            return False
        marks = [n for n in range(at) if self.keys[n] in QUOTES]
        return len(marks) % 2 == 1 and not (marks == [0] and self.is_all_quoted())

    def is_all_quoted(self) -> bool:
        return self.keys[0] in QUOTES and self.words[-1].key in QUOTES

    def _split_clauses(self) -> list[range]:
        clauses, start = [], 0
        for at, key in () if _BREAKS.isdisjoint(self.classes) else enumerate(self.keys):
            if key in _BREAKS and (key != "." or self._ends_sentence(at)):
                if start < at:
                    clauses.append(range(start, at))
                start = at + 1
        if start < len(self.words):
            clauses.append(range(start, len(self.words)))
        return clauses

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
