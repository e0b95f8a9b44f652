"""Finds the column that names the participant: by its name, if the traces that it gives could be real."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...engine.base.arrays import changes, distance
from ..table import SAMPLE_ROWS, Chunk, Roles, Table
from ..times.as_numbers import unit_of
from ..times.as_text import read_written
from ..times.date_and_time import clock_digits, joined
from ..times.patterns import USUAL
from ..values import factorise, numbers
from .find_position import coordinates
from .kinds import kind_of, present, some_numbers
from .names import SURE_ID_RANKS, ranked

METRES_PER_DEGREE = 100_000
IMPOSSIBLE_M_PER_S = 400
SAME_PLACE_M = 50


class Steps(NamedTuple):
    """From each fix of a participant to its next: the mean length, and the share that nothing could make."""

    mean_m: float
    impossible: float


def id_column(roles: Roles, table: Table) -> str | None:
    sample = table.sample
    free = [name for name in table.names if name not in roles.columns() and present(sample.columns[name])]
    index = {name: factorise(sample.columns[name])[1] for name in free}
    repeating = [name for name in free if index[name].max() + 1 <= 0.9 * len(sample)]
    named = [name for level, name in ranked("id", free) if level in SURE_ID_RANKS or name in repeating]
    if not table.has_header and table.names[0] in repeating:
        named.append(table.names[0])

    traces = _Traces(roles, sample)
    steps = {name: traces.steps(index[name]) for name in free if name in named or _could_be_ids(sample.columns[name])}
    # Sorted into the right participants, the traces are far shorter than all in one.
    as_one_m = traces.steps(np.zeros(len(sample), int)).mean_m
    telling = [name for name in steps if steps[name].mean_m < 0.5 * as_one_m and steps[name].impossible < 0.2]
    for name in named:
        says_nothing = not index[name].any() and set(named) & set(telling)
        if steps[name].impossible < 0.2 and not says_nothing:
            return name
    if telling:
        # Trips give steps as short as vehicles do, so of the good columns take the one with the fewest values.
        shortest_m = min(steps[name].mean_m for name in telling)
        return min((name for name in telling if steps[name].mean_m <= 1.5 * shortest_m), key=lambda n: index[n].max())
    # In a long file sorted by participant, the sample may show just one.
    first = table.names[0]
    return next(
        iter(named), first if len(sample) >= SAMPLE_ROWS and first in steps and not index[first].any() else None
    )


def _could_be_ids(values: list[str]) -> bool:
    kind = kind_of(values)
    return kind == "text" or (kind == "number" and not np.any(some_numbers(values) % 1))


class _Traces:
    """The sample in rough metres and seconds."""

    def __init__(self, roles: Roles, sample: Chunk) -> None:
        x, y = coordinates(roles, sample)
        time = _rough_times(roles, sample)
        self._rows = np.flatnonzero((np.abs(x) < 1e9) & (np.abs(y) < 1e9) & (np.abs(time) < 1e12))
        x, y, self._time = x[self._rows], y[self._rows], time[self._rows]
        scale = METRES_PER_DEGREE if len(x) and np.median(np.abs(x) + np.abs(y)) < 450 else 1
        self._x, self._y = x * scale, y * scale

    def steps(self, who: np.ndarray) -> Steps:
        order = np.lexsort((self._time, who[self._rows]))
        own = ~changes(who[self._rows][order])[1:]
        if np.count_nonzero(own) < max(len(order) / 2, 1):
            return Steps(math.inf, 0.0)
        length_m = distance(np.diff(self._x[order]), np.diff(self._y[order]))[own]
        impossible = length_m > SAME_PLACE_M + IMPOSSIBLE_M_PER_S * np.diff(self._time[order])[own]
        return Steps(float(length_m.mean()), float(impossible.mean()))


def _rough_times(roles: Roles, sample: Chunk) -> np.ndarray:
    texts = roles.values(sample, roles.time or "")
    if roles.date:
        texts = joined(sample.columns[roles.date], texts, clock_digits([texts]))
    elif kind_of(texts) == "number":
        middle = float(np.median(some_numbers(texts)))
        # Small numbers may be days; taking them so only makes more steps look possible.
        return numbers(texts)[0] / unit_of(middle)[0] * (86_400 if middle < 1e5 else 1)
    written = read_written(texts, USUAL)
    return np.fmin(written.day_first, written.month_first) - np.nan_to_num(written.offset_s)
