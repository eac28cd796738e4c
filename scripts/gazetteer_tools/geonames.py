"""The settlements of GeoNames, and which of them lie inside a larger one."""

import gettext
import json
import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from io import BytesIO
from pathlib import Path

from . import fetch

FORMER_USSR = frozenset(
    {"AM", "AZ", "BY", "EE", "GE", "KG", "KZ", "LT", "LV", "MD", "RU", "TJ", "TM", "UA", "UZ"}
)
# ISO renumbered China's regions with letters after iso3166-2-db was made.
CHINESE_CODES = dict(
    pair.split("=")
    for pair in """
    11=BJ 12=TJ 13=HE 14=SX 15=NM 21=LN 22=JL 23=HL 31=SH 32=JS 33=ZJ 34=AH 35=FJ 36=JX 37=SD
    41=HA 42=HB 43=HN 44=GD 45=GX 46=HI 50=CQ 51=SC 52=GZ 53=YN 54=XZ 61=SN 62=GS 63=QH 64=NX 65=XJ
    """.split()  # noqa: SIM905
)
KM_PER_DEGREE = 111.2

Point = tuple[float, float]


@dataclass(frozen=True)
class Settlement:
    id: str
    latin: str
    tagged: str  # the name that GeoNames marks as Russian, if any
    alternates: tuple[str, ...]  # in all languages, unmarked
    country: str
    region: str  # an ISO 3166-2 code, if known
    population: int
    point: Point
    capital: bool


def distance(a: Point, b: Point) -> float:
    """Kilometres between two points that are near each other."""
    east = (a[1] - b[1]) * math.cos(math.radians(a[0]))
    return KM_PER_DEGREE * math.hypot(a[0] - b[0], east)


def coordinates(point: Point) -> str:
    return f"{point[0]:.3f} {point[1]:.3f}"


def load(folder: Path) -> list[Settlement]:
    """All settlements, the most populous first."""
    cities = json.loads(fetch.GEONAMES.read(folder, "/cities500.json")).values()
    countries = json.loads(fetch.GEONAMES.read(folder, "/countries.json"))
    capitals = {code: country["capital"].strip() for code, country in countries.items()}
    catalogue = fetch.GEONAMES_RUSSIAN.read(folder, "/ru/LC_MESSAGES/geonames.mo")
    russian = gettext.GNUTranslations(BytesIO(catalogue))
    regions = _region_codes(folder)
    settlements = []
    for city in sorted(cities, key=lambda city: (-city["population"], city["geonameid"])):
        number, country = str(city["geonameid"]), city["countrycode"]
        tagged = russian.gettext(number)
        capital = capitals.get(country) == city["name"]
        if capital:
            del capitals[country]  # its smaller namesakes are not capitals
        settlements.append(
            Settlement(
                id=f"gn:{number}",
                latin=city["name"],
                tagged="" if tagged == number else tagged,
                alternates=tuple(city["alternatenames"]),
                country=country,
                region=regions.get((country, city["admin1code"]), ""),
                population=city["population"],
                point=(city["latitude"], city["longitude"]),
                capital=capital,
            )
        )
    return settlements


def _region_codes(folder: Path) -> dict[tuple[str, str], str]:
    codes = {}
    for country, entry in json.loads(fetch.ISO_CODES.read(folder, "/i18n/ru.json")).items():
        for region in entry["regions"]:
            code = region["iso"]
            if country == "CN":
                code = CHINESE_CODES.get(code)
            if code and region["admin"]:
                codes[country, region["admin"]] = f"{country}-{code}"
    return codes


class Cities:
    """GeoNames lists parts of cities as settlements; only their position gives them away."""

    def __init__(self, settlements: Iterable[Settlement]) -> None:
        self._by_degree: dict[tuple[int, int], list[Settlement]] = defaultdict(list)
        for city in settlements:
            if city.population >= 100_000:
                self._by_degree[round(city.point[0]), round(city.point[1])].append(city)

    def engulf(self, place: Settlement) -> bool:
        """Whether the place is in the built-up area of a city: 8 km round for a million people."""
        return not place.capital and any(
            city.country == place.country
            and city.population >= 3 * place.population
            and distance(city.point, place.point) < min(0.008 * math.sqrt(city.population), 18)
            for city in self._near(place.point)
        )

    def _near(self, point: Point) -> Iterator[Settlement]:
        for north in (-1, 0, 1):
            for east in (-1, 0, 1):
                yield from self._by_degree.get(
                    (round(point[0]) + north, round(point[1]) + east), ()
                )


class Seen:
    """Tells a second entry for one place from a namesake further off."""

    def __init__(self) -> None:
        self._points: dict[str, list[Point]] = defaultdict(list)

    def add(self, name: str, point: Point) -> None:
        self._points[name.lower()].append(point)

    def has(self, name: str, point: Point, km: float = 15) -> bool:
        return any(distance(point, other) < km for other in self._points.get(name.lower(), ()))
