"""Annif's MLLM backend. Run as a module with a folder, it trains on what `annif_data` put there."""

import json
import sys
from pathlib import Path

import nltk
import numpy
from annif.corpus import Document, DocumentList, SubjectSet
from annif.project import AnnifProject
from annif.registry import AnnifRegistry
from annif.vocab import VocabFileSKOS

PROJECT = """\
[places]
language=ru
backend=mllm
analyzer=snowball(russian)
vocab=places
limit=10
"""
PUNKT_FILES = ("collocations.tab", "sent_starters.txt", "abbrev_types.txt", "ortho_context.tab")
THRESHOLDS = [step / 20 for step in range(1, 20)]
BATCH = 256

Scores = list[tuple[int, float]]  # of the subjects suggested for one title


class System:
    package = "annif"

    def __init__(self, folder: Path) -> None:
        self._project = _open_project(folder)
        self._project.initialize()
        self._threshold = float((folder / "threshold.txt").read_text(encoding="utf-8"))

    def process(self, titles: list[str]) -> list[Scores]:
        return _suggest(self._project, titles)

    def places(self, result: Scores) -> list[str]:
        subjects = self._project.subjects
        return [subjects[n].labels["ru"] for n, score in result if score >= self._threshold]


def _open_project(folder: Path) -> AnnifProject:
    # Annif downloads NLTK's English sentence model unless it finds one. An empty one serves.
    punkt = folder / "nltk" / "tokenizers" / "punkt_tab" / "english"
    punkt.mkdir(parents=True, exist_ok=True)
    for name in PUNKT_FILES:
        (punkt / name).touch()
    nltk.data.path.insert(0, str(folder / "nltk"))
    config = folder / "projects.cfg"
    config.write_text(PROJECT, encoding="utf-8")
    return AnnifRegistry(str(config), str(folder / "annif"), False).get_project("places")


def _suggest(project: AnnifProject, titles: list[str]) -> list[Scores]:
    """Reads the score matrix directly, since Annif's iterators over it are slow."""
    results = []
    for start in range(0, len(titles), BATCH):
        documents = [Document(title) for title in titles[start : start + BATCH]]
        matrix = project.suggest(documents).array.tolil()
        for subjects, scores in zip(matrix.rows, matrix.data, strict=True):
            results.append(list(zip(subjects, scores, strict=True)))
    return results


def train(folder: Path) -> None:
    project = _open_project(folder)
    project.vocab.load_vocabulary(VocabFileSKOS(str(folder / "places.ttl")))
    data = json.loads((folder / "training.json").read_text(encoding="utf-8"))
    training, held_out = (
        [Document(title, SubjectSet([*map(project.subjects.by_uri, uris)])) for title, uris in part]
        for part in (data["training"], data["held_out"])
    )
    numpy.random.seed(0)  # MLLM draws its samples from the global generator
    project.train(DocumentList(training), jobs=1)
    scored = _suggest(project, [document.text for document in held_out])
    wanted = {(at, n) for at, document in enumerate(held_out) for n in document.subject_set}

    def f1(threshold: float) -> float:
        found = {(at, n) for at, row in enumerate(scored) for n, score in row if score >= threshold}
        return 2 * len(found & wanted) / (len(found) + len(wanted))

    (folder / "threshold.txt").write_text(str(max(THRESHOLDS, key=f1)), encoding="utf-8")


if __name__ == "__main__":
    train(Path(sys.argv[1]))
