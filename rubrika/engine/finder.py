"""Finding the words of a text that may name places."""

from dataclasses import dataclass

from rubrika.engine import unknown
from rubrika.engine.grammar import PLURAL_FORMS, cases_of, forms_in
from rubrika.engine.lookup import Lookup, Prefix
from rubrika.engine.spots import Spot
from rubrika.engine.terms import GenericTerm, TermFinder, TermSpan
from rubrika.engine.text import DASHES, QUOTES, Text
from rubrika.engine.words import Lexicon
from rubrika.gazetteer.declension import ANY_CASE, DIRECT, GENITIVE, NOMINATIVE
from rubrika.gazetteer.index import Gazetteer, Reading
from rubrika.models import Kind

Readings = list[tuple[Reading, int]]

_SHORTEST_MISSPELT = 7
_FARTHEST_SHARED_TERM = 14


@dataclass(slots=True)
class _Position:
    """A word, with the generic terms of its text."""

    text: Text
    at: int
    terms: dict[int, TermSpan]
    before: TermSpan | None  # the term that this word may be the name of


class Finder:
    def __init__(self, gazetteer: Gazetteer, lexicon: Lexicon, terms: TermFinder) -> None:
        self._gazetteer = gazetteer
        self._lexicon = lexicon
        self._terms = terms
        self._lookup = Lookup(gazetteer, lexicon)

    def find(self, text: Text) -> list[Spot]:
        terms = self._terms.find(text)
        awaiting: dict[int, TermSpan] = {}
        for span in terms.values():
            awaiting.setdefault(span.stop + (text.key(span.stop) in QUOTES), span)
        spots: list[Spot] = []
        free = 0
        for at, word in enumerate(text.words):
            if at < free or not word.alpha:
                continue
            if not (word.capital or word.stems or word.relative or not text.cased):
                continue
            before = awaiting.get(at)
            here = _Position(text, at, terms, before if before and before.start >= free else None)
            spot = self._spot(here)
            found = [spot] if spot else self._compound(text, at)
            if spot:
                _add_description(spot, terms)
                if here.before and spot.term and here.before.plural:
                    _share_term(spot, here.before, awaiting)
            if found:
                spots += found
                free = found[-1].right
        return spots

    def _spot(self, here: _Position) -> Spot | None:
        text, at = here.text, here.at
        word = text.words[at]
        steps = list(self._lookup.walk(text, at)) if word.stems else []
        known = self._known(here, steps)
        if known and (known.term or known.stop - at > 1) and not here.before:
            return self._adjective_with_term(here, known) or known
        marked = self._adjective_with_term(here, known)
        if marked is None and here.before:
            marked = self._behind_term(here, here.before, known)
        if marked or (known and not word.relative):
            return marked or known
        if word.named and _modifies_noun(text, at):
            readings = [(place, place.name) for place in word.named]
            return Spot(text, at, at + 1, readings, {"adjective"}, cases_of(word.grammar.adjective))
        return known or self._misspelt(text, at)

    def _known(self, here: _Position, steps: list[tuple[int, list[Prefix]]]) -> Spot | None:
        """The longest known name, whose joined term may be shortened, shared or put first."""
        text, at = here.text, here.at
        for stop, prefixes in reversed(steps):
            for span, shared in ((_term_ahead(here, stop)), (here.before, False)):
                for term in span.terms if span else ():
                    if span and (readings := self._lookup.readings(prefixes, term.key)):
                        spot = _spot(text, at, stop, readings, term)
                        return spot if shared else _with_term(spot, span)
            if readings := self._lookup.readings(prefixes):
                spot = _spot(text, at, stop, readings)
                if spot.name.joined:
                    spot.facts.add("marked")
                    spot.term = self._terms.by_text.get(spot.name.term)
                return spot
        return None

    def _adjective_with_term(self, here: _Position, known: Spot | None) -> Spot | None:
        """«Путивльского уезда», «Белой реки», «Владим. губ.»."""
        text, at = here.text, here.at
        if known and "marked" in known.facts:
            return None
        word = text.words[at]
        if text.key(at + 1) == "." and word.capital and (span := here.terms.get(at + 2)):
            term = span.terms[0]
            readings = self._lookup.completions(word.key, term.key) if len(word.key) > 2 else []
            if term.rule.listed and readings:
                return _with_term(_spot(text, at, at + 2, readings, term), span)
        if not unknown.is_adjectival(word) or (known and known.stop > at + 1):
            return None
        span, shared = _term_ahead(here, at + 1)
        if span is None or not (shared or word.grammar.adjective & span.forms):
            return None
        term = span.terms[0]
        fitting = [r for r in known.readings if term.fits(*r)] if known else []
        if fitting:
            spot = Spot(text, at, at + 1, fitting, {"noun", "marked"}, term=term)
        elif term.rule.listed and not word.named and (near := self._near(here, term)):
            spot = _spot(text, at, at + 1, near, term)
            spot.facts.add("misspelt")
        elif term.rule.joins and term.rule.marks and (shared or span.singular) and _is_proper(here):
            nominative = word.grammar.adjective & span.forms & forms_in(NOMINATIVE) & ~PLURAL_FORMS
            name = unknown.adjective_name([word], term, declined=not nominative or span.abbreviated)
            reading = unknown.unknown_place(name, term, joined=True)
            spot = Spot(text, at, at + 1, [reading], {"unknown", "marked"}, term=term)
        else:
            return None
        spot.cases = (
            cases_of(word.grammar.adjective & (span.forms if not shared else -1)) or ANY_CASE
        )
        return spot if shared else _with_term(spot, span)

    def _near(self, here: _Position, term: GenericTerm) -> Readings:
        word = here.text.words[here.at]
        return [] if word.grammar.known else self._lookup.near(word.key, term.key)

    def _behind_term(self, here: _Position, span: TermSpan, known: Spot | None) -> Spot | None:
        """«села Сылва» names a village, but «Озера Карелии» no lake."""
        text = here.text
        if known and known.term and known.left < known.start:
            return known
        words = unknown.name_after(text, span) if span.stop + 1 >= here.at else range(0)
        if known and (known.stop >= words.stop or known.term):
            apposed = known.cases & (DIRECT | cases_of(span.forms & ~PLURAL_FORMS) | _plural(span))
            if not apposed or _heads_a_class(text, span, known):
                apposed = (
                    span.terms[0].rule.genitive
                    and span.singular
                    and not _heads_a_class(text, span, known)
                )
            for term in span.terms if apposed else ():
                if fitting := [reading for reading in known.readings if term.fits(*reading)]:
                    known.readings, known.term = fitting, term
                    known.facts.add("marked")
                    return _with_term(known, span)
            if known.term or _is_owner(known, span):
                return known
        term = span.terms[0]
        if (
            not words
            or not term.rule.marks
            or (not span.singular and words.start == span.stop and not _listed(text, words))
        ):
            return None
        name = unknown.apposed_name([text.words[n] for n in words], span)
        if name is None:
            return None
        reading = unknown.unknown_place(name[0], term, joined=name[1])
        spot = Spot(text, words.start, words.stop, [reading], {"unknown", "marked"}, term=term)
        return _with_term(spot, span)

    def _misspelt(self, text: Text, at: int) -> Spot | None:
        word = text.words[at]
        if len(word.key) < _SHORTEST_MISSPELT or (text.cased and not word.capital):
            return None
        if word.grammar.known or word.relative or not (near := self._lookup.near(word.key)):
            return None
        spot = _spot(text, at, at + 1, near)
        spot.facts.add("misspelt")
        return spot

    def _compound(self, text: Text, at: int) -> list[Spot]:
        """«российско-японские», «Москва-Петербург»: several places in one word."""
        word = text.words[at]
        *firsts, last = word.text.split("-")
        if not firsts:
            return []
        if word.relative:
            openings = [self._lexicon.word(part).key + "-" for part in firsts]
            groups = [
                *map(self._gazetteer.with_adjective, openings),
                self._lexicon.word(last).named,
            ]
            facts, cases = {"adjective", "compound"}, cases_of(word.grammar.adjective)
        else:
            parts = [self._lexicon.word(part) for part in (*firsts, last)]
            named = [self._gazetteer.named(part.key) if part.capital else () for part in parts]
            groups = [[place for place, _ in readings if place.rank >= 4] for readings in named]
            facts, cases = {"noun", "compound"}, NOMINATIVE
        if not all(groups):
            return []
        return [
            Spot(text, at, at + 1, [(p, p.name) for p in group], set(facts), cases)
            for group in groups
        ]


