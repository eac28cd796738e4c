# What the review sheet and the summary say. Model-written.

# The column «Вид».
kinds:
  sure: Надёжная рубрика
  likely: Вероятная рубрика
  hint: Подсказка
  inversion: Порядок слов
  missing-relator: Нет релятора
  needless-relator: Лишний релятор
  former-name: Прежнее название
  topic-in-607: Тема в географической рубрике
  map-form: Карта без формального подзаголовка
  damaged: Повреждённая запись
  left-out: Рубрика не записана
  refused: Отклонённая строка

reasons:
  evidence: "Основание: {words}."
  inversion: Вместо «{old}» по правилам инверсии пишется «{new}».
  missing-relator: У названия «{old}» нет релятора — уточнения в скобках.
  namesakes: "Есть одноимённые места, проверьте выбор: {places}."
  needless-relator: Релятор «{relator}» лишний. {rule}
  former-name: «{old}» — прежнее название{years}. Оно уместно, только если речь идёт о том времени.
  topic-in-607: >-
    «{topic}» — отдельная тема, а не общий аспект места. Тема становится заголовком
    рубрики (поле {tag}), а место — географическим подзаголовком.
  map-form: Рубрика картографического ресурса должна заканчиваться формальным подзаголовком «{form}».
  damaged: "Запись скопирована без изменений{where}: {reason}."
  offset: " (смещение в байтах — {offset})"

# What may stand in the column «Решение», in any case.
decisions:
  accept: да д + 1 принять принято принимаю верно исправить исправлено истина yes y ok ок true accept accepted
  reject: нет н - – — 0 отклонить отклонено отказать неверно ложь no n false reject rejected

# The second sheet of a workbook.
help:
  Решение: «да» — записать рубрику, «нет» — не записывать. Строка без решения остаётся на потом.
  Исправление: >-
    Если рубрику нужно изменить, впишите её сюда целиком: с тире между частями
    («Урал — История — 18 в.») или как поле («607 ##$aУрал$xИстория»). Такая строка
    считается принятой. Чтобы добавить к записи ещё одну рубрику, скопируйте строку.
  Было: Заполнено, если рубрика уже есть в записи. После «да» она будет заменена исправленной.
  Код строки: Связывает строку с записью, не меняйте его. Строки можно сортировать и удалять.
  Что дальше: Сохраните файл и запустите «rubrika enrich КАТАЛОГ -o РЕЗУЛЬТАТ --apply ЭТОТ_ФАЙЛ».

# Each {} stands for a value. The first message that fits is taken.
messages:
  "row {}: {}": "строка {}: {}"
  "a record terminator stands inside the record": внутри записи стоит знак конца записи
  "the record does not begin with a leader": в начале записи нет маркера
  "the record is cut off: it has no terminator": запись оборвана, нет знака конца записи
  "the record is cut off: it has no </record>": запись оборвана, нет </record>
  "the record is cut off: it does not end with *****": запись оборвана, нет строки *****
  "the file is cut off: <{}> is not closed": файл оборван, элемент <{}> не закрыт
  "the leader says {} bytes, the record has {}": длина записи по маркеру — {}, на деле — {}
  "the directory is broken": повреждён справочник записи
  "field {} does not end where the directory says": поле {} кончается не там, где указано в справочнике
  "the record has no fields": в записи нет полей
  "fields stand outside a <record>": поля стоят вне элемента <record>
  "{} in line {} of the record": ошибка XML в строке {1} записи ({0})
  "field {} occurs twice: put a blank line between records": поле {} повторяется, между записями нужна пустая строка
  "field {} occurs twice: put {} between records": поле {} повторяется, между записями нужна строка {}
  "{} is not a field such as {}": "{} не похоже на поле вида {}"
  "byte {} is not valid {}": байт {} недопустим в кодировке {}
  "the text is in UTF-8, but the file is read as {}": запись в UTF-8, а файл читается в кодировке {}
  "the title is empty": не заполнено заглавие
  "it has more cells than the header": ячеек больше, чем в заголовке таблицы
  "the record is longer than {} bytes": запись длиннее {} байт
  "the record would be longer than {} bytes": запись стала бы длиннее {} байт
  "field {} is longer than {} characters": поле {} длиннее {} знаков
  "field {} would be longer than {} bytes": поле {} стало бы длиннее {} байт
  "the cell would be longer than {} characters": ячейка стала бы длиннее {} знаков
  "field {} holds the character {}": в поле {} есть недопустимый знак {}
  "field {} holds '^', the delimiter of IRBIS": в поле {} есть знак «^», разделитель подполей ИРБИС
  "{} has no character {}": в кодировке {} нет знака {}
  "{} has no field for «{}»": в формате {} нет поля для рубрики «{}»
  "the subfields of {} {} cannot hold «{}»": подполя поля {1} ({0}) не вмещают рубрику «{2}»
  "record {} of this file is not the one that it was made for": строка составлена для другого файла, запись {} в этом файле отсутствует или не совпадает
  "it has no row code, or the code was changed": код строки отсутствует или изменён
  "its record number was changed, or only some columns were sorted": номер записи изменён, или отсортированы не все столбцы
  "the decision «{}» is neither «да» nor «нет»": решение «{}» непонятно, нужно «да» или «нет»
  "it is both rejected and corrected": в строке есть и решение «нет», и исправление
  "its heading and its field were both changed: put the right one into «Исправление»": изменены и рубрика, и поле; впишите верный вариант в столбец «Исправление»
  "it has no heading": в строке нет рубрики
  "letters of «{}» were lost in saving: save the sheet as xlsx or in UTF-8": при сохранении в «{}» пропали знаки; сохраните лист как xlsx или в UTF-8
  "the heading that it corrects is no longer in the record": исправляемой рубрики в записи уже нет
  "field {} is not a subject heading in {}": поле {} не является предметной рубрикой в формате {}
  "a correction to field {} must be written as a field": исправление поля {} нужно записать как поле, с меткой и подполями
