"""Reading a description for its places, from the strongest source to the weakest."""

import re
from collections.abc import Collection, Generator, Mapping
from dataclasses import dataclass, field

from rubrika.engine.finder import Finder
from rubrika.engine.headword import add_headword
from rubrika.engine.locators import Locators
from rubrika.engine.namesakes import Namesakes
from rubrika.engine.scene import Form
from rubrika.engine.screening import Screening, Tagging, Tags
from rubrika.engine.sheet import Sheet
from rubrika.engine.spots import Spot
from rubrika.engine.text import TITLE_SOURCES, Text
from rubrika.engine.tokens import Reader
from rubrika.engine.vocabulary import Vocabularies
from rubrika.gazetteer.spelling import name_key
from rubrika.models import Description, Source
from rubrika.rules.schema import RuleFile

# Each adds a place only if those before it name none.
_WEAKER_SOURCES = (Source.SET, Source.CONTENTS, Source.SUMMARY, Source.KEYWORDS, Source.NOTE)
_OTHER_ALPHABETS = re.compile("[әөүҗңһғҙҡҫқұӑӗӳїєґўјљњћђџ]", re.IGNORECASE)
_STILL_PLACES = ("", "locator", "adjective-yields", "weaker-source-unused")
_MOST_FROM_NOTES = 4


@dataclass(slots=True)
class Record:
    """A description whose passages are read when they are first needed."""

    description: Description
    weaker: list[Source]  # those of the weaker sources that it has
    titles: list[Sheet]
    notes: dict[Source, list[Sheet]] = field(default_factory=dict)


