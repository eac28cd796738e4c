from importlib.resources import files

import pytest

HEADER = "id | name | kind | within | rank\n"


def test_the_tables_have_no_faults(script):
    result = script("check_tables.py")
    assert (result.returncode, result.stdout) == (0, "")
    assert result.stderr.endswith(" 0 faults\n")


def test_every_row_has_an_id():
    for table in (files("rubrika.gazetteer") / "tables").iterdir():
        lines = table.read_text(encoding="utf-8").splitlines()
        header, *rows = (line for line in lines if line.strip() and not line.startswith("#"))
        assert header.startswith("id |"), table.name
        assert [row for row in rows if ":" not in row.partition("|")[0]] == [], table.name


def test_planted_faults_are_reported_by_line(script, tmp_path):
    planted = {
        "| Пробное, село | village | iso:RU-SVE": "no id",
        "rb:t-1 | Пробный, хутор | hamlet | iso:RU-SVE": "unknown kind",
        "rb:t-2 | Пробная, деревня | village | iso:RU-SVE | 7": "bad rank",
        "rb:t-3 | Пробёнки, село | village | iso:RU-SVE": "ё or a stress mark",
        "rb:t-4 | Пpобино, село | village | iso:RU-SVE": "Latin and Cyrillic",
        "rb:t-5 | Пробы, село | village | Небывалая область": "is no known place",
        "rb:t-6 | Ирбитский район | district | iso:RU-SVE": "is the same place as",
        "gn:0 | Пробищи, село | village | iso:RU-SVE": "no packaged place",
        "wikt:Вилия | Вилия, река | river | Литва": "lies in iso:UA",
        "wikt:Шаля | Шаля, озеро | water": "is a river, not a water",
        "kladr:6600002900000 | Ирбит, село | village": "is a town, not a village",
    }
    table = tmp_path / "planted.psv"
    table.write_text(HEADER + "\n".join(planted), encoding="utf-8")
    result = script("check_tables.py", table)
    assert result.returncode == 1
    for number, fault in enumerate(planted.values(), 2):
        lines = (line for line in result.stdout.splitlines() if f".psv:{number}: " in line)
        assert any(fault in line for line in lines), fault


def test_a_parent_lost_to_a_later_table_is_a_fault(script, tmp_path):
    first, second = tmp_path / "a.psv", tmp_path / "b.psv"
    first.write_text(HEADER + "rb:t-1 | Пробное, село | village | Ирбитский район", "utf-8")
    second.write_text(HEADER + "rb:t-1 | | | iso:RU-SVE", "utf-8")
    result = script("check_tables.py", first, second)
    assert result.stdout == "a.psv:2: within «Ирбитский район» is overridden by a later table\n"


@pytest.mark.parametrize(
    ("region", "expected"), [("iso:RU-SVE", "gn:495915"), ("iso:RU-TVE", "rb:new-1")]
)
def test_numbering_links_a_twin_but_not_a_namesake(script, tmp_path, region, expected):
    table = tmp_path / "new.psv"
    table.write_text(f"{HEADER}| Шаля, поселок | village | {region}\n", encoding="utf-8")
    script("check_tables.py", "--number", table)
    assert table.read_text(encoding="utf-8").splitlines()[1].startswith(f"{expected} |")
