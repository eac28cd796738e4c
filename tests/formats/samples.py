"""Small records and shorthands for the tests of this folder."""

from pathlib import Path

from rubrika.formats import (
    Container,
    Dialect,
    new_record,
    open_catalogue,
    parse_field,
    serialise,
    write_catalogue,
)

RECORD_CONTAINERS = [Container.ISO2709, Container.XML, Container.LINES, Container.IRBIS]
TITLES = ["Берлин", "История Урала", "Озеро Байкал"]
HEADING = parse_field("607 ##$aУрал$xИстория$2local")


def record(*lines, dialect=Dialect.RUSMARC, leader=""):
    return new_record(map(parse_field, lines), dialect, leader)


def book(number, title):
    return record(f"001 b{number}", f"200 1#$a{title}", "801 #0$aRU")


def dump(container, titles=TITLES, encoding="utf-8") -> bytes:
    books = [book(number, title) for number, title in enumerate(titles, 1)]
    return b"".join(serialise(books, container, encoding))


def read(path, **options):
    with open_catalogue(path, **options) as catalogue:
        return list(catalogue)


def rewrite(path: Path, edit, **options) -> Path:
    """Write the file back with `edit(record)` applied to each sound record."""
    target = path.with_name(f"out-{path.name}")
    with open_catalogue(path, **options) as catalogue:
        edits = (edit(item) for item in catalogue if hasattr(item, "edit"))
        write_catalogue(catalogue, target, edits)
    return target


def add_heading(item):
    return item.edit([HEADING])
