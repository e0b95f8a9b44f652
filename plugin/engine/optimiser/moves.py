"""The small changes that can be made to a plan, with a first estimate of what each is worth."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..base.arrays import changes, ranges, running_total, sums
from ..model.working_plan import WorkingPlan
from .goal import Goal
from .patterns import run_totals

BUY, SELL = 1, -1


class Moves(NamedTuple):
    """Stretches of `size` segments of one participant from `head`, with what each would add to Γ and to the cost."""

    head: np.ndarray
    size: np.ndarray
    gain: np.ndarray
    cost: np.ndarray

    def where(self, picked: np.ndarray) -> Moves:
        return Moves(*(column[picked] for column in self))

    @classmethod
    def joined(cls, parts: list[Moves]) -> Moves:
        return cls(*map(np.concatenate, zip(*parts)))

    def best_first(self) -> np.ndarray:
        """Most gain for the money, or least loss. Ties are scattered, so that neighbours do not wait for each other."""
        return np.lexsort((self.head * 2654435761 % 2**32, -self.merit))

    @property
    def merit(self) -> np.ndarray:
        # Single precision makes ties of what differs only by rounding.
        return (self.gain / np.maximum(np.abs(self.cost), 1e-20)).astype(np.float32)


def purchases(goal: Goal, plan: WorkingPlan) -> Moves:
    """Stretches that are long enough for a run or that touch one, and whole traces, that fit and gain something."""
    problem, chosen = goal.problem, plan.chosen
    fleet, coverage = problem.fleet, problem.coverage
    worth = coverage.demands.worth * (plan.counts < coverage.visits) * (goal.shortfall(plan.earned) > 0)[goal.period]
    open_ = np.flatnonzero((plan.holds == 0) & (True if plan.has_entropy else worth[coverage.passes.demand] > 0))
    first, last, demand, presence = (column[open_] for column in coverage.passes)
    gain = worth[demand]
    if plan.has_entropy:
        gain += plan.entropy_worth(np.arange(len(coverage)), False)[demand] * (plan.present[presence] == 0)
    opening, closing = run_totals(first, last, gain, np.zeros(fleet.segments))
    cost_before = running_total(problem.segment_cost * (goal.usable & ~chosen))
    count_before = running_total(goal.usable & ~chosen)
    fee, room = problem.contracts.fee * (plan.bought == 0), time_left(goal, plan)

    def priced(head: np.ndarray, sizes: np.ndarray | int) -> Moves:
        gains = closing[head + sizes - 1] - opening[head]
        head, size, gains = (column[gains > goal.nothing] for column in np.broadcast_arrays(head, sizes, gains))
        cost = cost_before[head + size] - cost_before[head] + fee[fleet.owner[head]]
        fits = (cost <= problem.limit * (1 + 1e-9) - plan.spent) & (
            count_before[head + size] - count_before[head] <= room[fleet.owner[head]]
        )
        return Moves(head, size, gains, cost).where(fits)

    head, size = fleet.runs(goal.usable)
    heads = ranges(head, size)
    remaining, joins = np.repeat(head + size, size) - heads, np.append(fleet.continues, False)
    parts = [priced(heads[remaining >= goal.shortest], goal.shortest)]
    if goal.shortest > 1:
        beside = (joins[heads] & chosen[heads - 1]) | (joins[heads + 1] & chosen.take(heads + 1, mode="clip"))
        parts.append(priced(heads[beside], 1))
    if goal.hiring_costs:
        # A fee takes more than a few segments to pay for.
        newcomer = plan.bought[fleet.owner[heads]] == 0
        for power in range(1, int(size.max(initial=0) // goal.shortest).bit_length()):
            count = goal.shortest << power
            parts.append(priced(heads[newcomer & (remaining >= count) & (remaining % (1 + count // 8) == 0)], count))
        parts.append(priced(*_whole(fleet.owner, heads)))
    return Moves.joined(parts)


def time_left(goal: Goal, plan: WorkingPlan) -> np.ndarray:
    """How many more segments each participant may be given."""
    hired = (plan.bought > 0) | goal.required
    full = goal.most_hired is not None and np.count_nonzero(hired) >= goal.most_hired
    return np.where(hired | (not full), goal.cap - plan.bought, 0)


def sales(goal: Goal, plan: WorkingPlan) -> Moves:
    """What can be dropped to save money: single segments and, where those would not do, runs and participants."""
    fleet = goal.problem.fleet
    head, size = fleet.runs(plan.chosen)
    segments = ranges(head, size)
    before = segments - np.repeat(head, size)
    after = np.repeat(size, size) - before - 1
    leaves_long_runs = ((before == 0) | (before >= goal.shortest)) & ((after == 0) | (after >= goal.shortest))
    single = segments[leaves_long_runs & (goal.problem.segment_cost[segments] > 0)]
    parts = [(single, np.ones_like(single))]
    if not goal.segments_stand_alone or goal.problem.coverage.windowed:
        parts.append((head[size > 1], size[size > 1]))
    if goal.problem.has_fees:
        parts.append(_whole(fleet.owner, segments))
    head, size = map(np.concatenate, zip(*parts))
    return Appraisal(goal, plan, head, size, SELL).moves


def _whole(owner: np.ndarray, segments: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """For each participant, the stretch from its first to its last of these segments."""
    opens = changes(owner[segments])
    return segments[opens], segments[np.roll(opens, -1)] - segments[opens] + 1


class Appraisal:
    """Moves worked out exactly for the plan as it is now, but for U where one changes several cells of a window.

    `segments` are those that the moves change, by `move`, and `count` is their number for each move.
    """

    def __init__(self, goal: Goal, plan: WorkingPlan, head: np.ndarray, size: np.ndarray, sign: int) -> None:
        problem = goal.problem
        move, segments = np.repeat(np.arange(len(head)), size), ranges(head, size)
        changed = plan.chosen[segments] if sign == SELL else goal.usable[segments] & ~plan.chosen[segments]
        self.move, self.segments = move[changed], segments[changed]
        self.effects = plan.effects(self.move, self.segments, sign)
        self.owner, self.count = problem.fleet.owner[head], np.bincount(self.move, minlength=len(head))
        self.turns_over = (plan.bought[self.owner] == (self.count if sign == SELL else 0)) & (self.count > 0)
        cost = sums(self.move, problem.segment_cost[self.segments], len(head))
        cost += problem.contracts.fee[self.owner] * self.turns_over
        self.moves = Moves(head, size, sums(self.effects.change, self.effects.gain, len(head)), sign * cost)
