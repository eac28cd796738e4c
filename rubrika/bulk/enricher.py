"""What becomes of each record: the sheet's decisions, then the suggestions, then the audit."""

from collections.abc import Iterator, Sequence
from datetime import date
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from rubrika.bulk.audit import Auditor
from rubrika.bulk.changes import Change, Changes
from rubrika.bulk.comparing import covers, same_heading
from rubrika.bulk.correcting import Corrector, read_field, rewritten
from rubrika.bulk.decisions import ANOTHER_RECORD, Decision
from rubrika.bulk.keys import Key, checksum, fingerprint
from rubrika.bulk.places import parse_place
from rubrika.bulk.results import Outcome, Problem, Question, UnknownPlace
from rubrika.bulk.wording import words
from rubrika.formats import (
    Field,
    Record,
    UnwritableError,
    describe,
    format_field,
    from_field,
    supports,
    to_field,
)
from rubrika.formats.mappings import FIELD_MAPS
from rubrika.formats.table_writing import printable
from rubrika.gazetteer.importers.records import is_authority
from rubrika.models import Analysis, Description, Heading, Level, RubrikaError, Suggestion

if TYPE_CHECKING:
    from rubrika.engine.core import Engine

_LONGEST_TITLE = 500

Task = tuple[Record, Sequence[Decision]]


class Policy(NamedTuple):
    levels: frozenset[Level]  # of the suggestions that are added with no review
    day: date


class Enricher:
    def __init__(self, engine: "Engine", policy: Policy) -> None:
        self._engine, self._policy = engine, policy
        self._gazetteer = engine.gazetteer
        self._auditor = Auditor(engine)

    @cached_property
    def _corrector(self) -> Corrector:
        return Corrector(self._engine)

    def process(self, tasks: Sequence[Task]) -> list[Outcome]:
        described = [describe(record) if _takes_headings(record) else None for record, _ in tasks]
        analyses = self._engine.analyse_all(filter(None, described))
        return [
            self._enrich(record, decisions, description, next(analyses))
            if description
            else Outcome(record.number, skipped=True, problems=[*map(_foreign, decisions)])
            for (record, decisions), description in zip(tasks, described, strict=True)
        ]

    def _enrich(
        self, record: Record, decisions: Sequence[Decision], about: Description, analysis: Analysis
    ) -> Outcome:
        outcome = Outcome(record.number, about.id[:_LONGEST_TITLE], about.title[:_LONGEST_TITLE])
        changes = Changes(record, outcome, self._engine.settings.agency, self._policy.day)
        decided = set()
        for decision in decisions:
            if decision.key.record != fingerprint(record):
                outcome.problems.append(_foreign(decision))
                continue
            try:
                if decision.accepted:
                    self._apply(decision, changes, analysis)
                decided.add(decision.key.replaces or decision.key.heading)
            except RubrikaError as error:
                outcome.problems.append(decision.refused(str(error)))
        for suggestion in analysis.suggestions:
            if not decided or checksum(printable(suggestion.heading.display)) not in decided:
                self._offer(suggestion, changes)
        for field, heading in changes.untouched:
            if not decided or _checksum_of(field) not in decided:
                outcome.questions += self._audit(record, field, heading, about, analysis)
        changes.finish()
        outcome.unknown = list(dict.fromkeys(_unknown_places(analysis)))
        return outcome

    def _apply(self, decision: Decision, changes: Changes, analysis: Analysis) -> None:
        record, key = changes.record, decision.key
        line = decision.line
        if decision.correction:
            field = self._corrector.field(decision.correction, line, record.dialect)
            line = format_field(field, record.dialect)
        field, heading = read_field(line, record.dialect)
        fields = (own for own, _ in changes.untouched)
        old = next((own for own in fields if _checksum_of(own) == key.replaces), None)
        others = changes.headings
        if old:
            others.remove(next(own for f, own in changes.untouched if f is old))
        present = any(same_heading(own, heading, self._gazetteer) for own in others)
        if old and (present or field != old):
            changes.make(Change(heading, None if present else field, old))
        elif key.replaces and not (old or present):
            raise RubrikaError("the heading that it corrects is no longer in the record")
        elif not (old or present):
            own = (s for s in analysis.suggestions if s.heading.display == heading.display)
            changes.make(Change(heading, field, None, next((s.confidence for s in own), None)))

    def _offer(self, suggestion: Suggestion, changes: Changes) -> None:
        record, heading = changes.record, changes.fitted(suggestion.heading)
        if heading.kind not in FIELD_MAPS[record.dialect]:
            return
        trusted = suggestion.level in self._policy.levels
        try:
            field = to_field(heading, record.dialect)
        except UnwritableError as error:
            if trusted:
                changes.leave_out(heading, error)
            return
        # As the next run will read it, so that it is not added again.
        stored = from_field(field, record.dialect) or heading
        if any(covers(own, stored, self._gazetteer) for own in changes.headings):
            changes.outcome.present += 1
        elif trusted:
            changes.make(Change(stored, field, None, suggestion.confidence))
        else:
            about, reason = (suggestion.level.value,), self._doubts(suggestion)
            changes.outcome.questions.append(_question(record, about, heading, field, reason))

    def _doubts(self, suggestion: Suggestion) -> str:
        """The rules that keep it from being sure, and the words that it rests on."""
        rules = [self._engine.book.by_id[reason.id] for reason in suggestion.rules]
        doubts = [rule for rule in rules if rule.level is not Level.SURE] or rules[:1]
        sentences = [rule.explanation.in_language("ru") for rule in doubts]
        if cited := ", ".join(f"«{e.text}» ({e.field})" for e in suggestion.evidence):
            sentences.append(words("reasons")["evidence"].format(words=cited))
        return " ".join(sentences)

    def _audit(
        self, record: Record, field: Field, heading: Heading, about: Description, analysis: Analysis
    ) -> Iterator[Question]:
        finding = self._auditor.check(heading, about, analysis, record.dialect)
        if finding and supports(finding.heading, record.dialect):
            faults, reasons = zip(*finding.faults, strict=True)
            new = rewritten(field, finding.heading, record.dialect)
            asked = _question(record, faults, finding.heading, new, " ".join(reasons), field)
            yield asked._replace(was=heading.display)


def _question(
    record: Record,
    about: tuple[str, ...],
    heading: Heading,
    field: Field,
    reason: str,
    old: Field | None = None,
) -> Question:
    line, display = printable(format_field(field, record.dialect)), printable(heading.display)
    replaces = _checksum_of(old) if old else ""
    key = Key(record.number, fingerprint(record), checksum(line), checksum(display), replaces)
    return Question(str(key), about, display, line, reason)


def _checksum_of(field: Field) -> str:
    return checksum(format_field(field))


def _foreign(decision: Decision) -> Problem:
    return decision.refused(ANOTHER_RECORD.format(decision.key.number))


def _takes_headings(record: Record) -> bool:
    """Not an authority record, a holdings record or one that is marked as deleted."""
    source = record.source
    return not (
        source.leader[5:6] == "d" or source.leader[6:7] in tuple("uvxyz") or is_authority(source)
    )


def _unknown_places(analysis: Analysis) -> Iterator[UnknownPlace]:
    for mention in analysis.mentions:
        name = mention.place.name
        if mention.place.id or (mention.set_aside and mention.set_aside.id != "locator"):
            continue
        # Only the heading says where the record puts the place.
        texts = (p.text for s in analysis.suggestions for p in s.heading.parts)
        own = (parse_place(text).within for text in texts if text.startswith(name.text))
        yield UnknownPlace(name.phrase, name.term, next(own, ()))
