"""Every example that a rule or a map type carries."""

import re
from pathlib import Path

import pytest

import rubrika
from rubrika.evaluation.examples import Case, cases_of, fault_in
from rubrika.rules.book import RuleBook
from rubrika.rules.schema import Example

BOOK = RuleBook()


@pytest.mark.parametrize("case", list(cases_of(BOOK)), ids=lambda case: case.name)
def test_example(engine, case):
    assert fault_in(engine, case) == ""


def test_a_wrong_example_is_caught(engine):
    wrong = Example(title="История Тулы", expect=["607 ##$aТверь, город$xИстория"])
    assert fault_in(engine, Case("history", wrong, cited=True)).startswith("expected 607")
    uncited = Example(title="Алгебра", expect=[])
    assert "took no part" in fault_in(engine, Case("fiction", uncited, cited=True))


def test_the_vocabularies_are_as_large_as_a_regional_library_needs():
    assert len(BOOK.data.topics) >= 800
    assert len(BOOK.data.forms) >= 60
    assert len([name for name, rule in BOOK.data.map_types.items() if rule.example]) == 71


def test_the_map_types_are_those_of_the_manual(shared):
    manual = (shared / "manuals" / "cartographic-cataloguing.txt").read_text(encoding="utf-8")
    appendix = manual[manual.rindex("АТЛАСЫ") : manual.rindex("Учебное издание")].replace(
        "\n ", " "
    )
    assert set(BOOK.data.map_types) == {
        line for line in appendix.splitlines() if line[1:].islower()
    }


def test_every_rule_is_explained_in_both_languages():
    assert [rule.id for _, rule in BOOK if not rule.explanation.en] == []


def test_every_principle_is_cited_by_the_engine():
    source = "".join(
        path.read_text(encoding="utf-8")
        for path in Path(rubrika.__file__).parent.glob("engine/**/*.py")
    )
    assert {rule.id for rule in BOOK.data.principles} <= set(re.findall(r'"([a-z-]+)"', source))
