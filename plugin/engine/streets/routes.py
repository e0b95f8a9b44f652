"""Matched traces: the parts of edges that were driven, and when."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..base.arrays import changes, distance, ranges, running_total
from .hmm import BREAK, ON_THE_EDGE
from .matcher import Decoded, Trace
from .network import Network


class Legs(NamedTuple):
    """A leg is a part of one edge. `opens` says that it begins a route, which is an unbroken chain of legs."""

    edge: np.ndarray
    from_m: np.ndarray
    to_m: np.ndarray
    opens: np.ndarray


class Marks(NamedTuple):
    """Each matched `fix` lies on a `leg`, so many metres after its start."""

    fix: np.ndarray
    leg: np.ndarray
    into_m: np.ndarray


NO_LEGS = Legs(np.zeros(0, np.int64), np.zeros(0), np.zeros(0), np.zeros(0, bool))
NO_MARKS = Marks(np.zeros(0, np.int64), np.zeros(0, np.int64), np.zeros(0))


def legs_and_marks(network: Network, trace: Trace, decoded: Decoded) -> tuple[Legs, Marks]:
    """A lone fix between two breaks is on no route."""
    points, choice = decoded.points, decoded.choice
    opens = choice.step == BREAK
    closes = np.roll(opens, -1)
    kept = ~(opens & closes & (points.first == points.last))
    if not kept.any():
        return NO_LEGS, NO_MARKS
    added = np.bincount(decoded.leads_to, minlength=len(kept)) + (kept & (choice.step != ON_THE_EDGE)) + choice.turned
    leg = (np.cumsum(added) - 1)[kept]
    edge = np.full(leg[-1] + 1, -1)
    edge[leg] = choice.edge[kept]
    opens, closes, turns = opens[kept], closes[kept], np.flatnonzero(choice.turned[kept]) - 1
    edge[leg[turns] + 1] = edge[leg[turns]] ^ 1
    edge[edge < 0] = decoded.between

    length_m = network.length_m[edge >> 1]
    along_m = np.clip(_rising(choice.along_m[kept], leg), 0, length_m[leg])
    legs = Legs(edge, np.zeros(len(edge)), length_m.copy(), np.zeros(len(edge), bool))
    legs.opens[leg[opens]] = True
    legs.from_m[leg[opens]], legs.to_m[leg[closes]] = along_m[opens], along_m[closes]
    legs.to_m[leg[turns]], legs.from_m[leg[turns] + 1] = along_m[turns], length_m[leg[turns]] - along_m[turns]
    along_m = np.maximum(along_m, legs.from_m[leg])
    np.maximum(legs.to_m, legs.from_m, out=legs.to_m)

    # The other fixes of a point are as far on as they have come towards the next point.
    start_m = running_total(legs.to_m - legs.from_m)
    at_m = start_m[leg] + along_m - legs.from_m[leg]
    first, count, x, y = points.first[kept], (points.last - points.first + 1)[kept], points.x[kept], points.y[kept]
    dx, dy = np.roll(x, -1) - x, np.roll(y, -1) - y
    room_m = np.where(closes | points.standing[kept], 0, np.maximum(np.roll(at_m, -1) - at_m, 0))
    fix, point = ranges(first, count), np.repeat(np.arange(len(first)), count)
    onward = ((trace.x[fix] - x[point]) * dx[point] + (trace.y[fix] - y[point]) * dy[point]) / np.maximum(
        distance(dx, dy), 1e-9
    )[point]
    fix_m = at_m[point] + np.clip(_rising(onward * network.unit_m, point), 0, room_m[point]) * (fix > first[point])
    fix_leg = np.clip(np.searchsorted(start_m, fix_m) - 1, leg[point], np.where(closes, leg, np.roll(leg, -1))[point])
    return legs, Marks(fix, fix_leg, np.clip(fix_m - start_m[fix_leg], 0, (legs.to_m - legs.from_m)[fix_leg]))


def _rising(values: np.ndarray, group: np.ndarray) -> np.ndarray:
    """Values that never fall within a group: halfway between the highest so far and the lowest to come."""
    # In whole micrometres, so that lifting each group above the last loses nothing.
    whole = np.rint(values * 1e6).astype(np.int64)
    starts = np.flatnonzero(changes(group))
    low, high = np.minimum.reduceat(whole, starts), np.maximum.reduceat(whole, starts)
    lift = np.repeat(running_total(high - low)[:-1] - low, np.diff(np.append(starts, len(whole))))
    whole += lift
    return (np.maximum.accumulate(whole) + np.minimum.accumulate(whole[::-1])[::-1] - 2 * lift) / 2e6
