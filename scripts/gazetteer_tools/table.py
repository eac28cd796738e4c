"""Reading and writing the format of docs/place-tables.md."""

import gzip
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

GAZETTEER = Path(__file__).resolve().parents[2] / "rubrika" / "gazetteer"
TABLES = GAZETTEER / "tables"
PACKAGED = GAZETTEER / "data" / "places.psv.gz"
PACKAGED_COLUMNS = [
    "id",
    "name",
    "kind",
    "relator",
    "within",
    "rank",
    "variants",
    "centre",
    "population",
    "coordinates",
    "source",
]


@dataclass(eq=False)
class Row:
    cells: dict[str, str]
    path: Path = PACKAGED
    line: int = 0
    surplus: int = 0  # cells beyond the last column

    def __getitem__(self, column: str) -> str:
        return self.cells.get(column, "")

    def items(self, column: str) -> list[str]:
        return [item.strip() for item in self[column].split(";") if item.strip()]

    @property
    def bare_name(self) -> str:
        return without_term(self["name"])

    @property
    def term(self) -> str:
        return self["name"].partition(", ")[2]

    @property
    def rank(self) -> int:
        return int(self["rank"]) if self["rank"].isdecimal() else 1

    @property
    def where(self) -> str:
        return f"{self.path.name}:{self.line}"


@dataclass
class Table:
    path: Path
    columns: list[str] = field(default_factory=list)
    header_line: int = 0
    rows: list[Row] = field(default_factory=list)


def without_term(name: str) -> str:
    return name.partition(", ")[0]


def new_row(**cells: object) -> Row:
    return Row({column: str(value) for column, value in cells.items() if value})


def read(path: Path) -> Table:
    data = gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()
    table = Table(path)
    for number, line in enumerate(data.decode().split("\n"), 1):
        if not line.strip() or line.lstrip().startswith("#"):
            continue
        cells = [cell.strip() for cell in line.split("|")]
        if table.columns:
            surplus = max(0, len(cells) - len(table.columns))
            named = dict(zip(table.columns, cells, strict=False))
            table.rows.append(Row(named, path, number, surplus))
        else:
            table.columns, table.header_line = cells, number
    return table


def write_packaged(rows: Iterable[Row], path: Path) -> None:
    """Write the rows so that the same rows always give the same bytes."""
    lines = [
        "# Built by scripts/build_gazetteer.py. Sources and licence (CC BY-SA 4.0): see NOTICE.",
        "|".join(PACKAGED_COLUMNS),
    ]
    for row in sorted(rows, key=lambda row: row["id"]):
        lines.append("|".join(row[column] for column in PACKAGED_COLUMNS))
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_suffix(".part")
    draft.write_bytes(gzip.compress("\n".join([*lines, ""]).encode(), mtime=0))
    draft.replace(path)


def fill_ids(table: Table, ids: dict[Row, str]) -> None:
    """Put ids into the table's file, leaving everything else as it is."""
    lines = table.path.read_text(encoding="utf-8").split("\n")
    position = table.columns.index("id")
    for row, new_id in ids.items():
        cells = lines[row.line - 1].split("|")
        cells += [""] * (position + 1 - len(cells))
        cells[position] = f" {new_id} "
        lines[row.line - 1] = "|".join(cells).strip()
    table.path.write_text("\n".join(lines), encoding="utf-8")
