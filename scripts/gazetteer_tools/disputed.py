"""Where sovereignty is disputed, a place has no country above it and none as its relator."""

from typing import NamedTuple

from .geonames import Settlement


class Standing(NamedTuple):
    within: str = ""
    relator: str = "-"


CRIMEA = Standing("rb:crimea", "Крым")
# Regions that the gazetteer has under their ISO code.
REGIONS = {
    "UA-09": "Луганская область",
    "UA-14": "Донецкая область",
    "UA-23": "Запорожская область",
    "UA-65": "Херсонская область",
    "GE-AB": "Абхазия",
    "MD-SN": "Приднестровье",
    "IN-JK": "Джамму и Кашмир",
}
BY_CODE = {
    **{code: Standing(f"iso:{code}", name) for code, name in REGIONS.items()},
    "UA-40": CRIMEA,
    "UA-43": CRIMEA,
    "TW": Standing("iso:TW", "Тайвань"),
    "XK": Standing("iso:XK", "Косово"),
    "EH": Standing("iso:EH", "Западная Сахара"),
    "PS": Standing("iso:PS"),
    "FK": Standing("iso:FK", "Фолклендские острова"),
    **{
        f"AZ-{code}": Standing()
        for code in ("AGM", "CAB", "FUZ", "KAL", "LAC", "QBI", "SUS", "XA", "XCI", "XVD", "ZAN")
    },
    **dict.fromkeys(("MD-BD", "PK-GB", "PK-JK", "IN-AR", "CY-06"), Standing()),
}
# Country, south, north, west, east. The boxes are generous: a place taken in by mistake only
# loses its relator.
BOXES = (
    ("GE", 42.08, 42.62, 43.55, 44.60),  # South Ossetia
    ("GE", 42.60, 43.60, 39.90, 41.70),  # Abkhazia, where the region is not given
    ("AZ", 39.30, 40.35, 46.30, 46.95),  # Karabakh
    ("MD", 46.75, 46.90, 29.40, 29.70),  # Bender
    ("CY", 35.10, 35.80, 33.45, 34.70),  # northern Cyprus
    ("CY", 35.18, 35.80, 32.70, 33.45),
    ("IL", 31.70, 31.90, 35.15, 35.35),  # Jerusalem
    ("IL", 32.70, 33.40, 35.64, 36.00),  # the Golan Heights
    ("MA", 20.00, 27.67, -18.00, -8.60),  # Western Sahara
    ("IN", 32.80, 36.00, 75.50, 80.00),  # Ladakh
)


def standing(place: Settlement) -> Standing | None:
    """None for a place that is not in dispute."""
    if found := BY_CODE.get(place.region) or BY_CODE.get(place.country):
        return found
    if place.country == "IL" and not place.region:  # the West Bank
        return Standing()
    latitude, longitude = place.point
    for country, south, north, west, east in BOXES:
        if place.country == country and south <= latitude <= north and west <= longitude <= east:
            return Standing()
    return None
