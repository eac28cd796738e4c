"""Generic terms: город, р., автономного округа."""

from dataclasses import dataclass

from rubrika.engine.grammar import PLURAL_FORMS, SINGULAR_FORMS, forms_in, grammar_of
from rubrika.engine.text import Text
from rubrika.engine.words import Word
from rubrika.gazetteer.declension import ANY_CASE, NOMINATIVE
from rubrika.gazetteer.spelling import name_key
from rubrika.models import Kind, Name, Place
from rubrika.rules.schema import Term

_ANY_FORM = forms_in(ANY_CASE)
_TOLD_BY_TERM = (Kind.WATER, Kind.LAND, Kind.STREET, Kind.SITE, Kind.REGION, Kind.DISTRICT)


@dataclass(frozen=True, slots=True)
class GenericTerm:
    text: str
    key: str
    rule: Term
    gender: int  # 0 masculine, 1 feminine, 2 neuter, 3 plural

    def fits(self, place: Place, name: Name) -> bool:
        """Whether the place can be called by this term."""
        own = {place.term.lower(), name.term.lower()}
        if self.text.lower() in own or not own.isdisjoint(self.rule.like):
            return True
        return place.kind in self.rule.kinds and (place.kind not in _TOLD_BY_TERM or not place.term)


@dataclass(slots=True)
class TermSpan:
    start: int
    stop: int
    terms: list[GenericTerm]  # an abbreviation may stand for several
    forms: int
    abbreviated: bool

    @property
    def singular(self) -> bool:
        return bool(self.forms & SINGULAR_FORMS) or self.terms[0].gender == 3

    @property
    def plural(self) -> bool:
        return bool(self.forms & PLURAL_FORMS)


class TermFinder:
    def __init__(self, terms: dict[str, Term]) -> None:
        self._spellings: dict[str, list[tuple[list[str], GenericTerm]]] = {}
        self._starts: dict[str, list[tuple[list[str], GenericTerm]]] = {}
        self.by_text: dict[str, GenericTerm] = {}
        for text, rule in terms.items():
            term = self.by_text[text] = GenericTerm(text, name_key(text), rule, _gender(text))
            for spelling in (text, *rule.also):
                words = [_lemma(word) for word in spelling.lower().replace(".", ". ").split()]
                self._spellings.setdefault(words[0], []).append((words, term))

    def find(self, text: Text) -> dict[int, TermSpan]:
        """The longest term that starts at each word."""
        spans = {}
        for at, word in enumerate(text.words):
            spellings = self._starts.get(word.key)
            if spellings is None:
                spellings = self._starting_with(word)
            if spellings and (span := _longest(text, at, spellings)):
                spans[at] = span
        return spans

    def _starting_with(self, word: Word) -> list[tuple[list[str], GenericTerm]]:
        if len(self._starts) > 50_000:
            self._starts = {}
        # «города-героя» and «селе-музее» are terms by their first part.
        lemmas = [*word.grammar.lemmas, *grammar_of(word.key.partition("-")[0]).lemmas]
        names = dict.fromkeys([f"{word.key}.", word.key, *lemmas])
        found = self._starts[word.key] = [
            s for name in names for s in self._spellings.get(name, ())
        ]
        return found


def _longest(
    text: Text, start: int, spellings: list[tuple[list[str], GenericTerm]]
) -> TermSpan | None:
    best: TermSpan | None = None
    for words, term in spellings:
        at = start
        for number, expected in enumerate(words):
            if expected.endswith("."):
                if text.key(at) != expected[:-1] or not _is_abbreviation(text, at):
                    break
                at += 2 if text.key(at + 1) == "." else 1
            elif number == 0 or text.has(at, expected):
                at += 1
            else:
                break
        else:
            if best is None or at > best.stop:
                abbreviated = words[-1].endswith(".") or "-" in words[-1]
                forms = _ANY_FORM if abbreviated else _forms(text.words[at - 1], words[-1], term)
                best = TermSpan(start, at, [term], forms, abbreviated)
            elif at == best.stop and term not in best.terms:
                best.terms.append(term)
    if best and best.forms & PLURAL_FORMS and not best.forms & SINGULAR_FORMS:
        best.terms.sort(key=lambda term: term.gender != 3)  # «гор» is «горы» before «гора»
    return best


def _is_abbreviation(text: Text, at: int) -> bool:
    word = text.words[at]
    if len(word.key) > 1:
        return text.key(at + 1) == "." or not word.grammar.known
    # A capital letter is an initial, and «г.» or «с.» behind a number is a year or a page.
    initial = word.capital and text.cased and (at > 0 or word.key != "г")
    dated = text.key(at - 1).isdecimal() and not text.has(at - 2, "<place-preposition>")
    return (
        text.key(at + 1) == "." and not initial and not dated and text.key(at - 1) not in ("х", "е")
    )


def _forms(word: Word, lemma: str, term: GenericTerm) -> int:
    senses = grammar_of(word.key.partition("-")[0]).senses
    singular = senses.get(lemma, 0) << 6 * term.gender if term.gender < 3 else 0
    forms = singular | senses.get(f"{lemma}*", 0) << 18
    return forms or (_ANY_FORM if lemma not in senses else 0)


def _lemma(word: str) -> str:
    grammar = grammar_of(word)
    if word.endswith(".") or not grammar.known:
        return word
    nominative = [sense for sense, cases in grammar.senses.items() if cases & NOMINATIVE]
    return word if word in grammar.lemmas or not nominative else nominative[0].rstrip("*")


def _gender(term: str) -> int:
    grammar = grammar_of(term.lower().split()[-1])
    forms = grammar.noun or grammar.adjective
    return next((group for group in (0, 1, 2, 3) if forms >> 6 * group & NOMINATIVE), 1)
