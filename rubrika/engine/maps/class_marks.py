"""A map's BBK index (686)."""

from functools import cached_property

from rubrika.gazetteer.index import Gazetteer
from rubrika.models import Kind, Place
from rubrika.rules.schema import RuleFile

_STEM = 3


class Territories:
    def __init__(self, rules: RuleFile, gazetteer: Gazetteer) -> None:
        self._rules = rules
        self._gazetteer = gazetteer

    @cached_property
    def _listed(self) -> dict[str, str]:
        found = (
            (self._gazetteer.find(name), code) for name, code in self._rules.territory_codes.items()
        )
        return {place.id: code for place, code in found if place}

    @cached_property
    def _by_pattern(self) -> dict[str, str]:
        """The codes of Russia's regions, except where two would share one."""
        codes: dict[str, list[str]] = {}
        for layer in self._gazetteer.layers:
            for place in filter(
                None, map(self._gazetteer.get, (i for i in layer.ids() if i.startswith("iso:RU-")))
            ):
                if pattern := self._rules.territory_patterns.get(place.term.lower()):
                    if place.kind is Kind.REGION:
                        codes.setdefault(
                            pattern.replace("{stem}", place.name.text[:_STEM]), []
                        ).append(place.id)
        return {ids[0]: code for code, ids in codes.items() if len(set(ids)) == 1}

    def code(self, place: Place) -> str:
        """The territorial division without its brackets; empty if it is not known."""
        if code := self._listed.get(place.id) or self._by_pattern.get(place.id):
            return code
        pattern = (
            self._rules.territory_patterns.get(place.term) if place.kind is Kind.TOWN else None
        )
        wider = self._gazetteer.ancestor(place, Kind.REGION)
        if not (wider and wider.id.startswith("iso:RU-")):
            wider = self._gazetteer.ancestor(place, Kind.COUNTRY)
        outer = self.code(wider) if wider and pattern else ""
        return (
            pattern.replace("{within}", outer).replace("{name}", place.name.text)
            if pattern and outer
            else ""
        )
