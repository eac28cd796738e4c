"""All the headings of a map."""

from collections.abc import Iterator
from dataclasses import replace

from rubrika.engine.composing import Composer, Named, Scene
from rubrika.engine.dates import Period
from rubrika.engine.drafts import Draft, Slots
from rubrika.engine.linking import Linker
from rubrika.engine.maps.access_points import AccessPoints
from rubrika.engine.maps.class_marks import Territories
from rubrika.engine.maps.recognition import ATLAS, MapInfo
from rubrika.engine.maps.scale import write_scale
from rubrika.engine.spots import Spot
from rubrika.engine.text import TITLE_SOURCES, Text
from rubrika.gazetteer.cells import parse_years
from rubrika.gazetteer.index import Gazetteer
from rubrika.models import Description, Evidence, Heading, HeadingKind, Kind, Part, Role, Settings
from rubrika.rules.schema import Event, RuleFile

Places = list[tuple[Spot | None, Named]]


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
        self._territories = Territories(rules, gazetteer)
        self._details = settings.map_details

    def compose(
        self,
        description: Description,
        scene: Scene,
        info: MapInfo,
        events: list[tuple[Event, Evidence]],
    ) -> tuple[list[Draft], list[str]]:
        """The drafts, and the ids of the principles that say what is missing."""
        texts = list(
            {
                id(c.sheet): c.sheet.text
                for c in scene.clauses
                if c.sheet.text.source in TITLE_SOURCES
            }.values()
        )
        shown = _period_shown(scene)
        period = shown or (Period.of(parse_years(events[0][0].years)) if events else _dated(scene))
        slots = Slots(form=scene.form.heading, period="")
        places: Places = []
        drafts: list[Draft] = []
        for spot in scene.spots:
            named = self._composer.name(spot, period, scene.year)[:1]
            places += [
                (spot, each)
                for each in named
                if all(each.text != other.text for _, other in places)
            ]
            for each in (*named, *self._composer.namesakes(spot, period, scene.year)):
                drafts += self._composer.draft({"map"}, each, slots, [], info.evidence)
        for event, evidence in events:
            drafts += self._composer.of_event(event, evidence, scene)
            if not places and (
                theatre := self._gazetteer.find(event.place) if event.place else None
            ):
                text = scene.clauses[0].sheet.text
                spot = Spot(text, 0, 1, [(theatre, theatre.name)], set(), rules=["event-place"])
                places = [
                    (
                        None,
                        self._composer.name(spot, period, scene.year)[0]._replace(
                            evidence=[evidence]
                        ),
                    )
                ]
        drafts += self._persons(texts, scene)
        drafts += self._types(info, places)
        points = [
            *self._points.of_places(places, texts, shown),
            *(d for e in events for d in self._points.of_event(*e)),
        ]
        drafts += (
            self._finish_point(draft, info, main=number == 0 and not description.has_main_entry)
            for number, draft in enumerate(points)
        )
        marks = list(self._class_marks(info, places, texts))
        missing = (
            ["scale-unread"] * info.scale_unread
            + ["map-without-place"] * (not places)
            + ["territory-unknown"] * bool(places and not marks)
        )
        for draft in (*drafts, *marks):
            draft.rules.append(info.rule)
        return [*drafts, *marks], missing

    def form(self, info: MapInfo) -> str:
        return self._rules.labels["atlas-form" if info.medium == ATLAS else "map-form"]

    def _persons(self, texts: list[Text], scene: Scene) -> Iterator[Draft]:
        places = {(spot.text, at) for spot in scene.spots for at in range(spot.left, spot.right)}
        words = [
            (text, at)
            for text in texts
            for at, word in enumerate(text.words)
            if word.capital and (text, at) not in places
        ]
        lemmas = [frozenset(text.words[at].grammar.lemmas) for text, at in words]
        for number, heading in self._linker.persons(lemmas):
            text, at = words[number]
            parts = (*heading.parts, Part(Role.FORM, scene.form.heading))
            yield Draft(
                replace(heading, parts=parts), ["person-on-map"], [text.evidence(at, at + 1)]
            )

    def _types(self, info: MapInfo, places: Places) -> Iterator[Draft]:
        for heading, evidence in info.types.items():
            rule = self._rules.map_types[heading]
            guessed = evidence is info.evidence and not rule.of_medium
            cited = ["type-by-scale"] * bool(rule.refines) + ["type-by-default"] * (
                guessed or rule.general and not rule.refines
            )
            for _, named in places if not rule.placeless or places else ():
                yield from self._composer.draft(
                    {"map-type"}, named, Slots(subject=heading), cited, evidence
                )
            if not places:
                cited += ["map-without-place"] * (not rule.placeless)
                yield from self._composer.draft(
                    {"map-type"}, None, Slots(subject=heading), cited, evidence
                )

    def _finish_point(self, draft: Draft, info: MapInfo, *, main: bool) -> Draft:
        parts = draft.heading.parts
        if self._details:
            parts += (Part(Role.MEDIUM, info.medium.capitalize()),)
            parts += (Part(Role.SCALE, write_scale(info.scale)),) if info.scale else ()
        return draft._replace(heading=replace(draft.heading, parts=parts, main=main))

    def _class_marks(self, info: MapInfo, places: Places, texts: list[Text]) -> Iterator[Draft]:
        labels = self._rules.labels
        classes = {name for text in texts for word in text.words for name in word.classes}
        named = places[0][1] if places else None
        if named:
            code = (
                self._territories.code(named.place)
                if not (places[0][0] and places[0][0].part)
                else ""
            )
        else:
            code = labels["bbk-world"] if "<world>" in classes else ""
        if not code:
            return
        heading, evidence = next(iter(info.types.items()), ("", []))
        rule = self._rules.map_types.get(heading)
        content = rule.content if rule else ""
        if named and named.place.kind is Kind.TOWN and (not rule or rule.general or rule.refines):
            content = labels["bbk-town-plan"]
        index = f"{labels['bbk-class']}({code}){',' * bool(content)}{content}"
        index += labels["bbk-teaching"] * ("<teaching>" in classes)
        parts = Part(Role.ENTRY, index), Part(Role.EDITION, labels["bbk-edition"])
        rules = [
            "class-mark",
            *["type-by-default"]
            * (evidence is info.evidence and content != labels["bbk-town-plan"]),
        ]
        rules += [r for r in named.rules if r in self._reading_rules] if named else []
        yield Draft(
            Heading(HeadingKind.CLASS_MARK, parts, system=labels["bbk-system"]),
            rules,
            [*(named.evidence if named else ()), *evidence],
            (named.place,) if named else (),
        )

    @property
    def _reading_rules(self) -> set[str]:
        return {rule.id for rule in self._rules.readings} | {
            "namesake-tie",
            "namesake-by-prominence",
            "event-place",
        }


def _period_shown(scene: Scene) -> Period | None:
    """The time that a historical map shows. A lone year is that of its making."""
    for clause in scene.clauses:
        text = clause.sheet.text
        for period in clause.periods if clause.spots else ():
            in_words = text.key(period.start - 1) in ("в", "во", "к") or not period.in_years
            if in_words or (
                period.years.start != period.years.end
                and not text.has(period.start - 1, "<survey>")
            ):
                return period
    return None


def _dated(scene: Scene) -> Period | None:
    return next((period for clause in scene.clauses for period in clause.periods), None)
