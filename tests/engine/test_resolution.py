"""Which place is meant, and whether it is the subject."""

import re
from dataclasses import replace

import pytest

from rubrika.api import load_engine
from rubrika.formats import describe_title
from rubrika.models import Description, Passage, Source


@pytest.mark.parametrize(
    ("title", "rule"),
    [
        ("Портреты писателей: Дж.Лондон", "person-by-name"),
        ("Песни Александра Галича", "person-by-name"),
        ("Труды симпозиума по алгебре, проходившего в Туле", "meeting-place"),
        ("Лада Самара", "name-of-thing"),
        ("Город Солнца", "poetic-name"),
        ("Москва слезам не поверила", "story-title"),
        ("Гунны в Европе : Ист. роман", "fiction"),
        ("Китайская кухня", "language-or-people"),
        ("Вестник Пермского университета", "body-name"),
        ("Политический Олимп", "metaphor"),
        ("Мекка серфингистов", "metaphor"),
        ("Тучи над Дунаем", "story-title"),
        ("Шевроле Тахо : ремонт", "product-name"),
        ("Лидс Юнайтед", "product-name"),
        ("Ява : мотоцикл", "name-of-breed"),
        ("Родные напевы : стихи поэтов Дона", "fiction"),
        ("Оптика : доклады круглого стола в Калуге", "meeting"),
        ("Оптика : Томск - Новосибирск, 3-9 июня 2011 г.", "venue"),
        ("Карнавал в Неаполе [Ноты]", "imaginative"),
    ],
)
def test_a_place_that_is_no_subject_is_set_aside_with_a_reason(analyse, title, rule):
    analysis = analyse(title)
    assert not analysis.suggestions
    assert rule in [remark.id for remark in analysis.remarks]


def test_no_place_is_said_so(analyse):
    assert [remark.id for remark in analyse("Высшая алгебра").remarks] == ["no-place"]


def test_a_title_in_another_language_is_left_alone(analyse):
    analysis = analyse("200 1#$aКазан шәһәре\n610 1#$aКАЗАНЬ")
    assert not analysis.suggestions
    assert analysis.remarks[0].id == "other-language"


@pytest.mark.parametrize(
    ("title", "headings"),
    [
        ("Банки Российской империи", ["606 $aБанки$yРоссия"]),
        ("Малые реки Урала", ["606 $aМалые реки$yУрал"]),
        ("Улицы Москвы", ["606 $aУлицы$yМосква, город"]),
        ("Шахты : история города", ["607 $aШахты, город (Ростовская область)$xИстория"]),
        (
            "Омск. Улица Тарская : история одной улицы",
            ["607 $aТарская улица (Омск, город)$xИстория"],
        ),
        (
            "С. Тюнярь Никольского р-на Пензенской обл.",
            ["607 $aТюнярь, село (Никольский район; Пензенская область)"],
        ),
        ("Чехов на Сахалине", ["607 $aСахалин, остров (Тихий океан)"]),
        ("По Волге от Твери до Астрахани", ["607 $aВолга, река"]),
        ("Депутаты Томской областной Думы", ["601 $aТомская область$bОбластная дума$xДепутаты"]),
        ("Рынок труда (на примере Пермского края)", ["606 $aРынок труда$yПермский край"]),
        (
            "Герои Советского Союза Тульской области",
            ["606 $aГерои Советского Союза$yТульская область"],
        ),
        ("Геология Сибирской платформы", ["607 $aСибирская платформа$xГеология"]),
        ("Арбат : биография улицы", ["607 $aАрбат, улица (Москва, город)"]),
        ("Нетаковка : история села", ["607 $aНетаковка, село$xИстория"]),
        (
            "Верхний Нетак : страницы истории деревни Тульской области",
            ["607 $aВерхний Нетак, деревня (Тульская область)$xИстория"],
        ),
        ("Нетаковка : повесть о жизни села", []),
        ("Нетаковка. История станицы", ["607 $aНетаковка, станица$xИстория"]),
        ("Нетаковка - село на Оке", ["607 $aНетаковка, село"]),
        ("Район наш Ирбитский", ["607 $aИрбитский район (Свердловская область)"]),
        ("На оленях через Таймыр", ["607 $aТаймыр, полуостров"]),
        ("Ветер с Онеги : стихи последних лет", []),
        ("Экономика Страны восходящего солнца", ["607 $aЯпония$xЭкономика"]),
        ("На берегах Оби : Сургут", ["607 $aСургут, город (Ханты-Мансийский автономный округ)"]),
        (
            "Между Римом и Веной : итало-австрийские отношения",
            ["607 $aИталия$xВзаимоотношения$yАвстрия", "607 $aАвстрия$xВзаимоотношения$yИталия"],
        ),
        ("Греция : экономика под ударом", ["607 $aГреция$xЭкономика"]),
        (
            "200 1#$aМалые города\n327 0#$aСуздаль ; Ирбит",
            [
                "607 $aСуздаль, город (Владимирская область)",
                "607 $aИрбит, город (Свердловская область)",
            ],
        ),
        ("Обломов : история одной деревни", []),
        ("История Ялты", ["607 $aЯлта, город (Крым)$xИстория"]),
        ("История и культура Дании", ["607 $aДания$xИстория", "607 $aДания$xКультура"]),
        ("История культуры Дании", ["607 $aДания$xКультура$xИстория"]),
        (
            "Трудовые отношения в Швеции и Дании",
            ["606 $aТрудовые отношения$yШвеция", "606 $aТрудовые отношения$yДания"],
        ),
        (
            "Отношения между СССР и Кубой",
            ["607 $aСССР$xВзаимоотношения$yКуба", "607 $aКуба$xВзаимоотношения$yСССР"],
        ),
    ],
)
def test_the_subject_and_its_place(offered, title, headings):
    assert offered(title) == headings


