"""A library's choices."""

from dataclasses import dataclass
from enum import StrEnum


class Style(StrEnum):
    NLR = "nlr"  # Ирбит, город (Свердловская область)
    OLDER = "older"  # Ирбит, г. (Свердловская обл.)
    RUGEO = "rugeo"  # Ирбит, город (Россия, Свердловская область)


@dataclass(frozen=True, slots=True)
class Settings:
    home_region: str = ""  # a name or a place id
    agency: str = ""
    system_code: str = "local"
    style: Style = Style.NLR
    fields: frozenset[str] = frozenset({"509", "600", "601", "606", "607", "608", "686"})
    map_details: bool = False  # add the kind of resource and its scale to 509
    never_places: tuple[str, ...] = ()  # names, headings or ids
    never_headings: tuple[str, ...] = ()  # display forms
