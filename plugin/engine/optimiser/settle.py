"""Greedy buying and selling: the end of a search, which makes a plan meet the goal and waste nothing.

Moves are made many at a time. One is made when no better one touches it, and when there would still be room for it
after all the better ones. That gives what making them one by one, best first, would give.
"""

from __future__ import annotations

import numpy as np

from ..base.arrays import changes, sums
from ..model.working_plan import WorkingPlan
from .deadline import Deadline
from .goal import Goal
from .moves import BUY, SELL, Appraisal, Moves, purchases, sales, time_left

# A round works on a shortlist of the best moves: enough to use the room this many times, within these limits.
# A longer list takes fewer rounds, each of which looks at the whole fleet, and more work in each.
OVERBOOKING = 4
FEWEST_MOVES, MOST_SEGMENTS = 400, 60_000
# Each purchase shifts U, so there is always another crumb to buy.
ROUNDS_WITH_ENTROPY = 40
# Where U was only estimated, a move stays if it turns out at least this good.
SLACK = 0.8


def settle(goal: Goal, plan: WorkingPlan, deadline: Deadline) -> None:
    """Shrink the plan until it fits, spend what is left, and drop what adds nothing."""
    while not goal.problem.fits(plan.chosen):
        deadline.passed()
        if not _trade(goal, plan, sales(goal, plan), SELL):
            plan.flip(np.flatnonzero(plan.chosen != goal.least))
            break
    grow(goal, plan, deadline)
    while not deadline.passed() and _trade(goal, plan, sales(goal, plan), SELL):
        pass


def grow(goal: Goal, plan: WorkingPlan, deadline: Deadline) -> None:
    """Buy the best bargains that fit. A target must be met however late it is; money left over is no such harm."""
    rounds = 0
    while (goal.shortfall(plan.earned) > 0).any() and not (deadline.passed() and goal.targets is None):
        spent, rounds = plan.spent, rounds + 1
        if not _trade(goal, plan, purchases(goal, plan), BUY):
            break
        if plan.has_entropy and (plan.spent <= spent or rounds >= ROUNDS_WITH_ENTROPY):
            break


def _trade(goal: Goal, plan: WorkingPlan, moves: Moves, sign: int) -> bool:
    """Make the best of the moves. Returns whether any was made."""
    plan.spent = goal.problem.cost(plan.chosen)  # The running sum drifts by rounding errors.
    trader = _Trader(goal, plan, sign)
    if sign == SELL:
        moves = trader.up_to_the_debt(moves.where(trader.may_sell(moves)))
    while len(moves.head):
        order = trader.shortlist(moves)
        rest = np.ones(len(moves.head), bool)
        rest[order] = False
        if trader.work_through(moves.where(order), float(moves.merit[rest].max(initial=-np.inf))):
            return True
        moves = moves.where(rest)
    return False


