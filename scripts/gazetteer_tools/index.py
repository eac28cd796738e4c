"""The places that the tables add up to, and how a `within` finds one of them."""

from collections import defaultdict
from collections.abc import Iterable

from .table import Row, without_term

ADDED = ("variants", "adjectives")


class Index:
    def __init__(self, packaged: list[Row], written: Iterable[Row]) -> None:
        self.packaged = {row["id"]: row for row in packaged}
        self.by_id = dict(self.packaged)
        self._unnumbered: list[Row] = []
        for row in written:
            if not row["id"]:
                self._unnumbered.append(row)
            elif earlier := self.by_id.get(row["id"]):
                self.by_id[row["id"]] = _amended(earlier, row)
            else:
                self.by_id[row["id"]] = row
        self._by_name: dict[str, dict[Row, bool]] = defaultdict(dict)  # is it the main name?
        for place in (*self.by_id.values(), *self._unnumbered):
            for name in (*place.items("variants"), place["name"]):
                for form in (name, without_term(name)):
                    self._by_name[form][place] = name == place["name"]

    def place(self, row: Row) -> Row:
        """The row together with what it amends."""
        return self.by_id.get(row["id"], row)

    def namesakes(self, place: Row) -> list[Row]:
        found = self._by_name.get(place.bare_name, {})
        return [other for other, main in found.items() if main and other is not place]

    def resolve(self, reference: str, child: Row) -> list[Row]:
        """The best places for a `within`: the highest rank, then main names before variants."""
        if reference in self.by_id:
            return [self.by_id[reference]]
        found = self._by_name.get(reference, {})
        scores = {row: (row.rank, main) for row, main in found.items() if row is not child}
        best = max(scores.values(), default=None)
        return [row for row, score in scores.items() if score == best]

    def parents(self, place: Row) -> list[Row]:
        return [row for item in place.items("within") for row in self.resolve(item, place)[:1]]

    def ancestors(self, place: Row) -> set[Row]:
        found: set[Row] = set()
        waiting = self.parents(place)
        while waiting:
            if (parent := waiting.pop()) not in found:
                found.add(parent)
                waiting += self.parents(parent)
        return found


def _amended(earlier: Row, row: Row) -> Row:
    cells = earlier.cells | {column: cell for column, cell in row.cells.items() if cell}
    for column in ADDED:
        cells[column] = "; ".join(earlier.items(column) + row.items(column))
    return Row(cells, row.path, row.line)
