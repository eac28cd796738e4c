"""Applying the heading rules to what was found."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import permutations
from typing import NamedTuple

from rubrika.engine.chunks import split_chunks
from rubrika.engine.dates import Period
from rubrika.engine.drafts import Draft, Slots, fill
from rubrika.engine.eras import Eras
from rubrika.engine.naming import Namer
from rubrika.engine.setting import Form, Time, find_time
from rubrika.engine.sheet import Sheet
from rubrika.engine.spots import Spot
from rubrika.engine.subjects import Clause, Gist, Subject, SubjectFinder
from rubrika.engine.text import TITLE_SOURCES
from rubrika.gazetteer.cells import parse_years
from rubrika.gazetteer.index import Gazetteer, Reading
from rubrika.models import Evidence, Heading, Kind, Name, Place, Source
from rubrika.rules.book import Decisions, RuleBook
from rubrika.rules.schema import Event

_PARTNERS = (Kind.COUNTRY, Kind.GROUP, Kind.CONTINENT)
_MOST_NAMESAKES = 8


class Named(NamedTuple):
    """A place as a heading writes it for one period."""

    text: str
    place: Place
    name: Name
    period: Period | None
    rules: list[str]
    evidence: list[Evidence]
    region: str = ""  # of a park or reserve
    relator: str = ""


@dataclass(slots=True)
class Scene:
    """A record's clauses and what holds for all its headings."""

    clauses: list[Clause]
    year: int | None
    form: Form
    is_map: bool = False

    @property
    def spots(self) -> list[Spot]:
        return [spot for clause in self.clauses for spot in clause.spots]

    @property
    def spare(self) -> list[Clause]:
        return [
            c
            for c in self.clauses
            if not c.spots and c.sheet.text.source in TITLE_SOURCES | {Source.SET}
        ]


def split_clauses(sheets: list[Sheet]) -> list[Clause]:
    clauses = []
    for sheet in sheets:
        subjects = sheet.subjects
        for words in sheet.text.clauses:
            spots = [spot for spot in subjects if spot.start in words]
            if spots or not sheet.is_muted(words.start):
                periods = [
                    p for p in sheet.periods if p.start in words and not sheet.is_muted(p.start)
                ]
                clauses.append(Clause(sheet, words, split_chunks(sheet, words), periods, spots))
    return clauses


