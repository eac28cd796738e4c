# Which field, and which subdivisions. The first rule whose facts hold forms the heading; a part
# whose slot is empty is left out.
headings:
  - id: map-type
    standard: Каталогизация картографических ресурсов, поле 608 и приложение 4
    when: [map-type]
    kind: genre
    parts: [entry: "{subject}", place: "{place}"]
    explanation:
      ru: Вид карты или атласа записывается в поле 608, а территория — в его географический подзаголовок.
      en: The type of a map or atlas goes to field 608, with the territory as its geographic subdivision.
    examples:
      - {title: "Климатическая карта Якутии", expect: ["608 ##$aКлиматические карты$yСаха (Якутия), Республика"]}

  - id: event
    standard: Каталогизация картографических ресурсов, «Предметизация»
    when: [event]
    kind: topic
    parts: [entry: "{subject}", place: "{place}", period: "{period}", form: "{form}"]
    explanation:
      ru: Война или другое событие — это тема. Она записывается в поле 606 со своими датами.
      en: A war or other event is a topic. It goes to field 606 with its dates.
    examples:
      - {title: "Сталинградская битва : воспоминания", expect: ["606 1#$aСталинградская битва$z1942-1943$jВоспоминания, записки и т. п."]}

  - id: relations
    standard: Поле 607, правило 7
    when: [relation]
    kind: place
    parts: [entry: "{place}", topic: "{subject}", place: "{other_place}", period: "{period}", form: "{form}"]
    explanation:
      ru: Отношения двух стран отражаются двумя зеркальными рубриками, по одной на каждую страну.
      en: Relations of two countries get two mirrored headings, one under each.
    examples:
      - title: "Культурные связи Франции и Италии"
        expect: ["607 ##$aФранция$xКультурные связи$yИталия", "607 ##$aИталия$xКультурные связи$yФранция"]

  - id: organ
    standard: Поле 607, правило 10
    when: [organ]
    kind: organ
    parts: [entry: "{place}", unit: "{subject}", topic: "{detail}", topic: "{history}", period: "{period}", form: "{form}"]
    explanation:
      ru: Орган власти вводится под названием своей территории и записывается в поле 601, а не 607.
      en: An organ is entered under its jurisdiction and goes to field 601, not 607.
    examples:
      - {title: "Выборы в парламент Франции", expect: ["601 01$aФранция$bПарламент$xВыборы"]}
      - {title: "Законодательное собрание Пермского края", expect: ["601 01$aПермский край$bЗаконодательное собрание"]}

  - id: class-of-objects
    standard: Поле 607, правило 5
    when: [class]
    kind: topic
    parts: [entry: "{subject}", topic: "{history}", place: "{place}", period: "{period}", form: "{form}"]
    explanation:
      ru: Группа объектов одного вида получает собирательную рубрику в поле 606, а место идёт в подзаголовок.
      en: A class of objects gets a collective heading in field 606, with the place as a subdivision.
    examples:
      - {title: "Реки Тверской области : справочник", expect: ["606 1#$aРеки$yТверская область$jСправочники"]}
      - {title: "Мосты Санкт-Петербурга", expect: ["606 1#$aМосты$yСанкт-Петербург, город"]}

  - id: topic
    standard: Поле 607, правило 4
    when: [topic]
    kind: topic
    parts: [entry: "{subject}", topic: "{history}", place: "{place}", period: "{period}", form: "{form}"]
    explanation:
      ru: Отдельная проблема собирается под своим названием в поле 606, а место идёт в географический подзаголовок.
      en: A specific topic is entered under its own name in field 606, with the place as a subdivision.
    examples:
      - {title: "Рыбы Каспийского моря", expect: ["606 1#$aРыбы$yКаспийское море"]}
      - title: "История здравоохранения в Вятской губернии в XIX веке"
        expect: ["606 1#$aЗдравоохранение$xИстория$yВятская губерния$z19 в."]

  - id: reserve-with-adjective
    standard: Каталогизация картографических ресурсов, «Предметизация»
    when: [reserve, joined]
    kind: body
    parts: [entry: "{name} {term}", qualifier: "{region}", topic: "{subject}", topic: "{history}", period: "{period}", form: "{form}"]
    explanation:
      ru: Заповедник или национальный парк — это организация. Он записывается в поле 601 с указанием региона.
      en: A reserve or national park is a body. It goes to field 601, qualified by its region.
    examples:
      - {title: "Природа Ильменского заповедника", expect: ["601 02$aИльменский заповедник$cЧелябинская область$xПрирода"]}

  - id: reserve
    standard: Каталогизация картографических ресурсов, «Предметизация»
    when: [reserve]
    kind: body
    parts: [entry: "«{name}», {term}", qualifier: "{region}", topic: "{subject}", topic: "{history}", period: "{period}", form: "{form}"]
    explanation:
      ru: Национальный парк или заповедник — это организация. Он записывается в поле 601, название берётся в кавычки.
      en: A national park or reserve is a body. It goes to field 601, with its name in quotation marks.
    examples:
      - title: "Национальный парк «Таганай» : путеводитель"
        expect: ["601 02$a«Таганай», национальный парк$cЧелябинская область$jПутеводители"]

  - id: map-of-place
    standard: Каталогизация картографических ресурсов, «Предметизация»
    when: [map]
    kind: place
    parts: [entry: "{place}", period: "{period}", form: "{form}"]
    explanation:
      ru: Территория карты записывается в поле 607 с подзаголовком «Карты» или «Атласы». Тема карты идёт в поле 608.
      en: A map's territory goes to field 607 with the form «Карты» or «Атласы». Its theme goes to field 608.
    examples:
      - {title: "Псковская область : атлас автодорог", expect: ["607 ##$aПсковская область$jАтласы"]}

  - id: aspect
    standard: Поле 607, правила 3 и 4
    when: [aspect]
    kind: place
    parts: [entry: "{place}", topic: "{subject}", topic: "{history}", period: "{period}", form: "{form}"]
    explanation:
      ru: Общий аспект места (экономика, культура, природа и т. п.) записывается в поле 607 тематическим подзаголовком.
      en: A general aspect of a place, such as its economy, culture or nature, is a topical subdivision in field 607.
    examples:
      - {title: "Экономика Канады", expect: ["607 ##$aКанада$xЭкономика"]}
      - {title: "Природа Омской области", expect: ["607 ##$aОмская область$xПрирода"]}

  - id: history
    standard: Поле 607, правила 3 и 4
    when: [history]
    kind: place
    parts: [entry: "{place}", topic: "{history}", period: "{period}", form: "{form}"]
    explanation:
      ru: История места в целом собирается под его названием в поле 607 с подзаголовком «История».
      en: The history of a place as a whole goes under its name in field 607, with the subdivision «История».
    examples:
      - {title: "Из истории Кунгура", expect: ["607 ##$aКунгур, город (Пермский край)$xИстория"]}
      - {title: "История скандинавских стран", expect: ["607 ##$aСкандинавские страны$xИстория"]}

  - id: place-in-the-past
    standard: Поле 607, правило 3
    when: [past]
    kind: place
    parts: [entry: "{place}", topic: История, period: "{period}", form: "{form}"]
    explanation:
      ru: Место в определённый период прошлого — это его история. Период идёт в хронологический подзаголовок.
      en: A place in a period of the past is its history. The period is a chronological subdivision.
    examples:
      - {title: "Франция в XVIII веке", expect: ["607 ##$aФранция$xИстория$z18 в."]}

  - id: place-as-a-whole
    standard: Поле 607, правило 1
    when: [not no-place]
    kind: place
    parts: [entry: "{place}", period: "{period}", form: "{form}"]
    explanation:
      ru: Место рассмотрено многоаспектно, поэтому рубрика в поле 607 даётся без тематического подзаголовка.
      en: The place is treated as a whole, so its heading in field 607 has no topical subdivision.
    examples:
      - {title: "Прага : путеводитель", expect: ["607 ##$aПрага, город (Чехия)$jПутеводители"]}
      - {title: "Вологодская область : энциклопедия", expect: ["607 ##$aВологодская область$jЭнциклопедии"]}
