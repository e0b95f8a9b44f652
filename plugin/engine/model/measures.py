"""Plain measures of a plan, to set beside Γ."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..base.arrays import changes, sums
from ..places.place_set import PlaceSet
from ..streets.pieces import StreetPieces
from .coverage import Coverage
from .plan import Plan

COVERED, MISSED, OUT_OF_REACH = range(3)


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


class WorstWindow(NamedTuple):
    """`share` is the plan's R in it, and `reachable_share` that as a share of the whole fleet's."""

    start_epoch: float
    end_epoch: float
    share: float
    reachable_share: float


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


def place_shares(plan: Plan) -> tuple[np.ndarray, np.ndarray]:
    """`time_covered` by the plan, and by the whole fleet."""
    coverage = plan.problem.coverage
    return time_covered(coverage, coverage.counts(plan.chosen)), time_covered(coverage, coverage.fleet_counts)


def reach_classes(plan_share: np.ndarray, fleet_share: np.ndarray) -> np.ndarray:
    """For each place: `COVERED` if the plan ever senses it, `MISSED` if only others do, else `OUT_OF_REACH`."""
    return np.select([plan_share > 0, fleet_share > 0], [COVERED, MISSED], OUT_OF_REACH)


def reach_shares(places: PlaceSet, plan_share: np.ndarray, fleet_share: np.ndarray) -> np.ndarray:
    """The share of all the weight in each of the three classes. For streets, of the length, whatever they weigh."""
    weight = places.length_m * places.exists if isinstance(places, StreetPieces) else places.weight
    return sums(reach_classes(plan_share, fleet_share), weight, 3) / weight.sum()


def worst_window(plan: Plan) -> WorstWindow | None:
    """The first window with the lowest share of what the fleet could cover in it. None unless two can be covered.

    A last window that is cut to under half its length, as by an END on the hour, is passed over.
    """
    coverage, own, whole = plan.problem.coverage, plan.score.coverage, plan.problem.fleet_score.coverage
    reachable = np.flatnonzero(whole > 0)
    left = coverage.fleet.instants - reachable * coverage.instants_per_window
    reachable = reachable[2 * left >= coverage.instants_per_window]
    if len(reachable) < 2:
        return None
    window = int(reachable[np.argmin(own[reachable] / whole[reachable])])
    instants = np.minimum(np.array([window, window + 1]) * coverage.instants_per_window, coverage.fleet.instants)
    start, end = coverage.fleet.epoch(instants).tolist()
    return WorstWindow(start, end, float(own[window]), float(own[window] / whole[window]))


def share_ever_sensed(coverage: Coverage, counts: np.ndarray) -> float:
    return np.count_nonzero(time_covered(coverage, counts)) / coverage.fleet.places.count


def share_sensed_for_free(plan: Plan) -> float:
    """The share of the plan's coverage that its segments of no cost would give by themselves."""
    problem, coverage = plan.problem, plan.problem.coverage
    if not plan.score.ecp:
        return 0.0
    free = plan.chosen & (problem.segment_cost + problem.contracts.fee[problem.fleet.owner] == 0)
    return (float(coverage.by_window(coverage.counts(free)).mean()) - coverage.stations_share) / plan.score.ecp
