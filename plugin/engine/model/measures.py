"""Plain measures of a plan, to set beside Γ."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..base.arrays import changes, sums
from .coverage import Coverage
from .plan import Plan


class Timeline(NamedTuple):
    """One entry a window: its start, how many participants sense in it, and what its slices cost."""

    epoch: np.ndarray
    participants: np.ndarray
    cost: np.ndarray


class AreaShares(NamedTuple):
    """One entry for each named zone, place or street: the share of its weight covered, as a mean over the windows."""

    names: tuple[str, ...]
    weight: np.ndarray
    plan_share: np.ndarray
    fleet_share: np.ndarray


def timeline(plan: Plan) -> Timeline:
    coverage, fleet = plan.problem.coverage, plan.problem.fleet
    sensing = fleet.sensing(plan.chosen)
    window = fleet.instant[sensing] // coverage.instants_per_window
    participants = np.bincount(window[changes(fleet.who[sensing], window)], minlength=coverage.windows)
    cost = sums(np.arange(fleet.instants) // coverage.instants_per_window, plan.spending(), coverage.windows)
    return Timeline(coverage.epochs, participants, cost)


def time_covered(coverage: Coverage, counts: np.ndarray) -> np.ndarray:
    """For each place, the share of the passes wanted that it gets, as a mean over the windows."""
    places = coverage.fleet.places
    got = sums(coverage.demands.place, np.minimum(counts, coverage.visits), places.size)
    return np.where(places.stations > 0, 1.0, got / (coverage.windows * coverage.visits))


def area_shares(coverage: Coverage, counts: np.ndarray) -> AreaShares:
    """Within an area that has no weight at all, its places count alike."""
    places = coverage.fleet.places
    names, area, place = places.areas
    total = sums(area, places.weight[place], len(names))
    weight = np.where(total[area] > 0, places.weight[place], 1.0)
    plan_share, fleet_share = (
        sums(area, weight * time_covered(coverage, passes)[place], len(names)) / sums(area, weight, len(names))
        for passes in (counts, coverage.fleet_counts)
    )
    return AreaShares(names, total, plan_share, fleet_share)


def share_ever_sensed(coverage: Coverage, counts: np.ndarray) -> float:
    return np.count_nonzero(time_covered(coverage, counts)) / coverage.fleet.places.count


def share_sensed_for_free(plan: Plan) -> float:
    """The share of the plan's coverage that its segments of no cost would give by themselves."""
    problem, coverage = plan.problem, plan.problem.coverage
    if not plan.score.ecp:
        return 0.0
    free = plan.chosen & (problem.segment_cost + problem.contracts.fee[problem.fleet.owner] == 0)
    return (float(coverage.by_window(coverage.counts(free)).mean()) - coverage.stations_share) / plan.score.ecp
