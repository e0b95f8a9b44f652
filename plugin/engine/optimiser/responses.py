"""One participant's best pattern, given what the others do and what coverage is worth."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import rank_in_group
from ..model.working_plan import WorkingPlan
from .goal import Goal
from .patterns import OnePattern
from .timelines import Timelines

# The programme counts in whole numbers, this many to the gain of one place. Sums stay exact below 2**53.
RESOLUTION = 2.0**24
HALVINGS = 12


@dataclass(frozen=True, eq=False)
class Sweep:
    """How one sweep over the fleet departs from the true gains, to keep the search from settling too early.

    With `reward`, a demand's gain stays within `leeway` (a share) of the bound's reward for it. `coverage` and
    `entropy` multiply the gains of R and of U. `noise` is the standard deviation of a random gain.
    """

    reward: np.ndarray | None = None
    leeway: float = 0.0
    coverage: float = 1.0
    entropy: float = 1.0
    noise: float = 0.0


class Responder:
    """The part of the timelines that changes in one turn: that of the participants from `who` to before `end`.

    Several share a turn only where segments stand alone and U does not count. A pattern is a mask of the slots.
    """

    def __init__(self, goal: Goal, lines: Timelines, who: int, end: int, usage: np.ndarray | None) -> None:
        self._goal, self.who = goal, who
        slots, passes = slice(*lines.own[[who, end]]), slice(*lines.own_passes[[who, end]])
        self.segment, self.cost = lines.segment[slots], lines.cost[slots]
        self._cost_or_never = np.where(self.segment >= 0, self.cost, np.inf)
        own = np.arange(passes.start, passes.stop)
        own = own[np.argsort(lines.demand[passes], kind="stable")] if end > who + 1 else own
        self._passes, self.demand = lines.passes[own], lines.demand[own]
        self._joined = lines.presence[own] if lines.has_joined_passes else None
        self._first, self._last = lines.first[own] - slots.start, lines.last[own] - slots.start
        self._worth = goal.problem.coverage.demands.worth[self.demand]
        self._rank = rank_in_group(self.demand)
        # The passes of a demand that is passed more than once, and which of those demands each is of.
        self._rivals = np.flatnonzero((self._rank > 0) | np.append(self._rank[1:] > 0, False)[: len(own)])
        self._contest = np.cumsum(self._rank[self._rivals] == 0) - 1
        self._usage = 0.0 if usage is None else usage[own[self._rivals]]
        self._programme = OnePattern(self._first, self._last, len(self.segment), goal.shortest)

    def gains(
        self, plan: WorkingPlan, now: np.ndarray, sweep: Sweep, usual: float, rng: np.random.Generator
    ) -> tuple[np.ndarray, np.ndarray]:
        """For each pass, its gain to this sweep and its true gain in R. `usual` is a segment's cost in gains.

        Where there are more passes than are wanted, only so many gain: first those that count now. The present
        pattern is then valued exactly, and no other too highly, so a true sweep never loses.
        """
        visits, rivals = plan.problem.coverage.visits, self._rivals
        mine, rank = np.sign(plan.holds[self._passes] if self._joined is None else self.holds(now)), self._rank
        if len(rivals):
            doubt = 0.2 * rng.random(len(rivals)) - 0.4 * mine[rivals] - 0.2 * self._usage
            rank = rank.copy()
            rank[rivals[np.argsort(self._contest + doubt, kind="stable")]] = self._rank[rivals]
            mine[rivals] = np.bincount(self._contest, mine[rivals])[self._contest]
        mine = mine if self._joined is None else plan.present[self._joined]
        gain = true = self._worth * (plan.counts[self.demand] - mine + rank < visits)
        if sweep.reward is not None:
            reward = sweep.reward[self.demand]
            leeway = sweep.leeway * (reward + 0.1 * usual)
            gain = np.minimum(np.maximum(gain, reward - leeway), reward + leeway) * (rank < visits)
        extra = sweep.entropy * plan.entropy_worth(self.demand, mine > 0) if plan.has_entropy else 0.0
        if sweep.noise:
            extra = extra + sweep.noise * rng.standard_normal(len(gain))
        return gain * sweep.coverage + (extra * (rank == 0) if len(rivals) else extra), true

    def best(self, gain: np.ndarray, value: np.ndarray) -> tuple[np.ndarray, float]:
        """The best pattern within the cap, and its profit in money before the fee. A required one is never empty."""
        goal, dearest = self._goal, float(value.max())
        unit = RESOLUTION / (1 + goal.problem.delta)
        gain = gain * (unit if goal.periods == 1 else value[goal.period[self.demand]] * (unit / dearest))
        cost, cap = self._cost_or_never * (unit / dearest), goal.cap[self.who]
        found = self._programme.best(gain, cost)
        if np.count_nonzero(found[0]) > cap:
            found = self._within(int(cap), gain, cost)
        if goal.required[self.who] and not found[0].any():
            found = self._programme.best_single_run(gain, cost, goal.shortest)
        return found[0], found[1] * dearest / unit

    def _within(self, cap: int, gain: np.ndarray, cost: np.ndarray) -> tuple[np.ndarray, float]:
        """Charge for time until the pattern is within the cap. The charge varies a little, to part slots that tie."""
        uneven = 1 + 0.02 * np.linspace(0, 1, len(cost))
        tried = [self._programme.best_single_run(gain, cost, size) for size in (self._goal.shortest, cap)]
        low, high = 0.0, float(np.bincount(self._first, np.maximum(gain, 0)).max()) * 2
        for _ in range(HALVINGS):
            charge = (low + high) / 2
            pattern, profit = self._programme.best(gain, cost + charge * uneven)
            if np.count_nonzero(pattern) > cap:
                low = charge
                continue
            high = charge
            tried.append((pattern, profit + charge * float(uneven[pattern].sum())))
            if np.count_nonzero(pattern) == cap:
                break
        return max(tried, key=lambda found: found[1])

    def change(self, plan: WorkingPlan, now: np.ndarray, new: np.ndarray) -> None:
        plan.flip(self.segment[new != now], (self._passes, self.holds(new)) if self._joined is None else None)

    def holds(self, pattern: np.ndarray) -> np.ndarray:
        """How many of a pattern's slots each pass has."""
        before = np.zeros(len(pattern) + 1, np.int32)
        pattern.cumsum(out=before[1:])
        return before[1:][self._last] - before[self._first]
