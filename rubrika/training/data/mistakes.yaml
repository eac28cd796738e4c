# The mistakes that the checker tells apart. Model-written.
#
# name   as a list of usual mistakes or of options shows it
# says   to the learner: {given} is what they wrote, {expected} what is right
# rules  the broken rule is the first of these ids or sections that the right heading rests on.
#        The wording of a rule is never repeated here, so a library's own shows through.
wrong-field:
  name: Выбрано не то поле
  says: Здесь нужно поле {expected}.
  rules: [access_points, headings]
wrong-order:
  name: Нарушен порядок подзаголовков
  says: "Части рубрики верны, но порядок должен быть таким: {expected}."
  rules: [access_points, headings]
wrong-code:
  name: Неверный код подполя
  says: Вместо {given} нужно {expected}.
  rules: [access_points, headings]
not-inverted:
  name: Нет инверсии
  says: "Слова нужно переставить: не «{given}», а «{expected}»."
  rules: [access_points, inversion, names]
needless-inversion:
  name: Лишняя инверсия
  says: "Это название пишется в прямом порядке: «{expected}»."
  rules: [access_points, no-inversion-size, no-inversion-continent, names]
term-missing:
  name: Пропущен географический термин
  says: "В «{given}» не хватает географического термина: «{expected}»."
  rules: [access_points, names]
term-needless:
  name: Лишний географический термин
  says: "Это название пишется без термина: «{expected}»."
  rules: [access_points, names]
term-form:
  name: Термин записан не в принятой форме
  says: Вместо «{given}» в библиотеке принято писать «{expected}».
  rules: [access_points, names]
punctuation:
  name: Неверные знаки препинания
  says: "Слова верны, но знаки должны стоять так: «{expected}»."
  rules: [access_points, names]
relator-missing:
  name: Пропущен релятор
  says: "Не хватает уточнения в скобках: ({expected})."
  rules: [access_points, relators]
relator-needless:
  name: Лишний релятор
  says: Уточнение ({given}) здесь не нужно.
  rules: [access_points, relators]
relator-wrong:
  name: Неверный релятор
  says: В скобках должно быть не «{given}», а «{expected}».
  rules: [access_points, relators]
wrong-era:
  name: Название не соответствует периоду
  says: Для этого времени нужно название «{expected}», а не «{given}».
  rules: [split-period, name-by-period, renamed, contemporary, whole-history, last-name]
  otherwise: name-by-period
wrong-name:
  name: Место названо неверно
  says: Нужно писать «{expected}», а не «{given}».
  rules: [authorised-form, access_points, names]
place-missing:
  name: Пропущен географический подзаголовок
  says: Не хватает подзаголовка $y «{expected}».
  rules: [headings]
topic-missing:
  name: Пропущена тема
  says: В рубрике не хватает части «{expected}».
  rules: [headings]
topic-wrong:
  name: Тема названа не по словарю
  says: Вместо «{given}» нужно «{expected}».
  rules: [headings]
period-missing:
  name: Пропущен период ($z)
  says: Не хватает хронологического подзаголовка $z «{expected}».
  rules: [period]
  otherwise: period
period-form:
  name: Период записан неверно
  says: Период нужно записать как «{expected}», а не «{given}».
  rules: [split-period, period]
  otherwise: period
form-missing:
  name: Пропущен вид издания ($j)
  says: Не хватает формального подзаголовка $j «{expected}».
  rules: [map-of-place, form]
  otherwise: form
form-wrong:
  name: Вид издания назван неверно
  says: Формальный подзаголовок здесь — «{expected}», а не «{given}».
  rules: [map-of-place, form]
  otherwise: form
part-needless:
  name: Лишний подзаголовок
  says: Подзаголовок «{given}» здесь не нужен.
  rules: [access_points, headings]
mirror-missing:
  name: Нет зеркальной рубрики
  says: "Нужна и вторая рубрика: «{expected}»."
  rules: [headings]
heading-missing:
  name: Не хватает рубрики
  says: Нужна рубрика «{expected}».
  rules: [split-period, several-places, access_points, headings]
heading-needless:
  name: Лишняя рубрика
  says: Рубрика «{given}» не нужна.
  rules: [locator, contexts, readings]
not-a-subject:
  name: Рубрика дана месту, которому издание не посвящено
  says: Географическая рубрика здесь не нужна.
  rules: [contexts, readings, principles]
