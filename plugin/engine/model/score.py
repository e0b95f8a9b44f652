"""Γ."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .coverage import Spots


@dataclass(frozen=True, eq=False)
class Score:
    """`coverage` (R) and `entropy` (U) have one entry a window."""

    coverage: np.ndarray
    entropy: np.ndarray
    delta: float

    @property
    def ecp(self) -> float:
        return float(self.coverage.mean())

    @property
    def eud(self) -> float:
        return float(self.entropy.mean())

    @property
    def gamma(self) -> float:
        return self.ecp + self.delta * self.eud


def score(spots: Spots, chosen: np.ndarray, delta: float) -> Score:
    """The score of a mask of segments."""
    counts = spots.counts(chosen)
    return Score(spots.coverage(counts), spots.neighbourhood.entropy(counts), delta)
