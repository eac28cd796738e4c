"""Enriching a whole catalogue, with review. `enrich` is the way in."""

from rubrika.bulk.results import Problem, Progress, Trouble
from rubrika.bulk.run import enrich
from rubrika.bulk.summary import Summary

__all__ = ["Problem", "Progress", "Summary", "Trouble", "enrich"]
