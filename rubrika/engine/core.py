"""The engine: parse, find places, resolve them, apply the rules."""

from collections.abc import Generator, Iterable, Iterator, Mapping
from itertools import islice

from rubrika.engine.composing import Composer
from rubrika.engine.eras import Eras
from rubrika.engine.events import subject_events
from rubrika.engine.finder import Finder
from rubrika.engine.grading import Grader
from rubrika.engine.linking import Linker
from rubrika.engine.locators import Locators
from rubrika.engine.maps.access_points import AccessPoints
from rubrika.engine.maps.composing import MapComposer
from rubrika.engine.maps.recognition import MapInfo, Recogniser
from rubrika.engine.namesakes import Namesakes
from rubrika.engine.naming import Namer
from rubrika.engine.places import PlaceReader, record_facts
from rubrika.engine.scene import Form, Scene, split_clauses
from rubrika.engine.screening import Screening, Tags
from rubrika.engine.setting import find_form
from rubrika.engine.sheet import Sheet
from rubrika.engine.sieve import Sieve
from rubrika.engine.spot_names import SpotNames
from rubrika.engine.subjects import SubjectFinder
from rubrika.engine.tagger import Tagger
from rubrika.engine.terms import TermFinder
from rubrika.engine.tokens import Reader
from rubrika.engine.vocabulary import Vocabularies
from rubrika.engine.words import Lexicon
from rubrika.gazetteer.index import Gazetteer
from rubrika.models import Analysis, Description, HeadingKind, Passage, Place, Settings, Source
from rubrika.rules.book import RuleBook

_BATCH = 256
_SAMPLE = "Карта храмов Иркутской области и Владивастока в XIX веке"

# The work on one description. It yields each text that the neural tagger must see, and nothing
# between its steps. A batch takes each step together, which keeps that step's code and tables in
# the processor's caches and saves a quarter of the time.
Run = Generator[str | None, Tags, Analysis]


class Engine:
    """Not safe to share between threads: its caches fill as it works."""

    def __init__(
        self,
        book: RuleBook,
        gazetteer: Gazetteer,
        settings: Settings,
        linker: Linker,
        kinds: frozenset[HeadingKind],
        language: str,
    ) -> None:
        self.book, self.gazetteer, self.settings = book, gazetteer, settings
        rules = book.data
        lexicon = Lexicon(gazetteer, rules)
        terms = TermFinder(rules.terms)
        vocabularies = self._vocabularies = Vocabularies(rules, linker.topics())
        home = gazetteer.find(settings.home_region) if settings.home_region else None
        self._tagger = Tagger()
        self._sieve = Sieve(gazetteer, lexicon, rules)
        self._places = PlaceReader(
            Reader(lexicon),
            Finder(gazetteer, lexicon, terms),
            vocabularies,
            Screening(book, vocabularies, gazetteer),
            Locators(gazetteer),
            Namesakes(gazetteer, home),
        )
        self._namer = Namer(book, gazetteer, lexicon, terms, settings.style)
        names = SpotNames(gazetteer, Eras(rules, gazetteer), self._namer)
        subjects = SubjectFinder(rules.labels["history"], self._tagger)
        self._composer = Composer(book, names, subjects)
        self._recogniser = Recogniser(rules)
        points = AccessPoints(book, gazetteer, self._namer, lexicon)
        self._maps = MapComposer(rules, gazetteer, self._composer, points, linker, settings)
        self._grader = Grader(book, gazetteer, settings, linker, kinds, language)

    def analyse(
        self, description: Description, choices: Mapping[str, str] | None = None
    ) -> Analysis:
        """`choices` settles namesakes: it maps a mention's words to the id of the place meant."""
        return self._finish([self._run(description, choices or {})])[0]

    def analyse_all(self, descriptions: Iterable[Description]) -> Iterator[Analysis]:
        """One analysis for each description, in order, with the neural tagger called in batches."""
        source = iter(descriptions)
        while batch := list(islice(source, _BATCH)):
            yield from self._finish([self._run(description, {}) for description in batch])

    def heading_of(self, place: Place) -> str:
        """A place's present name as a heading writes it."""
        return self._namer.write(place, place.name).text

    def warm_up(self) -> None:
        """Load now what would else load in the middle of someone's typing."""
        self._vocabularies.complete()
        self.analyse(Description((Passage(Source.TITLE, _SAMPLE),)))
        self._tagger.names([_SAMPLE])
        self._tagger.head(_SAMPLE.split())

    def _finish(self, runs: list[Run]) -> list[Analysis]:
        done: dict[Run, Analysis] = {}
        going, answers = runs, dict[Run, Tags]()
        while going:
            questions = {}
            for run in going:
                try:
                    question = run.send(answers[run]) if run in answers else next(run)
                except StopIteration as stop:
                    done[run] = stop.value
                    continue
                if question:
                    questions[run] = question
            tags = self._tagger.names(list(questions.values())) if questions else []
            answers = dict(zip(questions, tags, strict=True))
            going = [run for run in going if run not in done]
        return [done[run] for run in runs]

    def _run(self, description: Description, choices: Mapping[str, str]) -> Run:
        places, rules = self._places, self.book.data
        if not self._sieve.lets_through(description):
            return self._grader.analysis([], [], [])
        yield None
        record = yield from places.open(description)
        if record is None:
            return self._grader.analysis([], [], ["other-language"])
        named = record.titles + places.notes(record, Source.SET)
        described = named + places.notes(record, Source.CONTENTS)
        may_be_map = self._recogniser.may_be_map(description, described)
        if not (may_be_map or record.weaker or any(s.spots or s.events for s in named)):
            return self._grader.analysis([], [], [])
        for spot in (spot for sheet in named for spot in sheet.spots) if may_be_map else ():
            spot.facts.add("map")
        yield None
        if rule := places.barring_rule(record):
            return self._grader.analysis([], record.titles, [rule])
        yield None
        form = find_form(rules, named)
        facts = record_facts(rules, record, form, may_be_map)
        sheets = yield from places.gather(record, facts, choices)
        yield None
        info = self._recogniser.recognise(description, described) if may_be_map else None
        if not (info or any(sheet.subjects or sheet.events for sheet in sheets)):
            return self._grader.analysis([], sheets, [])
        return (yield from self._compose(description, sheets, form, info))

    def _compose(
        self, description: Description, sheets: list[Sheet], form: Form, info: MapInfo | None
    ) -> Run:
        yield None
        form = Form(self._maps.form(info)) if info else form
        scene = Scene(sheets, split_clauses(sheets), description.year, form, is_map=bool(info))
        events = subject_events(scene, self.gazetteer, self.book.data.labels["home-country"])
        yield None
        if info:
            yield None  # maps take a turn of their own
            drafts, missing = self._maps.compose(description, scene, info, events.meant)
        else:
            drafts, missing = self._composer.compose(scene), []
            drafts = drafts or self._composer.of_events(events, scene)
            yield None
        yield None
        return self._grader.analysis(drafts, sheets, missing, is_map=bool(info))
