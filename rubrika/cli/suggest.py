"""`rubrika suggest`."""

import json
from collections.abc import Iterator
from dataclasses import replace
from itertools import tee
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rubrika.cli.options import (
    ContainerOption,
    DialectOption,
    EncodingOption,
    JsonOption,
    Language,
    LanguageOption,
    LibraryOption,
)
from rubrika.cli.warning import warn
from rubrika.models.errors import RubrikaError

if TYPE_CHECKING:
    from rubrika.engine.core import Engine
    from rubrika.formats import Catalogue, Damaged, Dialect, Record
    from rubrika.models import Analysis, Description

    _Analysed = tuple[Record | Damaged, Description, Analysis]

_WORDS = {
    Language.RU: {
        "sure": "надёжно",
        "likely": "вероятно",
        "hint": "подсказка",
        "from": "По словам",
        "none": "Рубрик нет.",
        "unsupported": "В этом формате нет подходящего поля",
    },
    Language.EN: {
        "from": "From the words",
        "none": "No headings.",
        "unsupported": "This format has no field for",
    },
}


def suggest(
    title: Annotated[
        str | None, typer.Argument(help="A title, or a whole GOST description.", show_default=False)
    ] = None,
    file: Annotated[
        Path | None, typer.Option(metavar="RECORDS", help="A file of records instead of a title.")
    ] = None,
    contents: Annotated[str, typer.Option(metavar="TEXT", help="The contents note (327).")] = "",
    summary: Annotated[str, typer.Option(metavar="TEXT", help="The summary (330).")] = "",
    year: Annotated[int | None, typer.Option(metavar="N", help="The year of publication.")] = None,
    is_map: Annotated[bool, typer.Option("--map", help="It is a map or an atlas.")] = False,
    marc21: Annotated[bool, typer.Option("--marc21", help="Write MARC 21 fields.")] = False,
    as_json: JsonOption = False,
    lang: LanguageOption = Language.RU,
    library: LibraryOption = None,
    container: ContainerOption = None,
    encoding: EncodingOption = None,
    dialect: DialectOption = None,
) -> None:
    """Suggest headings for a title, or for each record of a file."""
    from rubrika.formats import Dialect, describe_title, open_catalogue

    if (title is None) == (file is None):
        raise RubrikaError("give either a title or --file RECORDS")
    written = Dialect.MARC21 if marc21 else None
    if file is None:
        description = describe_title(
            title or "", contents=contents, summary=summary, year=year, is_map=is_map
        )
        analysis = _engine(library, lang).analyse(description)
        _print(description, analysis, written or Dialect.RUSMARC, lang, as_json)
        return
    if contents or summary:
        raise RubrikaError("--contents and --summary go with a title, not with --file")
    with open_catalogue(file, container=container, encoding=encoding, dialect=dialect) as catalogue:
        analysed = _analyse_file(catalogue, _engine(library, lang), year, is_map)
        _print_file(analysed, written, lang, as_json)


def _engine(library: Path | None, lang: Language) -> "Engine":
    from rubrika.api import load_engine

    return load_engine(library, lang.value)


def _analyse_file(
    catalogue: "Catalogue", engine: "Engine", year: int | None, is_map: bool
) -> Iterator["_Analysed"]:
    """A damaged record goes through as an empty description, and so keeps its place."""
    from rubrika.formats import Damaged, describe
    from rubrika.models import Description

    def described(item: "Record | Damaged") -> Description:
        if isinstance(item, Damaged):
            return Description(())
        own = describe(item)
        return replace(own, year=own.year or year, cartographic=own.cartographic or is_map)

    ahead, items = tee((item, described(item)) for item in catalogue)
    analyses = engine.analyse_all(description for _, description in ahead)
    for (item, description), analysis in zip(items, analyses, strict=True):
        yield item, description, analysis


def _print_file(
    analysed: Iterator["_Analysed"], dialect: "Dialect | None", lang: Language, as_json: bool
) -> None:
    """With no `dialect`, each record's fields are in its own."""
    from rubrika.formats import Damaged

    whole = damaged = 0
    for item, description, analysis in analysed:
        if isinstance(item, Damaged):
            damaged += 1
            warn(item)
            if as_json:
                line = {"id": str(item.number), "suggestions": [], "error": item.reason}
                print(json.dumps(line, ensure_ascii=False))
            continue
        whole += 1
        if not as_json:
            print(_one_line(f"[{description.id}] {description.title}"))
        _print(description, analysis, dialect or item.dialect, lang, as_json)
    if damaged and not whole:
        raise RubrikaError("no record of the file could be read")


def _print(
    description: "Description",
    analysis: "Analysis",
    dialect: "Dialect",
    lang: Language,
    as_json: bool,
) -> None:
    from rubrika.formats import analysis_as_dict, render_all, supports

    if as_json:
        print(json.dumps(analysis_as_dict(description, analysis, dialect), ensure_ascii=False))
        return
    words = _WORDS[lang]
    suggestions = render_all(analysis, dialect)
    for suggestion in suggestions:
        level = suggestion.level.value
        typer.secho(suggestion.line, bold=level != "hint")
        print(f"    {suggestion.display}")
        print(
            f"    {level}: {words[level]}" if level in words else f"    {level}",
            f"({suggestion.confidence:.2f})",
        )
        sources = (f"«{_one_line(item.text)}» ({item.field})" for item in suggestion.evidence)
        if suggestion.evidence:
            print(f"    {words['from']}: {', '.join(sources)}")
        for rule in suggestion.rules:
            print(f"    - {rule.explanation} [{rule.id}]")
    if not analysis.suggestions:
        print(words["none"])
    for heading in (s.heading for s in analysis.suggestions if not supports(s.heading, dialect)):
        print(f"* {words['unsupported']}: {heading.display}")
    for remark in analysis.remarks:
        print(f"* {_one_line(remark.explanation)} [{remark.id}]")
    print()


def _one_line(text: str) -> str:
    """A record's text with no line breaks and no codes that a terminal would act on."""
    return "".join(char if char.isprintable() else " " for char in text)
