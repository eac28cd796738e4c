"""Whether two headings are the same, in whatever style each is written."""

import re
from functools import lru_cache, partial
from typing import NamedTuple

from rubrika.bulk.places import CACHE, parse_place, readings, spelt
from rubrika.gazetteer import lexicon
from rubrika.gazetteer.index import Gazetteer, Reading
from rubrika.gazetteer.spelling import name_key
from rubrika.models import SUBDIVISIONS, Heading, HeadingKind, Role

# Between the parts of a heading that is typed as one line. Not in «18 - 20 вв.» or in brackets.
DASH = re.compile(r"(?:\s*--\s*|\s[-–—]\s|(?<=\D)—(?=\D))(?![^()]*\))")
_SPAN = re.compile(r"(\d(?:\s?(?:гг?|вв?)\.)?)\s*(?:--|[-–—])\s*(?=\d|[а-я]+\. ?\d)")
_DATE_AFTER_COMMA = re.compile(r",\s+(?=\d+\b(?:-|\s?(?:гг?|вв?)\b|\.?$))")
_UNITS_OF_TIME = re.compile(r"(?<=\d) ?(?:вв?|века?|гг?|годы?)\b")
# MARC 21 cannot always tell these apart, and catalogues enter a park either way.
_FAMILIES = {HeadingKind.ORGAN: HeadingKind.PLACE, HeadingKind.BODY: HeadingKind.PLACE}


class _Piece(NamedTuple):
    text: str
    key: str
    is_place: bool


def same_heading(first: Heading, second: Heading, gazetteer: Gazetteer | None = None) -> bool:
    """True for the same parts in the same order, however they are spelt.

    Case, ё, punctuation, abbreviated terms, inversion, subfield codes and control subfields do
    not count, nor does a term or relator that only one of the two has. With a gazetteer, «США»
    is «Соединенные Штаты Америки»; a former name is still another heading.
    """
    if _family(first) is not _family(second):
        return False
    ours, theirs = _pieces(first), _pieces(second)
    return len(ours) == len(theirs) and all(
        _same_piece(a, b, gazetteer, any_era=False) for a, b in zip(ours, theirs, strict=True)
    )


def covers(present: Heading, new: Heading, gazetteer: Gazetteer) -> bool:
    """True if `new` would add nothing: `present` has its entry and all its subdivisions."""
    if _family(present) is not _family(new):
        return False
    ours, theirs = _pieces(present), _pieces(new)
    same = partial(_same_piece, gazetteer=gazetteer, any_era=True)
    if not (ours and theirs and same(ours[0], theirs[0])):
        return False
    return all(any(same(own, piece) for own in ours[1:]) for piece in theirs[1:])


def split_display(text: str) -> list[str]:
    """The parts of a heading that is typed with dashes."""
    return [part for part in map(str.strip, DASH.split(_SPAN.sub(r"\1-", text))) if part]


def _family(heading: Heading) -> HeadingKind:
    return _FAMILIES.get(heading.kind, heading.kind)


@lru_cache(CACHE)
def _pieces(heading: Heading) -> tuple[_Piece, ...]:
    entry = tuple(part for part in heading.parts if part.role not in SUBDIVISIONS)
    named = _family(heading) in (HeadingKind.PLACE, HeadingKind.MAP_PLACE)
    if heading.kind is HeadingKind.CLASS_MARK:  # where every sign counts
        return (_Piece("", "".join(heading.display.split()), False),)
    texts = [(Heading(heading.kind, entry).display, named)]
    texts += [(text, role is Role.PLACE) for role, text in heading.parts if role in SUBDIVISIONS]
    if heading.kind is HeadingKind.ORGAN and entry:
        texts[:1] = [(text, role is Role.ENTRY) for role, text in entry]
    return tuple(
        _Piece(piece, _key(piece), is_place and piece == pieces[0])
        for text, is_place in texts
        if (pieces := [p for part in split_display(text) for p in _DATE_AFTER_COMMA.split(part)])
        for piece in pieces
    )


def _key(text: str) -> str:
    return _UNITS_OF_TIME.sub("", name_key(text))


def _same_piece(a: _Piece, b: _Piece, gazetteer: Gazetteer | None, *, any_era: bool) -> bool:
    if a.key == b.key:
        return True
    if not (a.is_place or b.is_place):
        return False
    ours, theirs = spelt(a.text), spelt(b.text)
    if ours.within <= theirs.within or theirs.within <= ours.within:
        if ours.words == theirs.words and ours.term == theirs.term:
            return True
        if ours.words == theirs.words and not (ours.term and theirs.term):
            return not gazetteer or not _differ(a.text, b.text, gazetteer)
        # «Наталкинское золоторудное месторождение» adds only a description.
        fuller = ours.words < theirs.words or theirs.words < ours.words
        if any_era and fuller and ours.term == theirs.term and _open_alike(a, b):
            return not gazetteer or not (
                readings(a.text, gazetteer) and readings(b.text, gazetteer)
            )
    if not gazetteer:
        return False
    first, second = readings(a.text, gazetteer), readings(b.text, gazetteer)
    if not (first and second) or first[0][0].id != second[0][0].id:
        return False
    return any_era or ours.words == theirs.words or not any(map(_is_dated, (first[0], second[0])))


def _open_alike(a: _Piece, b: _Piece) -> bool:
    return parse_place(a.text).name.joined and a.key.split()[0] == b.key.split()[0]


def _differ(first: str, second: str, gazetteer: Gazetteer) -> bool:
    """«Москва» is the city and not «Москва, река», while an obscure name may be either."""
    ours, theirs = readings(first, gazetteer), readings(second, gazetteer)
    if not (ours and theirs):
        return False
    one, other = ours[0][0], theirs[0][0]
    return one.kind is not other.kind and abs(one.rank - other.rank) > 1


def _is_dated(reading: Reading) -> bool:
    return reading[1].former or reading[1].text in lexicon.words("names of a period")
