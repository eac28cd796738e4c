"""Finding the vocabularies' phrases in a text, in any grammatical case."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Generic, NamedTuple, TypeVar

from rubrika.engine.grammar import grammar_of
from rubrika.engine.text import DASHES, QUOTES, Text
from rubrika.engine.words import Word
from rubrika.gazetteer.declension import ANY_CASE, NOMINATIVE
from rubrika.gazetteer.spelling import fold_word

V = TypeVar("V")

_SIGNAL_WORDS = re.compile(r"([^\W\d_]+(?:[-'’][^\W\d_]+)*|\d+)(\.?)")
_PASSED_OVER = frozenset(".,") | DASHES | QUOTES
_PREFIX = 3


class Found(NamedTuple, Generic[V]):
    start: int
    stop: int
    value: V
    cases: int  # those that its first word can be in


@dataclass(slots=True)
class _Node(Generic[V]):
    next: dict[str, "_Node[V]"] = field(default_factory=dict)
    values: list[V] = field(default_factory=list)


class PhraseBook(Generic[V]):
    """A trie of lemmas. A phrase is lemmatised only once a word with its first letters turns up."""

    def __init__(self, phrases: Iterable[tuple[str, V]], *, any_number: bool = False) -> None:
        self._any_number = any_number
        self._root: _Node[V] = _Node()
        self._waiting: dict[str, list[tuple[str, V]]] = defaultdict(list)
        self._starts: dict[str, list[tuple[_Node[V], int]]] = {}
        for phrase, value in phrases:
            opening = phrase.lower().replace("ё", "е").lstrip('«"')
            self._waiting[opening.partition(" ")[0][:_PREFIX].rstrip(".")].append((phrase, value))

    @staticmethod
    def of(vocabulary: Mapping[str, Sequence[str]]) -> "PhraseBook[str]":
        """Each name by itself and by its signals, in the singular and the plural."""
        phrases = ((p, name) for name, signals in vocabulary.items() for p in (name, *signals))
        return PhraseBook(phrases, any_number=True)

    def _insert(self, phrase: str, value: V) -> None:
        nodes, head_seen = [self._root], False
        for text, stop in _SIGNAL_WORDS.findall(phrase):
            key = fold_word(text)
            grammar = grammar_of(key)
            senses = list(grammar.senses)
            if not head_seen:  # up to its head noun a phrase is in the nominative
                senses = [s for s in senses if grammar.senses[s] & NOMINATIVE] or senses
                head_seen = bool(grammar.noun and not grammar.adjective)
            if self._any_number:
                senses = [sense.rstrip("*") + mark for sense in senses[:1] for mark in ("", "*")]
            senses = [f"{key}."] if stop else senses[:3] or [key]
            nodes = [node.next.setdefault(sense, _Node()) for node in nodes[:9] for sense in senses]
        for node in nodes:
            node.values.insert(0, value)  # a later file's phrase wins

    def _start(self, word: Word) -> list[tuple[_Node[V], int]]:
        for spelling in (word.key, *word.grammar.lemmas):
            for phrase, value in self._waiting.pop(spelling[:_PREFIX], ()):
                self._insert(phrase, value)
        if len(self._starts) > 50_000:
            self._starts = {}
        nodes = self._starts[word.key] = _step(self._root, word, abbreviated=False)
        return nodes

    def at(self, text: Text, start: int, stop: int) -> list[Found[V]]:
        """The longest phrases that begin at a word, with all that they may stand for."""
        words = text.words
        nodes = self._starts.get(words[start].key)
        if nodes is None:
            nodes = self._start(words[start])
        if _may_be_shortened(text, start):
            nodes = _step(self._root, words[start], abbreviated=True)
        found: list[Found[V]] = []
        at = start + 1
        while nodes:
            ending = [Found(start, at, v, cases) for node, cases in nodes for v in node.values]
            found = ending or found
            while at < stop and words[at].key in _PASSED_OVER:
                at += 1
            if at >= stop:
                break
            word, abbreviated = words[at], _may_be_shortened(text, at)
            nodes = [
                (child, cases)
                for node, cases in nodes
                if node.next
                for child, _ in _step(node, word, abbreviated=abbreviated)
            ]
            at += 1
        return found


def _may_be_shortened(text: Text, at: int) -> bool:
    """A full stop is often left out at the end of a passage."""
    return text.key(at + 1) == "." or (at > 0 and text.key(at + 1) in ("", "]"))


def _step(node: _Node[V], word: Word, *, abbreviated: bool) -> list[tuple[_Node[V], int]]:
    following = node.next
    if abbreviated and f"{word.key}." in following:
        return [(following[f"{word.key}."], ANY_CASE)]
    senses = word.grammar.senses or {word.key: ANY_CASE}
    return [(following[sense], cases) for sense, cases in senses.items() if sense in following]
