"""Frozen values that the layers pass to each other. No I/O."""

from rubrika.models.description import Description, Passage, Source
from rubrika.models.errors import RubrikaError
from rubrika.models.heading import SUBDIVISIONS, Heading, HeadingKind, Part, Role
from rubrika.models.place import Authority, Kind, Name, Place, Years
from rubrika.models.settings import Settings, Style
from rubrika.models.suggestion import Analysis, Evidence, Level, Mention, Reason, Suggestion

__all__ = [
    "SUBDIVISIONS",
    "Analysis",
    "Authority",
    "Description",
    "Evidence",
    "Heading",
    "HeadingKind",
    "Kind",
    "Level",
    "Mention",
    "Name",
    "Part",
    "Passage",
    "Place",
    "Reason",
    "Role",
    "RubrikaError",
    "Settings",
    "Source",
    "Style",
    "Suggestion",
    "Years",
]
