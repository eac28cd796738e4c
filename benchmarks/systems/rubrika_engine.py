"""rubrika, from a title as a string to finished suggestions."""

from pathlib import Path

from benchmarks.casefiles import place_names
from rubrika.api import load_engine
from rubrika.formats import describe_title, render_all
from rubrika.models import Analysis, Level


class System:
    package = "rubrika"

    def __init__(self, folder: Path) -> None:
        self._engine = load_engine()
        self._engine.warm_up()  # as the rivals load their models at start-up

    def process(self, titles: list[str]) -> list[Analysis]:
        return list(self._engine.analyse_all(map(describe_title, titles)))

    def places(self, result: Analysis) -> list[str]:
        return place_names(s.field for s in render_all(result) if s.level is not Level.HINT)
