"""The gazetteer as a page and as JSON."""

from collections import defaultdict
from functools import lru_cache
from typing import Annotated, Any

from fastapi import APIRouter, HTTPException, Query, Request
from fastapi.responses import HTMLResponse

from rubrika.gazetteer.builtin import OWN_SOURCE
from rubrika.gazetteer.index import Gazetteer
from rubrika.gazetteer.search import by_identifier, search
from rubrika.gazetteer.spelling import name_key
from rubrika.gazetteer.wording import spell_place, spell_variant
from rubrika.models import Kind, Place, RubrikaError
from rubrika.web import schemas
from rubrika.web.context import SharedGazetteer
from rubrika.web.layout import page

router = APIRouter(tags=["Places"])

KINDS = {
    Kind.CONTINENT: "часть света",
    Kind.AREA: "природная или историческая область",
    Kind.GROUP: "группа стран",
    Kind.COUNTRY: "государство",
    Kind.REGION: "регион",
    Kind.DISTRICT: "район или уезд",
    Kind.TOWN: "город",
    Kind.VILLAGE: "село или посёлок",
    Kind.QUARTER: "часть города",
    Kind.STREET: "улица, площадь или мост",
    Kind.RIVER: "река",
    Kind.WATER: "озеро, море или другой водоём",
    Kind.LAND: "форма рельефа или остров",
    Kind.RESERVE: "охраняемая территория",
    Kind.SITE: "памятное место или объект",
    Kind.ROUTE: "дорога",
    Kind.SKY: "небесное тело",
}
_SOURCES = {
    OWN_SOURCE: "таблицы rubrika (составлены языковой моделью)",
    "Wiktionary": "Викисловарь",
    "hflabs": "список городов HFLabs",
    "CLDR": "Unicode CLDR",
}
_EXAMPLES = ("Свердловск", "Кировск", "Байкал", "Пермская губерния", "Верхотурья")
_LONGEST_QUERY = 300
_PAGE_HITS = 30
_MOST_OF_A_KIND = 120


def within(place: Place, gazetteer: Gazetteer) -> list[str]:
    """The places above, as far as the country: a continent tells no namesakes apart."""
    names = []
    for above in gazetteer.ancestors(place):
        names.append(above.name.phrase)
        if above.kind is Kind.COUNTRY:
            break
    return names


@router.get("/api/places", summary="Search the gazetteer")
def find_places(
    gazetteer: SharedGazetteer,
    q: Annotated[
        str,
        Query(
            max_length=_LONGEST_QUERY,
            description="A name or a part of one, typos allowed; or an id or authority number.",
            examples=["Свердловск"],
        ),
    ],
    limit: Annotated[int, Query(ge=1, le=100)] = 20,
) -> list[schemas.Place]:
    """The best match comes first."""
    return [_facts(hit.place, gazetteer) for hit in search(gazetteer, q, limit)]


@router.get("/gazetteer", include_in_schema=False)
def gazetteer_page(
    request: Request, gazetteer: SharedGazetteer, q: str = "", id: str = ""
) -> HTMLResponse:
    q = q.strip()[:_LONGEST_QUERY]
    try:
        hits = search(gazetteer, q, _PAGE_HITS) if q else []
    except RubrikaError:
        hits = []
    place = by_identifier(gazetteer, id) if id else next((hit.place for hit in hits), None)
    if id and not place:
        raise HTTPException(404, "the gazetteer has no such place")
    found = [
        (_facts(hit.place, gazetteer), spell_variant(hit.name) * (hit.name != hit.place.name))
        for hit in hits
    ]
    card = place and _card(place, gazetteer)
    return page(request, "gazetteer.html", q=q, found=found, card=card, examples=_EXAMPLES)


def _facts(place: Place, gazetteer: Gazetteer) -> schemas.Place:
    return schemas.Place(
        id=place.id,
        heading=spell_place(place, gazetteer),
        within=within(place, gazetteer),
        kind=place.kind,
        variants=[spell_variant(name) for name in place.variants if not name.former],
        former_names=[spell_variant(name) for name in place.variants if name.former],
        authority_id=place.authority.id if place.authority else "",
        source=place.source,
    )


def _card(place: Place, gazetteer: Gazetteer) -> dict[str, Any]:
    below = _children(gazetteer).get(place.id, {})
    bearers = (other for other, _ in gazetteer.named(name_key(place.name.phrase)))
    return {
        "place": place,
        "facts": _facts(place, gazetteer),
        "kind": place.term or KINDS[place.kind],
        "sources": [_SOURCES.get(source, source) for source in place.source.split("; ") if source],
        "broader": gazetteer.ancestors(place),
        "namesakes": [_facts(other, gazetteer) for other in bearers if other.id != place.id],
        "narrower": [
            (KINDS[kind], _best_known(below[kind], gazetteer), len(below[kind]))
            for kind in Kind
            if kind in below
        ],
    }


def _best_known(ids: list[str], gazetteer: Gazetteer) -> list[Place]:
    places = filter(None, map(gazetteer.get, ids[:_MOST_OF_A_KIND]))
    return sorted(places, key=lambda place: name_key(place.name.phrase))


@lru_cache(1)
def _children(gazetteer: Gazetteer) -> dict[str, dict[Kind, list[str]]]:
    """Ids by parent and kind, the most prominent first. One pass serves every later card."""
    children: dict[str, dict[Kind, list[str]]] = defaultdict(lambda: defaultdict(list))
    rows = ((-one.rank, -one.population, one.id, one.kind, one.parents) for one in gazetteer)
    for *_, place_id, kind, parents in sorted(rows):
        for parent in parents:
            children[parent][kind].append(place_id)
    return children
