"""Places that are named only to say where another one lies."""

from dataclasses import replace
from itertools import pairwise

from rubrika.engine.sheet import Sheet
from rubrika.engine.spots import Spot
from rubrika.engine.text import DASHES
from rubrika.gazetteer.declension import GENITIVE, NOMINATIVE
from rubrika.gazetteer.index import Gazetteer, Reading
from rubrika.models import Kind, Place, Years

# A place can be said to lie in any that comes later.
_SIZES = [
    (Kind.STREET,),
    (Kind.QUARTER, Kind.SITE),
    (Kind.VILLAGE, Kind.RESERVE, Kind.RIVER, Kind.WATER, Kind.LAND, Kind.ROUTE),
    (Kind.TOWN,),
    (Kind.DISTRICT,),
    (Kind.REGION,),
    (Kind.AREA,),
    (Kind.COUNTRY,),
    (Kind.GROUP, Kind.CONTINENT, Kind.SKY),
]
_SIZE = {kind: size for size, kinds in enumerate(_SIZES) for kind in kinds}
_TOWN_PARTS = (Kind.STREET, Kind.QUARTER)
# Those whose names repeat so often that a title has to say which is meant.
_OFTEN_LOCATED = (*_TOWN_PARTS, Kind.VILLAGE, Kind.DISTRICT, Kind.SITE, Kind.TOWN)
_SETTLEMENTS = (Kind.TOWN, Kind.VILLAGE)
_SHORES = (Kind.RIVER, Kind.WATER, Kind.LAND)
_LINES = (Kind.RIVER, Kind.ROUTE, Kind.WATER)
_DIVIDERS = DASHES | {":"}
_WHERE = (["в"], ["во"], ["на"], ["под"], ["близ"], ["при"], ["у"])


class Locators:
    def __init__(self, gazetteer: Gazetteer) -> None:
        self._gazetteer = gazetteer

    def link(self, sheets: list[Sheet]) -> None:
        spots = [spot for sheet in sheets for spot in sheet.subjects if not spot.is_adjective]
        for spot in spots[1:]:
            if "map" in spot.facts and _is_detail(spots[0], spot):
                spot.set_aside = "map-detail"
        spots = [spot for spot in spots if not spot.set_aside]
        for spot, following in reversed(list(pairwise(spots))):
            if self._is_figure_of_speech(spot, following):
                spot.set_aside = "figure-of-speech"
            elif self._is_likeness(spot, following):
                following.set_aside = "figure-of-speech"
            elif self._leads_down_to(spot, following):
                self._attach(following, spot)
            elif self._locates(following, spot):
                self._attach(spot, following)
            elif following.place.kind in _TOWN_PARTS and spot.place.kind is Kind.TOWN:
                in_list = following.place.kind is Kind.QUARTER and len(spots) > 2
                if not (following.locator or in_list or _between(spot, following) == ["и"]):
                    self._attach(following, spot)  # «Омск. Улица Тарская»
        for spot, following in reversed(list(pairwise(spots))):
            # «Ирбит и Туринск Свердловской области»: the locator serves the whole list.
            shares = following.locator and not spot.locator and not spot.set_aside
            if shares and following.locator and _between(spot, following) in (["и"], [","]):
                if spot.place.kind is following.place.kind and (
                    not spot.place.id or self._within(spot, following.locator)
                ):
                    self._attach(spot, following.locator)
        for sheet in sheets:
            _mark_stretch(sheet)

    def locate_by_notes(self, spot: Spot, others: list[Spot]) -> None:
        """Put a name that the gazetteer lacks in the district or region that a note gives."""
        units = [other for other in others if other.place.kind in (Kind.DISTRICT, Kind.REGION)]
        if units and not (spot.place.id or spot.locator) and spot.place.kind is Kind.VILLAGE:
            if len({unit.place.name for unit in units}) == len({unit.place.kind for unit in units}):
                self._attach(spot, units[0])

    def _attach(self, spot: Spot, locator: Spot) -> None:
        spot.locator, locator.set_aside = locator, "locator"
        outer: Spot | None = locator
        while outer:
            if inside := self._within(spot, outer):
                spot.rules += ["namesake-by-context"] * (len(spot.readings) > 1)
                spot.readings = inside
                ids = {p.id for place, _ in inside for p in self._gazetteer.ancestors(place)}
                outer.readings = [reading for reading in outer.readings if reading[0].id in ids]
                return
            outer = outer.locator
        if locator.place.kind in _SHORES:
            # A river or an island holds no settlement in the data, but its regions do.
            regions = {
                p.id for p in self._gazetteer.ancestors(locator.place) if p.kind is Kind.REGION
            }
            near = [
                r
                for r in spot.readings
                if regions & {p.id for p in self._gazetteer.ancestors(r[0])}
            ]
            spot.readings = near or spot.readings
            elsewhere = bool(regions and not near) and locator.place.kind is Kind.LAND
        else:
            elsewhere = _lies_elsewhere(spot.place, locator.place)
        if (
            elsewhere
            and spot.place.id
            and spot.place.kind in _OFTEN_LOCATED
            and spot.place.rank < 4
        ):
            term = spot.term.text if spot.term and not spot.name.joined else spot.name.term
            name = replace(spot.name, term=term, former=False, years=Years())
            spot.readings = [(Place("", name, spot.place.kind, source="text"), name)]
            spot.rules = ["unknown-name"]

    def _within(self, spot: Spot, other: Spot) -> list[Reading]:
        ids = {place.id for place, _ in other.readings}
        ancestors = self._gazetteer.ancestors
        return [r for r in spot.readings if not ids.isdisjoint(p.id for p in ancestors(r[0]))]

    def _is_figure_of_speech(self, spot: Spot, other: Spot) -> bool:
        """«Золотое кольцо Урала», «Венеция Сибири»: a famous name lent to somewhere else."""
        if spot.term or spot.text is not other.text or spot.right != other.left:
            return False
        lent = spot.place.rank >= 4 and spot.place.kind in (Kind.AREA, Kind.TOWN, Kind.COUNTRY)
        owner = other.cases & GENITIVE and not other.cases & NOMINATIVE and other.place.rank >= 4
        return bool(lent and owner and not other.term) and not self._within(spot, other)

    def _is_likeness(self, spot: Spot, other: Spot) -> bool:
        """«Кяхта - песчаная Венеция»: the first place is only likened to the second."""
        between = _between(spot, other)
        if other.text is spot.text:  # past the dash that must divide them
            between = between[1:] if between and between[0] in _DIVIDERS else []
        qualified = len(between) == 1 and other.text.has(other.left - 1, "<adj>")
        if not qualified or other.term or not other.cases & NOMINATIVE:
            return False
        return not (self._within(spot, other) or self._within(other, spot))

    def _leads_down_to(self, spot: Spot, other: Spot) -> bool:
        """«Тверской губернии Кашинского уезда»: old titles go from the larger to the smaller."""
        between = _between(spot, other)
        if spot.text is not other.text or len(between) > 1 or not all(len(w) > 2 for w in between):
            return False
        units = spot.place.kind in (Kind.REGION, Kind.DISTRICT) and spot.term and other.term
        smaller = _SIZE[other.place.kind] < _SIZE[spot.place.kind]
        own_district = (spot.place.kind, other.place.kind) == (
            Kind.DISTRICT,
            Kind.TOWN,
        ) and not between
        return bool(units and smaller and spot.cases & other.cases & GENITIVE) and not own_district

    def _locates(self, other: Spot, spot: Spot) -> bool:
        between = _between(spot, other)
        adjoining = other.text is spot.text
        inside = bool(self._within(spot, other))
        kinds = spot.place.kind, other.place.kind
        smaller = _SIZE[kinds[0]] < _SIZE[kinds[1]] or kinds == (Kind.DISTRICT, Kind.TOWN)
        if (inside or smaller) and _is_what_it_has(spot, other):
            return True
        if "и" in between or (adjoining and other.start == spot.start):
            return False
        if kinds[0] in _SETTLEMENTS and kinds[1] in _SHORES and between[-1:] == ["на"]:
            return True  # «город на Волге», «Нефтегорск на Сахалине»
        if adjoining and not between and other.cases & GENITIVE:
            return True
        if between == ["("] or (adjoining and between in _WHERE):
            return inside or smaller
        governed = not other.facts.isdisjoint(("after-place-word", "after-topic"))
        if other.text.has(other.left - 1, "<land>") and other.cases & GENITIVE and smaller:
            return True  # «Заречье : история села Тульской области»
        if other.cases & NOMINATIVE and not governed and "after-preposition" not in other.facts:
            # Two names in the nominative are a list, unless the first would mean little alone.
            needs_it = spot.place.kind in _OFTEN_LOCATED and spot.place.kind is not Kind.TOWN
            if not spot.place.id:
                return smaller
            return inside and (needs_it or (between == [","] and kinds[0] is Kind.TOWN))
        same_clause = adjoining and other.left in other.text.clause_of(spot.left)
        telling = same_clause or not governed or (len(spot.readings) > 1 and spot.place.rank < 5)
        return (inside and telling) or (smaller and not spot.place.id)


