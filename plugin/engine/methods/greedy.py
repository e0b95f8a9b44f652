"""Greedy-PSA, the paper's Algorithm 4."""

from __future__ import annotations

import numpy as np

from ..base.arrays import groups, ranges, sums
from ..base.progress import Progress
from ..base.settings import Settings
from ..model.plan import Plan
from ..model.problem import Problem

TIE = 1e-12


def select(problem: Problem, settings: Settings, progress: Progress) -> Plan:
    """Add the whole participant that gives the highest ratio of total E_cp to total cost, while any fits."""
    spots, fleet = problem.spots, problem.fleet
    people = len(fleet.names)
    price = sums(fleet.owner, problem.segment_cost, people) + problem.tariff.fee
    visits = np.flatnonzero(spots.visits(problem.everything()) & (spots.worth[spots.of_visit] > 0))
    visitor, spot = spots.visitor[visits], spots.of_visit[visits]
    own = np.searchsorted(visitor, np.arange(people + 1))
    by_spot, bounds = groups(spot, len(spots))

    # What each participant would add, lowered as others cover its spots.
    adds, new_spots = sums(visitor, spots.worth[spot], people), np.diff(own)
    is_covered, hired = np.zeros(len(spots), bool), np.zeros(people, bool)
    covered = spent = 0.0
    while len(candidates := np.flatnonzero((new_spots > 0) & (spent + price <= problem.limit))):
        progress(spent / problem.budget if problem.budget else 0)
        ecp, cost = spots.ecp(covered + adds[candidates]), spent + price[candidates]
        # Coverage at no cost beats any ratio; among such, the most coverage wins.
        merit = ecp / cost if cost.all() else np.where(cost == 0, ecp, 0)
        best = candidates[np.argmax(merit >= merit.max() * (1 - TIE))]
        hired[best], covered, spent = True, covered + adds[best], spent + price[best]

        won = spot[own[best] : own[best + 1]]
        won = won[~is_covered[won]]
        is_covered[won] = True
        outdone = by_spot[ranges(bounds[won], bounds[won + 1] - bounds[won])]
        adds -= sums(visitor[outdone], spots.worth[spot[outdone]], people)
        new_spots -= np.bincount(visitor[outdone], minlength=people)
    return Plan(problem, hired[fleet.owner])
