"""A title that is only a name, which later words say is a village: «Юдино : история села»."""

from rubrika.engine import unknown
from rubrika.engine.evidence import add_word_facts
from rubrika.engine.grammar import SINGULAR_FORMS, forms_in
from rubrika.engine.sheet import Sheet
from rubrika.engine.spots import Spot
from rubrika.engine.terms import GenericTerm, TermFinder
from rubrika.engine.text import DASHES
from rubrika.engine.words import Word
from rubrika.gazetteer.declension import GENITIVE, NOMINATIVE
from rubrika.models import Kind

_LONGEST_NAME = 3


def add_headword(titles: list[Sheet], terms: TermFinder) -> None:
    """Give the first sheet a spot for such a name, if the gazetteer lacks it."""
    sheet, text = titles[0], titles[0].text
    clause = text.clauses[0] if text.clauses and text.cased else range(0)
    clause = range(clause.start, next((n for n in clause if text.key(n) in DASHES), clause.stop))
    words = text.words[clause.start : clause.stop]
    if not (0 < len(words) <= _LONGEST_NAME and _looks_like_name(words)):
        return
    if any(spot.left == clause.start for spot in sheet.spots):
        return
    if term := _unnamed_village(titles, terms):
        name = " ".join(word.text.replace("ё", "е") for word in words)
        reading = unknown.unknown_place(name, term, joined=False)
        facts = {"unknown", "marked"}
        spot = Spot(text, clause.start, clause.stop, [reading], facts, NOMINATIVE, term)
        add_word_facts(spot)
        sheet.spots = [spot, *(other for other in sheet.spots if other.left >= clause.stop)]


def _looks_like_name(words: list[Word]) -> bool:
    *modifiers, last = words
    if not last.capital or last.upper or last.key.isascii():
        return False
    if not all(word.capital and unknown.is_adjectival(word) for word in modifiers):
        return False
    return not last.grammar.known or (bool(modifiers) and "" not in last.grammar.marks)


def _unnamed_village(titles: list[Sheet], terms: TermFinder) -> GenericTerm | None:
    """The term that stands behind an aspect or opens a clause, and marks no name of its own."""
    for sheet in titles:
        text = sheet.text
        for at, word in enumerate(text.words):
            term = next(iter(terms.of_word(word)), None)
            if not term or term.rule.kinds[0] is not Kind.VILLAGE:
                continue
            taken = any(spot.left <= at < spot.right for spot in sheet.spots)
            lead = range(text.clause_of(at).start, at)
            governor = next((n for n in reversed(lead) if not text.has(n, "<adj>")), None)
            if governor is None or text.key(governor) in DASHES:
                cases = NOMINATIVE
            else:
                cases = GENITIVE if text.has(governor, "<place-word>") else 0
            if not taken and word.grammar.noun & SINGULAR_FORMS & forms_in(cases):
                return term
    return None
