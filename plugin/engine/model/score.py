"""Γ."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .coverage import Coverage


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


def score(coverage: Coverage, chosen: np.ndarray, delta: float) -> Score:
    """The score of a mask of segments."""
    counts, sites = coverage.counts(chosen), coverage.neighbourhood
    if sites is None:
        return Score(coverage.by_window(counts), np.zeros(coverage.windows), delta)
    return Score(
        coverage.by_window(counts), sites.entropy(coverage.crowd(chosen) if coverage.has_repeats else counts), delta
    )
