"""Geometry as WKB, straight from arrays, which is far quicker than building it point by point."""

from __future__ import annotations

import struct
from collections.abc import Iterable
from typing import Callable

import numpy as np

from ..engine.base.arrays import running_total
from ..engine.model.fleet import Fleet

# Gives the shapes of a slice of the rows.
Shapes = Callable[[slice], Iterable[bytes]]


def points(x: np.ndarray, y: np.ndarray) -> Shapes:
    return lambda rows: (struct.pack("<BIdd", 1, 1, a, b) for a, b in zip(x[rows].tolist(), y[rows].tolist()))


def lines(fleet: Fleet, first: np.ndarray, segments: np.ndarray) -> Shapes:
    """LineStringM from each first position along so many segments, with M in Unix seconds."""
    return fleet.paths(first, segments).wkb


def line_bundles(each_line: Shapes, counts: np.ndarray) -> Shapes:
    """MultiLineStringM, each of the next so many lines."""
    bounds = running_total(counts).tolist()
    return lambda rows: (
        struct.pack("<BII", 1, 2005, high - low) + b"".join(each_line(slice(low, high)))
        for low, high in zip(bounds[:-1][rows], bounds[1:][rows])
    )
