"""What an evaluation has counted."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from enum import IntEnum
from heapq import nsmallest
from typing import NamedTuple

from rubrika.evaluation.counts import Counts
from rubrika.evaluation.matching import Matches, Measure
from rubrika.models import Heading, Suggestion

OFFERED = "sure+likely"


class Fault(IntEnum):
    """The gravest first."""

    SURE_WRONG_PLACE = 0
    WRONG_PLACE = 1
    MISSED_PLACE = 2
    OTHER_FIELD = 3
    OTHER_HEADING = 4


class Miss(NamedTuple):
    fault: Fault
    number: int
    id: str
    title: str
    own: list[Heading]
    suggestions: list[Suggestion]


@dataclass
class _Tally:
    right: int = 0
    extra: int = 0
    found: int = 0  # of the required items


class Row:
    """The sums for one selection of suggestions: those of a level, or those that cite a rule."""

    def __init__(self) -> None:
        self.suggestions = 0
        self.tallies = {measure: _Tally() for measure in Measure}

    def add(self, matches: Mapping[Measure, Matches], chosen: list[int]) -> None:
        self.suggestions += len(chosen)
        for measure, match in matches.items():
            given, tally = match.given_by(chosen), self.tallies[measure]
            tally.right += len(given & match.own)
            tally.extra += len(given - match.own)
            tally.found += len(given & match.required)


@dataclass
class Evaluation:
    most_misses: int
    judged: int = 0
    unindexed: int = 0
    authority: int = 0
    damaged: int = 0
    headings: int = 0  # of the judged records
    optional_headings: int = 0
    unjudged_suggestions: int = 0
    required: dict[Measure, int] = field(default_factory=lambda: dict.fromkeys(Measure, 0))
    levels: defaultdict[str, Row] = field(default_factory=lambda: defaultdict(Row))
    rules: defaultdict[str, Row] = field(default_factory=lambda: defaultdict(Row))
    faults: dict[Fault, int] = field(default_factory=lambda: dict.fromkeys(Fault, 0))
    _misses: list[Miss] = field(default_factory=list)

    def counts(self, row: Row, measure: Measure) -> Counts:
        tally = row.tallies[measure]
        return Counts(tally.right, tally.extra, self.required[measure] - tally.found)

    def add_miss(self, miss: Miss) -> None:
        self.faults[miss.fault] += 1
        self._misses.append(miss)
        if len(self._misses) > 2 * self.most_misses:  # memory must not grow with the catalogue
            self._misses = list(self.misses)

    @property
    def misses(self) -> Iterable[Miss]:
        return nsmallest(self.most_misses, self._misses, key=lambda miss: (miss.fault, miss.number))
