"""`rubrika init`: a library's folder with commented settings."""

from pathlib import Path
from typing import Annotated

import typer

from rubrika.cli.options import LibraryOption
from rubrika.models.errors import RubrikaError


def init(
    folder: Annotated[
        Path | None, typer.Argument(help="The folder, unless --library names it.")
    ] = None,
    library: LibraryOption = None,
    home_region: Annotated[
        str | None,
        typer.Option(metavar="PLACE", help="The region whose places win among namesakes."),
    ] = None,
    agency: Annotated[str | None, typer.Option(help="The agency named in changed records.")] = None,
    system_code: Annotated[
        str | None, typer.Option(metavar="CODE", help="$2 of headings with no authority record.")
    ] = None,
    style: Annotated[str | None, typer.Option(metavar="NAME", help="nlr, older or rugeo.")] = None,
    fields: Annotated[
        str | None, typer.Option(metavar="TAGS", help="The fields to offer, such as 606,607,617.")
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Replace existing settings.")] = False,
) -> None:
    """Create a library's folder with a settings file that explains itself."""
    from rubrika.library import create_folder
    from rubrika.library.settings import checked

    target = folder or library
    if target is None:
        raise RubrikaError("name the folder to create: rubrika init DIR")
    given = {
        "home_region": home_region,
        "agency": agency,
        "system_code": system_code,
        "style": style,
        "fields": fields,
    }
    settings = checked({key: value for key, value in given.items() if value is not None})
    path = create_folder(target, settings, overwrite=force)
    print(f"Wrote {path}. To use it, pass --library {target} or set RUBRIKA_LIBRARY.")