class Composer:
    def __init__(
        self, book: RuleBook, gazetteer: Gazetteer, namer: Namer, finder: SubjectFinder
    ) -> None:
        self._rules = book.data
        self._headings = Decisions(book.data.headings)
        self._eras = Eras(book.data.successions, gazetteer)
        self._gazetteer = gazetteer
        self._namer = namer
        self._finder = finder

    def name(
        self,
        spot: Spot,
        period: Period | None,
        year: int | None,
        *,
        history: bool = False,
        reading: Reading | None = None,
    ) -> list[Named]:
        """A spot's place under each name that it bore in the period."""
        place, written = reading or spot.readings[0]
        locators: list[Place] = []
        outer = spot.locator
        while outer:
            locators.append(outer.place)
            outer = outer.locator
        named = []
        for dated in self._eras.names(place, written, period, history=history, year=year):
            name = dated.name
            if not name.term and place.kind in (Kind.TOWN, Kind.VILLAGE):
                name = replace(name, term=place.term or (spot.term.text if spot.term else ""))
            form = self._namer.write(
                dated.place, name, tuple(locators), undecided=spot.undecided and not reading
            )
            rules = [*form.rules, dated.rule, *spot.rules]
            rules += ["no-term"] * (place.kind is Kind.VILLAGE and not name.term)
            text = f"{form.text}. {spot.part}" if spot.part else form.text
            region = (
                self._gazetteer.ancestor(place, Kind.REGION) if place.kind is Kind.RESERVE else None
            )
            region_text = (
                self._namer.as_relator(region or locators[0]) if region or locators else ""
            )
            named.append(
                Named(
                    text,
                    dated.place,
                    name,
                    dated.period,
                    rules,
                    [spot.evidence],
                    region_text,
                    form.relator,
                )
            )
        return named

    def draft(
        self,
        facts: set[str],
        named: Named | None,
        slots: Slots,
        rules: list[str],
        evidence: list[Evidence],
        other: Named | None = None,
    ) -> Iterator[Draft]:
        if named:
            facts = facts | {named.place.kind.value} | ({"joined"} if named.name.joined else set())
            label = named.period.label if named.period else ""
            slots = Slots(
                slots,
                place=named.text,
                region=named.region,
                name=named.name.text,
                term=named.name.term,
            )
            slots.setdefault("period", label)
        rule = self._headings.first(facts if named else facts | {"no-place"})
        if rule is None:
            return
        places = [n for n in (named, other) if n]
        yield Draft(
            Heading(rule.kind, fill(rule.parts, slots)),
            [rule.id, *(r for n in places for r in n.rules), *rules],
            [*(e for n in places for e in n.evidence), *evidence],
            tuple(n.place for n in places),
        )

    def compose(self, scene: Scene) -> list[Draft]:
        if related := list(self._relations(scene)):
            return related
        spots, spare = scene.spots, scene.spare
        gists = {
            spot: (
                home,
                self._finder.gist(
                    spot,
                    home,
                    spare,
                    own_words=home.sheet.text.source in TITLE_SOURCES | {Source.SET},
                ),
            )
            for home in scene.clauses
            for spot in home.spots
        }
        drafts = []
        for spot, (home, gist) in gists.items():
            time = find_time(self._rules, gist, [home, *spare], scene.year)
            rules = [*gist.rules, *time.rules, *["several-places"] * (len(spots) > 1)]
            if _leaves_words_unread(
                home, spare, {c for _, g in gists.values() for c in g.used}, gist
            ):
                rules.append("unread-words")
            drafts += self._of_spot(scene, spot, gist, time, rules)
        return drafts

    def _of_spot(
        self, scene: Scene, spot: Spot, gist: Gist, time: Time, rules: list[str]
    ) -> Iterator[Draft]:
        subjects: list[Subject | None] = [*gist.subjects] or [None]
        separate = "history-and" in rules and any(s.category == "aspect" for s in gist.subjects)
        rules = [rule for rule in rules if rule != "history-and"] + ["form"] * bool(
            scene.form.heading
        )
        for subject in [None, *subjects] if separate else subjects:
            history = gist.history if not (separate and subject) else None
            period = event_period(subject.event) if subject and subject.event else time.period
            facts = {subject.category} if subject else set()
            facts |= {fact for fact, holds in (("history", history), ("past", time.past)) if holds}
            slots = Slots(
                form=scene.form.heading, history=self._rules.labels["history"] if history else ""
            )
            evidence = [*time.evidence, *scene.form.evidence, *filter(None, [history])]
            cited = rules
            if subject:
                slots |= {"subject": subject.text, "detail": subject.detail}
                evidence, cited = [subject.evidence, *evidence], [*subject.rules, *rules]
            whole = bool(history) or time.past
            for named in self.name(spot, period, scene.year, history=whole):
                yield from self.draft(facts, named, slots, cited, evidence)
                if subject and subject.broader:
                    broader = Slots(slots, subject=subject.broader)
                    yield from self.draft(
                        facts, named, broader, ["broader-topic", *rules], evidence
                    )
            for named in self.namesakes(spot, period, scene.year, history=whole):
                yield from self.draft(facts, named, slots, cited, evidence)

    def namesakes(
        self, spot: Spot, period: Period | None, year: int | None, *, history: bool = False
    ) -> Iterator[Named]:
        """The other plausible readings, as hints."""
        if not spot.is_adjective:
            for reading in spot.readings[not spot.undecided : _MOST_NAMESAKES]:
                for named in self.name(spot, period, year, history=history, reading=reading):
                    yield named._replace(
                        rules=[
                            *(r for r in named.rules if not r.startswith("namesake")),
                            "namesake",
                        ]
                    )

    def of_event(self, event: Event, evidence: Evidence, scene: Scene) -> Iterator[Draft]:
        period = event_period(event)
        slots = Slots(subject=event.heading, period=period.label, form=scene.form.heading)
        facts = {"event", "map"} if scene.is_map else {"event"}
        return self.draft(facts, None, slots, [], [evidence, *scene.form.evidence])

    def _relations(self, scene: Scene) -> Iterator[Draft]:
        spots = list(
            {spot.place.id or spot.name.text: spot for spot in reversed(scene.spots)}.values()
        )[::-1]
        if len(spots) < 2:
            return
        gist, subject = _relation(scene, spots, self._rules.labels["relations"])
        if subject is None:
            return
        time = find_time(self._rules, gist, scene.clauses, scene.year)
        history = any(
            c.concepts and c.concepts[0].heading == self._rules.labels["history"]
            for clause in scene.clauses
            for c in clause.chunks
        )
        rules = [
            *subject.rules,
            *time.rules,
            *["form"] * bool(scene.form.heading),
            *["unread-words"] * (len(spots) > 2 or history),
        ]
        evidence = [subject.evidence, *time.evidence, *scene.form.evidence]
        names = {spot: self.name(spot, time.period, scene.year, history=history) for spot in spots}
        for one, other in permutations(spots, 2):
            if len(spots) > 2 and spots[0] not in (one, other):
                continue
            for first in names[one]:
                for second in names[other]:
                    period = second.period if len(names[other]) > 1 else first.period
                    slots = Slots(
                        subject=subject.text,
                        other_place=second.text,
                        form=scene.form.heading,
                        period=period.label if period else "",
                    )
                    yield from self.draft({"relation"}, first, slots, rules, evidence, second)


