"""Settles which column plays which part: the user's choices first, then the format's, then what can be found."""

from __future__ import annotations

from dataclasses import replace

from ...engine.base.errors import CrowdSenseError
from ...engine.base.input_log import InputLog
from ...engine.base.settings import Settings
from ...engine.base.text import tr
from ...engine.tracks.clean import nothing_usable
from ..table import NotTraces, Roles, Table
from ..values import tidy
from .find_id import id_column
from .find_position import with_position
from .find_time import with_time
from .kinds import present
from .names import listed, ranked

ALIGNED = {"slice", "cell", "stretch"}
UNIT_GROUPS = 1


def find_roles(table: Table, settings: Settings, input_log: InputLog) -> Roles:
    if not len(table.sample):
        raise NotTraces(str(nothing_usable(InputLog())))
    roles = with_position(_chosen(table, settings), table, settings.input_crs, input_log)
    roles = _with_suffixes(with_time(roles, table), table)
    if roles.id is None and table.roles.time is None:
        roles = replace(roles, id=id_column(roles, table))
    roles = replace(roles, group=_group_column(roles, table, settings))
    as_built = table.is_our_own and roles.time in ("epoch", "time") and (roles.id or "").startswith("participan")
    return replace(roles, stretch="stretch") if as_built and set(table.names) >= ALIGNED else roles


def field_named(names: list[str], wanted: str, parameter: str) -> str:
    """The column with this name; failing that, the one that differs from it only in case or blanks."""
    alike = [name for name in names if tidy(name).casefold() == tidy(wanted).casefold()]
    if wanted in names or len(alike) == 1:
        return wanted if wanted in names else alike[0]
    raise CrowdSenseError(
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

    usual = table.roles
    time = column("TIME_FIELD", usual.time)
    return replace(
        usual,
        id=column("TRAJ_ID_FIELD", usual.id),
        time=time,
        date=column("DATE_FIELD", usual.date if time == usual.time else None),
        x=column("X_FIELD", usual.x),
        y=column("Y_FIELD", usual.y),
    )


def _group_column(roles: Roles, table: Table, settings: Settings) -> str | None:
    """GROUP_FIELD; without it, a column that is named like a route or a depot, if groups are to be chosen."""
    if settings.group_field is not None:
        return field_named(table.names, settings.group_field, "GROUP_FIELD")
    if roles.group or settings.unit != UNIT_GROUPS:
        return roles.group
    free = [name for name in table.names if name not in roles.columns()]
    return next((name for _, name in ranked("group", free) if present(table.sample.columns[name])), None)


def _with_suffixes(roles: Roles, table: Table) -> Roles:
    """GPS loggers put the hemisphere, and some exports AM or PM, in the column after the value."""
    suffixes = {}
    for name, signs in ((roles.x, {"E", "W"}), (roles.y, {"N", "S"}), (roles.time, {"AM", "PM"})):
        for after in table.names[table.names.index(name) + 1 :][:1] if name else ():
            values = {text.upper() for text in present(table.sample.columns[after])}
            if name and values and values <= signs and after != roles.id:
                suffixes[name] = after
    return replace(roles, suffixes=suffixes)
