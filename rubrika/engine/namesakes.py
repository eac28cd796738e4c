"""Which namesake is meant, and which places are named only to locate another."""

from dataclasses import replace
from itertools import pairwise

from rubrika.engine.sheet import Sheet
from rubrika.engine.spots import Spot
from rubrika.engine.text import DASHES
from rubrika.gazetteer.declension import GENITIVE, NOMINATIVE
from rubrika.gazetteer.index import Gazetteer, Reading
from rubrika.models import Kind, Place, Years

# What a place of each kind can be said to lie in.
_SIZE = {
    Kind.STREET: 0, Kind.QUARTER: 1, Kind.SITE: 1, Kind.VILLAGE: 2, Kind.RESERVE: 2, Kind.RIVER: 2,
    Kind.WATER: 2, Kind.LAND: 2, Kind.ROUTE: 2, Kind.TOWN: 3, Kind.DISTRICT: 4, Kind.REGION: 5,
    Kind.AREA: 6, Kind.COUNTRY: 7, Kind.GROUP: 8, Kind.CONTINENT: 8, Kind.SKY: 9,
}  # fmt: skip
_PINNED_BY_LOCATOR = (Kind.STREET, Kind.QUARTER, Kind.VILLAGE, Kind.DISTRICT, Kind.SITE, Kind.TOWN)
_MUCH_LARGER = 4


class Namesakes:
    def __init__(self, gazetteer: Gazetteer, home: Place | None) -> None:
        self._gazetteer = gazetteer
        self._home = home

    def link_locators(self, sheets: list[Sheet]) -> None:
        spots = [spot for sheet in sheets for spot in sheet.subjects if not spot.is_adjective]
        for spot, following in reversed(list(pairwise(spots))):
            if self._locates(following, spot):
                spot.locator = following
                following.set_aside = "locator"
                self._narrow(spot, following)
        for sheet in sheets:
            _mark_stretch(sheet)

    def _within(self, spot: Spot, other: Spot) -> list[Reading]:
        ids = {place.id for place, _ in other.readings}
        ancestors = self._gazetteer.ancestors
        return [r for r in spot.readings if not ids.isdisjoint(p.id for p in ancestors(r[0]))]

    def _locates(self, other: Spot, spot: Spot) -> bool:
        text = other.text
        between = [text.key(n) for n in range(spot.right if text is spot.text else 0, other.left)]
        if "и" in between or other.start == spot.start and text is spot.text:
            return False
        inside = bool(self._within(spot, other))
        smaller = (
            _SIZE[spot.place.kind] < _SIZE[other.place.kind]
            or spot.place.kind is Kind.DISTRICT
            and other.place.kind is Kind.TOWN
        )
        if text is spot.text:
            if (not between and other.cases & GENITIVE) or between == ["("]:
                return inside or smaller or not between
            if between in (["в"], ["во"], ["на"], ["под"], ["близ"]):
                return inside or smaller
            if between == [","] and not spot.place.id:
                return smaller
        if other.cases & NOMINATIVE and not other.facts & {"after-preposition", "after-place-word"}:
            return inside and between == [","] and spot.place.kind in _PINNED_BY_LOCATOR
        same_clause = text is spot.text and other.left in text.clause_of(spot.left)
        has_own_subject = not other.facts.isdisjoint(("after-place-word", "after-topic"))
        return inside and (same_clause or not has_own_subject) or smaller and not spot.place.id

    def _narrow(self, spot: Spot, locator: Spot) -> None:
        """Keep the readings that lie where the text says. If none does, the place is another one."""
        outer: Spot | None = locator
        while outer:
            if inside := self._within(spot, outer):
                several = len(spot.readings) > 1
                spot.readings = inside
                spot.facts.add("located")
                spot.rules += ["namesake-by-context"] * several
                ids = {p.id for place, _ in inside for p in self._gazetteer.ancestors(place)}
                outer.readings = [r for r in outer.readings if r[0].id in ids]
                return
            outer = outer.locator
        place = spot.place
        still_there = locator.place.years.end is None and locator.place.kind is not Kind.AREA
        doubtful = place.kind is not Kind.TOWN or (still_there and locator.place.id)
        larger = _SIZE[locator.place.kind] >= _SIZE[Kind.TOWN]
        if place.id and place.kind in _PINNED_BY_LOCATOR and doubtful and larger and place.rank < 4:
            name = replace(spot.name, former=False, years=Years())
            spot.readings = [(Place("", name, place.kind, source="text"), name)]
            spot.rules = ["unknown-name"]

    def resolve(self, spot: Spot, others: list[Spot], years: Years | None) -> None:
        """Put the likeliest reading first, or mark the spot undecided."""
        if len(spot.readings) == 1:
            return
        if spot.is_adjective:
            urban = "urban-head" in spot.facts
            spot.readings.sort(
                key=lambda r: (
                    r[0].years.end is not None,
                    urban and r[0].kind is not Kind.TOWN,
                    -r[0].rank - (r[0].kind is Kind.REGION and r[0].rank >= 4) * 0.5,
                )
            )
            return
        spot.readings.sort(key=lambda reading: -_prominence(reading))
        floor = _prominence(spot.readings[0]) - 2
        tests = [
            ("namesake-by-term", lambda r: spot.term and r[1].term == spot.term.text),
            ("namesake-by-context", lambda r: self._closeness(r[0], spot, others) > 1),
            (
                "namesake-by-neighbour",
                lambda r: self._closeness(r[0], spot, others) and _prominence(r) > floor,
            ),
            (
                "namesake-by-period",
                lambda r: years and _existed(r, years) and _prominence(r) > floor,
            ),
            (
                "namesake-by-home",
                lambda r: self._at_home(r[0]) and (spot.term or _prominence(r) > floor),
            ),
        ]
        for rule, test in tests:
            kept = [reading for reading in spot.readings if test(reading)]
            if kept and len(kept) < len(spot.readings):
                if kept[0] is not spot.readings[0] or _lead(spot.readings) < 1:
                    spot.rules.append(rule)
                spot.readings = kept
        lead = _lead(spot.readings)
        if lead < 1:
            best, second = spot.readings[0][0], spot.readings[1][0]
            spot.undecided = (
                lead == 0
                and best.name == second.name
                or (lead == 0 and best.kind is second.kind is Kind.VILLAGE)
            )
            spot.rules.append("namesake-tie" if spot.undecided else "namesake-by-prominence")
        spot.readings = [
            r for r in spot.readings if _prominence(r) > _prominence(spot.readings[0]) - 1.5
        ]

    def _closeness(self, place: Place, spot: Spot, others: list[Spot]) -> int:
        """2 if the place lies in, or holds, another of the record; 1 if they share a region."""
        gazetteer = self._gazetteer
        closeness = 0
        for other in others:
            near = other.place
            if other is spot or near.id == place.id or near.kind is Kind.CONTINENT:
                continue
            if gazetteer.is_within(place, near) or gazetteer.is_within(near, place):
                closeness = max(
                    closeness, 1 if near.kind is Kind.COUNTRY or place.kind is Kind.COUNTRY else 2
                )
            elif (region := gazetteer.ancestor(near, Kind.REGION)) and gazetteer.is_within(
                place, region
            ):
                closeness = max(closeness, 1)
        return closeness

    def _at_home(self, place: Place) -> bool:
        return bool(self._home and self._gazetteer.is_within(place, self._home))


