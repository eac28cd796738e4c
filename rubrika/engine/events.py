"""Which war or other event a title means."""

from rubrika.engine.scene import Scene
from rubrika.engine.vocabulary import Concept
from rubrika.gazetteer.cells import parse_years
from rubrika.gazetteer.index import Gazetteer
from rubrika.models import Evidence, Years
from rubrika.rules.schema import Event


def subject_events(
    scene: Scene, gazetteer: Gazetteer, home_country: str
) -> list[tuple[Event, Evidence]]:
    """Settle each event's meaning, and give those that the resource is about."""
    events: dict[str, tuple[Event, Evidence]] = {}
    for clause in scene.clauses if any(sheet.events for sheet in scene.sheets) else ():
        leading = True
        for chunk in clause.chunks:
            if chunk.concept("event"):
                chunk.concepts = _meant(chunk.concepts, scene, gazetteer, home_country)
                chunk.role = "known" if chunk.concepts else "own"
            event = chunk.concepts[0].event if chunk.concepts else None
            if event and (scene.is_map or (leading and not chunk.modifiers)):
                events.setdefault(event.heading, (event, clause.evidence(chunk)))
            leading &= chunk.role in ("filler", "figurative") or bool(
                chunk.concept("form", "aspect")
            )
    return list(events.values())


def _meant(
    concepts: list[Concept], scene: Scene, gazetteer: Gazetteer, home_country: str
) -> list[Concept]:
    """Events of one name are told apart by the title's dates; with none, nothing is chosen."""
    dates = [period.years for clause in scene.clauses for period in clause.periods]
    home = gazetteer.find(home_country)
    places = [spot.place for spot in scene.spots if spot.place.id]
    abroad = home and any(p.id != home.id and not gazetteer.is_within(p, home) for p in places)
    fitting: dict[tuple[bool, str, str], Concept] = {}
    for concept in concepts:
        if concept.event is None or (concept.ambiguous and (abroad or not (dates or places))):
            continue
        years = parse_years(concept.event.years)
        unmistakable = len(concepts) == 1 and not concept.ambiguous
        if unmistakable or not dates or any(_meet(years, given) for given in dates):
            fitting[concept.ambiguous, concept.heading, concept.event.years] = concept
    plain = [concept for concept in fitting.values() if not concept.ambiguous]
    meant = plain or list(fitting.values())
    return meant if len(meant) == 1 else []


def _meet(one: Years, other: Years) -> bool:
    return any(a.start is not None and b.holds(a.start) for a, b in ((one, other), (other, one)))
