"""Whether a resource is cartographic, and of what kind and type."""

import re
from dataclasses import dataclass, field

from rubrika.engine.maps.scale import read_scale
from rubrika.engine.phrases import PhraseBook
from rubrika.engine.sheet import Sheet
from rubrika.engine.text import TITLE_SOURCES, Text
from rubrika.gazetteer.cells import parse_years
from rubrika.gazetteer.declension import NOMINATIVE
from rubrika.models import Description, Evidence, Source
from rubrika.rules.schema import RuleFile

_MAP_EXTENT = re.compile(r"\W*\d+\W*(?:л\.\s*)?(рельеф|атл|глоб|план|к\b|карт)", re.IGNORECASE)
_PAGES = re.compile(r"[^(]*\d\]?\s*(с|стр)\b")
_MEDIA_BY_EXTENT = {"рельеф": "рельефная карта", "атл": "атлас", "глоб": "глобус", "план": "план"}
_MEDIA_BY_CODE = {"atlas": "атлас", "globe": "глобус", "plan": "план", "map": "карта"}
ATLAS, MAP = _MEDIA_BY_CODE["atlas"], _MEDIA_BY_CODE["map"]


@dataclass(slots=True)
class MapInfo:
    medium: str  # a key of `map_media`
    rule: str  # the principle by which it was recognised
    evidence: list[Evidence]
    scale: int | None = None
    scale_unread: bool = False
    types: dict[str, list[Evidence]] = field(default_factory=dict)


