"""Whether a resource is cartographic, and of what kind."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from rubrika.engine.maps.scale import read_scale
from rubrika.engine.maps.types import TypeFinder
from rubrika.engine.phrases import PhraseBook
from rubrika.engine.sheet import Sheet
from rubrika.engine.text import TITLE_SOURCES
from rubrika.engine.words import Word
from rubrika.gazetteer.declension import NOMINATIVE
from rubrika.models import Description, Evidence, Source
from rubrika.rules.schema import RuleFile

ATLAS, MAP = "атлас", "карта"

_MAP_EXTENT = re.compile(r"\W*\d+\W*(?:л\.\s*)?(рельеф|атл|глоб|план|к\b|карт)", re.IGNORECASE)
_MAP_MATERIAL = re.compile(r"\b(карт[аыо]|атлас)", re.IGNORECASE)
_PAGES = re.compile(r"[^(]*\d\]?\s*(с|стр)\b")
_MEDIA_BY_EXTENT = {"рельеф": "рельефная карта", "атл": ATLAS, "глоб": "глобус", "план": "план"}
_MEDIA_BY_CODE = {"atlas": ATLAS, "globe": "глобус", "plan": "план", "map": MAP}
_HARMLESS = frozenset(
    {"<whereabouts>", "<land>", "<map-filler>", "<empty-adjective>", "<compass>", "<world>"}
)


@dataclass(slots=True)
class MapInfo:
    medium: str  # a key of `map_media`
    rule: str  # the principle by which it was recognised
    evidence: list[Evidence]
    scale: int | None = None
    scale_unread: bool = False
    types: dict[str, list[Evidence]] = field(default_factory=dict)  # no evidence: by default


class _MapWord(NamedTuple):
    """A word for a kind of map that heads its clause."""

    sheet: Sheet
    start: int
    stop: int
    medium: str


class Recogniser:
    def __init__(self, rules: RuleFile) -> None:
        self._rules = rules
        self._media = PhraseBook.of(rules.map_media)
        self._types = TypeFinder(rules.map_types)

    def may_be_map(self, description: Description, sheets: list[Sheet]) -> bool:
        """A quick test that lets most books pass by."""
        return bool(_medium_by_record(description) or any(map(self._map_words, sheets)))

    def recognise(self, description: Description, sheets: list[Sheet]) -> MapInfo | None:
        """`sheets` are those of the title and the contents note."""
        recorded = _medium_by_record(description)
        named = [
            w for sheet in sheets for w in self._map_words(sheet) if not sheet.is_muted(w.start)
        ]
        if not recorded:
            named = [word for word in named if self._is_cartographic(word, sheets)]
            paged = any(_PAGES.match(text) for text in description.texts(Source.EXTENT))
            if not named or (paged and named[0].medium != ATLAS) or _is_a_book(sheets):
                return None
        titled = [w for w in named if w.medium == ATLAS and w.sheet.text.source in TITLE_SOURCES]
        worded = (titled or named)[:1]
        medium = worded[0].medium if worded and recorded in ("", MAP) else recorded
        evidence = [word.sheet.text.evidence(word.start, word.stop) for word in worded]
        info = MapInfo(medium, "map-by-record" if recorded else "map-by-title", evidence)
        stated = description.texts(Source.SCALE)
        texts = (*stated, *description.texts(*TITLE_SOURCES))
        scales = (read_scale(text, self._rules.map_units) for text in texts)
        info.scale = description.scale or next(filter(None, scales), None)
        info.scale_unread = not info.scale and any(re.search(r"\d", text) for text in stated)
        headed = [(word.sheet, word.sheet.text.clause_of(word.start)) for word in named]
        info.types = self._types.find(sheets, headed, medium, info.scale, atlas=medium == ATLAS)
        return info

    def _map_words(self, sheet: Sheet) -> list[_MapWord]:
        text, found = sheet.text, []
        for clause in text.clauses if "<map-word>" in text.classes else ():
            for at in clause:
                if "<map-word>" not in text.words[at].classes:
                    continue
                before = reversed(text.words[clause.start : at])
                lead = next((w for w in before if not w.grammar.adjective and w.key != "и"), None)
                phrase = self._media.at(text, at, clause.stop)
                opens = lead is None or not lead.alpha
                in_set = lead is not None and "<map-set>" in lead.classes
                if phrase and (in_set or (opens and phrase[0].cases & NOMINATIVE)):
                    found.append(_MapWord(sheet, at, phrase[0].stop, phrase[0].value))
                    break
        return found

    def _is_cartographic(self, word: _MapWord, sheets: list[Sheet]) -> bool:
        """«Карта Урала» is; «технологическая карта» and «план развития Урала» are not."""
        sheet, text = word.sheet, word.sheet.text
        clause = text.clause_of(word.start)
        following = (spot.left for spot in sheet.subjects if word.stop <= spot.left < clause.stop)
        words = range(clause.start, min(following, default=clause.stop))
        typed = self._types.signals(text, words, atlas=word.medium == ATLAS)
        spans = [(word.start, word.stop), *((found.start, found.stop) for found in typed)]
        rest = _words_outside(sheet, words, spans)
        if any("<not-cartographic>" in each.classes for each in rest):
            return False
        unread = [w for w in rest if w.classes.isdisjoint(_HARMLESS) and "<noun>" in w.classes]
        unread += [
            w for w in rest if w in text.words[: word.start] and w.classes.isdisjoint(_HARMLESS)
        ]
        strict = "<strict-map-word>" in text.words[word.start].classes
        if strict and unread:
            return False
        if any(each.events or each.subjects for each in sheets):
            return word.medium != ATLAS or not any(each.grammar.animate for each in unread)
        if any(self._rules.map_types[found.value].placeless for found in typed):
            return not strict
        whole_world = any("<world>" in w.classes for each in sheets for w in each.text.words)
        # With no place, «дорожная карта» is a plan of action, and a bare «атлас» a book of plates.
        plain = [found for found in typed if not text.has(found.start, "<figurative-map>")]
        designates = (
            text.number > 0 and not strict and (plain or (word.medium == MAP and not typed))
        )
        explicit = designates or any(found.stop > found.start + 1 for found in typed)
        return not unread and bool(whole_world or explicit)


def _medium_by_record(description: Description) -> str:
    """The kind of map by coded data and physical description; empty if they say nothing."""
    medium = _MEDIA_BY_CODE.get(description.map_kind, MAP if description.cartographic else "")
    for passage in description.passages:
        if passage.source is Source.EXTENT and (found := _MAP_EXTENT.match(passage.text)):
            medium = _MEDIA_BY_EXTENT.get(found[1].lower(), medium or MAP)
        elif passage.source is Source.SCALE or (
            passage.source is Source.MATERIAL and _MAP_MATERIAL.search(passage.text)
        ):
            medium = medium or MAP
    return medium


def _words_outside(sheet: Sheet, words: range, spans: list[tuple[int, int]]) -> list[Word]:
    """The words that are in none of the spans, and in no date, event or place."""
    spans = [
        *spans,
        *((period.start, period.stop) for period in sheet.periods),
        *((event[0].start, event[0].stop) for event in sheet.events),
        *((spot.left, spot.right) for spot in sheet.subjects),
    ]
    free = (at for at in words if not any(start <= at < stop for start, stop in spans))
    return [sheet.text.words[at] for at in free if sheet.text.words[at].alpha]


def _is_a_book(sheets: list[Sheet]) -> bool:
    subtitles = (sheet.text for sheet in sheets if sheet.text.source is Source.SUBTITLE)
    return any("<book-word>" in word.classes for text in subtitles for word in text.words)
