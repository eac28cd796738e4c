"""Settlements outside Russia, from GeoNames."""

from collections.abc import Iterator, Set

from . import disputed
from .geonames import FORMER_USSR, Cities, Seen, Settlement, coordinates
from .regions import MAPPED
from .table import Row, new_row

SURELY_A_TOWN = 15_000
CITY_STATES = {"GI", "HK", "MC", "MO", "SG", "VA"}  # the table of countries has them


def foreign_settlements(
    named: dict[Settlement, str], cities: Cities, parents: list[Row], vouched: Set[str]
) -> Iterator[Row]:
    """`vouched` holds the ids that a table lists, which are kept even next to a larger city."""
    by_id = {row["id"]: row for row in parents}
    seen = Seen()
    for place, name in named.items():
        if place.id in vouched:
            seen.add(name, place.point)
    for place, name in named.items():
        country = f"iso:{place.country}"
        if place.country == "RU" or country not in by_id:
            continue
        if place.id not in vouched and (seen.has(name, place.point) or cities.engulf(place)):
            continue
        if place.country in CITY_STATES and place.id not in vouched:
            continue
        seen.add(name, place.point)
        region = f"iso:{place.region}"
        within, relator = disputed.standing(place) or (
            region if place.country in MAPPED and region in by_id else country,
            "",
        )
        # The seat of a small island may well be a village.
        capital = place.capital and by_id[country]["kind"] == "country"
        town = capital or place.population >= SURELY_A_TOWN
        yield new_row(
            id=place.id,
            name=f"{name}, город" if town else name,
            kind="town" if town else "village",
            relator=relator,
            within=within,
            rank=3 if capital and name == by_id[country].bare_name else _rank(place, capital),
            population=place.population,
            coordinates=coordinates(place.point),
            source="GeoNames",
        )


def _rank(place: Settlement, capital: bool) -> int:
    if capital:
        return 4 if place.population >= 100_000 else 3
    if place.population >= 1_000_000:
        return 4
    if place.population >= (30_000 if place.country in FORMER_USSR else 200_000):
        return 3
    return 2 if place.population >= 30_000 else 1
