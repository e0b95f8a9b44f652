"""Settles which column plays which part: the user's choices first, then the format's, then what can be found."""

from __future__ import annotations

from dataclasses import replace

from ...engine.base.clock import moment, time_zone
from ...engine.base.input_log import InputLog
from ...engine.base.progress import Progress
from ...engine.base.settings import Settings
from ...engine.base.text import tr
from ...engine.tracks.clean import nothing_usable
from ..table import Misfit, NotTraces, Roles, Table
from ..times.date_and_time import are_clocks
from ..values import tidy
from .find_id import id_column
from .find_position import with_position
from .find_time import time_options
from .kinds import kind_of, present
from .names import listed, ranked
from .own_time import own_time

ALIGNED = {"slice", "cell", "stretch"}
UNIT_GROUPS = 1
# What TRAJ_ID_FIELD may be in place of a field.
NAME_OF = ("@file", "@folder", "@layer")
# The field that marks a timetable, and the same as a shapefile cuts it.
TIMETABLE_ZONE = ("timetable_zone", "timetable_")


def find_roles(table: Table, settings: Settings, input_log: InputLog, progress: Progress | None = None) -> Roles:
    """With `progress`, it may take a pass over the whole table to find the participant."""
    if not len(table.sample):
        raise NotTraces(str(nothing_usable(InputLog())))
    roles = with_position(_chosen(table, settings), table, settings.input_crs, input_log)
    options = [_with_day(_with_suffixes(option, table), table, settings) for option in time_options(roles, table)]
    seeks_id = roles.id is None and table.seeks_id and settings.traj_id_field not in NAME_OF

    def with_id(roles: Roles, log: InputLog) -> Roles:
        return replace(roles, id=id_column(roles, table, settings, log, progress)) if seeks_id else roles

    if len(options) > 1:
        # Even a wrong time shows who is who well enough to judge the times by.
        likely = with_id(options[0], InputLog()).id
        times = [replace(option, id=likely) for option in options if likely not in (option.time, option.date)]
        options = [replace(own_time(times or options, table, settings, input_log), id=roles.id)]
    roles = with_id(options[0], input_log)
    roles = replace(roles, group=_group_column(roles, table, settings), part=_part_column(roles, table))
    if "trip" in table.names and not set(TIMETABLE_ZONE).isdisjoint(table.names):
        roles = replace(roles, trip="trip")
    as_built = table.is_our_own and roles.time in ("epoch", "time") and (roles.id or "").startswith("participan")
    return replace(roles, stretch="stretch") if as_built and set(table.names) >= ALIGNED else roles


def field_named(names: list[str], wanted: str, parameter: str) -> str:
    """The column with this name; failing that, the one that differs from it only in case or blanks."""
    alike = [name for name in names if tidy(name).casefold() == tidy(wanted).casefold()]
    if wanted in names or len(alike) == 1:
        return wanted if wanted in names else alike[0]
    raise Misfit(
        tr(
            "There is no field “{name}”. Set {parameter} to one of: {names}.",
            name=wanted,
            parameter=parameter,
            names=listed(names),
        )
    )


def _chosen(table: Table, settings: Settings) -> Roles:
    def column(parameter: str, usual: str | None) -> str | None:
        wanted = settings.value(parameter)
        return usual if wanted is None else field_named(table.names, str(wanted), parameter)

    usual, date = table.roles, settings.date_field
    time = column("TIME_FIELD", usual.time)
    day = date if date and date not in table.names and kind_of([date]) == "date" else None
    return replace(
        usual,
        id=None if settings.traj_id_field in NAME_OF else column("TRAJ_ID_FIELD", usual.id),
        time=time,
        date=None if day else column("DATE_FIELD", usual.date if time == usual.time else None),
        day=day,
        x=column("X_FIELD", usual.x),
        y=column("Y_FIELD", usual.y),
    )


def _with_day(roles: Roles, table: Table, settings: Settings) -> Roles:
    """Times of day with no date lie on the day that DATE_FIELD gives, or else on that of START."""
    times = present(roles.values(table.sample, roles.time or ""))
    if roles.day:
        whole = kind_of(times) == "time" or any(
            len(text.partition(".")[0]) > 8 and text[:9].isdigit() for text in times
        )
        return replace(roles, day=None) if whole else roles
    if roles.date or settings.start is None or not 0 <= settings.start < 1e11:
        return roles
    if kind_of(times) != "clock" and not are_clocks(times):
        return roles
    return replace(roles, day=f"{moment(settings.start).astimezone(time_zone(settings.time_zone)):%Y-%m-%d}")


def _group_column(roles: Roles, table: Table, settings: Settings) -> str | None:
    """GROUP_FIELD; without it, a column that is named like a route or a depot, if groups are to be chosen."""
    if settings.group_field is not None:
        return field_named(table.names, settings.group_field, "GROUP_FIELD")
    if roles.group or (settings.unit != UNIT_GROUPS and set(TIMETABLE_ZONE).isdisjoint(table.names)):
        return roles.group
    free = [name for name in table.names if name not in roles.columns()]
    return next((name for _, name in ranked("group", free) if present(table.sample.columns[name])), None)


def _part_column(roles: Roles, table: Table) -> str | None:
    """The format's own; the one that importing adds; or the one that QGIS gives the points of a GPX file."""
    name = "part" if table.is_our_own else "track_seg_id"
    return roles.part or (name if name in table.names else None)


def _with_suffixes(roles: Roles, table: Table) -> Roles:
    """GPS loggers put the hemisphere, and some exports AM or PM, in the column after the value."""
    suffixes = {}
    for name, signs in ((roles.x, {"E", "W"}), (roles.y, {"N", "S"}), (roles.time, {"AM", "PM"})):
        for after in table.names[table.names.index(name) + 1 :][:1] if name else ():
            values = {text.upper() for text in present(table.sample.columns[after])}
            if name and values and values <= signs and after != roles.id:
                suffixes[name] = after
    return replace(roles, suffixes=suffixes)
