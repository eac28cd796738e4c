"""A record's clauses, and what holds for all its headings."""

from dataclasses import dataclass, field
from typing import NamedTuple

from rubrika.engine.chunks import Chunk, split_chunks
from rubrika.engine.dates import Period
from rubrika.engine.sheet import Sheet
from rubrika.engine.spots import Spot
from rubrika.engine.text import TITLE_SOURCES, Text
from rubrika.models import Evidence, Source

_TITLES = TITLE_SOURCES | {Source.SET}


class Form(NamedTuple):
    heading: str = ""
    evidence: tuple[Evidence, ...] = ()


@dataclass(slots=True, eq=False)
class Clause:
    text: Text
    words: range
    chunks: list[Chunk]
    periods: list[Period]
    spots: list[Spot]  # the places that get headings

    @property
    def in_title(self) -> bool:
        return self.text.source in _TITLES

    @property
    def opens_with_place(self) -> bool:
        return any(chunk.role == "place" and not chunk.link for chunk in self.chunks[:1])

    @property
    def is_aside(self) -> bool:
        """A dedication, a degree, a count of volumes: nothing on the subject."""
        heads = (self.text.words[chunk.head] for chunk in self.chunks[:2])
        return self.text.number > 0 and any("<aside>" in word.classes for word in heads)

    def evidence(self, first: Chunk, last: Chunk | None = None) -> Evidence:
        return self.text.evidence(first.start, (last or first).stop)


@dataclass(slots=True)
class Scene:
    sheets: list[Sheet]
    clauses: list[Clause]
    year: int | None
    form: Form
    is_map: bool
    spots: list[Spot] = field(init=False)
    spare: list[Clause] = field(init=False)  # the title's clauses that name no place

    def __post_init__(self) -> None:
        self.spots = [spot for clause in self.clauses for spot in clause.spots]
        self.spare = [clause for clause in self.clauses if clause.in_title and not clause.spots]


def split_clauses(sheets: list[Sheet]) -> list[Clause]:
    """Every clause of the title, and those of the notes that name a place."""
    clauses = []
    for sheet in sheets:
        subjects, text = sheet.subjects, sheet.text
        periods = [period for period in sheet.periods if not sheet.is_muted(period.start)]
        for words in text.clauses:
            spots = [spot for spot in subjects if spot.start in words]
            if spots or (text.source in _TITLES and not sheet.is_muted(words.start)):
                dated = [period for period in periods if period.start in words]
                clauses.append(Clause(text, words, split_chunks(sheet, words), dated, spots))
    return clauses
