"""Priced best response: each participant in turn takes its best pattern, while the value of coverage is steered."""

from __future__ import annotations

import numpy as np

from ..base.arrays import blocks, sums
from ..model.working_plan import WorkingPlan
from .deadline import Deadline
from .goal import Goal
from .responses import Responder, Sweep
from .timelines import Timelines

# The value falls at once with the excess spending, and also drifts with it, as in a PI controller. Stronger gains
# hold the budget better, and keep the plan from moving money between participants.
REACTION, DRIFT = 3.0, 2.0
FASTEST_DRIFT, SETTLED = 30.0, 0.005
# A turn that would move the value by more than this share is worked out again, at most so many times.
OVERSHOOT, HALVINGS = 0.03, 5
# Where participants can share a turn, a sweep has this many. Fewer are quicker, and see less of each other.
SHARED_TURNS = 8
# One who earns less than this share of what it takes to be hired sits out so many sweeps, which saves their time.
HOPELESS, REST = 0.7, 3


class PricedSearch:
    """Maximises value · Γ − cost, and steers the value so that the plan just meets the goal."""

    def __init__(
        self,
        goal: Goal,
        plan: WorkingPlan,
        lines: Timelines,
        value: np.ndarray,
        rng: np.random.Generator,
        usage: np.ndarray | None = None,
    ) -> None:
        self._goal, self.plan, self._rng, self._slots = goal, plan, rng, len(lines)
        sizes = np.diff(lines.own)
        present = np.flatnonzero(sizes)
        together = goal.segments_stand_alone and not plan.has_entropy and goal.problem.coverage.one_place_a_window
        turns = blocks(sizes[present], max(1, len(lines) // SHARED_TURNS) if together else 1)
        self._responders = [Responder(goal, lines, present[t.start], present[t.stop - 1] + 1, usage) for t in turns]
        self.value = goal.bounded(value)
        self._drift, self._last_excess = np.full(goal.periods, DRIFT), np.zeros(goal.periods)
        self._fee = goal.problem.contracts.fee
        self._hurdle = self._fee - (self._fee.max() if goal.fill_places else 0.0)
        self._profit = np.full(len(self._fee), np.inf)
        self._resting = np.zeros(len(self._fee), int)
        coverage = goal.problem.coverage
        self._gains_overlap = plan.has_entropy and not coverage.one_place_a_window

    def sweep(self, sweep: Sweep, deadline: Deadline, from_nothing: bool = False) -> None:
        """The first sweep of a plan is always finished, so that there is a plan however short the time."""
        done = 0.0
        for index in self._rng.permutation(len(self._responders)).tolist():
            if deadline.passed() and not from_nothing:
                return
            responder = self._responders[index]
            share = len(responder.segment) / self._slots
            done += share
            if self._resting[responder.who]:
                self._resting[responder.who] -= 1
                continue
            excess = self._turn(responder, sweep, *((done - share, done) if from_nothing else (1.0, 1.0)))
            # However large a part of the fleet one participant is, the drift stays within the reaction.
            self.value = self._goal.bounded(self.value * np.exp(-np.minimum(self._drift * share, REACTION) * excess))
        # Where spending hardly answers to the value, the value must move faster to get there in a few sweeps.
        excess, before = self._excess(1.0), self._last_excess
        lagging = (np.abs(excess) > SETTLED) & (excess * before > 0.4 * before**2)
        self._drift = np.where(
            lagging, np.minimum(2.5 * self._drift, FASTEST_DRIFT), np.maximum(self._drift / 2, DRIFT)
        )
        self._last_excess = excess

    def _excess(self, share: float, more_spent: float = 0.0, more_earned: np.ndarray | float = 0.0) -> np.ndarray:
        goal, plan = self._goal, self.plan
        return goal.excess(plan.spent + more_spent, goal.shortfall(plan.earned) - more_earned, self.value, share)

    def _turn(self, responder: Responder, sweep: Sweep, done_before: float, done_after: float) -> np.ndarray:
        """Respond at the value that the response itself leads to, so that even one of three cannot overshoot.

        Returns the excess that is left.
        """
        goal, plan, who = self._goal, self.plan, responder.who
        now = plan.chosen[responder.segment] & (responder.segment >= 0)
        gain, true = responder.gains(plan, now, sweep, goal.usual_cost / float(self.value.mean()), self._rng)
        hurdle, displaced = self._to_be_hired(who)

        def respond(excess: np.ndarray) -> tuple[np.ndarray, np.ndarray, float, np.ndarray]:
            value = goal.bounded(self.value * np.exp(-REACTION * excess))
            new, profit = responder.best(gain, value)
            new &= profit > hurdle
            fee = self._fee[who] * (int(new.any()) - int(now.any())) * (displaced is None)
            spent, earned = float(responder.cost[new].sum() - responder.cost[now].sum()) + fee, np.zeros(1)
            if goal.targets is not None:
                made = np.sign(responder.holds(new)) - np.sign(responder.holds(now))
                earned = sums(goal.period[responder.demand], true * made, goal.periods)
            return self._excess(done_after, spent, earned), new, profit, value

        assumed = self._excess(done_before)
        left, new, profit, value = respond(assumed)
        low, high, miss = np.minimum(assumed, left), np.maximum(assumed, left), float(np.abs(left - assumed).max())
        for _ in range(HALVINGS):
            if REACTION * float((high - low).max()) <= OVERSHOOT:
                break
            assumed = (low + high) / 2
            again = respond(assumed)
            low, high = np.maximum(low, np.minimum(assumed, again[0])), np.minimum(high, np.maximum(assumed, again[0]))
            if (missed := float(np.abs(again[0] - assumed).max())) < miss:
                miss, (left, new, profit, value) = missed, again

        self._profit[who] = profit - self._fee[who]
        self._resting[who] = REST * (profit < HOPELESS * hurdle and not now.any())
        if displaced is not None and new.any():
            plan.flip(np.flatnonzero(plan.chosen & (plan.problem.fleet.owner == displaced)))
        if (new != now).any():
            if self._gains_overlap and displaced is None and goal.cap[who] == np.inf and not goal.required[who]:
                self._keep_what_pays(responder.segment[new | now], (new != now)[new | now], float(value[0]))
            else:
                responder.change(plan, now, new)
        return left

    def _to_be_hired(self, who: int) -> tuple[float, int | None]:
        """The profit before the fee that a participant must beat, and whose place it would then take."""
        goal, hired = self._goal, self.plan.bought > 0
        if goal.required[who]:
            return -np.inf, None
        if goal.most_hired is None or hired[who] or np.count_nonzero(hired | goal.required) < goal.most_hired:
            return max(float(self._hurdle[who]), 0.0), None
        profit = np.where(hired & ~goal.required, self._profit, np.inf)
        weakest = int(np.argmin(profit))
        return float(profit[weakest] + self._fee[who]), weakest

    def _keep_what_pays(self, segments: np.ndarray, flips: np.ndarray, value: float) -> None:
        """Within a window the gains of U overlap, so their sum was only an estimate: try, and undo what did not pay.

        `segments` are a participant's before or after. Groups of them that share no window are judged apart.
        """
        plan, problem = self.plan, self._goal.problem
        who, instant = problem.fleet.owner[segments[0]], problem.fleet.slice[segments]
        starts_in, ends_in = np.stack([instant, instant + 1]) // problem.coverage.instants_per_window
        opens = np.append(True, starts_in[1:] > ends_in[:-1])
        hired, spent = plan.bought[who] > 0, plan.spent
        window, gain = plan.measured_flip(segments[flips])
        if self._hurdle[who] > 0 and hired != (plan.bought[who] > 0):
            if value * gain.sum() < plan.spent - spent:
                plan.flip(segments[flips])
            return
        group, segments = (np.cumsum(opens) - 1)[flips], segments[flips]
        cost, count = problem.segment_cost[segments] * np.where(plan.chosen[segments], 1, -1), np.count_nonzero(opens)
        gain = sums(np.searchsorted(starts_in[opens], window, "right") - 1, gain, count)
        plan.flip(segments[(value * gain < sums(group, cost, count))[group]])
