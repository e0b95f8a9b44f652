"""Fills an empty GeoPackage table straight from arrays, many times faster than QGIS does feature by feature."""

from __future__ import annotations

import sqlite3
import struct
from collections.abc import Sequence
from contextlib import closing
from itertools import chain
from pathlib import Path
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QDateTime

from ..engine.base.arrays import running_total
from ..engine.base.progress import Progress
from .compat import WkbType
from .output_layer import OutputLayer, plain_values
from .packed_rtree import pack

# Trades the memory of a batch against how often the loop comes round. Any size from 10,000 up is as fast.
BATCH_ROWS = 50_000
# What older versions of SQLite allow in one statement.
MOST_VALUES = 999
# The bytes of WKB before the first vertex, and the numbers in a vertex.
LAYOUTS = {WkbType.Point: (5, 2), WkbType.LineString: (9, 2), WkbType.LineStringM: (9, 3)}


def can_fill(output: OutputLayer) -> bool:
    return output.wkb_type in LAYOUTS and len(output) > 0


def fill(path: Path, table: str | None, output: OutputLayer, progress: Progress) -> None:
    """`table` is None if the file has only one. Raises `sqlite3.Error`, and then leaves the table empty.

    Nothing else may have the file open, since GDAL may carry a copy of SQLite that does not see this one's locks.
    """
    with closing(sqlite3.connect(path, isolation_level=None)) as database:
        run = database.execute
        run("PRAGMA synchronous = OFF")
        run("BEGIN")
        spatial = run("SELECT table_name, column_name, srs_id FROM gpkg_geometry_columns").fetchall()
        table, geometry, srs_id = next(row for row in spatial if table in (None, row[0]))
        # The triggers keep the index and the count row by row, with functions that only GDAL has.
        triggers = run(
            "SELECT name, sql FROM sqlite_master WHERE type = 'trigger' AND tbl_name = ?", [table]
        ).fetchall()
        for name, _ in triggers:
            run(f"DROP TRIGGER {_quoted(name)}")

        header, boxes = struct.pack("<2sBBi", b"GP", 0, 1, srs_id), []
        for start in range(0, len(output), BATCH_ROWS):
            progress(start / len(output))
            rows = slice(start, start + BATCH_ROWS)
            shapes = list(output.shapes(rows) if output.shapes else ())
            boxes.append(_boxes(shapes, *LAYOUTS[output.wkb_type]))
            values = {name: _stored(kind, array[rows]) for name, (kind, array) in output.columns.items()}
            _insert(database, table, {geometry: [bytearray(header + shape) for shape in shapes], **values})

        box = np.concatenate(boxes)
        corners = [*box.min(axis=0)[::2].tolist(), *box.max(axis=0)[1::2].tolist(), table]
        run("UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ? WHERE table_name = ?", corners)
        run("UPDATE gpkg_ogr_contents SET feature_count = ? WHERE table_name = ?", [len(output), table])
        _index(database, f"rtree_{table}_{geometry}", box)
        for _, definition in triggers:
            run(definition)
        run("COMMIT")


def _index(database: sqlite3.Connection, name: str, boxes: np.ndarray) -> None:
    """Writes the R*Tree's own three tables. Adding the boxes one by one takes longer than all the rest."""
    ((node_bytes,),) = database.execute(" ".join(["SELECT length(data) FROM", _quoted(f"{name}_node")]))
    tree = pack(boxes, node_bytes)
    _insert(database, f"{name}_node", {"nodeno": range(1, len(tree.nodes) + 1), "data": tree.nodes})
    _insert(database, f"{name}_parent", {"nodeno": range(2, len(tree.nodes) + 1), "parentnode": tree.parents})
    _insert(database, f"{name}_rowid", {"rowid": range(1, len(boxes) + 1), "nodeno": tree.leaves})


def _insert(database: sqlite3.Connection, table: str, columns: dict[str, Sequence[Any]]) -> None:
    """Many rows to a statement, since SQLite notes the last row number after each statement."""
    start = " ".join(["REPLACE INTO", _quoted(table), f"({', '.join(map(_quoted, columns))})", "VALUES "])
    row, values = f"({', '.join('?' * len(columns))})", list(chain.from_iterable(zip(*columns.values())))
    step = max(MOST_VALUES // len(columns), 1) * len(columns)
    for first in range(0, len(values), step):
        part = values[first : first + step]
        database.execute(start + ", ".join([row] * (len(part) // len(columns))), part)


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def _stored(kind: type, array: np.ndarray) -> list[Any]:
    if kind is not QDateTime:
        return plain_values(kind, array)
    milliseconds, index = np.unique(np.rint(array * 1000).astype(np.int64), return_inverse=True)
    written = np.datetime_as_string(milliseconds.astype("datetime64[ms]"), timezone="UTC")
    return list(written.astype(object)[index])


def _boxes(shapes: list[bytes], skip: int, dimensions: int) -> np.ndarray:
    """A row of xmin, xmax, ymin and ymax for each shape."""
    vertices = np.frombuffer(b"".join([shape[skip:] for shape in shapes]), "<f8").reshape(-1, dimensions)
    first = running_total((np.fromiter(map(len, shapes), np.int64, len(shapes)) - skip) // (8 * dimensions))[:-1]
    sides = [side.reduceat(vertices[:, axis], first) for axis in (0, 1) for side in (np.minimum, np.maximum)]
    return np.column_stack(sides)
