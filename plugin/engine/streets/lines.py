"""A street layer as it is given: lines, each with its direction, weight and name."""

from __future__ import annotations

import hashlib
import struct
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..base import limits
from ..base.crs import transform
from ..places.attributes import check_size
from ..places.paths import Paths
from ..places.wkb import LINE, paths_of, unreadable

# The ways in which a line may be driven, as bits.
ALONG, AGAINST, BOTH = 1, 2, 3
# A lone letter counts only as a capital: databases write “f” and “t” for false and true.
LETTERS = {"F": ALONG, "T": AGAINST}
WORDS = {
    **dict.fromkeys(("yes", "true", "1", "1.0", "ft"), ALONG),
    **dict.fromkeys(("-1", "-1.0", "reverse", "tf"), AGAINST),
}


@dataclass(frozen=True, eq=False)
class Streets:
    """Lines as WKB, with a weight, a name and a one-way value for each or none. With no `crs`, in the grid CRS."""

    lines: Sequence[bytes]
    weights: Sequence[float] | None = None
    crs: str | None = None
    names: Sequence[str] | None = None
    oneway: Sequence[Any] | None = None
    # What the reader of a layer has to tell, for the log.
    found: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()

    @cached_property
    def networks(self) -> dict[str, Any]:
        """The networks that were built of these lines, by CRS."""
        return {}

    @classmethod
    def from_coordinates(cls, lines: Iterable[Sequence[Sequence[float]]], **more: Any) -> Streets:
        """Each line is a list of (x, y). The other arguments are those of the class."""
        vertices = (np.array([vertex[:2] for vertex in line], "<f8") for line in lines)
        return cls(tuple(struct.pack("<BII", 1, LINE, len(line)) + line.tobytes() for line in vertices), **more)

    @cached_property
    def directions(self) -> np.ndarray:
        """ALONG, AGAINST or BOTH for each line."""
        if self.oneway is None:
            return np.full(len(self.lines), BOTH, np.uint8)
        check_size(self.oneway, len(self.lines), "STREETS")
        texts = (str(value).strip() for value in self.oneway)
        return np.array([LETTERS.get(text) or WORDS.get(text.lower(), BOTH) for text in texts], np.uint8)

    @cached_property
    def digest(self) -> bytes:
        """Equal for layers that make the same network, whatever their weights and names."""
        sizes = self._checked_sizes()
        digest = hashlib.sha256(f"{self.crs}".encode() + self.directions.tobytes() + sizes.tobytes())
        for line in filter(None, self.lines):
            digest.update(line)
        return digest.digest()

    def _checked_sizes(self) -> np.ndarray:
        limits.check_streets(len(self.lines), 0)
        try:
            sizes = np.array([0 if line is None else memoryview(line).nbytes for line in self.lines], np.int64)
        except TypeError:
            raise unreadable("STREETS") from None
        limits.check_streets(len(sizes), int(sizes.sum()))
        return sizes

    def paths(self, crs: str) -> tuple[Paths, np.ndarray]:
        """Each part of each line that has a place in the CRS, and the line that it belongs to."""
        self._checked_sizes()
        paths, line = paths_of(self.lines, LINE, "STREETS")
        x, y = transform(paths.x, paths.y, self.crs or crs, crs)
        lost = np.bincount(paths.path[~(np.isfinite(x) & np.isfinite(y))], minlength=paths.size)
        placed = np.flatnonzero(lost == 0)
        return Paths(paths.bounds, x, y).take(placed), line[placed]
