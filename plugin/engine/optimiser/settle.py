"""The end of a search: small exact moves that make a plan meet the task and waste nothing."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Callable

import numpy as np

from ..base.arrays import ranges, sums
from ..model.working_plan import WorkingPlan
from .deadline import Deadline
from .moves import Moves, purchases, sales
from .task import NOTHING, Task

MOVES_PER_ROUND = 400
GROWING_ROUNDS = 40
# A move is made if it turns out at least this good against its estimate. Otherwise the next round sees it anew.
SLACK = 0.8


def settle(task: Task, draft: WorkingPlan, deadline: Deadline) -> None:
    """Shrink the plan until it fits, spend what is left, and drop what adds nothing."""
    while not task.problem.fits(draft.chosen):
        if deadline.passed() or not _shrink(task, draft):
            _cut_to_budget(task, draft)
    # A target must be met however late it is; money left over is no such harm.
    rounds = 0
    while not task.reaches_target(draft.covered):
        rounds += 1
        late = deadline.passed() or rounds > GROWING_ROUNDS
        if (late and task.target is None) or not _grow(task, draft):
            break
    while not deadline.passed() and _shrink(task, draft):
        pass


class _Round:
    """Makes moves one after another, keeping the totals that they lead to.

    With windows each move is tried for its true gain. Without, moves far enough apart in time cannot affect
    each other, so their estimates hold and they are made all at once at the end.
    """

    def __init__(self, task: Task, draft: WorkingPlan) -> None:
        self._task, self._draft = task, draft
        draft.spent = task.problem.cost(draft.chosen)  # The running sum drifts by rounding errors.
        self.spent, self.covered, self.made = draft.spent, draft.covered, 0
        self._busy = np.zeros(task.problem.fleet.instants, bool)
        self._waiting = [np.zeros(0, int)]

    def each(self, moves: Moves, buying: bool) -> Iterator[tuple[np.ndarray, float, float]]:
        """The segments, gain and cost of the best moves: most gain for the money, or least loss."""
        merit = moves.gain / np.maximum(np.abs(moves.cost), 1e-100)
        best = np.argsort(-merit, kind="stable")[: max(MOVES_PER_ROUND, self._task.problem.spots.windows)]
        for head, size, gain, cost in zip(*(column.tolist() for column in moves.where(best))):
            segments = head + np.flatnonzero(self._draft.chosen[head : head + size] != buying)
            if len(segments):
                yield segments, gain, cost

    def attempt(self, segments: np.ndarray, gain: float, cost: float, good: Callable[[float, float], bool]) -> None:
        """Make the move if `good(gain, cost)` holds for its true gain and cost."""
        draft, problem = self._draft, self._task.problem
        if problem.spots.windowed:
            gain, cost = draft.flip(segments), draft.spent - self.spent
            if not good(gain, cost):
                draft.flip(segments)
                draft.spent = self.spent
                return
        else:
            start, end = problem.fleet.slice[segments[0]], problem.fleet.slice[segments[-1]] + 2
            if self._busy[start:end].any() or not good(gain, cost):
                return
            margin = self._task.shortest - 1
            self._busy[max(start - margin, 0) : end + margin] = True
            self._waiting.append(segments)
        self.spent, self.covered, self.made = self.spent + cost, self.covered + gain, self.made + 1

    def finish(self) -> None:
        self._draft.flip_apart(np.concatenate(self._waiting))


def _grow(task: Task, draft: WorkingPlan) -> bool:
    """Buy the best bargains that fit. Returns whether the round was worth another."""
    moves, limit = _Round(task, draft), task.problem.limit
    started_with = moves.spent

    def good(true_gain: float, true_cost: float) -> bool:
        as_estimated = true_gain * cost >= SLACK * gain * true_cost
        return true_gain > task.nothing and as_estimated and moves.spent + true_cost <= limit

    for segments, gain, cost in moves.each(purchases(task, draft), buying=True):
        if moves.spent + cost <= limit:
            moves.attempt(segments, gain, cost, good)
        if task.reaches_target(moves.covered):
            break
    moves.finish()
    # Each purchase shifts U, so there is always another free crumb; those alone do not call for a new round.
    return moves.made > 0 and (moves.spent > started_with or not draft.problem.delta)


def _shrink(task: Task, draft: WorkingPlan) -> bool:
    """Drop what is worth least for its cost while over budget, else what can be spared. Returns whether any was."""
    moves, limit = _Round(task, draft), task.problem.limit
    over = moves.spent > limit

    def can_spare(change: np.ndarray | float) -> np.ndarray:
        useless = np.asarray(change >= -task.nothing)
        return useless if task.target is None else useless | (moves.covered + change >= task.target)

    def good(true_gain: float, true_cost: float) -> bool:
        as_estimated = over and SLACK * true_gain * cost <= min(gain, 0) * true_cost + NOTHING * -cost
        return true_cost < 0 and bool(as_estimated or can_spare(true_gain))

    offers = sales(task, draft)
    for segments, gain, cost in moves.each(offers if over else offers.where(can_spare(offers.gain)), buying=False):
        if _leaves_long_runs(task, draft.chosen, segments[0], segments[-1]):
            moves.attempt(segments, gain, cost, good)
        if over and moves.spent <= limit:
            break
    moves.finish()
    return moves.made > 0


def _leaves_long_runs(task: Task, chosen: np.ndarray, first: int, last: int) -> bool:
    """Whether what remains of a run on each side of these segments is either nothing or long enough."""
    if task.shortest == 1:
        return True
    continues = task.problem.fleet.continues
    low, high = max(first - task.shortest, 0), last + 1 + task.shortest
    left = (chosen[low:first] & continues[low + 1 : first + 1])[::-1]
    right = chosen[last + 1 : high] & continues[last + 1 : high]
    return all(not side[:1].any() or (len(side) == task.shortest and side.all()) for side in (left, right))


def _cut_to_budget(task: Task, draft: WorkingPlan) -> None:
    """The quick way, for when time is up: drop whole runs, the worst for their cost first, in one go."""
    problem, fleet = task.problem, task.problem.fleet
    head, size = fleet.runs(draft.chosen)
    segments, run = ranges(head, size), np.repeat(np.arange(len(head)), size)
    shared = problem.spots.worth / np.maximum(draft.counts, 1)
    worth = sums(run, shared[problem.spots.of_position[fleet.first[segments]]], len(head))
    share_of_fee = problem.tariff.fee / draft.bought[fleet.owner[segments]]
    cost = sums(run, problem.segment_cost[segments] + share_of_fee, len(head))
    order = np.argsort(worth / np.maximum(cost, 1e-100), kind="stable")
    order = order[cost[order] > 0]
    order = order[: np.searchsorted(np.cumsum(cost[order]), problem.cost(draft.chosen) - problem.limit) + 1]
    draft.flip(ranges(head[order], size[order]))
