"""The period and the form of a resource: $z and $j."""

from datetime import date
from typing import NamedTuple

from rubrika.engine.dates import Period
from rubrika.engine.sheet import Sheet
from rubrika.engine.subjects import Clause, Gist
from rubrika.gazetteer.cells import parse_years
from rubrika.models import Evidence, Source
from rubrika.rules.schema import RuleFile

_RECENT_YEARS = 5  # a date this close to publication is the resource's present, not history


class Time(NamedTuple):
    period: Period | None = None
    past: bool = False
    rules: tuple[str, ...] = ()
    evidence: tuple[Evidence, ...] = ()


class Form(NamedTuple):
    heading: str = ""
    evidence: tuple[Evidence, ...] = ()


def find_time(rules: RuleFile, gist: Gist, clauses: list[Clause], year: int | None) -> Time:
    """The first period that the clauses give: in figures, or else by an event or an age."""
    present = (year or date.today().year) - _RECENT_YEARS
    for clause in clauses:
        periods = [p for p in clause.periods if not (p.bare and (p.years.end or 0) > present)]
        if periods:
            period = periods[0]
            doubtful = period.bare or period.to_the_day or len(periods) > 1
            cited = ("period", "doubtful-period") if doubtful else ("period",)
            evidence = clause.sheet.text.evidence(period.start, period.stop)
            first, last = period.years
            gist.used.update(
                c for each in clauses for c in each.chunks if c.concept("event", "period")
            )
            return Time(
                period, min(first or last or 0, last or present) < present, cited, (evidence,)
            )
    for clause in clauses:
        for chunk in clause.chunks:
            concept = chunk.concept("event", "period")
            if concept and chunk not in gist.used:
                gist.used.add(chunk)
                evidence = clause.sheet.text.evidence(chunk.head, chunk.stop)
                if concept.event:
                    period = Period.of(parse_years(concept.event.years))
                    return Time(period, True, ("event-period",), (evidence,))
                period = Period(parse_years(rules.periods[concept.heading]), "")
                return Time(period, True, ("named-period",), (evidence,))
    return Time()


def find_form(rules: RuleFile, sheets: list[Sheet]) -> Form:
    """The most telling form: one in other title information, or one that opens the title."""
    found = []
    for sheet in sheets:
        text = sheet.text
        for start, phrase in sheet.phrases.items():
            heading = next((f.value.heading for f in phrase if f.value.category == "form"), "")
            clause = text.clause_of(start)
            opens = all(
                text.has(n, "<adj>") or not text.words[n].alpha for n in range(clause.start, start)
            )
            in_title = text.source is Source.TITLE and clause.start == 0
            also_topic = any(f.value.category in ("topic", "class", "aspect") for f in phrase)
            if (
                heading
                and not (in_title and also_topic)
                and (opens or not in_title or phrase[0].stop > start + 1)
            ):
                rank = heading == rules.labels.get("vague-form"), in_title, not opens
                found.append((rank, Form(heading, (text.evidence(start, phrase[0].stop),))))
    form = min(found, key=lambda item: item[0])[1] if found else Form()
    for heading, audience in rules.audiences.items():
        if (form.heading or "none") in audience.forms:
            for text in (sheet.text for sheet in sheets if sheet.text.number > 0):
                for at, word in enumerate(text.words):
                    if not word.classes.isdisjoint(audience.words):
                        return Form(heading, (*form.evidence, text.evidence(at, at + 1)))
    return form
