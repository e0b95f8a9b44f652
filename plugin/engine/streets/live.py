"""Matching for a dispatcher, who knows only the past: where each vehicle seems to be, and what lies ahead of it."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..base.arrays import members, ranges, sums
from ..base.progress import SILENT, Progress
from ..tracks.fixes import Fixes
from .hmm import BREAK, BY_ROUTE, ON_THE_EDGE
from .matcher import USUAL_ERROR_M, Decoded, decoded
from .matching import batches, trace_of
from .network import Network

LONGEST_GAP_S = 300.0
# Straight on is e to the power of half this times as likely as a right-angle turn: about 75% at a crossing.
STRAIGHT_ON = 3.6
LEAST_CHANCE = 0.02
MOST_TURNS = 60


class Followed(NamedTuple):
    """What was believed as each fix came in.

    `edge` (-1 off the streets), `along_m` and `driven_m` (since the fix before) have one entry a fix. `fix`, `piece`
    and `epoch` have one for each middle of a piece that seems to have been passed, under the fix that showed it.
    """

    edge: np.ndarray
    along_m: np.ndarray
    driven_m: np.ndarray
    fix: np.ndarray
    piece: np.ndarray
    epoch: np.ndarray


def follow(
    network: Network,
    fixes: Fixes,
    stretch: np.ndarray,
    gps_error_m: float | None = None,
    max_gap_s: float = LONGEST_GAP_S,
    progress: Progress = SILENT,
) -> Followed:
    """Nothing that is said of a fix depends on a later one, so one call serves a whole day."""
    trace, size = trace_of(fixes, stretch, max_gap_s), len(fixes)
    edge, along_m, driven_m = np.full(size, -1), np.zeros(size), np.zeros(size)
    passed = [(np.zeros(0, np.int64), np.zeros(0, np.int64), np.zeros(0))]
    for part in batches(trace):
        own = progress.part(part.start / size, part.stop / size)
        found = decoded(network, trace.take(part), gps_error_m or USUAL_ERROR_M, True, own)
        if found is None:
            continue
        first, count = found.points.first + part.start, found.points.last - found.points.first + 1
        rows = ranges(first, count)
        edge[rows], along_m[rows] = np.repeat(found.choice.edge, count), np.repeat(found.choice.along_m, count)
        point, *legs = _legs(network, found)
        length_m = np.maximum(legs[2] - legs[1], 0)
        driven_m[first] = sums(point, length_m, len(first))
        leg, piece, middle_m = network.middles(*legs)
        fix = first[point[leg]]
        to_go_m = (_still_to_go(point, length_m) + legs[2])[leg] - middle_m
        early_s = (fixes.epoch[fix] - fixes.epoch[fix - 1]) * to_go_m / np.maximum(driven_m[fix], 1e-9)
        passed.append((fix, piece, fixes.epoch[fix] - early_s))
    return Followed(edge, along_m, driven_m, *map(np.concatenate, zip(*passed)))


def ahead(
    network: Network, edge: np.ndarray, along_m: np.ndarray, distance_m: np.ndarray | float
) -> tuple[np.ndarray, ...]:
    """The pieces that vehicles may pass within a distance: the row, the piece, the metres to its middle, the chance.

    A piece that can be reached in several ways is listed for each.
    """
    turns = network.turns
    liking = np.exp(-STRAIGHT_ON * turns.bend) * np.where(turns.target == turns.source ^ 1, 1e-3, 1)
    limit_m = np.zeros(len(edge)) + distance_m
    row = np.flatnonzero(edge >= 0)
    edge, start_m, chance = edge[row], -along_m[row], np.ones(len(row))
    found = []
    for _ in range(MOST_TURNS):
        at, piece, middle_m = network.middles(edge, -start_m, limit_m[row] - start_m)
        found.append((row[at], piece, start_m[at] + middle_m, chance[at]))
        start_m = start_m + network.length_m[edge >> 1]
        at, turn = members(turns.bounds, edge)
        chance = chance[at] * liking[turn] / sums(at, liking[turn], len(edge))[at]
        on = (chance >= LEAST_CHANCE) & (start_m[at] < limit_m[row[at]])
        row, edge, start_m, chance = row[at[on]], turns.target[turn[on]], start_m[at[on]], chance[on]
        if not len(row):
            break
    columns = [np.concatenate(column) for column in zip(*found)]
    order = np.argsort(columns[0], kind="stable")
    return tuple(column[order] for column in columns)


def _legs(network: Network, found: Decoded) -> list[np.ndarray]:
    """The parts of edges that each step drove, in order: its point, the edge, and from where to where."""
    choice, length_m = found.choice, network.length_m
    to_m = np.where(choice.step == ON_THE_EDGE, choice.along_m, length_m[choice.from_edge >> 1])
    leaves, enters = np.flatnonzero(choice.step != BREAK), np.flatnonzero(choice.step == BY_ROUTE)
    parts = (
        (leaves, choice.from_edge[leaves], choice.from_m[leaves], to_m[leaves]),
        (found.leads_to, found.between, np.zeros(len(found.between)), length_m[found.between >> 1]),
        (enters, choice.edge[enters], np.zeros(len(enters)), choice.along_m[enters]),
    )
    columns = [np.concatenate(column) for column in zip(*parts)]
    order = np.argsort(columns[0], kind="stable")
    return [column[order] for column in columns]


def _still_to_go(point: np.ndarray, length_m: np.ndarray) -> np.ndarray:
    """The length of the legs that come after each in its step."""
    total_m = np.cumsum(length_m)
    return total_m[np.searchsorted(point, point, "right") - 1] - total_m
