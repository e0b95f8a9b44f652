"""What one frame of the playback shows. Only that is put in a layer, so a longer day plays no slower."""

from __future__ import annotations

import struct
from typing import NamedTuple

import numpy as np

from ...engine.base.arrays import groups
from ...engine.model.plan import Plan

_SEGMENT = np.dtype([("order", "u1"), ("kind", "<u4"), ("count", "<u4"), ("ends", "<f8", 4)])


class Frame(NamedTuple):
    """Shapes are WKB. A participant is a line along its current segment, of no length if it has none.

    `sensing` has a name and a line for each who senses; `unpaid` is one shape for all the others.
    """

    cells: bytes
    sensing: list[tuple[str, bytes]]
    unpaid: bytes


class Frames:
    def __init__(self, plan: Plan) -> None:
        self._coverage, self._fleet = plan.problem.coverage, plan.problem.fleet
        fleet = self._fleet
        self._order, self._bounds = groups(fleet.instant, fleet.instants)
        self._covered = self._coverage.counts(plan.chosen) > 0
        self._sensing = fleet.sensing(plan.chosen)
        # A line leads on to the next position for the unpaid, and for the sensing only if that segment is paid.
        self._leads_on = np.zeros(len(fleet.who), bool)
        self._leads_on[fleet.first] = plan.chosen | ~self._sensing[fleet.first]

    def at(self, instant: int) -> Frame:
        coverage, fleet = self._coverage, self._fleet
        window = instant // coverage.instants_per_window
        own = slice(*np.searchsorted(coverage.demands.window, [window, window + 1]))
        cells = np.union1d(coverage.demands.place[own][self._covered[own]], np.flatnonzero(fleet.places.stations))

        here = self._order[self._bounds[instant] : self._bounds[instant + 1]]
        there, sensing = here + self._leads_on[here], self._sensing[here]
        lines = np.zeros(len(here), _SEGMENT)
        lines["order"], lines["kind"], lines["count"] = 1, 2, 2
        lines["ends"] = np.column_stack([fleet.x[here], fleet.y[here], fleet.x[there], fleet.y[there]])
        return Frame(
            struct.pack("<BII", 1, 6, len(cells)) + b"".join(fleet.places.wkb(cells)),
            [(fleet.names[who], line.tobytes()) for who, line in zip(fleet.who[here[sensing]], lines[sensing])],
            struct.pack("<BII", 1, 5, np.count_nonzero(~sensing)) + lines[~sensing].tobytes(),
        )
