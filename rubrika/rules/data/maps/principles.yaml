# The engine's own steps for maps; see ../principles.yaml.
principles:
  - id: map-by-record
    standard: Каталогизация картографических ресурсов
    explanation:
      ru: По физической характеристике, масштабу или кодированным данным это картографический ресурс.
      en: By its extent, scale or coded data this is a cartographic resource.

  - id: map-by-title
    standard: Каталогизация картографических ресурсов
    explanation:
      ru: По заглавию или примечанию о содержании это картографический ресурс.
      en: By its title or contents note this is a cartographic resource.
    examples:
      - title: "План города Тулы"
        expect: ["607 ##$aТула, город$jКарты"]

  - id: map-without-place
    level: likely
    standard: Каталогизация картографических ресурсов
    explanation:
      ru: Территория карты не названа, поэтому даны только рубрики, которые от неё не зависят.
      en: The map's territory is not named, so only the headings that do not depend on it are given.
    examples:
      - title: "Атлас автомобильных дорог"
        expect: ["608 ##$aАтласы автомобильных дорог"]

  - id: scale-unread
    standard: Каталогизация картографических ресурсов
    explanation:
      ru: Масштаб не удалось прочитать, поэтому класс общегеографической карты не определён.
      en: The scale could not be read, so the class of a general map is not given.

  - id: type-by-scale
    standard: Каталогизация картографических ресурсов, «Сведения о математических данных»
    explanation:
      ru: "Общегеографические карты делятся по масштабу: до 1:100 000 крупномасштабные, до 1:1 000 000 среднемасштабные, далее мелкомасштабные."
      en: "General maps are split by scale: large to 1:100 000, medium to 1:1 000 000, then small."
    examples:
      - title: "Марий Эл : общегеографическая карта"
        scale: "2 км в 1 см"
        expect: ["608 ##$aОбщегеографические карты среднемасштабные$yМарий Эл, Республика"]

  - id: type-by-default
    level: likely
    standard: Каталогизация картографических ресурсов
    explanation:
      ru: Более точный вид карты из описания не следует.
      en: The description gives no more exact type.

  - id: map-detail
    standard: Каталогизация картографических ресурсов
    explanation:
      ru: Место названо среди того, что показано на карте или примыкает к её территории.
      en: The place is named among what the map shows, or what adjoins its territory.
    examples:
      - title: "Карта Тобольской губернии, прилегающей к Китаю"
        expect: ["607 ##$aТобольская губерния$jКарты"]

  - id: second-type
    level: hint
    explanation:
      ru: Описание указывает и на этот вид карты. Добавьте его, если тема для карты существенна.
      en: The description points to this type too. Add it if the theme matters to the map.

  - id: event-place
    level: likely
    standard: Каталогизация картографических ресурсов
    explanation:
      ru: Территория не названа; взято место, где происходило событие.
      en: No territory is named; the place where the event happened is taken.

  - id: event-theatre
    level: hint
    explanation:
      ru: Предмет карты — событие. Рубрику на место, где оно происходило, можно добавить.
      en: The map's subject is the event. A heading for the place where it happened may be added.

  - id: person-on-map
    level: likely
    standard: Каталогизация картографических ресурсов, «Предметизация»
    explanation:
      ru: Карта посвящена человеку из авторитетного файла библиотеки. Он записывается в поле 600.
      en: The map is about a person in the library's authority file, who goes to field 600.

  - id: class-mark
    standard: Каталогизация картографических ресурсов, «Систематизация»
    explanation:
      ru: Индекс ББК карты состоит из деления 26.18, территории в скобках, содержания и назначения.
      en: A map's BBK index is 26.18, the territory in brackets, the content and the purpose.
    examples:
      - title: "Геологическая карта Свердловской области"
        expect: ["686 ##$a26.18(2-4Све),5$vLBC/M"]

  - id: territory-unknown
    standard: Каталогизация картографических ресурсов, «Систематизация»
    explanation:
      ru: Территориальное деление ББК для этого места неизвестно, поэтому индекс не предлагается.
      en: The BBK division for this territory is not known, so no index is offered.

  - id: map-period
    level: likely
    standard: Каталогизация картографических ресурсов, «Формирование географического заголовка»
    explanation:
      ru: Карта показывает территорию в прошлом, поэтому указан период. Проверьте, не дата ли это съёмки или издания.
      en: The map shows its territory in the past, so the period is given. Check that it is not the date of survey or publication.
    examples:
      - title: "Карта Европы в XVII веке"
        expect: ["607 ##$aЕвропа$z17 в.$jКарты", "509 01$aЕвропа$fXVII в."]
