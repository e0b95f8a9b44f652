"""Γ."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .coverage import Coverage


@dataclass(frozen=True, eq=False)
class Score:
    """`r` and `u` have an entry for each of the `busy` windows, and a last one for all in which nobody senses."""

    r: np.ndarray
    u: np.ndarray
    busy: np.ndarray
    windows: int
    delta: float

    @cached_property
    def coverage(self) -> np.ndarray:
        """R for each window."""
        return self._each_window(self.r)

    @cached_property
    def entropy(self) -> np.ndarray:
        """U for each window."""
        return self._each_window(self.u)

    @property
    def ecp(self) -> float:
        return self._mean(self.r)

    @property
    def eud(self) -> float:
        return self._mean(self.u)

    @property
    def gamma(self) -> float:
        return self.ecp + self.delta * self.eud

    def _each_window(self, values: np.ndarray) -> np.ndarray:
        each = np.full(self.windows, values[-1])
        each[self.busy] = values[:-1]
        return each

    def _mean(self, values: np.ndarray) -> float:
        return float(values[:-1].sum() + values[-1] * (self.windows - len(self.busy))) / self.windows


def score(coverage: Coverage, chosen: np.ndarray, delta: float) -> Score:
    """The score of a mask of segments."""
    counts, sites = coverage.counts(chosen), coverage.neighbourhood
    r = np.append(coverage.earned_when_busy(counts), 0) / coverage.fleet.places.count + coverage.stations_share
    u = np.zeros(len(r)) if sites is None else sites.entropy(coverage.crowd(chosen) if coverage.has_repeats else counts)
    return Score(r, u, coverage.busy, coverage.windows, delta)