def event_period(event: Event) -> Period:
    """An event's heading carries its own dates, whichever part of it the resource covers."""
    return Period.of(parse_years(event.years))


def _relation(scene: Scene, spots: list[Spot], general: str) -> tuple[Gist, Subject | None]:
    gist = Gist()
    partners = sum(spot.place.kind in _PARTNERS for spot in spots)
    paired = any("compound" in spot.facts for spot in scene.spots)
    inside = all(
        spot.text.key(spot.left - 1) in ("в", "во") or "listed" in spot.facts for spot in spots
    ) and any(spot.text.key(spot.left - 1) in ("в", "во") for spot in spots)
    chunks = [(clause, chunk) for clause in scene.clauses for chunk in clause.chunks]
    found = [
        (clause, chunk, concept)
        for clause, chunk in chunks
        if (concept := chunk.concept("relation"))
    ]
    found.sort(key=lambda item: item[2].heading == general)
    if found and partners and not inside:
        clause, chunk, concept = found[0]
        unread = (
            chunk.modifiers
            or partners < 2
            or any(
                c.role in ("own", "known") and not c.concept("relation", "form") for _, c in chunks
            )
        )
        if partners > 1 or not chunk.modifiers:
            evidence = clause.sheet.text.evidence(chunk.start, chunk.stop)
            return gist, Subject(
                "relation", concept.heading, evidence, ("unread-words",) * bool(unread)
            )
    first = scene.clauses[0]
    opening = first.chunks[:2]
    if partners == len(spots) == 2 and not any(
        chunk.concept("form") and chunk.concepts[0].heading == "Путеводители" for _, chunk in chunks
    ):
        if (
            [c.role for c in opening] == ["place", "place"]
            and opening[1].link in ("and", "dash")
            or paired
            and not spots[0].is_adjective
        ):
            if not any(chunk.concept("topic", "class") for chunk in first.chunks) and not any(
                chunk.concept("aspect") and not chunk.concepts[0].heading == "История"
                for _, chunk in chunks
            ):
                return gist, Subject("relation", general, spots[0].evidence, ("two-countries",))
    return gist, None


def _leaves_words_unread(home: Clause, spare: list[Clause], used: set[object], gist: Gist) -> bool:
    """Whether the title says something that the heading does not."""
    for clause in (home, *spare):
        # Where the place's own clause gives the subject, a figure of speech elsewhere does no harm.
        strict = clause is home or not any(chunk in used for chunk in home.chunks)
        for chunk in clause.chunks:
            if clause is not home and (
                chunk.concept("form") or clause.sheet.text.has(chunk.head, "<aside>")
            ):
                break
            if (
                chunk in used
                or chunk.role == "filler"
                and not chunk.modifiers
                or chunk.concept("form")
            ):
                continue
            if chunk.role == "place" and not chunk.modifiers:
                continue
            if strict or chunk.role == "known":
                return True
    return False
