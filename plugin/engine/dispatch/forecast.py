"""Where a participant may be soon: where others went on from about the same place, at about the same velocity."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..base.arrays import changes
from .legs import HeardLegs

# On real cabs and buses, weights two or three times these, or a fifth of the momentum, moved Γ by under 0.5%.
# Velocities are compared as the ways that they give in this many usual intervals: the last one, and the last few.
RECENT_WEIGHT, EARLIER_WEIGHT, EARLIER_INTERVALS = 0.7, 0.4, 3.0
# How much of the difference from an example's velocity is kept, and for how many intervals.
MOMENTUM, MOMENTUM_INTERVALS = 0.5, 2.0
# Examples looked at on each curve. Three times as many changed Γ by under 0.3%, and take longer.
NEIGHBOURS = 16
MOST_EXAMPLES = 300_000
STEP_M, BITS = 10.0, 15
CURVE_SHIFTS = (0x2AAA, 0x5555)
_SPREAD = np.sum([((np.arange(1 << BITS, dtype=np.int64) >> bit) & 1) << (4 * bit) for bit in range(BITS)], axis=0)


def motions(legs: HeardLegs, leg: np.ndarray, interval_s: float) -> np.ndarray:
    """Three rows, which are compared as distances: the position, the recent velocity and the earlier one."""
    recent = legs.velocity(leg, interval_s / 2) * (RECENT_WEIGHT * interval_s)
    earlier = legs.velocity(leg, EARLIER_INTERVALS * interval_s) * (EARLIER_WEIGHT * interval_s)
    return np.array([legs.end[leg], recent, earlier])


class Examples:
    """Fixes whose future is known. All the traces lie end to end on one `axis` of seconds.

    Near examples are found along two Z-order curves through position and velocity.
    """

    def __init__(self, legs: HeardLegs, interval_s: float) -> None:
        heads = changes(legs.head)
        self.interval_s, self._unit_m, self._points = interval_s, legs.unit_m, legs.end
        self._axis = np.cumsum(np.where(heads, 1.0, legs.end_epoch - legs.start_epoch))
        self._ends = self._axis[np.flatnonzero(np.roll(heads, -1))[np.cumsum(heads) - 1]]
        self.gaps_s = np.sort((legs.end_epoch - legs.start_epoch)[legs.end_epoch > legs.start_epoch])
        leg = np.flatnonzero(self._ends - self._axis >= 2 * interval_s)
        self._leg = leg[:: len(leg) // MOST_EXAMPLES + 1]
        self._motions = motions(legs, self._leg, interval_s)
        self._centre = self._motions[0, :1]
        self._columns = self._as_columns(self._motions)
        self._curves = []
        for shift in CURVE_SHIFTS:
            keys = self._along_curve(self._motions, shift)
            order = np.argsort(keys, kind="stable")
            self._curves.append((keys[order], order))
        self._rank = np.argsort(self._curves[0][1])

    def __len__(self) -> int:
        return len(self._leg)

    def near(self, asked: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """For each motion a row of examples, and their squared distances from it, infinite for a repeat."""
        lows = [
            np.clip(keys.searchsorted(self._along_curve(asked, shift)) - NEIGHBOURS // 2, 0, len(self) - NEIGHBOURS)
            for shift, (keys, _) in zip(CURVE_SHIFTS, self._curves)
        ]
        one, other = (order[low[:, None] + np.arange(NEIGHBOURS)] for low, (_, order) in zip(lows, self._curves))
        found, apart = np.hstack([one, other]), np.zeros((len(one), 2 * NEIGHBOURS), np.float32)
        for column, own in zip(self._columns, self._as_columns(asked)):
            difference = column.take(found) - own[:, None]
            apart += difference * difference
        offset = self._rank[other] - lows[0][:, None]
        apart[:, NEIGHBOURS:][(offset >= 0) & (offset < NEIGHBOURS)] = np.inf
        return found, apart

    def went(self, example: np.ndarray, seconds: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The way that each example made in each of a row of times, and its recent velocity as `motions` has it."""
        leg = self._leg[example][:, None]
        there = np.interp(np.minimum(self._axis[leg] + seconds, self._ends[leg]), self._axis, self._points)
        return there - self._points[leg], self._motions[1, example]

    def sample(self, slice_s: int, most: int) -> tuple[np.ndarray, np.ndarray]:
        """Some segments, spread evenly over the traces: a leg near each, and its two ends."""
        if not len(self._axis):
            return np.zeros(0, np.int64), np.zeros((0, 2), complex)
        at = np.arange(self._axis[0], self._axis[-1], max(slice_s, self._axis[-1] / most))
        at = at[at + slice_s <= self._ends[self._axis.searchsorted(at, "right") - 1]]
        return self._axis.searchsorted(at), np.interp(at[:, None] + (0, slice_s), self._axis, self._points)

    def _as_columns(self, motion: np.ndarray) -> np.ndarray:
        motion = np.array([motion[0] - self._centre, motion[1], motion[2]])
        return np.clip(np.vstack([motion.real, motion.imag]), -1e15, 1e15).astype(np.float32)

    def _along_curve(self, motion: np.ndarray, shift: int) -> np.ndarray:
        columns = np.array([motion[0].real, motion[0].imag, motion[1].real, motion[1].imag])
        steps = np.floor(np.clip(columns * (self._unit_m / STEP_M), -1e15, 1e15)).astype(np.int64)
        spread = _SPREAD[(steps + shift) & ((1 << BITS) - 1)]
        return spread[0] << 3 | spread[1] << 2 | spread[2] << 1 | spread[3]


def paths(
    sources: Sequence[Examples], legs: HeardLegs, leg: np.ndarray, seconds: np.ndarray, count: int, interval_s: float
) -> np.ndarray:
    """`count` equally likely paths from the end of each leg, with a point for each of its row of `seconds` later."""
    distinct, row = np.unique(leg, return_inverse=True)
    motion = motions(legs, distinct, interval_s)
    lasting = seconds / (1 + seconds / (MOMENTUM_INTERVALS * interval_s)) / (RECENT_WEIGHT * interval_s)
    here, own = motion[0, row, None, None], motion[1, row, None, None]
    sources = [examples for examples in sources if len(examples) >= 2 * NEIGHBOURS]
    if not sources:
        return here + own * np.linspace(0.3, 1.5, count)[:, None] * lasting[:, None]
    found, apart = (np.hstack(columns) for columns in zip(*(examples.near(motion) for examples in sources)))
    best = np.argpartition(apart, count - 1, axis=1)[:, :count]
    example, source = np.take_along_axis(found, best, 1)[row], (best // (2 * NEIGHBOURS))[row]
    ways, theirs = np.zeros((*example.shape, seconds.shape[1]), complex), np.zeros(example.shape, complex)
    for index, examples in enumerate(sources):
        asked, path = np.nonzero(source == index)
        ways[asked, path], theirs[asked, path] = examples.went(example[asked, path], seconds[asked])
    return here + ways + (own - theirs[:, :, None]) * (MOMENTUM * lasting[:, None])
