"""Check the model-written place tables, and give new rows their ids."""

import argparse
import sys
from collections.abc import Iterator
from pathlib import Path

from gazetteer_tools import checks, table, twins
from gazetteer_tools.index import Index


def load(paths: list[Path]) -> tuple[list[table.Table], Index]:
    tables = [table.read(path) for path in paths]
    rows = (row for each in tables for row in each.rows)
    return tables, Index(table.read(table.PACKAGED).rows, rows)


def number(tables: list[table.Table], chosen: set[Path], index: Index) -> None:
    for each in tables:
        if each.path in chosen and "id" in each.columns:
            # Another table may amend the same settlement, but a river's namesake is another river.
            taken = {
                row["id"]
                for other in tables
                for row in other.rows
                if other is each or row["id"].startswith(("rb:", "wikt:"))
            }
            if ids := twins.new_ids(each, index, taken):
                table.fill_ids(each, ids)
                for row, new_id in ids.items():
                    row.cells["id"] = new_id


def faults(tables: list[table.Table], index: Index) -> Iterator[tuple[Path, int, str]]:
    for each in tables:
        for fault in checks.header_faults(each):
            yield each.path, each.header_line, fault
        for row in each.rows:
            for fault in (
                *checks.cell_faults(row),
                *checks.place_faults(row, index),
                *checks.amendment_faults(row, index),
            ):
                yield each.path, row.line, fault
    for row, fault in checks.repeated_ids(tables, index):
        yield row.path, row.line, fault


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", type=Path, help="report on these tables only")
    parser.add_argument("--number", action="store_true", help="fill the empty ids of the files")
    arguments = parser.parse_args()
    if arguments.number and not arguments.files:
        parser.error("--number needs the files to fill")
    built_in = set(table.TABLES.glob("*.psv"))
    chosen = {
        path.resolve() if path.exists() else table.TABLES / path for path in arguments.files
    } or built_in
    for path in chosen:
        if not path.is_file():
            parser.error(f"no such table: {path.name}")

    paths = sorted(built_in | chosen)
    tables, index = load(paths)
    if arguments.number:
        number(tables, chosen, index)
        tables, index = load(paths)
    found = sorted(fault for fault in faults(tables, index) if fault[0] in chosen)
    for path, line, fault in found:
        print(f"{path.name}:{line}: {fault}")
    rows = sum(len(each.rows) for each in tables if each.path in chosen)
    print(f"{rows} rows, {len(found)} faults", file=sys.stderr)
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
