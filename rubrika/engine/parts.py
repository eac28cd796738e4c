"""Parts of a place that the text names with an adjective."""

from rubrika.engine.grammar import cases_of, forms_in, nominative
from rubrika.engine.lookup import Lookup
from rubrika.engine.spots import Spot
from rubrika.engine.text import LIST_MARKS, Text
from rubrika.engine.words import Word
from rubrika.gazetteer.index import Reading
from rubrika.models import Kind, Name, Place

_DIVISIBLE = (Kind.CONTINENT, Kind.AREA, Kind.COUNTRY)


def attach_parts(spots: list[Spot], lookup: Lookup) -> list[Spot]:
    """Read «Южной Маньчжурии» as one place, and «Западной и Восточной Сибири» as two."""
    kept: list[Spot] = []
    for spot in spots:
        if "noun" in spot.facts and spot.place.kind in _DIVISIBLE and spot.left == spot.start:
            _attach(spot)
        while kept and kept[-1].is_adjective and spot.left <= kept[-1].left < spot.start:
            kept.pop()
        if spot.stop > spot.left + 1 and spot.text.key(spot.left - 1) in LIST_MARKS:
            _add_listed(kept, spot, lookup)
        kept.append(spot)
    return kept


def noun_before(text: Text, adjective: int) -> int | None:
    """The noun that an adjective follows: «земли Тульской», «край наш Тамбовский»."""
    at = adjective - 1
    at -= text.has(at, "<empty-adjective>")
    agrees = at >= 0 and text.words[at].grammar.noun & text.words[adjective].attributive
    return at if agrees else None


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
        spot.readings, spot.left = [_part_of(spot.readings[0], word, forms)], at
        spot.rules.append("part-from-text")


def _part_of(whole: Reading, adjective: Word, forms: int) -> Reading:
    modifier = nominative(adjective.key, forms, adjective=True).title()
    place, name = whole[0], Name(f"{modifier} {whole[1].text}")
    part = Place(
        f"{place.id}/{modifier}", name, Kind.AREA, (place.id,), rank=place.rank, source="text"
    )
    return part, name


def _add_listed(kept: list[Spot], last: Spot, lookup: Lookup) -> None:
    """Add the places whose adjectives are listed before `last` and share its noun."""
    text, listed = last.text, []
    forms, shared = text.words[last.left].attributive, text.words[last.left + 1 : last.stop]
    at = last.left - 2
    while at >= 0 and text.key(at + 1) in LIST_MARKS and text.may_be_name(at):
        agreeing = text.words[at].attributive & forms
        if any(_is_complete(spot) and spot.start <= at < spot.right for spot in kept):
            break
        if not agreeing or not (spot := _with_noun(last, at, shared, lookup)):
            break
        spot.cases = cases_of(agreeing)
        listed.append(spot)
        at -= 2
    while listed and kept and kept[-1].start >= listed[-1].start:
        replaced = kept.pop()
        if replaced.left < replaced.start:  # «рек Большой и Малый Зеленчук»
            listed[-1].left, listed[-1].term = replaced.left, replaced.term
            listed[-1].facts.add("marked")
    kept += reversed(listed)


def _is_complete(spot: Spot) -> bool:
    """A name of several words, or one that has its term already: «Курская и Тульская области»."""
    return spot.stop > spot.start + 1 or (spot.name.joined and "unknown" not in spot.facts)


def _with_noun(last: Spot, at: int, shared: list[Word], lookup: Lookup) -> Spot | None:
    word = last.text.words[at]
    spot = Spot(last.text, at, at + 1, lookup.named([word, *shared]), {"noun", "elliptic"})
    if not spot.readings and "<compass>" in word.classes:
        wholes = [r for r in lookup.named(shared) if r[0].kind in (Kind.CONTINENT, Kind.AREA)]
        forms = word.attributive & shared[-1].grammar.noun or word.attributive
        spot.readings = [_part_of(whole, word, forms) for whole in wholes[:1]]
        spot.rules.append("part-from-text")
    return spot if spot.readings else None
