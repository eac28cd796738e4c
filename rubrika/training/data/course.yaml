# The outline of the course. What a lesson teaches comes from the rule files; this only orders it.
# Model-written.
#
# rules     ids, in teaching order. One that the rule files no longer have is passed over.
# facts     a rule that no lesson names comes here if it requires one of these facts,
# sections  and otherwise goes to the lesson that takes its section.
# table     a table of the rule files to print: aspects, relations or successions.
# tags      the fields that an answer consists of; 601, 606 and 607 by default.
# question  what "form the heading" asks, where those fields are others.
# fields    the options of "choose the field"; without them the lesson does not ask that.
# mistakes  ids from mistakes.yaml, the most usual first.
lessons:
  - id: whole
    title: Место в целом
    intro: >-
      Географическая рубрика отвечает на вопрос читателя: «Что у вас есть об этом месте?» Начнём с
      самого простого случая, когда издание рассказывает о месте сразу со многих сторон, как
      путеводитель или энциклопедия. Найдите место в заглавии, поставьте название в именительный
      падеж и посмотрите, не назван ли вид издания.
    rules: [place-as-a-whole, name-alone, term-after-comma, joined-term, rugeo-term,
      no-relator-large, no-relator-centre, rugeo-relator, form, several-places, many-aspects]
    mistakes: [form-missing, term-missing, term-form, heading-missing, wrong-code]

  - id: aspects
    title: Аспекты и период
    intro: >-
      Чаще издание смотрит на место с какой-то одной стороны. Если эта сторона есть в списке общих
      аспектов, рубрика по-прежнему начинается с места, а аспект идёт за ним. Подзаголовки стоят в
      постоянном порядке, как бы ни были расставлены слова в заглавии.
    rules: [aspect, history, place-in-the-past, period, event-period]
    facts: [aspect, history, past]
    table: aspects
    mistakes: [wrong-order, topic-missing, period-missing, period-form, wrong-code]

  - id: topics
    title: Место или тема — 607 против 606
    intro: >-
      Главный выбор предметизатора — что поставить на первое место. Спросите себя, где читатель
      станет искать это издание: среди всего, что написано о месте, или среди всего, что написано на
      эту тему. Сверяйтесь со списком общих аспектов из предыдущего урока.
    rules: [topic, aspect, event]
    sections: [headings]
    fields: [601, 606, 607]
    mistakes: [wrong-field, wrong-order, wrong-code, form-missing]

  - id: classes
    title: Группы объектов
    intro: >-
      Книга об одной реке и книга о реках целого края попадают в разные места каталога. Обращайте
      внимание на множественное число: «города», «озёра», «мосты». Группа стран с собственным
      названием — особый случай, она остаётся географическим названием.
    rules: [class-of-objects]
    facts: [class, group]
    fields: [601, 606, 607]
    mistakes: [wrong-field, form-missing, wrong-code]

  - id: inversion
    title: Инверсия
    intro: >-
      Инверсия нужна затем, чтобы части одного целого стояли в алфавите рядом с ним, а не
      разбегались по словам «северный» и «южный». Применяют её не всегда, поэтому исключения здесь
      так же важны, как само правило.
    rules: [inversion, no-inversion-size, no-inversion-continent, joined-term]
    sections: [names]
    mistakes: [not-inverted, needless-inversion]

  - id: relators
    title: Реляторы
    intro: >-
      Релятор — это уточнение в скобках, которое говорит, где находится объект, и отличает его от
      тёзок. Заучивать, какой город в какой области, не нужно: в заданиях это сказано в справке.
      Нужно решить, требуется ли релятор и что в нём назвать.
    rules: [relator-region, relator-country, relator-state, relator-district, relator-given,
      no-relator-centre, no-relator-large, relator-unclear, no-relator-wide, locator,
      namesake-by-context]
    sections: [relators]
    mistakes: [relator-missing, relator-needless, relator-wrong, term-missing]

  - id: streets
    title: Улицы и площади
    intro: >-
      Улица, площадь или мост получают рубрику под собственным названием. Такие названия
      повторяются из города в город, так что без уточнения не обойтись. Следите и за тем, где стоит
      слово «улица» и нужна ли перед ним запятая.
    rules: [relator-town, joined-term, term-after-comma]
    facts: [street, quarter, in-town]
    mistakes: [relator-missing, not-inverted, punctuation, term-form]

  - id: periods
    title: Название и время
    intro: >-
      Страны и города меняют названия, а заглавие не всегда за этим следит. Прежде чем писать
      рубрику, выясните, о каком времени идёт речь и как место называлось тогда. Если период не
      указан, посмотрите на год издания.
    rules: [name-by-period, renamed, split-period, contemporary, whole-history, last-name]
    table: successions
    mistakes: [wrong-era, heading-missing, period-missing]

  - id: relations
    title: Отношения стран и органы власти
    intro: >-
      В заглавии может стоять название страны или области, а предметом оказывается не территория:
      это отношения с другой страной, орган власти или учреждение. Для каждого такого случая есть
      своя модель рубрики. В поле 601 орган записывается в подполе $b, а регион учреждения — в $c.
    rules: [relations, two-peoples, two-countries, organ, reserve-with-adjective, reserve]
    facts: [relation, organ, reserve]
    table: relations
    fields: [601, 606, 607]
    mistakes: [mirror-missing, wrong-field, wrong-code]

  - id: not-subject
    title: Когда место — не предмет
    intro: >-
      Не всякое название на титульном листе заслуживает рубрики. Проверка простая: обрадуется ли
      этому изданию читатель, который собирает материал о месте? Если нет, географическая рубрика
      не нужна. В заданиях этого урока так и отвечайте: «нет».
    rules: [known-work, set-phrase]
    sections: [contexts, readings, principles]
    fields: [606, 607, none]
    mistakes: [not-a-subject, heading-needless, form-missing]

  - id: maps
    title: Рубрики карт и атласов
    intro: >-
      У карты два поисковых признака: какая территория изображена и что на ней показано. Каждому
      отведено своё поле, поэтому в заданиях этого урока нужны две рубрики — 607 и 608.
    rules: [map-of-place, map-type, map-by-title, map-by-record, type-by-scale, map-without-place,
      class-mark]
    facts: [map, map-type]
    tags: [607, 608]
    question: Составьте рубрики для полей 607 и 608.
    fields: [509, 606, 607, 608]
    mistakes: [form-missing, heading-missing, form-wrong, wrong-code]

  - id: map-headings
    title: Заголовок карты — поле 509
    intro: >-
      Кроме предметных рубрик, карта получает заголовок в поле 509. Он строится по своим правилам,
      и привычки, приобретённые в поле 607, здесь мешают. Название, термин и уточнения
      записываются в отдельных подполях: $a — название, $h — термин после запятой, $g — термин без
      запятой, $b — часть целого, $c — уточнение, $e — местоположение, $f — даты. В заданиях нужно
      только поле 509.
    rules: [map-heading, map-heading-inverted, map-heading-part, map-heading-stretch,
      map-heading-interfluve, map-heading-route, map-heading-event, map-heading-operation]
    sections: [access_points]
    tags: [509]
    question: Составьте заголовок карты (поле 509).
    mistakes: [needless-inversion, wrong-field, term-missing, relator-missing, wrong-code]

# The steps of a worked example, each with the sections whose rules it applies.
steps:
  Решаем, предмет ли это: [contexts, readings]
  Выбираем поле: [headings, access_points]
  Записываем название: [names]
  Решаем, нужен ли релятор: [relators]
  Уточняем: [principles]

fields:
  509: 509 — заголовок карты
  601: 601 — организация
  606: 606 — тема
  607: 607 — географическое название
  608: 608 — вид ресурса
  none: Географическая рубрика не нужна

notation: >-
  Пишите поле целиком — 607 ##$aУрал$xИстория — или так, как рубрику видит читатель: Урал —
  История. Каждая рубрика пишется с новой строки. Если рубрика не нужна, ответьте «нет».
  Подполя: $a — заголовок, $x — тема, $y — место, $z — период, $j — вид издания.
