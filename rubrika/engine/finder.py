"""Finding the words of a text that may name places."""

from functools import reduce
from operator import or_

from rubrika.engine import marking, unknown
from rubrika.engine.grammar import SINGULAR_FORMS, cases_of, forms_in
from rubrika.engine.lookup import Lookup, Readings
from rubrika.engine.marking import Position, include_term
from rubrika.engine.parts import attach_parts, noun_before
from rubrika.engine.spots import Spot
from rubrika.engine.terms import GenericTerm, TermFinder, TermSpan
from rubrika.engine.text import LIST_MARKS, QUOTES, Text
from rubrika.engine.words import Lexicon, Word
from rubrika.gazetteer.declension import ANY_CASE, NOMINATIVE
from rubrika.gazetteer.index import Gazetteer
from rubrika.models import Kind

SHORTEST_MISSPELT = 7
_ENDING = 4  # letters: -ской


class Finder:
    def __init__(self, gazetteer: Gazetteer, lexicon: Lexicon, terms: TermFinder) -> None:
        self._gazetteer = gazetteer
        self._lexicon = lexicon
        self.terms = terms
        self._lookup = Lookup(gazetteer, lexicon)

    def find(self, text: Text) -> list[Spot]:
        terms = self.terms.find(text)
        awaiting: dict[int, TermSpan] = {}
        for span in terms.values():
            awaiting.setdefault(span.stop + (text.key(span.stop) in QUOTES), span)
        spots: list[Spot] = []
        free = 0
        for at, word in enumerate(text.words):
            if at < free or not word.alpha:
                continue
            if text.cased and not (word.capital or word.stems or word.relative or word.named):
                continue
            before = awaiting.get(at)
            if before and (before.start < free or self._has_own_noun(text, at, terms)):
                before = None
            if spot := self._spot(Position(text, at, terms, before)):
                marking.add_description(spot, terms)
                marking.add_river_part(spot)
                if before and spot.term and (again := marking.handed_on(spot, before)):
                    awaiting.setdefault(again.stop, again)
                spots.append(spot)
                free = spot.right
            elif "-" in word.key:
                spots += self._compound(text, at)
        return attach_parts(spots, self._lookup)

    def _has_own_noun(self, text: Text, at: int, terms: dict[int, TermSpan]) -> bool:
        """«Крепости Псковской земли»: the adjective goes with what follows, not with the term."""
        word = text.words[at]
        if not word.named or at + 1 in terms or not text.has(at + 1, "<noun>"):
            return False
        noun = text.words[at + 1]
        named_so = text.key(at - 1) in QUOTES or len(self._lookup.walk(text, at)) > 1
        return bool(noun.grammar.noun & word.attributive) and not (noun.capital or named_so)

    def _spot(self, here: Position) -> Spot | None:
        text, at = here.text, here.at
        word = text.words[at]
        known = self._known(here)
        if known and known.stop == at + 1 and here.is_term():
            return None
        marked = self._adjective_with_term(here, known)
        if marked is None and here.before:
            marked = marking.behind_term(here, here.before, known)
        if marked or (known and (known.stop > at + 1 or known.term)):
            return marked or known
        adjectival = word.relative or word.grammar.pos == "ADJF"
        if adjectival and (known or word.named) and _modifies_noun(text, at):
            readings = [(place, place.name) for place in word.named]
            cases = cases_of(word.attributive)
            return Spot(text, at, at + 1, readings, {"adjective"}, cases) if readings else None
        return known or self._misspelt(text, at)

    def _known(self, here: Position) -> Spot | None:
        """The longest known name, whose joined term may be shortened, shared or put first."""
        text, at = here.text, here.at
        for stop, prefixes in reversed(self._lookup.walk(text, at)):
            for span, shared in (here.term_ahead(stop), (here.before, False)):
                for term in span.terms if span else ():
                    if span is here.before and not term.rule.joins:
                        continue  # «город Белый» is not «Белый город»
                    if span and (readings := self._lookup.readings(prefixes, term.key)):
                        spot = _spot_of(text, at, stop, readings, term)
                        return spot if shared else include_term(spot, span)
            readings = self._lookup.readings(prefixes)
            if at in here.terms and not here.before and text.key(stop) != ",":
                # Parks are named after what they guard: «Река Чусовая», «Вулканы Камчатки».
                readings = [
                    r for r in readings if r[0][0].kind is not Kind.RESERVE or r[0][1].joined
                ]
            if readings:
                spot = _spot_of(text, at, stop, _likeliest(here, readings))
                if spot.name.joined:
                    spot.facts.add("marked")
                    spot.term = self.terms.by_text.get(spot.name.term)
                return spot
        return None

    def _adjective_with_term(self, here: Position, known: Spot | None) -> Spot | None:
        """«Путивльского уезда», «Белой реки», «Владим. губ.»."""
        text, at = here.text, here.at
        word = text.words[at]
        if known and ("marked" in known.facts or known.stop > at + 1):
            return None
        if text.key(at + 1) == ".":
            return self._shortened(here)
        span, shared = here.term_ahead(at + 1)
        if span is None:
            return None
        if not unknown.is_adjectival(word) or not (shared or word.attributive & span.forms):
            return None if known or shared else self._garbled(here, span)
        term = span.terms[0]
        misspelt = term.rule.listed and not (word.named or word.grammar.known)
        if (
            known
            and text.may_be_name(at)
            and (fitting := [r for r in known.readings if term.fits(*r)])
        ):
            spot = Spot(text, at, at + 1, fitting, {"noun", "marked"}, term=term)
        elif misspelt and (near := self._lookup.near(word.key, term.key)):
            spot = _spot_of(text, at, at + 1, near, term)
            spot.facts.add("misspelt")
        elif term.rule.joins and (shared or span.singular) and here.is_proper(term):
            direct = word.attributive & span.forms & forms_in(NOMINATIVE) & SINGULAR_FORMS
            name = unknown.adjective_name([word], term, declined=not direct or span.abbreviated)
            reading = unknown.unknown_place(name, term, joined=True)
            spot = Spot(text, at, at + 1, [reading], {"unknown", "marked"}, term=term)
        else:
            return None if known or shared else self._garbled(here, span)
        spot.cases = cases_of(word.attributive & (-1 if shared else span.forms)) or ANY_CASE
        return spot if shared else include_term(spot, span)

    def _garbled(self, here: Position, span: TermSpan) -> Spot | None:
        """«Новосибирсокй области»: a slip in the ending leaves only the stem to go by."""
        word, term = here.text.words[here.at], span.terms[0]
        if word.grammar.known or not term.rule.listed or len(word.key) <= SHORTEST_MISSPELT:
            return None
        readings = self._lookup.completions(word.key[:-_ENDING], term.key)
        if len(readings) != 1:
            return None
        spot = _spot_of(here.text, here.at, here.at + 1, readings, term)
        spot.facts.add("misspelt")
        return include_term(spot, span)

    def _shortened(self, here: Position) -> Spot | None:
        text, at = here.text, here.at
        word, span = text.words[at], here.terms.get(at + 2)
        if not (span and word.capital and len(word.key) > 2):
            return None
        if word.grammar.known and not span.abbreviated:
            return None
        term = span.terms[0]
        readings = self._lookup.completions(word.key, term.key) if term.rule.joins else []
        return include_term(_spot_of(text, at, at + 2, readings, term), span) if readings else None

    def _misspelt(self, text: Text, at: int) -> Spot | None:
        word = text.words[at]
        if len(word.key) < SHORTEST_MISSPELT or not text.may_be_name(at):
            return None
        if word.grammar.known or word.relative or not (near := self._lookup.near(word.key)):
            return None
        spot = _spot_of(text, at, at + 1, near)
        spot.facts.add("misspelt")
        return spot

    def _with_hyphened_term(self, text: Text, at: int, name: Word, last: Word) -> Spot | None:
        """«по Вятке-реке», «Ильмень-озеро»."""
        for term in self.terms.of_word(last) if name.capital and not last.capital else ():
            if fitting := [r for r in self._lookup.named([name]) if term.fits(*r)]:
                cases = cases_of(last.grammar.noun)
                return Spot(text, at, at + 1, fitting, {"noun", "marked"}, cases, term)
        return None

    def _compound(self, text: Text, at: int) -> list[Spot]:
        """«российско-японские», «Москва-Петербург»: several places in one word."""
        word = text.words[at]
        parts = [self._lexicon.word(part) for part in word.text.split("-")]
        if len(parts) == 2 and (spot := self._with_hyphened_term(text, at, *parts)):
            return [spot]
        if word.relative:
            groups = [self._gazetteer.with_adjective(f"{part.key}-") for part in parts[:-1]]
            groups.append(list(parts[-1].named))
            facts, cases = {"adjective", "compound"}, cases_of(word.grammar.adjective)
        else:
            named = [self._gazetteer.named(part.key) if part.capital else () for part in parts]
            groups = [[place for place, _ in readings if place.rank >= 4] for readings in named]
            facts, cases = {"noun", "compound"}, NOMINATIVE
        if len(groups) < 2 or not all(groups):
            return []
        readings = ([(place, place.name) for place in group] for group in groups)
        return [Spot(text, at, at + 1, each, set(facts), cases) for each in readings]


