"""Applying the heading rules to what was found."""

from collections.abc import Iterator
from itertools import permutations, product
from typing import NamedTuple

from rubrika.engine.chunks import Chunk
from rubrika.engine.drafts import Draft, fill, slots_of
from rubrika.engine.eras import When
from rubrika.engine.events import Events
from rubrika.engine.relations import PARTNERS, find_relation
from rubrika.engine.scene import Clause, Scene
from rubrika.engine.setting import Time, event_period, find_time
from rubrika.engine.spot_names import Named, SpotNames
from rubrika.engine.spots import Spot
from rubrika.engine.subjects import Gist, Subject, SubjectFinder
from rubrika.models import Evidence, Heading, Source
from rubrika.rules.book import Decisions, RuleBook
from rubrika.rules.schema import Event


class Statement(NamedTuple):
    """What a heading says apart from its place."""

    facts: set[str]
    slots: dict[str, str]
    rules: list[str]
    evidence: list[Evidence]


class Composer:
    def __init__(self, book: RuleBook, names: SpotNames, finder: SubjectFinder) -> None:
        self._rules = book.data
        self._headings = Decisions(book.data.headings)
        self.names = names
        self._finder = finder

    def compose(self, scene: Scene) -> list[Draft]:
        if len(scene.spots) > 1 and (related := list(self._relations(scene))):
            return related
        gists = {
            spot: (home, self._finder.gist(spot, home, scene.spare))
            for home in scene.clauses
            for spot in home.spots
        }
        if len(gists) > 1:
            _share_with_examples(gists)
            gists = _without_repeats(gists)
            _mark_mottoes(gists)
        used = {chunk for _, gist in gists.values() for chunk in gist.used}
        drafts: list[Draft] = []
        for spot, (home, gist) in gists.items():
            time = find_time(self._rules, [home, *scene.spare], scene.year, used)
            rules = [*gist.rules, *time.rules, *["several-places"] * (len(gists) > 1)]
            rules += ["unread-words"] * _leaves_words_unread(home, scene.spare, used)
            rules += ["form"] * bool(scene.form.heading)
            for subject, history in _pair_with_history(gist):
                aside = gist.history_apart and subject is not None and subject.category != "aspect"
                cited = [*rules, *["second-subject"] * aside]
                drafts += self._of_subject(scene, spot, subject, history, time, cited)
        return drafts

    def _of_subject(
        self,
        scene: Scene,
        spot: Spot,
        subject: Subject | None,
        history: Evidence | None,
        time: Time,
        rules: list[str],
    ) -> Iterator[Draft]:
        said = Statement(set(), {"form": scene.form.heading}, list(rules), [])
        if subject:
            said.facts.add(subject.category)
            said.slots.update(subject=subject.text, detail=subject.detail)
            said.rules.extend(["own-topic"] * subject.own)
            said.evidence.append(subject.evidence)
        if history:
            said.facts.add("history")
            said.slots["history"] = self._rules.labels["history"]
            said.evidence.append(history)
        said.facts.update(["past"] * time.past)
        said.evidence.extend((*time.evidence, *scene.form.evidence))
        period = event_period(subject.event) if subject and subject.event else time.period
        bygone = _is_bygone(spot) or bool(subject and subject.text in self._rules.words["bygone"])
        when = When(period, scene.year, history=bool(history) or time.past or bygone)
        for named in self.names.of(spot, when):
            yield from self.draft(said, named)
            if subject and subject.broader:
                slots = said.slots | {"subject": subject.broader}
                yield from self.draft(
                    said._replace(slots=slots, rules=["broader-topic", *rules]), named
                )
        for named in self.names.of_namesakes(spot, when):
            yield from self.draft(said, named)

    def of_events(self, events: Events, scene: Scene) -> list[Draft]:
        drafts = [draft for event in events.meant for draft in self.of_event(*event, scene)]
        rivals = (draft for event in events.rivals for draft in self.of_event(*event, scene))
        return drafts + [d._replace(rules=[*d.rules, "event-of-one-name"]) for d in rivals]

    def of_event(self, event: Event, evidence: Evidence, scene: Scene) -> Iterator[Draft]:
        slots = {"subject": event.heading, "period": event_period(event).label}
        slots["form"] = scene.form.heading
        used = {
            chunk for clause in scene.clauses for chunk in clause.chunks if chunk.concept("event")
        }
        unread = not scene.is_map and any(
            _leaves_words_unread(c, [], used) for c in scene.clauses[:1]
        )
        rules = ["unread-words"] * unread
        return self.draft(Statement({"event"}, slots, rules, [evidence, *scene.form.evidence]))

    def _relations(self, scene: Scene) -> Iterator[Draft]:
        spots = list(dict(reversed([(_identity(spot), spot) for spot in scene.spots])).values())
        spots.sort(key=scene.spots.index)
        partners = [spot for spot in spots if spot.place.kind in PARTNERS]
        spots = partners if len(partners) > 1 else spots  # their capitals only stand for them
        guide = scene.form.heading in self._rules.words["guide-forms"]
        relation = find_relation(scene, spots, self._rules.labels, guide)
        if relation is None:
            return
        time = find_time(self._rules, scene.clauses, scene.year, set())
        history = any(map(self._finder.is_history, (c for k in scene.clauses for c in k.chunks)))
        rules = [*relation.rules, *time.rules, *["form"] * bool(scene.form.heading)]
        evidence = [relation.evidence, *time.evidence, *scene.form.evidence]
        names = {
            spot: self.names.of(spot, When(time.period, scene.year, history)) for spot in spots
        }
        # Of three or more, the first is the one whose relations with the others are meant.
        for one, other in (pair for pair in permutations(spots, 2) if spots[0] in pair):
            for first, second in product(names[one], names[other]):
                period = second.period if len(names[other]) > 1 else first.period
                slots = {"subject": relation.heading, "other_place": second.text}
                slots |= {"form": scene.form.heading, "period": period.label if period else ""}
                yield from self.draft(
                    Statement({"relation"}, slots, rules, evidence), first, second
                )

    def draft(self, said: Statement, *places: Named) -> Iterator[Draft]:
        """The heading by the first rule that holds, if one does."""
        facts, slots = {"no-place"}, slots_of({})
        if places:
            named = places[0]
            facts = {named.place.kind, "joined"} if named.name.joined else {named.place.kind}
            slots["place"], slots["region"] = named.text, named.region
            slots["name"], slots["term"] = named.name.text, named.name.term
            slots["period"] = named.period.label if named.period else ""
        slots.update(said.slots)
        if rule := self._headings.first(facts | said.facts):
            rules, evidence = [rule.id], []
            for named in places:
                rules += named.rules
                evidence += named.evidence
            yield Draft(
                Heading(rule.kind, fill(rule.parts, slots)),
                rules + said.rules,
                evidence + said.evidence,
                tuple([named.place for named in places]),
            )


