"""Points and lines from WKB, which need no shapely."""

from __future__ import annotations

import struct
from collections.abc import Iterator, Sequence

import numpy as np

from ..base.arrays import running_total
from ..base.errors import CrowdSenseError
from ..base.text import tr
from .paths import Paths

POINT, LINE, POLYGON = 1, 2, 3
MULTI = 3


def kind_of(data: bytes, layer: str) -> int:
    """POINT, LINE or POLYGON, whether of one part or many; else another number."""
    try:
        kind = _header(data, 0)[1]
    except (struct.error, IndexError, TypeError):
        raise unreadable(layer) from None
    return kind - MULTI if MULTI < kind <= 2 * MULTI else kind


def paths_of(shapes: Sequence[bytes], kind: int, layer: str) -> tuple[Paths, np.ndarray]:
    """Each part of the shapes that are of this kind, POINT or LINE, and the shape that it belongs to."""
    try:
        parts = [(owner, part) for owner, data in enumerate(shapes) if data for part in _parts(data, kind)]
    except (struct.error, IndexError, TypeError, ValueError):
        raise unreadable(layer) from None
    x, y = np.concatenate([np.zeros((0, 2)), *(part for _, part in parts)]).T.copy()
    bounds = running_total(np.array([len(part) for _, part in parts], np.int64))
    return Paths(bounds, x, y), np.array([owner for owner, _ in parts], np.int64)


def unreadable(layer: str) -> CrowdSenseError:
    return CrowdSenseError(tr("A shape of {name} cannot be read. Give each as WKB.", name=layer))


def _parts(data: bytes, wanted: int) -> Iterator[np.ndarray]:
    order, kind, _, at = _header(data, 0)
    parts, at = (
        (struct.unpack_from(f"{order}I", data, at)[0], at + 4) if kind == wanted + MULTI else (kind == wanted, 0)
    )
    for _ in range(parts):
        order, _, ordinates, at = _header(data, at)
        count, at = (1, at) if wanted == POINT else (struct.unpack_from(f"{order}I", data, at)[0], at + 4)
        yield np.frombuffer(data, f"{order}f8", count * ordinates, at).reshape(count, ordinates)[:, :2]
        at += 8 * ordinates * count


def _header(data: bytes, at: int) -> tuple[str, int, int, int]:
    """The byte order, the type, the ordinates of a vertex and where the body starts, in ISO or extended WKB."""
    order = "<" if data[at] else ">"
    (code,) = struct.unpack_from(f"{order}I", data, at + 1)
    level, kind = divmod(code & 0xFFFF, 1000)
    return order, kind, 2 + (level + 1) // 2 + (code >> 31) + (code >> 30 & 1), at + 5 + 4 * (code >> 29 & 1)
