"""Deciding which names in a text are places, and which of those are its subject."""

from collections.abc import Generator

from rubrika.engine.contexts import Contexts
from rubrika.engine.dates import find_periods
from rubrika.engine.evidence import add_context_facts, add_word_facts
from rubrika.engine.sheet import Sheet, scan, scan_subjects
from rubrika.engine.spots import Spot
from rubrika.engine.text import DASHES, QUOTES, Text
from rubrika.engine.vocabulary import Vocabularies
from rubrika.gazetteer.index import Gazetteer
from rubrika.models import Kind
from rubrika.rules.book import Decisions, RuleBook

Tags = list[tuple[int, int, str]]
Tagging = Generator[str, Tags, None]  # yields a text for the neural tagger, and gets its spans back

_LIST_MARKS = frozenset({"и", ",", "."}) | DASHES
_CLOSE_ENOUGH = (Kind.REGION, Kind.DISTRICT, Kind.TOWN)


class Screening:
    def __init__(self, book: RuleBook, vocabularies: Vocabularies, gazetteer: Gazetteer) -> None:
        self._contexts = Contexts(book.data.contexts)
        self._readings = Decisions(book.data.readings)
        self._vocabularies = vocabularies
        self._gazetteer = gazetteer

    def worth_weighing(self, spots: list[Spot]) -> list[Spot]:
        """Drop the ordinary words that happen to be in the gazetteer."""
        for spot in spots:
            add_word_facts(spot)
        return [
            spot
            for spot in spots
            if not (
                (rule := self._readings.first(spot.facts | {"first-look"}))
                and rule.verdict == "ignore"
            )
        ]

    def study(self, sheet: Sheet) -> str:
        """Find a sheet's phrases and dates and apply the context rules. Gives the id of a rule
        that sets the whole record aside, if one does."""
        if sheet.studied:
            return ""
        sheet.studied = True
        text = sheet.text
        sheet.periods = find_periods(text)
        for event in sheet.events:
            self._swallow(sheet, event[0].start, event[0].stop, "")
        sheet.phrases = scan_subjects(self._vocabularies.subjects, sheet)
        whole_record = self._apply_set_phrases(sheet) if sheet.spots or sheet.events else ""
        for spot in sheet.spots:
            add_context_facts(spot, sheet)
        for rule, start, stop in self._contexts.matches(text, sheet.spots):
            if rule.scope == "record":
                whole_record = whole_record or rule.id
            if rule.scope == "rest":
                stop = len(text.words)
                sheet.muted_from = min(
                    start, stop if sheet.muted_from is None else sheet.muted_from
                )
            for spot in sheet.spots:
                if start <= spot.left < stop and not spot.set_aside and rule.holds(spot.facts):
                    spot.set_aside = rule.id
        sheet.events = [event for event in sheet.events if not sheet.is_muted(event[0].start)]
        return whole_record

    def _apply_set_phrases(self, sheet: Sheet) -> str:
        text = sheet.text
        for phrase in scan(self._vocabularies.set_phrases, text):
            start, stop = phrase[0].start, phrase[0].stop
            if any(found.value.category != "work" for found in phrase):
                self._swallow(sheet, start, stop, "set-phrase")
            elif _is_whole(text, start, stop):
                return "known-work"
        for phrase in sheet.phrases.values():
            if phrase[0].stop - phrase[0].start > 1:
                self._swallow(sheet, phrase[0].start, phrase[0].stop, "set-phrase")
        return ""

    @staticmethod
    def _swallow(sheet: Sheet, start: int, stop: int, rule: str) -> None:
        """Set aside the places inside a longer expression; with no rule to cite, forget them."""
        inside = [spot for spot in sheet.spots if start <= spot.start and spot.stop <= stop]
        for spot in inside:
            if not rule:
                sheet.spots.remove(spot)
            elif spot.stop - spot.start < stop - start or not spot.term:
                spot.set_aside = spot.set_aside or rule

    def weigh(self, sheets: list[Sheet], record_facts: set[str]) -> Tagging:
        """Apply the reading rules: first by each name's own context, then by its neighbours."""
        waiting = [spot for sheet in sheets for spot in sheet.subjects]
        for spot in waiting:
            spot.facts |= record_facts
        rules = {spot: self._readings.first(spot.facts) for spot in waiting}
        accepted = [spot for spot, rule in rules.items() if rule and rule.verdict == "accept"]
        for spot in waiting:
            if len(waiting) > 1:
                self._add_neighbour_facts(spot, accepted, waiting)
            rule = self._readings.first(spot.facts)
            if rule and rule.verdict == "ask":
                start, stop = spot.text.starts[spot.start], spot.text.end(spot.stop - 1)
                clause = spot.text.clause_of(spot.start)
                offset = spot.text.starts[clause.start]
                tags = yield spot.text.passage.text[
                    offset : spot.text.end(max(clause.stop, spot.stop) - 1)
                ]
                spot.facts.add("asked")
                spot.facts.update(
                    fact for a, b, fact in tags if a + offset < stop and start < b + offset
                )
                rule = self._readings.first(spot.facts)
            if rule and rule.verdict == "accept":
                spot.rules.append(rule.id)
            else:
                spot.set_aside = rule.id if rule else "no-place"

    def _add_neighbour_facts(self, spot: Spot, accepted: list[Spot], spots: list[Spot]) -> None:
        for other in spots:
            if other is spot or other.is_adjective:
                continue
            if other in accepted and other.text is spot.text and _side_by_side(spot, other):
                spot.facts.add("listed")
            if (other in accepted or "known" in other.facts) and self._related(spot, other):
                spot.facts.add("related")

    def _related(self, spot: Spot, other: Spot) -> bool:
        """Whether one lies in the other, or both in one region."""
        ancestors = self._gazetteer.ancestors
        near = {p.id for p in (other.place, *ancestors(other.place)) if p.kind in _CLOSE_ENOUGH}
        if other.place.kind is not Kind.COUNTRY or other.place.rank < 5:
            near.add(other.place.id)
        return any(
            place.id != other.place.id
            and not near.isdisjoint(p.id for p in (place, *ancestors(place)))
            for place, _ in spot.readings
        )


def _side_by_side(one: Spot, other: Spot) -> bool:
    first, second = sorted((one, other), key=lambda spot: spot.left)
    return second.left - first.right == 1 and first.text.key(first.right) in _LIST_MARKS


def _is_whole(text: Text, start: int, stop: int) -> bool:
    clause = text.clause_of(start)
    opens = start == clause.start or text.key(start - 1) in QUOTES
    return opens and (not text.has(stop, "<word>") and text.key(stop) not in DASHES | {","})
