"""Places and headings as the JSON that the store holds."""

import json
from itertools import starmap

from rubrika.models import Authority, Heading, HeadingKind, Kind, Name, Part, Place, Role, Years

_dump = json.JSONEncoder(ensure_ascii=False, separators=(",", ":")).encode
_SCALARS = ("relator", "rank", "population", "flows_into", "source")
_TUPLES = ("parents", "coordinates", "notes", "references", "registration")


def _name_fields(name: Name) -> list[object]:
    """The arguments of `_name`, less the empty ones at the end."""
    fields: list[object] = [
        name.text,
        name.term,
        name.joined,
        name.former,
        name.language,
        *name.years,
    ]
    while len(fields) > 1 and not fields[-1]:
        fields.pop()
    return fields


def _name(
    text: str,
    term: str = "",
    joined: bool = False,
    former: bool = False,
    language: str = "",
    start: int | None = None,
    end: int | None = None,
) -> Name:
    return Name(text, term, joined, former, Years(start, end), language)


def dump_place(place: Place) -> str:
    data = {field: value for field in (*_SCALARS, *_TUPLES) if (value := getattr(place, field))}
    data["kind"] = place.kind
    data["names"] = [_name_fields(name) for name in (place.name, *place.variants)]
    if any(place.years):
        data["years"] = place.years
    if record := place.authority:
        data["authority"] = [record.heading, record.id, record.system, record.uri]
    return _dump(data)


def load_place(place_id: str, text: str) -> Place:
    data = json.loads(text)
    name, *variants = starmap(_name, data.pop("names"))
    data["kind"] = Kind(data["kind"])
    for field in _TUPLES:
        if field in data:
            data[field] = tuple(data[field])
    if "years" in data:
        data["years"] = Years(*data["years"])
    if "authority" in data:
        data["authority"] = Authority(*data["authority"])
    return Place(place_id, name, variants=tuple(variants), **data)


def dump_heading(heading: Heading, variants: tuple[Heading, ...]) -> str:
    others = [variant.parts for variant in variants]
    return _dump([heading.parts, heading.system, heading.authority_ids, heading.uri, others])


def load_heading(kind: str, text: str) -> tuple[Heading, tuple[Heading, ...]]:
    def parts(pairs: list[list[str]]) -> tuple[Part, ...]:
        return tuple(Part(Role(role), words) for role, words in pairs)

    own, system, ids, uri, others = json.loads(text)
    heading = Heading(HeadingKind(kind), parts(own), system, tuple(ids), uri)
    return heading, tuple(Heading(heading.kind, parts(other)) for other in others)
