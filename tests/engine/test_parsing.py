"""Names in any case and spelling, and periods in any wording."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st


@pytest.mark.parametrize(
    ("words", "place"),
    [
        ("Ростова-на-Дону", "Ростов-на-Дону, город"),
        ("Комсомольска-на-Амуре", "Комсомольск-на-Амуре, город (Хабаровский край)"),
        ("Великих Лук", "Великие Луки, город (Псковская область)"),
        ("Набережных Челнов", "Набережные Челны, город (Татарстан)"),
        ("Переславля-Залесского", "Переславль-Залесский, город (Ярославская область)"),
        ("Череповца", "Череповец, город (Вологодская область)"),
        ("Химок", "Химки, город (Московская область)"),
        ("Египта", "Египет"),
        ("Улан-Удэ", "Улан-Удэ, город"),
        ("Н. Новгорода", "Нижний Новгород, город"),
        ("С.-Петербурга", "Санкт-Петербург, город"),
        ("Санктъ-Петербурга", "Санкт-Петербург, город"),
        ("Зап. Сибири", "Сибирь Западная"),
        ("г. Ирбита Свердловской обл.", "Ирбит, город (Свердловская область)"),
        ("Владим. губ.", "Владимирская губерния"),
        ("оз. Ильмень", "Ильмень, озеро (Новгородская область)"),
        ("Калужскаго уѣзда", "Калужский уезд (Калужская губерния)"),
        ("Королёва", "Королев, город (Московская область)"),
        ("Tвepи", "Тверь, город"),  # Latin T, e and p
        ("Ку\u0301рска", "Курск, город"),
        ("Новосибирсокй области", "Новосибирская область"),
        ("Тульской губрнии", "Тульская губерния"),
        ("Красноярсека", "Красноярск, город"),
        ("острова Валаам", "Валаам, остров (Ладожское озеро)"),
        ("станицы Зеленоярской", "Зеленоярская, станица"),
        ("села Заозерновки", "Заозерновка, село"),
        ("Шумьевского района Тверской области", "Шумьевский район (Тверская область)"),
    ],
)
def test_a_name_is_read_in_any_form(offered, words, place):
    assert offered(f"История {words}") == [f"607 $a{place}$xИстория"]


@pytest.mark.parametrize("recase", [str.upper, str.lower])
def test_letter_case_does_not_matter(offered, recase):
    title = "Природа Тверской области : справочник"
    assert offered(recase(title)) == ["607 $aТверская область$xПрирода$jСправочники"]


def test_a_marked_name_is_not_replaced_by_a_similar_one(offered):
    assert offered("История села Екатеринбуры") == ["607 $aЕкатеринбуры, село$xИстория"]


@pytest.mark.parametrize(
    ("title", "places"),
    [
        ("Климат Курской, Тульской и Омской областей", ["Курская", "Тульская", "Омская"]),
        ("Гидрология рек Оки и Волги", ["Ока", "Волга"]),
    ],
)
def test_a_generic_term_is_shared(analyse, title, places):
    assert [
        s.places[0].name.text for s in analyse(title).suggestions if s.level == "sure"
    ] == places


@pytest.mark.parametrize(
    ("words", "period"),
    [
        ("в 1812 году", "1812"),
        ("в 1941-45 гг.", "1941-1945"),
        ("с 1861 по 1905 год", "1861-1905"),
        ("в 1930-е годы", "1930-е гг."),
        ("в 20-30-е годы XX века", "1920-1930-е гг."),
        ("в ХVIII веке", "18 в."),  # Cyrillic Х
        ("в девятнадцатом столетии", "19 в."),
        ("в XVI–XVII вв.", "16-17 вв."),
        ("в первой половине XX в.", "1-я пол. 20 в."),
        ("в конце XIX - начале XX века", "кон. 19 - нач. 20 вв."),
        ("на рубеже XIX-XX веков", "кон. 19 - нач. 20 вв."),
        ("в V-IV вв. до н. э.", "5-4 вв. до н. э."),
        ("до 1917 года", "до 1917"),
    ],
)
def test_a_period_is_written_as_the_method_says(offered, words, period):
    assert offered(f"Культура Сибири {words}") == [f"607 $aСибирь$xКультура$z{period}"]


@pytest.mark.parametrize(
    "subtitle",
    [
        "по состоянию на 1 мая 2001 г.",
        "в ред. от 24.07.2002г.",
        "к 300-летию",
        "в 2 т.",
        "2020",
        "доклады конференции, 1999 г.",
    ],
)
def test_other_numbers_are_no_period(offered, subtitle):
    (heading,) = offered(f"Культура Сибири : {subtitle}", year=2020)
    assert "$z" not in heading


def test_evidence_points_at_the_words(analyse):
    title = "Очерки  истории «старого»\u00a0города Кашина"
    (suggestion,) = analyse(f"200 1#$a{title}").suggestions
    words = {title[e.start : e.end] for e in suggestion.evidence}
    assert {"истории", "города Кашина"} <= words


@settings(max_examples=500, derandomize=True, deadline=None, database=None)
@given(st.text('Тверья-19.,:()«»"[]', min_size=1, max_size=8))
def test_a_plain_run_is_cut_as_spacy_would_cut_it(engine, run):
    reader = engine._places._reader
    assert [(word.text, at) for word, at in reader._cut(run)] == reader._pieces(run)
