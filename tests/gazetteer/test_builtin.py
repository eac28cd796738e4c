from collections import Counter

import pytest

from rubrika.gazetteer.declension import GENITIVE, LOCATIVE, nominatives
from rubrika.gazetteer.spelling import fold_word, name_key
from rubrika.models import Kind


def test_every_place_has_an_id_a_source_and_parents_that_exist(engine):
    places = list(engine.gazetteer)
    assert len(places) > 25_000
    assert [p.name.text for p in places if ".psv" in p.id or not p.source] == []
    ids = {place.id for place in places}
    assert [p.id for p in places if not ids.issuperset(p.parents)] == []
    russia = engine.gazetteer.get("iso:RU")
    kinds = Counter(p.kind for p in places if engine.gazetteer.is_within(p, russia))
    assert kinds[Kind.TOWN] > 1_090
    assert sum(place.id.startswith("iso:RU-") for place in places) == 83
    assert sum(p.kind is Kind.COUNTRY and p.years.end is None for p in places) >= 193


@pytest.mark.parametrize("name", ["Ялта", "Севастополь", "Крым", "Сухум", "Тирасполь"])
def test_a_disputed_place_has_no_country_as_relator(engine, name):
    heading = engine.heading_of(engine.gazetteer.find(name))
    assert not any(country in heading for country in ("Россия", "Украина", "Грузия", "Молдавия"))


@pytest.mark.parametrize(
    ("word", "folded"),
    [
        ("Орёл", "орел"),
        ("Исторія", "история"),
        ("Калужскаго", "калужского"),
        ("Тверскія", "тверские"),
        ("уѣздъ", "уезд"),
        ("MOCKBA", "mockba"),  # wholly Latin, so a Latin word
        ("МOСКBA", "москва"),
    ],
)
def test_folding(word, folded):
    assert fold_word(word) == folded


def test_a_key_ignores_hyphens_and_full_stops():
    assert name_key("С.-Петербургъ") == "с петербург"
    assert name_key("Ростов-на-Дону") == "ростов на дону"


@pytest.mark.parametrize(
    ("form", "name", "case"),
    [
        ("торжка", "торжок", GENITIVE),
        ("верхотурья", "верхотурье", GENITIVE),
        ("крыму", "крым", LOCATIVE),
    ],
)
def test_a_form_is_traced_to_its_nominative(form, name, case):
    assert nominatives(form)[name] & case


def test_a_name_is_prominent_by_the_amended_rank_of_its_place(engine):
    gazetteer = engine.gazetteer
    ranked = {name_key(name.phrase) for p in gazetteer if p.rank >= 3 for name in p.variants}
    assert [key for key in ranked if not gazetteer.is_prominent(key)] == []


@pytest.mark.parametrize("name", ["владивосток", "тверская область", "омск"])
def test_any_one_slip_after_the_first_letter_is_forgiven(engine, name):
    for at in range(1, len(name)):
        head, tail = name[:at], name[at + 1 :]
        swapped = head + tail[:1] + name[at] + tail[1:]
        for slip in (head + tail, f"{head}щ{tail}", f"{head}щ{name[at:]}", swapped):
            assert name in engine.gazetteer.near(slip), slip
    assert name not in engine.gazetteer.near(f"{name}щщ")