@pytest.mark.parametrize(
    ("title", "entries"),
    [
        ("Западная и Восточная Сибирь", ["Сибирь Западная", "Сибирь Восточная"]),
        (
            "Рельеф Северного, Среднего и Южного Урала",
            ["Урал Северный", "Средний Урал", "Урал Южный"],
        ),
        ("Климат Северной и Южной Маньчжурии", ["Маньчжурия Северная", "Маньчжурия Южная"]),
        ("Старый и Новый Оскол", ["Старый Оскол", "Новый Оскол"]),
        ("Нижний Тагил и Верхняя Салда", ["Нижний Тагил", "Верхняя Салда"]),
        ("Курская и Тульская области", ["Курская область", "Тульская область"]),
        ("Ладожское и Онежское озера", ["Ладожское озеро", "Онежское озеро"]),
        ("Гидрология Белого и Баренцева морей", ["Белое море", "Баренцево море"]),
        ("Суздаль и Владимир : древние города", ["Суздаль", "Владимир"]),
        ("Республики Коми и Карелия", ["Коми", "Карелия"]),
        ("Царицын - Сталинград - Волгоград", ["Волгоград"]),
        ("Россия при Петре I", ["Россия"]),
        ("История Верхотурья", ["Верхотурье"]),
        ("Касимов уездный", ["Касимов"]),
        ("Орловщина в трудные годы", ["Орловская область"]),
        ("По Оке-реке", ["Ока"]),
        ("Италия: море, паста, футбол", ["Италия"]),
        ("Карелия : край лесов и озер", ["Карелия"]),
        ("Анапа : книга для детей", ["Анапа"]),
        ("Мурманск : северные ворота России", ["Мурманск"]),
        ("Город Ирбит и его жители : (Свердловская область)", ["Ирбит"]),
        ("Волга - от истока до устья", ["Волга"]),
        ("Между Волгой и Уралом : история Чувашии", ["Чувашская Республика"]),
        ("Земля Вологодская", ["Вологодская область"]),
        ("Край наш Тамбовский", ["Тамбовская область"]),
        ("Пушкин и Петербург", ["Санкт-Петербург"]),
        ("Гагарин и Смоленщина", ["Смоленская область"]),
        ("Пушкин. Павловск : альбом", ["Пушкин", "Павловск"]),
        ("Как начинался Братск", ["Братск"]),
        ("Зима в Коми : климатический очерк", ["Коми"]),
        ("Древний Вавилон", ["Вавилония"]),
        ("Сура - река моей юности", ["Сура"]),
        ("Улицы Нетакогорска : справочник", []),
    ],
)
def test_the_places_of_a_title(offered, title, entries):
    assert [re.split(r"[$,]", line)[1][1:] for line in offered(title)] == entries


