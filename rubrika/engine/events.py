"""Which war or other event a title means."""

from rubrika.engine.composing import Scene
from rubrika.engine.subjects import Clause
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
    for clause in scene.clauses:
        leading = True
        for chunk in clause.chunks:
            if chunk.concept("event"):
                chunk.concepts = _fitting(chunk.concepts, scene, clause, gazetteer, home_country)
                chunk.role = "known" if chunk.concepts else "own"
            event = chunk.concepts[0].event if chunk.concepts else None
            if event and (scene.is_map or (leading and not chunk.modifiers)):
                events.setdefault(
                    event.heading, (event, clause.sheet.text.evidence(chunk.head, chunk.stop))
                )
            leading &= chunk.role == "filler" or bool(chunk.concept("form", "aspect"))
    return list(events.values())


def _fitting(
    concepts: list[Concept], scene: Scene, clause: Clause, gazetteer: Gazetteer, home_country: str
) -> list[Concept]:
    """Events of one name are told apart by the title's dates; with none, nothing is chosen."""
    dates = [period.years for each in scene.clauses for period in each.periods]
    home = gazetteer.find(home_country)
    abroad = any(
        home
        and spot.place.id
        and spot.place.id != home.id
        and not gazetteer.is_within(spot.place, home)
        for spot in clause.spots
    )
    fitting = {
        (concept.event.heading, concept.event.years): concept
        for concept in concepts
        if concept.event
        and not (concept.ambiguous and (abroad or not (dates or scene.spots)))
        and (
            not dates
            or any(_meet(parse_years(concept.event.years), years) for years in dates)
            or (len(concepts) == 1 and not concept.ambiguous)
        )
    }
    plain = [concept for concept in fitting.values() if not concept.ambiguous] or list(
        fitting.values()
    )
    return plain if len(plain) == 1 else []


def _meet(one: Years, other: Years) -> bool:
    return any(a.start is not None and b.holds(a.start) for a, b in ((one, other), (other, one)))
