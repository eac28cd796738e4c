"""Parts of a place that the text names with an adjective."""

from rubrika.engine.grammar import cases_of, forms_in, nominative
from rubrika.engine.spots import Spot
from rubrika.models import Kind, Name, Place

_DIVISIBLE = (Kind.CONTINENT, Kind.AREA, Kind.COUNTRY)


def attach_parts(spots: list[Spot]) -> list[Spot]:
    """Read «Южной Маньчжурии» and «Европейской части России» each as one place."""
    kept: list[Spot] = []
    for spot in spots:
        if "noun" in spot.facts and spot.place.kind in _DIVISIBLE and spot.left == spot.start:
            _attach(spot)
        while kept and kept[-1].is_adjective and spot.left <= kept[-1].left < spot.start:
            kept.pop()
        kept.append(spot)
    return kept


def _attach(spot: Spot) -> None:
    text, at = spot.text, spot.left - 1
    with_noun = text.has(at, "часть")
    at -= with_noun
    if not text.has(at, "<adj>"):
        return
    word = text.words[at]
    agreeing = word.grammar.adjective & forms_in(spot.cases)
    if (
        "<country-part>" in word.classes
        and spot.place.kind is Kind.COUNTRY
        and (with_noun or agreeing)
    ):
        spot.part, spot.left = f"{word.key[: word.key.rindex('к') + 1]}ая часть".capitalize(), at
        spot.cases = cases_of(word.grammar.adjective)
    elif spot.place.kind is Kind.COUNTRY:
        return  # only parts of continents and large regions have headings of their own
    elif "<compass>" in word.classes and agreeing and not with_noun and not spot.name.term:
        forms = agreeing & text.words[spot.start].grammar.noun or agreeing
        modifier = nominative(word.key, forms, adjective=True).title()
        whole, name = spot.place, Name(f"{modifier} {spot.name.text}")
        part = Place(
            f"{whole.id}/{modifier}", name, Kind.AREA, (whole.id,), rank=whole.rank, source="text"
        )
        spot.readings, spot.left = [(part, name)], at
        spot.rules.append("part-from-text")
