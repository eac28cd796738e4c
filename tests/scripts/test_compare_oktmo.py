# A made-up list for Свердловская область, in which only Ачит is as the gazetteer has it.
LIST = """\
65 601 000;1;Ачитский муниципальный район
65 601 151 051;1;п Ачит
65 601 404 101;1;с Байкалово
65 602 000;1;Шалинский муниципальный район
65 602 151 051;1;с Шаля
65 603 000;1;Гаринский муниципальный район
65 603 101 001;1;г Гари
65 604 000;1;Небывалый муниципальный район
"""


def test_each_kind_of_disagreement_is_printed(script, tmp_path):
    path = tmp_path / "oktmo.csv"
    path.write_text(LIST, encoding="utf-8")
    lines = script("compare_oktmo.py", path).stdout.splitlines()
    for verdict, name in [
        ("other district", "Байкалово, село"),
        ("other term", "Шаля, поселок"),
        ("other kind", "Гари, поселок"),
        ("not in OKTMO", "Ирбитский район"),
        ("not built in", "Небывалый район"),
    ]:
        assert any(f"{verdict}: " in line and name in line for line in lines), verdict
    assert not any("Ачит, поселок" in line or "Тверская" in line for line in lines)


def test_another_kind_of_file_is_refused(script, tmp_path):
    path = tmp_path / "other.csv"
    path.write_text("Название;Регион\nШаля;Свердловская область\n", encoding="utf-8")
    result = script("compare_oktmo.py", path)
    assert result.returncode == 2
    assert "this is not OKTMO" in result.stderr
