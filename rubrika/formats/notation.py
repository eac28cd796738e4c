"""One field as one line of text: `607 ##$aУрал`, or in IRBIS `#607: ^AУрал`."""

import re

from rubrika.formats.errors import MalformedError, UnencodableError, check_field_length
from rubrika.formats.field import LOOK_ALIKE_CODES, Dialect, Field, is_control, subfields_of

_CODE = f"[0-9A-Za-z{''.join(LOOK_ALIKE_CODES)}]"
_INDICATOR = r"[0-9a-z#_\\|]"
# A control field with its value, or a data field up to its first delimiter. The line's own
# delimiter is the only one, so `$` may stand in the text of a line that uses `‡`.
FIELD_START = re.compile(
    rf"(?:(?P<control>00[0-9])(?:\s|$)|(?P<tag>[0-9]{{3}})"
    rf"(?P<indicators>\s*+(?:{_INDICATOR}\s*+){{0,2}}?)(?P<delimiter>[$|‡ǂ])(?={_CODE}))"
)
# Coded fields use runs of `|` as filler.
_SPLITTERS = {
    d: re.compile(rf"(?<!\|)\|(?={_CODE})" if d == "|" else rf"\{d}(?={_CODE})") for d in "$|‡ǂ"
}
_BLANKS = str.maketrans("#_\\", "   ")
_ESCAPED_DOLLAR = "{dollar}"

IRBIS_START = re.compile(r"#([0-9]{1,9}): ?")


def parse_field(line: str) -> Field:
    """Read either notation. Raises `MalformedError`."""
    line = line.strip()
    if IRBIS_START.match(line):
        return parse_irbis_field(line, Dialect.IRBIS)
    match = FIELD_START.match(line)
    if not match:
        raise not_a_field(line, "200 1#$aБерлин")
    if match["control"]:
        return Field(match["control"], value=line[match.end() :].strip())
    tag, body = match["tag"], line[match.end() :]
    check_field_length(tag, len(body))
    if "\n" in body or "\r" in body:
        body = " ".join(part.strip() for part in body.splitlines())
    spaced = match["indicators"][3:].endswith(" ")
    subfields = []
    for code, value in subfields_of(_SPLITTERS[match["delimiter"]].split(body)):
        # Blanks that open the coded field 105 are data, all but the one of a spaced style.
        value = value[spaced:].rstrip() if tag == "105" else value.strip()
        subfields.append((code, value.replace(_ESCAPED_DOLLAR, "$")))
    return Field(tag, _indicators(match["indicators"]), tuple(subfields))


def _indicators(typed: str) -> str:
    marks = "".join(typed.split())
    if len(marks) == 1 and typed[1:2].isspace():  # `700  1$a`: the first one is blank
        marks = " " + marks
    return marks.translate(_BLANKS).ljust(2)


def not_a_field(line: str, example: str) -> MalformedError:
    shown = line if len(line) <= 40 else f"{line[:40]}…"
    return MalformedError(f"{shown!r} is not a field such as {example}")


def parse_irbis_field(line: str, dialect: Dialect) -> Field:
    """IRBIS also exports MARC records in its notation; those keep their indicators and case."""
    match = IRBIS_START.match(line)
    if not match:
        raise not_a_field(line, "#200: ^AБерлин")
    tag = match[1].lstrip("0").zfill(3)
    head, *chunks = line[match.end() :].rstrip().split("^")
    subfields = subfields_of(chunks)
    if dialect is Dialect.IRBIS:
        return Field(tag, "", tuple((code.lower(), text) for code, text in subfields), head.strip())
    if not subfields:
        return Field(tag, value=head)
    return Field(tag, head[:2].translate(_BLANKS).ljust(2), subfields)


def format_field(field: Field, dialect: Dialect = Dialect.RUSMARC) -> str:
    if dialect is Dialect.IRBIS:
        return format_irbis_field(field, dialect)
    if is_control(field.tag) and not field.subfields:
        return f"{field.tag} {field.value}"
    subfields = field.subfields or (("a", field.value),)
    body = "".join([f"${code}{text.replace('$', _ESCAPED_DOLLAR)}" for code, text in subfields])
    return f"{field.tag} {field.indicators.ljust(2).replace(' ', '#')}{body}"


def format_irbis_field(field: Field, dialect: Dialect) -> str:
    if "^" in field.value or any("^" in text for _, text in field.subfields):
        raise UnencodableError(f"field {field.tag} holds '^', the delimiter of IRBIS")
    native = dialect is Dialect.IRBIS
    body = "".join(f"^{code.upper() if native else code}{text}" for code, text in field.subfields)
    return f"#{field.tag.lstrip('0') or 0}: {field.indicators}{field.value}{body}"
