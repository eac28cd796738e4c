import pytest

from rubrika.library import create_folder, open_library
from rubrika.models import RubrikaError, Settings, Style

CHOSEN = Settings(
    home_region="Свердловская область",
    agency='ОБ "им. Белинского" \\ $1',
    system_code="sounb",
    style=Style.OLDER,
    fields=frozenset({"607", "617"}),
    map_details=True,
    never_places=("Мир",),
    never_headings=("Россия — История",),
)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1251"])
def test_settings_read_as_they_were_written(tmp_path, encoding):
    path = create_folder(tmp_path / "new", CHOSEN)
    path.write_bytes(path.read_text(encoding="utf-8").replace("\n", "\r\n").encode(encoding))
    library = open_library(tmp_path / "new")
    assert (library.settings, library.rules_folder) == (CHOSEN, tmp_path / "new" / "rules")


def test_an_empty_folder_or_file_has_the_defaults(tmp_path):
    assert (open_library(tmp_path).settings, open_library(tmp_path).rules_folder) == (
        Settings(),
        None,
    )
    (tmp_path / "settings.toml").touch()
    assert open_library(tmp_path).settings == Settings()


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("agency = СОУНБ", "Invalid value"),
        ('stile = "nlr"', "did you mean style"),
        ('style = "new"', "one of nlr, older, rugeo"),
        ("fields = [607, 650]", "not 650"),
        ('map_details = "да"', "true or false"),
        ("never_places = [1]", "list of texts"),
        ('system_code = ""', "must be a code"),
        ('home_region = "Нетакая область"', "has no place «Нетакая область»"),
        ("format = 2", "newer version"),
    ],
)
def test_a_mistake_is_reported_with_its_line(tmp_path, line, message):
    (tmp_path / "settings.toml").write_text(f"# Настройки\n\n{line}\n", encoding="utf-8")
    with pytest.raises(RubrikaError, match=rf"settings\.toml, line 3: .*{message}"):
        open_library(tmp_path)


def test_settings_are_not_overwritten_unasked(tmp_path):
    create_folder(tmp_path, CHOSEN)
    with pytest.raises(RubrikaError, match="already exists"):
        create_folder(tmp_path, Settings())
    create_folder(tmp_path, Settings(), overwrite=True)
    assert open_library(tmp_path).settings == Settings()


def test_a_missing_folder_is_refused(tmp_path):
    with pytest.raises(RubrikaError, match="does not exist"):
        open_library(tmp_path / "typo")
