"""The engine: parse, find places, resolve them, apply the rules."""

import re
from collections.abc import Generator, Iterable, Iterator, Mapping
from itertools import islice

from rubrika.engine.composing import Composer, Scene, split_clauses
from rubrika.engine.drafts import Draft
from rubrika.engine.events import subject_events
from rubrika.engine.finder import Finder
from rubrika.engine.grading import Grader
from rubrika.engine.linking import Linker
from rubrika.engine.maps.access_points import AccessPoints
from rubrika.engine.maps.composing import MapComposer
from rubrika.engine.maps.recognition import MapInfo, Recogniser
from rubrika.engine.namesakes import Namesakes
from rubrika.engine.naming import Namer
from rubrika.engine.parts import attach_parts
from rubrika.engine.screening import Screening, Tagging, Tags
from rubrika.engine.setting import Form, find_form
from rubrika.engine.sheet import Sheet, scan
from rubrika.engine.subjects import SubjectFinder
from rubrika.engine.tagger import Tagger
from rubrika.engine.terms import TermFinder
from rubrika.engine.text import TITLE_SOURCES, Reader
from rubrika.engine.vocabulary import Vocabularies
from rubrika.engine.words import Lexicon
from rubrika.gazetteer.index import Gazetteer
from rubrika.gazetteer.spelling import name_key
from rubrika.models import Analysis, Description, HeadingKind, Place, Settings, Source
from rubrika.rules.book import RuleBook

# Each is read only if those before it name no place.
_WEAKER_SOURCES = (Source.SET, Source.CONTENTS, Source.SUMMARY, Source.KEYWORDS, Source.NOTE)
_OTHER_LANGUAGES = re.compile("[әөүҗңһғҙҡҫқұӑӗӳїєґўјљњћђџ]", re.IGNORECASE)
_BATCH = 64
_MOST_FROM_NOTES = 4

Run = Generator[str, Tags, Analysis]


