"""Decides how a time column is written, once for the whole column, and reads it into Unix seconds."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from contextlib import AbstractContextManager
from datetime import timezone
from typing import Callable, Optional

import numpy as np

from ...engine.base.clock import time_zone
from ...engine.base.errors import reworded
from ...engine.base.input_log import InputLog
from ...engine.base.text import tr
from ..columns.kinds import kind_of, present
from ..table import Misfit
from .as_numbers import NumberTimes
from .date_and_time import are_clocks, clock_digits, joined
from .day_month_order import WrittenTimes
from .packed_dates import is_packed, packed_format
from .time_zones import to_epoch

# The times of a chunk, and its dates if they are in a column of their own.
Texts = tuple[Sequence[str], Optional[Sequence[str]]]

UNIX_FORMAT = "%s"
MOST_UNREADABLE = 0.2


class TimeReader:
    """Call `decide`, then `read` for each chunk, then `finish`. `day_first` is what other files have shown."""

    def __init__(self, column: str, time_format: str | None, zone: str, day_first: bool | None = None) -> None:
        self._column, self._time_format = column, time_format
        self._zone_name, self._zone = zone, time_zone(zone)
        self._written = WrittenTimes(None if time_format == UNIX_FORMAT else time_format, day_first)
        self._notation: WrittenTimes | NumberTimes = self._written
        self._clock_digits = 4
        self._read = self._unreadable = self._naive = 0
        self._unreadable_example = ""

    @property
    def day_first(self) -> bool | None:
        """What this column has shown."""
        return None if self._written.is_by_custom else self._written.day_first

    def decide(self, column: Callable[[], Iterable[Texts]]) -> None:
        """Go through as much of the column as it takes to know how it is written."""
        times, dates = next((chunk for chunk in column() if present(chunk[0])), ([], None))
        sample, unix = present(times), self._time_format == UNIX_FORMAT
        kind = kind_of(sample)
        with self._naming_the_column():
            if dates is None and (kind == "clock" or (kind == "number" and not unix and are_clocks(sample))):
                raise Misfit(
                    tr(
                        "It holds times of day, such as “{value}”. Set DATE_FIELD to the field with the dates, or to "
                        "a date such as 2024-03-20.",
                        value=sample[0],
                    )
                )
            if dates is not None and kind == "number":
                self._clock_digits = clock_digits(times for times, _ in column())
            texts, whole = (self._texts(*chunk) for chunk in column()), present(self._texts(times, dates))
            if not self._time_format and is_packed(whole):
                self._notation = self._written = WrittenTimes(packed_format(whole, texts), None)
            elif dates is None and (unix or (kind == "number" and not self._time_format)):
                self._notation = NumberTimes(sample, unix)
            else:
                self._written.find_order(texts)

    def read(
        self, times: Sequence[str], dates: Sequence[str] | None, input_log: InputLog
    ) -> tuple[np.ndarray, np.ndarray]:
        """Unix seconds, NaN where there is no time; and a mask of the rows already counted as left out."""
        texts = self._texts(times, dates)
        with self._naming_the_column():
            wall_s, offset_s, missing = self._notation.read(texts)
        readable = np.isfinite(wall_s)
        unreadable, naive = ~readable & ~missing, readable & np.isnan(offset_s)
        if unreadable.any() and not self._unreadable:
            self._unreadable_example = texts[int(unreadable.argmax())][:80]
        self._read += int(readable.sum())
        self._unreadable += int(unreadable.sum())
        self._naive += int(naive.sum())

        epoch = wall_s - offset_s
        epoch[naive] = wall_s[naive] if self._zone is timezone.utc else to_epoch(wall_s[naive], self._zone)
        doubtful = naive & np.isnan(epoch)
        input_log.leave_out(tr("Rows with an unreadable time"), int(unreadable.sum()))
        input_log.leave_out(tr("Rows with a time that a change of the clocks skips or repeats"), int(doubtful.sum()))
        return epoch, unreadable | doubtful

    def finish(self, input_log: InputLog) -> None:
        """Judge the column as a whole, and say how it was read."""
        with self._naming_the_column():
            if self._unreadable > MOST_UNREADABLE * (self._read + self._unreadable):
                raise Misfit(
                    tr(
                        "{count:,} of its values cannot be read as a time, such as “{value}”. Describe them in "
                        "TIME_FORMAT, or choose another TIME_FIELD.",
                        count=self._unreadable,
                        value=self._unreadable_example,
                    )
                )
            self._written.finish(input_log)
        zone = [tr("in the zone {zone} where they name none", zone=self._zone_name)] if self._naive else []
        input_log.find(tr("Times read as: {facts}", facts=", ".join(self._notation.facts() + zone)))
        if self._read and not self._naive and self._zone is not timezone.utc:
            input_log.find(tr("The times carry their own zone, so TIME_ZONE does not change them."))
        if self._unreadable:
            input_log.warn(tr("An unreadable time: “{value}”", value=self._unreadable_example))

    def _texts(self, times: Sequence[str], dates: Sequence[str] | None) -> Sequence[str]:
        return times if dates is None else joined(dates, times, self._clock_digits)

    def _naming_the_column(self) -> AbstractContextManager[None]:
        return reworded(
            lambda error: tr("The times in “{column}” cannot be used. {problem}", column=self._column, problem=error)
        )
