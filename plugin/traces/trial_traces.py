"""Reads the traces that a choice is tried on, whose columns need not be those of the input."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, Callable

from ..engine.base.errors import Cancelled, CrowdSenseError, about
from ..engine.base.settings import Settings
from ..engine.tracks.fixes import Fixes

COLUMNS = ("traj_id_field", "group_field", "time_field", "date_field", "time_format", "x_field", "y_field")
# What a feed of vehicle positions calls the participants of a timetable.
TIMETABLE_IDS = ("block_id", "trip_id")


def read_trial(
    read: Callable[[Settings], Fixes], seen: Fixes, settings: Settings, id_field: str | None, group_field: str | None
) -> Fixes:
    """With the input's fields, or else with those that are found. `id_field` and `group_field` win over both."""
    own: dict[str, Any] = {"traj_id_field": id_field, "group_field": group_field}
    own = {"start": None, "end": None, **{name: value for name, value in own.items() if value}}
    found = dict.fromkeys(COLUMNS)
    # The group is the one column that cannot be told by its values.
    attempts = [own, {**found, "group_field": settings.group_field, **own}, {**found, **own}]
    with about("TRIAL"):
        fixes, used = _first_readable(read, [replace(settings, **attempt) for attempt in attempts])
    if seen.timetable_zone and not settings.unit and not id_field and not set(fixes.names) & set(seen.names):
        for name in TIMETABLE_IDS:
            other = _attempt(read, replace(used, traj_id_field=name))
            if isinstance(other, Fixes) and set(other.names) & set(seen.names):
                return other
    return fixes


def _first_readable(read: Callable[[Settings], Fixes], attempts: list[Settings]) -> tuple[Fixes, Settings]:
    errors = []
    for settings in dict.fromkeys(attempts):
        result = _attempt(read, settings)
        if isinstance(result, Fixes):
            return result, settings
        errors.append(result)
    raise errors[0]


def _attempt(read: Callable[[Settings], Fixes], settings: Settings) -> Fixes | CrowdSenseError:
    try:
        return read(settings)
    except Cancelled:
        raise
    except CrowdSenseError as error:
        return error