def _between(spot: Spot, other: Spot) -> list[str]:
    start = spot.right if other.text is spot.text else 0
    return [other.text.key(n) for n in range(start, other.left)]


def _is_what_it_has(spot: Spot, other: Spot) -> bool:
    """«Тикси : морские ворота Якутии», «Красная площадь : главная площадь Москвы»."""
    text, before = other.text, other.left - 1
    apart = text is not spot.text or before > spot.right
    names_it = text.has(before, "<figurative>") or text.has(before, spot.place.term)
    return bool(apart and names_it and text.has(before, "<singular>") and other.cases & GENITIVE)


def _is_detail(spot: Spot, other: Spot) -> bool:
    """«Карта Сибири с показанием пути в Китай»: what else is shown is not the territory."""
    text = spot.text
    return other.text is text and any(
        text.has(n, "<map-detail>") for n in range(spot.right, other.left)
    )


def _lies_elsewhere(place: Place, locator: Place) -> bool:
    """Whether a known place that the data does not put where the text says is only a namesake."""
    if _SIZE[locator.kind] < _SIZE[Kind.TOWN]:
        return False
    # The gazetteer does not know which towns a guberniya or a vague area held.
    exact = bool(locator.id) and locator.years.end is None and locator.kind is not Kind.AREA
    return exact or (place.kind not in (Kind.TOWN, Kind.SITE) and locator.kind is not Kind.AREA)


def _mark_stretch(sheet: Sheet) -> None:
    """«Днепр от Киева до Херсона»: the ends of a stretch only locate it."""
    text = sheet.text
    lines = [spot for spot in sheet.subjects if spot.place.kind in _LINES]
    ends = [spot for spot in sheet.spots if lines and spot.left > lines[0].left]
    if not ends or not any(text.has(n, "<stretch>") for n in range(lines[0].right, ends[0].left)):
        return
    if len(ends) > 1 and (DASHES | {"до"}).intersection(_between(*ends[:2]) or ["-"]):
        lines[0].ends = ends[0], ends[1]
    elif not text.has(ends[0].left - 1, "<stretch>") and not text.has(
        ends[0].left - 2, "<stretch>"
    ):
        return
    lines[0].locator = None
    for end in ends[:2]:
        end.set_aside = "locator"
