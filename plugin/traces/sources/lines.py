"""A table with a line in each row, unfolded into a row for each vertex."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import repeat

import numpy as np

from ...engine.base.input_log import InputLog
from ...engine.base.progress import Progress
from ...engine.base.settings import Settings
from ...engine.base.text import tr
from ..columns.kinds import kind_in, kind_of, present, some_numbers
from ..columns.names import ranked
from ..table import SAMPLE_ROWS, Chunk, NotTraces, Roles, Table
from ..times.time_column import UNIX_FORMAT, TimeReader
from ..values import numbers
from .rows import left_out

# The taxis of Porto, whose published layout is a start time and a column POLYLINE, report at this interval.
POLYLINE_STEP_S = 15
MEASURE, NUMBER = "M", "line number"
LINES_JUDGED, LINES_AT_ONCE = 50, 1000
_LINE = re.compile(r"\s*(\[\s*){2,3}[-+.\d]|\s*(SRID=\d+;)?(MULTI)?LINESTRING\s*(ZM|Z|M)?\s*\(", re.IGNORECASE)


def unfolded(table: Table, settings: Settings) -> Table:
    """The vertices, if a column has lines and each vertex a time; else the table as it is."""
    if table.has_points or table.roles.time or (settings.x_field and settings.y_field):
        return table
    for name, values in table.sample.columns.items():
        rows = [row for row, text in enumerate(values[:500]) if _LINE.match(text)][:LINES_JUDGED]
        if not rows:
            continue
        lines = [_vertices(values[row]) for row in rows]
        if any(np.abs(line[:, :2]).max(initial=0) > 1e8 for line in lines):
            continue  # Lists of times.
        # A line among many points is a stray.
        if sum(map(len, lines)) < sum(text.startswith("POINT") for text in values[: rows[-1] + 500]):
            continue
        timed = _timing(table, name, rows, lines, settings)
        if timed:
            return timed
        if len(rows) >= min(len(present(values, 500)) / 2, LINES_JUDGED) and not ranked("x", table.names):
            raise NotTraces(
                tr(
                    "The input has lines, but no time for each vertex. Give points, or lines with Unix time as their "
                    "M values or with a list of times."
                )
            )
    return table


def _timing(table: Table, line: str, rows: list[int], lines: list[np.ndarray], settings: Settings) -> Table | None:
    given = [name for name in table.names if name.casefold() == (settings.time_field or "").casefold()]
    free = [name for name in given or table.names if name != line]
    for name in dict.fromkeys([name for _, name in ranked("time", free)] + free):
        lists = [_items(table.sample.columns[name][row]) for row in rows]
        fitting = [items for items, vertices in zip(lists, lines) if len(items) == len(vertices) > 1]
        if len(fitting) > sum(len(vertices) > 1 for vertices in lines) / 2 and _are_times(fitting[0]):
            return _Vertices(table, line, name)
    measures = np.concatenate([vertices[:, 2] for vertices in lines])
    if len(measures) and np.mean(measures > 1e8) > 0.5:
        return _Vertices(table, line, MEASURE)
    starts = [name for name in given or [name for _, name in ranked("time", free)] if kind_in(table, name) != "text"]
    if line.casefold() != "polyline" or not starts:
        return None
    times = TimeReader(starts[0], settings.time_format, settings.time_zone)
    times.decide(lambda: [(table.sample.columns[starts[0]], None)])
    return _Vertices(table, line, starts[0], times)


class _Vertices(Table):
    """`time` is a column of lists, or `MEASURE`; or with `starts` to read it, a column of start times."""

    has_points = True

    def __init__(self, table: Table, line: str, time: str, starts: TimeReader | None = None) -> None:
        self._table, self._line, self._time, self._starts = table, line, time, starts
        self.names = list(dict.fromkeys([*(name for name in table.names if name != line), time, NUMBER]))
        self.roles = replace(Roles(time=time), id=table.roles.id)
        self.crs, self.participant, self.has_header = table.crs, table.participant, table.has_header
        self.time_format = UNIX_FORMAT if starts or time == MEASURE else None

    def _read_sample(self) -> Chunk:
        sample = self._table.sample
        # Fewer vertices than a plain table's rows would show too few participants.
        ends = np.cumsum([text.count(",") // 2 + 1 for text in sample.columns[self._line]])
        return self._unfold(
            sample.take(np.arange(np.searchsorted(ends, 4 * SAMPLE_ROWS, "right") or 1)), self.names, 0, InputLog()
        )

    def chunks(self, names: Sequence[str], input_log: InputLog, progress: Progress) -> Iterator[Chunk]:
        if self._starts:
            input_log.find(tr("The vertices of each line were taken to be {step} s apart.", step=POLYLINE_STEP_S))
        stored, done = [name for name in dict.fromkeys([*names, self._line]) if name in self._table.names], 0
        for chunk in self._table.chunks(stored, input_log, progress):
            for start in range(0, len(chunk), LINES_AT_ONCE):
                rows = np.arange(start, min(start + LINES_AT_ONCE, len(chunk)))
                yield self._unfold(chunk.take(rows), names, done + start, input_log)
            done += len(chunk)

    def _unfold(self, chunk: Chunk, names: Sequence[str], before: int, input_log: InputLog) -> Chunk:
        lines = list(map(_vertices, chunk.columns[self._line]))
        if self._starts:
            starts = self._starts.read(chunk.columns[self._time], None, InputLog())[0]
            times = [_texts(start + POLYLINE_STEP_S * np.arange(len(line))) for start, line in zip(starts, lines)]
        elif self._time == MEASURE:
            times = [_texts(line[:, 2]) for line in lines]
        else:
            times = list(map(_items, chunk.columns[self._time]))
        counts = [len(line) if len(line) == len(own) else 0 for line, own in zip(lines, times)]
        left_out(tr("Rows with no line, or not one time for each vertex"), counts.count(0), input_log)
        given = {**chunk.columns, NUMBER: [str(before + row + 1) for row in range(len(chunk))]}
        columns: dict[str, Sequence[str]] = {
            name: [text for value, count in zip(given[name], counts) for text in repeat(value, count)]
            for name in names
            if name != self._time
        }
        columns[self._time] = [text for own, count in zip(times, counts) for text in own[:count]]
        return Chunk(columns, np.vstack([line[:count, :2] for line, count in zip(lines, counts)]).T)


def _vertices(text: str) -> np.ndarray:
    """x, y and the last further coordinate of each vertex of a WKT line or a list of lists; none of anything else."""
    head = _LINE.match(text)
    if head and head[1]:
        vertices = [vertex.split(",") for vertex in re.findall(r"\[([^\[\]]+)\]", text)]
    else:
        vertices = list(map(str.split, re.sub("[()]", " ", text[head.end() :]).split(","))) if head else []
    if not vertices or min(map(len, vertices)) < 2:
        return np.zeros((0, 3))
    columns = zip(*((vertex[0], vertex[1], vertex[-1] if len(vertex) > 2 else "nan") for vertex in vertices))
    return np.column_stack(numbers(*columns))


def _items(text: str) -> list[str]:
    """Of a list as JSON, Python, PostgreSQL or GDAL writes it."""
    inner = re.sub(r"^\(\d+:|[\[\]{}()'\"]", "", text).strip()
    return [item.strip() for item in re.split("[,;|]", inner)] if inner else []


def _are_times(items: Sequence[str]) -> bool:
    kind = kind_of(items)
    return kind == "time" or (kind == "number" and bool(np.median(some_numbers(items)) > 1e8))


def _texts(seconds: np.ndarray) -> list[str]:
    return list(map(repr, seconds.tolist()))
