"""First-level regions of foreign countries, from CLDR."""

import re
from collections.abc import Iterator, Set
from pathlib import Path
from xml.etree import ElementTree

from . import disputed, fetch
from .names import RUSSIAN, tidy
from .table import Row, new_row

# The term of a country's regions, where all but those of OTHER_TERMS have the same one.
TERMS = {
    **dict.fromkeys(("US", "AU", "BR", "IN", "MX"), "штат"),
    **dict.fromkeys(("CA", "CN", "NL", "AR"), "провинция"),
    **dict.fromkeys(("DE", "AT"), "земля"),
    "CH": "кантон",
    "IT": "область",
    "JP": "префектура",
}
OTHER_TERMS = {
    **dict.fromkeys(("CA-NU", "CA-YT"), "территория"),
    **dict.fromkeys(("CA-NT", "AU-NT", "AU-ACT", "IN-JK"), ""),
    "CN-NM": "автономный район",
}
# Countries whose GeoNames region codes were checked against the regions' largest towns.
MAPPED = frozenset(
    {*TERMS, "AM", "BG", "BY", "ES", "FR", "GB", "GE", "KG", "KZ", "PL", "SK", "TJ", "TM"}
    | {"UA", "UZ"}
)
# Cities and capital districts; places that the model-written tables have; disputed units that
# have no row; names in CLDR that are wrong or out of date.
LEFT_OUT = frozenset(
    """
    AR-C AT-9 BR-DF CN-BJ CN-CQ CN-SH CN-TJ DE-BE DE-HB DE-HH IN-CH IN-DL IN-PY JP-13 MX-CMX US-DC
    CN-HK CN-MO CN-TW IN-AN IN-LD NL-BQ1 NL-BQ2 NL-BQ3 NO-21 NO-22 RS-KM UA-40 UA-43
    AZ-XA CY-06 IL-JM MD-BD PK-GB PK-JK SY-QU ES-CE ES-ML
    FR-CVL GE-SK HR-04 KZ-AST KZ-YUZ
    """.split()  # noqa: SIM905
)
VARIANTS = {"CN-JL": "Цзилинь", "CN-XJ": "Синьцзян", "IT-34": "Венето", "US-VA": "Вирджиния"}
COUNTRIES_LEFT_OUT = frozenset({"RU", "PS", "TW", "MA", "UM", "SH", "BQ", "GL", "WF", "IL"})
JOINED_TERM = re.compile(r"(?:ая|ий|ое|ый) (?:область|край|район|воеводство|уезд|округ|велаят)$")
# «Северная провинция» names no place in particular, and «Приход Сент-Пол» is not in heading form.
UNUSABLE = re.compile(
    r"^(?:(?:Север|Юж|Юго|Запад|Восточ|Централь|Крайне|Средне|Дальне|Примор|Столич)\S*(?<!ская)"
    r"(?: (?:область|провинция|регион|округ|район|департамент|мухафаза).*)?$"
    r"|(?i:приход|округ|край|провинция|регион|район|область|остров|острова|цепь|община|штат) )"
    r"|остров| [а-я]{3,} [А-Я]"
)


def foreign_regions(folder: Path, countries: list[Row], towns: Set[tuple[str, str]]) -> list[Row]:
    """`towns` holds the country code and the name of every settlement."""
    country_ids = {row["id"] for row in countries}
    country_names = {name for row in countries for name in (row.bare_name, *row.items("variants"))}
    rows = {}
    for code, name in _cldr_regions(folder):
        country = code[:2]
        if code in disputed.REGIONS or code in LEFT_OUT or country in COUNTRIES_LEFT_OUT:
            continue
        if f"iso:{country}" not in country_ids or not RUSSIAN.fullmatch(name):
            continue
        term = OTHER_TERMS.get(code, TERMS.get(country, ""))
        joined = bool(JOINED_TERM.search(name))
        named_after_town = (country, name) in towns
        if name in country_names or (named_after_town and not term):
            continue
        if country not in TERMS and UNUSABLE.search(name):
            continue
        rank = 3 if country in MAPPED else 2 if joined else 1
        in_dispute = code in disputed.BY_CODE
        rows[country, name] = new_row(
            id=f"iso:{code}",
            name=f"{name}, {term}" if term and not joined else name,
            kind="region",
            relator="-" if in_dispute else "",
            within="" if in_dispute else f"iso:{country}",
            rank=2 if named_after_town else rank,
            variants=VARIANTS.get(code, ""),
            source="CLDR",
        )
    return [
        *rows.values(),
        *(
            new_row(id=f"iso:{code}", name=name, kind="region", relator="-", rank=4, source="CLDR")
            for code, name in disputed.REGIONS.items()
        ),
    ]


def _cldr_regions(folder: Path) -> Iterator[tuple[str, str]]:
    """The ISO code and the Russian name of each unit directly below a country."""
    russian = ElementTree.fromstring(fetch.CLDR.read(folder, "/subdivisions/ru.xml"))
    names = {unit.attrib["type"]: unit.text or "" for unit in russian.iter("subdivision")}
    tree = ElementTree.fromstring(fetch.CLDR.read(folder, "/supplemental/subdivisions.xml"))
    for group in tree.iter("subgroup"):
        if group.attrib["type"].isupper():
            for unit in group.attrib["contains"].split():
                name = tidy(re.sub(r"[¹²³]| \(.*\)", "", names.get(unit, "")))
                yield f"{unit[:2]}-{unit[2:]}".upper(), name
