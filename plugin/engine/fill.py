"""Spends a budget on segments in a given order."""

from __future__ import annotations

import numpy as np

from .problem import Problem


def fill(problem: Problem, chosen: np.ndarray, order: np.ndarray) -> np.ndarray:
    """Go through the segments in `order`, and add each one that still fits."""
    chosen = chosen.copy()
    fee = problem.tariff.fee
    while len(order):
        room = problem.limit - problem.cost(chosen)
        owner = problem.fleet.owner[order]
        new = ~problem.used(chosen)[owner]
        cost = problem.segment_cost[order]
        # What does not fit now never will, and the rest is taken up to the first misfit.
        fits = cost + fee * new <= max(room, 0)
        order, owner, new, cost = order[fits], owner[fits], new[fits], cost[fits]
        if fee:
            first = np.unique(owner, return_index=True)[1]
            cost[first] += fee * new[first]
        taken = max(1, int(np.searchsorted(np.cumsum(cost), room, "right")))
        chosen[order[:taken]] = True
        order = order[taken:]
    return chosen


def whole_traces(problem: Problem, chosen: np.ndarray) -> np.ndarray:
    """Where only a fee is paid, everything that the used participants do; otherwise `chosen` as it is."""
    return problem.used(chosen)[problem.fleet.owner] if problem.tariff.whole_participants else chosen