class Engine:
    """Not safe to share between threads: its caches fill as it works."""

    def __init__(
        self,
        book: RuleBook,
        gazetteer: Gazetteer,
        settings: Settings,
        linker: Linker,
        kinds: frozenset[HeadingKind],
        language: str = "ru",
    ) -> None:
        self.book, self.gazetteer, self.settings = book, gazetteer, settings
        rules = book.data
        lexicon = Lexicon(gazetteer, rules)
        terms = TermFinder(rules.terms)
        self._tagger = Tagger()
        self._reader = Reader(lexicon)
        self._finder = Finder(gazetteer, lexicon, terms)
        self._vocabularies = Vocabularies(rules, linker.topics())
        self._screening = Screening(book, self._vocabularies, gazetteer)
        self._namesakes = Namesakes(
            gazetteer, gazetteer.find(settings.home_region) if settings.home_region else None
        )
        self._namer = Namer(book, gazetteer, lexicon, terms, settings.style)
        self._composer = Composer(
            book, gazetteer, self._namer, SubjectFinder(rules.labels["history"], self._tagger)
        )
        self._recogniser = Recogniser(rules)
        points = AccessPoints(book, gazetteer, self._namer, lexicon)
        self._maps = MapComposer(rules, gazetteer, self._composer, points, linker, settings)
        self._grader = Grader(book, gazetteer, settings, linker, kinds, language)

    def analyse(
        self, description: Description, choices: Mapping[str, str] | None = None
    ) -> Analysis:
        """`choices` settles namesakes: the words of a mention, to the id of the place that is meant."""
        return self._finish([self._run(description, choices or {})])[0]

    def analyse_all(self, descriptions: Iterable[Description]) -> Iterator[Analysis]:
        """One analysis for each description, in order, with the neural tagger called in batches."""
        source = iter(descriptions)
        while batch := list(islice(source, _BATCH)):
            yield from self._finish([self._run(description, {}) for description in batch])

    def heading_of(self, place: Place) -> str:
        """A place's present name as a heading writes it."""
        return self._namer.write(place, place.name).text

    def _finish(self, runs: list[Run]) -> list[Analysis]:
        done: dict[Run, Analysis] = {}
        answers: dict[Run, Tags | None] = dict.fromkeys(runs)
        while answers:
            questions = {}
            for run, answer in answers.items():
                try:
                    questions[run] = next(run) if answer is None else run.send(answer)
                except StopIteration as stop:
                    done[run] = stop.value
            tags = self._tagger.names(list(questions.values())) if questions else []
            answers = dict(zip(questions, tags, strict=True))
        return [done[run] for run in runs]

    def _sheets(self, description: Description, sources: Iterable[Source]) -> list[Sheet]:
        sheets = []
        for number, passage in enumerate(description.passages):
            if passage.source in sources and not _OTHER_LANGUAGES.search(passage.text):
                text = self._reader.read(passage, number)
                spots = self._screening.worth_weighing(attach_parts(self._finder.find(text)))
                sheets.append(Sheet(text, spots, scan(self._vocabularies.events, text)))
        return sheets

    def _run(self, description: Description, choices: Mapping[str, str]) -> Run:
        titles = self._sheets(description, TITLE_SOURCES)
        if not titles and description.texts(*TITLE_SOURCES):
            return self._grader.analysis([], [], ["other-language"])
        present = {passage.source for passage in description.passages}
        weaker = [source for source in _WEAKER_SOURCES if source in present]
        read = {
            source: self._sheets(description, [source])
            for source in weaker[:1]
            if source is Source.SET
        }
        worded = [*titles, *read.get(Source.SET, ())]
        if Source.CONTENTS in present:
            read[Source.CONTENTS] = self._sheets(description, [Source.CONTENTS])
        described = [*worded, *read.get(Source.CONTENTS, ())]
        may_be_map = self._recogniser.may_be_map(description, [sheet.text for sheet in described])
        if not (may_be_map or weaker or any(sheet.spots or sheet.events for sheet in titles)):
            return self._grader.analysis([], [], [])
        barred = [rule for sheet in worded if (rule := self._screening.study(sheet))]
        if (barred or description.imaginative) and not description.cartographic:
            for spot in (spot for sheet in worded for spot in sheet.spots):
                spot.set_aside = barred[0] if barred else "imaginative"
            return self._grader.analysis([], worded, barred[:1] or ["imaginative"])
        form = find_form(self.book.data, worded)
        facts = (
            {"guide"}
            if may_be_map or form.heading in self.book.data.words["guide-forms"]
            else set()
        )
        yield from self._weigh(description, titles, facts)
        sheets = list(titles)
        for source in weaker:
            found = any(sheet.subjects or sheet.events for sheet in sheets)
            if found and not (source is Source.CONTENTS and may_be_map):
                continue
            more = read.get(source) or self._sheets(description, [source])
            yield from self._weigh(description, more, facts)
            _demote(more, found)
            sheets += (
                more
                if any(sheet.spots for sheet in more) or source in (Source.SET, Source.CONTENTS)
                else ()
            )
        yield from self._resolve(description, sheets, weaker, choices)
        info = (
            self._recogniser.recognise(
                description,
                [
                    s
                    for s in sheets
                    if s.text.source in TITLE_SOURCES | {Source.SET, Source.CONTENTS}
                ],
            )
            if may_be_map
            else None
        )
        return self._compose(description, sheets, form, info)

    def _weigh(self, description: Description, sheets: list[Sheet], facts: set[str]) -> Tagging:
        people = {name_key(text).partition(" ")[0] for text in description.texts(Source.PERSON)}
        for sheet in sheets:
            self._screening.study(sheet)
            for spot in sheet.spots if people else ():
                if not people.isdisjoint(sheet.text.words[spot.start].grammar.lemmas):
                    spot.facts.add("record-person")
        yield from self._screening.weigh(sheets, facts)
        if any(not spot.is_adjective for sheet in sheets for spot in sheet.subjects):
            for spot in (spot for sheet in sheets for spot in sheet.subjects):
                if spot.is_adjective and "relation-head" not in spot.facts:
                    spot.set_aside = "adjective-yields"

    def _resolve(
        self,
        description: Description,
        sheets: list[Sheet],
        weaker: list[Source],
        choices: Mapping[str, str],
    ) -> Tagging:
        self._namesakes.link_locators(sheets)
        spots = [
            s
            for sheet in sheets
            for s in sheet.spots
            if s.set_aside in ("", "locator", "adjective-yields", "weaker-source-unused")
        ]
        ambiguous = [spot for spot in spots if len(spot.readings) > 1]
        if any(
            not spot.set_aside and spot.readings[0][0].rank == spot.readings[1][0].rank
            for spot in ambiguous
        ):
            unread = [
                source
                for source in weaker
                if all(sheet.text.source is not source for sheet in sheets)
            ]
            notes = self._sheets(description, unread)
            yield from self._weigh(description, notes, set())
            spots += [spot for sheet in notes for spot in sheet.subjects]
        years = next((period.years for sheet in sheets for period in sheet.periods), None)
        for spot in ambiguous:
            self._namesakes.resolve(spot, spots, years)
            chosen = [r for r in spot.readings if r[0].id == choices.get(spot.evidence.text)]
            if chosen:
                spot.rivals, spot.readings, spot.undecided = spot.readings, chosen, False
                spot.rules = [rule for rule in spot.rules if not rule.startswith("namesake")] + [
                    "namesake-chosen"
                ]

    def _compose(
        self, description: Description, sheets: list[Sheet], form: Form, info: MapInfo | None
    ) -> Analysis:
        if not (info or any(sheet.subjects or sheet.events for sheet in sheets)):
            return self._grader.analysis([], sheets, [])
        sheets_with_use = [
            s for s in sheets if s.subjects or s.text.source in TITLE_SOURCES | {Source.SET}
        ]
        scene = Scene(
            split_clauses(sheets_with_use),
            description.year,
            Form(self._maps.form(info)) if info else form,
            bool(info),
        )
        events = subject_events(scene, self.gazetteer, self.book.data.labels["home-country"])
        drafts: list[Draft]
        if info:
            drafts, missing = self._maps.compose(description, scene, info, events)
        else:
            drafts, missing = self._composer.compose(scene), []
            for event, evidence in events if not drafts else ():
                drafts += self._composer.of_event(event, evidence, scene)
        return self._grader.analysis(drafts, sheets, missing, is_map=bool(info))


def _demote(sheets: list[Sheet], found: bool) -> None:
    """A weaker source adds a place only when the title names none, and never a long list."""
    subjects = [spot for sheet in sheets for spot in sheet.subjects]
    many = len({spot.name.text for spot in subjects}) > _MOST_FROM_NOTES
    for sheet in sheets:
        if sheet.text.source is not Source.SET:
            sheet.events = []
    for spot in subjects:
        if found:
            spot.set_aside = "weaker-source-unused"
        else:
            spot.rules.append("long-list" if many else "weaker-source")
