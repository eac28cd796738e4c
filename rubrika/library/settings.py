"""Reading and writing settings.toml."""

import json
import re
import tomllib
from collections.abc import Callable
from dataclasses import asdict
from difflib import get_close_matches
from importlib.resources import files
from pathlib import Path
from string import Template
from typing import Any
from unicodedata import normalize

from rubrika.formats import read_text
from rubrika.models import RubrikaError, Settings, Style

SETTINGS_FILE = "settings.toml"
FORMAT = 1
FIELDS = ("509", "600", "601", "606", "607", "608", "617", "686")

_POSITION = re.compile(r" \(at (?:line (\d+), column \d+|end of document)\)")


def _text(value: object) -> str:
    if not isinstance(value, str) or not value.isprintable():
        raise ValueError("must be one line of text in double quotes")
    return value.strip()


def _texts(value: object) -> tuple[str, ...]:
    items: list[Any] = value if isinstance(value, list) else [value]
    if not all(isinstance(item, str) for item in items):
        raise ValueError('must be a list of texts, such as ["Мир", "Победа"]')
    return tuple(filter(None, map(str.strip, items)))


def _code(value: object) -> str:
    if not re.fullmatch(r"[^\s$^]+", code := _text(value)):
        raise ValueError('must be a code with no spaces, such as "local"')
    return code


def _style(value: object) -> Style:
    if (name := str(value).strip().lower()) not in tuple(Style):
        raise ValueError(f"must be one of {', '.join(Style)}, not {value!r}")
    return Style(name)


def _fields(value: object) -> frozenset[str]:
    tags = frozenset(re.findall(r"\w+", str(value)))
    if unknown := ", ".join(sorted(tags.difference(FIELDS))) or ("" if tags else "none"):
        raise ValueError(f"must be some of {', '.join(FIELDS)}, not {unknown}")
    return tags


def _switch(value: object) -> bool:
    if not isinstance(value, bool):
        raise ValueError("must be true or false, with no quotes")
    return value


_CHECKS: dict[str, Callable[[object], Any]] = {
    "home_region": _text,
    "agency": _text,
    "system_code": _code,
    "style": _style,
    "fields": _fields,
    "map_details": _switch,
    "never_places": _texts,
    "never_headings": _texts,
}


def checked(values: dict[str, Any], where: Callable[[str], str] = lambda key: "") -> Settings:
    """Settings from plain values. `where` gives the start of the message about a bad one."""
    good = {}
    for key, value in values.items():
        if key not in _CHECKS:
            near = get_close_matches(key, _CHECKS, 1)
            hint = f"did you mean {near[0]}?" if near else f"the settings are {', '.join(_CHECKS)}"
            raise RubrikaError(f"{where(key)}there is no setting {key!r}; {hint}")
        try:
            good[key] = _CHECKS[key](value)
        except ValueError as error:
            raise RubrikaError(f"{where(key)}{key} {error}") from None
    return Settings(**good)


def _read(path: Path) -> str:
    """Notepad saves UTF-8 with or without a mark, UTF-16 or cp1251."""
    text = normalize("NFC", read_text(path)) if path.stat().st_size else ""
    return "\n".join(text.replace("\u00a0", " ").rstrip("\x1a").splitlines()) + "\n"


def locate(path: Path, key: str) -> str:
    """The file and, if it can be found, the line that sets a key."""
    for number, line in enumerate(_read(path).splitlines(), 1):
        if re.match(rf"""[\s\["']*{re.escape(key)}["']?\s*[=.\]]""", line):
            return f"{path}, line {number}"
    return str(path)


def read_settings(path: Path) -> Settings:
    """The defaults serve for a missing file and for each key that is left out."""
    if not path.exists():
        return Settings()
    text = _read(path)
    try:
        values = tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        found = _POSITION.search(str(error))
        line = found[1] if found and found[1] else text.rstrip().count("\n") + 1
        problem = _POSITION.sub("", str(error))
        raise RubrikaError(
            f'{path}, line {line}: {problem}; write key = "text" or key = ["one", "two"]'
        ) from None
    version = values.pop("format", FORMAT)
    if not isinstance(version, int):
        raise RubrikaError(f"{locate(path, 'format')}: format must be a number, such as {FORMAT}")
    if version > FORMAT:
        raise RubrikaError(
            f"{locate(path, 'format')}: format {version} is from a newer version of rubrika;"
            f" this one reads format {FORMAT}, so upgrade rubrika"
        )
    return checked(values, lambda key: f"{locate(path, key)}: ")


def render_settings(settings: Settings) -> str:
    values = asdict(settings) | {"format": FORMAT, "fields": sorted(settings.fields)}
    template = (files("rubrika.library") / "template.toml").read_text(encoding="utf-8")
    # These JSON values are TOML too.
    return Template(template).substitute(
        {key: json.dumps(value, ensure_ascii=False) for key, value in values.items()}
    )
