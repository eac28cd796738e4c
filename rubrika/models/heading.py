"""A subject heading as a sequence of parts, free of any record format."""

from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple


class HeadingKind(StrEnum):
    """The comments give the RUSMARC field of each kind."""

    PLACE = "place"  # 607
    TOPIC = "topic"  # 606
    ORGAN = "organ"  # 601 01, entered under its jurisdiction
    BODY = "body"  # 601 02, entered under its own name
    PERSON = "person"  # 600
    GENRE = "genre"  # 608
    MAP_PLACE = "map_place"  # 509 0
    MAP_THEME = "map_theme"  # 509 1
    HIERARCHY = "hierarchy"  # 617
    CLASS_MARK = "class_mark"  # 686


class Role(StrEnum):
    """The comments give the RUSMARC subfield of each role."""

    ENTRY = "entry"  # $a
    UNIT = "unit"  # 601 and 509 $b
    QUALIFIER = "qualifier"  # 600, 601 and 509 $c
    TOPIC = "topic"  # $x
    PLACE = "place"  # $y
    PERIOD = "period"  # $z
    FORM = "form"  # $j
    INITIALS = "initials"  # 600 $b
    FULL_NAME = "full_name"  # 600 $g
    DATES = "dates"  # 600 and 509 $f
    LOCATION = "location"  # 509 $e
    INVERTED_TERM = "inverted_term"  # 509 $g
    TERM = "term"  # 509 $h
    MEDIUM = "medium"  # 509 $l
    SCALE = "scale"  # 509 $n
    EDITION = "edition"  # 686 $v
    AREA = "area"  # 617 $o
    COUNTRY = "country"  # 617 $a
    REGION = "region"  # 617 $b
    DISTRICT = "district"  # 617 $c
    SETTLEMENT = "settlement"  # 617 $d
    STREET = "street"  # 617 $k
    FEATURE = "feature"  # 617 $m


class Part(NamedTuple):
    role: Role
    text: str


SUBDIVISIONS = frozenset({Role.TOPIC, Role.PLACE, Role.PERIOD, Role.FORM})

_BRACKETED = frozenset({Role.QUALIFIER, Role.LOCATION, Role.DATES, Role.FULL_NAME})
_JOINERS = {
    Role.UNIT: ". ",
    Role.MEDIUM: ". ",
    Role.SCALE: ". ",
    Role.TERM: ", ",
    Role.INITIALS: ", ",
    Role.INVERTED_TERM: " ",
}


@dataclass(frozen=True, slots=True)
class Heading:
    kind: HeadingKind
    parts: tuple[Part, ...]
    system: str = ""  # the code of the heading system
    authority_ids: tuple[str, ...] = ()
    uri: str = ""  # of the real-world object
    main: bool = False  # a map's main access point

    def texts(self, *roles: Role) -> list[str]:
        return [part.text for part in self.parts if part.role in roles]

    @property
    def display(self) -> str:
        """The heading as a catalogue shows it to readers."""
        shown = ""
        previous = None
        for role, text in self.parts:
            if role is Role.EDITION:
                continue
            if not shown:
                shown = text
            elif role in _BRACKETED and previous in _BRACKETED:
                # Two locations are the ends of a stretch: «(Киев — Одесса)».
                joiner = " — " if role is previous is Role.LOCATION else "; "
                shown = f"{shown[:-1]}{joiner}{text})"
            elif role in _BRACKETED:
                shown = f"{shown} ({text})"
            else:
                joiner = _JOINERS.get(role, " — ")
                shown = (shown.removesuffix(".") if joiner == ". " else shown) + joiner + text
            previous = role
        return shown
