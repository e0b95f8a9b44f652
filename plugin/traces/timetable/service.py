"""On which days each service runs, and which days to import."""

from __future__ import annotations

from collections.abc import Mapping
from datetime import date, timedelta

import numpy as np

from ...engine.base.errors import CrowdSenseError
from ...engine.base.input_log import InputLog
from ...engine.base.text import tr
from .feed import Feed
from .options import FeedOptions
from .values import day_of

WEEKDAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
# Days are counted from a Monday. Feeds that never end say 9999, and are cut short.
FIRST_DAY, LAST_DAY = date(1970, 1, 5), date(2199, 12, 31)
DAY_COUNT = (LAST_DAY - FIRST_DAY).days + 1


class Calendar:
    def __init__(self, feed: Feed, input_log: InputLog) -> None:
        # For each service, its first and last day and its weekdays; for each day, the services added or removed.
        self._weekly: dict[str, list[tuple[int, int, list[int]]]] = {}
        self._exceptions: dict[int, dict[str, bool]] = {}
        unreadable = 0
        for service, start, end, *flags in feed.rows("calendar", ("service_id", "start_date", "end_date"), WEEKDAYS):
            first, last = _number(start), _number(end)
            if first is None or last is None:
                unreadable += 1
            else:
                weekdays = [weekday for weekday, flag in enumerate(flags) if flag == "1"]
                self._add(service, (max(first, 0), min(last, DAY_COUNT - 1), weekdays))
        for service, text, kind in feed.rows("calendar_dates", ("service_id", "date", "exception_type")):
            day = _number(text)
            if day is None or not 0 <= day < DAY_COUNT or kind not in ("1", "2"):
                unreadable += 1
            else:
                self._exceptions.setdefault(day, {})[service] = kind == "1"
        input_log.leave_out(tr("Calendar rows that cannot be read"), unreadable)
        self._missing = not (self._weekly or self._exceptions or unreadable)

    def _add(self, service: str, period: tuple[int, int, list[int]]) -> None:
        """GTFS allows a service one period. Merged feeds have a few, perhaps the same twice."""
        periods = self._weekly.setdefault(service, [])
        if period not in periods and len(periods) < 100:
            periods.append(period)

    def runs(self, service: str, day: date) -> bool:
        number = (day - FIRST_DAY).days
        return self._missing or self._exceptions.get(number, {}).get(service, self._usually(service, number) > 0)

    def _usually(self, service: str, day: int) -> int:
        return sum(first <= day <= last and day % 7 in days for first, last, days in self._weekly.get(service, ()))

    def days(self, trips_of: Mapping[str, int], options: FeedOptions, input_log: InputLog) -> list[date]:
        """The days to import. `trips_of` has each service's number of trips."""
        if self._missing:
            if options.first_day is None:
                raise CrowdSenseError(
                    tr("The feed has neither calendar.txt nor calendar_dates.txt. Give DATE to run every trip then.")
                )
            input_log.warn(tr("The feed has no calendar, so every trip is taken to run on every day."))
            return [options.first_day + timedelta(k) for k in range(options.days)]
        trips = self._trips_by_day(trips_of)
        served = np.flatnonzero(trips)
        if not len(served):
            raise CrowdSenseError(
                tr("No trip of the feed runs on any day. Check that trips.txt and the calendar share their service_id.")
            )
        input_log.find(tr("The feed runs from {first} to {last}", first=_day(served[0]), last=_day(served[-1])))
        first = _busiest(trips, options.days) if options.first_day is None else (options.first_day - FIRST_DAY).days
        wanted = served[(served >= first) & (served < first + options.days)]
        if not len(wanted):
            raise _no_service(first, served)
        if len(wanted) < options.days:
            input_log.warn(
                tr(
                    "The feed has trips on only {count} of the {days} days. It runs from {first} to {last}.",
                    count=len(wanted),
                    days=options.days,
                    first=_day(served[0]),
                    last=_day(served[-1]),
                )
            )
        return list(map(_day, wanted))

    def _trips_by_day(self, trips_of: Mapping[str, int]) -> np.ndarray:
        # A period adds its trips to its weekdays at its start, and takes them away after its end.
        steps = np.zeros((DAY_COUNT + 1, 7), np.int64)
        for service, periods in self._weekly.items():
            for first, last, weekdays in periods if trips_of.get(service) else ():
                if first <= last:
                    steps[first, weekdays] += trips_of[service]
                    steps[last + 1, weekdays] -= trips_of[service]
        days = np.arange(DAY_COUNT)
        trips = np.cumsum(steps, axis=0)[days, days % 7]
        for day, changed in self._exceptions.items():
            trips[day] += sum(trips_of.get(s, 0) * (added - self._usually(s, day)) for s, added in changed.items())
        return trips


def _number(text: str) -> int | None:
    day = day_of(text)
    return None if day is None else (day - FIRST_DAY).days


def _day(number: int) -> date:
    return FIRST_DAY + timedelta(int(number))


def _busiest(trips: np.ndarray, days: int) -> int:
    """The first weekday that opens the busiest stretch of so many days; any day, if no weekday has trips."""
    total = np.cumsum(np.concatenate(([0], trips, np.zeros(days - 1, np.int64))))
    in_stretch = (total[days:] - total[:-days]) * (trips > 0)
    from_weekdays = in_stretch * (np.arange(len(trips)) % 7 < 5)
    return int(np.argmax(from_weekdays if from_weekdays.any() else in_stretch))


def _no_service(day: int, served: np.ndarray) -> CrowdSenseError:
    dates = {"day": _day(day), "first": _day(served[0]), "last": _day(served[-1])}
    if not served[0] < day < served[-1]:
        return CrowdSenseError(
            tr(
                "{day} is outside the feed, which runs from {first} to {last}. Give a DATE between those, or leave it "
                "empty.",
                **dates,
            )
        )
    return CrowdSenseError(
        tr(
            "No trip runs on {day}. The feed runs from {first} to {last}, and its nearest day with trips is {nearest}. "
            "Give another DATE, or leave it empty.",
            nearest=_day(served[np.argmin(np.abs(served - day))]),
            **dates,
        )
    )
