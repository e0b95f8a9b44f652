"""Finds the column that holds the time, or the two that hold the date and the time of day."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...engine.base.text import tr
from ..table import NotTraces, Roles, Table
from ..times.as_numbers import unit_of
from ..times.date_and_time import PACKED_CLOCK
from .kinds import kind_of, present, some_numbers
from .names import listed, rank, ranked, shared_words

YEAR_1995, YEAR_2100 = 788_918_400, 4_102_444_800
UNNAMED = 9


def with_time(roles: Roles, table: Table) -> Roles:
    if roles.time and roles.date:
        return roles
    sample = table.sample.columns
    free = [name for name in table.names if name not in roles.columns() or name == roles.time]
    kinds = {name: kind_of(sample[name]) for name in free}
    by_name = {name: level for level, name in ranked("time", free)}

    def best(names: list[str]) -> str | None:
        """By name, and then the one that changes most: a fix's time rather than its trip's."""
        return min(names, key=lambda name: (by_name.get(name, UNNAMED), -len(set(sample[name]))), default=None)

    def is_clock(name: str) -> bool:
        named = name in by_name or name == roles.time
        packed = kinds[name] == "number" and all(map(PACKED_CLOCK.fullmatch, present(sample[name])))
        return kinds[name] == "clock" or (named and packed)

    def date_for(clock: str) -> str | None:
        """The one named like the clock, such as `UTC date` for `UTC time`; else the one plainly called date."""
        dates = [name for name in free if kinds[name] == "date" and name != clock]
        likeliest = min(dates, key=lambda name: (-shared_words(name, clock), rank("date", name) is None), default=None)
        return roles.date or likeliest

    if roles.time:
        return replace(roles, date=date_for(roles.time) if is_clock(roles.time) else None)
    if table.is_our_own and kinds.get("epoch") == "number":
        return replace(roles, time="epoch")  # No format or QGIS version can shift this field.
    unix = [name for name in free if kinds[name] == "number" and _is_unix(sample[name], name in by_name)]
    whole = best([name for name in free if kinds[name] == "time"] + unix)
    clock = best(list(filter(is_clock, free)))
    if (
        clock
        and date_for(clock)
        and (roles.date or not whole or by_name.get(clock, UNNAMED) < by_name.get(whole, UNNAMED))
    ):
        return replace(roles, time=clock, date=date_for(clock))
    # A column that is named like a time but does not read as one gets its own, more helpful, error later.
    named = best([n for n in by_name if kinds[n] != "empty" and (by_name[n] < 2 or kinds[n] != "number")])
    if named and by_name[named] == 0 and whole not in by_name:
        return replace(roles, time=named)
    time = whole or named or clock or best([name for name in free if kinds[name] == "date"] or list(by_name))
    if time is None:
        raise NotTraces(tr("No time field was found. Set TIME_FIELD to one of: {names}.", names=listed(table.names)))
    return replace(roles, time=time)


def _is_unix(values: list[str], named_so: bool) -> bool:
    """Ids and phone numbers are long numbers too, so without the name the values must be recent and vary."""
    found = some_numbers(values)
    middle = float(np.median(found))
    if named_so:
        return middle >= 1e8
    per_second = unit_of(middle)[0]
    close = np.mean(np.abs(found - middle) < 3e7 * per_second) > 0.9
    return bool(YEAR_1995 < middle / per_second < YEAR_2100 and close and len(np.unique(found)) > 1)
