"""Sensing where segments follow the streets."""

from __future__ import annotations

import numpy as np

from ..base.arrays import members, ranges, sums
from ..places.place_set import Lines
from ..places.sensing import reached
from ..streets.live import ahead
from ..streets.network import Network
from .area import KnownArea
from .driven import Driven
from .legs import HeardLegs, Segments, length
from .sight import Chances, Prospects, Sight, merged

# A way through a town is this much longer than the straight lines between fixes a minute apart.
DETOUR = 1.15
# A straight line between two fixes counts as traffic for the pieces this near. A sensor that reaches further than
# this reads the streets around too, so its exact route matters little.
CORRIDOR_M = 30.0


class CorridorSight(Sight):
    """Straight lines sense the streets near them."""

    def _reached(self, lines: Lines) -> tuple[np.ndarray, np.ndarray]:
        # A copy, since points would be taken for stations, and be looked up far more slowly.
        lines = lines._replace(x1=lines.x1.copy())
        return reached(self.area.places, lines, max(self.sensor.range_m, CORRIDOR_M) / self.unit_m)


class StreetSight(CorridorSight):
    """The paths say how far a vehicle will go, and the network which way."""

    def __init__(self, area: KnownArea, legs: HeardLegs, network: Network, driven: Driven) -> None:
        super().__init__(area, legs)
        self._network, self._driven, self._row = network, driven, driven.rows(legs)

    def expected(self, leg: np.ndarray, paths: np.ndarray, steps: np.ndarray, phase: np.ndarray) -> Prospects:
        if not len(leg) or self.sensor.range_m > CORRIDOR_M:
            straight = super().expected(leg, paths, steps, phase)
            return straight._replace(slice_m=DETOUR * straight.slice_m, run_m=DETOUR * straight.run_m)
        start = np.broadcast_to(self.legs.end[leg, None, None], (*paths.shape[:2], 1))
        gone_m = np.cumsum(length(np.diff(paths, prepend=start)), axis=2) * (DETOUR * self.unit_m)
        starts_m, slice_m, run_m = (gone_m[:, :, step].copy() for step in (0, 1, -1))
        edge, along_m = self._driven.edge[self._row[leg]], self._driven.along_m[self._row[leg]]
        row, piece, at_m, chance = ahead(self._network, edge, along_m, run_m.max(axis=1))
        before, by_slice, by_run = ((at_m[:, None] <= way[row]).mean(axis=1) for way in (starts_m, slice_m, run_m))
        chances = Chances(row, 0 * row, piece, 0 * chance, chance * (by_slice - before), chance * (by_run - by_slice))
        return Prospects(
            ((edge >= 0) & self.area.holds(self.legs.end[leg])).astype(float),
            (slice_m - starts_m).mean(axis=1),
            (run_m - starts_m).mean(axis=1) / steps[-1],
            merged(chances, self.area.places.exists),
        )

    def found(self, instant: np.ndarray, segments: Segments, phase: np.ndarray) -> Prospects:
        legs, exists = self.legs, self._exists(segments)
        if not exists.any():
            return super().found(instant, segments, phase)
        driven, count = self._driven, (segments.last - segments.first + 1) * exists
        row, leg = np.repeat(np.arange(len(count)), count), ranges(segments.first, count)
        start, end = legs.timing.epoch(instant[row]), legs.timing.epoch(instant[row] + 1)
        during_s = np.maximum(np.minimum(end, legs.end_epoch[leg]) - np.maximum(start, legs.start_epoch[leg]), 0)
        share = during_s / np.maximum(legs.end_epoch[leg] - legs.start_epoch[leg], 1e-9)
        exists &= sums(row, (driven.edge[self._row[leg]] < 0) & (share > 0), len(count)) == 0
        metres = sums(row, driven.driven_m[self._row[leg]] * share, len(count)) * exists
        if self.sensor.range_m > CORRIDOR_M:
            return Prospects(exists.astype(float), metres, metres, super().found(instant, segments, phase).chances)
        at, entry = members(driven.bounds, self._row[leg])
        epoch, row = driven.epoch[entry], row[at]
        passed = ((epoch > start[at]) & (epoch <= end[at]) & exists[row]).astype(float)
        chances = Chances(row, 0 * row, driven.piece[entry], 0 * passed, passed, 0 * passed)
        return Prospects(exists.astype(float), metres, metres, merged(chances, self.area.places.exists))
