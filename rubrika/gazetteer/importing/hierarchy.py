"""The places as an import sees them while it changes them."""

from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from rubrika.gazetteer.builtin import builtin_places
from rubrika.gazetteer.spelling import name_key
from rubrika.gazetteer.store import LibraryPlaces
from rubrika.models import Kind, Name, Place


class Setting(NamedTuple):
    """The ids of all that lies above a place, and of the present-day units among them."""

    above: frozenset[str]
    countries: frozenset[str]
    regions: frozenset[str]
    districts: frozenset[str]


def keys_of(name: Name) -> set[str]:
    """A list may write «Белое, озеро» where the gazetteer has «Белое озеро», or the reverse."""
    key = name_key(name.text)
    if not name.term:
        return {key}
    term = name.term.lower().replace("-", " ")
    return {key, f"{key} {term}", f"{term} {key}"}


class Hierarchy:
    def __init__(self, library: LibraryPlaces) -> None:
        self.library = library
        self.builtin = lru_cache(50_000)(builtin_places().get)
        self._upper: dict[str, Place | None] = {}  # only parents, which are few
        self._settings: dict[tuple[str, ...], Setting] = {}

    def get(self, place_id: str) -> Place | None:
        if place_id in self._upper:
            return self._upper[place_id]
        return self.library.get(place_id) or self.builtin(place_id)

    def parent(self, place_id: str) -> Place | None:
        if not self._upper.get(place_id):
            self._upper[place_id] = self.library.get(place_id) or self.builtin(place_id)
        return self._upper[place_id]

    def changed(self, place_id: str) -> None:
        if place_id in self._upper:
            before = self._upper.pop(place_id)
            after = self.parent(place_id)
            if not (before and after and before.parents == after.parents):
                self._settings.clear()

    def named(self, keys: Iterable[str]) -> list[Place]:
        layers = (self.library, builtin_places())
        ids = {place_id for key in keys for layer in layers for place_id in layer.ids_named(key)}
        return list(filter(None, map(self.get, sorted(ids))))

    def setting(self, parents: tuple[str, ...]) -> Setting:
        if parents not in self._settings:
            found: dict[str, Place] = {}
            waiting = list(parents)
            for place_id in waiting:
                if place_id not in found and (place := self.parent(place_id)):
                    found[place_id] = place
                    waiting.extend(place.parents)
            present = [place for place in found.values() if place.years.end is None]
            self._settings[parents] = Setting(
                frozenset(found),
                frozenset(place.id for place in present if place.kind is Kind.COUNTRY),
                frozenset(place.id for place in present if _is_first_level(place)),
                frozenset(place.id for place in present if place.kind is Kind.DISTRICT),
            )
        return self._settings[parents]


def _is_first_level(place: Place) -> bool:
    """Besides regions: a federal city, and a territory that the data puts in no country."""
    stateless = place.kind is Kind.AREA and not place.parents and place.rank == 5
    return place.kind is Kind.REGION or stateless or (place.centre and place.id.startswith("iso:"))
