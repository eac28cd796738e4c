"""The Russian that cataloguers read, from wording.yaml."""

import re
from functools import cache
from importlib.resources import files

import yaml


@cache
def words(section: str) -> dict[str, str]:
    return _sections()[section]


@cache
def _sections() -> dict[str, dict[str, str]]:
    text = (files(__package__) / "wording.yaml").read_text(encoding="utf-8")
    sections: dict[str, dict[str, str]] = yaml.safe_load(text)
    return sections


def in_russian(message: str) -> str:
    """A message about a record, a field or a row. One that the table lacks stays as it is."""
    for english, russian in words("messages").items():
        pattern = "(.*?)".join(map(re.escape, english.split("{}")))
        if found := re.fullmatch(pattern, message, re.DOTALL):
            values = (re.sub(r"(?<=\d),(?=\d{3})", " ", text) for text in found.groups())
            return russian.format(*map(in_russian, values))
    return message
