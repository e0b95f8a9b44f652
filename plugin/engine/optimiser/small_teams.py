"""For a budget that pays only a few fees.

One price for money suits many small purchases. With a few large ones it may lead to the wrong number of
participants, so each small number is tried in turn, with its fees paid in advance.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import changes, sums
from ..model.working_plan import WorkingPlan
from .bound import Relaxation
from .deadline import Deadline
from .patterns import AllPatterns, run_totals
from .search import polish, search
from .task import Task
from .timelines import Timelines

PRICES = np.geomspace(1e-3, 1e3, 13)


def small_teams(task: Task, hired: int, rng: np.random.Generator, deadline: Deadline) -> list[np.ndarray]:
    """Plans with 1 to `hired + 1` participants, each team being the last one and the most promising newcomer."""
    problem, fee = task.problem, task.problem.tariff.fee
    lines = Timelines(problem, task.usable)
    patterns = AllPatterns(lines, task.shortest)
    counted = _cheapest_stays(lines)
    # U gains less from each further cell that a participant adds to one window.
    turn = np.cumsum(changes(problem.spots.visitor[lines.visit], problem.spots.window[lines.spot])) - 1
    crowd = np.maximum(np.bincount(turn, counted & lines.arrives), 1)[turn]
    available = problem.used(task.usable)
    team, plans = np.zeros_like(available), [problem.nothing()]
    for size in range(1, int(min(hired + 1, problem.limit / fee, available.sum())) + 1):
        if deadline.passed():
            break
        budget = max(problem.budget - size * fee, 0.0)
        draft, everywhere = WorkingPlan(problem, plans[-1]), np.arange(len(problem.spots))
        entropy = (draft.worth_of(everywhere, False) - draft.coverage_worth(everywhere, False))[lines.spot]
        gain = np.maximum(draft.coverage_worth(lines.spot, False) + entropy / np.sqrt(crowd), 0)
        # What a participant can gain with its share of the money is at most its value at any price, plus that.
        promise = np.full(len(team), np.inf)
        for price in PRICES * (1 + problem.delta) / task.usual_cost:
            value = patterns.solve(*run_totals(gain * counted, price * lines.cost, lines.arrives))[0]
            promise = np.minimum(promise, sums(lines.chain_owner, value, len(team)) + price * budget / size)
        team[np.argmax(np.where(available & ~team, promise.round(6), -1))] = True

        paid = Task(
            replace(problem, tariff=replace(problem.tariff, fee=0.0), budget=budget), task.shortest, None, team.copy()
        )
        if paid.usable.any():
            found = search(paid, Relaxation(paid).best_prices(deadline, 1), rng, deadline)
            plans += [polish(task, plan, deadline) for plan in found]
    return plans[1:]


def _cheapest_stays(lines: Timelines) -> np.ndarray:
    """A mask of the entries of one stay of each visit, since coming back to a spot gains nothing new."""
    stay = np.cumsum(lines.arrives) - 1
    order = np.lexsort((np.where(lines.segment >= 0, lines.cost, np.inf), lines.visit))
    return np.isin(stay, stay[order[changes(lines.visit[order])]])
