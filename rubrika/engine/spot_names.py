"""How a heading writes the place that a text names, given the period and the text's own words."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from rubrika.engine.dates import Period
from rubrika.engine.eras import Dated, Eras, When
from rubrika.engine.naming import Namer
from rubrika.engine.spots import Spot
from rubrika.gazetteer.index import Gazetteer, Reading
from rubrika.models import Evidence, Kind, Name, Place

_MOST_NAMESAKES = 8


class Named(NamedTuple):
    """A place as a heading writes it for one period."""

    text: str
    place: Place
    name: Name
    period: Period | None
    rules: list[str]
    evidence: list[Evidence]
    region: str  # of a park or reserve
    relator: str
    era_rule: str  # the one among `rules` that chose the name for the period


class SpotNames:
    def __init__(self, gazetteer: Gazetteer, eras: Eras, namer: Namer) -> None:
        self._gazetteer = gazetteer
        self._eras = eras
        self._namer = namer

    def of(self, spot: Spot, when: When, reading: Reading | None = None) -> list[Named]:
        """A spot's place, or another reading of it, under each name that it bore in the period."""
        undecided = spot.undecided and reading is None
        place, written = reading or spot.readings[0]
        informal = spot.is_adjective or (not written.term and written != place.name)
        if informal and (former := self._eras.forerunner(place, when.period)):
            names = [Dated(former, former.name, when.period, "region-by-period")]
        else:
            names = self._eras.names(place, written, when)
        return [self._write(spot, dated, undecided) for dated in names]

    def of_namesakes(self, spot: Spot, when: When) -> Iterator[Named]:
        """The other plausible readings, as hints."""
        first = 0 if spot.undecided else 1
        for reading in () if spot.is_adjective else spot.readings[first:_MOST_NAMESAKES]:
            for named in self.of(spot, when, reading):
                kept = [rule for rule in named.rules if not rule.startswith("namesake")]
                yield named._replace(rules=[*kept, "namesake"])

    def _write(self, spot: Spot, dated: Dated, undecided: bool) -> Named:
        place, locators = dated.place, spot.locators
        name, term_rule = _with_term(place, dated.name, spot.term.text if spot.term else "")
        form = self._namer.write(place, name, locators, undecided=undecided)
        own = self._gazetteer.ancestor(place, Kind.REGION) if place.kind is Kind.RESERVE else None
        region = own or next(iter(locators), None)
        return Named(
            f"{form.text}. {spot.part}" if spot.part else form.text,
            place,
            name,
            dated.period,
            [*form.rules, dated.rule, *spot.rules, term_rule],
            [spot.evidence],
            self._namer.as_relator(region) if region else "",
            form.relator,
            dated.rule,
        )


def _with_term(place: Place, name: Name, worded: str) -> tuple[Name, str]:
    """A settlement's name with its generic term, and the rule to cite if that is in doubt."""
    if place.kind not in (Kind.TOWN, Kind.VILLAGE) or name.joined:
        return name, ""
    term, rule = name.term or place.term or worded, ""
    if place.kind is Kind.VILLAGE and not place.authority:
        # A village's type changes, and the lists disagree, so the record's word is taken.
        rule = "other-term" if worded and worded != term else "" if term else "no-term"
        term = worded or term
    return name if term == name.term else replace(name, term=term), rule
