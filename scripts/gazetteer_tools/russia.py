"""Russia's towns and their districts, from hflabs, and its other settlements, from GeoNames."""

import csv
from collections.abc import Iterator
from pathlib import Path

from . import disputed, fetch
from .geonames import Cities, Point, Seen, Settlement, coordinates, distance
from .names import likeness, tidy
from .table import Row, new_row

FEDERAL_CITIES = {"Москва": "iso:RU-MOW", "Санкт-Петербург": "iso:RU-SPE"}
REGIONAL_SEAT = "2"  # hflabs' capital_marker
# Parts of towns that lie too far from the centre for their position to show it.
OUTLYING_QUARTERS = {
    "RU-ARK": {"Исакогорка", "Ягры"},
    "RU-KDA": {"Адлер", "Дагомыс", "Кудепста", "Лазаревское", "Лоо", "Пашковский", "Хоста"},
    "RU-KYA": {"Кайеркан", "Талнах"},
    "RU-MOS": {"Климовск", "Сходня"},
    "RU-TUL": {"Косая Гора", "Северо-Задонск"},
    "RU-VOR": {"Придонской"},
}


def towns_and_districts(folder: Path, regions: list[Row]) -> list[Row]:
    text = fetch.HFLABS.read(folder, "/assets/cities.csv").decode()
    rows = {}
    for town in csv.DictReader(text.splitlines()):
        name = tidy(town["settlement"] or town["city"] or town["area"] or town["region"])
        code = town["kladr_id"].zfill(13)
        population = int(town["population"])
        centre = town["capital_marker"] == REGIONAL_SEAT
        row = new_row(
            id=f"kladr:{code}",
            name=f"{name}, город",
            kind="town",
            rank=5 if centre or population >= 500_000 else 4 if population >= 100_000 else 3,
            centre="yes" if centre else "",
            population=population,
            coordinates=coordinates((float(town["geo_lat"]), float(town["geo_lon"]))),
            source="hflabs",
        )
        if name in FEDERAL_CITIES:
            row.cells.update(id=FEDERAL_CITIES[name], within="iso:RU", centre="yes")
        elif name == "Севастополь":
            row.cells.update(id="gn:694423", within=disputed.CRIMEA.within, relator="-")
        elif town["region"] == "Крым":
            row.cells.update(disputed.CRIMEA._asdict())
        else:
            row.cells["within"] = _region_id(town, regions)
            if district := _district(town, row["within"]):
                row.cells["within"] = rows.setdefault(district["id"], district)["id"]
        rows[row["id"]] = row
    return list(rows.values())


def _region_id(town: dict[str, str], regions: list[Row]) -> str:
    first_word = town["region"].split()[0]
    (region,) = (row for row in regions if row.bare_name.split()[0] == first_word)
    return region["id"]


def _district(town: dict[str, str], region: str) -> Row | None:
    code = town["kladr_id"].zfill(13)[:5]
    if town["area_type"] not in {"р-н", "у"} or code.endswith("000"):
        return None
    name = tidy(town["area"])
    return new_row(
        id=f"kladr:{code:0<13}",
        name=f"{name} район",
        kind="district",
        within=region,
        rank=2,
        variants=f"{name} улус" if region == "iso:RU-SA" else "",
        source="hflabs",
    )


class Towns:
    """Recognises the towns of hflabs in GeoNames, also under another spelling or a former name."""

    def __init__(self, rows: list[Row]) -> None:
        self._towns = [(row.bare_name, _point(row)) for row in rows if row["kind"] == "town"]

    def include(self, place: Settlement, name: str) -> bool:
        names = {name, *map(tidy, place.alternates)}
        for town, point in self._towns:
            if abs(point[0] - place.point[0]) < 0.3:
                km = distance(point, place.point)
                if km < 30 and town == name:
                    return True
                if km < 6 and (town in names or likeness(town, place.latin) > 0.75):
                    return True
                if km < 2 and place.population >= 5000:
                    return True
        return False


def _point(row: Row) -> Point:
    latitude, longitude = row["coordinates"].split()
    return float(latitude), float(longitude)


def other_settlements(named: dict[Settlement, str], cities: Cities) -> Iterator[Row]:
    """GeoNames gives no type of settlement, so these have no generic term."""
    seen = Seen()
    for place, name in named.items():
        if place.country != "RU" or not place.region or seen.has(name, place.point, km=5):
            continue
        within = f"iso:{place.region}"
        quarter = within in FEDERAL_CITIES.values() or name in OUTLYING_QUARTERS.get(
            place.region, ()
        )
        # No village has 50,000 people: such a place is a part of a town, or an error.
        if not quarter and (cities.engulf(place) or place.population >= 50_000):
            continue
        seen.add(name, place.point)
        yield new_row(
            id=place.id,
            name=name,
            kind="quarter" if quarter else "village",
            within=within,
            rank=2 if place.population >= 3000 else 1,
            population=place.population,
            coordinates=coordinates(place.point),
            source="GeoNames",
        )
