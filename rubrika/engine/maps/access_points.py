"""A map's geographic and thematic headings (509)."""

from collections.abc import Iterator
from dataclasses import replace

from rubrika.engine.composing import Named
from rubrika.engine.dates import Period
from rubrika.engine.drafts import Draft, Slots, fill
from rubrika.engine.naming import Namer
from rubrika.engine.phrases import PhraseBook
from rubrika.engine.spots import Spot
from rubrika.engine.text import DASHES, Text
from rubrika.engine.words import Lexicon
from rubrika.gazetteer.declension import NOMINATIVE
from rubrika.gazetteer.index import Gazetteer
from rubrika.models import Evidence, Heading, HeadingKind, Kind, Name, Place, Role
from rubrika.rules.book import Decisions, RuleBook
from rubrika.rules.schema import Event

_WELL_KNOWN = 4
_TOWN_PARTS = (Kind.STREET, Kind.QUARTER, Kind.DISTRICT)
_LOCATED = (Kind.TOWN, Kind.VILLAGE, Kind.DISTRICT, Kind.RESERVE, Kind.SITE)


class AccessPoints:
    def __init__(
        self, book: RuleBook, gazetteer: Gazetteer, namer: Namer, lexicon: Lexicon
    ) -> None:
        rules = self._rules = book.data
        self._decisions = Decisions(rules.access_points)
        self._gazetteer = gazetteer
        self._namer = namer
        self._lexicon = lexicon
        self._parts = PhraseBook(
            ((s, part) for part, rule in rules.map_parts.items() for s in (part, *rule.signals)),
            any_number=True,
        )
        self._sides = PhraseBook(
            ((s, side) for side, signals in rules.map_sides.items() for s in signals),
            any_number=True,
        )
        self._routes = PhraseBook(
            ((s, route) for route, signals in rules.map_routes.items() for s in (route, *signals)),
            any_number=True,
        )

    def of_places(
        self, places: list[tuple[Spot | None, Named]], texts: list[Text], period: Period | None
    ) -> Iterator[Draft]:
        """A heading for each place; an interfluve or a route makes one of several."""
        dates = period.roman_label if period else ""
        described = [(*self._describe(spot, named), named) for spot, named in places]
        spots = [spot for spot, _ in places if spot]
        route = self._route(spots, texts)
        interfluve = described and described[0][1].get("part") == self._rules.labels["interfluve"]
        if len(described) > 1 and (route or interfluve):
            (facts, slots, named), (_, other, last) = described[0], described[-1 if route else 1]
            slots |= {"other_name": other["name"], "other_term": other["term"], "route": route}
            named = named._replace(
                rules=[*named.rules, *last.rules], evidence=[*named.evidence, *last.evidence]
            )
            described = [
                ({"route-map" if route else "interfluve"}, slots, named),
                *described[len(described) if route else 2 :],
            ]
        for facts, slots, named in described:
            rules = [rule for rule in named.rules if rule not in self._naming_rules]
            yield from self._draft(
                HeadingKind.MAP_PLACE,
                facts,
                Slots(slots, dates=dates),
                rules,
                named.evidence,
                (named.place,),
            )

    @property
    def _naming_rules(self) -> set[str]:
        return {rule.id for rule in (*self._rules.names, *self._rules.relators)} | {"contemporary"}

    def of_event(self, event: Event, evidence: Evidence) -> Iterator[Draft]:
        war = next((other for other in self._rules.events if other.heading == event.part_of), None)
        slots = Slots(name=event.heading, dates=event.dates or event.years)
        if war:
            slots |= {"war": war.heading, "war_dates": war.years}
        return self._draft(
            HeadingKind.MAP_THEME,
            {"event", "operation"} if war else {"event"},
            slots,
            [],
            [evidence],
            (),
        )

    def _draft(
        self,
        kind: HeadingKind,
        facts: set[str],
        slots: Slots,
        rules: list[str],
        evidence: list[Evidence],
        places: tuple[Place, ...],
    ) -> Iterator[Draft]:
        if rule := self._decisions.first(facts):
            yield Draft(Heading(kind, fill(rule.parts, slots)), [rule.id, *rules], evidence, places)

    def _describe(self, spot: Spot | None, named: Named) -> tuple[set[str], Slots]:
        place, name = named.place, named.name
        facts, slots = {place.kind.value}, Slots()
        modifier, whole = self._namer.split_part(place, name)
        town = self._town_around(spot, place)
        if town:
            facts.add("town-part")
            slots["unit"] = name.phrase if name.joined else f"{name.text}, {name.term}"
            place, name = town
        elif whole and whole.kind is Kind.COUNTRY and (side := self._side_of(modifier)):
            place, name, slots["side"] = whole, whole.name, side
        slots |= self._name(place, name)
        if self._is_genitive(place, name):
            facts.add("genitive-name")
        slots["location"] = self._location(place, name, named)
        if spot and spot.part:
            facts.add("country-part")
            slots["unit"] = self._shortened(spot.part)
        if spot and spot.ends:
            facts.add("stretch")
            slots["from"], slots["to"] = (end.name.text for end in spot.ends)
        if spot:
            slots |= self._part(spot)
        return facts, slots

    def _town_around(self, spot: Spot | None, place: Place) -> tuple[Place, Name] | None:
        if place.kind not in _TOWN_PARTS:
            return None
        if spot and spot.locator and spot.locator.place.kind is Kind.TOWN:
            town, written = spot.locator.readings[0]
            return town, replace(written, term=town.term) if written.former else town.name
        around = self._gazetteer.ancestor(place, Kind.TOWN)
        return (around, around.name) if around else None

    def _name(self, place: Place, name: Name) -> dict[str, str]:
        text = name.phrase if name.joined else name.text
        term = "" if name.joined else name.term
        if place.kind in (Kind.REGION, Kind.COUNTRY) and term.istitle():
            term = term.lower() if self._rules.labels.get("map-republic-term") else ""
        return {"name": self._shortened(text), "term": term}

    def _shortened(self, text: str) -> str:
        for full, short in self._rules.map_names.items():
            text = text.replace(full, short)
        return text

    def _is_genitive(self, place: Place, name: Name) -> bool:
        """«Петра Великого», «Врангеля»: the term then follows with no comma."""
        if (
            name.joined
            or place.kind not in (Kind.WATER, Kind.LAND)
            or name.term in ("озеро", "горы")
        ):
            return False
        grammar = self._lexicon.word(name.text.split()[0]).grammar
        return (
            bool(grammar.marks & {"Name", "Surn"})
            and not any(
                cases & NOMINATIVE
                for sense, cases in grammar.senses.items()
                if not sense.endswith("а")
            )
            and name.text[-1] in "аяоыи"
        )

    def _location(self, place: Place, name: Name, named: Named) -> str:
        """Where a little-known place lies."""
        if place.kind is Kind.RIVER and place.flows_into:
            tributary = self._rules.labels["tributary"]
            return f"{tributary} {place.flows_into}" if place.rank < _WELL_KNOWN else ""
        relator = named.relator if place is named.place else self._namer.write(place, name).relator
        domestic = (
            self._gazetteer.ancestor(place, Kind.REGION)
            and relator
            and not self._gazetteer.ancestor(place, Kind.COUNTRY) == self._gazetteer.find(relator)
        )
        if place.kind in _LOCATED and (domestic or place.rank < _WELL_KNOWN):
            return relator or named.region
        obscure = (
            place.rank < _WELL_KNOWN and not name.joined and not self._is_genitive(place, name)
        )
        return relator if obscure else ""

    def _side_of(self, word: str) -> str:
        lemmas = self._lexicon.word(word).grammar.lemmas
        return next(
            (
                side
                for side, signals in self._rules.map_sides.items()
                if not set(lemmas).isdisjoint(signals)
            ),
            "",
        )

    def _part(self, spot: Spot) -> dict[str, str]:
        """«в верховьях Нила», «восточный берег залива», «Ялта и окрестности»."""
        text, slots = spot.text, {}
        clause = text.clause_of(spot.left)
        start = spot.left
        while start > clause.start and (
            text.has(start - 1, "<whereabouts>") or text.has(start - 1, "<adj>")
        ):
            start -= 1
        at = start
        while at < spot.left:
            found = self._parts.at(text, at, spot.left)
            if found:
                is_term = self._rules.map_parts[found[0].value].role is Role.TERM
                slots["part" if is_term else "side"] = found[0].value
            elif side := self._sides.at(text, at, spot.left):
                slots["side"] = side[0].value
            at = found[0].stop if found else at + 1
        return slots

    def _route(self, spots: list[Spot], texts: list[Text]) -> str:
        if (
            len(spots) < 2
            or spots[0].text.key(spots[0].right) not in DASHES
            and spots[0].start != spots[1].start
            and spots[0].text.key(spots[0].right) != "до"
        ):
            return ""
        found = (
            self._routes.at(text, at, len(text.words))
            for text in texts
            for at in range(len(text.words))
        )
        return next((phrase[0].value for phrase in found if phrase), "")
