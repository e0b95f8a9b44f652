"""A plan under change, with its cost and its Γ kept up to date."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..base.arrays import changes
from ..entropy.tracker import EntropyTracker
from .problem import Problem


class Effects(NamedTuple):
    """What changes would do, each by itself: one entry for each change and demand at which it makes a difference."""

    change: np.ndarray
    demand: np.ndarray
    gain: np.ndarray


class WorkingPlan:
    """Gains are in units of Γ · q · windows, in which covering one more place of average weight gains 1.

    `holds` counts the chosen segments of each pass, `counts` the passes that count at each demand, `present` those
    of each presence, and `bought` the chosen segments of each participant. `earned` is q · R for each busy
    window, without the stations.
    """

    def __init__(self, problem: Problem, chosen: np.ndarray) -> None:
        self.problem = problem
        self.chosen = chosen.copy()
        coverage, fleet = problem.coverage, problem.fleet
        self.holds = coverage.holds(chosen)
        self.counts = np.bincount(coverage.passes.demand.compress(self.holds > 0), minlength=len(coverage))
        self.present = coverage.present(chosen) if coverage.has_repeats else (self.holds > 0).astype(np.int8)
        self.bought = np.bincount(fleet.owner[chosen], minlength=len(fleet.names))
        self.spent = problem.cost(chosen)
        self.earned = coverage.earned_when_busy(self.counts)
        self._tracker = None
        if problem.delta and coverage.neighbourhood is not None:
            self._tracker = EntropyTracker(coverage.neighbourhood, coverage.crowd(chosen), coverage.fleet_crowd)

    @property
    def has_entropy(self) -> bool:
        return self._tracker is not None

    def entropy_worth(self, demands: np.ndarray, present: np.ndarray | bool) -> np.ndarray:
        """What one participant's presence at each demand adds to Γ through U, given whether it is there now."""
        if self._tracker is None:
            return np.zeros(len(demands))
        sign = 1 - 2 * np.asarray(present, int)
        return self.problem.delta * sign * self._tracker.remembered_change(demands, sign)

    def effects(self, change: np.ndarray, segments: np.ndarray, sign: int) -> Effects:
        """What choosing (+1) or dropping (-1) each group of segments would gain. `change` numbers the groups.

        The gain in R is exact. That in U is exact if a group changes only one cell of each window.
        """
        coverage = self.problem.coverage
        row, passes = coverage.passes_of(segments)
        change = change[row]
        if sign > 0:
            change, passes = change[self.holds[passes] == 0], passes[self.holds[passes] == 0]
        change, passes, held = _distinct(change, passes, len(self.holds))
        if sign < 0:
            change, passes = change[held == self.holds[passes]], passes[held == self.holds[passes]]
        change, presence, turned = _distinct(change, coverage.passes.presence[passes], len(self.present))
        demand = coverage.presences.demand[presence]
        gain = self._earnings(demand, self.counts[demand], self.counts[demand] + sign * turned)
        if self._tracker is not None:
            (alone,) = (self.present[presence] == (0 if sign > 0 else turned)).nonzero()
            gain[alone] += sign * self.entropy_worth(demand[alone], sign < 0)
        return Effects(change, demand, gain)

    def flip(self, segments: np.ndarray, holds: tuple[np.ndarray, np.ndarray] | None = None) -> None:
        """Choose those of the segments that are not chosen, and drop the others.

        It is quicker with `holds`: some passes, among them all that change, and what each will hold.
        """
        demands, sign, _, _ = self._flip(segments, holds)
        if self._tracker is not None:
            self._tracker.move(demands, sign)

    def measured_flip(self, segments: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """`flip`, which also returns what Γ gains, as terms: the window of each, and its amount."""
        demands, sign, window, gain = self._flip(segments)
        if self._tracker is None or not len(demands):
            return window, gain
        where, entropy = self._tracker.measured_move(demands, sign)
        return np.append(window, where), np.append(gain, self.problem.delta * entropy)

    def _flip(
        self, segments: np.ndarray, holds: tuple[np.ndarray, np.ndarray] | None = None
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
        """Do all but U. Returns the demands that someone joined (+1) or left (-1), then the gain in R as terms."""
        problem, coverage = self.problem, self.problem.coverage
        step = 1 - 2 * self.chosen[segments]
        self.chosen[segments] = step > 0
        who, before, after = _add(self.bought, problem.fleet.owner[segments], step)
        fees = problem.contracts.fee[who] * (np.sign(after) - np.sign(before))
        self.spent += float((step * problem.segment_cost[segments]).sum() + fees.sum())
        if holds is None:
            row, passes = coverage.passes_of(segments)
            passes, sign = _turned(*_add(self.holds, passes, step[row]))
        else:
            passes, sign = _turned(holds[0], self.holds[holds[0]], holds[1])
            self.holds[holds[0]] = holds[1]
        demands, before, after = _add(self.counts, coverage.passes.demand[passes], sign)
        window, gain = coverage.demands.window[demands], self._earnings(demands, before, after)
        if len(window):
            (first,) = changes(window).nonzero()
            self.earned[coverage.row[demands[first]]] += np.add.reduceat(gain, first)
        if coverage.has_repeats:
            presences, sign = _turned(*_add(self.present, coverage.passes.presence[passes], sign))
        else:
            presences, self.present[passes] = passes, sign > 0
        return coverage.presences.demand[presences], sign, window, gain

    def _earnings(self, demands: np.ndarray, before: np.ndarray, after: np.ndarray) -> np.ndarray:
        """What R gains when the counts at these demands change."""
        coverage = self.problem.coverage
        return coverage.demands.worth[demands] * (
            np.minimum(after, coverage.visits) - np.minimum(before, coverage.visits)
        )


def _distinct(group: np.ndarray, index: np.ndarray, size: int) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Each pair of a group and an index in `range(size)` once, in order, with how often it occurs."""
    keys = group.astype(np.int64) * size + index
    if (keys[1:] > keys[:-1]).all():
        return group, index, np.ones(len(keys), int)
    keys.sort(kind="stable")
    (first,) = changes(keys).nonzero()
    group, index = np.divmod(keys[first], size)
    return group, index, np.diff(first, append=len(keys))


def _add(counters: np.ndarray, index: np.ndarray, step: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Add the steps to the counters. Returns each counter's index once, with its value before and after."""
    if len(index) > 1 and not (index[1:] > index[:-1]).all():
        order = index.argsort(kind="stable")
        index = index[order]
        (first,) = changes(index).nonzero()
        index, step = index[first], np.add.reduceat(step[order], first)
    before = counters[index]
    counters[index] = after = before + step
    return index, before, after


def _turned(index: np.ndarray, before: np.ndarray, after: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The counters that rose from zero (+1) or fell to it (-1)."""
    turn = np.sign(after) - np.sign(before)
    (turned,) = turn.nonzero()
    return index[turned], turn[turned]
