"""Deciding which names in a text are places, and which of those are its subject."""

from collections.abc import Generator

from rubrika.engine.contexts import Contexts
from rubrika.engine.dates import find_periods
from rubrika.engine.evidence import add_context_facts, add_echo_facts, add_word_facts
from rubrika.engine.sheet import Sheet, scan_subjects
from rubrika.engine.spots import Spot
from rubrika.engine.text import DASHES, QUOTES, TITLE_SOURCES, Text
from rubrika.engine.vocabulary import Vocabularies
from rubrika.gazetteer.index import Gazetteer
from rubrika.models import Kind
from rubrika.rules.book import Decisions, RuleBook

Tags = list[tuple[int, int, str]]
Tagging = Generator[str, Tags, None]  # yields a text for the neural tagger, and gets its spans back

_LIST_MARKS = frozenset({"и", ",", "."}) | DASHES
_CLOSE_ENOUGH = (Kind.REGION, Kind.DISTRICT, Kind.TOWN)
_MOST_NEIGHBOURS = 12  # so that a long list of names takes linear time


class Screening:
    def __init__(self, book: RuleBook, vocabularies: Vocabularies, gazetteer: Gazetteer) -> None:
        self._contexts = Contexts(book.data.contexts)
        self._ignored = Decisions([r for r in book.data.readings if r.verdict == "ignore"])
        self._readings = Decisions([r for r in book.data.readings if r.verdict != "ignore"])
        self._vocabularies = vocabularies
        self._gazetteer = gazetteer

    def worth_weighing(self, spots: list[Spot]) -> list[Spot]:
        """Drop the ordinary words that happen to be in the gazetteer."""
        for spot in spots:
            add_word_facts(spot)
        return [spot for spot in spots if not self._ignored.first(spot.facts)]

    def study(self, sheet: Sheet) -> str:
        """Find a sheet's phrases and dates, and apply the context rules, once.

        Gives the id of a rule that sets the whole record aside, if one does."""
        if sheet.studied:
            return ""
        sheet.studied = True
        text = sheet.text
        sheet.periods = find_periods(text)
        for event in sheet.events:
            inside = _inside(sheet, event[0].start, event[0].stop)
            sheet.spots = [spot for spot in sheet.spots if spot not in inside]
        whole_record = self._apply_set_phrases(sheet) if sheet.spots or sheet.events else ""
        sheet.phrases = scan_subjects(self._vocabularies.subjects, sheet)
        for phrase in sheet.phrases.values() if sheet.spots else ():
            if phrase[0].stop > phrase[0].start + 1:
                _set_aside_within(sheet, phrase[0].start, phrase[0].stop)
        for spot in sheet.spots:
            add_context_facts(spot, sheet)
        for rule, start, stop in self._contexts.matches(text, sheet.spots):
            if rule.scope == "record":
                whole_record = whole_record or rule.id
            if rule.scope == "rest":
                stop = len(text.words)
                sheet.muted_from = sheet.muted_from if sheet.is_muted(start) else start
            for spot in sheet.subjects:
                if start <= spot.left < stop and rule.holds(spot.facts):
                    spot.set_aside = rule.id
        sheet.events = [event for event in sheet.events if not sheet.is_muted(event[0].start)]
        return whole_record

    def _apply_set_phrases(self, sheet: Sheet) -> str:
        text = sheet.text
        for phrase in self._vocabularies.set_phrases.scan(text):
            start, stop = phrase[0].start, phrase[0].stop
            is_work = all(found.value.category == "work" for found in phrase)
            if not is_work or text.key(start - 1) in QUOTES:
                _set_aside_within(sheet, start, stop)
            elif _is_whole(text, start, stop) and text.source in TITLE_SOURCES:
                return "known-work"
        return ""

    def weigh(self, sheets: list[Sheet], record_facts: set[str]) -> Tagging:
        """Apply the reading rules: first by each name's own context, then by its neighbours."""
        waiting = [spot for sheet in sheets for spot in sheet.subjects]
        for spot in waiting:
            spot.facts |= record_facts
            if spot.left == 1 and len(sheets) > 1 and spot.text is sheets[0].text:
                spot.facts.update(["quoted-title"] * spot.text.is_all_quoted())
            if not spot.facts.isdisjoint(("alone", "quoted", "quoted-title")):
                add_echo_facts(spot, sheets)
        if len(waiting) > 1:
            rules = ((spot, self._readings.first(spot.facts)) for spot in waiting)
            accepted = {spot for spot, rule in rules if rule and rule.verdict == "accept"}
            for number, spot in enumerate(waiting):
                near = waiting[max(0, number - _MOST_NEIGHBOURS) : number + _MOST_NEIGHBOURS]
                self._add_neighbour_facts(spot, accepted, near)
        for spot in waiting:
            rule = self._readings.first(spot.facts)
            if rule and rule.verdict == "ask":
                yield from _ask_tagger(spot)
                rule = self._readings.first(spot.facts)
            if rule and rule.verdict == "accept":
                spot.rules.append(rule.id)
            else:
                spot.set_aside = rule.id if rule else "no-place"

    def _add_neighbour_facts(self, spot: Spot, accepted: set[Spot], spots: list[Spot]) -> None:
        for other in spots:
            if other is spot or other.is_adjective:
                continue
            if spot.place.id and other.place.id == spot.place.id:
                spot.facts.add("repeated")
            elif "alone" in spot.facts and other.facts >= {"alone", "known"}:
                spot.facts.add("in-row")
            if other in accepted:
                spot.facts.add("beside-place")
                if other.text is spot.text and _side_by_side(spot, other):
                    spot.facts.add("listed")
            if (other in accepted or "known" in other.facts) and self._related(spot, other):
                spot.facts.add("related")

    def _related(self, spot: Spot, other: Spot) -> bool:
        """Whether one lies in the other, or both in one region."""
        ancestors = self._gazetteer.ancestors
        near = {p.id for p in ancestors(other.place) if p.kind in _CLOSE_ENOUGH}
        # A great country holds too many small places to vouch for any of them.
        vast = other.place.kind is Kind.CONTINENT or (spot.place.rank < 3 and other.place.rank == 5)
        if other.place.kind in _CLOSE_ENOUGH or not vast:
            near.add(other.place.id)
        return any(
            place.id != other.place.id
            and (place.id in near or not near.isdisjoint(p.id for p in ancestors(place)))
            for place, _ in spot.readings
        )


def _ask_tagger(spot: Spot) -> Tagging:
    text = spot.text
    clause = text.clause_of(spot.start)
    offset = text.starts[clause.start]
    tags = yield text.passage.text[offset : text.end(max(clause.stop, spot.stop) - 1)]
    start, stop = text.starts[spot.start] - offset, text.end(spot.stop - 1) - offset
    spot.facts.update(
        ["asked"], (fact for left, right, fact in tags if left < stop and start < right)
    )


def _inside(sheet: Sheet, start: int, stop: int) -> list[Spot]:
    return [spot for spot in sheet.spots if start <= spot.start and spot.stop <= stop]


def _set_aside_within(sheet: Sheet, start: int, stop: int) -> None:
    for spot in _inside(sheet, start, stop):
        if spot.stop - spot.start < stop - start or not spot.term:
            spot.set_aside = "set-phrase"


def _side_by_side(one: Spot, other: Spot) -> bool:
    first, second = sorted((one, other), key=lambda spot: spot.left)
    return second.left - first.right == 1 and first.text.key(first.right) in _LIST_MARKS


def _is_whole(text: Text, start: int, stop: int) -> bool:
    clause = text.clause_of(start)
    return start == clause.start and not any(text.words[n].alpha for n in range(stop, clause.stop))
