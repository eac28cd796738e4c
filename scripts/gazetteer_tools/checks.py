"""What can be wrong with a table."""

import re
from collections.abc import Iterator

from rubrika.models.place import Kind

from .disputed import CRIMEA
from .index import Index
from .table import PACKAGED_COLUMNS, Row, Table
from .twins import SAME_THING, alike

COLUMNS = {*PACKAGED_COLUMNS, "years", "former", "adjectives", "flows_into"}
PACKAGED_ONLY = ("gn:", "kladr:", "wikt:")
KINDS = {kind.value for kind in Kind}
YEARS = re.compile(r"(?:(\d{1,4})( BC)?)?-(?:(\d{1,4})( BC)?)?")
MIXED_WORD = re.compile(r"\w*(?:[A-Za-z][А-Яа-я]|[А-Яа-я][A-Za-z])\w*")
PATTERNS = {
    "id": r"[a-z]+:[^\s;]+",
    "rank": "[1-5]",
    "centre": "yes",
    "population": r"\d+",
    "coordinates": r"-?\d+(\.\d+)? -?\d+(\.\d+)?",
}


def header_faults(table: Table) -> Iterator[str]:
    if "id" not in table.columns:
        yield "no id column"
    for column in table.columns:
        if column not in COLUMNS:
            yield f"unknown column «{column}»"
    if len(set(table.columns)) < len(table.columns):
        yield "a column is named twice"


def cell_faults(row: Row) -> Iterator[str]:
    if row.surplus:
        yield f"{row.surplus} more cells than columns"
    if not row["id"]:
        yield "no id: run with --number"
    if row["kind"] and row["kind"] not in KINDS:
        yield f"unknown kind «{row['kind']}»"
    for column, pattern in PATTERNS.items():
        if row[column] and not re.fullmatch(pattern, row[column]):
            yield f"bad {column} «{row[column]}»"
    for years in (row["years"], *re.findall(r"\(([^()]*\d[^()]*)\)", row["former"])):
        if years and not _valid_years(years):
            yield f"bad years «{years}»"
    for adjective in row.items("adjectives"):
        if not adjective.islower() or not adjective.endswith(("ий", "ый", "ой", "-")):
            yield f"«{adjective}» is not a masculine adjective in lower case"
    for column, cell in row.cells.items():
        if re.search("[ёЁ\u0301]", cell):
            yield f"ё or a stress mark in {column}"
        for word in MIXED_WORD.findall(cell):
            yield f"Latin and Cyrillic letters in «{word}»"


def _valid_years(text: str) -> bool:
    found = YEARS.fullmatch(text)
    if not found or text == "-":
        return False
    if not (found[1] and found[3]):
        return True
    return int(found[1]) * (-1 if found[2] else 1) <= int(found[3]) * (-1 if found[4] else 1)


def place_faults(row: Row, index: Index) -> Iterator[str]:
    place = index.place(row)
    for column in ("name", "kind"):
        if not place[column]:
            yield f"no {column}"
    if row["id"].startswith(PACKAGED_ONLY) and row["id"] not in index.packaged:
        yield f"no packaged place has the id {row['id']}"
    for reference in row.items("within"):
        found = index.resolve(reference, place)
        if not found:
            yield f"within «{reference}» is no known place"
        elif len(found) > 1:
            yield f"within «{reference}» may be " + " or ".join(map(_label, found[:4]))
    if place in index.ancestors(place):
        yield "lies within itself"
    if row["id"] and row["id"] not in index.packaged:
        for other in index.namesakes(place):
            if _duplicate(place, other, index):
                yield f"«{place['name']}» is the same place as {_label(other)}"


def amendment_faults(row: Row, index: Index) -> Iterator[str]:
    """Signs that a row has the id of a mere namesake, or undoes what another row knows."""
    place = index.place(row)
    if place is row:
        return
    above = index.ancestors(place)
    for reference in row.items("within"):
        if (found := index.resolve(reference, place)) and found[0] not in above:
            yield f"within «{reference}» is overridden by a later table"
    packaged = index.packaged.get(row["id"])
    if packaged is None:
        return
    if row["kind"] and not _may_become(packaged, row["kind"]):
        yield f"the packaged {_label(packaged)} is a {packaged['kind']}, not a {row['kind']}"
    if row["within"]:
        in_crimea = index.by_id.get(CRIMEA[0]) in above  # which the tables give to no country
        for parent in index.parents(packaged):
            if parent not in above and not (parent["kind"] == "country" and in_crimea):
                yield f"the packaged {_label(packaged)} lies in {_label(parent)}"


def _may_become(packaged: Row, kind: str) -> bool:
    was = packaged["kind"]
    if packaged["id"].startswith("kladr:"):  # an official list; the other sources only guess
        return was == kind
    return SAME_THING.get(was, was) == SAME_THING.get(kind, kind)


def _duplicate(place: Row, other: Row, index: Index) -> bool:
    if not alike(place, other, index):
        return False
    if other is index.packaged.get(other["id"]):
        # A packaged village or river has too rough a position to be told from a namesake.
        return other["kind"] not in {"village", "river"}
    if place["kind"] in {"country", "region", "continent", "group"}:
        return place["kind"] == other["kind"]
    if place["flows_into"] and other["flows_into"] and place["flows_into"] != other["flows_into"]:
        return False
    parents, others = set(index.parents(place)), set(index.parents(other))
    return place["name"] == other["name"] and (bool(parents & others) or parents == others)


def _label(place: Row) -> str:
    return f"{place['id'] or place.where} ({place['name']})"


def repeated_ids(tables: list[Table], index: Index) -> Iterator[tuple[Row, str]]:
    """Several tables may amend one place, but none twice, and only one may define it."""
    rows: dict[str, list[Row]] = {}
    for table in tables:
        for row in table.rows:
            if row["id"]:
                rows.setdefault(row["id"], []).append(row)
    for same in rows.values():
        for row in same:
            for other in same:
                defined_twice = row["kind"] and other["kind"] and row["id"] not in index.packaged
                if other is not row and (other.path == row.path or defined_twice):
                    yield row, f"id {row['id']} is also at {other.where}"
