"""A place, with its name, generic term and parents kept apart."""

from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple


class Kind(StrEnum):
    """A coarse class that the rules decide by; `Place.term` says the rest."""

    CONTINENT = "continent"
    AREA = "area"  # a physical, historical or economic region
    GROUP = "group"  # of countries
    COUNTRY = "country"
    REGION = "region"  # a first-level unit
    DISTRICT = "district"  # any lower unit
    TOWN = "town"
    VILLAGE = "village"
    QUARTER = "quarter"  # a part of a town
    STREET = "street"  # also a square, bridge or garden
    RIVER = "river"
    WATER = "water"
    LAND = "land"  # mountains, islands, plains and other landforms
    RESERVE = "reserve"  # a national park or nature reserve
    SITE = "site"  # an estate, fortress, deposit and the like
    ROUTE = "route"  # a railway or road
    SKY = "sky"  # a heavenly body


class Years(NamedTuple):
    """A span of years, negative before the common era. None leaves an end open."""

    start: int | None = None
    end: int | None = None

    def holds(self, year: int) -> bool:
        return (self.start is None or self.start <= year) and (self.end is None or year <= self.end)


_UNDATED = Years()


@dataclass(frozen=True, slots=True)
class Name:
    """One name of a place. `joined` tells «Баренцево море» from «Байкал, озеро»."""

    text: str
    term: str = ""
    joined: bool = False
    former: bool = False
    years: Years = _UNDATED
    language: str = ""  # empty for Russian

    @property
    def phrase(self) -> str:
        """The words that running text cannot leave out."""
        return f"{self.text} {self.term}" if self.joined else self.text


@dataclass(frozen=True, slots=True)
class Authority:
    """The record of a library's authority file that establishes a heading."""

    heading: str
    id: str = ""
    system: str = ""
    uri: str = ""


@dataclass(frozen=True, slots=True)
class Place:
    id: str  # empty for a place that only the text vouches for
    name: Name
    kind: Kind
    parents: tuple[str, ...] = ()  # the ids of the places directly above
    relator: str = ""  # given where the naming rules cannot derive it from the parents
    rank: int = 1  # prominence, from 1 (obscure) to 5 (known to every reader)
    population: int = 0
    years: Years = _UNDATED
    variants: tuple[Name, ...] = ()
    adjectives: tuple[str, ...] = ()  # «немецкий», and first parts of compounds: «германо-»
    centre: bool = False  # the seat of a Russian region, or a federal city
    flows_into: str = ""  # the river that this one is a tributary of
    coordinates: tuple[float, float] | None = None  # latitude, longitude
    source: str = ""
    authority: Authority | None = None
    notes: tuple[str, ...] = ()
    references: tuple[str, ...] = ()  # works that an authority record cites for the name
    registration: tuple[str, ...] = ()  # numbers in state registers

    @property
    def term(self) -> str:
        return self.name.term
