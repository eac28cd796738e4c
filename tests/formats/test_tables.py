import csv
import pickle
import zipfile

import openpyxl
import pytest

from rubrika.formats import (
    Damaged,
    Dialect,
    describe,
    find_header,
    headings_of,
    parse_field,
    read_rows,
)
from rubrika.models import RubrikaError
from tests.formats.samples import HEADING, add_heading, read, rewrite


def facts(path):
    found = [describe(pickle.loads(pickle.dumps(item))) for item in read(path)]
    return [(description.id, description.title, description.year) for description in found]


@pytest.fixture
def workbook(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Обложка"])
    sheet = book.create_sheet("Книги")
    for row in (
        ["Список"],
        [],
        ["ID", "Заглавие", "Год"],
        [7, "Урал", 1999.0],
        [8, "Тверь", "=1+1"],
    ):
        sheet.append(row)
    book.save(tmp_path / "list.xlsx")
    return tmp_path / "list.xlsx"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp1251", "utf-16"])
@pytest.mark.parametrize("delimiter", ";,\t|")
@pytest.mark.parametrize("header", ["ID/Заглавие/Год издания", "id/ TITLE /Year:"])
def test_a_list_as_people_save_it(save, header, delimiter, encoding):
    rows = ["Список книг", "", header, '001/"Урал; ""горы"",\nреки"/1999 г.', "//", "200/Москва/"]
    path = save("\r\n".join(rows).replace("/", delimiter), encoding)
    assert facts(path) == [("001", 'Урал; "горы", реки', 1999), ("200", "Москва", None)]


def test_one_column_with_punctuation(save):
    path = save("Название\nУрал, Сибирь\nТверь ; Торжок\n")
    assert [title for _, title, _ in facts(path)] == ["Урал, Сибирь", "Тверь ; Торжок"]


@pytest.mark.parametrize("year", ["2010", "2 010", "2,010", "2010.0", "[2010?]", "01.02.2010"])
def test_spellings_of_a_year(save, year):
    assert facts(save(f"Название;Год\nУрал;{year}\n")) == [("1", "Урал", 2010)]


def test_a_stray_quote_swallows_no_rows(save):
    path = save('Название;Год\n"Урал;1999\n"Тверь" : альбом;2000\nТула;2001\n')
    assert [year for _, _, year in facts(path)] == [1999, 2000, 2001]


def test_rows_that_cannot_be_used(save):
    items = read(save("Название,Год\n,1999\nУрал, Сибирь,2000\nТула,2001\n"))
    assert [item.reason for item in items if isinstance(item, Damaged)] == [
        "row 2: the title is empty",
        "row 3: it has more cells than the header",
    ]
    assert items[2].id == "3"


def test_headings_go_into_a_column_of_a_csv_file(save):
    path = save('Список\r\nНазвание;Год\r\n"Урал" \r\nТула;2001\r\n', "cp1251")
    once = rewrite(path, lambda item: add_heading(item) if item.number == 1 else None)
    assert once.read_bytes().decode("cp1251").split("\r\n") == [
        "Список",
        'Название;Год;"Рубрики (rubrika)"',
        '"Урал" ;;"607 ##$aУрал$xИстория$2local"',
        "Тула;2001",
        "",
    ]
    topic = parse_field("606 1#$aОхота")
    twice = rewrite(once, lambda item: item.edit([topic]))
    assert [item.fields for item in read(twice)] == [(topic, HEADING), (topic,)]
    with twice.open(encoding="cp1251", newline="") as file:
        assert [len(row) for row in csv.reader(file, delimiter=";")] == [1, 3, 3, 3]


def test_a_list_takes_headings_in_the_dialect_asked_for(save):
    field = parse_field("651 #4$aУрал.")
    path = rewrite(save("Title\nУрал\n"), lambda item: item.edit([field]), dialect="marc21")
    (item,) = read(path, dialect=Dialect.MARC21)
    assert (describe(item).title, headings_of(item)[0].display) == ("Урал", "Урал")


def test_a_workbook(workbook):
    assert facts(workbook) == [("7", "Урал", 1999), ("8", "Тверь", None)]
    assert rewrite(workbook, lambda item: item.edit()).read_bytes() == workbook.read_bytes()
    result = rewrite(workbook, add_heading)
    assert [item.fields for item in read(result)] == [(HEADING,), (HEADING,)]
    sheet = openpyxl.load_workbook(result)["Книги"]
    assert (sheet["D3"].value, sheet["D4"].data_type) == ("Рубрики (rubrika)", "s")
    assert sheet["C5"].value == "=1+1"


def test_a_damaged_row_of_a_workbook_has_no_byte_offset(workbook):
    book = openpyxl.load_workbook(workbook)
    book["Книги"].append([9, "", 2001])
    book.save(workbook)
    assert str(read(workbook)[2]) == "record 3 is damaged: row 6: the title is empty"


def test_a_workbook_with_entities_is_refused(workbook):
    with zipfile.ZipFile(workbook, "a") as archive:
        archive.writestr("xl/extra.xml", '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>')
    with pytest.raises(RubrikaError, match="entities"):
        read(workbook)


def test_rows_and_header_of_any_table(save, workbook):
    rows = read_rows(save("sep=;\nСёла, 2020\n\nИмя;ТИП\nСылва;село, бывшее\nМара;\n", "cp1251"))
    header, columns = find_header(rows, {"name": ["имя"], "kind": ["вид", "тип"]}, ["name"])
    assert (header.number, columns) == (4, {"name": 0, "kind": 1})
    assert [row.cells for row in rows] == [("Сылва", "село, бывшее"), ("Мара", "")]
    assert [(row.sheet, row.number) for row in read_rows(workbook)][1:3] == [
        ("Книги", 1),
        ("Книги", 3),
    ]