def _spot(
    text: Text, start: int, stop: int, found: Readings, term: GenericTerm | None = None
) -> Spot:
    facts = {"noun", "marked"} if term else {"noun"}
    # Readings in quite another case than the most prominent one's would need other grammar.
    return Spot(text, start, stop, [reading for reading, _ in found], facts, found[0][1], term)


def _with_term(spot: Spot, span: TermSpan) -> Spot:
    spot.left, spot.right = min(spot.left, span.start), max(spot.right, span.stop)
    if span.start < spot.start:
        spot.cases = cases_of(span.forms)
        spot.right += spot.text.key(spot.start - 1) in QUOTES and spot.text.key(spot.stop) in QUOTES
    return spot


def _plural(span: TermSpan) -> int:
    return cases_of(span.forms) if span.terms[0].gender == 3 else 0


def _term_ahead(here: _Position, at: int) -> tuple[TermSpan | None, bool]:
    """The term behind an adjective, and whether it is shared: «Курской и Белгородской областей»."""
    text, shared = here.text, False
    for position in range(at, min(len(text.words), at + _FARTHEST_SHARED_TERM)):
        word = text.words[position]
        if position in here.terms:
            joined = text.key(position - 1) not in (",", "и")
            return (here.terms[position] if joined else None), shared
        if word.key in (",", "и"):
            shared = True
        elif not unknown.is_adjectival(word):
            break
        elif shared and text.cased and not word.capital and "<status>" not in word.classes:
            break
        elif not shared and "<status>" not in word.classes:
            break
    return None, False


