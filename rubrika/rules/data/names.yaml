# The form of a place's name, and its relator. In each list the first rule whose facts hold applies.
names:
  - id: no-inversion-continent
    standard: Поле 607, «Применение инверсии»
    when: [part-of-whole, continent]
    form: "{name}"
    explanation:
      ru: Названия материков не инвертируются.
      en: The names of continents are not inverted.
    examples:
      - {title: "Природа Северной Америки", expect: ["607 ##$aСеверная Америка$xПрирода"]}

  - id: no-inversion-size
    standard: Поле 607, «Применение инверсии»
    when: [size-adjective]
    form: "{name}"
    explanation:
      ru: Названия с прилагательными «большой», «средний», «малый», «ближний», «дальний» не инвертируются.
      en: Names with «большой», «средний», «малый», «ближний» or «дальний» are not inverted.
    examples:
      - {title: "История Средней Азии", expect: ["607 ##$aСредняя Азия$xИстория"]}

  - id: inversion
    standard: Поле 607, «Применение инверсии»
    when: [part-of-whole, area]
    form: "{whole} {modifier}"
    explanation:
      ru: Название части материка или крупного региона приводится в инверсии — прилагательное ставится в конец.
      en: The name of a part of a continent or large region is inverted, with its adjective last.
    examples:
      - {title: "Климат Восточной Сибири", expect: ["607 ##$aСибирь Восточная$xКлимат"]}
      - {title: "Экономика Северной Африки", expect: ["607 ##$aАфрика Северная$xЭкономика"]}

  - id: rugeo-term
    standard: Тезаурус географических названий РГБ, раздел 4
    when: [rugeo, has-term, not group]
    form: "{name}, {term}"
    explanation:
      ru: В стиле rugeo род объекта всегда отделяется от названия запятой.
      en: In the rugeo style a comma always divides the generic term from the name.

  - id: joined-term
    standard: Поле 607, «Применение инверсии» и правило 6
    when: [joined]
    form: "{name} {term}"
    explanation:
      ru: Географический термин входит в само название и пишется без запятой и без инверсии.
      en: The generic term is part of the name itself and is written with no comma and no inversion.
    examples:
      - {title: "Гидрология Баренцева моря", expect: ["607 ##$aБаренцево море$xГидрология"]}
      - {title: "Улица Куйбышева в Самаре", expect: ["607 ##$aКуйбышева улица (Самара, город)"]}

  - id: term-after-comma
    standard: Поле 607, правила 1 и 6
    when: [has-term]
    form: "{name}, {term}"
    explanation:
      ru: Географический термин пишется после названия, через запятую.
      en: The generic term is written after the name, behind a comma.
    examples:
      - {title: "История Пензы", expect: ["607 ##$aПенза, город$xИстория"]}

  - id: name-alone
    standard: Поле 607, правило 1
    form: "{name}"
    explanation:
      ru: Название приводится в именительном падеже, без географического термина.
      en: The name stands in the nominative, with no generic term.
    examples:
      - {title: "Культура Китая", expect: ["607 ##$aКитайская Народная Республика$xКультура"]}

relators:
  - id: relator-unclear
    standard: Поле 607, правило 7
    when: [undecided|no-relator]
    parts: []
    explanation:
      ru: Релятор не даётся, когда местоположение объекта сложно обозначить.
      en: No relator is given where the location is hard to state.

  - id: rugeo-relator
    standard: Тезаурус географических названий РГБ, раздел 4
    when: [rugeo, region|district|town|village|quarter|street, not own-relator]
    parts: ["{country}", "{region}", "{district}", "{town}"]
    separator: ", "
    explanation:
      ru: В стиле rugeo в скобках перечисляются территории, от страны к району.
      en: In the rugeo style the brackets list the territories from the country down.

  - id: no-relator-centre
    standard: Поле 607, правило 7
    when: [centre]
    parts: []
    explanation:
      ru: Областные и республиканские центры и города федерального значения даются без релятора.
      en: Regional centres and federal cities have no relator.
    examples:
      - {title: "Архитектура Ярославля", expect: ["607 ##$aЯрославль, город$xАрхитектура"]}

  - id: relator-given
    standard: Поле 607, правило 6
    when: [own-relator]
    parts: ["{own}"]
    explanation:
      ru: В скобках указывается регион или акватория, где находится объект.
      en: The brackets name the region or the waters where the object lies.
    examples:
      - {title: "Природа озера Тургояк", expect: ["607 ##$aТургояк, озеро (Урал Южный)$xПрирода"]}

  - id: relator-state
    standard: Поле 607, правило 6
    when: [region, not domestic, not joined]
    parts: ["{country}"]
    explanation:
      ru: К названию штата, земли или провинции добавляется страна.
      en: A foreign state or province is qualified by its country.
    examples:
      - {title: "История штата Техас", expect: ["607 ##$aТехас, штат (Соединенные Штаты Америки)$xИстория"]}

  - id: no-relator-large
    standard: Поле 607, правило 7
    when: [country|region|group|continent|area|sky|route]
    parts: []
    explanation:
      ru: Страны, губернии, области, края, республики и крупные регионы даются без релятора.
      en: Countries, guberniyas, oblasts, krais, republics and large regions have no relator.
    examples:
      - {title: "Экономика Удмуртии", expect: ["607 ##$aУдмуртская Республика$xЭкономика"]}

  - id: relator-town
    standard: Поле 607, правило 6
    when: [in-town, not river, not water, not land]
    parts: ["{town}"]
    explanation:
      ru: К названию улицы, площади или части города добавляется город.
      en: A street, square or part of a town is qualified by the town.
    examples:
      - {title: "Невский проспект : путеводитель", expect: ["607 ##$aНевский проспект (Санкт-Петербург, город)$jПутеводители"]}

  - id: relator-country
    standard: Поле 607, правила 1 и 6
    when: [town|village|district|reserve, not domestic]
    parts: ["{country}"]
    explanation:
      ru: К названию зарубежного города добавляется страна.
      en: A foreign town is qualified by its country.
    examples:
      - {title: "История Лиона", expect: ["607 ##$aЛион, город (Франция)$xИстория"]}

  - id: relator-district
    standard: Поле 607, правило 6
    when: [village, district-needed]
    parts: ["{district}", "{region}"]
    explanation:
      ru: У села указываются район и регион, если район назван в записи или в регионе есть тёзки.
      en: A village has its district and region where the record gives the district or the region has namesakes.
    examples:
      - title: "История села Пянтег Чердынского района Пермского края"
        expect: ["607 ##$aПянтег, село (Чердынский район; Пермский край)$xИстория"]

  - id: relator-region
    standard: Поле 607, правило 6
    when: [town|village|district|quarter|site|reserve|located-by-text]
    parts: ["{region}"]
    explanation:
      ru: К названию города, села или района добавляется область, край или республика.
      en: A town, village or district is qualified by its region.
    examples:
      - {title: "История Ельца", expect: ["607 ##$aЕлец, город (Липецкая область)$xИстория"]}
      - {title: "Природа Елабуги", expect: ["607 ##$aЕлабуга, город (Татарстан)$xПрирода"]}

  - id: no-relator-wide
    standard: Поле 607, правило 7
    parts: []
    explanation:
      ru: Объект не умещается в одном регионе или его положение неизвестно, поэтому релятор не даётся.
      en: The object spans regions or its location is not known, so it has no relator.
