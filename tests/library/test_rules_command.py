from typer.testing import CliRunner

from rubrika.cli import app


def rules(*arguments):
    return CliRunner().invoke(app, ["rules", *arguments], catch_exceptions=False).stdout


def test_the_language_may_come_before_the_subcommand():
    assert rules("--lang", "en", "list") == rules("list", "--lang", "en") != rules("list")


def test_an_example_that_an_import_changes_is_not_blamed_on_rules_alone(shelf):
    shelf.add("a.txt", "001 x\n215 ##$aСанкт-Петербург, г.\n")
    said = rules("--library", str(shelf.folder), "check")
    assert said.startswith("changed by the library's rules, settings or data: ")
    assert said.endswith(" 0 failed\n")
