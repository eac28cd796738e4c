# Titles for exercises. They are made up, and claim nothing about a place that is not true of every
# place in its pool: any region has birds and schools, but not every one has a coast. Model-written.
#
# {town} is a place from a pool and {town2} another one; {street.town} is what lies above it.
# After a colon: gen for the genitive, in for «в» or «на» with the locative; + adds the generic term.
# {renamed} stands under a former name, and {years} is a span in which it bore that name.
# [a|b] is one of the two.
#
# A pool takes the places that meet all its conditions; see Pool in schema.py.
pools:
  centre: {kinds: [town], rank: 4, centre: true, domestic: true}
  town: {kinds: [town], rank: 3, centre: false, domestic: true}
  local: {kinds: [town], rank: 3, home: true}
  village: {kinds: [village], terms: [село], rank: 3, domestic: true}
  city: {kinds: [town], rank: 5, domestic: false}
  region: {kinds: [region], terms: [область, край], rank: 4, domestic: true}
  republic: {kinds: [region], terms: [Республика], rank: 4, domestic: true}
  guberniya: {kinds: [region], terms: [губерния], rank: 4, years: [1800, 1900]}
  state: {kinds: [region], terms: [штат], rank: 3, within: Соединенные Штаты Америки}
  lake: {kinds: [water], terms: [озеро], rank: 4, domestic: true}
  sea: {kinds: [water], terms: [море], rank: 5}
  street: {kinds: [street], terms: [улица, площадь, проспект, набережная, бульвар], rank: 3}
  dedicated:
    names: [Ленина улица, Маяковского улица, Куйбышева улица, Восстания улица, Баумана улица,
      Вайнера улица, Малышева улица, Рубинштейна улица, Революции площадь, Ленина проспект]
  reserve: {kinds: [reserve], terms: [заповедник, национальный парк], rank: 3, domestic: true}
  renamed: {kinds: [town], rank: 4, domestic: true, renamed: true}
  # Lands that went by these names in the 18th century too, and have a parliament today.
  country:
    names: [Франция, Испания, Португалия, Швеция, Дания, Норвегия, Швейцария, Австрия, Венгрия, Польша,
      Италия, Германия, Япония, Индия, Канада, Бразилия, Мексика, Греция, Финляндия, Болгария,
      Великобритания, Ирландия, Сербия]
  part:
    names: [Южный Урал, Северный Урал, Западная Сибирь, Восточная Сибирь, Южная Сибирь,
      Северный Кавказ, Западный Кавказ, Западная Европа, Восточная Европа, Центральная Европа,
      Северная Европа, Южная Европа, Центральная Азия, Восточная Азия, Южная Азия,
      Юго-Восточная Азия, Северная Африка, Западная Африка, Восточная Африка]
  direct:
    names: [Средний Урал, Средняя Азия, Малая Азия, Ближний Восток, Дальний Восток, Средний Восток,
      Среднее Поволжье, Средняя Сибирь, Южная Америка, Северная Америка]
  group:
    names: [Скандинавские страны, Арабские страны, Балканские страны, Славянские страны,
      Европейские страны, Африканские страны]
  river:
    names: ["Волга, река", "Кама, река", "Ока, река", "Енисей, река", "Обь, река", "Лена, река",
      "Дон, река", "Амур, река", "Печора, река", "Иртыш, река", "Ангара, река"]

