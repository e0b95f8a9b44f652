"""Matches one batch of traces: from fixes to the likeliest places and the edges between them."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..base.arrays import distance, sums
from ..base.progress import Progress
from .candidates import Candidates, candidates
from .hmm import BREAK, BY_ROUTE, Choice, Steps, decode
from .network import Network
from .routing import Router
from .stops import Points, thin

# Even an exact fix lies some metres from the centre line.
LEAST_ERROR_M = 4.0
USUAL_ERROR_M = 8.0
# Fixes further than this from every street are off the network, and say nothing of the error.
FARTHEST_ERROR_M = 100.0
ERROR_SAMPLE = 5000
MEDIAN_TO_DEVIATION = 1.4826


class Trace(NamedTuple):
    """Fixes by participant and time. `follows` says that a fix may be joined to the one before."""

    epoch: np.ndarray
    x: np.ndarray
    y: np.ndarray
    follows: np.ndarray

    def take(self, rows: slice) -> Trace:
        return Trace(*(column[rows] for column in self))


class Decoded(NamedTuple):
    """The points that have a street near, the choice for each, and the edges `between`, by the point they lead to."""

    points: Points
    choice: Choice
    leads_to: np.ndarray
    between: np.ndarray


def search_radius_m(error_m: float) -> float:
    return 30 + 5 * error_m


def gps_error_m(network: Network, trace: Trace) -> float:
    """The deviation of fixes across the streets. Those on the move count, since a depot may lie beside its street."""
    moved_m = distance(np.diff(trace.x), np.diff(trace.y)) * network.unit_m
    rows = np.flatnonzero(trace.follows[1:] & (moved_m > np.clip(np.diff(trace.epoch), 0, 50)))
    rows = rows[:: len(rows) // ERROR_SAMPLE + 1]
    away_m = candidates(network, trace.x[rows], trace.y[rows], FARTHEST_ERROR_M).away_m[:, 0]
    away_m = away_m[np.isfinite(away_m)]
    if not len(away_m):
        return USUAL_ERROR_M
    return max(round(MEDIAN_TO_DEVIATION * float(np.median(away_m)), 1), LEAST_ERROR_M)


def decoded(network: Network, trace: Trace, error_m: float, live: bool, progress: Progress) -> Decoded | None:
    """None if no fix is near a street. If `live`, what is said of a point depends on no later fix."""
    apart_m = float(np.clip(3 * error_m, 15, 50))
    points = thin(*trace, apart_m / network.unit_m, live)
    found = candidates(network, points.x, points.y, search_radius_m(error_m), progress.part(0.03, 0.15))
    near = np.isfinite(found.away_m[:, 0])
    if not near.any():
        return None
    points = Points(*(column[near] for column in points._replace(follows=points.follows & np.roll(near, 1))))
    found = Candidates(*(column[near] for column in found))
    left = np.where(points.standing | live, points.last, points.first)
    steps = Steps(
        points.follows,
        distance(points.x - np.roll(points.x, 1), points.y - np.roll(points.y, 1)) * network.unit_m,
        np.maximum(trace.epoch[points.first] - trace.epoch[np.roll(left, 1)], 0),
        4 * apart_m,
    )
    router = Router(network)
    choice = decode(network, router, found, steps, error_m, live, progress.part(0.15, 0.8))
    routed = np.flatnonzero(choice.step == BY_ROUTE)
    row, between = router.routes(
        choice.from_edge[routed], choice.edge[routed], choice.cost[routed], progress.part(0.8, 1)
    )
    driven_m = sums(row, network.length_m[between >> 1], len(routed))
    driven_m += (network.length_m[choice.from_edge >> 1] - choice.from_m + choice.along_m)[routed]
    # The model knows only costs, in which turns hide some metres. The true length shows what nobody can have driven.
    too_fast = driven_m > steps.longest_m[routed]
    choice.step[routed[too_fast]], choice.turned[routed[too_fast]] = BREAK, False
    return Decoded(points, choice, routed[row][~too_fast[row]], between[~too_fast[row]])
