"""Telling when two rows are one place, and giving new rows their ids."""

import re

from .index import Index
from .table import Row, Table

SAME_THING = {"village": "town", "quarter": "town", "area": "region"}
UNITS = ("district", "region", "country")  # from the smallest


def alike(a: Row, b: Row, index: Index) -> bool:
    """Whether two namesakes are the same kind of thing, at the same time, in the same spot."""
    if SAME_THING.get(a["kind"], a["kind"]) != SAME_THING.get(b["kind"], b["kind"]):
        return False
    if SAME_THING.get(a["kind"], a["kind"]) != "town":
        if a.term and b.term and a.term != b.term:
            return False
        if _end(a) != _end(b):
            return False
    above_a, above_b = index.ancestors(a), index.ancestors(b)
    if a in above_b or b in above_a:
        return False
    for kind in UNITS:
        units_a, units_b = _units(above_a, kind), _units(above_b, kind)
        if units_a and units_b:
            return bool(units_a & units_b)
    return bool(above_a & above_b) or not above_a or not above_b


def _end(row: Row) -> str:
    return row["years"].partition("-")[2]


def _units(places: set[Row], kind: str) -> set[Row]:
    """The present units of a kind. A federal city is a region, too."""
    return {
        place
        for place in places
        if not _end(place)
        and (place["kind"] == kind or (kind == "region" and place["id"].startswith("iso:RU-")))
    }


def packaged_twin(row: Row, index: Index) -> str:
    """The id of the one packaged place that the row describes, if there is such a place."""
    if row["kind"] == "river":
        return _river_twin(row, index)
    twins = [
        other
        for other in index.namesakes(row)
        if other["id"] in index.packaged and alike(row, other, index)
    ]
    if len(twins) > 1 and row["kind"] == "town":
        twins = [other for other in twins if other["kind"] == "town"]
    return twins[0]["id"] if len(twins) == 1 else ""


def _river_twin(row: Row, index: Index) -> str:
    """Wiktionary has one row for a name; it goes to the best-known river that can be meant."""
    rivers = [other for other in index.namesakes(row) if other["kind"] == "river"]
    for river in rivers:
        if river is index.packaged.get(river["id"]):
            if not set(index.parents(river)) <= index.ancestors(row):
                continue
            outranked = any(other.rank > row.rank and not other["id"] for other in rivers)
            return "" if outranked and not river["relator"] else river["id"]
    return ""


def new_ids(table: Table, index: Index, taken: set[str]) -> dict[Row, str]:
    """Ids for the table's rows that have none. Adds them to `taken`."""
    prefix = f"rb:{table.path.stem}-"
    numbers = (re.fullmatch(rf"{re.escape(prefix)}(\d+)", used) for used in taken)
    last = max((int(number[1]) for number in numbers if number), default=0)
    ids = {}
    for row in table.rows:
        if not row["id"]:
            twin = packaged_twin(row, index)
            if not twin or twin in taken:
                last += 1
                twin = f"{prefix}{last}"
            ids[row] = twin
            taken.add(twin)
    return ids
