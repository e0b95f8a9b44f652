"""Basic and offline B-SSA, the paper's Algorithms 1 and 2."""

from __future__ import annotations

import math
from typing import Callable

import numpy as np

from ..base.arrays import groups, sums
from ..base.progress import Progress
from ..base.settings import Settings
from ..entropy.tracker import EntropyTracker
from ..model.coverage import Coverage
from ..model.plan import Plan
from ..model.problem import Problem
from ..model.working_plan import WorkingPlan
from ..places.sensing import Sensor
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
    """Drop the one whose removal leaves the higher U at the slice's two instants; on a tie, the dearer.

    U is the paper's here, of one cell at each instant, whatever the sensor. Off the grid every pair is a tie.
    """
    fleet, cost = problem.fleet, problem.segment_cost
    coverage = problem.coverage
    if coverage.neighbourhood is not None and coverage.sensor != Sensor():
        coverage = Coverage(fleet)
    if coverage.neighbourhood is None:
        return lambda a, b: np.where(cost[a] > cost[b], a, b)
    tracker = EntropyTracker(coverage.neighbourhood, coverage.fleet_crowd, coverage.fleet_crowd)
    at_ends = _demands_at_the_ends(coverage)
    continues = np.append(fleet.continues, False)

    def referee(a: np.ndarray, b: np.ndarray) -> np.ndarray:
        both = np.stack([a, b])
        # An end stops sensing unless the neighbouring segment on that side is still chosen.
        held = [continues[both] & chosen[both - 1], continues[both + 1] & chosen.take(both + 1, mode="clip")]
        demand = at_ends[:, both]
        stops = ~np.stack(held) & (demand >= 0)
        # Where both would leave the same demand, the two changes cancel.
        matters = stops & ~(stops[:, ::-1] & (demand == demand[:, ::-1]))
        change = np.zeros(demand.shape)
        change[matters] = tracker.change(demand[matters], -1)
        lead = change[:, 0].sum(axis=0) - change[:, 1].sum(axis=0)
        drop_a = np.where(np.abs(lead) <= TIE, cost[a] > cost[b], lead > 0)
        tracker.move(demand[stops & np.stack([drop_a, ~drop_a])], -1)
        return np.where(drop_a, a, b)

    return referee


def _demands_at_the_ends(coverage: Coverage) -> np.ndarray:
    """Two rows: what each segment senses at its start and at its end under the paper's model, or -1 for nothing."""
    fleet, (first, last, demand, _) = coverage.fleet, coverage.passes
    instant, at_ends = coverage.demands.window[demand], np.full((2, fleet.segments), -1)
    for end, segment in enumerate((last, first)):
        there = fleet.slice[segment] + end == instant
        at_ends[end, segment[there]] = demand[there]
    return at_ends


def _drop_least_useful(problem: Problem, chosen: np.ndarray, progress: Progress) -> tuple[np.ndarray, np.ndarray]:
    """With one segment a slice left, drop those that lose the least Γ for their cost until the plan fits."""
    fleet, fee = problem.fleet, problem.contracts.fee
    plan = WorkingPlan(problem, chosen)
    left = np.flatnonzero(chosen)
    left = left[groups(fleet.slice[left], fleet.instants)[0]]
    left = left[problem.segment_cost[left] + fee[fleet.owner[left]] > 0]
    window = np.stack([fleet.slice[left], fleet.slice[left] + 1]) // problem.coverage.instants_per_window
    owner, cost = fleet.owner[left], problem.segment_cost[left]

    def losses(segments: np.ndarray) -> np.ndarray:
        still = np.flatnonzero(plan.chosen[segments])
        effects = plan.effects(still, segments[still], -1)
        return np.where(plan.chosen[segments], -sums(effects.change, effects.gain, len(segments)).round(6), np.inf)

    loss = losses(left)
    dropped: list[int] = []
    while len(dropped) < len(left) and plan.spent > problem.limit:
        progress.check()
        share_of_fee = (fee / np.maximum(plan.bought, 1))[owner] if problem.has_fees else 0
        worst = int(np.argmin(loss / (cost + share_of_fee)))
        plan.flip(left[worst : worst + 1])
        dropped.append(left[worst])
        nearby = slice(
            int(np.searchsorted(window[1], window[0, worst])),
            int(np.searchsorted(window[0], window[1, worst], "right")),
        )
        loss[nearby] = losses(left[nearby])
        if plan.spent <= problem.limit + 1e-9 * problem.total_cost:
            plan.spent = problem.cost(plan.chosen)  # The running sum has drifted by a rounding error.
    return plan.chosen, np.array(dropped, int)
