"""A word form with everything known about it, worked out once and only when asked for."""

import re
from collections import defaultdict
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from rubrika.engine.grammar import PLURAL_FORMS, RELATIVE_FORMS, Grammar, cases_of, grammar_of
from rubrika.gazetteer.declension import GENITIVE, nominatives
from rubrika.gazetteer.index import Gazetteer
from rubrika.gazetteer.spelling import fold_word
from rubrika.models import Place
from rubrika.rules.schema import RuleFile

Stems = tuple[tuple[str, int], ...]  # nominatives that the gazetteer has, each with its cases

CACHED_WORDS = 50_000
_PARTS = re.compile("[-‐‑'’]")
_ROMAN = re.compile("[IVXХІУ]+")
_RELATIVE_ADJECTIVE = re.compile(f"(..+[сц]к)({'|'.join(RELATIVE_FORMS)})")
_ADJECTIVE_ENDINGS = ("ый", "ий", "ой", "ая", "яя", "ое", "ее", "ые", "ие")
_TOWN_ENDINGS = ("ск", "", "о", "а", "ь", "ы", "и", "е", "ка", "ки", "я")


class Word:
    text: str
    key: str  # folded
    alpha: bool
    capital: bool
    upper: bool  # all capitals, so the first one says nothing
    grammar: Grammar
    classes: frozenset[str]  # what token patterns match: key, lemmas, <word lists>
    stems: tuple[Stems, ...]  # for each part of a hyphenated word; empty if one is in no name
    relative: str  # «тверской» for «Тверских»: the masculine of an adjective in -ский
    attributive: int  # its forms as an adjective, even if the dictionary takes it for a surname
    named: tuple[Place, ...]  # the places that it is the adjective of

    __slots__ = (*__annotations__, "_lexicon")

    def __init__(self, text: str, lexicon: "Lexicon") -> None:
        self._lexicon = lexicon
        self.text = text
        key = fold_word(text.replace(".", "")) or text
        self.key = lexicon.contractions.get(key, key)
        self.alpha = text[0].isalpha()
        self.capital = text[0].isupper()
        self.upper = len(text) > 1 and text.isupper()

    if not TYPE_CHECKING:

        def __getattr__(self, name: str) -> Any:
            # Reached only while a slot is empty, so later reads cost nothing.
            value = getattr(self._lexicon, f"find_{name}")(self)
            setattr(self, name, value)
            return value


class Lexicon:
    def __init__(self, gazetteer: Gazetteer, rules: RuleFile) -> None:
        self._gazetteer = gazetteer
        self._words: dict[str, Word] = {}
        self._lists: dict[str, list[str]] = defaultdict(list)
        for name, words in rules.words.items():
            for word in words:
                self._lists[fold_word(word)].append(f"<{name}>")
        self.contractions = rules.contractions
        self.abbreviations = {
            fold_word(short).rstrip("."): [form for word in words for form in _genders(word)]
            for short, words in rules.abbreviations.items()
        }

    def word(self, text: str) -> Word:
        word = self._words.get(text)
        if word is None:
            if len(self._words) > CACHED_WORDS:
                self._words = {}
            word = self._words[text] = Word(text, self)
        return word

    def find_grammar(self, word: Word) -> Grammar:
        # «Чикаго» and «благо» only look like the old spelling of an adjective.
        typed = word.text.lower()
        if typed.endswith("го") and typed != word.key and grammar_of(typed).known:
            return grammar_of(typed)
        return grammar_of(word.key)

    def find_classes(self, word: Word) -> frozenset[str]:
        grammar = word.grammar
        classes = {word.key, *grammar.lemmas}
        for lemma in list(classes):
            classes.update(self._lists.get(lemma, ()))
        forms, marks = grammar.noun | grammar.adjective, grammar.marks
        given_name = word.capital and "Name" in marks and grammar.place_share < 0.5
        holding = {
            "<any>": True,
            "<word>": word.alpha,
            "<number>": word.text.isdecimal(),
            "<roman>": _ROMAN.fullmatch(word.text),
            "<adj>": grammar.adjective,
            "<noun>": grammar.noun,
            "<genitive>": cases_of(forms) & GENITIVE,
            "<singular>": forms & ~PLURAL_FORMS,
            "<verb>": grammar.finite,
            "<animate>": grammar.animate,
            "<initial>": word.capital and len(word.text) == 1,
            "<maybe-first-name>": given_name,
            "<first-name>": given_name and "" not in marks,
            "<patronymic>": word.capital and "Patr" in marks,
            "<surname>": word.capital and "Surn" in marks,
        }
        return frozenset(classes.union(name for name, holds in holding.items() if holds))

    def find_stems(self, word: Word) -> tuple[Stems, ...]:
        if not word.alpha:
            return ()
        has_word = self._gazetteer.has_word
        parts = tuple(
            tuple(item for item in nominatives(part).items() if has_word(item[0]))
            for part in _PARTS.split(word.key)
        )
        return parts if all(parts) else ()

    def find_relative(self, word: Word) -> str:
        found = _RELATIVE_ADJECTIVE.fullmatch(word.key)
        if not found:
            return ""
        stressed = f"{found[1]}ой"
        if self._gazetteer.with_adjective(stressed) or stressed in word.grammar.lemmas[:1]:
            return stressed
        return f"{found[1]}ий"

    def find_attributive(self, word: Word) -> int:
        found = _RELATIVE_ADJECTIVE.fullmatch(word.key)
        return word.grammar.adjective or (RELATIVE_FORMS[found[2]] if found else 0)

    def find_named(self, word: Word) -> tuple[Place, ...]:
        if not word.relative:  # only a listed adjective will do: «дальневосточный»
            lemmas = word.grammar.lemmas[:1] if word.grammar.adjective else []
            return tuple(p for lemma in lemmas for p in self._gazetteer.with_adjective(lemma))
        stem = word.relative[:-2]
        listed = [p for end in ("ий", "ой") for p in self._gazetteer.with_adjective(stem + end)]
        return tuple(listed or self._derived_from(stem))

    def _derived_from(self, stem: str) -> Iterable[Place]:
        """The towns that give this adjective by suffix: Шадринск, Ирбит, Далматово, Тюмень."""
        if stem.endswith("цк"):
            names = [stem, f"{stem[:-1]}"]
        else:
            names = [stem[:-2] + ending for ending in _TOWN_ENDINGS]
            if stem.endswith("инск"):
                names += [stem[:-4] + ending for ending in "аяи"]
        for name in names:
            readings = self._gazetteer.named(name.replace("-", " "))
            towns = [p for p, by in readings if p.kind == "town" and p.rank >= 3 and not by.former]
            if towns:
                return towns
        return ()


def _genders(word: str) -> list[str]:
    word = fold_word(word)
    if word.endswith(_ADJECTIVE_ENDINGS):
        return [word[:-2] + ending for ending in _ADJECTIVE_ENDINGS]
    return [word]
