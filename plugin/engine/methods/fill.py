"""Spends a budget on segments in a given order."""

from __future__ import annotations

import numpy as np

from ..model.problem import Problem

SEGMENTS_PER_BLOCK = 16_384


def fill(problem: Problem, chosen: np.ndarray, order: np.ndarray) -> np.ndarray:
    """Go through the segments in `order`, and add each one that still fits."""
    chosen = chosen.copy()
    fee, used = problem.contracts.fee, problem.used(chosen)
    room = problem.limit - problem.cost(chosen)
    for start in range(0, len(order), SEGMENTS_PER_BLOCK):
        waiting = order[start : start + SEGMENTS_PER_BLOCK]
        owner, cost = problem.fleet.owner[waiting], problem.segment_cost[waiting]
        # What does not fit now never will, and the rest is taken up to the first misfit.
        while (fits := cost + (fee * ~used)[owner] <= max(room, 0)).any():
            waiting, owner, cost = waiting[fits], owner[fits], cost[fits]
            due = cost.copy()
            if problem.has_fees:
                first = np.unique(owner, return_index=True)[1]
                due[first] += (fee * ~used)[owner[first]]
            total = np.cumsum(due)
            taken = max(1, int(np.searchsorted(total, room, "right")))
            chosen[waiting[:taken]] = used[owner[:taken]] = True
            room -= total[taken - 1]
            waiting, owner, cost = waiting[taken:], owner[taken:], cost[taken:]
    return chosen


def whole_traces(problem: Problem, chosen: np.ndarray) -> np.ndarray:
    """`chosen`, with everything done by those of its participants who are paid only a fee."""
    flat = problem.contracts.flat
    return chosen | (problem.used(chosen) & flat)[problem.fleet.owner] if flat.any() else chosen