def _is_bygone(spot: Spot) -> bool:
    """«Философия Древнего Китая» and «Россия при Петре I» are not about today's states."""
    text = spot.text
    numbers = range(1, len(text.words)) if "<roman>" in text.classes else ()
    reign = any(text.has(n, "<roman>") and text.has(n - 1, "<maybe-first-name>") for n in numbers)
    return reign or text.has(spot.left - 1, "<historical>")


def _identity(spot: Spot) -> str:
    return spot.place.id or spot.name.text


def _share_with_examples(gists: dict[Spot, tuple[Clause, Gist]]) -> None:
    """A place with no subject of its own may be an example of an earlier one's, or may not."""
    earlier: list[Subject] = []
    for _, gist in gists.values():
        if earlier and not (gist.subjects or gist.history):
            gist.subjects = earlier * gist.is_example
            gist.rules.append("borrowed-subject" if gist.is_example else "unread-words")
        earlier = earlier or gist.subjects


def _mark_mottoes(gists: dict[Spot, tuple[Clause, Gist]]) -> None:
    """«Там, где Сухона с Югом сливаются : очерки истории Великого Устюга»."""
    said = {home.text.source for home, gist in gists.values() if gist.subjects or gist.history}
    opened = {home.text.source for home, _ in gists.values() if home.opens_with_place}
    if Source.SUBTITLE not in said | opened or not said <= {Source.SUBTITLE}:
        return
    for home, gist in gists.values():
        if home.text.source is Source.TITLE:
            worded = any(chunk.role != "place" for chunk in home.chunks)
            if not home.opens_with_place or (said and worded):
                gist.rules.append("motto")
            elif said:
                gist.rules.append("unread-words")


def _without_repeats(gists: dict[Spot, tuple[Clause, Gist]]) -> dict[Spot, tuple[Clause, Gist]]:
    """Of a place's several mentions, those that say something of it, or else the first.

    Of «Царицын - Сталинград - Волгоград» that is the first by its present name."""
    kept = {}
    for spot, (home, gist) in gists.items():
        twins = [(s, *rest) for s, rest in gists.items() if _identity(s) == _identity(spot)]
        telling = [s for s, h, g in twins if (g.subjects or g.history) and not h.is_aside]
        if spot in (telling or [min((s for s, _, _ in twins), key=lambda s: s.name.former)]):
            kept[spot] = home, gist
    return kept


def _pair_with_history(gist: Gist) -> list[tuple[Subject | None, Evidence | None]]:
    """Each heading's subject, with the words that make it one of history."""
    if gist.history_apart:
        return [(None, gist.history), *((subject, None) for subject in gist.subjects)]
    return [(subject, gist.history) for subject in gist.subjects] or [(None, gist.history)]


def _leaves_words_unread(home: Clause, spare: list[Clause], used: set[Chunk]) -> bool:
    """Whether the title says something that the heading does not."""
    # Where the place's own clause gives the subject, a figure of speech elsewhere does no harm.
    lenient = not used.isdisjoint(home.chunks)
    for clause in (home, *(clause for clause in spare if not clause.is_aside)):
        for chunk in clause.chunks:
            if (
                chunk.concept("form")
                and clause is not home
                and clause.text.source is not Source.SET
            ):
                break
            empty = chunk.role in ("filler", "place") and not (chunk.modifiers or chunk.historical)
            if chunk in used or empty or (chunk.concept("form") and chunk.link != "в"):
                continue
            if clause is home or not lenient or chunk.role == "known":
                return True
    return False
