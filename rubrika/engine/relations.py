"""Whether a title is about the relations between its places."""

from typing import NamedTuple

from rubrika.engine.scene import Scene
from rubrika.engine.spots import Spot
from rubrika.engine.text import LIST_MARKS
from rubrika.models import Evidence, Kind

PARTNERS = (Kind.COUNTRY, Kind.GROUP, Kind.CONTINENT)
_INSIDE = ("в", "во")


class Relation(NamedTuple):
    heading: str
    evidence: Evidence
    rules: list[str]


def find_relation(
    scene: Scene, spots: list[Spot], labels: dict[str, str], guide: bool
) -> Relation | None:
    """`spots` are the record's different places."""
    partners = [spot for spot in spots if spot.place.kind in PARTNERS]
    if len(spots) < 2 or not partners or _are_settings(spots):
        return None
    chunks = [(clause, chunk) for clause in scene.clauses for chunk in clause.chunks]
    named = [(clause, c, concept) for clause, c in chunks if (concept := c.concept("relation"))]
    if named:
        clause, chunk, concept = min(named, key=lambda n: n[2].heading == labels["relations"])
        plain = not chunk.modifiers and len(partners) == len(spots) == 2
        others = (c for _, c in chunks if c.role in ("own", "known"))
        complete = plain and all(c.concept("relation", "form") for c in others)
        if len(partners) > 1 or not chunk.modifiers:
            return Relation(
                concept.heading, clause.evidence(chunk), ["unread-words"] * (not complete)
            )
    opening = scene.clauses[0].chunks
    paired = [c.role for c in opening[:2]] == ["place", "place"] and opening[1].link in (
        "and",
        "dash",
    )
    aspects = {concept.heading for _, c in chunks if (concept := c.concept("aspect"))}
    has_topic = any(c.concept("topic", "class") for c in opening) or aspects - {labels["history"]}
    with_country = any(spot.place.kind is Kind.COUNTRY for spot in spots)
    if paired and with_country and len(partners) == len(spots) == 2 and not (has_topic or guide):
        return Relation(labels["relations"], spots[0].evidence, ["two-countries"])
    return None


def _are_settings(spots: list[Spot]) -> bool:
    """«Трудовые отношения в России и Китае» are within each country, not between them."""
    inside = [spot.text.key(spot.left - 1) in _INSIDE for spot in spots]
    return inside[0] and all(
        within or spot.text.key(spot.left - 1) in LIST_MARKS
        for within, spot in zip(inside, spots, strict=True)
    )
