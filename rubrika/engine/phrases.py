"""Finding the vocabularies' phrases in a text, in any grammatical case."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Generic, NamedTuple, TypeVar

from rubrika.engine.grammar import CACHED_WORDS, grammar_of
from rubrika.engine.text import DASHES, QUOTES, Text
from rubrika.engine.words import Word
from rubrika.gazetteer.declension import ANY_CASE, NOMINATIVE
from rubrika.gazetteer.spelling import fold_word

V = TypeVar("V")

_SIGNAL_WORDS = re.compile(r"([^\W\d_]+(?:[-'’][^\W\d_]+)*|\d+)(\.?)")
_PASSED_OVER = frozenset(".,") | DASHES | QUOTES
_AFTER_ABBREVIATION = (".", "", "]")  # a full stop is often left out at the end of a passage
_PREFIX = 3
_SHORTEST_CLIPPED = 4
_MOST_SENSES = 3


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
        self._barren: set[str] = set()  # the words met so far that begin no phrase
        for phrase, value in phrases:
            opening = phrase.lstrip('«"')[:_PREFIX].lower().replace("ё", "е")
            self._waiting[opening.partition(" ")[0].rstrip(".")].append((phrase, value))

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
            senses = [f"{key}."] if stop else senses[:_MOST_SENSES] or [key]
            branches = nodes[: _MOST_SENSES**2]
            nodes = [node.next.setdefault(sense, _Node()) for node in branches for sense in senses]
        for node in nodes:
            node.values.insert(0, value)  # a later file's phrase wins

    def complete(self) -> None:
        """Lemmatise now the phrases that would wait for their first use."""
        while self._waiting:
            for phrase, value in self._waiting.popitem()[1]:
                self._insert(phrase, value)

    def _start(self, word: Word) -> list[tuple[_Node[V], int]]:
        for spelling in (word.key, *word.grammar.lemmas):
            for phrase, value in self._waiting.pop(spelling[:_PREFIX], ()):
                self._insert(phrase, value)
        if len(self._starts) > CACHED_WORDS:
            self._starts, self._barren = {}, set()
        nodes = self._starts[word.key] = _step(self._root, word, abbreviated=False)
        may_be_short = not word.grammar.known or f"{word.key}." in self._root.next
        if not word.alpha or not (nodes or may_be_short):
            self._barren.add(word.key)
        return nodes

    def _start_shortened(self, word: Word) -> list[tuple[_Node[V], int]]:
        key = f"{word.key}."
        if key not in self._starts:
            self._starts[key] = _step(self._root, word, abbreviated=True)
        return self._starts[key]

    def openings(self, text: Text) -> list[int]:
        """The words that a phrase may begin at."""
        barren = self._barren
        return [at for at, word in enumerate(text.words) if word.key not in barren]

    def scan(self, text: Text) -> list[list[Found[V]]]:
        """The longest phrases, from left to right."""
        found, free = [], 0
        for at in self.openings(text):
            if at >= free and (phrase := self.at(text, at, len(text.words))):
                found.append(phrase)
                free = phrase[0].stop
        return found

    def at(self, text: Text, start: int, stop: int) -> list[Found[V]]:
        """The longest phrases that begin at a word, with all that they may stand for."""
        words, keys = text.words, text.keys
        nodes = self._starts.get(keys[start])
        if nodes is None:
            nodes = self._start(words[start])
        at = start + 1
        if keys[at] == "." or (start and keys[at] in _AFTER_ABBREVIATION):
            clipped = keys[at] == "." and at + 1 < stop and not words[at + 1].capital
            if clipped or f"{keys[start]}." in self._root.next:
                nodes = self._start_shortened(words[start])
        found: list[Found[V]] = []
        while nodes:
            going_on = [item for item in nodes if item[0].next]
            if len(going_on) < len(nodes) or any(node.values for node, _ in going_on):
                found = [Found(start, at, v, cases) for node, cases in nodes for v in node.values]
            while at < stop and keys[at] in _PASSED_OVER:
                at += 1
            if at >= stop or not going_on:
                break
            word, abbreviated = words[at], keys[at + 1] in _AFTER_ABBREVIATION
            nodes = [
                (child, cases)
                for node, cases in going_on
                for child, _ in _step(node, word, abbreviated=abbreviated, inside=True)
            ]
            at += 1
        return found


def _step(
    node: _Node[V], word: Word, *, abbreviated: bool, inside: bool = False
) -> list[tuple[_Node[V], int]]:
    following = node.next
    if abbreviated and f"{word.key}." in following:
        return [(following[f"{word.key}."], ANY_CASE)]
    if abbreviated and len(word.key) >= _SHORTEST_CLIPPED and not _is_whole(word):
        # «полез. ископаемых»: a clipped word is enough where other words confirm the phrase.
        clipped = (child for sense, child in following.items() if sense.startswith(word.key))
        if found := [(child, ANY_CASE) for child in clipped if child.next or inside]:
            return found
    senses = word.grammar.senses or {word.key: ANY_CASE}
    return [(following[sense], cases) for sense, cases in senses.items() if sense in following]


def _is_whole(word: Word) -> bool:
    grammar = word.grammar
    return grammar.known and bool(grammar.noun or grammar.adjective)