class PlaceReader:
    def __init__(
        self,
        reader: Reader,
        finder: Finder,
        vocabularies: Vocabularies,
        screening: Screening,
        locators: Locators,
        namesakes: Namesakes,
    ) -> None:
        self._reader = reader
        self._finder = finder
        self._events = vocabularies.events
        self._screening = screening
        self._locators = locators
        self._namesakes = namesakes

    def open(self, description: Description) -> Generator[None, object, Record | None]:
        """None if the title is not in Russian."""
        present = set()
        for passage in description.passages:
            present.add(passage.source)
            if passage.source is Source.TITLE and _OTHER_ALPHABETS.search(passage.text):
                return None
        texts = self._read(description, TITLE_SOURCES)
        if description.language not in ("", "rus") and not _reads_as_russian(texts):
            return None
        yield None
        found = list(map(self._finder.find, texts))
        yield None
        titles = list(map(self._sheet, texts, found))
        if titles:
            add_headword(titles, self._finder.terms)
        return Record(description, [s for s in _WEAKER_SOURCES if s in present], titles)

    def _read(self, description: Description, sources: Collection[Source]) -> list[Text]:
        passages = enumerate(description.passages)
        return [self._reader.read(description, n) for n, p in passages if p.source in sources]

    def _sheet(self, text: Text, spots: list[Spot]) -> Sheet:
        return Sheet(text, self._screening.worth_weighing(spots), self._events.scan(text))

    def notes(self, record: Record, *sources: Source) -> list[Sheet]:
        sheets = []
        for source in record.weaker:
            if source in sources:
                if source not in record.notes:
                    texts = self._read(record.description, [source])
                    record.notes[source] = [self._sheet(t, self._finder.find(t)) for t in texts]
                sheets += record.notes[source]
        return sheets

    def barring_rule(self, record: Record) -> str:
        """The rule by which no place of the record is a subject, as in fiction; else nothing."""
        sheets = record.titles + self.notes(record, Source.SET, Source.SUMMARY, Source.KEYWORDS)
        rules = [rule for sheet in sheets if (rule := self._screening.study(sheet))]
        rules += ["imaginative"] * record.description.imaginative
        if not rules or record.description.cartographic:
            return ""
        for sheet in record.titles:
            for spot in sheet.spots:
                spot.set_aside = rules[0]
        return rules[0]

    def gather(
        self, record: Record, facts: set[str], choices: Mapping[str, str]
    ) -> Generator[str | None, Tags, list[Sheet]]:
        """The sheets that bear on the headings, with every place in them settled."""
        yield from self._weigh(record, record.titles, facts)
        sheets = list(record.titles)
        unread = list(record.weaker)
        while unread and not any(sheet.subjects or sheet.events for sheet in sheets):
            more = self.notes(record, unread.pop(0))
            yield from self._weigh(record, more, facts)
            _mark_as_weaker(more)
            sheets += more
        yield None
        self._locators.link(sheets)
        spots = [
            spot for sheet in sheets for spot in sheet.spots if spot.set_aside in _STILL_PLACES
        ]
        context = list(spots)
        open_ = (spot for spot in spots if len(spot.readings) > 1 or not spot.place.id)
        if unread and any(not spot.is_adjective for spot in open_):
            notes = self.notes(record, *unread)
            yield from self._weigh(record, notes, {"guide"})
            self._locators.link(notes)
            context += [s for sheet in notes for s in sheet.spots if s.set_aside in _STILL_PLACES]
            for spot in spots:
                self._locators.locate_by_notes(spot, context[len(spots) :])
        context = list({spot.place.id: spot for spot in context}.values())
        years = next((period.years for sheet in sheets for period in sheet.periods), None)
        for spot in spots:
            choice = choices.get(spot.evidence.text, "") if choices else ""
            self._namesakes.resolve(spot, context, years, choice)
        # The set's title and the contents still tell the subject and the type of a map.
        for sheet in self.notes(record, *{Source.SET, Source.CONTENTS}.intersection(unread)):
            self._screening.study(sheet)
            sheet.events = []
            for spot in sheet.subjects:
                spot.set_aside = "weaker-source-unused"
            sheets.append(sheet)
        return sheets

    def _weigh(self, record: Record, sheets: list[Sheet], facts: set[str]) -> Tagging:
        people = {name_key(n).partition(" ")[0] for n in record.description.texts(Source.PERSON)}
        for sheet in sheets:
            self._screening.study(sheet)
            for spot in sheet.spots if people else ():
                if not people.isdisjoint(sheet.text.words[spot.start].grammar.lemmas):
                    spot.facts.add("record-person")
        yield from self._screening.weigh(sheets, facts)
        subjects = [spot for sheet in sheets for spot in sheet.subjects]
        if not all(spot.is_adjective for spot in subjects):
            for spot in subjects:
                if spot.is_adjective and not _is_as_good_as_noun(spot):
                    spot.set_aside = "adjective-yields"


def record_facts(rules: RuleFile, record: Record, form: Form, may_be_map: bool) -> set[str]:
    """Those that hold for every name in the record."""
    materials = (text.strip("[] ").lower() for text in record.description.texts(Source.MATERIAL))
    holding = {
        "guide": may_be_map or form.heading in rules.words["guide-forms"],
        "has-form": form.heading,
        "factual": any("<factual>" in sheet.text.classes for sheet in record.titles[1:]),
        "recording": any(material in rules.words["recording"] for material in materials),
    }
    return {fact for fact, holds in holding.items() if holds}


def _is_as_good_as_noun(adjective: Spot) -> bool:
    """«советско-польские отношения», «Сибири и Кавказского края»."""
    return "relation-head" in adjective.facts or adjective.facts >= {"land-head", "capital"}


def _reads_as_russian(titles: list[Text]) -> bool:
    words = [word for text in titles for word in text.words if word.alpha]
    return all(word.grammar.known or word.stems or len(word.key) < 4 for word in words)


def _mark_as_weaker(sheets: list[Sheet]) -> None:
    subjects = [spot for sheet in sheets for spot in sheet.subjects]
    many = len({spot.name.text for spot in subjects}) > _MOST_FROM_NOTES
    for spot in subjects:
        spot.rules.append("long-list" if many else "weaker-source")
    for sheet in sheets:
        if sheet.text.source is not Source.SET:
            sheet.events = []
