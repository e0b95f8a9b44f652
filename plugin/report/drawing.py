"""Shapes in the grid CRS to short SVG paths."""

from __future__ import annotations

import struct
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from ..engine.base.arrays import changes
from ..engine.base.text import tr
from ..engine.places.place_set import Lines
from .charts import round_ticks

SIZE = 1200
# No side of a map is shorter than this share of the other, so that there is room for the scale bar.
NARROWEST = 0.3


class Shapes(NamedTuple):
    """One entry a vertex: its position, its ring, line or point, and the number of the shape that it belongs to."""

    x: np.ndarray
    y: np.ndarray
    part: np.ndarray
    owner: np.ndarray

    @classmethod
    def from_wkb(cls, shapes: Iterable[bytes]) -> Shapes:
        parts = [(owner, xy) for owner, data in enumerate(shapes) for xy, _ in _parts(data, 0)]
        sizes = [len(xy) for _, xy in parts]
        x, y = np.concatenate([np.zeros((0, 2)), *(xy for _, xy in parts)]).T
        owners = np.array([owner for owner, _ in parts], np.int64)
        return cls(x, y, np.repeat(np.arange(len(parts)), sizes), np.repeat(owners, sizes))

    def take(self, rows: np.ndarray | slice) -> Shapes:
        return Shapes(*(column[rows] for column in self))

    def lines(self) -> Lines:
        first = np.flatnonzero(self.part[1:] == self.part[:-1])
        return Lines(self.x[first], self.y[first], self.x[first + 1], self.y[first + 1])


class View:
    """A box of whole units, north up, whose longer side is `size`. It shows at least `least` of the CRS's unit."""

    def __init__(self, x: np.ndarray, y: np.ndarray, size: int = SIZE, least: float = 1e-6) -> None:
        across, up = float(np.ptp(x)), float(np.ptp(y))
        longer = max(across, up, least)
        self.per_unit = size / longer
        self.width, self.height = (round(max(side, NARROWEST * longer) * self.per_unit) for side in (across, up))
        self._left = float(x.min()) + (across - self.width / self.per_unit) / 2
        self._top = float(y.max()) - (up - self.height / self.per_unit) / 2

    def exact(self, x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        return (x - self._left) * self.per_unit, (self._top - y) * self.per_unit

    def point(self, x: np.ndarray, y: np.ndarray, lattice: int = 1) -> tuple[np.ndarray, np.ndarray]:
        across, down = (np.rint(offset / lattice).astype(np.int64) * lattice for offset in self.exact(x, y))
        return across, down

    def scale_bar(self, unit_m: float) -> tuple[float, str]:
        """The length of a bar in the box, and what it stands for."""
        metres = round_ticks(0, max(self.width, self.height) / self.per_unit * unit_m * 0.6)[1][0]
        text = tr("{count:g} km", count=metres / 1000) if metres >= 1000 else tr("{count:g} m", count=metres)
        return round(metres / unit_m * self.per_unit, 1), text

    def path(self, shapes: Shapes, lattice: int = 1) -> str:
        """Each part in relative steps, without those too short to see. A part that shrinks to a point is a dot."""
        x, y = self.point(shapes.x, shapes.y, lattice)
        kept = changes(shapes.part, x, y)
        opens = changes(shapes.part[kept])
        alone = opens & np.roll(opens, -1)
        steps = (np.diff(column[kept], prepend=0).tolist() for column in (x, y))
        kinds = (opens.astype(int) + alone).tolist()
        patterns = (" {} {}", "m{} {}", "m{} {}h0")
        return "".join(patterns[kind].format(dx, dy) for kind, dx, dy in zip(kinds, *steps)).replace(" -", "-")

    def strokes(self, lines: Lines, most: int) -> str:
        """Each distinct line once. Past `most` they are drawn on a coarser lattice, where more of them coincide."""
        span = 1 << 15
        for lattice in (1, 2, 3, 4, 6, 8, 12, 16, 24, 48):
            ends = np.array([*self.point(lines.x0, lines.y0, lattice), *self.point(lines.x1, lines.y1, lattice)])
            ends = np.clip(ends + span // 2, 0, span - 1)
            start, end = ends[0] * span + ends[1], ends[2] * span + ends[3]
            distinct = np.unique(np.minimum(start, end) * span**2 + np.maximum(start, end))
            if len(distinct) <= most:
                break
        x, y, x2, y2 = (distinct // span**power % span - span // 2 for power in (3, 2, 1, 0))
        steps = (x - np.append(0, x2[:-1]), y - np.append(0, y2[:-1]), x2 - x, y2 - y)
        return "".join(f"m{a} {b} {c} {d}" for a, b, c, d in zip(*(v.tolist() for v in steps))).replace(" -", "-")


def rows_path(mask: np.ndarray) -> str:
    """A line of width 1 along each unbroken row of a mask, in units of its cells."""
    edges = np.diff(np.pad(mask, ((0, 0), (1, 1))).astype(np.int8), axis=1)
    (row, left), right = np.nonzero(edges > 0), np.nonzero(edges < 0)[1]
    steps = (left - np.append(0, right[:-1]), np.diff(row, prepend=0), right - left)
    return "".join(f"m{dx} {dy}h{length}" for dx, dy, length in zip(*(column.tolist() for column in steps)))


def _parts(data: bytes, at: int) -> Iterator[tuple[np.ndarray, int]]:
    """The vertices of each point, line or ring of some WKB, and where they end."""
    order = "<" if data[at] else ">"
    code, count = struct.unpack_from(f"{order}II", data, at + 1)
    level, kind = divmod(code & 0xFFFF, 1000)
    ordinates = 2 + (level + 1) // 2 + (code >> 31) + (code >> 30 & 1)
    at += 5 if kind < 3 else 9
    for _ in range(1 if kind < 3 else count):
        if kind > 3:
            end = at + 9
            for xy, end in _parts(data, at):
                yield xy, end
            at = end
            continue
        size, at = (1, at) if kind == 1 else (struct.unpack_from(f"{order}I", data, at)[0], at + 4)
        values = np.frombuffer(data, f"{order}f8", size * ordinates, at)
        at += values.nbytes
        yield values.reshape(size, ordinates)[:, :2], at
