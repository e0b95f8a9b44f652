"""Basic and offline B-SSA, the paper's Algorithms 1 and 2."""

from __future__ import annotations

import math
from typing import Callable

import numpy as np

from ..base.arrays import groups
from ..base.progress import Progress
from ..base.settings import Settings
from ..entropy.tracker import EntropyTracker
from ..model.coverage import Spots
from ..model.plan import Plan
from ..model.problem import Problem
from ..model.working_plan import WorkingPlan
from .fill import fill, whole_traces
from .pairs import ClosePairs

OFFLINE, BASIC = 0, 1
SHRINKING_ROUNDS = 10
TIE = 1e-6

Referee = Callable[[np.ndarray, np.ndarray], np.ndarray]


def select(problem: Problem, settings: Settings, progress: Progress) -> Plan:
    """Drop one of each close pair, widening "close" until the plan fits the budget."""
    pairs = ClosePairs(problem.fleet)
    chosen = pairs.alive
    offline = settings.variant == OFFLINE
    referee = _by_uniformity(problem, chosen) if offline else _by_chance(problem, settings.seed)
    threshold_m, rounds, dropped = 0.0, 0, np.zeros(0, int)
    while not problem.fits(chosen) and math.isfinite(closest_m := pairs.closest_m()):
        progress((problem.total_cost - problem.cost(chosen)) / (problem.total_cost - problem.budget))
        threshold_m, rounds = _widen(threshold_m, rounds, closest_m, settings.lambda_m, offline)
        drops = pairs.thin(threshold_m, referee, progress)
        dropped = drops if len(drops) else dropped
    if not problem.fits(chosen):
        chosen, last = _drop_least_useful(problem, chosen, progress)
        dropped = np.append(last[::-1], dropped)
    chosen = whole_traces(problem, fill(problem, chosen, dropped))
    return Plan(problem, chosen, thresholds_m=np.array([threshold_m]))


def _widen(threshold_m: float, rounds: int, closest_m: float, lambda_m: float, offline: bool) -> tuple[float, int]:
    """The threshold and number of the next round that can drop anything."""
    while offline and rounds < SHRINKING_ROUNDS:
        rounds += 1
        threshold_m += lambda_m / rounds
        if threshold_m >= closest_m:
            return threshold_m, rounds
    step_m = lambda_m / SHRINKING_ROUNDS if offline else lambda_m
    skipped = max(1, math.ceil((closest_m - threshold_m) / step_m))
    return threshold_m + skipped * step_m, rounds + skipped


def _by_chance(problem: Problem, seed: int) -> Referee:
    # A fair coin for each pair, which does not depend on the order in which the pairs come up.
    ticket = np.random.default_rng(seed).random(problem.fleet.segments)
    return lambda a, b: np.where((ticket[a] + ticket[b]) % 1 < 0.5, a, b)


def _by_uniformity(problem: Problem, chosen: np.ndarray) -> Referee:
    """Drop the one whose removal leaves the higher U at the slice's two instants; on a tie, the dearer."""
    fleet, cost = problem.fleet, problem.segment_cost
    spots = Spots(fleet) if problem.spots.windowed else problem.spots
    tracker = EntropyTracker(spots.neighbourhood, spots.fleet_counts, spots.fleet_counts)
    continues = np.append(fleet.continues, False)

    def referee(a: np.ndarray, b: np.ndarray) -> np.ndarray:
        both = np.stack([a, b])
        # An end stops sensing unless the neighbouring segment on that side is still chosen.
        held = [continues[both] & chosen[both - 1], continues[both + 1] & chosen.take(both + 1, mode="clip")]
        stops = ~np.stack(held)
        spot = spots.of_position[np.stack([fleet.first[both], fleet.first[both] + 1])]
        # Where both would leave the same spot, the two changes cancel.
        matters = stops & ~(stops[:, ::-1] & (spot == spot[:, ::-1]))
        change = np.zeros(spot.shape)
        change[matters] = tracker.change(spot[matters], -1)
        lead = change[:, 0].sum(axis=0) - change[:, 1].sum(axis=0)
        drop_a = np.where(np.abs(lead) <= TIE, cost[a] > cost[b], lead > 0)
        tracker.move(spot[stops & np.stack([drop_a, ~drop_a])], -1)
        return np.where(drop_a, a, b)

    return referee


def _drop_least_useful(problem: Problem, chosen: np.ndarray, progress: Progress) -> tuple[np.ndarray, np.ndarray]:
    """With one segment a slice left, drop those that lose the least Γ for their cost until the plan fits."""
    fleet, spots = problem.fleet, problem.spots
    draft = WorkingPlan(problem, chosen)
    left = np.flatnonzero(chosen)
    left = left[groups(fleet.slice[left], fleet.instants)[0]]
    left = left[problem.segment_cost[left] + problem.tariff.fee > 0]
    visit = spots.visit[np.stack([fleet.first[left], fleet.first[left] + 1])]
    window = spots.window[spots.of_visit[visit]]
    owner, cost = fleet.owner[left], problem.segment_cost[left]

    def losses(part: slice) -> np.ndarray:
        ends = visit[:, part]
        one_visit = ends[0] == ends[1]
        lost = draft.holds[ends] == 1 + one_visit
        lost[1] &= ~one_visit
        loss = np.zeros(ends.shape)
        loss[lost] = draft.worth_of(spots.of_visit[ends[lost]], True)
        return np.where(draft.chosen[left[part]], loss.sum(axis=0).round(6), np.inf)

    loss = losses(slice(None))
    dropped: list[int] = []
    while len(dropped) < len(left) and draft.spent > problem.limit:
        progress.check()
        share_of_fee = problem.tariff.fee / np.maximum(draft.bought[owner], 1) if problem.tariff.fee else 0
        worst = int(np.argmin(loss / (cost + share_of_fee)))
        draft.flip(left[worst : worst + 1])
        dropped.append(left[worst])
        nearby = slice(
            int(np.searchsorted(window[1], window[0, worst])),
            int(np.searchsorted(window[0], window[1, worst], "right")),
        )
        loss[nearby] = losses(nearby)
        if draft.spent <= problem.limit + 1e-9 * problem.total_cost:
            draft.spent = problem.cost(draft.chosen)  # The running sum has drifted by a rounding error.
    return draft.chosen, np.array(dropped, int)
