"""Enriching a whole catalogue, with review. `enrich` is the way in."""

from rubrika.bulk.comparing import same_heading
from rubrika.bulk.results import Problem, Progress, Trouble, UnknownPlace
from rubrika.bulk.run import enrich
from rubrika.bulk.summary import Summary

__all__ = ["Problem", "Progress", "Summary", "Trouble", "UnknownPlace", "enrich", "same_heading"]
