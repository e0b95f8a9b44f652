"""What kind of values a column holds, judged from some of them."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..table import Table
from ..times.as_text import read_written, shapes
from ..times.patterns import TIME_OF_DAY, USUAL
from ..values import MISSING, numbers, tidy


def present(values: Sequence[str], most: int = 300) -> list[str]:
    """Some of the values that are not missing, spread over the column."""
    spread = [text for text in map(tidy, values[:: len(values) // most + 1]) if text not in MISSING]
    return spread or [text for text in map(tidy, values) if text not in MISSING][:most]


def some_numbers(values: Sequence[str]) -> np.ndarray:
    found = numbers(present(values))[0]
    return found[np.abs(found) < 1e30]


def kind_in(table: Table, name: str) -> str:
    if name not in table.kinds:
        table.kinds[name] = kind_of(table.sample.columns[name])
    return table.kinds[name]


def kind_of(values: Sequence[str]) -> str:
    """What most of the values are: "time", "date", "clock" (a time of day), "number", "text" or "empty"."""
    values = present(values)
    if not values:
        return "empty"
    written = read_written(values, USUAL)
    either = np.fmax(written.day_first, written.month_first)
    if np.isfinite(either).mean() > 0.5:
        return "time" if (np.nan_to_num(either) % 86_400).any() else "date"
    if np.mean([TIME_OF_DAY.fullmatch(shape.lower()) is not None for shape in shapes(values)]) > 0.5:
        return "clock"
    return "number" if len(some_numbers(values)) > len(values) / 2 else "text"
