"""All the headings of a map."""

from collections.abc import Iterator
from dataclasses import replace

from rubrika.engine.composing import Composer, Statement
from rubrika.engine.dates import Period
from rubrika.engine.drafts import Draft
from rubrika.engine.eras import When
from rubrika.engine.linking import Linker
from rubrika.engine.maps.access_points import AccessPoints, Places
from rubrika.engine.maps.class_marks import ClassMarks
from rubrika.engine.maps.recognition import ATLAS, MapInfo
from rubrika.engine.maps.scale import write_scale
from rubrika.engine.scene import Scene
from rubrika.engine.setting import event_period
from rubrika.engine.spot_names import Named
from rubrika.engine.spots import Spot
from rubrika.engine.text import TITLE_SOURCES, Text
from rubrika.gazetteer.index import Gazetteer
from rubrika.models import Description, Evidence, Part, Role, Settings
from rubrika.rules.schema import Event, RuleFile

Events = list[tuple[Event, Evidence]]


class MapComposer:
    def __init__(
        self,
        rules: RuleFile,
        gazetteer: Gazetteer,
        composer: Composer,
        points: AccessPoints,
        linker: Linker,
        settings: Settings,
    ) -> None:
        self._rules = rules
        self._gazetteer = gazetteer
        self._composer = composer
        self._points = points
        self._linker = linker
        self._marks = ClassMarks(rules, gazetteer)
        self._details = settings.map_details

    def form(self, info: MapInfo) -> str:
        return self._rules.labels["atlas-form" if info.medium == ATLAS else "map-form"]

    def compose(
        self, description: Description, scene: Scene, info: MapInfo, events: Events
    ) -> tuple[list[Draft], list[str]]:
        """The drafts, and the ids of the principles that say what is missing."""
        texts = [sheet.text for sheet in scene.sheets if sheet.text.source in TITLE_SOURCES]
        shown = _period_shown(scene)
        dates = [event_period(event) for event, _ in events]
        dates += [period for clause in scene.clauses for period in clause.periods]
        when = When(shown or next(iter(dates), None), scene.year)
        slots = {"form": scene.form.heading, "period": shown.label if shown else ""}
        said = Statement({"map"}, slots, ["map-period"] * bool(shown), info.evidence)
        places: Places = []
        drafts: list[Draft] = []
        for spot in scene.spots:
            named = self._name(spot, when)
            if all(named.text != other.text for _, other in places):
                places.append((spot, named))
            for each in (named, *self._composer.names.of_namesakes(spot, when)):
                drafts += self._composer.draft(said, each)
        for event, evidence in events:
            drafts += self._composer.of_event(event, evidence, scene)
        if not places:
            places = self._theatre(events, scene, when, whole_war=False)
            for _, named in places:
                drafts += self._composer.draft(said._replace(rules=["event-theatre"]), named)
        drafts += self._persons(texts, scene)
        drafts += self._types(info, places)
        points = list(self._points.of_places(places, texts, shown))
        points += [draft for event in events for draft in self._points.of_event(*event)]
        for number, draft in enumerate(points):
            drafts.append(
                self._finish(draft, info, main=not (number or description.has_main_entry))
            )
        territory = places or self._theatre(events, scene, when, whole_war=True)
        marks = list(self._marks.of(info, territory, texts))
        missing = ["scale-unread"] * info.scale_unread + ["map-without-place"] * (not places)
        missing += ["territory-unknown"] * bool(places and not marks)
        return [d._replace(rules=[*d.rules, info.rule]) for d in (*drafts, *marks)], missing

    def _name(self, spot: Spot, when: When) -> Named:
        """One map has one territory, so a country's span of years is not split."""
        period = when.period and when.period._replace(in_years=False)
        return self._composer.names.of(spot, when._replace(period=period))[0]

    def _theatre(self, events: Events, scene: Scene, when: When, *, whole_war: bool) -> Places:
        """Where the map's event took place, or where the war that it was part of did."""
        for event, evidence in events:
            wars = (war.place for war in self._rules.events if war.heading == event.part_of)
            name = event.place or (next(wars, "") if whole_war else "")
            if name and (place := self._gazetteer.find(name)):
                spot = Spot(
                    scene.clauses[0].text, 0, 1, [(place, place.name)], set(), rules=["event-place"]
                )
                return [(None, self._name(spot, when)._replace(evidence=[evidence]))]
        return []

    def _persons(self, texts: list[Text], scene: Scene) -> Iterator[Draft]:
        places = {(spot.text, at) for spot in scene.spots for at in range(spot.left, spot.right)}
        capitals = [(t, at) for t in texts for at, word in enumerate(t.words) if word.capital]
        words = [word for word in capitals if word not in places]
        lemmas = [frozenset(text.words[at].grammar.lemmas) for text, at in words]
        for number, heading in self._linker.persons(lemmas):
            text, at = words[number]
            parts = (*heading.parts, Part(Role.FORM, scene.form.heading))
            yield Draft(
                replace(heading, parts=parts), ["person-on-map"], [text.evidence(at, at + 1)]
            )

    def _types(self, info: MapInfo, places: Places) -> Iterator[Draft]:
        for number, (heading, evidence) in enumerate(info.types.items()):
            rule = self._rules.map_types[heading]
            first = self._rules.map_types[next(iter(info.types))]
            vague = rule.general or not (evidence or rule.of_medium)
            cited = ["type-by-scale"] * bool(rule.refines) + ["type-by-default"] * vague
            cited += ["second-type"] * (number > 0 and not first.of_medium)
            cited += ["map-without-place"] * (not places and not rule.placeless)
            said = Statement({"map-type"}, {"subject": heading}, cited, evidence or info.evidence)
            for _, named in places:
                yield from self._composer.draft(said, named)
            if not places:
                yield from self._composer.draft(said)

    def _finish(self, draft: Draft, info: MapInfo, *, main: bool) -> Draft:
        parts = draft.heading.parts
        if self._details:
            parts += (Part(Role.MEDIUM, info.medium.capitalize()),)
            parts += (Part(Role.SCALE, write_scale(info.scale)),) if info.scale else ()
        return draft._replace(heading=replace(draft.heading, parts=parts, main=main))


def _period_shown(scene: Scene) -> Period | None:
    """The time that a historical map shows. A lone year is that of its making."""
    for clause in scene.clauses:
        for period in clause.periods if clause.spots else ():
            before = clause.text.words[period.start - 1]
            span = period.years.start != period.years.end and "<survey>" not in before.classes
            if span or (before.key in ("в", "во", "к") and not _is_dated_act(clause.text, period)):
                return period
    return None


def _is_dated_act(text: Text, period: Period) -> bool:
    """«снятый в 1798 году»: a participle dates the making of the map."""
    adjectives = (word.grammar for word in text.words[: period.start] if word.grammar.adjective)
    return any(lemma.endswith("ть") for grammar in adjectives for lemma in grammar.lemmas)
