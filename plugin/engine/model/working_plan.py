"""A plan under change, with its cost and its Γ kept up to date."""

from __future__ import annotations

import numpy as np

from ..base.arrays import changes
from ..entropy.tracker import EntropyTracker
from .problem import Problem


class WorkingPlan:
    """Gains are in units of Γ · q · windows, in which covering one more cell of average weight gains 1.

    `holds` counts the chosen segments' ends in each visit, `counts` the sensing visits in each spot, and
    `bought` the chosen segments of each participant. `covered` is the worth of the spots that are sensed.
    """

    def __init__(self, problem: Problem, chosen: np.ndarray) -> None:
        self.problem = problem
        self.chosen = chosen.copy()
        spots, fleet = problem.spots, problem.fleet
        first = fleet.first[chosen]
        self.holds = np.bincount(spots.visit[np.append(first, first + 1)], minlength=len(spots.of_visit))
        self.counts = spots.counts(chosen)
        self.bought = np.bincount(fleet.owner[chosen], minlength=len(fleet.names))
        self.spent = problem.cost(chosen)
        self.covered = float(spots.worth[self.counts > 0].sum())
        self._tracker = EntropyTracker(spots.neighbourhood, self.counts, spots.fleet_counts) if problem.delta else None

    def worth_of(self, spots: np.ndarray, sensing: np.ndarray | bool) -> np.ndarray:
        """What one participant's sensing in each spot is worth, given whether it senses there now."""
        return self.coverage_worth(spots, sensing) + self.entropy_worth(spots, sensing)

    def coverage_worth(self, spots: np.ndarray, sensing: np.ndarray | bool) -> np.ndarray:
        """The part of `worth_of` that is due to R."""
        return self.problem.spots.worth[spots] * (self.counts[spots] == sensing)

    def entropy_worth(self, spots: np.ndarray, sensing: np.ndarray | bool) -> np.ndarray | float:
        """The part of `worth_of` that is due to U."""
        if self._tracker is None:
            return 0.0
        sign = 1 - 2 * np.asarray(sensing, int)
        return self.problem.delta * sign * self._tracker.remembered_change(spots, sign)

    def flip(self, segments: np.ndarray) -> float:
        """Choose those of the segments that are not chosen, drop the others, and return what Γ gains."""
        return float(self.flip_by_window(segments)[1].sum())

    def flip_by_window(self, segments: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """`flip`, with the gain as terms: the window of each, and its amount."""
        spots, sign, turned, worth = self._flip(segments)
        window = self.problem.spots.window[turned]
        if self._tracker is None or not len(spots):
            return window, worth
        where, entropy = self._tracker.move_together(spots, sign)
        return np.append(window, where), np.append(worth, self.problem.delta * entropy)

    def flip_apart(self, segments: np.ndarray) -> None:
        """A faster `flip` for segments of which no two sense in one window, other than in one visit."""
        spots, sign, _, _ = self._flip(segments)
        if self._tracker is not None:
            self._tracker.move(spots, sign)

    def _flip(self, segments: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
        """Do all but the tracker.

        Returns the spots that someone joined (+1) or left (-1), then those won or lost, with their worth.
        """
        problem, fleet = self.problem, self.problem.fleet
        step = 1 - 2 * self.chosen[segments]
        self.chosen[segments] = step > 0
        self.spent += float((step * problem.segment_cost[segments]).sum())
        self.spent += problem.tariff.fee * int(_add(self.bought, fleet.owner[segments], step)[1].sum())
        ends = fleet.first[segments].repeat(2)
        ends[1::2] += 1
        visits, sign = _add(self.holds, problem.spots.visit[ends], step.repeat(2))
        spots = problem.spots.of_visit[visits]
        turned, turn = _add(self.counts, spots, sign)
        worth = problem.spots.worth[turned] * turn
        self.covered += float(worth.sum())
        return spots, sign, turned, worth


def _add(counters: np.ndarray, index: np.ndarray, step: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Add the steps to the counters. Returns those that rose from zero (+1) or fell to it (-1)."""
    if not len(index):
        return index, step
    order = index.argsort(kind="stable")
    index = index[order]
    (first,) = changes(index).nonzero()
    index = index[first]
    before = counters[index]
    counters[index] = after = before + np.add.reduceat(step[order], first)
    turn = np.sign(after) - np.sign(before)
    (turned,) = turn.nonzero()
    return index[turned], turn[turned]
