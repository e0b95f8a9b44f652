"""Decides how a time column is written, once for the whole column, and reads it into Unix seconds."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from datetime import timezone
from typing import Callable, Optional

import numpy as np

from ..engine.errors import CrowdSenseError
from ..engine.ledger import Ledger
from ..engine.text import mark, tr
from .time_patterns import TIME_OF_DAY, USUAL, from_format
from .time_text import Written, read_written, shapes
from .values import MISSING, numbers, tidy
from .zones import time_zone, to_epoch

# The times of a chunk, and its dates if they are in a column of their own.
Texts = tuple[Sequence[str], Optional[Sequence[str]]]

UNITS = (
    (1e17, 1e9, mark("Unix nanoseconds")),
    (1e14, 1e6, mark("Unix microseconds")),
    (1e11, 1e3, mark("Unix milliseconds")),
    (0.0, 1.0, mark("Unix seconds")),
)
SPREADSHEET_1970, SPREADSHEET_2100 = 25_569, 73_051
MOST_UNREADABLE = 0.2
_MIDNIGHT = re.compile(r"[T ]+(00?:00(:00(\.0+)?)?|12:00(:00)? AM)(Z|\+00(:00)?)?$")


class AmbiguousDates(CrowdSenseError):
    """No date in the column tells the day from the month."""


def present(values: Sequence[str], most: int = 300) -> list[str]:
    """Some of the values that are not missing, spread over the column."""
    spread = [text for text in map(tidy, values[:: len(values) // most + 1]) if text not in MISSING]
    return spread or [text for text in map(tidy, values) if text not in MISSING][:most]


def kind_of(values: Sequence[str]) -> str:
    """What most of the values are: "time", "date", "clock" (a time of day), "number", "text" or "empty"."""
    values = present(values)
    if not values:
        return "empty"
    written = read_written(values, USUAL)
    readable = np.isfinite(written.day_first) | np.isfinite(written.month_first)
    if readable.mean() > 0.5:
        since_midnight = np.fmax(written.day_first, written.month_first)[readable] % 86_400
        return "time" if since_midnight.any() else "date"
    if np.mean([TIME_OF_DAY.fullmatch(shape.lower()) is not None for shape in shapes(values)]) > 0.5:
        return "clock"
    return "number" if np.isfinite(numbers(values)[0]).mean() > 0.5 else "text"


class TimeReader:
    """`day_first` may be given when another file of the same folder has shown the order."""

    def __init__(self, column: str, time_format: str | None, zone: str, day_first: bool | None = None) -> None:
        self._column, self._zone_name, self._zone = column, zone, time_zone(zone)
        self._time_format = time_format
        self._patterns = [from_format(time_format)] if time_format and time_format != "%s" else USUAL
        self.day_first: bool | None = None
        self._presumed_day_first = day_first
        self._per_second: float | None = None
        self._spreadsheet_days = False
        self._clock_digits = 0
        self._description = tr("text")
        self._read = self._timed = self._unreadable = self._naive = self._short_years = 0
        self._example = self._unreadable_example = ""

    def decide(self, column: Callable[[], Iterable[Texts]]) -> None:
        """Go through as much of the column as it takes to know how it is written."""
        for times, dates in column():
            sample = present(times)
            if not sample:
                continue
            self._example = sample[0]
            kind = kind_of(sample)
            if dates is not None and kind == "number":
                longest = max(
                    len(text) for chunk, _ in column() for text in set(map(tidy, chunk)) if text.isdigit() or not text
                )
                self._clock_digits = 6 if longest > 4 else 4
            elif dates is None and kind == "clock":
                raise self._error(
                    tr(
                        "It holds times of day, such as “{value}”. Give the dates in DATE_FIELD.",
                        value=sample[0],
                    )
                )
            elif dates is None and self._patterns is USUAL and (kind == "number" or self._time_format):
                self._decide_unit(sample)
                return
            break
        if self._patterns is USUAL:
            self._decide_order(column())

    def _decide_unit(self, sample: list[str]) -> None:
        values = numbers(sample)[0]
        values = np.unique(values[np.isfinite(values)])
        middle = abs(float(np.median(values))) if len(values) else 0.0
        rounded = [text for text in sample if re.fullmatch(r"\d([.,]\d{1,6})?[eE]\+?\d+", text)]
        if middle > 1e8 and len(rounded) > len(sample) / 2:
            raise self._error(
                tr(
                    "A spreadsheet has rounded its numbers, as in “{value}”. Save the column again with all "
                    "its digits, or choose another TIME_FIELD.",
                    value=rounded[0],
                )
            )
        fractions = len(values) > 1 and np.median(np.diff(values)) < 1 and np.any(values * 100 % 1 > 1e-4)
        if SPREADSHEET_1970 < middle < SPREADSHEET_2100 and fractions and not self._time_format:
            self._spreadsheet_days, self._description = True, tr("spreadsheet day numbers")
        _, self._per_second, name = next(unit for unit in UNITS if middle >= unit[0])
        self._description = self._description if self._spreadsheet_days else tr(name)

    def _decide_order(self, column: Iterable[Texts]) -> None:
        doubtful = None
        for times, dates in column:
            texts = self._joined(times, dates)
            written = read_written(texts, USUAL)
            day_only, month_only = _evidence(written)
            if day_only.any() or month_only.any():
                self.day_first = bool(day_only.sum() >= month_only.sum())
                return
            differ = np.flatnonzero(np.abs(written.day_first - written.month_first) > 0)
            doubtful = doubtful or (texts[differ[0]] if len(differ) else None)
            either_order = any(re.match(r"00?[-/.]", tidy(shape)) for shape in set(shapes(texts)))
            if doubtful is None and not either_order and np.isfinite(written.day_first).any():
                return
        if doubtful is not None:
            self._settle_doubt(doubtful)

    def _settle_doubt(self, example: str) -> None:
        self.day_first = self._presumed_day_first
        if self.day_first is None:
            parts = re.match(r"\d+([-/.] ?)\d+([-/.] ?)(\d+)(\D*)(.*)", tidy(example))
            first, second, year, gap, clock = parts.groups() if parts else ("/", "/", "0000", " ", "0:0:0")
            clock_format = ":".join(["%H", "%M", "%S"][: max(2, clock.count(":") + 1)])
            rest = second + ("%Y" if len(year) == 4 else "%y") + (gap or " ") + clock_format
            rest += (".%f" if re.search(r":\d+\.\d", clock) else "") + (" %p" if clock[-1:] in ("M", "m") else "")
            message = tr(
                "In dates such as “{value}”, nothing shows which is the day and which the month. Set "
                "TIME_FORMAT to {day_first} or to {month_first}.",
                value=example,
                day_first=f"%d{first}%m{rest}",
                month_first=f"%m{first}%d{rest}",
            )
            raise AmbiguousDates(str(self._error(message)))

    def read(self, times: Sequence[str], dates: Sequence[str] | None, ledger: Ledger) -> tuple[np.ndarray, np.ndarray]:
        """Unix seconds, NaN where there is no time; and a mask of the rows already counted as left out."""
        if self._per_second is None:
            texts = self._joined(times, dates)
            wall_s, offset_s, missing = self._read_written(texts)
        else:
            texts = times
            wall_s, offset_s = numbers(times)[0] / self._per_second, np.zeros(len(times))
            if self._spreadsheet_days:
                wall_s = np.where(np.abs(wall_s - 1e6) < 1e6, (wall_s - SPREADSHEET_1970) * 86_400, np.nan)
                wall_s, offset_s = _to_the_second(wall_s), offset_s + np.nan
            missing = np.zeros(len(times), bool)
            blank = np.flatnonzero(~np.isfinite(wall_s))
            missing[blank] = [tidy(times[row]) in MISSING for row in blank.tolist()]
            self._timed += len(times)
        readable = np.isfinite(wall_s)
        unreadable = ~readable & ~missing
        if unreadable.any():
            self._unreadable_example = self._unreadable_example or texts[int(unreadable.argmax())][:80]
        self._read += int(readable.sum())
        self._unreadable += int(unreadable.sum())
        ledger.leave_out(tr("Rows with an unreadable time"), int(unreadable.sum()))

        epoch = wall_s - offset_s
        naive = readable & np.isnan(offset_s)
        self._naive += int(naive.sum())
        epoch[naive] = wall_s[naive] if self._zone is timezone.utc else to_epoch(wall_s[naive], self._zone)
        doubtful = naive & np.isnan(epoch)
        ledger.leave_out(tr("Rows with a time that a change of the clocks skips or repeats"), int(doubtful.sum()))
        return epoch, unreadable | doubtful

    def _read_written(self, texts: Sequence[str]) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        written = read_written(texts, self._patterns)
        day_only, month_only = _evidence(written)
        if (
            self.day_first is None
            and np.any(np.abs(written.day_first - written.month_first) > 0) | day_only.any() | month_only.any()
        ):
            self._decide_order([(texts, None)])
        contrary = day_only if self.day_first is False else month_only
        if contrary.any():
            raise self._error(
                tr(
                    "Some dates have the day first and others, such as “{value}”, the other way round. Mend "
                    "them, or set TIME_FORMAT to read one kind and leave out the other.",
                    value=texts[int(contrary.argmax())],
                )
            )
        wall_s = written.month_first if self.day_first is False else written.day_first
        self._timed += int(np.count_nonzero(written.has_clock & (wall_s % 86_400 > 0)))
        self._short_years += int(written.short_year.sum())
        return wall_s, written.offset_s, written.missing

    def _joined(self, times: Sequence[str], dates: Sequence[str] | None) -> Sequence[str]:
        if dates is None:
            return times
        date_of = {text: _MIDNIGHT.sub("", tidy(text)) for text in set(dates)}
        clock_of = {text: self._clock(tidy(text)) for text in set(times)}
        pairs = zip(map(date_of.__getitem__, dates), map(clock_of.__getitem__, times))
        return ["" if date in MISSING or clock in MISSING else f"{date} {clock}" for date, clock in pairs]

    def _clock(self, text: str) -> str:
        """A number field has lost the leading zeros of HHMM, and spreadsheets put a time of day on a dummy date."""
        if self._clock_digits and text.isdigit():
            return text.zfill(self._clock_digits)
        return re.sub(r"^(1899[-/]12[-/]3[01]|1900[-/]01[-/]01|1970[-/]01[-/]01)[T ]", "", text)

    def finish(self, ledger: Ledger) -> None:
        """Judge the column as a whole, and say how it was read."""
        if self._unreadable > MOST_UNREADABLE * (self._read + self._unreadable):
            raise self._error(
                tr(
                    "{count:,} of its values cannot be read as a time, such as “{value}”. Describe them in "
                    "TIME_FORMAT, or choose another TIME_FIELD.",
                    count=self._unreadable,
                    value=self._unreadable_example,
                )
            )
        if self._read and not self._timed:
            raise self._error(
                tr(
                    "It holds dates with no time of day, such as “{value}”. Give the time of day in "
                    "TIME_FIELD and the date in DATE_FIELD.",
                    value=self._example,
                )
            )
        facts = [self._time_format or self._description]
        facts += [] if self.day_first is None else [tr("day first") if self.day_first else tr("month first")]
        facts += [tr("in the zone {zone} where they name none", zone=self._zone_name)] if self._naive else []
        ledger.find(tr("Times read as: {facts}", facts=", ".join(facts)))
        if self._read and not self._naive and self._zone is not timezone.utc:
            ledger.find(tr("The times carry their own zone, so TIME_ZONE does not change them."))
        if self._unreadable:
            ledger.warn(tr("An unreadable time: “{value}”", value=self._unreadable_example))
        if self._short_years:
            ledger.warn(
                tr("The last two digits of each date were read as its year. If that is wrong, set TIME_FORMAT.")
            )

    def _error(self, problem: str) -> CrowdSenseError:
        return CrowdSenseError(
            tr("The times in “{column}” cannot be used. {problem}", column=self._column, problem=problem)
        )


def _evidence(written: Written) -> tuple[np.ndarray, np.ndarray]:
    """The values that are dates only with the day first, and those that are only with the month first."""
    day, month = np.isfinite(written.day_first), np.isfinite(written.month_first)
    return day & ~month, month & ~day


def _to_the_second(wall_s: np.ndarray) -> np.ndarray:
    """Day numbers are saved with few decimals. A time within 5 ms of a whole second was that second."""
    whole = np.rint(wall_s)
    return np.where(np.abs(wall_s - whole) < 0.005, whole, np.round(wall_s, 3))


def one_time(name: str, text: str, settings_format: str | None, zone: str) -> float:
    """The value of START or END. It is read in the input's TIME_FORMAT only if it is not clear by itself."""
    text = tidy(text)
    patterns = [
        USUAL,
        *([[from_format(settings_format)]] if settings_format and settings_format != "%s" else []),
    ]
    for written in (read_written([text], choice) for choice in patterns):
        readings = {float(time[0]) for time in (written.day_first, written.month_first) if np.isfinite(time[0])}
        if len(readings) == 1:
            wall_s = np.array(list(readings))
            epoch = to_epoch(wall_s, time_zone(zone)) if np.isnan(written.offset_s[0]) else wall_s - written.offset_s
            if np.isfinite(epoch[0]):
                return float(epoch[0])
    if re.fullmatch(r"\d{1,19}(\.\d*)?", text):
        return float(text) / next(unit[1] for unit in UNITS if float(text) >= unit[0])
    raise CrowdSenseError(
        tr(
            "{name} cannot be “{value}”, which names no one moment. Write it like 2020-12-03 06:00 or "
            "2020-12-03T06:00+01:00.",
            name=name,
            value=text,
        )
    )