class _Trader:
    def __init__(self, goal: Goal, plan: WorkingPlan, sign: int) -> None:
        self._goal, self._plan, self._sign = goal, plan, sign
        self._over = plan.spent > goal.problem.limit
        self._coverage = coverage = goal.problem.coverage
        self._estimated = plan.has_entropy and not coverage.one_place_a_window
        # U, and the target of a window, tie together all the moves in that window.
        self._by_window = plan.has_entropy or goal.periods > 1

    def may_sell(self, moves: Moves) -> np.ndarray:
        """A first sifting. Estimates of U are too rough for it while all the moves can be tried."""
        surplus = np.maximum(-self._goal.shortfall(self._plan.earned), 0).sum()
        try_all = self._over or (self._estimated and len(moves.head) <= FEWEST_MOVES)
        return (moves.cost < 0) & (try_all | (moves.gain >= -self._goal.nothing - surplus))

    def up_to_the_debt(self, sales: Moves) -> Moves:
        """Saving more than is owed is no merit, or a whole participant would go for the sake of a few metres."""
        debt = self._plan.spent - self._goal.problem.limit
        return sales._replace(cost=np.maximum(sales.cost, -debt)) if self._over else sales

    def shortlist(self, moves: Moves) -> np.ndarray:
        merit, most = moves.merit, MOST_SEGMENTS
        if self._by_window:
            most = max(FEWEST_MOVES, OVERBOOKING * len(self._coverage.busy))
        top = np.arange(len(merit))
        if len(merit) > most:
            top = np.flatnonzero(merit >= np.partition(merit, -most)[-most])
        order = top[moves.where(top).best_first()][:most]
        used, room = self._takes(moves.where(order))
        short = (np.cumsum(used) <= OVERBOOKING * room) & (np.cumsum(moves.size[order]) <= MOST_SEGMENTS)
        return order[: max(FEWEST_MOVES, np.count_nonzero(short))]

    def work_through(self, moves: Moves, next_best: float) -> bool:
        """Make the moves for as long as they are better than those left off the list."""
        goal, plan, made = self._goal, self._plan, False
        while len(moves.head) and self._over == (plan.spent > goal.problem.limit):
            tried = Appraisal(goal, plan, moves.head, moves.size, self._sign)
            moves, good = self._judged(tried)
            if not made and good.any():
                # First estimates can be too high, so the better half is made in any case.
                next_best = min(next_best, float(np.sort(moves.merit[good])[np.count_nonzero(good) // 2]))
            good &= moves.merit >= next_best
            order = moves.best_first()
            order = order[good[order]]
            if not len(order):
                break
            won = self._winners(tried, moves, order)
            stale = self._outdated_by(tried, won)
            made |= self._make(tried, won)
            moves = moves.where(good & ~won & ~stale)
        return made

    def _takes(self, moves: Moves) -> tuple[np.ndarray, float]:
        """What each move uses of whatever limits the trade, and how much of that there is."""
        goal, plan = self._goal, self._plan
        if goal.targets is None:
            limited = self._sign == BUY or self._over
            return np.abs(moves.cost), abs(goal.problem.limit - plan.spent) if limited else np.inf
        room = np.maximum(self._sign * goal.shortfall(plan.earned), 0).sum()
        return np.abs(moves.gain), room if goal.periods == 1 else np.inf

    def _judged(self, tried: Appraisal) -> tuple[Moves, np.ndarray]:
        """The moves, gaining no more than a target still needs, and a mask of those that may be made."""
        goal, plan, moves = self._goal, self._plan, tried.moves
        spares = moves.gain >= -goal.nothing
        if goal.targets is not None:
            period = goal.period[tried.effects.demand]
            opens = changes(tried.effects.change, period)
            move, gain = tried.effects.change[opens], np.bincount(np.cumsum(opens) - 1, tried.effects.gain)
            shortfall = goal.shortfall(plan.earned)[period[opens]]
            spares = sums(move, gain < np.minimum(shortfall, 0), len(spares)) == 0
            if self._sign == BUY:
                moves = moves._replace(gain=sums(move, np.minimum(gain, np.maximum(shortfall, 0)), len(spares)))
        if self._sign == BUY:
            fits = (plan.spent + moves.cost <= goal.problem.limit) & (tried.count <= time_left(goal, plan)[tried.owner])
            return moves, fits & (moves.gain > (goal.nothing if goal.targets is None else 0))
        kept_on = goal.required[tried.owner] & tried.turns_over
        return self.up_to_the_debt(moves), (moves.cost < 0) & ~kept_on & (spares | self._over | self._estimated)

    def _winners(self, tried: Appraisal, moves: Moves, order: np.ndarray) -> np.ndarray:
        goal, last = self._goal, len(moves.head)
        rank = np.full(last, last)
        rank[order] = np.arange(len(order))
        used, room = self._takes(moves.where(order))
        ahead = np.cumsum(used) - used
        # Money must last for the move itself, and so must a surplus. A debt or a shortfall may be overshot.
        must_last = (goal.targets is None) == (self._sign == BUY)
        in_time = ahead + used <= room if must_last else ahead < room
        won = np.zeros(last, bool)
        won[order[in_time]] = True
        won[order[0]] = True
        (move, demand), hires = self._at_stake(tried), tried.turns_over & goal.hiring_costs
        on_their_own = np.flatnonzero(hires | (goal.required | np.isfinite(goal.cap))[tried.owner])
        shared = [
            (move, self._coverage.row[demand] if self._by_window else demand),
            (tried.move, self._runs_of(tried.segments)),
            (on_their_own, np.where(hires & (goal.most_hired is not None), -1, tried.owner)[on_their_own]),
        ]
        contenders = won.copy()
        for move, key in shared:
            key, move = key[contenders[move]], move[contenders[move]]
            by_key = np.argsort(key.astype(np.int64) * (last + 1) + rank[move])
            key, move = key[by_key], move[by_key]
            opens = changes(key)
            won[move[move != move[opens][np.cumsum(opens) - 1]]] = False
        return won

    def _at_stake(self, tried: Appraisal) -> tuple[np.ndarray, np.ndarray]:
        """Moves and their demands. Two sales can lose together what neither loses alone, so all they sense counts."""
        if self._sign == BUY:
            return tried.effects.change, tried.effects.demand
        row, passes = self._coverage.passes_of(tried.segments)
        return tried.move[row], self._coverage.passes.demand[passes]

    def _runs_of(self, segments: np.ndarray) -> np.ndarray:
        """What a sale must have to itself: under a shortest run, its whole run."""
        if self._sign == BUY or self._goal.shortest == 1:
            return segments
        chosen = self._plan.chosen
        heads = np.flatnonzero(chosen & ~(self._goal.problem.fleet.continues & np.roll(chosen, 1)))
        return np.searchsorted(heads, segments, "right")

    def _outdated_by(self, tried: Appraisal, won: np.ndarray) -> np.ndarray:
        """A mask of the sales that might leave too short a run once these are made."""
        if self._sign == BUY or self._goal.shortest == 1:
            return won
        run = self._runs_of(tried.segments)
        return sums(tried.move, np.isin(run, run[won[tried.move]]), len(won)) > 0

    def _make(self, tried: Appraisal, won: np.ndarray) -> bool:
        plan, nothing = self._plan, self._goal.nothing
        if not self._estimated:
            plan.flip(tried.segments[won[tried.move]])
            return True
        own = won[tried.effects.change]
        move_in = np.zeros(len(self._coverage.busy), int)
        move_in[self._coverage.row[tried.effects.demand[own]]] = tried.effects.change[own]
        window, gain = plan.measured_flip(tried.segments[won[tried.move]])
        true, hoped = sums(move_in[np.searchsorted(self._coverage.busy, window)], gain, len(won)), tried.moves.gain
        kept = true > np.maximum(SLACK * hoped, nothing) if self._sign == BUY else self._over | (true >= -nothing)
        plan.flip(tried.segments[(won & ~kept)[tried.move]])
        return bool((won & kept).any())