class Recogniser:
    def __init__(self, rules: RuleFile) -> None:
        self._rules = rules
        self._media = PhraseBook(
            (
                (phrase, medium)
                for medium, signals in rules.map_media.items()
                for phrase in (medium, *signals)
            ),
            any_number=True,
        )
        self._types = {
            medium: PhraseBook(
                (
                    (phrase, heading)
                    for heading, t in rules.map_types.items()
                    if t.medium == medium
                    for phrase in t.signals
                ),
                any_number=True,
            )
            for medium in ("map", "atlas")
        }

    def may_be_map(self, description: Description, texts: list[Text]) -> bool:
        """A quick test that lets most books pass by."""
        return self._by_record(description) is not None or any(
            self._media_in(text) for text in texts
        )

    def _by_record(self, description: Description) -> str | None:
        """The medium by coded data and physical description: empty if they only say «a map»."""
        medium = "" if description.cartographic else None
        for passage in description.passages:
            if passage.source is Source.EXTENT and (found := _MAP_EXTENT.match(passage.text)):
                medium = _MEDIA_BY_EXTENT.get(found[1].lower(), "")
            elif passage.source is Source.MATERIAL and re.search(
                r"\b(карт[аыо]|атлас)", passage.text.lower()
            ):
                medium = medium or ""
            elif passage.source is Source.SCALE:
                medium = medium or ""
        coded = _MEDIA_BY_CODE.get(description.map_kind)
        return medium if coded is None or medium else coded

    def _media_in(self, text: Text) -> list[tuple[int, int, str]]:
        """The words for a kind of map that head their clause."""
        found = []
        for clause in text.clauses:
            for at in clause:
                word = text.words[at]
                if "<map-word>" in word.classes and (
                    phrase := self._media.at(text, at, clause.stop)
                ):
                    before = (text.words[n] for n in range(at - 1, clause.start - 1, -1))
                    lead = next(
                        (w for w in before if not w.grammar.adjective and w.key != "и"), None
                    )
                    if (
                        phrase[0].cases & NOMINATIVE
                        and (lead is None or not lead.alpha or "<map-set>" in lead.classes)
                        or (lead and "<map-set>" in lead.classes)
                    ):
                        found.append((at, phrase[0].stop, phrase[0].value))
                        break
        return found

    def recognise(self, description: Description, sheets: list[Sheet]) -> MapInfo | None:
        """`sheets` are those of the title and the contents note."""
        medium = self._by_record(description)
        named = [
            (sheet, *found)
            for sheet in sheets
            for found in self._media_in(sheet.text)
            if not sheet.is_muted(found[0])
        ]
        if medium is None:
            named = [
                item
                for item in named
                if self._is_cartographic(item[0], item[1], item[2], item[3], sheets)
            ]
            paged = any(_PAGES.match(text) for text in description.texts(Source.EXTENT))
            if not named or (paged and named[0][3] != ATLAS) or _is_a_book(sheets):
                return None
        worded = next(
            (item for item in named if item[3] == ATLAS and item[0].text.source in TITLE_SOURCES),
            named[0] if named else None,
        )
        evidence = [worded[0].text.evidence(worded[1], worded[2])] if worded else []
        chosen = medium if medium and medium != MAP else worded[3] if worded else MAP
        info = MapInfo(chosen, "map-by-title" if medium is None else "map-by-record", evidence)
        self._add_scale(info, description)
        self._add_types(
            info, sheets, {(id(sheet), sheet.text.clause_of(at).start) for sheet, at, _, _ in named}
        )
        return info

    def _is_cartographic(
        self, sheet: Sheet, start: int, stop: int, medium: str, sheets: list[Sheet]
    ) -> bool:
        """«Карта Урала» is; «технологическая карта» and «план развития Урала» are not."""
        text = sheet.text
        clause = text.clause_of(start)
        book = self._types["atlas" if medium == ATLAS else "map"]
        places = [
            spot
            for each in sheets
            for spot in each.subjects
            if not spot.is_adjective or spot.text is text
        ]
        until = min(
            (s.left for s in sheet.subjects if stop <= s.left < clause.stop), default=clause.stop
        )
        typed = [
            found[0] for at in range(clause.start, until) if (found := book.at(text, at, until))
        ]
        explained = {n for found in typed for n in range(found.start, found.stop)}
        explained.update(n for p in sheet.periods for n in range(p.start, p.stop))
        explained.update(n for e in sheet.events for n in range(e[0].start, e[0].stop))
        explained.update(n for s in sheet.spots if not s.set_aside for n in range(s.left, s.right))
        rest = [
            text.words[n]
            for n in range(clause.start, until)
            if n not in explained and not start <= n < stop and text.words[n].alpha
        ]
        if any("<not-cartographic>" in word.classes for word in rest):
            return False
        harmless = (
            "<whereabouts>",
            "<land>",
            "<map-filler>",
            "<empty-adjective>",
            "<compass>",
            "<world>",
        )
        unread = [
            w
            for w in rest
            if w.classes.isdisjoint(harmless) and w.grammar.pos not in ("PREP", "CONJ")
        ]
        if any("<strict-map-word>" in text.words[n].classes for n in range(start, stop)) and unread:
            return False
        if places or any(each.events for each in sheets):
            return not any(word.grammar.animate and medium == ATLAS for word in unread)
        whole_world = any("<world>" in word.classes for each in sheets for word in each.text.words)
        placeless = any(self._rules.map_types[found.value].placeless for found in typed)
        explicit = (
            any(found.stop - found.start > 1 for found in typed)
            or any(each.text.number < text.number for each in sheets)
            and medium != "план"
            and bool(typed)
        )
        return not unread and (whole_world or placeless or explicit)

    def _add_scale(self, info: MapInfo, description: Description) -> None:
        stated = description.texts(Source.SCALE)
        scales = (
            read_scale(text, self._rules.map_units)
            for text in (*stated, *description.texts(*TITLE_SOURCES))
        )
        info.scale = description.scale or next(filter(None, scales), None)
        info.scale_unread = info.scale is None and any(re.search(r"\d", text) for text in stated)

    def _add_types(self, info: MapInfo, sheets: list[Sheet], headed: set[tuple[int, int]]) -> None:
        medium = "atlas" if info.medium == ATLAS else "map"
        for sheet in sheets:
            text = sheet.text
            taken = {
                n
                for spot in sheet.spots
                if spot.set_aside in ("", "locator")
                for n in range(spot.left, spot.right)
            }
            for clause in text.clauses:
                # A contents note also lists what the legend shows, which is not the map's theme.
                if text.source not in TITLE_SOURCES and (
                    (id(sheet), clause.start) not in headed or (info.types and medium == "atlas")
                ):
                    continue
                at = clause.start
                while (
                    at < clause.stop and not sheet.is_muted(at) and not text.has(at, "<map-detail>")
                ):
                    found = self._types[medium].at(text, at, clause.stop) if at not in taken else []
                    if found:
                        info.types.setdefault(found[0].value, [text.evidence(at, found[0].stop)])
                    at = found[0].stop if found else at + 1
        self._settle_types(info, medium, any(sheet.events for sheet in sheets))

    def _settle_types(self, info: MapInfo, medium: str, has_event: bool) -> None:
        types = {heading: t for heading, t in self._rules.map_types.items() if t.medium == medium}
        for heading, rule in types.items():
            if (rule.of_medium == info.medium) or (
                rule.of_events
                and has_event
                and not info.types.keys() - {h for h, t in types.items() if t.general}
            ):
                info.types.setdefault(heading, info.evidence)
        exact = {h: e for h, e in info.types.items() if not types[h].general}
        info.types = exact or dict(list(info.types.items())[:1])
        for heading, rule in types.items():
            general = rule.refines and (not info.types or rule.refines in info.types)
            if general and info.scale and parse_years(rule.scales).holds(info.scale):
                info.types[heading] = info.types.pop(rule.refines, info.evidence)
        if not info.types:
            info.types = {heading: info.evidence for heading, rule in types.items() if rule.default}


def _is_a_book(sheets: list[Sheet]) -> bool:
    return any(
        "<book-word>" in word.classes
        for sheet in sheets
        for word in sheet.text.words
        if sheet.text.source is Source.SUBTITLE
    )
