"""Shapes in the grid CRS to short SVG paths."""

from __future__ import annotations

import numpy as np

from ..engine.base.arrays import changes
from ..engine.base.text import tr
from ..engine.places.paths import Paths
from ..engine.places.place_set import Lines
from .charts import round_ticks

SIZE = 1200
# No side of a map is shorter than this share of the other, so that there is room for the scale bar.
NARROWEST = 0.3


class View:
    """A box of whole units, north up, around some points. Its longer side is `size`, or `least` in the CRS."""

    def __init__(
        self, x: np.ndarray, y: np.ndarray, least: float = 1e-6, narrowest: float = NARROWEST, size: int = SIZE
    ) -> None:
        across, up = float(np.ptp(x)), float(np.ptp(y))
        longer = max(across, up, least)
        self.per_unit = size / longer
        self.width, self.height = (round(max(side, narrowest * longer) * self.per_unit) for side in (across, up))
        self.left = float(x.min()) + (across - self.width / self.per_unit) / 2
        self.top = float(y.max()) - (up - self.height / self.per_unit) / 2

    def point(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        """Two rows: across, and down."""
        return np.rint(np.array([x - self.left, self.top - y]) * self.per_unit).astype(np.int64)

    def transform(self, x: float, y: float, across: float, up: float) -> str:
        """For a drawing whose origin is at (x, y) in the CRS, and whose units are so long in it."""
        values = (across, 0, 0, -up, x - self.left, self.top - y)
        return "matrix({})".format(" ".join(f"{value * self.per_unit:.7g}" for value in values))

    def scale_bar(self, unit_m: float) -> tuple[float, str]:
        """The length of a bar in the box, and what it stands for."""
        metres = round_ticks(0, 0.5 * max(self.width, self.height) / self.per_unit * unit_m)[1][0]
        text = tr("{count:g} km", count=metres / 1000) if metres >= 1000 else tr("{count:g} m", count=metres)
        return round(metres / unit_m * self.per_unit, 1), text

    def path(self, paths: Paths, lattice: int = 1) -> str:
        """Each path in relative steps, without those too short to see. One that shrinks to a point is a dot."""
        x, y = _snapped(self.point(paths.x, paths.y), lattice)
        path = paths.path
        kept = changes(path, x, y)
        opens = changes(path[kept])
        kinds = (opens.astype(int) + (opens & np.roll(opens, -1))).tolist()
        steps = (np.diff(column[kept], prepend=0).tolist() for column in (x, y))
        patterns = (" {} {}", "m{} {}", "m{} {}h0")
        return "".join(patterns[kind].format(dx, dy) for kind, dx, dy in zip(kinds, *steps)).replace(" -", "-")

    def strokes(self, lines: Lines, most: int) -> str:
        """Each distinct line once. Past `most` they are drawn on a coarser lattice, where more of them coincide."""
        ends = np.concatenate([self.point(lines.x0, lines.y0), self.point(lines.x1, lines.y1)])
        span, middle = 1 << 15, 1 << 14
        for lattice in (1, 2, 4, 8, 16, 32):
            ends = np.clip(_snapped(ends, lattice) + middle, 0, span - 1)
            start, end = ends[0] * span + ends[1], ends[2] * span + ends[3]
            distinct = np.unique(np.minimum(start, end) * span**2 + np.maximum(start, end))
            ends = np.array([distinct // span**power % span - middle for power in (3, 2, 1, 0)])
            if len(distinct) <= most:
                break
        x, y, x2, y2 = ends
        steps = (x - np.append(0, x2[:-1]), y - np.append(0, y2[:-1]), x2 - x, y2 - y)
        return "".join(f"m{a} {b} {c} {d}" for a, b, c, d in zip(*(v.tolist() for v in steps))).replace(" -", "-")


def rows_path(mask: np.ndarray) -> str:
    """A line of width 1 along each unbroken row of a mask, in units of its cells."""
    edges = np.diff(np.pad(mask, ((0, 0), (1, 1))).astype(np.int8), axis=1)
    (row, left), right = np.nonzero(edges > 0), np.nonzero(edges < 0)[1]
    steps = (left - np.append(0, right[:-1]), np.diff(row, prepend=0), right - left)
    return "".join(f"m{dx} {dy}h{length}" for dx, dy, length in zip(*(column.tolist() for column in steps)))


def _snapped(points: np.ndarray, lattice: int) -> np.ndarray:
    """Halves go to the even neighbour, so that snapping again and again drifts in no direction."""
    return np.rint(points / lattice).astype(np.int64) * lattice
