"""The name that a place bore in a period."""

from datetime import date
from typing import NamedTuple

from rubrika.engine.dates import Period
from rubrika.gazetteer.cells import parse_years
from rubrika.gazetteer.index import Gazetteer
from rubrika.models import Kind, Name, Place, Years
from rubrika.rules.schema import Succession

_EVER = 10_000


class Dated(NamedTuple):
    place: Place
    name: Name
    period: Period | None
    rule: str = ""


class _Era(NamedTuple):
    place: Place
    name: Name
    years: Years


class Eras:
    def __init__(self, successions: dict[str, Succession], gazetteer: Gazetteer) -> None:
        self._lines: dict[str, tuple[Succession, list[_Era]]] = {}
        for succession in successions.values():
            eras = [
                _Era(place, Name(era.name), parse_years(era.years))
                for era in succession.eras
                if (place := gazetteer.find(era.place))
            ]
            self._lines |= {era.place.id: (succession, eras) for era in eras}

    def names(
        self, place: Place, written: Name, period: Period | None, *, history: bool, year: int | None
    ) -> list[Dated]:
        if place.id in self._lines:
            return self._of_country(place, written, period, history=history, year=year)
        former = [name for name in place.variants if name.former and name.years != Years()]
        current = [Dated(place, place.name, period, "last-name" if written.former else "")]
        if period and period.years.start is not None and period.years.end is not None:
            held = _held_through(former, period.years)
            if held and (place.kind is not Kind.COUNTRY or held.text == written.text):
                return [
                    Dated(
                        place,
                        held,
                        period,
                        "name-by-period" if held.text == written.text else "renamed",
                    )
                ]
            ended = written.years.end
            if written.former and (ended is None or period.years.end <= ended + 1):
                return [Dated(place, written, period, "name-as-written")]
        elif written.former and not history and not period:
            return [Dated(place, written, period, "name-as-written")]
        elif not history and not period and year and place.kind is not Kind.COUNTRY:
            if held := _held_through(former, Years(year, year)):
                return [Dated(place, held, period, "renamed")]
        return current

    def _of_country(
        self, place: Place, written: Name, period: Period | None, *, history: bool, year: int | None
    ) -> list[Dated]:
        succession, eras = self._lines[place.id]
        meant = succession.signals.get(written.text, written.text)
        general = written.text == succession.whole
        own = next((era for era in eras if era.name.text == meant), eras[0])
        if period is None:
            if not general:
                return [Dated(own.place, own.name, None)]
            if history:
                return [Dated(own.place, own.name, None, "whole-history")]
            now = year or date.today().year
            era = next(era for era in reversed(eras) if era.years.holds(now))
            return [
                Dated(
                    era.place,
                    era.name,
                    None,
                    "contemporary" if era.place.id == place.id else "renamed",
                )
            ]
        first, last = period.years
        touched = [era for era in eras if _overlap(era.years, period.years) > 0]
        touched = touched or [
            next(era for era in reversed(eras) if era.years.holds(first or last or 0))
        ]
        if len(touched) == 1:
            era = touched[0]
            return [
                Dated(
                    era.place,
                    era.name,
                    period,
                    "name-by-period" if era.place.id == place.id else "renamed",
                )
            ]
        if not period.in_years or first is None:
            return [Dated(own.place, own.name, period, "several-eras")]
        return [
            Dated(era.place, era.name, Period.of(_common(era.years, period.years)), "split-period")
            for era in touched
        ]


def _common(one: Years, other: Years) -> Years:
    starts = [year for year in (one.start, other.start) if year is not None]
    ends = [year for year in (one.end, other.end) if year is not None]
    return Years(max(starts, default=None), min(ends, default=None))


def _overlap(one: Years, other: Years) -> int:
    first, last = _common(one, other)
    return (_EVER if last is None else last) - (-_EVER if first is None else first)


def _held_through(names: list[Name], years: Years) -> Name | None:
    """The former name that covers nearly all of a span."""
    length = _overlap(years, years)
    return next((name for name in names if _overlap(name.years, years) >= 0.8 * length), None)