# By lesson. `count` is the most titles to make of a template, and `none` says that no heading is due.
templates:
  whole:
    - title: "{centre} : [путеводитель|справочник|фотоальбом|энциклопедия]"
    - title: "{region} : [путеводитель|справочник|энциклопедия]"
    - title: "{country} : [путеводитель|справочник]"
    - title: "{republic} : [путеводитель|энциклопедия]"
      count: 8
    - title: "{centre} и {centre2} : путеводитель"
      count: 6
  aspects:
    - title: "[История|Из истории|Архитектура|Климат] {centre:gen}"
    - title: "[Природа|География|Экономика|Население] {region:gen} : [справочник|учебное пособие]"
    - title: "[Культура|История] {country:gen} в [XVIII|XIX|XX] веке"
    - title: "История {guberniya:gen} в XIX веке : [документы и материалы|хрестоматия]"
    - title: "[Гидрология|Гидробиология] {sea:gen}"
      count: 6
  topics:
    - title: "[Птицы|Грибы|Почвы|Лекарственные растения|Млекопитающие] {region:gen}"
    - title: "[Здравоохранение|Сельское хозяйство|Промышленность] {region:gen} : справочник"
    - title: "История [здравоохранения|образования|торговли] {guberniya:in} в XIX веке"
    - title: "[Музеи|Библиотеки] {centre:gen} : [справочник|путеводитель]"
    - title: "[Экономика|Культура|Климат|Геология|Природа] {country:gen}"
      count: 25
    - title: "[Экономика|Культура|Климат|Природа] {republic:gen}"
  classes:
    - title: "[Реки|Озера|Населенные пункты|Города] {region:gen} : справочник"
    - title: "[Улицы|Площади] {centre:gen} : [путеводитель|фотоальбом]"
    - title: "[Города|Реки] {country:gen}"
      count: 8
    - title: "[История|Экономика|Культура] {group:gen}"
    - title: "[География|Климат] {region:gen}"
      count: 6
  inversion:
    - title: "[Климат|Природа|Геология|География] {part:gen}"
      count: 25
    - title: "[Птицы|Почвы|Млекопитающие] {part:gen}"
    - title: "[Климат|Природа|Геология|История] {direct:gen}"
      count: 25
  relators:
    - title: "[История|Из истории|Архитектура] {town:gen}"
      count: 25
    - title: "[История|Из истории|Архитектура] {local:gen}"
    - title: "{city} : путеводитель"
    - title: "История {village:gen+} {village.region:gen}"
      count: 10
    - title: "[Природа|Гидробиология] {lake:gen+}"
      count: 8
    - title: "[История|География] {state:gen+}"
      count: 6
    - title: "[Население|Экономика|Культура] {centre:gen}"
      count: 20
  streets:
    - title: "{street} {street.town:in} : [путеводитель|фотоальбом]"
      count: 30
    - title: "История {street:gen} {street.town:in}"
      count: 20
    - title: "История {dedicated:gen} {dedicated.town:in}"
    - title: "{dedicated} {dedicated.town:in} : фотоальбом"
  periods:
    - title: "[История|Культура|Экономика|Архитектура] {renamed:gen} в {years} гг."
      count: 30
    - title: "[История|Внешняя политика|Экономика] России, [1905-1940|1914-1953|1917-1945|1985-2000|1953-2008]"
    - title: "[Культура|Экономика|Внешняя политика] России в [XVII|XVIII|XIX] веке"
      count: 9
    - title: "[Культура|Экономика|Население|Внешняя политика] России"
      year: 2012
    - title: "[Культура|Экономика|Внешняя политика] Советского Союза в [1930|1950|1970]-е годы"
      count: 6
  relations:
    - title: "[Культурные связи|Экономические связи|Дипломатические отношения] {country:gen} и {country2:gen}"
      count: 25
    - title: "[Парламент|Правительство] {country:gen}"
    - title: "Губернатор {region:gen}"
      count: 8
    - title: "{reserve} : [путеводитель|фотоальбом]"
      count: 10
    - title: "[Внешняя политика|Внутренняя политика] {country:gen}"
      count: 8
  not-subject:
    - title: "[Лето|Осень|Встреча|Три дня] {centre:in} : [роман|повесть]"
      none: true
      count: 12
    - title: "[Физика твердого тела|Прикладная математика|Органическая химия] : материалы конференции, г. {centre}"
      none: true
      count: 12
    - title: "[Алгебра|Геометрия|Информатика] : учебник для школ {region:gen}"
      none: true
      count: 8
    - title: "[Птицы|Почвы|История|Экономика] {region:gen} : материалы конференции, г. Москва"
      count: 30
    - title: "[История|Культура] {centre:gen} : учебное пособие"
  maps:
    - title: "[Геологическая|Почвенная|Климатическая|Туристская] карта {region:gen}"
      map: true
      count: 25
    - title: "{region} : [атлас автомобильных дорог|экологический атлас]"
      map: true
    - title: "[Физическая|Экономическая|Туристская] карта {country:gen}"
      map: true
  map-headings:
    - title: "План {town:gen+}"
      map: true
    - title: "{centre} : туристская карта"
      map: true
      count: 8
    - title: "[Физическая|Геологическая] карта {part:gen}"
      map: true
    - title: "Карта [бассейна|верховьев] {river:gen}"
      map: true
      count: 10
    - title: "Карта {lake:gen+}"
      map: true
      count: 8
