# BBK territorial divisions: only those that the cartographic manual prints or gives a pattern for.
# A library adds its own under `territory_codes`, by name or by the place's id.
territory_codes:
  Россия: "2"
  СССР: "2"
  Севастополь: 2-2Севастополь
  Европа: "4"
  Азия: "5"
  Африка: "6"
  Америка: "7"
  Мировой океан: "9"
  Западная Сибирь: "253.3"
  Обь, река: 253.3,21Обь

# By generic term. {stem} is the first three letters of a Russian region's name; two regions with
# one stem get no code. {within} is the code of a town's region, or abroad of its country.
territory_patterns:
  область: 2-4{stem}
  край: 2-4{stem}
  республика: 2{stem}
  город: "{within}-2{name}"

labels:
  bbk-class: "26.18"
  bbk-world: "0"
  bbk-town-plan: "3"
  bbk-teaching: я7
  bbk-edition: LBC/M
  bbk-system: rubbk
