"""Cuts lines into links where they meet."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..base.arrays import changes, distance, members, ranges, running_total
from ..places.paths import Paths
from .lines import AGAINST, ALONG


class Links(NamedTuple):
    """A link is a part of a line from one node to the next. `part` says which of the given paths it was cut from."""

    paths: Paths
    part: np.ndarray
    start_node: np.ndarray
    end_node: np.ndarray
    directions: np.ndarray
    twins: int


def cut(paths: Paths, directions: np.ndarray, join_within: float) -> Links:
    """Lines join at a vertex that they share, and where their ends are less than `join_within` apart."""
    part = paths.path
    vertex = np.flatnonzero(changes(part, paths.x, paths.y))
    vertex = vertex[np.bincount(part[vertex], minlength=paths.size)[part[vertex]] > 1]
    point = _numbered(paths.x[vertex], paths.y[vertex])
    single, directions, twins = _without_twins(part[vertex], point, directions)
    vertex, point = vertex[single], point[single]
    part, x, y = part[vertex], paths.x[vertex], paths.y[vertex]

    opens = changes(part)
    closes = np.roll(opens, -1)
    at_node = opens | closes | (np.bincount(point)[point] > 1)
    first, last = np.flatnonzero(at_node & ~closes), np.flatnonzero(at_node & ~opens)
    ends = np.flatnonzero(opens | closes)
    ends = ends[np.unique(point[ends], return_index=True)[1]]
    one, other = _close_pairs(x[ends], y[ends], join_within)
    node = components(point[ends[one]], point[ends[other]], len(paths.x))[point]
    kept = ranges(first, last - first + 1)
    links = Paths(running_total(last - first + 1), x[kept], y[kept])
    return Links(links, part[first], node[first], node[last], directions[part[first]], twins)


def components(one: np.ndarray, other: np.ndarray, size: int) -> np.ndarray:
    """For each of `size` items, the lowest that the pairs connect it to."""
    root = np.arange(size)
    while len(one):
        root[np.maximum(one, other)] = np.minimum(one, other)
        while not np.array_equal(higher := root[root], root):
            root = higher
        apart = root[one] != root[other]
        one, other = root[one[apart]], root[other[apart]]
    return root


def _numbered(*columns: np.ndarray) -> np.ndarray:
    """A number for each row, the same for equal rows."""
    order = np.lexsort(columns)
    number = np.empty(len(order), np.int64)
    number[order] = np.cumsum(changes(*(column[order] for column in columns))) - 1
    return number


def _without_twins(part: np.ndarray, point: np.ndarray, directions: np.ndarray) -> tuple[np.ndarray, np.ndarray, int]:
    """A mask of the vertices to keep, the directions, and how many lines repeat another.

    Routing tools export a two-way street as two lines. One could never be covered, so the first stands for both.
    """
    starts = np.flatnonzero(changes(part))
    first_with: dict[bytes, tuple[int, bool]] = {}
    is_twin, directions = np.zeros(len(directions), bool), directions.copy()
    bounds = np.append(starts, len(part))
    one, other = point[starts], point[bounds[1:] - 1]
    alike = _numbered(np.minimum(one, other), np.maximum(one, other), np.diff(bounds))
    for row in np.flatnonzero(np.bincount(alike)[alike] > 1).tolist():
        points, own = point[bounds[row] : bounds[row + 1]], int(part[starts[row]])
        forth, back = points.tobytes(), points[::-1].tobytes()
        first, turned = first_with.setdefault(min(forth, back), (own, back < forth))
        if first != own:
            ways = int(directions[own])
            is_twin[own] = True
            directions[first] |= ways if turned == (back < forth) else {ALONG: AGAINST, AGAINST: ALONG}.get(ways, ways)
    return ~is_twin[part], directions, int(is_twin.sum())


def _close_pairs(x: np.ndarray, y: np.ndarray, within: float) -> tuple[np.ndarray, np.ndarray]:
    """Pairs of points less than `within` apart, found in squares of that side."""
    column, row = (np.floor((values - values.min(initial=0)) / within).astype(np.int64) for values in (x, y))
    stride = int(row.max(initial=0)) + 3
    square = column * stride + row
    order = np.argsort(square, kind="stable")
    square, pairs = square[order], []
    for low, high in ((0, 1), (stride - 1, stride + 1)):
        bounds = np.column_stack(
            [np.searchsorted(square, square + low), np.searchsorted(square, square + high, "right")]
        )
        one, other = (order[rows] for rows in members(bounds.ravel(), 2 * np.arange(len(square))))
        close = (one != other) & (distance(x[one] - x[other], y[one] - y[other]) < within)
        pairs.append((one[close], other[close]))
    return np.append(pairs[0][0], pairs[1][0]), np.append(pairs[0][1], pairs[1][1])
