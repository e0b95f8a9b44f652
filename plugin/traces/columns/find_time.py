"""Finds the columns that could hold the time, or the pairs that hold a date and a time of day."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...engine.base.text import tr
from ..table import NotTraces, Roles, Table
from ..times.as_numbers import unit_of
from ..times.date_and_time import PACKED_CLOCK, is_day_number
from ..times.packed_dates import fitting_formats
from .kinds import kind_in, present, some_numbers
from .names import UNNAMED, hints, listed, rank, ranked, shared_words

YEAR_1995, YEAR_2100 = 788_918_400, 4_102_444_800
MOST_OPTIONS = 8


def time_options(roles: Roles, table: Table) -> list[Roles]:
    """The roles with each time that the table may be read by, the likeliest by its name first."""
    if roles.time and (roles.date or roles.day):
        return [roles]
    columns = _Columns(roles, table)
    if roles.time:
        return [columns.taking(roles.time)]
    if table.is_our_own and columns.kinds.get("epoch") == "number":
        return [replace(roles, time="epoch")]  # No format or QGIS version can shift this field.
    whole = columns.in_order([name for name in columns.kinds if columns.is_whole_time(name)])
    clocks = columns.in_order(list(filter(columns.is_clock, columns.kinds)))
    dated = [name for name in clocks if roles.day or columns.date_for(name)]
    if dated and (roles.date or roles.day):
        return list(map(columns.taking, dated[:MOST_OPTIONS]))
    readable = sorted(whole + dated, key=columns.rank)
    # A column that is named like a time but does not read as one gets its own, more helpful, error later.
    kinds, by_name = columns.kinds, columns.by_name
    named = columns.in_order([n for n in by_name if kinds[n] != "empty" and (by_name[n] < 2 or kinds[n] != "number")])
    if readable and not (named and by_name[named[0]] == 0 and not dated and readable[0] not in by_name):
        return list(map(columns.taking, readable[:MOST_OPTIONS]))
    times = named or clocks or columns.in_order([name for name in kinds if kinds[name] == "date"] or list(by_name))
    if not times:
        raise NotTraces(tr("No time field was found. Set TIME_FIELD to one of: {names}.", names=listed(table.names)))
    return [replace(roles, time=times[0])]


class _Columns:
    def __init__(self, roles: Roles, table: Table) -> None:
        self._roles, self._sample = roles, table.sample.columns
        free = [name for name in table.names if name not in roles.columns() or name == roles.time]
        self.kinds = {name: kind_in(table, name) for name in free}
        for name in free:
            values = present(self._sample[name]) if self.kinds[name] == "number" and hints("date", name) else []
            if values and (all(map(is_day_number, values)) or fitting_formats(values)):
                self.kinds[name] = "date"
        self.by_name = {name: level for level, name in ranked("time", free)}

    def rank(self, name: str) -> int:
        return self.by_name.get(name, UNNAMED)

    def in_order(self, names: list[str]) -> list[str]:
        """By name, and then the one that changes most: a fix's time rather than its trip's."""
        return sorted(names, key=lambda name: (self.rank(name), -len(set(self._sample[name]))))

    def taking(self, name: str) -> Roles:
        date = self.date_for(name) if self.is_clock(name) and not self._roles.day else None
        return replace(self._roles, time=name, date=date)

    def is_clock(self, name: str) -> bool:
        named = name in self.by_name or name == self._roles.time
        packed = (
            named and self.kinds[name] == "number" and all(map(PACKED_CLOCK.fullmatch, present(self._sample[name])))
        )
        return self.kinds[name] == "clock" or packed

    def date_for(self, clock: str) -> str | None:
        """The one named like the clock, such as `UTC date` for `UTC time`; else the one plainly called date."""
        dates = [name for name, kind in self.kinds.items() if kind == "date" and name != clock]
        likeliest = min(dates, key=lambda name: (-shared_words(name, clock), rank("date", name) is None), default=None)
        return self._roles.date or likeliest

    def is_whole_time(self, name: str) -> bool:
        """Ids and phone numbers are long numbers too, so without the name the values must be recent and vary."""
        if self.kinds[name] != "number":
            return self.kinds[name] == "time"
        found = some_numbers(self._sample[name])
        middle = float(np.median(found))
        if name in self.by_name:
            return middle >= 1e8
        per_second = unit_of(middle)[0]
        close = np.mean(np.abs(found - middle) < 3e7 * per_second) > 0.9
        return bool(YEAR_1995 < middle / per_second < YEAR_2100 and close and len(np.unique(found)) > 1)
