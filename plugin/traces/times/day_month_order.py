"""Times written as text, with day and month in one order for the whole column. Only dots imply an order."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

import numpy as np

from ...engine.base.errors import CrowdSenseError
from ...engine.base.input_log import InputLog
from ...engine.base.text import tr
from ..table import Misfit
from ..values import tidy
from .as_text import Written, read_written, shapes
from .patterns import USUAL, from_format


class AmbiguousDates(CrowdSenseError):
    """No date in the column tells the day from the month."""


class WrittenTimes:
    """`presumed` is whether the day came first in another file of the same folder."""

    def __init__(self, time_format: str | None, presumed: bool | None) -> None:
        self._time_format, self._presumed = time_format, presumed
        self._patterns: Iterable[re.Pattern[str]] = [from_format(time_format)] if time_format else USUAL
        self.day_first: bool | None = None
        self.is_by_custom = False
        self._any_time_of_day = self._any_short_year = False
        self._example: str | None = None

    def facts(self) -> list[str]:
        order = [] if self.day_first is None else [tr("day first") if self.day_first else tr("month first")]
        return [self._time_format or tr("text"), *order]

    def find_order(self, column: Iterable[Sequence[str]]) -> None:
        """Go through the chunks until one shows the order, or shows that the dates have none to show."""
        doubtful, timed = None, False
        for texts in () if self._time_format else column:
            written = read_written(texts, USUAL)
            day_only, month_only = _evidence(written)
            if day_only.any() or month_only.any():
                self.day_first = bool(day_only.sum() >= month_only.sum())
                return
            timed |= bool(np.any(np.nan_to_num(written.day_first) % 86_400))
            differ = np.flatnonzero(_readings_differ(written))
            doubtful = doubtful or (texts[differ[0]] if len(differ) else None)
            either_order = any(re.match(r"00?[-/.]", tidy(shape)) for shape in set(shapes(texts)))
            if doubtful is None and not either_order and np.isfinite(written.day_first).any():
                return
        if doubtful is not None:
            # No country writes the month first between dots. Dates with no time of day are refused later.
            self.is_by_custom = not timed or re.search(r"(?<![\d:.])\d\d?\. ?\d\d?\. ?\d\d", doubtful) is not None
            if self._presumed is None and not self.is_by_custom:
                raise _ambiguous(tidy(doubtful))
            self.day_first = self.is_by_custom or self._presumed

    def read(self, texts: Sequence[str]) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Wall-clock seconds since 1970, their offset from UTC (NaN if they name no zone), and which are missing."""
        written = read_written(texts, self._patterns)
        day_only, month_only = _evidence(written)
        if self.day_first is None and (_readings_differ(written) | day_only | month_only).any():
            self.find_order([texts])  # Such dates in a column that began with another kind.
        contrary = day_only if self.day_first is False else month_only
        if contrary.any():
            raise CrowdSenseError(
                tr(
                    "Some dates have the day first and others, such as “{value}”, the other way round. Mend "
                    "them, or set TIME_FORMAT to read one kind and leave out the other.",
                    value=texts[int(contrary.argmax())],
                )
            )
        wall_s = written.month_first if self.day_first is False else written.day_first
        if self._example is None and np.isfinite(wall_s).any():
            self._example = texts[int(np.isfinite(wall_s).argmax())]
        self._any_time_of_day |= bool(np.any(np.nan_to_num(wall_s) % 86_400))
        self._any_short_year |= bool(written.short_year.any())
        return wall_s, written.offset_s, written.missing

    def finish(self, input_log: InputLog) -> None:
        if self._example is not None and not self._any_time_of_day:
            raise Misfit(
                tr(
                    "It holds dates with no time of day, such as “{value}”. Give the time of day in "
                    "TIME_FIELD and the date in DATE_FIELD.",
                    value=self._example,
                )
            )
        if self._any_short_year:
            input_log.warn(
                tr("The last two digits of each date were read as its year. If that is wrong, set TIME_FORMAT.")
            )


def _evidence(written: Written) -> tuple[np.ndarray, np.ndarray]:
    """The values that are dates only with the day first, and those that are only with the month first."""
    day, month = np.isfinite(written.day_first), np.isfinite(written.month_first)
    return day & ~month, month & ~day


def _readings_differ(written: Written) -> np.ndarray:
    return np.abs(written.day_first - written.month_first) > 0


def _ambiguous(example: str) -> AmbiguousDates:
    """The refusal offers both patterns, made from the example so that either can be used as it stands."""
    match = next(filter(None, (pattern.fullmatch(shapes([example])[0].lower()) for pattern in USUAL)), None)
    directives = {"hour": "%H", "minute": "%M", "second": "%S", "fraction": "%f", "half": "%p", "zone": "%z"}

    def pattern(a: str, b: str) -> str:
        if match is None:
            return f"{a}/{b}/%Y %H:%M:%S"
        parts = {**directives, "a": a, "b": b, "year": "%Y" if len(match["year"]) == 4 else "%y"}
        text = example
        for name in sorted((name for name, found in match.groupdict().items() if found), key=match.start, reverse=True):
            text = text[: match.start(name)] + parts[name] + text[match.end(name) :]
        return re.sub(r"^[A-Za-z]+", "%a", text)

    return AmbiguousDates(
        tr(
            "In dates such as “{value}”, nothing shows which is the day and which the month. Set "
            "TIME_FORMAT to {day_first} or to {month_first}.",
            value=example,
            day_first=pattern("%d", "%m"),
            month_first=pattern("%m", "%d"),
        )
    )
