"""The places that ship with the package. A row is parsed only when it is asked for."""

import gzip
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from functools import cache
from importlib.resources import files

from rubrika.gazetteer import cells
from rubrika.gazetteer.spelling import name_key
from rubrika.models import Place

OWN_SOURCE = "rubrika (model-written)"
_PROMINENT = ("3", "4", "5")


class BuiltinPlaces:
    def __init__(self) -> None:
        self._packaged: dict[str, tuple[list[str], str]] = {}
        self._own: dict[str, list[dict[str, str]]] = defaultdict(list)
        self._ids: dict[str, list[str]] = defaultdict(list)
        self._adjectives: dict[str, list[str]] = defaultdict(list)
        self._prominent_ids: set[str] = set()
        self._parent_ids = cache(self._best_named)
        folder = files("rubrika.gazetteer")
        for file in (folder / "data").iterdir():
            self._index_packaged(gzip.decompress(file.read_bytes()).decode())
        for file in sorted((folder / "tables").iterdir(), key=lambda file: file.name):
            self._index_own(file.name, file.read_text(encoding="utf-8"))
        words = set(" ".join(self._ids).split())
        prefixes = {
            key[:at] for key in self._ids if " " in key for at, c in enumerate(key) if c == " "
        }
        # Asked of every form of every new word, so with no Python call in between.
        self.has_word: Callable[[str], bool] = words.__contains__
        self.has_longer: Callable[[str], bool] = prefixes.__contains__
        self.has_name: Callable[[str], bool] = self._ids.__contains__
        self.has_adjective: Callable[[str], bool] = self._adjectives.__contains__

    def _index_packaged(self, table: str) -> None:
        header, *lines = _lines(table)
        columns = header.split("|")
        name, rank, variants = map(columns.index, ("name", "rank", "variants"))
        for line in lines:
            row = line.split("|")
            self._packaged[row[0]] = columns, line
            names = [row[name], *row[variants].split(";")] if row[variants] else [row[name]]
            self._index(row[0], [text.partition(", ")[0] for text in names], row[rank])

    def _index_own(self, file: str, table: str) -> None:
        header, *lines = _lines(table)
        columns = [column.strip() for column in header.split("|")]
        for number, line in enumerate(lines):
            row = dict(zip(columns, map(str.strip, line.split("|")), strict=False))
            row["source"] = OWN_SOURCE
            row["id"] = row.get("id") or f"{file}:{number}"  # a new row, not numbered yet
            self._own[row["id"]].append(row)
            self._index(row["id"], cells.phrases(row), row.get("rank", ""))
            for adjective in cells.split_list(row.get("adjectives", "")):
                self._adjectives[adjective].append(row["id"])

    def _index(self, place_id: str, phrases: list[str], rank: str) -> None:
        for phrase in phrases:
            self._ids[name_key(phrase)].append(place_id)
        # By id, since an amendment's rank holds for the packaged names too.
        if rank in _PROMINENT:
            self._prominent_ids.add(place_id)
        elif rank:
            self._prominent_ids.discard(place_id)

    def _row(self, place_id: str) -> dict[str, str] | None:
        row = None
        if packaged := self._packaged.get(place_id):
            row = dict(zip(packaged[0], packaged[1].split("|"), strict=False))
        for own in self._own.get(place_id, ()):
            row = cells.amended(row, own) if row else own
        return row

    def _parent_id(self, reference: str, child_id: str) -> str | None:
        if reference in self._packaged or reference in self._own:
            return reference
        return next((i for i in self._parent_ids(reference) if i != child_id), None)

    def _best_named(self, reference: str) -> list[str]:
        name, _, term = reference.partition(", ")
        rows = filter(None, map(self._row, self.ids_named(name_key(name))))

        def fitness(row: dict[str, str]) -> tuple[bool, str, bool, str]:
            right_term = not term or row["name"] == reference
            return right_term, row.get("rank", ""), row["name"].startswith(name), row["id"]

        return [row["id"] for row in sorted(rows, key=fitness, reverse=True)]

    def get(self, place_id: str) -> Place | None:
        row = self._row(place_id)
        if row is None:
            return None
        references = cells.split_list(row.get("within", ""))
        parents = (self._parent_id(reference, place_id) for reference in references)
        return cells.parse_place(row, tuple(dict.fromkeys(filter(None, parents))))

    def ids(self) -> Iterator[str]:
        return iter(self._packaged.keys() | self._own.keys())

    def ids_named(self, key: str) -> Iterable[str]:
        return self._ids.get(key, ())

    def ids_with_adjective(self, adjective: str) -> Iterable[str]:
        return self._adjectives.get(adjective, ())

    def keys(self) -> Iterable[str]:
        return self._ids.keys()

    def prominent_keys(self) -> Iterable[str]:
        return [key for key, ids in self._ids.items() if not self._prominent_ids.isdisjoint(ids)]


def _lines(table: str) -> list[str]:
    return [line for line in table.splitlines() if line.strip() and line[0] != "#"]


@cache
def builtin_places() -> BuiltinPlaces:
    return BuiltinPlaces()
