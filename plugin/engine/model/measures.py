"""Plain measures of a plan, to set beside Γ."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..base.arrays import changes, sums
from .coverage import Spots
from .plan import Plan


class Timeline(NamedTuple):
    """One entry a window: its start, how many participants sense in it, and what its slices cost."""

    epoch: np.ndarray
    participants: np.ndarray
    cost: np.ndarray


def timeline(plan: Plan) -> Timeline:
    spots, fleet = plan.problem.spots, plan.problem.fleet
    visits = spots.visits(plan.chosen)
    window = spots.window[spots.of_visit[visits]]
    participants = np.bincount(window[changes(spots.visitor[visits], window)], minlength=spots.windows)
    cost = sums(np.arange(fleet.instants) // spots.instants_per_window, plan.spending(), spots.windows)
    return Timeline(spots.epochs, participants, cost)


def time_covered(spots: Spots, counts: np.ndarray) -> np.ndarray:
    """For each cell, the share of the windows in which it is sensed."""
    grid = spots.fleet.grid
    share = np.bincount(spots.cell[counts > 0], minlength=grid.size) / spots.windows
    return np.where(grid.stations > 0, 1.0, share)


def share_ever_sensed(spots: Spots, counts: np.ndarray) -> float:
    return np.count_nonzero(time_covered(spots, counts)) / spots.fleet.grid.count


def share_sensed_for_free(plan: Plan) -> float:
    """The share of the plan's coverage that its segments of no cost would give by themselves."""
    problem, spots = plan.problem, plan.problem.spots
    if problem.tariff.fee or not plan.score.ecp:
        return 0.0
    free = spots.counts(plan.chosen & (problem.segment_cost == 0))
    return (float(spots.coverage(free).mean()) - spots.stations_share) / plan.score.ecp
