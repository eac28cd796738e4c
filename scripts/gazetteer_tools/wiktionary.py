"""Rivers, and the spelling of place names, from the Russian Wiktionary."""

import re
import sqlite3
from collections import defaultdict
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path

from . import disputed, fetch
from .names import RUSSIAN, tidy
from .table import Row, new_row

RIVER = re.compile(r"(?:название |[а-я]+ая )?(?:река|реки|речка)\b", re.IGNORECASE)
SETTLEMENT = re.compile(r"\b(?:город|столица|поселок|село|коммуна|курорт|порт)\b", re.IGNORECASE)
SEVERAL = re.compile(r"^реки|областях|краях|республиках|ой(?:,| и) [А-Я]\w+ой\b", re.IGNORECASE)

Definitions = dict[str, list[str]]


def load(folder: Path) -> Definitions:
    """The definitions of every proper name, as plain text."""
    definitions = defaultdict(list)
    with closing(sqlite3.connect(":memory:")) as database:
        database.deserialize(fetch.WIKTIONARY.read(folder, "/wikiwordnet.db"))
        for lemma, entry in database.execute("SELECT lemma, definition FROM synsets"):
            if RUSSIAN.fullmatch(name := tidy(lemma)):
                definitions[name].append(_plain(entry.split("~")[4]))
    return definitions


def _plain(markup: str) -> str:
    if templated := re.search(r"\|определение *=(.*)", markup):
        markup = templated[1]
    markup = re.sub(r"\[\[(?:[^]|]*\|)?([^]]*)]]", r"\1", markup.partition("{{пример")[0])
    return tidy(" ".join(re.sub(r"{{[^}]*}}", "", markup).split()))


def settlement_names(definitions: Definitions) -> set[str]:
    return {name for name, senses in definitions.items() if any(map(SETTLEMENT.search, senses))}


def rivers(definitions: Definitions, countries: list[Row], regions: list[Row]) -> Iterator[Row]:
    """One row for a name, however many rivers bear it."""
    in_countries = [(row, _mention(row)) for row in countries if row["kind"] == "country"]
    in_regions = [(row, _mention(row)) for row in regions if row["kind"] == "region"]
    for name, senses in definitions.items():
        senses = [sense for sense in senses if RIVER.match(sense)]
        if not senses or len(name) < 2:
            continue
        text = " ".join(senses)
        named_countries = [row["id"] for row, pattern in in_countries if pattern.search(text)]
        named_regions = [row for row, pattern in in_regions if pattern.search(text)]
        one_river = len(senses) == 1 and not SEVERAL.search(text)
        within = relator = ""
        if re.search(r"\bКрым|Севастопол", text):
            if one_river:
                within, relator = disputed.CRIMEA
        elif re.search("Абхаз|Южн\\w+ Осети|Донецк|Луганск|Запорожск|Херсонск", text):
            pass
        elif one_river and len(named_regions) == 1 and named_countries in ([], ["iso:RU"]):
            within, relator = named_regions[0]["id"], named_regions[0].bare_name
        elif len(named_countries) == 1 and (named_countries == ["iso:RU"] or not named_regions):
            within = named_countries[0]
        yield new_row(
            id=f"wikt:{name.replace(' ', '_')}",
            name=name if name.lower().endswith((" река", " речка")) else f"{name}, река",
            kind="river",
            relator=relator,
            within=within,
            rank=1,
            source="Wiktionary",
        )


def _mention(place: Row) -> re.Pattern[str]:
    """Matches any name of the place in any case."""
    names = [place.bare_name, *place.items("variants")]
    if place.term and place.bare_name == "Алтай":  # also the mountains
        names = place.items("variants")
    stems = (
        " ".join(
            re.sub("(?:ая|ий|ый|[аяьй])$", "", re.escape(word)) + "[а-я]{0,3}" for word in words
        )
        for words in map(str.split, names)
    )
    return re.compile(rf"(?<![\w-])(?:{'|'.join(stems)})(?![\w-])")
