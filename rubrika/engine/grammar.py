"""What the dictionary says about a word, reduced to what the rules ask."""

import re
from dataclasses import dataclass, field
from functools import cache, lru_cache
from typing import Any, NamedTuple

import pymorphy3

from rubrika.gazetteer.declension import ANY_CASE

# For each cache of word forms. More would take bulk enrichment past 600 MB a process.
CACHED_WORDS = 20_000

_RUSSIAN_WORD = re.compile("[а-яё][а-яё'’-]{0,60}")
_CASES = {"nomn": 0, "gent": 1, "gen2": 1, "datv": 2, "accs": 3, "acc2": 3, "ablt": 4, "loct": 5}
_CASES["loc2"] = _CASES["loct"]
_GENDERS = {"masc": [0], "femn": [1], "neut": [2]}
_PLURAL = 3
_FUNCTION_WORDS = ("PREP", "CONJ", "PRCL", "NPRO", "INTJ")
_MARKS = ("Geox", "Name", "Surn", "Patr", "Orgn", "Trad", "Init")

# A set of forms is a mask of 24 bits: six cases for each gender, and six for the plural.
PLURAL_FORMS = ANY_CASE << 6 * _PLURAL
SINGULAR_FORMS = (1 << 6 * _PLURAL) - 1


# The cases of each ending of an adjective in -ский: masculine, feminine, neuter, plural.
RELATIVE_FORMS = {
    ending: sum(
        1 << 6 * group + int(case) for group, cases in enumerate(forms.split("/")) for case in cases
    )
    for ending, forms in {
        "ий": "03///",
        "ой": "03/1245//",
        "ая": "/0//",
        "ое": "//03/",
        "ие": "///03",
        "ого": "13//1/",
        "ому": "2//2/",
        "им": "4//4/2",
        "ом": "5//5/",
        "ую": "/3//",
        "их": "///135",
        "ими": "///4",
    }.items()
}


def cases_of(forms: int) -> int:
    return (forms | forms >> 6 | forms >> 12 | forms >> 18) & ANY_CASE


def forms_in(cases: int) -> int:
    return cases | cases << 6 | cases << 12 | cases << 18


class _Tag(NamedTuple):
    pos: str
    forms: int
    plural: bool
    mark: str  # the kind of proper name, if it is one
    animate: bool
    abbreviation: bool


@dataclass(slots=True)
class Grammar:
    pos: str = ""  # of the likeliest parse
    known: bool = False  # found in the dictionary, not guessed
    lemmas: list[str] = field(default_factory=list)  # the likeliest first
    senses: dict[str, int] = field(default_factory=dict)  # lemma, "*" if plural: its cases
    noun: int = 0  # the forms that it can be as a noun
    adjective: int = 0
    marks: set[str] = field(default_factory=set)  # Geox, Name, Surn, Patr; "" for a common word
    place_share: float = 0.0  # how much of its use is as a place name
    common_cases: int = 0  # those that it can be in as an ordinary word
    animate: bool = False
    finite: bool = False  # a verb in a personal form, and nothing else


@cache
def analyzer() -> Any:
    return pymorphy3.MorphAnalyzer(result_type=None)


@cache
def _read_tag(tag: Any) -> _Tag:
    grammemes = tag.grammemes
    plural = "plur" in grammemes
    case = next((_CASES[name] for name in _CASES.keys() & grammemes), None)
    groups = [_PLURAL] if plural else _GENDERS.get(str(tag.gender), [0, 1, 2])
    forms = 0 if case is None else sum(1 << 6 * group + case for group in groups)
    mark = next((name for name in _MARKS if name in grammemes), "")
    return _Tag(str(tag.POS), forms, plural, mark, "anim" in grammemes, "Abbr" in grammemes)


@lru_cache(CACHED_WORDS)
def grammar_of(word: str) -> Grammar:
    grammar = Grammar()
    if not _RUSSIAN_WORD.fullmatch(word):
        return grammar
    for _, parsed, normal_form, score, methods in analyzer().parse(word):
        tag = _read_tag(parsed)
        if not grammar.pos:
            grammar.pos, grammar.animate = tag.pos, tag.animate
            grammar.known = (
                len(methods) == 1 and type(methods[0][0]).__name__ == "DictionaryAnalyzer"
            )
        elif grammar.pos in _FUNCTION_WORDS:
            break
        elif tag.abbreviation:
            continue  # «быт» would be «бытие» in every case
        lemma = normal_form.replace("ё", "е")
        if lemma not in grammar.lemmas:
            grammar.lemmas.append(lemma)
        sense = f"{lemma}*" if tag.plural else lemma
        grammar.senses[sense] = grammar.senses.get(sense, 0) | (cases_of(tag.forms) or ANY_CASE)
        if tag.pos == "NOUN" and len(word) > 1:
            grammar.noun |= tag.forms
        elif tag.pos in ("ADJF", "PRTF"):
            grammar.adjective |= tag.forms
        if grammar.known:
            grammar.marks.add(tag.mark)
            grammar.common_cases |= 0 if tag.mark else cases_of(tag.forms) or ANY_CASE
            grammar.place_share += score if tag.mark == "Geox" else 0.0
    grammar.finite = grammar.pos == "VERB" and grammar.known and not grammar.noun and len(word) > 2
    return grammar


@lru_cache(2_000)
def nominative(word: str, forms: int, *, adjective: bool) -> str:
    """The word in the nominative of the same number and gender, read as one of `forms`."""
    parts = ("ADJF", "PRTF") if adjective else ("NOUN",)
    for parse in analyzer().parse(word):
        tag = _read_tag(parse[1])
        if tag.pos in parts and tag.forms & forms:
            inflected = analyzer()._inflect(parse, {"nomn", "plur" if tag.plural else "sing"})
            return str(inflected[0][0]).replace("ё", "е") if inflected else word
    return word
