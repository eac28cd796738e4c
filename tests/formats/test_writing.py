import errno
from datetime import date

import pytest

from rubrika.formats import (
    Container,
    Dialect,
    Field,
    TooLongError,
    UnencodableError,
    UnwritableError,
    format_field,
    open_catalogue,
    parse_field,
    parse_records,
    serialise,
    with_provenance,
    write_catalogue,
)
from rubrika.models import RubrikaError
from tests.formats.samples import (
    HEADING,
    RECORD_CONTAINERS,
    add_heading,
    dump,
    read,
    record,
    rewrite,
)

DAY = date(2024, 5, 9)


def note(text):
    return Field("330", "  ", (("a", text),))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be"])
@pytest.mark.parametrize(
    ("template", "added"),
    [
        (
            "\ufeff# ок\r\n\r\n200 1# |а Урал \r\n# ок\r\n606 ##$aЯ{}\r\n801 #0$aRU\r\n\r\nбрак",
            "\r\n607 ##$aУрал$xИстория$2local",
        ),
        ("200 1#$aУрал{}", "\n607 ##$aУрал$xИстория$2local"),
        (
            "#920: PAZK\n#200: ^AУрал{}\n#10: ^A5\n#1119: x\n*****\n",
            "\n#607: ^AУрал^XИстория^2local",
        ),
        ("#200: 1 ^aУрал{}\n#5: 2016\n*****\n", "\n#607:   ^aУрал^xИстория^2local"),
        (
            "\ufeff<!-- а --><m:collection xmlns:m='urn:x'><m:record>\n <m:datafield tag='200'>\n  "
            "<m:subfield code='a'>&#1059;</m:subfield></m:datafield>{}<!-- б -->\n "
            "<m:datafield tag='801'/></m:record><m:record><m:leader>&</m:record></m:collection>",
            '\n <m:datafield tag="607" ind1=" " ind2=" ">\n  <m:subfield code="a">Урал</m:subfield>'
            '\n  <m:subfield code="x">История</m:subfield>\n  <m:subfield code="2">local'
            "</m:subfield>\n </m:datafield>",
        ),
    ],
    ids=["lines", "one-line", "irbis", "marc-in-irbis", "xml"],
)
def test_nothing_changes_but_the_new_field(save, template, added, encoding):
    result = rewrite(save(template.format(""), encoding), add_heading)
    assert result.read_bytes() == template.format(added).encode(encoding)


def test_damaged_iso2709_and_padding_pass_through(save):
    first, second, third = (item.raw for item in read(save(dump(Container.ISO2709))))
    before, after = first + b"\r\n" + second[:-9], b"\r\n\x1a"
    path = save(before + third + after)
    data = rewrite(path, lambda item: add_heading(item) if item.id == "b3" else None).read_bytes()
    assert data.startswith(before) and data.endswith(after)
    assert read(save(data))[2].get("607") == [HEADING]


@pytest.mark.parametrize("container", RECORD_CONTAINERS)
def test_replacing_and_removing(save, container):
    lines = ["001 1", "200 1#$aА", "606 1#$aБ", "607 ##$aВ", "607 ##$aГ", "607 ##$aД"]
    path = save(b"".join(serialise([record(*lines)], container)))
    old = list(map(parse_field, lines))
    changes = {old[0]: None, old[3]: HEADING, old[5]: parse_field("606 1#$aЕ")}
    (item,) = read(rewrite(path, lambda item: item.edit(replace=changes)))
    assert item.fields == (old[1], old[2], changes[old[5]], HEADING, old[4])
    with pytest.raises(UnwritableError, match="no such field"):
        item.edit(replace={old[3]: None})


def test_iso2709_overflow(save):
    item = read(save(dump(Container.ISO2709)))[0]
    assert item.edit([note("x" * 9994)])
    with pytest.raises(TooLongError, match="field 330"):
        item.edit([note("x" * 9995)])
    with pytest.raises(TooLongError, match="record"):
        item.edit([note("x" * 9990)] * 10)


@pytest.mark.parametrize("container", RECORD_CONTAINERS)
def test_characters_that_a_file_cannot_hold(save, container):
    path = save(dump(container, encoding="cp866"))
    for text in ("a\x1eb", "a\nb"):
        with pytest.raises(UnencodableError):
            read(path)[0].edit([note(text)])
    if container is Container.XML:  # which has character references
        result = rewrite(path, lambda item: item.edit([note("«Мара»")]))
        assert read(result)[0].get("330") == [note("«Мара»")]
    else:
        with pytest.raises(UnencodableError, match="cp866 has no character '«'"):
            read(path)[0].edit([note("«Мара»")])


def test_an_ascii_file_is_written_in_the_encoding_it_declares(save):
    coded = record("100 ##$a19980716d1997    u  y0rusy0189    ca", "200 1#$aUral")
    path = save(b"".join(serialise([coded], Container.ISO2709)))
    assert "Урал".encode("cp1251") in rewrite(path, add_heading).read_bytes()


def test_an_ascii_marc21_record_is_marked_as_unicode(save):
    plain = record("245 10$aUral", dialect=Dialect.MARC21)
    path = save(b"".join(serialise([plain], Container.ISO2709, "ascii")))
    assert read(rewrite(path, add_heading))[0].leader[9] == "a"


def test_the_input_is_never_overwritten(save):
    path = save(dump(Container.LINES))
    with open_catalogue(path) as catalogue, pytest.raises(RubrikaError, match="overwrite"):
        write_catalogue(catalogue, path, [])


@pytest.mark.parametrize(
    ("failure", "raised"),
    [(KeyboardInterrupt(), KeyboardInterrupt), (OSError(errno.ENOSPC, "Full"), RubrikaError)],
)
def test_output_appears_whole_or_not_at_all(save, tmp_path, failure, raised):
    def edit(item):
        if item.number == 3:
            raise failure
        return add_heading(item)

    path = save(dump(Container.LINES))
    with pytest.raises(raised):
        rewrite(path, edit)
    assert list(tmp_path.iterdir()) == [path]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("200 1#$aУрал", ["607 ##$aУрал", "801 #2$aRU$bОНБ$c20240509"]),
        ("200 1#$aУрал\n801 #2$aRU$bОНБ$c20240509", ["607 ##$aУрал"]),
        ("#200: ^AУрал", ["607 ##$aУрал"]),
        ("Заглавие\nУрал", ["607 ##$aУрал"]),
        (
            "245 10$aУрал\n650 #4$81\\p$aОхота",
            ["607 ##$82\\p$aУрал", "883 0#$82\\p$arubrika$c0.97$d20240509$qОНБ"],
        ),
    ],
)
def test_provenance(text, expected):
    headings = [(parse_field("607 ##$aУрал"), 0.97)]
    fields = with_provenance(parse_records(text)[0], headings, "ОНБ", DAY)
    assert list(map(format_field, fields)) == expected
