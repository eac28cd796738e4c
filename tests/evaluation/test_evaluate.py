"""The arithmetic and the fairness of `rubrika eval`, on suggestions that each test dictates."""

from types import SimpleNamespace

import pytest

from rubrika.evaluation.catalogue import evaluate
from rubrika.evaluation.reporting import as_dict
from rubrika.formats import Dialect, from_field, parse_field, parse_records
from rubrika.models import Analysis, Level, Reason, RubrikaError, Settings, Suggestion

MEASURES = ("place", "field", "heading")
RIGHT, WRONG, MISSED, EXTRA, NOTHING = (1, 0, 0), (0, 1, 1), (0, 0, 1), (0, 1, 0), (0, 0, 0)


def suggestion(line, level="sure", rule="some-rule"):
    heading = from_field(parse_field(line), Dialect.RUSMARC)
    return Suggestion(heading, Level(level), 0.9, (Reason(rule, ""),))


@pytest.fixture
def judge(engine):
    """Each record is its own headings and the suggestions to make for it."""

    def run(*records, most_misses=20, **settings):
        def analyse_all(descriptions):
            return (Analysis(tuple(records[int(d.id) - 1][1])) for d in descriptions)

        dictated = SimpleNamespace(
            gazetteer=engine.gazetteer, settings=Settings(**settings), analyse_all=analyse_all
        )
        text = "\n\n".join("\n".join(["200 1#$aКнига", *own]) for own, _ in records)
        return as_dict(evaluate(parse_records(text, dialect="rusmarc"), dictated, most_misses))

    return run


def counts(row):
    return [(row[m]["right"], row[m]["extra"], row[m]["missed"]) for m in MEASURES]


@pytest.mark.parametrize(
    ("own", "suggested", "expected"),
    [
        (
            "607 ##$aКАШИН, г. (Тверская обл.)$xИстория$2nlr_sh",
            "607 ##$aКашин, город (Тверская область)$xИстория",
            [RIGHT, RIGHT, RIGHT],
        ),
        ("607 ##$aКашин - История", "607 ##$aКашин, город$xИстория", [RIGHT, RIGHT, RIGHT]),
        ("607 ##$aКашин$xИстория", "607 ##$aКашин$xЭкономика", [RIGHT, RIGHT, WRONG]),
        ("607 ##$aЛенинград", "607 ##$aСанкт-Петербург, город", [RIGHT, RIGHT, WRONG]),
        ("607 ##$aКашин$xХрамы", "606 1#$aХрамы$yКашин, город", [RIGHT, WRONG, WRONG]),
        ("607 ##$aМосква, река", "607 ##$aМосква, город", [WRONG, WRONG, WRONG]),
        ("606 1#$aХрамы$yРоссия$yТверь", "606 1#$aХрамы$yТверь, город", [RIGHT, RIGHT, WRONG]),
        ("606 1#$aРыбы$yУрал$yЮжная часть", "606 1#$aРыбы$yУрал", [RIGHT, RIGHT, WRONG]),
        ("601 02$aКавказский заповедник", "607 ##$aКавказский заповедник", [RIGHT, WRONG, WRONG]),
        ("601 01$aТверь$bДума", "601 01$aТверь, город$bДума", [RIGHT, RIGHT, RIGHT]),
        ("509 01$aБайкал$hозеро$n1:500000", "509 01$aБайкал$hозеро", [RIGHT, RIGHT, RIGHT]),
        ("607 ##$aКашин", None, [MISSED, MISSED, MISSED]),
        ("606 1#$aФизика", None, [NOTHING, NOTHING, NOTHING]),
        ("601 02$aСоюз писателей", None, [NOTHING, NOTHING, NOTHING]),
        ("606 1#$aШахматы", "607 ##$aСицилия", [EXTRA, EXTRA, EXTRA]),
        ("606 1#$aКрестовые походы", "606 1#$aКрестовые походы", [NOTHING, NOTHING, RIGHT]),
        ("607 ##$aКашин", "608 ##$aКарты$yКашин", [MISSED, MISSED, MISSED]),
    ],
)
def test_one_heading_by_each_measure(judge, own, suggested, expected):
    report = judge(([own], [suggestion(suggested)] if suggested else []))
    assert counts(report["levels"]["sure"]) == expected


