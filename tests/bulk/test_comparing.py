import pytest

from rubrika.bulk.comparing import covers, same_heading
from rubrika.formats import Dialect, from_field, parse_field


def heading(line):
    line = line if line[0].isdigit() else f"607 ##$a{line}"
    return from_field(parse_field(line), Dialect.MARC21 if line[1] in "15" else Dialect.RUSMARC)


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("Магадан, г.", "Магадан, город"),
        ("г. Магадан", "МАГАДАН, ГОРОД"),
        ("Орёл, город$2local", "Орел$2nlr_sh$3123"),
        ("Ирбит, г. (Свердловская обл.)", "Ирбит, город (Россия, Свердловская область)"),
        ("Ленинградская, область (Россия)", "Ленинградская область"),
        ("Южный Урал", "Урал Южный"),
        ("Озеро Байкал", "Байкал, озеро (Сибирь Юго-Восточная)"),
        ("Днестр (река)", "Днестр, река"),
        ("Республика Татарстан", "Татарстан, Республика"),
        ("Урал - История - 18-20 вв.", "Урал$xИстория$z18 - 20 вв."),
        ("Урал$xИстория, 1941-1945 гг.", "Урал$xИстория$z1941-1945"),
        ("Урал$xСправочники", "Урал$jСправочники"),
        ("651 #4$aУрал$xИстория$y18 в.", "Урал$xИстория$z18 в."),
        ("606 1#$aГорода$yОренбургская обл.", "650 #7$aГорода$zОренбургская область.$2local"),
        ("601 01$aПермский край$bДума", "610 14$aПермский край.$bДума."),
    ],
)
def test_styles_do_not_count(engine, first, second):
    for gazetteer in (None, engine.gazetteer):
        assert same_heading(heading(first), heading(second), gazetteer)
        assert same_heading(heading(second), heading(first), gazetteer)


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("Москва, река", "Москва, город"),
        ("Октябрьский район (Пермский край)", "Октябрьский район (Челябинская область)"),
        ("Урал", "Урал Южный"),
        ("Урал$xИстория", "Урал"),
        ("Урал$z18 в.", "Урал$z19 в."),
        ("Свердловск, город", "Екатеринбург, город"),
        ("Россия", "Российская Федерация"),
        ("606 1#$aУрал", "Урал"),
        ("686 ##$a26.18(2),2", "686 ##$a26.18(2)2"),
    ],
)
def test_other_headings_differ(engine, first, second):
    for gazetteer in (None, engine.gazetteer):
        assert not same_heading(heading(first), heading(second), gazetteer)


def test_the_gazetteer_knows_synonyms_and_namesakes(engine):
    states = heading("США"), heading("Соединенные Штаты Америки")
    assert same_heading(*states, engine.gazetteer)
    assert not same_heading(*states)
    assert not same_heading(heading("Москва"), heading("Москва, река"), engine.gazetteer)


@pytest.mark.parametrize(
    ("present", "new", "covered"),
    [
        ("Магадан, г.$xИстория$jСправочники", "Магадан, город$xИстория", True),
        ("Магадан, г.$xИстория", "Магадан, город$xИстория$jСправочники", False),
        ("606 1#$aРыбы$yУрал$xИстория", "606 1#$aРыбы$xИстория$yУрал", True),
        ("Россия$xЭкономика", "Российская Федерация$xЭкономика", True),
        ("Зюзинское золоторудное месторождение", "Зюзинское месторождение (Коми)", True),
        ("Германия$xВзаимоотношения$yФранция", "Франция$xВзаимоотношения$yГермания", False),
    ],
)
def test_a_heading_that_adds_nothing_is_covered(engine, present, new, covered):
    assert covers(heading(present), heading(new), engine.gazetteer) is covered
