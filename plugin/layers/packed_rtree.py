"""A spatial index in the layout of SQLite's R*Tree, built at once by sorting the boxes into tiles."""

from __future__ import annotations

import math
import struct
from typing import NamedTuple

import numpy as np

_ENTRY = np.dtype([("id", ">i8"), ("box", ">f4", 4)])


class Tree(NamedTuple):
    """Nodes are numbered from 1, the root. `parents` starts at node 2, and `leaves` has the node of each box."""

    nodes: list[bytes]
    parents: list[int]
    leaves: list[int]


def pack(boxes: np.ndarray, node_bytes: int) -> Tree:
    """The boxes are rows of xmin, xmax, ymin and ymax, and their ids count from 1."""
    capacity = (node_bytes - 4) // _ENTRY.itemsize
    # The index holds single precision, so each box is widened to the next such numbers.
    boxes = np.nextafter(boxes.astype(np.float32), np.array([-np.inf, np.inf] * 2, np.float32))
    ids = np.arange(1, len(boxes) + 1)
    nodes: list[bytes] = []
    holders: list[list[int]] = []
    while True:
        count = math.ceil(len(ids) / capacity)
        numbers = np.arange(count) + (1 if count == 1 else len(nodes) + 2)
        order = _in_tiles(boxes, capacity * math.ceil(math.sqrt(count)))
        entries = np.empty(len(ids), _ENTRY)
        entries["id"], entries["box"] = ids[order], boxes[order]
        # Of nearly equal sizes, so that no node is nearly empty.
        bounds = np.arange(count + 1, dtype=np.int64) * len(ids) // count
        depth = len(holders) if count == 1 else 0
        level = [
            (struct.pack(">HH", depth, high - low) + entries[low:high].tobytes()).ljust(node_bytes, b"\0")
            for low, high in zip(bounds.tolist(), bounds[1:].tolist())
        ]
        holder = np.empty(len(ids), np.int64)
        holder[order] = np.repeat(numbers, np.diff(bounds))
        holders.append(holder.tolist())
        if count == 1:
            return Tree(level + nodes, [parent for holder in holders[1:] for parent in holder], holders[0])
        nodes += level
        lows, highs = np.minimum.reduceat(boxes[order], bounds[:-1]), np.maximum.reduceat(boxes[order], bounds[:-1])
        boxes, ids = np.where([True, False, True, False], lows, highs), numbers


def _in_tiles(boxes: np.ndarray, per_strip: int) -> np.ndarray:
    """Strips from west to east, run through up and down by turns, so that neighbours in the order are near."""
    strip = np.empty(len(boxes), np.int64)
    strip[np.argsort(boxes[:, 0] + boxes[:, 1])] = np.arange(len(boxes)) // per_strip
    return np.lexsort(((boxes[:, 2] + boxes[:, 3]) * np.where(strip % 2, -1, 1), strip))