def test_a_place_counts_once_in_a_record(judge):
    own = ["606 1#$aПтицы$yКашин, г.", "606 1#$aРыбы$yКашин"]
    report = judge((own, [suggestion("606 1#$aПтицы$yКашин, город")]))
    assert counts(report["levels"]["sure"]) == [RIGHT, RIGHT, (1, 0, 1)]


def test_levels_and_rules_are_counted_apart(judge):
    own = ["607 ##$aКашин", "607 ##$aТверь", "607 ##$aРжев", "607 ##$aТоржок"]
    suggested = [
        suggestion("607 ##$aКашин", "sure", "good"),
        suggestion("607 ##$aТверь", "likely", "good"),
        suggestion("607 ##$aТула", "likely", "bad"),
        suggestion("607 ##$aРжев", "hint", "guess"),
    ]
    report = judge((own, suggested))
    assert {name: counts(row)[0] for name, row in report["levels"].items()} == {
        "sure": (1, 0, 3),
        "likely": (1, 1, 3),
        "sure+likely": (2, 1, 2),
        "hint": (1, 0, 3),
    }
    assert [(name, counts(row)[0]) for name, row in report["rules"].items()] == [
        ("bad", (0, 1, 4)),
        ("good", (2, 0, 2)),
    ]
    place = report["levels"]["sure+likely"]["place"]
    assert (place["precision"], place["recall"], place["f1"]) == (2 / 3, 1 / 2, 4 / 7)


def test_a_record_that_was_never_indexed_is_not_judged(judge):
    report = judge((["686 ##$a63.3"], [suggestion("607 ##$aТула")]), (["606 1#$aФизика"], []))
    assert report["records"] == {"judged": 1, "unindexed": 1, "authority": 0, "damaged": 0}
    assert report["headings"] == {"own": 1, "optional": 1}
    assert report["levels"]["sure"]["place"]["precision"] is None


def test_a_field_that_is_switched_off_is_not_missed(judge):
    report = judge((["606 1#$aПтицы$yКашин"], []), fields=frozenset({"607"}))
    assert counts(report["levels"]["sure+likely"]) == [NOTHING] * 3


def test_the_gravest_misses_are_listed_and_all_are_counted(judge):
    own = ["607 ##$aКашин"]
    reworded = [(own, [suggestion("607 ##$aКашин$xИстория")])] * 9
    report = judge(
        (own, []), *reworded, (own, [suggestion("607 ##$aТула")]), *reworded, most_misses=3
    )
    assert [(miss["number"], miss["fault"]) for miss in report["misses"]] == [
        (11, "sure_wrong_place"),
        (1, "missed_place"),
        (2, "other_heading"),
    ]
    assert report["faults"]["other_heading"] == 18


@pytest.mark.parametrize(
    "record",
    [
        "200 1#$aКнига\n600 #1$aПушкин$bА. С.\n607 ##$aТверь\n610 0#$aТверь\n700 #1$aИванов",
        "245 10$aКнига\n600 17$aПушкин, А. С.\n651 #7$aТверь\n653 ##$aТверь\n100 1#$aИванов",
        "#200: ^AКнига\n#600: ^AПушкин\n#607: ^AТверь\n#610: Тверь\n#700: ^AИванов\n*****",
    ],
)
def test_the_engine_sees_no_subject_of_the_record(engine, record):
    seen = []

    def analyse_all(descriptions):
        seen.extend(descriptions)
        return engine.analyse_all(seen)

    watched = SimpleNamespace(
        gazetteer=engine.gazetteer, settings=engine.settings, analyse_all=analyse_all
    )
    report = as_dict(evaluate(parse_records(record), watched))
    assert [passage.text for passage in seen[0].passages] == ["Книга", "Иванов"]
    assert counts(report["levels"]["sure+likely"])[0] == MISSED


def test_a_file_with_no_headings_is_refused(judge):
    with pytest.raises(RubrikaError, match="has a subject heading"):
        judge(([], []))
