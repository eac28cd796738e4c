"""Which of the places that bear a name is meant."""

from collections.abc import Callable

from rubrika.engine.spots import Spot
from rubrika.gazetteer.index import Gazetteer, Reading
from rubrika.models import Kind, Place, Years

_MUCH_LARGER = 4  # times, in population
_CLEAR_LEAD = 1  # in rank
_PLAUSIBLE = 2  # how far behind in rank a reading can be and still win by weak evidence
_WORTH_A_HINT = 1.5


class Namesakes:
    def __init__(self, gazetteer: Gazetteer, home: Place | None) -> None:
        self._gazetteer = gazetteer
        self._home = home

    def resolve(self, spot: Spot, others: list[Spot], years: Years | None, choice: str) -> None:
        """Put the likeliest reading first, or mark the spot undecided. `choice` is the user's."""
        if spot.is_adjective:
            self._resolve_adjective(spot)
            return
        if len(spot.readings) == 1:
            if spot.place.id != choice and self._is_one_of_many(spot, others):
                spot.undecided, spot.rivals = True, spot.readings
                spot.rules.append("namesake-tie")
            return
        spot.readings.sort(key=lambda reading: (-_prominence(reading), -reading[0].population))
        spot.rivals = _plausible(spot.readings)
        if chosen := [reading for reading in spot.readings if reading[0].id == choice]:
            spot.readings = chosen
            spot.rules.append("namesake-chosen")
            return
        for rule, test in self._tests(spot, others, years):
            kept = [reading for reading in spot.readings if test(reading)]
            if kept and len(kept) < len(spot.readings):
                if kept[0] is not spot.readings[0] or _lead(spot.readings) < _CLEAR_LEAD:
                    spot.rules.append(rule)
                spot.readings = kept
        lead = _lead(spot.readings)
        if lead < _CLEAR_LEAD:
            (best, _), (second, _) = spot.readings[:2]
            spot.undecided = lead == 0 and best.kind is second.kind
            spot.rules.append("namesake-tie" if spot.undecided else "namesake-by-prominence")
        spot.readings = _plausible(spot.readings)
        spot.rivals = spot.readings if len(spot.readings) > 1 else []

    def _is_one_of_many(self, spot: Spot, others: list[Spot]) -> bool:
        """The gazetteer has few streets, so its only «улица Мира» need not be the one meant."""
        place = spot.place
        if place.kind is not Kind.STREET or not place.id or place.rank > 2 or place.authority:
            return False
        return not (spot.locator or self._at_home(place) or self._closeness(place, spot, others))

    def _tests(
        self, spot: Spot, others: list[Spot], years: Years | None
    ) -> list[tuple[str, Callable[[Reading], object]]]:
        floor = _prominence(spot.readings[0]) - _PLAUSIBLE
        closeness = {place.id: self._closeness(place, spot, others) for place, _ in spot.readings}
        term = spot.term.text if spot.term else None
        return [
            ("namesake-by-term", lambda r: r[1].term == term),
            (
                "namesake-by-context",
                lambda r: closeness[r[0].id] > 1 and _prominence(r) > floor - 1,
            ),
            ("namesake-by-neighbour", lambda r: closeness[r[0].id] and _prominence(r) > floor),
            (
                "namesake-by-period",
                lambda r: years and _existed(r, years) and _prominence(r) > floor,
            ),
            (
                "namesake-by-home",
                lambda r: self._at_home(r[0]) and (term or _prominence(r) > floor),
            ),
        ]

    def _resolve_adjective(self, spot: Spot) -> None:
        """«Вологодский» is the region, unless it is said of something that only a town has."""
        urban = "urban-head" in spot.facts

        def order(reading: Reading) -> tuple[bool, bool, float]:
            place = reading[0]
            wide = place.kind in (Kind.REGION, Kind.AREA) and place.rank >= 4
            return (
                place.years.end is not None,
                urban and place.kind is not Kind.TOWN,
                -place.rank - wide / 2,
            )

        spot.readings.sort(key=order)
        if "land-head" in spot.facts and spot.place.kind is Kind.TOWN:
            # «Вятский край» is the land that the town heads, or once headed.
            region = (
                self._gazetteer.ancestor(spot.place, Kind.REGION) if spot.place.centre else None
            )
            stem = spot.text.words[spot.start].relative[:-2]
            keys = self._gazetteer.completions(f"{stem}ая ", "")
            units = (place for key in keys for place, _ in self._gazetteer.named(key))
            if region := region or next((p for p in units if p.kind is Kind.REGION), None):
                spot.readings = [(region, region.name)]

    def _closeness(self, place: Place, spot: Spot, others: list[Spot]) -> int:
        """2 if the place lies in, or holds, another of the record; 1 if they share a region."""
        within = self._gazetteer.is_within
        closeness = 0
        for near in (other.place for other in others if other is not spot):
            if near.id == place.id or near.kind is Kind.CONTINENT:
                continue
            if within(place, near) or within(near, place):
                closeness = max(closeness, 1 if Kind.COUNTRY in (near.kind, place.kind) else 2)
            elif (region := self._gazetteer.ancestor(near, Kind.REGION)) and within(place, region):
                closeness = max(closeness, 1)
        return closeness

    def _at_home(self, place: Place) -> bool:
        return bool(self._home and self._gazetteer.is_within(place, self._home))


def _prominence(reading: Reading) -> float:
    """A place's rank, a little less under any name but its own present one."""
    place, name = reading
    weights = (
        (name.former, -0.5),
        (name.phrase != place.name.phrase, -0.25),
        (place.years.end is not None and place.kind is not Kind.COUNTRY, -0.5),
        (place.kind is Kind.AREA and not name.term, 0.25),  # bare «Алтай» is not the republic
        (place.authority is not None, 0.5),
    )
    return place.rank + sum(weight for holds, weight in weights if holds)


def _plausible(readings: list[Reading]) -> list[Reading]:
    floor = _prominence(readings[0]) - _WORTH_A_HINT
    return [r for r in readings if _prominence(r) > floor or _is_peer(r, readings[0])]


def _is_peer(reading: Reading, best: Reading) -> bool:
    """A well-known place of the same kind whose own name this is."""
    place, name = reading
    return name == place.name and place.rank >= 3 and place.kind is best[0].kind


def _lead(readings: list[Reading]) -> float:
    """How far the first reading is ahead of the next."""
    if len(readings) == 1:
        return _CLEAR_LEAD
    (best, _), (second, _) = readings[:2]
    lead = _prominence(readings[0]) - _prominence(readings[1])
    # «Ростов» is only short for the greater city, and the whole name of the lesser one.
    if readings[0][1] != best.name and any(_is_peer(r, readings[0]) for r in readings[1:]):
        lead = min(lead, _CLEAR_LEAD / 2)
    larger = best.kind is Kind.TOWN and best.population > _MUCH_LARGER * second.population > 0
    return lead or larger / 2


def _existed(reading: Reading, years: Years) -> bool:
    place, name = reading
    middle = ((years.start or years.end or 0) + (years.end or years.start or 0)) // 2
    return place.years.holds(middle) and name.years.holds(middle)
