"""Finding the Russian name among a settlement's names, which GeoNames does not mark by language.

Serbian, Bulgarian, Ukrainian and Belarusian names often use Russian letters only, and former
names stand among present ones. Where the evidence is short, the answer is no name.
"""

import re
import unicodedata
from collections.abc import Set
from difflib import SequenceMatcher

from .geonames import FORMER_USSR, Settlement

RUSSIAN = re.compile(r"[А-Я][А-Яа-я]*(?:[ '-][А-Яа-я]+)*")
# Chechen vowels, Ukrainian endings, and words that describe a place instead of naming it.
NOT_A_NAME = re.compile(
    r"[аоуыэяюеи]ь|[сцз]ьк|ъ(?![еюя])|(?i:\b(?:(?:микро)?район|округ|сельсовет|горад|община)\b)"
)
UKRAINIAN_LETTER = re.compile("[іїєґ]", re.IGNORECASE)
SERBIAN_LETTER = re.compile("[јљњћђџ]", re.IGNORECASE)
NEVER_SERBIAN = re.compile(r"[йьяюэыщ]|([бвгдзклмнпрстфч])\1", re.IGNORECASE)

_LATIN = "a b v g d e zh z i y k l m n o p r s t u f kh ts ch sh shch _ y _ e yu ya"
ROMAN = dict(zip(map(ord, "абвгдежзийклмнопрстуфхцчшщъыьэюя"), _LATIN.split(), strict=True))
ROMAN_UKRAINIAN = ROMAN | {ord("г"): "h"}


def tidy(name: str) -> str:
    """The name with no stress marks, with е for ё and with plain punctuation."""
    name = unicodedata.normalize("NFC", name.replace("\u0301", ""))
    return re.sub(r"\s*[—–]\s*", "-", name).translate(str.maketrans("ёЁ’", "еЕ'")).strip()


def is_russian(name: str) -> bool:
    return len(name) > 1 and bool(RUSSIAN.fullmatch(name)) and not NOT_A_NAME.search(name)


def russian_name(place: Settlement, attested: Set[str]) -> str:
    """`attested` holds the place names that a Russian dictionary has."""
    tagged = tidy(re.sub(r" \(.*\)", "", place.tagged))
    if is_russian(tagged):
        return _nominative(tagged, place)
    names = sorted({name for name in map(tidy, place.alternates) if is_russian(name)})
    if place.country == "RU":
        return _in_russia(place, names)
    if place.country not in FORMER_USSR and place.population < 5000:
        return ""
    names = [name for name in names if likeness(name, place.latin) >= 0.6]
    if name := _sole([name for name in names if name in attested]):
        return name
    if place.country == "UA":
        return _in_ukraine(place, names)
    if place.country == "BY":
        return _in_belarus(names)
    if place.country in FORMER_USSR:
        return _sole(names)
    return _elsewhere(place, names)


def likeness(name: str, latin: str, letters: dict[int, str] = ROMAN) -> float:
    """How near a Cyrillic name is to a romanised one, from 0 to 1."""
    spelt, other = _skeleton(name.lower().translate(letters)), _skeleton(latin)
    return SequenceMatcher(None, spelt, other).ratio()


def _skeleton(latin: str) -> str:
    letters = re.sub("[^a-z]", "", unicodedata.normalize("NFD", latin.lower()))
    return re.sub("[yji]+", "i", letters).replace("ie", "e")


def _nominative(name: str, place: Settlement) -> str:
    """Some marked names are in an oblique case: «Фейсалабаде»."""
    ending = _skeleton(place.latin)[-1:]
    if name.endswith("е") and ending not in "eis" and place.country not in FORMER_USSR | {"FR"}:
        for form in (name[:-1], name[:-1] + "а"):
            if form in place.alternates:
                return form
    return name


def _sole(names: list[str]) -> str:
    return names[0] if len(names) == 1 else ""


def _in_russia(place: Settlement, names: list[str]) -> str:
    """The main name is a romanisation of the Russian one."""
    if place.latin and is_russian(tidy(place.latin)):
        return tidy(place.latin)
    best = max(names, key=lambda name: (likeness(name, place.latin), "-" in name), default="")
    return best if likeness(best, place.latin) >= 0.85 else ""


def _in_ukraine(place: Settlement, names: list[str]) -> str:
    """The main name is a romanisation of the Ukrainian one, so take the name that differs."""
    ukrainian = [name for name in place.alternates if UKRAINIAN_LETTER.search(name)]
    if not ukrainian:
        ukrainian = [name for name in names if likeness(name, place.latin, ROMAN_UKRAINIAN) == 1]
        ukrainian = [name for name in ukrainian if not name.endswith("ы")]
    name = _sole([name for name in names if name not in ukrainian and "э" not in name])
    has_russian_ending = re.search(
        r"(?:[ое]вка|[ое]во|ое|ая|[иы]й|ы|ск|поль|[ое]в|[аеия]нка)$", name
    )
    return name if has_russian_ending and (ukrainian or name.endswith("ск")) else ""


def _in_belarus(names: list[str]) -> str:
    """Belarusian has no и or щ, and writes an unstressed о as а."""
    return _sole([name for name in names if re.search("[ищИЩ]|(?:[ое]во|но|ое|ый)$", name)])


def _elsewhere(place: Settlement, names: list[str]) -> str:
    """Take a sole name that can be shown to be neither Serbian nor Ukrainian nor Bulgarian."""
    name = _sole(names)
    if " " in name or place.country in {"BG", "MK", "MN"}:
        return ""
    others = " ".join(place.alternates)
    not_serbian = NEVER_SERBIAN.search(name) or SERBIAN_LETTER.search(others) or "-" in name
    not_ukrainian = re.search("[эыЭ]", name) or UKRAINIAN_LETTER.search(others)
    return name if not_serbian and not_ukrainian else ""
