"""The small values that pass from the workers to the sheets, the summary and the caller."""

from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple

from rubrika.bulk.wording import in_russian
from rubrika.formats import Damaged, Patch


class Trouble(StrEnum):
    DAMAGED = "damaged"  # a record that was copied unread
    LEFT_OUT = "left-out"  # a heading that its record cannot hold
    REFUSED = "refused"  # a row of the review sheet that was not applied


class Problem(NamedTuple):
    trouble: Trouble
    number: int  # of the record; of the sheet's row, if that is what was refused
    reason: str  # in English
    offset: int | None = None  # of a damaged record, in bytes
    heading: str = ""
    title: str = ""

    @property
    def reason_ru(self) -> str:
        return in_russian(self.reason)

    def __str__(self) -> str:
        if self.trouble is Trouble.REFUSED:
            return f"row {self.number} of the review sheet is refused: {self.reason}"
        if self.trouble is Trouble.LEFT_OUT:
            return f"record {self.number}: «{self.heading}» is left out: {self.reason}"
        return str(Damaged(self.number, self.offset, self.reason))


class Progress(NamedTuple):
    done: int  # bytes of the input
    total: int
    records: int


class Question(NamedTuple):
    """A row of the review sheet: a doubtful suggestion, or a correction to a heading."""

    key: str
    about: tuple[str, ...]  # the suggestion's level, or the audit's faults
    heading: str
    line: str  # the field in line notation
    reason: str
    was: str = ""  # the heading that it would replace


class UnknownPlace(NamedTuple):
    name: str
    term: str
    within: tuple[str, ...] = ()  # where the record puts it, the broadest first

    def __str__(self) -> str:
        within = f" ({'; '.join(reversed(self.within))})" if self.within else ""
        named = self.name.endswith(self.term)
        return f"{self.name}{'' if named else f', {self.term}'}{within}"


@dataclass(slots=True)
class Outcome:
    """All that became of one record."""

    number: int
    id: str = ""
    title: str = ""
    skipped: bool = False  # an authority, holdings or deleted record
    patch: Patch | None = None
    added: list[str] = field(default_factory=list)
    corrected: int = 0
    present: int = 0  # suggestions that the record has already
    questions: list[Question] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    unknown: list[UnknownPlace] = field(default_factory=list)
