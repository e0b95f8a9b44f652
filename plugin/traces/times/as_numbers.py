"""Times written as numbers: Unix time in any unit, or a spreadsheet's day numbers."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ...engine.base.errors import CrowdSenseError
from ...engine.base.text import mark, tr
from ..columns.kinds import some_numbers
from ..values import MISSING, numbers, tidy

# From which size on, how many to a second, and the name.
UNITS = (
    (1e17, 1e9, mark("Unix nanoseconds")),
    (1e14, 1e6, mark("Unix microseconds")),
    (1e11, 1e3, mark("Unix milliseconds")),
    (0.0, 1.0, mark("Unix seconds")),
)
SPREADSHEET_1970, SPREADSHEET_2100 = 25_569, 73_051
_ROUNDED = re.compile(r"\d([.,]\d{1,6})?[eE]\+?\d+")


def unit_of(value: float) -> tuple[float, str]:
    """How many make a second, and the unit's name. No two units give a plausible year for the same number."""
    return next((per_second, name) for least, per_second, name in UNITS if abs(value) >= least)


class NumberTimes:
    def __init__(self, sample: Sequence[str], surely_unix: bool = False) -> None:
        values = np.unique(some_numbers(sample))
        middle = float(np.median(values)) if len(values) else 0.0
        rounded = list(filter(_ROUNDED.fullmatch, sample))
        if middle > 1e8 and len(rounded) > len(sample) / 2:
            raise CrowdSenseError(
                tr(
                    "A spreadsheet has rounded its numbers, as in “{value}”. Save the column again with all "
                    "its digits, or choose another TIME_FIELD.",
                    value=rounded[0],
                )
            )
        # Seconds since some start can be as large as day numbers, but have no long fractions.
        fractions = (
            len(values) > 1 and np.median(np.diff(values)) < 1 and np.any(np.abs(values - values.round(2)) > 1e-6)
        )
        self._days = bool(SPREADSHEET_1970 < middle < SPREADSHEET_2100 and fractions and not surely_unix)
        self._per_second, name = unit_of(middle)
        self._name = tr("spreadsheet day numbers") if self._days else tr(name)

    def facts(self) -> list[str]:
        return [self._name]

    def read(self, texts: Sequence[str]) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Wall-clock seconds since 1970, their offset from UTC (NaN if they name no zone), and which are missing."""
        values = numbers(texts)[0]
        missing = ~np.isfinite(values)
        missing[missing] = [tidy(texts[row]) in MISSING for row in np.flatnonzero(missing).tolist()]
        if not self._days:
            return values / self._per_second, np.zeros(len(values)), missing
        wall_s = (np.where((values > 0) & (values < 2e6), values, np.nan) - SPREADSHEET_1970) * 86_400
        # Day numbers are saved with few decimals. A time within 5 ms of a whole second was that second.
        wall_s = np.where(np.abs(wall_s - np.rint(wall_s)) < 0.005, np.rint(wall_s), wall_s.round(3))
        return wall_s, np.full(len(values), np.nan), missing
