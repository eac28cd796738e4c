"""The exports in ../shared/records, with pymarc and yaz-marcdump as independent readers."""

import shutil
import subprocess
from pathlib import Path

import pymarc
import pytest

from rubrika.formats import Field, Record, describe, headings_of, open_catalogue
from tests.formats.samples import HEADING, read, rewrite

FILES = {
    "nlr-cp1251.iso": ("iso2709", "cp1251", "rusmarc", 81),
    "stavropol-cp866.mrc": ("iso2709", "cp866", "rusmarc", 1197),
    "tatarstan-utf8.mrc": ("iso2709", "utf-8", "rusmarc", 500),
    "cyrillic-in-leader.iso": ("iso2709", "cp1251", "rusmarc", 1),
    "marc21-cp1251.mrc": ("iso2709", "cp1251", "marc21", 6),
    "marc21-atlas.mrc": ("iso2709", "utf-8", "marc21", 1),
    "marc21-line-breaks.mrc": ("iso2709", "utf-8", "marc21", 7),
    "marcxml.xml": ("xml", "utf-8", "rusmarc", 12),
    "truncated.xml": ("xml", "utf-8", "rusmarc", 2),
    "irbis-utf8.txt": ("irbis", "utf-8", "irbis", 3),
    "irbis-cp1251.txt": ("irbis", "cp1251", "rusmarc", 1),
    "authority-rugeo.txt": ("lines", "utf-8", "marc21", 4),
    "authority-rusmarc.txt": ("lines", "utf-8", "rusmarc", 11),
}
ISO_FILES = [name for name, facts in FILES.items() if facts[0] == "iso2709"]


@pytest.fixture
def path(shared, tmp_path, name):
    return Path(shutil.copyfile(shared / "records" / name, tmp_path / name))


def heading_for(item):
    return Field("607", "", HEADING.subfields) if item.dialect == "irbis" else HEADING


def enrich(path):
    return rewrite(path, lambda item: item.edit([heading_for(item)]))


@pytest.mark.parametrize("name", FILES)
def test_reading(path, name):
    with open_catalogue(path) as catalogue:
        items = list(catalogue)
    sound = [item for item in items if isinstance(item, Record)]
    assert (catalogue.container, catalogue.encoding, catalogue.dialect, len(sound)) == FILES[name]
    assert len(items) - len(sound) == (name == "truncated.xml")
    for item in sound:
        assert describe(item).title or name.startswith("authority")
        assert all(heading.display for heading in headings_of(item))


@pytest.mark.parametrize("name", FILES)
def test_adding_and_removing_a_field_restores_every_byte(path):
    enriched = enrich(path)
    assert enriched.stat().st_size > path.stat().st_size
    restored = rewrite(enriched, lambda item: item.edit(replace={heading_for(item): None}))
    assert restored.read_bytes() == path.read_bytes()


@pytest.mark.parametrize("name", ISO_FILES)
def test_pymarc_reads_the_output_wherever_it_reads_the_input(path):
    def tags(file):
        with file.open("rb") as stream:
            found = pymarc.MARCReader(stream, to_unicode=False)
            return [record and sorted(field.tag for field in record.fields) for record in found]

    assert tags(enrich(path)) == [before and sorted([*before, "607"]) for before in tags(path)]


@pytest.mark.skipif(not shutil.which("yaz-marcdump"), reason="yaz-marcdump is not installed")
@pytest.mark.parametrize("name", [*ISO_FILES, "marcxml.xml"])
def test_yaz_sees_only_the_new_field(path, name):
    container, encoding, _, count = FILES[name]

    def field_lines(file):
        command = ["yaz-marcdump", "-i", "marcxml" if container == "xml" else "marc", str(file)]
        output = subprocess.run(command, capture_output=True, check=False).stdout
        return [line for line in output.split(b"\n") if line[:3].isdigit() and line[3:4] == b" "]

    new = "607    $a Урал $x История $2 local".encode(encoding)
    after = field_lines(enrich(path))
    assert after.count(new) == count
    assert [line for line in after if line != new] == field_lines(path)


@pytest.mark.parametrize("name", ["tatarstan-utf8.mrc"])
def test_books_coded_as_scores_are_not_taken_for_music(path):
    assert sum(describe(item).imaginative for item in read(path)) < 20
