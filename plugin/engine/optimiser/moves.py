"""The small changes that can be made to a plan, with estimates of what each is worth."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..base.arrays import changes, ranges, running_total, sums
from ..model.working_plan import WorkingPlan
from .task import Task


class Moves(NamedTuple):
    """Stretches of `size` segments from `head`, with what each would add to Γ and to the cost.

    Without windows, the estimates are exact for a move made by itself.
    """

    head: np.ndarray
    size: np.ndarray
    gain: np.ndarray
    cost: np.ndarray

    def where(self, picked: np.ndarray) -> Moves:
        return Moves(*(column[picked] for column in self))

    @classmethod
    def joined(cls, parts: list[Moves]) -> Moves:
        return cls(*map(np.concatenate, zip(*parts)))


def purchases(task: Task, draft: WorkingPlan) -> Moves:
    """Stretches that are long enough for a run, or that touch one, and that fit and gain something."""
    problem, chosen = task.problem, draft.chosen
    fleet, spots = problem.fleet, problem.spots
    gain = draft.worth_of(np.arange(len(spots)), False)[spots.of_position] * (draft.holds[spots.visit] == 0)
    gain_through = np.cumsum(gain * changes(spots.visit))
    cost_before = running_total(problem.segment_cost * ~chosen)
    head, size = fleet.runs(task.usable)
    heads = ranges(head, size)
    remaining = np.repeat(head + size, size) - heads
    fee = problem.tariff.fee * (draft.bought == 0)
    joins = np.append(fleet.continues, False)

    sizes = {1, task.shortest}
    if spots.windowed or problem.tariff.fee:
        sizes |= {task.shortest << power for power in range(int(size.max() // task.shortest).bit_length())}
    parts = []
    for count in sorted(sizes):
        head = heads[remaining >= count]
        if count < task.shortest:
            head = head[(joins[head] & chosen[head - 1]) | (joins[head + 1] & chosen.take(head + 1, mode="clip"))]
        start = fleet.first[head]
        gains = gain_through[start + count] - gain_through[start] + gain[start]
        cost = cost_before[head + count] - cost_before[head] + fee[fleet.owner[head]]
        if task.target is not None:
            gains = np.minimum(gains, task.target - draft.covered)
        moves = Moves(head, np.full(len(head), count), gains, cost)
        parts.append(moves.where((gains > task.nothing) & (cost <= problem.limit - draft.spent)))
    return Moves.joined(parts)


def sales(task: Task, draft: WorkingPlan) -> Moves:
    """What can be dropped to save money: single segments and, where those would not do, runs and participants."""
    problem = task.problem
    fleet, spots = problem.fleet, problem.spots
    head, size = fleet.runs(draft.chosen)
    segments = ranges(head, size)
    run = np.repeat(np.arange(len(head)), size)
    cost, owner = problem.segment_cost[segments], fleet.owner[segments]
    worth = np.zeros(len(spots))
    sensed = np.flatnonzero(draft.counts)
    worth[sensed] = draft.worth_of(sensed, True)
    ends = spots.visit[fleet.first[segments][:, None] + (0, 1)].ravel()

    def dropping(group: np.ndarray) -> Moves:
        """A group of segments loses the visits that it alone holds, and saves the fee if it is the last."""
        first = np.flatnonzero(changes(group))
        count = np.diff(np.append(first, len(group)))
        group = np.repeat(np.arange(len(first), dtype=np.int64), count)
        keys, held = np.unique(np.repeat(group, 2) * len(draft.holds) + ends, return_counts=True)
        holder, visit = np.divmod(keys, len(draft.holds))
        loss = sums(holder, worth[spots.of_visit[visit]] * (held == draft.holds[visit]), len(first))
        saved = sums(group, cost, len(first)) + problem.tariff.fee * (count == draft.bought[owner[first]])
        return Moves(segments[first], segments[first + count - 1] - segments[first] + 1, -loss, -saved)

    before = segments - head[run]
    after = size[run] - before - 1
    leaves_long_runs = ((before == 0) | (before >= task.shortest)) & ((after == 0) | (after >= task.shortest))
    parts = [dropping(segments).where(leaves_long_runs)]
    if not task.segments_stand_alone or spots.windowed:
        parts.append(dropping(run).where(size > 1))
    moves = Moves.joined([*parts, dropping(owner)] if problem.tariff.fee else parts)
    return moves.where(moves.cost < 0)
