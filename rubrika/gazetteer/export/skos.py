"""A SKOS concept scheme in Turtle."""

import json
import re
from collections.abc import Iterator
from urllib.parse import quote

from rubrika.gazetteer.export.contents import Contents
from rubrika.gazetteer.headings import spell_name
from rubrika.gazetteer.store import Established
from rubrika.gazetteer.store.writer import new_id
from rubrika.models import HeadingKind, Place, RubrikaError

DEFAULT_BASE = "urn:rubrika:"

_PREFIXES = """\
@prefix skos: <http://www.w3.org/2004/02/skos/core#> .
@prefix dct: <http://purl.org/dc/terms/> .
@prefix foaf: <http://xmlns.com/foaf/0.1/> .
@prefix geo: <http://www.w3.org/2003/01/geo/wgs84_pos#> .
"""
_IRI = re.compile(r"[A-Za-z][A-Za-z0-9+.-]*:[^\x00-\x20<>\"{}|^`\\]*")

Statement = tuple[str, str]


def write(contents: Contents, base: str) -> Iterator[bytes]:
    if not _IRI.fullmatch(base):
        raise RubrikaError(f"{base!r} is not a URI such as https://library.example/places/")
    scheme = _iri(base, "scheme")
    yield f"{_PREFIXES}\n{scheme} a skos:ConceptScheme .\n".encode()
    for identifier, statements in _concepts(contents, base):
        lines = [f"{verb} {value}" for verb, value in dict.fromkeys(statements)]
        body = " ;\n    ".join(["a skos:Concept", f"skos:inScheme {scheme}", *lines])
        contents.written += 1
        yield f"\n{_iri(base, identifier)} {body} .\n".encode()


def _concepts(contents: Contents, base: str) -> Iterator[tuple[str, Iterator[Statement]]]:
    described: set[str] = set()
    above: dict[str, Place] = {}
    for place in contents.places():
        described.add(place.id)
        above |= {parent.id: parent for parent in contents.gazetteer.ancestors(place)}
        yield place.id, _of_place(place, contents, base)
    # The built-in places above the library's own, or its hierarchy would hang in the air.
    for parent in (place for place in above.values() if place.id not in described):
        bare = Place(
            parent.id,
            parent.name,
            parent.kind,
            parent.parents,
            parent.relator,
            centre=parent.centre,
        )
        yield parent.id, _of_place(bare, contents, base)
    for entry in contents.vocabulary:
        heading = entry.heading
        named = contents.gazetteer.get(entry.place_id) if entry.place_id else None
        own = named and named.authority and named.authority.heading == heading.display
        identifier = new_id(heading.kind, heading.display, *heading.authority_ids)
        if not (own and heading.kind is HeadingKind.PLACE) and identifier not in described:
            described.add(identifier)
            yield identifier, _of_heading(entry, base)


def _iri(base: str, identifier: str) -> str:
    return f"<{base}{quote(identifier, safe=':')}>"


def _text(text: str, language: str = "") -> str:
    # A JSON string is a Turtle one.
    tag = f"@{language}" if language.isascii() and language.isalpha() else ""
    return json.dumps(text, ensure_ascii=False) + tag


def _of_place(place: Place, contents: Contents, base: str) -> Iterator[Statement]:
    heading = contents.heading(place)
    yield "skos:prefLabel", _text(heading, place.name.language or "ru")
    for name in place.variants:
        if spell_name(name) != heading:
            yield "skos:altLabel", _text(spell_name(name), name.language or "ru")
    yield from (("skos:broader", _iri(base, parent)) for parent in place.parents)
    if place.authority and place.authority.id:
        yield "skos:notation", _text(place.authority.id)
    if place.authority and _IRI.fullmatch(place.authority.uri):
        yield "foaf:focus", f"<{place.authority.uri}>"
    if place.coordinates:
        yield "geo:lat", _text(str(place.coordinates[0]))
        yield "geo:long", _text(str(place.coordinates[1]))
    yield from (("skos:note", _text(note, "ru")) for note in place.notes)
    yield from (("dct:source", _text(work)) for work in place.references)
    yield from (("dct:identifier", _text(number)) for number in place.registration)


def _of_heading(entry: Established, base: str) -> Iterator[Statement]:
    heading = entry.heading
    yield "skos:prefLabel", _text(heading.display, "ru")
    others = (variant.display for variant in entry.variants)
    yield from (("skos:altLabel", _text(text, "ru")) for text in others if text != heading.display)
    yield from (("skos:notation", _text(number)) for number in heading.authority_ids)
    if entry.place_id:
        yield "skos:related", _iri(base, entry.place_id)
