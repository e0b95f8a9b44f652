"""Arrays from a script as a table, so that they pass the same checks as any file."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from ...engine.base.errors import CrowdSenseError
from ...engine.base.input_log import InputLog
from ...engine.base.progress import SILENT, Progress
from ...engine.base.settings import Settings
from ...engine.base.text import tr
from ...engine.tracks.fixes import Fixes
from ..reader import read_table
from ..table import SAMPLE_ROWS, Chunk, Roles, Table
from ..values import ArrayColumn, plain_text

CHUNK_ROWS = 100_000


class ArrayTable(Table):
    has_points = True

    def __init__(self, columns: dict[str, np.ndarray], points: np.ndarray) -> None:
        self.names = list(columns)
        self.roles = Roles(id="participant", time="time", group="group" if "group" in columns else None)
        self._columns, self._points = columns, points

    def _read_sample(self) -> Chunk:
        return self._rows(self.names, slice(SAMPLE_ROWS))

    def chunks(self, names: Sequence[str], input_log: InputLog, progress: Progress) -> Iterator[Chunk]:
        for start in range(0, self._points.shape[1], CHUNK_ROWS):
            yield self._rows(names, slice(start, start + CHUNK_ROWS))

    def _rows(self, names: Sequence[str], rows: slice) -> Chunk:
        return Chunk({name: _texts(self._columns[name][rows]) for name in names}, self._points[:, rows])


def fixes_from_arrays(participant: Any, time: Any, x: Any, y: Any, settings: Settings, group: Any = None) -> Fixes:
    problem = CrowdSenseError(
        tr("participant, time, x, y and group must be flat and equally long, and x and y numbers.")
    )
    given = {"participant": participant, "time": time, **({} if group is None else {"group": group})}
    try:
        columns, points = {name: np.asarray(values) for name, values in given.items()}, np.array([x, y], float)
    except (TypeError, ValueError):
        raise problem from None
    if points.ndim != 2 or any(column.shape != points.shape[1:] for column in columns.values()):
        raise problem
    return read_table(ArrayTable(columns, points), "", settings, SILENT)


def _texts(column: np.ndarray) -> Sequence[str]:
    if column.dtype.kind == "M":
        return list(np.datetime_as_string(column.astype("datetime64[us]")).tolist())
    return ArrayColumn(column) if column.dtype.kind in "iufS" else list(map(plain_text, column.tolist()))
