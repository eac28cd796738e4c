"""One record's own headings against the suggestions, by three ever stricter measures."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from enum import StrEnum
from itertools import pairwise
from typing import NamedTuple

from rubrika.bulk.comparing import covers, same_heading, split_display
from rubrika.bulk.places import parse_place, readings
from rubrika.formats import heading_tag
from rubrika.gazetteer.index import Gazetteer
from rubrika.models import SUBDIVISIONS, Heading, HeadingKind, Kind, Part, Role, Suggestion

# Fields that stand in for each other. A record is judged only in the groups that it has.
GROUPS = {
    HeadingKind.PERSON: "subject",
    HeadingKind.ORGAN: "subject",
    HeadingKind.BODY: "subject",
    HeadingKind.TOPIC: "subject",
    HeadingKind.PLACE: "subject",
    HeadingKind.GENRE: "genre",
    HeadingKind.MAP_PLACE: "map",
    HeadingKind.MAP_THEME: "map",
}
_MAP_DETAILS = (Role.MEDIUM, Role.SCALE)
_PART_OF_PLACE = re.compile(r"\bчаст[ьи]\.?$", re.IGNORECASE)  # «$yТихий океан$yЮжная часть»


class Measure(StrEnum):
    PLACE = "place"
    FIELD = "field"  # the place, in the same field
    HEADING = "heading"


class _Item(NamedTuple):
    """A thing to be found: a whole heading, or a place as a heading of its own."""

    heading: Heading
    tag: str = ""


class Matches(NamedTuple):
    """A record's items under one measure, numbered so that equal items share a number."""

    own: frozenset[int]
    required: frozenset[int]  # the own items that it is the engine's job to find
    given: list[frozenset[int]]  # by each suggestion

    def given_by(self, suggestions: Iterable[int]) -> frozenset[int]:
        return frozenset(item for at in suggestions for item in self.given[at])


class Matcher:
    def __init__(self, gazetteer: Gazetteer, fields: frozenset[str]) -> None:
        self._gazetteer, self._fields = gazetteer, fields

    def is_required(self, heading: Heading) -> bool:
        """Any other heading of the record can confirm a suggestion, but is never missed."""
        return heading_tag(heading.kind) in self._fields and bool(self.places(heading))

    def match(
        self, measure: Measure, own: Sequence[Heading], suggestions: Sequence[Suggestion]
    ) -> Matches:
        known: list[_Item] = []
        same = same_heading if measure is Measure.HEADING else _same_place

        def numbers(*headings: Heading) -> frozenset[int]:
            items = (item for heading in headings for item in self._items(measure, heading))
            return frozenset(self._number(item, known, same) for item in items)

        return Matches(
            numbers(*own),
            numbers(*filter(self.is_required, own)),
            [numbers(suggestion.heading) for suggestion in suggestions],
        )

    def _number(
        self, item: _Item, known: list[_Item], same: Callable[[Heading, Heading, Gazetteer], bool]
    ) -> int:
        for number, other in enumerate(known):
            if item.tag == other.tag and same(item.heading, other.heading, self._gazetteer):
                return number
        known.append(item)
        return len(known) - 1

    def _items(self, measure: Measure, heading: Heading) -> Iterator[_Item]:
        tag = "" if measure is Measure.PLACE else heading_tag(heading.kind)
        if measure is Measure.HEADING:
            parts = tuple(part for part in heading.parts if part.role not in _MAP_DETAILS)
            yield _Item(replace(heading, parts=parts), tag)
        else:
            for name in self.places(heading):
                yield _Item(Heading(HeadingKind.PLACE, (Part(Role.ENTRY, name),)), tag)

    def places(self, heading: Heading) -> list[str]:
        """In «$yРоссия$yТверь», Russia only says where Tver is."""
        inner = [text for text in heading.texts(Role.PLACE) if not _PART_OF_PLACE.search(text)]
        outer = {first for first, second in pairwise(inner) if self._holds(first, second)}
        names = [self._entry_place(heading), *(name for name in inner if name not in outer)]
        return [pieces[0] for pieces in map(split_display, names) if pieces]

    def _entry_place(self, heading: Heading) -> str:
        if heading.kind is HeadingKind.ORGAN:
            return next(iter(heading.texts(Role.ENTRY)), "")
        entry = (p for p in heading.parts if p.role not in (*SUBDIVISIONS, *_MAP_DETAILS))
        text = Heading(heading.kind, tuple(entry)).display
        if heading.kind is HeadingKind.BODY:
            return text if text and parse_place(text).kind is Kind.RESERVE else ""
        return text if heading.kind in (HeadingKind.PLACE, HeadingKind.MAP_PLACE) else ""

    def _holds(self, outer: str, inner: str) -> bool:
        gazetteer = self._gazetteer
        return any(
            gazetteer.is_within(place, above)
            for place, _ in readings(inner, gazetteer)
            for above, _ in readings(outer, gazetteer)[:1]
        )


def _same_place(first: Heading, second: Heading, gazetteer: Gazetteer) -> bool:
    """Under any of its names, and with or without a date after it."""
    return covers(first, second, gazetteer) or covers(second, first, gazetteer)