def _is_proper(here: _Position) -> bool:
    """Whether an adjective before a term is a name: «Лужский район», but not «Родной край»."""
    text, word = here.text, here.text.words[here.at]
    if "<not-a-name>" in word.classes or (text.cased and not word.capital):
        return False
    if text.has_telling_capital(here.at):
        return True
    return bool(word.relative and (word.named or not word.grammar.known or _located(here)))


def _located(here: _Position) -> bool:
    """Whether a larger unit follows, as in «Октябрьский район Челябинской области»."""
    return here.at + 3 in here.terms and here.text.words[here.at + 2].capital


def _modifies_noun(text: Text, at: int) -> bool:
    forms = text.words[at].grammar.adjective
    for word in text.words[at + 1 : at + 6]:
        if word.grammar.noun & forms and not word.grammar.adjective:
            return True
        if not (word.grammar.adjective or word.key in ("и", ",") or word.key in QUOTES):
            return False
    return text.has(at - 1, "<word>") and text.words[at].capital  # «Павла Тобольского»


def _heads_a_class(text: Text, span: TermSpan, known: Spot) -> bool:
    """«Малые реки Урала»: a plural that opens its clause, with a genitive behind it."""
    opening = range(text.clause_of(span.start).start, span.start)
    return bool(
        not span.abbreviated
        and span.forms & PLURAL_FORMS & forms_in(NOMINATIVE)
        and known.cases & GENITIVE
        and not (known.cases & NOMINATIVE and known.place.rank < 4)
        and all(
            text.has(n, "<adj>") or text.key(n + 1) == "и" or text.key(n) == "и" for n in opening
        )
    )


def _is_owner(known: Spot, span: TermSpan) -> bool:
    """Whether a known place that the term does not fit is where the thing lies."""
    word = known.text.words[known.start]
    if (
        span.terms[0].rule.genitive
        and span.singular
        and known.place.kind in (Kind.TOWN, Kind.VILLAGE)
    ):
        if word.grammar.marks & {"Name", "Surn"} and not _heads_a_class(known.text, span, known):
            return False  # улица Кирова
    if not span.singular:
        return True
    declined = not known.cases & NOMINATIVE or known.place.rank >= 4 and known.cases == ANY_CASE
    return bool(declined and known.place.rank >= 3 and not span.abbreviated)


def _listed(text: Text, words: range) -> bool:
    return text.key(words.stop) in ("и", ",") and not text.words[words.start].grammar.known


def _share_term(spot: Spot, span: TermSpan, awaiting: dict[int, TermSpan]) -> None:
    """Hand a plural term on to the next name: «рек Оки и Волги»."""
    if spot.text.key(spot.right) in ("и", ",") and not span.abbreviated and not span.singular:
        at = spot.right + 1
        awaiting.setdefault(
            at,
            TermSpan(
                at, at, span.terms, span.forms | span.forms >> 18 << 6 * span.terms[0].gender, False
            ),
        )


def _add_description(spot: Spot, terms: dict[int, TermSpan]) -> None:
    """«Зюраткуль, национальный парк», «Ирбит — старинный город»: the term comes after."""
    text = spot.text
    if spot.term or spot.is_adjective or text.key(spot.right) not in DASHES | {",", ":"}:
        return
    at = spot.right + 1
    while at not in terms and text.has(at, "<adj>"):
        at += 1
    if at in terms and terms[at].singular:
        for term in terms[at].terms:
            if fitting := [reading for reading in spot.readings if term.fits(*reading)]:
                spot.readings, spot.term = fitting, term
                spot.facts.add("described")
                if text.key(spot.right) == "," and not text.has(terms[at].stop, "<word>"):
                    spot.right = terms[at].stop
                return
