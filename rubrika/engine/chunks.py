"""A clause as a row of noun phrases."""

from dataclasses import dataclass, field

from rubrika.engine.grammar import cases_of, forms_in, nominative
from rubrika.engine.sheet import Phrase, Sheet
from rubrika.engine.spots import Spot
from rubrika.engine.text import DASHES, QUOTES, Text
from rubrika.engine.vocabulary import Concept
from rubrika.gazetteer.declension import ANY_CASE, GENITIVE, NOMINATIVE

_HISTORY = "<historical>"
_NOUN_ROLES = {
    "<filler>": "filler",
    "<land>": "filler",
    "<whereabouts>": "whereabouts",
    "<figurative>": "figurative",
}
_SUBJECTS = ("aspect", "topic", "class")


@dataclass(slots=True, eq=False)
class Chunk:
    """A noun with its adjectives."""

    start: int
    head: int  # where the noun, or the vocabulary's phrase, begins
    stop: int
    link: str  # to the chunk before: "", "of", "and", "dash" or a preposition
    role: str  # place, known, own, filler, whereabouts, figurative or other
    modifiers: list[int] = field(default_factory=list)  # the adjectives that narrow it
    concepts: list[Concept] = field(default_factory=list)
    spots: list[Spot] = field(default_factory=list)  # the place that it is, or its place adjectives
    historical: bool = False

    def concept(self, *categories: str) -> Concept | None:
        return next((c for c in self.concepts if c.category in (categories or _SUBJECTS)), None)


def split_chunks(sheet: Sheet, clause: range) -> list[Chunk]:
    text = sheet.text
    spots: dict[int, list[Spot]] = {}
    for spot in sheet.spots:
        if spot.set_aside in ("", "locator", "adjective-yields"):
            spots.setdefault(spot.left, []).append(spot)
    phrases = sheet.phrases | {event[0].start: event for event in sheet.events}
    dated = {period.start: period.stop for period in sheet.periods}
    chunks: list[Chunk] = []
    at, link = clause.start, ""
    while at < clause.stop and not sheet.is_muted(at):
        word = text.words[at]
        if at in dated and at not in spots:
            at, link = dated[at], "dated"
        elif word.key in ("и", ",", "или"):
            at, link = at + 1, "and"
        elif word.key in DASHES:
            at, link = at + 1, "dash"
        elif (
            word.key in QUOTES
            or not word.alpha
            or "<noise>" in word.classes
            and at not in phrases
            and at not in spots
        ):
            at += 1
        elif word.grammar.pos == "PREP" and at not in phrases and at not in spots:
            at, link = at + 1, word.key
        else:
            chunks.append(_chunk(text, at, clause.stop, link, spots, phrases))
            at, link = chunks[-1].stop, "of"
    return chunks


def _chunk(
    text: Text,
    start: int,
    limit: int,
    link: str,
    spots: dict[int, list[Spot]],
    phrases: dict[int, Phrase],
) -> Chunk:
    chunk = Chunk(start, start, start + 1, link, "other")
    for at in range(start, limit):
        word, here = text.words[at], spots.get(at, [])
        chunk.head, chunk.stop = at, at + 1
        if here and not here[0].is_adjective:
            chunk.role, chunk.stop, chunk.spots = "place", here[0].right, here
            break
        if at in phrases and not here:
            chunk.role, chunk.stop = "known", phrases[at][0].stop
            chunk.concepts = [found.value for found in phrases[at]]
            if (
                chunk.stop == at + 1
                and "<filler>" in word.classes
                and not chunk.concept("form", "relation")
            ):
                chunk.role = "filler"
            break
        if word.key in ("и", ",") and at > start:
            continue
        if here or _is_modifier(text, at, limit):
            chunk.spots += here
            chunk.historical |= _HISTORY in word.classes or word.key.startswith("историко-")
            if not here and word.classes.isdisjoint(("<empty-adjective>", _HISTORY)):
                chunk.modifiers.append(at)
            continue
        if word.grammar.noun and word.grammar.pos not in ("INFN", "ADVB"):
            chunk.role = next((r for name, r in _NOUN_ROLES.items() if name in word.classes), "own")
            if chunk.role == "own" and (
                text.has_telling_capital(at)
                or word.grammar.marks & {"Name", "Surn"}
                and "" not in word.grammar.marks
            ):
                chunk.role = "other"
        elif not word.classes.isdisjoint(("<empty-adjective>", "<filler>", _HISTORY)):
            chunk.role, chunk.historical = "filler", _HISTORY in word.classes
        break
    if link == "of" and chunk.role != "place":
        grammar = text.words[chunk.start].grammar
        if not cases_of(grammar.noun | grammar.adjective) & GENITIVE:
            chunk.link = "dash"
    return chunk


def _is_modifier(text: Text, at: int, limit: int) -> bool:
    grammar = text.words[at].grammar
    if not grammar.adjective:
        return False
    for word in text.words[at + 1 : min(limit, at + 3)]:
        if word.key not in ("и", ",") and word.key not in QUOTES:
            following = word.grammar.noun | word.grammar.adjective
            return bool(grammar.adjective & following or (word.capital and not grammar.noun))
    return False


def noun_phrase(text: Text, chunks: list[Chunk]) -> str:
    """The chunks' own words, with the first chunk put into the nominative."""
    first = chunks[0]
    positions = [*first.modifiers, *range(first.head, first.stop)]
    noun = next(
        (
            n
            for n in positions
            if n >= first.head
            and text.words[n].grammar.noun
            and not _is_modifier(text, n, first.stop)
        ),
        first.head,
    )
    forms = text.words[noun].grammar.noun or forms_in(ANY_CASE)
    for at in positions[: positions.index(noun)]:
        forms = forms & text.words[at].grammar.adjective or forms
    expected = {"": NOMINATIVE, "dash": NOMINATIVE, "of": GENITIVE, "and": NOMINATIVE}.get(
        first.link, ANY_CASE ^ NOMINATIVE
    )
    forms = forms & forms_in(expected) or forms
    words = []
    for at in positions:
        if at - 2 in first.modifiers and text.key(at - 1) == "и":
            words.append("и")
        key = text.key(at)
        if at <= noun and not forms & forms_in(NOMINATIVE):
            key = nominative(key, forms, adjective=at < noun)
        words.append(_cased(text, at, key))
    for chunk in chunks[1:]:
        words += [
            _cased(text, at, text.key(at))
            for at in (*chunk.modifiers, *range(chunk.head, chunk.stop))
        ]
    phrase = " ".join(words).replace(" ,", ",")
    return phrase[:1].upper() + phrase[1:]


def _cased(text: Text, at: int, key: str) -> str:
    word = text.words[at]
    return word.text if word.upper and text.cased and len(key) < 6 else key