def _likeliest(here: Position, found: Readings) -> Readings:
    """Of different names that the words can be a form of, those that suit their position."""
    if len(found) == 1:
        return found
    if here.before:  # the term will choose, so any of their cases must do
        cases = reduce(or_, (own for _, own in found))
        return [(reading, cases) for reading, _ in found]
    if here.at == 0 and (direct := [item for item in found if item[1] & NOMINATIVE]):
        return direct
    # Where the dictionary knows the word as a place, it knows whose form it is: Пушкин or Пушкино.
    word = here.text.words[here.at]
    if not word.grammar.known:
        return found
    best = [item for item in found if item[0][1].text.lower() in (word.grammar.lemmas[0], word.key)]
    return best if best and best[0][0][0].rank >= max(3, found[0][0][0].rank - 1) else found


def _spot_of(
    text: Text, start: int, stop: int, found: Readings, term: GenericTerm | None = None
) -> Spot:
    facts = {"noun", "marked"} if term else {"noun"}
    return Spot(text, start, stop, [reading for reading, _ in found], facts, found[0][1], term)


def _modifies_noun(text: Text, at: int) -> bool:
    forms = text.words[at].attributive
    for position, word in enumerate(text.words[at + 1 : at + 6], at + 1):
        if word.grammar.noun & forms and not word.grammar.adjective:
            return text.key(position - 1) not in LIST_MARKS
        if not (word.grammar.adjective or word.key in LIST_MARKS or word.key in QUOTES):
            break
    word, head = text.words[at], noun_before(text, at)
    if word.grammar.place_share >= 0.5 and not word.named:
        return False  # «история Верхотурья» only looks like «шапка лисья»
    return head is not None and (text.words[head].capital or text.has(head, "<land>"))
