"""Whether every Russian town, every region and every country comes back from a title as itself.

    python -m benchmarks.sweep [--failures]

Each place is put into several case frames, with and without its generic term. It is back if a sure
or likely heading names it, or, where places share the name, if a hint does.
"""

import argparse
import sys
from collections import Counter
from collections.abc import Iterable, Iterator
from enum import StrEnum
from typing import NamedTuple
from zlib import crc32

from rubrika.api import load_engine
from rubrika.engine.core import Engine
from rubrika.formats import describe_title
from rubrika.gazetteer.index import Gazetteer
from rubrika.models import Analysis, Kind, Level, Place
from rubrika.training.inflection import Case, Inflector

WELL_KNOWN = 3  # as a rank
FRAMES = {
    "История {}": Case.GENITIVE,
    "Птицы {}": Case.LOCATIVE,  # with its preposition
    "Путешествие по {}": Case.DATIVE,
    "{} : путеводитель": Case.NOMINATIVE,
}


class Group(StrEnum):
    TOWN = "Russian towns"
    REGION = "Russian regions"
    COUNTRY = "countries"
    FORMER = "former regions and countries"
    FOREIGN = "well-known foreign regions"
    OBSCURE = "other foreign regions"  # whose bare names the engine distrusts by design


class Outcome(StrEnum):
    ITSELF = "itself"
    NAMESAKE = "among namesakes"
    HINT = "only a hint"
    OTHER = "another place"
    SET_ASIDE = "set aside"
    UNKNOWN = "an unknown place"
    NOTHING = "not found"


class Trial(NamedTuple):
    place: Place
    title: str
    outcome: Outcome
    analysis: Analysis

    @property
    def failed(self) -> bool:
        return self.outcome not in (Outcome.ITSELF, Outcome.NAMESAKE)

    def __str__(self) -> str:
        got = [f"{s.level} {s.heading.display}" for s in self.analysis.suggestions[:2]]
        got += [m.set_aside.id for m in self.analysis.mentions if m.set_aside]
        return f"{self.title} [{self.place.id}] → {'; '.join(got) or '-'}"


def grouped(gazetteer: Gazetteer) -> dict[Group, list[Place]]:
    groups: dict[Group, list[Place]] = {group: [] for group in Group}
    for place in gazetteer:
        # The state's address register also lists towns that the gazetteer gives no country.
        russian = place.id.startswith("kladr:") or any(
            above.id == "iso:RU" for above in gazetteer.ancestors(place)
        )
        if place.kind is Kind.TOWN and russian:
            groups[Group.TOWN].append(place)
        elif place.kind in (Kind.REGION, Kind.COUNTRY) and place.years.end is not None:
            groups[Group.FORMER].append(place)
        elif place.kind is Kind.REGION:
            foreign = Group.FOREIGN if place.rank >= WELL_KNOWN else Group.OBSCURE
            groups[Group.REGION if russian else foreign].append(place)
        elif place.kind is Kind.COUNTRY:
            groups[Group.COUNTRY].append(place)
    return groups


def titles_of(place: Place, inflector: Inflector) -> list[str]:
    titles = []
    for frame, case in FRAMES.items():
        for term in (False, True):
            if case is Case.LOCATIVE:
                title = frame.format(inflector.locate(place, term=term))
            else:
                title = frame.format(inflector.inflect(place, case, term=term))
            titles.append(title[0].upper() + title[1:])
    return list(dict.fromkeys(titles))


def outcome_of(place: Place, analysis: Analysis) -> Outcome:
    offered = {p.id for s in analysis.suggestions if s.level is not Level.HINT for p in s.places}
    hinted = {p.id for s in analysis.suggestions if s.level is Level.HINT for p in s.places}
    mentions = [mention for mention in analysis.mentions if not mention.set_aside]
    if place.id in offered:
        return Outcome.ITSELF
    if place.id in hinted:
        return Outcome.NAMESAKE if offered or len(hinted) > 1 else Outcome.HINT
    if any(mention.place.id not in ("", place.id) for mention in mentions):
        return Outcome.OTHER
    if any(not mention.place.id for mention in mentions):
        return Outcome.UNKNOWN
    return Outcome.SET_ASIDE if analysis.mentions else Outcome.NOTHING


def _shuffled(title: str) -> int:
    return crc32(title.encode())


def sweep(engine: Engine, places: Iterable[Place], per_place: int | None = None) -> Iterator[Trial]:
    """`per_place` keeps so many of each place's titles: always the same, in frames that vary."""
    inflector = Inflector(engine.gazetteer)
    pairs = [
        (place, title)
        for place in places
        for title in sorted(titles_of(place, inflector), key=_shuffled)[:per_place]
    ]
    analyses = engine.analyse_all(describe_title(title) for _, title in pairs)
    for (place, title), analysis in zip(pairs, analyses, strict=True):
        yield Trial(place, title, outcome_of(place, analysis), analysis)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--failures", action="store_true", help="list them, by kind")
    args = parser.parse_args()
    sys.stdout.reconfigure(encoding="utf-8")
    engine = load_engine()
    for group, places in grouped(engine.gazetteer).items():
        trials = list(sweep(engine, places))
        failures = [trial for trial in trials if trial.failed]
        counts = Counter(trial.outcome for trial in trials)
        print(
            f"{group}: {len(places):,} places, {len(trials):,} titles;"
            f" {len(failures):,} failures at {len({trial.place.id for trial in failures}):,} places"
        )
        for outcome in filter(counts.get, Outcome):
            print(f"{counts[outcome]:>8,}  {outcome}")
            for trial in failures if args.failures else ():
                if trial.outcome is outcome:
                    print(f"{'':12}{trial}")


if __name__ == "__main__":
    main()
