"""Finds where the feed was down: most of the fleet vanishes at once, and comes back at once."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..base.arrays import changes, running_total
from .fleet import Fleet

# A fleet that goes home loses three quarters of its vehicles over hours, and one whose feed fails within a few fixes.
# Ten minutes parts the two on the cabs and buses of the benchmarks. A longer time would flag their evenings.
SUDDEN_S, LEFT_SHARE = 600, 0.25
# Fewer than this many, or than this share of the peak, can stop together by chance.
FEWEST, FEWEST_OF_PEAK = 8, 0.15
# A shorter hole changes little, and weeks of traces have many.
SHORTEST_S = 600
DAY_S = 86_400


class Hole(NamedTuple):
    """`usual` participants reported on either side of it, and `present` during it, on average."""

    start_epoch: float
    end_epoch: float
    usual: int
    present: float


def feed_holes(fleet: Fleet) -> list[Hole]:
    """In the order of time. A pause that comes at the same time on most days is the fleet's own, and no hole."""
    present, step = np.bincount(fleet.instant, minlength=fleet.instants), math.ceil(SUDDEN_S / fleet.slice_s)
    earlier, later = _recent_peak(present, step), _recent_peak(present[::-1], step)[::-1]
    busy = max(FEWEST, FEWEST_OF_PEAK * present.max())
    falls = np.flatnonzero((earlier >= busy) & (present <= LEFT_SHARE * earlier))
    rises = np.flatnonzero((later >= busy) & (present <= LEFT_SHARE * later))
    starts = falls[changes(falls - np.arange(len(falls)))]
    ends = rises[np.roll(changes(rises - np.arange(len(rises))), -1)] + 1
    total = running_total(present)
    holes, done = [], 0
    for start, after in zip(starts.tolist(), np.searchsorted(ends, starts, "right").tolist()):
        if start < done or after == len(ends):
            continue
        end = int(ends[after])
        usual = min(earlier[start], later[end - 1])
        shifts = np.rint(np.arange(-7, 8) * DAY_S / fleet.slice_s).astype(np.int64)
        shifts = shifts[(shifts != 0) & (start + shifts >= 0) & (end + shifts <= fleet.instants)]
        other_days = (total[end + shifts] - total[start + shifts]) / (end - start)
        during = float(total[end] - total[start]) / (end - start)
        daily = len(shifts) and np.median(other_days) <= LEFT_SHARE * usual
        if (end - start) * fleet.slice_s >= SHORTEST_S and during <= LEFT_SHARE * usual and not daily:
            first, last = fleet.epoch(np.array([start, end])).tolist()
            holes.append(Hole(first, last, int(usual), during))
            done = end
    return holes


def _recent_peak(values: np.ndarray, steps: int) -> np.ndarray:
    """The largest of each value and the `steps` before it, by doubling the reach."""
    peak, reach = values.astype(np.int32), 0
    while reach < steps:
        shift = min(reach + 1, steps - reach)
        peak[shift:] = np.maximum(peak[shift:], peak[:-shift])
        reach += shift
    return peak
