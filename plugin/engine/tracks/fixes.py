"""GPS fixes as they were read: in any order, in the input's CRS, not yet cleaned."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np

from ..base.input_log import InputLog


@dataclass(frozen=True, eq=False)
class Fixes:
    """One entry a fix in each array. A time or a coordinate that is missing is NaN.

    `who` indexes `names`, which are distinct and in any order. `epoch` is in Unix seconds, `x` is the
    easting or longitude, and `crs` is an authority code or WKT.

    `stretch` is set only for the output of “Build time-aligned grid”. It numbers the unbroken stretches of
    the traces, so that aligning them again neither fills their holes nor filters them a second time.

    `group` indexes `group_names`, with -1 for a fix in none. It is set only if a route, depot or the like was read.
    """

    names: tuple[str, ...]
    who: np.ndarray
    epoch: np.ndarray
    x: np.ndarray
    y: np.ndarray
    crs: str
    stretch: np.ndarray | None = None
    ledger: InputLog = field(default_factory=InputLog)
    group: np.ndarray | None = None
    group_names: tuple[str, ...] = ()

    def __len__(self) -> int:
        return len(self.who)

    def take(self, rows: np.ndarray) -> Fixes:
        """The fixes that a mask or an array of indexes picks. They share its log."""
        return replace(
            self,
            who=self.who[rows],
            epoch=self.epoch[rows],
            x=self.x[rows],
            y=self.y[rows],
            stretch=None if self.stretch is None else self.stretch[rows],
            group=None if self.group is None else self.group[rows],
        )
