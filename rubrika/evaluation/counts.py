"""Precision, recall and F1."""

from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Counts:
    """A ratio is None when there is nothing to divide by."""

    right: int = 0
    extra: int = 0  # suggested and not wanted
    missed: int = 0  # wanted and not suggested

    @classmethod
    def of(cls, marks: Iterable[bool], wanted: int) -> "Counts":
        """`marks` says of each suggestion whether it is right."""
        given = list(marks)
        right = sum(given)
        return cls(right, len(given) - right, wanted - right)

    def __add__(self, other: "Counts") -> "Counts":
        return Counts(
            self.right + other.right, self.extra + other.extra, self.missed + other.missed
        )

    @property
    def suggested(self) -> int:
        return self.right + self.extra

    @property
    def wanted(self) -> int:
        return self.right + self.missed

    @property
    def is_faultless(self) -> bool:
        return not (self.extra or self.missed)

    @property
    def precision(self) -> float | None:
        return self.right / self.suggested if self.suggested else None

    @property
    def recall(self) -> float | None:
        return self.right / self.wanted if self.wanted else None

    @property
    def f1(self) -> float | None:
        return 2 * self.right / (self.suggested + self.wanted) if self.wanted else None
