"""Lines of many vertices, end to end in plain arrays."""

from __future__ import annotations

import struct
from collections.abc import Iterator
from typing import NamedTuple, cast

import numpy as np

from ..base.arrays import distance, members, running_total, sums

ALL = slice(None)


class Paths(NamedTuple):
    """Path k has the vertices `bounds[k]:bounds[k + 1]`. `epoch` is the time at each, where there is one."""

    bounds: np.ndarray
    x: np.ndarray
    y: np.ndarray
    epoch: np.ndarray | None = None

    @property
    def size(self) -> int:
        return len(self.bounds) - 1

    @property
    def path(self) -> np.ndarray:
        """The path of each vertex."""
        return np.repeat(np.arange(self.size), np.diff(self.bounds))

    @property
    def times(self) -> np.ndarray:
        """`epoch`, for paths that are known to have it."""
        return cast(np.ndarray, self.epoch)

    @property
    def lengths(self) -> np.ndarray:
        path = self.path
        return sums(path[1:], distance(np.diff(self.x), np.diff(self.y)) * (path[1:] == path[:-1]), self.size)

    def take(self, rows: np.ndarray) -> Paths:
        vertex = members(self.bounds, rows)[1]
        epoch = None if self.epoch is None else self.epoch[vertex]
        return Paths(running_total(self.bounds[rows + 1] - self.bounds[rows]), self.x[vertex], self.y[vertex], epoch)

    def wkb(self, rows: slice = ALL) -> Iterator[bytes]:
        """A LineString for each of these paths, with the times as M if there are any."""
        low, high = self.bounds[:-1][rows].tolist(), self.bounds[1:][rows].tolist()
        if not low:
            return
        columns = [column[low[0] : high[-1]] for column in self[1:] if column is not None]
        vertices, code = np.column_stack(columns).astype("<f8"), 2 if self.epoch is None else 2002
        for start, end in zip(low, high):
            yield struct.pack("<BII", 1, code, end - start) + vertices[start - low[0] : end - low[0]].tobytes()
