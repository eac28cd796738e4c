"""Properties over generated records, with fixed seeds."""

import csv
import io
from contextlib import suppress

import openpyxl
import pymarc
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from rubrika.formats import (
    Container,
    Field,
    Record,
    describe,
    describe_title,
    headings_of,
    new_record,
    serialise,
)
from rubrika.models import RubrikaError
from tests.formats.samples import HEADING, RECORD_CONTAINERS, add_heading, dump, read, rewrite

seeded = settings(
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=40,
    suppress_health_check=list(HealthCheck),
)
texts = st.text("абвЯЁё az09$|#*<>&\"';,=", min_size=1, max_size=20).map(str.strip).filter(bool)
subfields = st.lists(st.tuples(st.sampled_from("abxz29R"), texts), min_size=1, max_size=4)
fields = st.builds(
    Field,
    st.sampled_from(["010", "300", "606", "607", "700", "999"]),
    st.sampled_from(["  ", "1 ", " 0", "02"]),
    subfields.map(tuple),
)
OPENING = [Field("001", value="id"), Field("200", "1 ", (("a", "История Урала"),))]
records = st.lists(fields, max_size=5).map(lambda rest: new_record(OPENING + rest))
catalogues = st.lists(records, min_size=1, max_size=4)
rows = st.lists(st.tuples(texts.map("Урал {}".format), texts), min_size=1, max_size=5)


@pytest.mark.parametrize("container", RECORD_CONTAINERS)
@seeded
@given(catalogues, st.sampled_from(["utf-8", "cp1251", "cp866", "koi8-r"]), fields)
def test_write_read_add_and_remove(save, container, originals, encoding, new):
    new = Field("608", new.indicators, new.subfields)
    data = b"".join(serialise(originals, container, encoding))
    path = save(data)
    assert [item.fields for item in read(path, encoding=encoding)] == [r.fields for r in originals]
    assert rewrite(path, Record.edit).read_bytes() == data

    enriched = rewrite(path, lambda item: item.edit([new]), encoding=encoding)
    assert all(item.get("608") == [new] for item in read(enriched, encoding=encoding))
    restored = rewrite(enriched, lambda item: item.edit(replace={new: None}), encoding=encoding)
    assert restored.read_bytes() == data


@pytest.mark.parametrize("container", [Container.ISO2709, Container.XML])
@seeded
@given(catalogues)
def test_pymarc_reads_the_same_fields(save, container, originals):
    path = rewrite(save(b"".join(serialise(originals, container))), add_heading)
    stream = io.BytesIO(path.read_bytes())
    if container is Container.XML:
        theirs = pymarc.parse_xml_to_array(stream)
    else:
        theirs = pymarc.MARCReader(stream, force_utf8=True)
    for their, our in zip(theirs, read(path), strict=True):
        assert [
            Field(f.tag, "".join(f.indicators), tuple(f.subfields)) for f in their.fields[1:]
        ] == list(our.fields[1:])


@seeded
@given(rows, st.sampled_from(";,\t"))
def test_csv_keeps_its_cells(save, table, delimiter):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows([("Заглавие", "Шифр"), *table])
    with rewrite(save(text.getvalue()), add_heading).open(encoding="utf-8", newline="") as file:
        result = list(csv.reader(file, delimiter=delimiter))
    assert result[1:] == [[*row, "607 ##$aУрал$xИстория$2local"] for row in table]


@settings(seeded, max_examples=10)
@given(rows)
def test_xlsx_keeps_its_cells(tmp_path, table):
    book = openpyxl.Workbook()
    for row in [("Заглавие", "Шифр"), *table]:
        book.active.append(row)
    book.save(tmp_path / "list.xlsx")
    result = rewrite(tmp_path / "list.xlsx", add_heading)
    assert [row[:2] for row in openpyxl.load_workbook(result).active.values][1:] == table
    assert all(item.fields == (HEADING,) for item in read(result))


@pytest.mark.parametrize("container", RECORD_CONTAINERS)
@settings(seeded, max_examples=150)
@given(st.integers(0, 1000), st.integers(0, 30), st.binary(max_size=6))
def test_any_damage_is_reported_and_never_crashes(save, container, at, length, junk):
    data = dump(container)
    at %= len(data)
    with suppress(RubrikaError):
        path = save(data[:at] + junk + data[at + length :])
        for item in read(rewrite(path, add_heading)):
            if isinstance(item, Record):
                describe(item)
                assert headings_of(item)


@settings(seeded, max_examples=200)
@given(st.lists(st.sampled_from(["Урал", ". – ", " / ", " : ", ", ", "1999", "К. ", "1:500", "["])))
def test_any_title_is_described_or_refused(pieces):
    with suppress(RubrikaError):
        assert describe_title("".join(pieces)).title
