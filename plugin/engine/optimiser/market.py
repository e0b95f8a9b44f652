"""Priced best response: each participant in turn takes its best pattern, given what the others do."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..base.arrays import changes, sums
from ..model.working_plan import WorkingPlan
from .deadline import Deadline
from .patterns import best_pattern
from .task import Task
from .timelines import Timelines

# The price follows the excess spending at once, and also drifts with it, as in a PI controller.
REACTION, DRIFT = 3.0, 2.0
FASTEST_DRIFT, SETTLED = 30.0, 0.005
STEPS_PER_CELL = 2**22


@dataclass(frozen=True, eq=False)
class Sweep:
    """How one sweep departs from the true gains, to keep the search from settling too early.

    With `reward`, a spot's gain stays within `leeway` (a share) of the bound's reward for it. `coverage` and
    `entropy` multiply the gains of R and of U. `noise` is the standard deviation of a random gain.
    """

    reward: np.ndarray | None = None
    leeway: float = 0.0
    coverage: float = 1.0
    entropy: float = 1.0
    noise: float = 0.0


class Market:
    """Maximises Γ − price · cost, and steers the price so that the plan just meets the task."""

    def __init__(
        self, task: Task, draft: WorkingPlan, candidates: np.ndarray, price: float, rng: np.random.Generator
    ) -> None:
        self._task, self._draft, self._rng = task, draft, rng
        self._lines = Timelines(task.problem, candidates | draft.chosen)
        self.price = task.bounded(price)
        self._drift, self._last_excess = DRIFT, 0.0

    def sweep(self, sweep: Sweep, deadline: Deadline, from_nothing: bool = False) -> None:
        """The first sweep of a plan is always finished, so that there is a plan however short the time."""
        sizes = np.diff(self._lines.own)
        done = 0.0
        for who in self._rng.permutation(np.flatnonzero(sizes)).tolist():
            if deadline.passed() and not from_nothing:
                return
            share = sizes[who] / len(self._lines)
            excess = self._task.excess(self._draft, self.price, done if from_nothing else 1)
            self.price = self._task.bounded(self.price * math.exp(self._drift * excess * share))
            self._respond(who, self.price * math.exp(REACTION * excess), sweep)
            done += share
        # Where spending hardly answers to the price, the price must move faster to get there in a few sweeps.
        excess, before = self._task.excess(self._draft, self.price), self._last_excess
        lagging = abs(excess) > SETTLED and excess * before > 0.4 * before**2
        self._drift = min(2.5 * self._drift, FASTEST_DRIFT) if lagging else max(self._drift / 2, DRIFT)
        self._last_excess = excess

    def _respond(self, who: int, price: float, sweep: Sweep) -> None:
        lines, draft, problem = self._lines, self._draft, self._task.problem
        own = slice(lines.own[who], lines.own[who + 1])
        segment, spot, visit = lines.segment[own], lines.spot[own], lines.visit[own]
        linked = segment >= 0
        now = draft.chosen[segment] & linked
        if problem.spots.windowed:
            arrives = lines.arrives[own]
            stay = np.cumsum(arrives) - 1
            sensed = np.bincount(stay, now | np.roll(now, 1)) > 0
            gain = self._gains(spot[arrives], visit[arrives], sweep) * self._one_stay_a_visit(visit[arrives], sensed)
            gain = gain[stay]
        else:
            gain, arrives = self._gains(spot, visit, sweep), None

        unit = STEPS_PER_CELL / (1 + problem.delta)
        cost = np.where(linked, lines.cost[own] * (price * unit), np.inf)
        new, value = best_pattern(gain * unit, cost, arrives, self._task.shortest)
        new &= value > price * problem.tariff.fee * unit
        if (new == now).all():
            return
        if not problem.spots.windowed:
            draft.flip_apart(segment[new != now])
        elif problem.delta or sweep.reward is None:
            self._keep_what_pays(segment[new | now], (new != now)[new | now], price)
        else:
            draft.flip(segment[new != now])

    def _keep_what_pays(self, segments: np.ndarray, flips: np.ndarray, price: float) -> None:
        """Within a window the gains overlap, so their sum was only an estimate: try, and undo what did not pay.

        `segments` are a participant's before or after. Groups of them that share no window are judged apart.
        """
        draft, problem = self._draft, self._task.problem
        who, instant = problem.fleet.owner[segments[0]], problem.fleet.slice[segments]
        starts_in, ends_in = np.stack([instant, instant + 1]) // problem.spots.instants_per_window
        opens = np.append(True, starts_in[1:] > ends_in[:-1])
        hired, spent = draft.bought[who] > 0, draft.spent
        window, gain = draft.flip_by_window(segments[flips])
        if problem.tariff.fee and hired != (draft.bought[who] > 0):
            if gain.sum() < price * (draft.spent - spent):
                draft.flip(segments[flips])
            return
        group, segments = (np.cumsum(opens) - 1)[flips], segments[flips]
        cost = problem.segment_cost[segments] * np.where(draft.chosen[segments], 1, -1)
        count = np.count_nonzero(opens)
        profit = sums(np.searchsorted(starts_in[opens], window, "right") - 1, gain, count) - price * sums(
            group, cost, count
        )
        draft.flip(segments[profit[group] < 0])

    def _gains(self, spot: np.ndarray, visit: np.ndarray, sweep: Sweep) -> np.ndarray:
        draft = self._draft
        sensing = draft.holds[visit] > 0
        gain = draft.coverage_worth(spot, sensing)
        if sweep.reward is not None:
            reward = sweep.reward[spot]
            leeway = sweep.leeway * (reward + 0.1 * self.price * self._task.usual_cost)
            gain = np.minimum(np.maximum(gain, reward - leeway), reward + leeway)
        gain *= sweep.coverage
        if sweep.entropy:
            gain += sweep.entropy * draft.entropy_worth(spot, sensing)
        if sweep.noise:
            gain += sweep.noise * self._rng.standard_normal(len(gain))
        return gain

    def _one_stay_a_visit(self, visit: np.ndarray, sensed: np.ndarray) -> np.ndarray:
        """Coming back to a spot gains nothing new, so one stay gets the gain: a sensed one, else any."""
        order = np.lexsort((self._rng.random(len(visit)) - sensed, visit))
        chosen = np.zeros(len(visit), bool)
        chosen[order[changes(visit[order])]] = True
        return chosen