@pytest.mark.parametrize(
    ("title", "heading"),
    [
        ("Школы Ставрополья в начале XX века", "606 $aШколы$yСтавропольская губерния$zнач. 20 в."),
        ("Школы Ставрополья в 1950-е годы", "606 $aШколы$yСтавропольский край$z1950-е гг."),
        ("Школы Тверской области в XIX веке", "606 $aШколы$yТверская область$z19 в."),
        ("Крепостное право в России", "606 $aКрепостное право$yРоссия"),
        ("Философия Древнего Китая", "606 $aФилософия$yКитай"),
    ],
)
def test_a_land_is_named_as_in_its_time(offered, title, heading):
    assert offered(title) == [heading]


@pytest.mark.parametrize(
    ("title", "heading"),
    [
        ("История улицы Мира", "607 $aМира улица$xИстория"),
        ("История улицы Свободы", "607 $aСвободы улица$xИстория"),
        ("Улица Мира в Волгограде", "607 $aМира улица (Волгоград, город)"),
    ],
)
def test_a_small_street_is_put_only_in_a_town_that_the_record_names(offered, title, heading):
    assert offered(title) == [heading]


def test_a_tie_gives_no_relator_and_the_namesakes_as_hints(analyse):
    first, *hints = analyse("История Мирного").suggestions
    assert (first.level, first.heading.display) == ("likely", "Мирный, город — История")
    assert {"Мирный, город (Якутия) — История"} < {hint.heading.display for hint in hints}
    assert {hint.level for hint in hints} == {"hint"}


def test_a_note_tells_namesakes_apart_and_adds_no_heading(offered):
    headings = offered("История Кировска", summary="О городе в Мурманской области.")
    assert headings == ["607 $aКировск, город (Мурманская область)$xИстория"]


def test_the_user_can_choose_a_namesake(engine):
    description = describe_title("История Мирного")
    (mention,) = engine.analyse(description).mentions
    for place in mention.namesakes:
        chosen = engine.analyse(description, {"Мирного": place.id})
        assert [s.places for s in chosen.suggestions] == [(place,)]


def test_the_home_region_breaks_a_tie(tmp_path):
    (tmp_path / "settings.toml").write_text('home_region = "Якутия"\n', encoding="utf-8")
    best = load_engine(tmp_path).analyse(describe_title("История Мирного")).suggestions[0]
    assert (best.level, best.heading.display) == ("likely", "Мирный, город (Якутия) — История")


def test_a_volume_takes_the_place_of_its_set(offered):
    record = "200 0#$aТ. 2\n461 #0$12001#$aИстория Казахстана"
    assert offered(record) == ["607 $aКазахстан$xИстория"]


def test_coded_fiction_gets_nothing(engine):
    description = replace(describe_title("Огни Тулы"), imaginative=True)
    assert not engine.analyse(description).suggestions


@pytest.mark.parametrize(
    ("title", "level"),
    [
        ("Птицы Карелии", "sure"),
        ("Ксилотрофность Карелии", "likely"),  # the topic is unverified
        ("История села Заозерновка", "likely"),  # the place is
        ("История Екатеренбурга", "likely"),
        ("Карелия глазами художника", "likely"),
    ],
)
def test_nothing_unverified_is_sure(analyse, title, level):
    assert analyse(title).suggestions[0].level == level


def test_the_tagger_settles_a_doubtful_name_alike_in_a_batch_and_alone(engine):
    titles = ["Отдых в Пересвете", "Алгебра", "Неделя в Лермонтове", "Ветераны Гагарина"]
    descriptions = [describe_title(title) for title in titles]
    alone = [engine.analyse(description) for description in descriptions]
    assert list(engine.analyse_all(descriptions)) == alone
    assert "tagged-as-place" in {r.id for a in alone for s in a.suggestions for r in s.rules}


def test_a_description_with_no_title_is_harmless(engine):
    for passages in ((), (Passage(Source.TITLE, ""),), (Passage(Source.SCALE, "1:200 000"),)):
        assert not any(s.places for s in engine.analyse(Description(passages)).suggestions)


def test_a_note_on_the_issuing_bodies_names_no_subject(offered):
    record = "200 1#$aЗдоровье и жизнь\n300 ##$a{}"
    assert offered(record.format("На материалах Тульской области"))
    assert not offered(record.format("В надзаг.: Правительство Тульской области"))


def test_events_of_one_name_are_hints_until_a_date_chooses(analyse, offered):
    suggestions = analyse("Оборона Севастополя").suggestions
    assert {(s.level.value, s.heading.parts[1].text) for s in suggestions} == {
        ("hint", "1854-1855"),
        ("hint", "1941-1942"),
    }
    assert offered("Оборона Севастополя, 1942 г.") == ["606 $aСевастопольская оборона$z1941-1942"]
