"""Rebuild the packaged place table from its source packages. Needs pip, apt-get and npm."""

import argparse
from collections import Counter
from pathlib import Path

from gazetteer_tools import geonames, names, regions, russia, table, wiktionary, world


def build(folder: Path) -> list[table.Row]:
    countries = table.read(table.TABLES / "countries.psv").rows
    russian_regions = table.read(table.TABLES / "russian_regions.psv").rows
    vouched = {
        row["id"]: row.bare_name for row in table.read(table.TABLES / "world_towns.psv").rows
    }
    definitions = wiktionary.load(folder)
    attested = wiktionary.settlement_names(definitions)
    settlements = geonames.load(folder)
    cities = geonames.Cities(settlements)

    towns = russia.towns_and_districts(folder, russian_regions)
    listed = russia.Towns(towns)
    named = {}
    for place in settlements:
        name = vouched.get(place.id) or names.russian_name(place, attested)
        may_be_listed = place.country == "RU" or place.region in {"UA-40", "UA-43"}
        if name and not (may_be_listed and listed.include(place, name)):
            named[place] = name

    town_names = {(place.country, name) for place, name in named.items()}
    foreign_regions = regions.foreign_regions(folder, countries, town_names)
    return [
        *towns,
        *russia.other_settlements(named, cities),
        *foreign_regions,
        *world.foreign_settlements(named, cities, countries + foreign_regions, vouched.keys()),
        *wiktionary.rivers(definitions, countries, russian_regions),
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--work", type=Path, default=Path("build/gazetteer"), help="where the packages are kept"
    )
    parser.add_argument("--output", type=Path, default=table.PACKAGED)
    arguments = parser.parse_args()
    arguments.work.mkdir(parents=True, exist_ok=True)
    rows = build(arguments.work)
    table.write_packaged(rows, arguments.output)
    for (source, kind), count in sorted(Counter((r["source"], r["kind"]) for r in rows).items()):
        print(f"{source:<11}{kind:<9}{count:>7}")
    print(f"{'in all':<20}{len(rows):>7}")


if __name__ == "__main__":
    main()