def _prominence(reading: Reading) -> float:
    place, name = reading
    return (
        place.rank
        - (0.75 if name.former else 0.25 * (name != place.name))
        - 0.5 * (place.years.end is not None)
        + 0.5 * (place.authority is not None)
    )


def _lead(readings: list[Reading]) -> float:
    """How far the first reading is ahead of the next."""
    if len(readings) == 1:
        return 5
    readings.sort(key=lambda reading: (-_prominence(reading), -reading[0].population))
    (best, _), (second, _) = readings[:2]
    lead = _prominence(readings[0]) - _prominence(readings[1])
    larger = best.kind is Kind.TOWN and best.population > _MUCH_LARGER * second.population > 0
    return lead or 0.5 * larger


def _existed(reading: Reading, years: Years) -> bool:
    place, name = reading
    middle = ((years.start or years.end or 0) + (years.end or years.start or 0)) // 2
    return place.years.holds(middle) and name.years.holds(middle)


def _mark_stretch(sheet: Sheet) -> None:
    """«Днепр от Киева до Херсона»: the ends of a stretch only locate it."""
    text = sheet.text
    spots = [spot for spot in sheet.spots if spot.set_aside in ("", "locator") or not spot.place.id]
    for line, first, last in zip(spots, spots[1:], spots[2:], strict=False):
        if line.place.kind not in (Kind.RIVER, Kind.ROUTE, Kind.WATER) or line.set_aside:
            continue
        opening = any(text.has(n, "<stretch>") for n in range(line.right, first.left))
        joining = {text.key(n) for n in range(first.right, last.left)}
        if opening and (joining & (DASHES | {"до"}) or first.start == last.start):
            line.ends = first, last
            first.set_aside = last.set_aside = "locator"
            line.locator = None
