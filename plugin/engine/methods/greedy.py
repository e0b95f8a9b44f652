"""Greedy-PSA, the paper's Algorithm 4."""

from __future__ import annotations

import numpy as np

from ..base.arrays import groups, members, sums
from ..base.progress import Progress
from ..base.settings import Settings
from ..model.plan import Plan
from ..model.problem import Problem

TIE = 1e-12


def select(problem: Problem, settings: Settings, progress: Progress) -> Plan:
    """Add the whole participant that gives the highest ratio of total E_cp to total cost, while any fits."""
    coverage, fleet = problem.coverage, problem.fleet
    people, worth = len(fleet.names), coverage.demands.worth
    price = sums(fleet.owner, problem.segment_cost, people) + problem.contracts.fee
    useful = worth[coverage.presences.demand] > 0
    who, demand, passes = (column[useful] for column in (*coverage.presences, coverage.present(problem.everything())))
    own = np.searchsorted(who, np.arange(people + 1))
    by_demand, bounds = groups(demand, len(coverage))

    # The passes that each presence would add, lowered as others make those that are wanted.
    wanted, passes = np.full(len(coverage), coverage.visits), np.minimum(passes, coverage.visits)
    adds, new_passes = sums(who, worth[demand] * passes, people), sums(who, passes, people)
    hired = np.zeros(people, bool)
    covered = spent = 0.0
    while len(candidates := np.flatnonzero(~hired & (new_passes > 0) & (spent + price <= problem.limit))):
        progress(spent / problem.budget if problem.budget else 0)
        ecp, cost = coverage.ecp(covered + adds[candidates]), spent + price[candidates]
        # Coverage at no cost beats any ratio; among such, the most coverage wins.
        merit = ecp / cost if cost.all() else np.where(cost == 0, ecp, 0)
        best = candidates[np.argmax(merit >= merit.max() * (1 - TIE))]
        hired[best], covered, spent = True, covered + adds[best], spent + price[best]

        made = own[best] + np.flatnonzero(passes[own[best] : own[best + 1]])
        wanted[demand[made]] -= passes[made]
        outdone = by_demand[members(bounds, demand[made])[1]]
        lost = np.maximum(passes[outdone] - wanted[demand[outdone]], 0)
        passes[outdone] -= lost
        adds -= sums(who[outdone], worth[demand[outdone]] * lost, people)
        new_passes -= sums(who[outdone], lost, people)
    return Plan(problem, hired[fleet.owner])
