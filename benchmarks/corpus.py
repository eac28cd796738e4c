"""Varied made-up records for benchmarks, the same for the same seed and the same built-in data.

    python benchmarks/corpus.py 20000 books.iso

No title repeats, so an engine's caches help only as they would in a real catalogue.
"""

import argparse
from collections.abc import Iterator
from functools import cache
from itertools import count, islice
from pathlib import Path
from random import Random

from pymorphy3 import MorphAnalyzer

from rubrika.formats import Container, Field, Record, new_record, serialise
from rubrika.gazetteer.index import Gazetteer
from rubrika.models import Place
from rubrika.rules.book import RuleBook

WITH_PLACE = 0.4  # well above the share in a public library's catalogue
ABOUT_PLACES = (
    "{topic} {of_place}",
    "{topic} {of_place} : {form}",
    "{aspect} {of_place} : {form}",
    "{aspect} {of_place} в {year}-{later} гг.",
    "{topic} и {other} {of_place}",
    "{place} : {form}",
    "Из истории {of_place} : {other}",
    "{topic} села {surname}ка {of_place}",
    "Карта {of_place} : {other}",
)
PLACELESS = (
    "{topic} и {other}",
    "{topic} : {other} : {form}",
    "{topic} в трудах {surname}а",
    "{surname} и {other} : роман",
    "{topic}, {other} : теория и практика",
)
FORMS = ("справочник", "учебное пособие", "сборник статей", "монография", "путеводитель", "очерки")
SYLLABLES = ("ба", "вол", "гор", "ду", "жар", "зу", "кол", "лап", "ми", "нос", "пет", "ры", "сма")


class Titles:
    def __init__(self, seed: int) -> None:
        self.random = Random(seed)
        rules = RuleBook().data
        self._topics, self._aspects = sorted([*rules.topics, *rules.classes]), sorted(rules.aspects)
        # Catalogues name prominent places far more often than others.
        self._places = [place for place in Gazetteer() for _ in range(place.rank**2)]
        self._morph = MorphAnalyzer()
        self._genitive = cache(self._decline)
        self._seen: set[str] = set()

    def _decline(self, word: str) -> str:
        readings = (reading for reading in self._morph.parse(word) if "nomn" in reading.tag)
        form = next((reading.inflect({"gent"}) for reading in readings), None)
        return word[0] + form.word[1:] if form and "-" not in word else word

    def _of(self, place: Place) -> str:
        name = place.name
        if name.term and not name.joined and place.rank < 4:
            return " ".join([*map(self._genitive, name.term.split()), name.text])
        return " ".join(map(self._genitive, name.phrase.split()))

    def surname(self) -> str:
        return "".join(self.random.choices(SYLLABLES, k=3)).capitalize() + "ов"

    def new(self) -> tuple[str, Place | None]:
        choice = self.random.choice
        placed = self.random.random() < WITH_PLACE
        while True:
            place, year = choice(self._places), self.random.randrange(1700, 1990)
            title = choice(ABOUT_PLACES if placed else PLACELESS).format(
                topic=choice(self._topics),
                other=choice(self._topics).lower(),
                aspect=choice(self._aspects),
                form=choice(FORMS),
                place=place.name.phrase,
                of_place=self._of(place) if placed else "",
                surname=self.surname(),
                year=year,
                later=year + self.random.randrange(1, 30),
            )
            if title not in self._seen:
                self._seen.add(title)
                return title, place if placed else None


def records(seed: int = 1) -> Iterator[Record]:
    """Endless RUSMARC records. Some have a summary, and some a heading already."""
    titles = Titles(seed)
    random = titles.random
    for number in count(1):
        title, place = titles.new()
        main, *rest = title.split(" : ")
        author, year = titles.surname(), random.randrange(1950, 2025)
        fields = [
            Field("001", value=f"bench-{number}"),
            _field("100", a=f"20200101d{year}    u  y0rusy50      ca"),
            _field("101", a="rus"),
            Field("200", "1 ", (("a", main), *(("e", text) for text in rest), ("f", author))),
            _field("210", a="Москва", c="Наука", d=str(year)),
            _field("215", a=f"{random.randrange(20, 700)} с.", d="21 см"),
        ]
        if random.random() < 0.2:
            fields.append(_field("330", a=f"{titles.new()[0]}. Для широкого круга читателей."))
        if place and random.random() < 0.25:
            fields.append(_field("607", a=place.name.phrase, x="История"))
        fields += [_field("700", a=author, b="А. Б."), _field("801", a="RU", b="bench")]
        yield new_record(fields)


def _field(tag: str, **subfields: str) -> Field:
    return Field(tag, "  ", tuple(subfields.items()))


def write_corpus(path: Path, size: int, container: Container = Container.ISO2709) -> None:
    with path.open("wb") as stream:
        stream.writelines(serialise(islice(records(), size), container))


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("size", type=int)
    parser.add_argument("path", type=Path)
    parser.add_argument("--container", type=Container, default=Container.ISO2709)
    given = parser.parse_args()
    write_corpus(given.path, given.size, given.container)
