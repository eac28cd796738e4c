"""A name in the text while the engine works out what it means."""

from dataclasses import dataclass, field

from rubrika.engine.terms import GenericTerm
from rubrika.engine.text import Text
from rubrika.gazetteer.declension import ANY_CASE
from rubrika.gazetteer.index import Reading
from rubrika.models import Evidence, Name, Place


@dataclass(slots=True, eq=False)
class Spot:
    text: Text
    start: int  # the words of the name itself
    stop: int
    readings: list[Reading]  # the best first
    facts: set[str]
    cases: int = ANY_CASE
    term: GenericTerm | None = None  # the generic term that the text gives it
    left: int = -1  # the words with their term and modifier
    right: int = -1
    part: str = ""  # «Европейская часть» of a country
    rules: list[str] = field(default_factory=list)  # those that shaped the reading
    set_aside: str = ""  # the rule that says it is no subject
    locator: "Spot | None" = None  # the place named to say where this one is
    undecided: bool = False  # between namesakes
    rivals: list[Reading] = field(default_factory=list)  # every plausible reading, if several
    ends: "tuple[Spot, Spot] | None" = None  # of a stretch of a river or road

    def __post_init__(self) -> None:
        if self.left < 0:
            self.left = self.start
        if self.right < 0:
            self.right = self.stop

    @property
    def place(self) -> Place:
        return self.readings[0][0]

    @property
    def name(self) -> Name:
        return self.readings[0][1]

    @property
    def evidence(self) -> Evidence:
        return self.text.evidence(self.left, self.right)

    @property
    def locators(self) -> tuple[Place, ...]:
        """The places that the text puts this one in, the nearest first."""
        return (self.locator.place, *self.locator.locators) if self.locator else ()

    @property
    def is_adjective(self) -> bool:
        return "adjective" in self.facts
