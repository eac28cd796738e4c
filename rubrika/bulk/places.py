"""Which places a name in a heading can mean, in whatever style it is written."""

from functools import lru_cache
from typing import NamedTuple

from rubrika.gazetteer import lexicon
from rubrika.gazetteer.headings import ParsedHeading, named, parse_heading
from rubrika.gazetteer.index import Gazetteer, Reading
from rubrika.gazetteer.spelling import name_key
from rubrika.models import Name, Place

CACHE = 2_000


class Spelt(NamedTuple):
    """A name with all that style adds folded away."""

    words: frozenset[str]  # in no order, since styles invert them
    term: str
    within: frozenset[frozenset[str]]  # the words of each place in the relator


def parse_place(text: str) -> ParsedHeading:
    """Also reads a term with a capital, «Озеро Байкал», or in brackets, «Днестр (река)»."""
    parsed = parse_heading(text)
    if parsed.name.term:
        return parsed
    bracketed, _, relator = parsed.relator.partition(",")
    if term := lexicon.term(bracketed):
        name = named(parsed.name.text, term)
        return parsed._replace(name=name, kind=term.kind, relator=relator.strip())
    first, _, rest = parsed.name.text.partition(" ")
    if rest[:1].isupper() and (term := lexicon.term(first)) and term.text == first.lower():
        return parsed._replace(name=named(rest, term), kind=term.kind)
    return parsed


def _words(name: Name) -> frozenset[str]:
    return frozenset(name_key(name.text).split())


def _relator_words(parsed: ParsedHeading) -> frozenset[frozenset[str]]:
    return frozenset(_words(parse_heading(piece).name) for piece in parsed.within)


@lru_cache(CACHE)
def spelt(text: str) -> Spelt:
    parsed = parse_place(text)
    return Spelt(_words(parsed.name), parsed.name.term.lower(), _relator_words(parsed))


@lru_cache(CACHE)
def readings(text: str, gazetteer: Gazetteer) -> tuple[Reading, ...]:
    """The places that agree with the name, its term and its relator, the most prominent first."""
    parsed = parse_place(text)
    name = parsed.name
    opening, _, last = name.text.rpartition(" ")
    spellings = (name.phrase, f"{name.text} {name.term}", name.text, f"{last} {opening}", text)
    for key in dict.fromkeys(map(name_key, spellings)):
        found = [
            (place, borne)
            for place, borne in gazetteer.named(key)
            if _has_term(place, borne, parsed) and _lies_within(place, parsed, gazetteer)
        ]
        if found:
            return tuple(found)
    return ()


def _has_term(place: Place, borne: Name, parsed: ParsedHeading) -> bool:
    term = parsed.name.term.lower()
    own = (borne.term or place.term).lower()
    # A country has no term in the gazetteer, and may have one in a heading.
    return term in ("", own) or (not own and place.id.startswith("iso:"))


def _lies_within(place: Place, parsed: ParsedHeading, gazetteer: Gazetteer) -> bool:
    if not parsed.within:
        return True
    # Its own names count for the sake of «Республика Саха (Якутия)».
    around = (place, *gazetteer.ancestors(place))
    known = {_words(name) for other in around for name in (other.name, *other.variants)}
    known |= _relator_words(parse_heading(f"{place.name.text} ({place.relator})"))
    return _relator_words(parsed) <= known
