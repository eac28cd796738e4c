"""The period and the form of a resource: $z and $j."""

from datetime import date
from typing import NamedTuple

from rubrika.engine.chunks import Chunk
from rubrika.engine.dates import Period
from rubrika.engine.scene import Clause, Form
from rubrika.engine.sheet import Phrase, Sheet
from rubrika.engine.text import Text
from rubrika.gazetteer.cells import parse_years
from rubrika.models import Evidence, Source
from rubrika.rules.schema import Event, RuleFile

_RECENT_YEARS = 5  # a date this close to publication is the resource's present, not history


class Time(NamedTuple):
    period: Period | None = None
    past: bool = False
    rules: tuple[str, ...] = ()
    evidence: tuple[Evidence, ...] = ()


def event_period(event: Event) -> Period:
    return Period.of(parse_years(event.years))


def find_time(rules: RuleFile, clauses: list[Clause], year: int | None, used: set[Chunk]) -> Time:
    """The first period that the clauses give: in figures, or else by an event or an age.

    The words for events and ages are added to `used`."""
    clauses = [clause for clause in clauses if not clause.is_aside or clause.spots]
    worded = [
        (clause, c) for clause in clauses for c in clause.chunks if c.concept("event", "period")
    ]
    used.update(chunk for _, chunk in worded)
    for clause in (clause for clause in clauses if clause.periods):
        present = (year or date.today().year) - _RECENT_YEARS
        if periods := [p for p in clause.periods if _is_period(clause.text, p, present)]:
            period = periods[0]
            doubtful = period.bare or period.to_the_day or len(periods) > 1
            cited = ("period", "doubtful-period") if doubtful else ("period",)
            past = (period.years.start or period.years.end or 0) < present
            return Time(period, past, cited, (clause.text.evidence(period.start, period.stop),))
    for clause, chunk in worded:
        concept, evidence = chunk.concept("event", "period"), (clause.evidence(chunk),)
        if concept and concept.event:
            return Time(event_period(concept.event), True, ("event-period",), evidence)
        if concept:
            period = Period(parse_years(rules.periods[concept.heading]), "")
            return Time(period, True, ("named-period",), evidence)
    return Time()


def _is_period(text: Text, period: Period, present: int) -> bool:
    """Not the date of publication, of a survey or of a law."""
    if period.bare and (period.years.end or 0) > present:
        return False
    if text.has(period.start - 1, "<as-of>") and period.years.start == period.years.end:
        return False
    return not (period.to_the_day and text.source is not Source.TITLE)


def find_form(rules: RuleFile, sheets: list[Sheet]) -> Form:
    """The most telling form: one in other title information, or one that opens the title."""
    found = [
        ranked
        for sheet in sheets
        for phrase in sheet.phrases.values()
        if (ranked := _form_in(sheet.text, phrase, rules.labels["vague-form"]))
    ]
    form = min(found, key=lambda item: item[0])[1] if found else Form()
    for heading, audience in rules.audiences.items():
        if (form.heading or "none") in audience.forms:
            for text in (
                s.text for s in sheets[1:] if not s.text.classes.isdisjoint(audience.words)
            ):
                for at, word in enumerate(text.words):
                    if not word.classes.isdisjoint(audience.words):
                        return Form(heading, (*form.evidence, text.evidence(at, at + 1)))
    return form


def _form_in(text: Text, phrase: Phrase, vague: str) -> tuple[tuple[bool, ...], Form] | None:
    heading = next((found.value.heading for found in phrase if found.value.category == "form"), "")
    if not heading:
        return None
    start, stop = phrase[0].start, phrase[0].stop
    clause = text.clause_of(start)
    opens = all(text.has(n, "<adj>") or not text.words[n].alpha for n in range(clause.start, start))
    owners = range(stop, min(clause.stop, stop + 2))
    if text.has(start, "<life-story>") and any(text.has(n, "<land>") for n in owners):
        return None  # «биография главной улицы»
    if text.key(start - 1) == "," and text.key(start - 3) == ",":
        return None  # «цифры, факты, комментарии»
    in_title = text.source is Source.TITLE and clause.start == 0
    also_topic = any(found.value.category in ("topic", "class", "aspect") for found in phrase)
    stands_out = opens or stop > start + 1 or text.key(start - 1) == "в"  # «в воспоминаниях»
    if in_title and (also_topic or not stands_out):
        return None
    return (heading == vague, in_title, not opens), Form(heading, (text.evidence(start, stop),))
