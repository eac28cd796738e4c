"""Annif's vocabulary and training titles. Neither comes from the cases that it is tested on."""

import json
from collections import defaultdict
from collections.abc import Container, Iterator
from pathlib import Path
from urllib.parse import quote

from benchmarks.casefiles import place_key, place_names
from benchmarks.corpus import Titles
from rubrika.engine.core import Engine
from rubrika.evaluation.examples import cases_of
from rubrika.formats import parse_field
from rubrika.gazetteer.index import Gazetteer

MADE_UP = 1500
LEAST_RANK = 3  # with the obscure places too, MLLM is both slower and less accurate
SEED = 3

Labelled = tuple[str, list[str]]


def write_annif_data(folder: Path, engine: Engine, tested: Container[str]) -> None:
    """Half of the rules' examples are held out to choose the threshold."""
    (folder / "places.ttl").write_text("\n".join(_skos(engine.gazetteer)), encoding="utf-8")
    examples = [pair for pair in _examples(engine) if pair[0] not in tested]
    made_up = [pair for pair in _made_up() if pair[0] not in tested]
    data = {"training": made_up + examples[::2], "held_out": examples[1::2]}
    (folder / "training.json").write_text(json.dumps(data), encoding="utf-8")


def _uri(name: str) -> str:
    return f"urn:place:{quote(place_key(name))}"


def _skos(gazetteer: Gazetteer) -> Iterator[str]:
    """Namesakes share a concept and a former name has its own, as place F1 counts them."""
    labels: dict[str, list[str]] = defaultdict(list)
    for place in sorted(gazetteer, key=lambda place: -place.rank):
        if place.rank >= LEAST_RANK:
            for name in (place.name, *(name for name in place.variants if not name.language)):
                labels[_uri((name if name.former else place.name).phrase)].append(name.phrase)
    yield "@prefix skos: <http://www.w3.org/2004/02/skos/core#> ."
    for uri, names in labels.items():
        preferred, *others = (json.dumps(name, ensure_ascii=False) for name in dict.fromkeys(names))
        alternatives = "".join(f"; skos:altLabel {name}@ru" for name in others)
        yield f"<{uri}> a skos:Concept; skos:prefLabel {preferred}@ru{alternatives} ."


def _examples(engine: Engine) -> list[Labelled]:
    """Those that are decided by the title alone, and that answer with a subject or with nothing."""
    examples = {}
    for _, example, _ in cases_of(engine.book):
        names = place_names(map(parse_field, example.expect))
        if (names or not example.expect) and not (example.contents or example.summary):
            examples[example.title] = [*map(_uri, names)]
    return list(examples.items())


def _made_up() -> Iterator[Labelled]:
    titles = Titles(SEED)
    for _ in range(MADE_UP):
        title, place = titles.new()
        yield title, [_uri(place.name.phrase)] if place else []
