"""Finds which column plays which part, from the user's choices, then the names, then the values."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..engine.arrays import changes, distance
from ..engine.clean import nothing_usable
from ..engine.errors import CrowdSenseError
from ..engine.ledger import Ledger
from ..engine.settings import Settings
from ..engine.text import tr
from .column_names import rank, ranked
from .table import SAMPLE_ROWS, Chunk, NotTraces, Roles, Table
from .time_patterns import USUAL
from .time_text import read_written
from .times import UNITS, kind_of, present
from .values import factorise, is_point, numbers, points, tidy

YEAR_1995, YEAR_2100 = 788_918_400, 4_102_444_800
# The fields of the output of “Build time-aligned grid”; a shapefile cuts the first name short.
ALIGNED = {"epoch", "slice", "cell", "stretch"}


def find_roles(table: Table, settings: Settings, ledger: Ledger) -> Roles:
    sample = table.sample()
    if not len(sample):
        raise NotTraces(str(nothing_usable(Ledger())))
    roles = _chosen(table, settings)
    roles = position_roles(roles, table, ledger)
    roles = _with_time(roles, table, sample)
    if roles.id is None and table.roles.time is None:
        roles = replace(roles, id=_id_column(roles, table, sample))
    if set(table.names) >= ALIGNED and roles.time in ("epoch", "time") and (roles.id or "").startswith("participan"):
        roles = replace(roles, stretch="stretch")
    return roles


def coordinates(roles: Roles, chunk: Chunk) -> list[np.ndarray]:
    if roles.x and roles.y:
        return numbers(chunk.columns[roles.x], chunk.columns[roles.y])
    if roles.wkt:
        return points(chunk.columns[roles.wkt])[:: -1 if roles.latitude_first else 1]
    return [] if chunk.points is None else list(chunk.points)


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
            names=_listed(names),
        )
    )


def _listed(names: list[str]) -> str:
    return ", ".join(name[:40] for name in names[:40]) or "–"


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


def position_roles(roles: Roles, table: Table, ledger: Ledger) -> Roles:
    """`roles`, with the columns that hold the position filled in."""
    sample = table.sample()
    if roles.x and roles.x == roles.y:
        raise CrowdSenseError(tr("X_FIELD and Y_FIELD are the same field. Choose one for each coordinate."))
    if roles.x and roles.y:
        if rank("y", roles.x) is not None and rank("x", roles.y) is not None:
            ledger.warn(tr("By their names, X_FIELD and Y_FIELD are swapped. X_FIELD is the longitude."))
        return roles
    if not (roles.x or roles.y) and (table.has_points or roles.wkt):
        return roles
    free = [name for name in table.names if name not in roles.columns()]
    xs = [(0, roles.x)] if roles.x else ranked("x", free)
    ys = [(0, roles.y)] if roles.y else ranked("y", free)
    if xs and ys and xs[0][1] != ys[0][1]:
        # The two must be of one kind: a longitude does not go with a northing.
        pairs = [(x, y) for x_rank, x in xs for y_rank, y in ys if x_rank % 2 == y_rank % 2 and x != y]
        x, y = pairs[0] if pairs else (xs[0][1], ys[0][1])
        return replace(roles, x=x, y=y)
    for name in free:
        if any(map(is_point, present(sample.columns[name], 20))) and not (roles.x or roles.y):
            return replace(roles, wkt=name)
    reach = {name: size for name in free if (size := _size_in_degrees(sample.columns[name])) is not None}
    if len(reach) == 2 and not (roles.x or roles.y) and (max(reach.values()) > 90 or not table.has_header):
        x, y = sorted(reach, key=lambda name: reach[name] <= 90)
        if reach[x] <= 90:
            ledger.warn(
                tr(
                    "With no header, “{x}” was taken for the longitude and “{y}” for the latitude. If that is "
                    "wrong, set X_FIELD and Y_FIELD.",
                    x=x,
                    y=y,
                )
            )
        return replace(roles, x=x, y=y)
    raise NotTraces(
        tr(
            "No points and no coordinate columns were found. Use a point layer, or set X_FIELD and Y_FIELD to "
            "two of: {names}.",
            names=_listed(table.names),
        )
    )


def _size_in_degrees(values: list[str]) -> float | None:
    """The usual size of a column that looks like coordinates: within 180, with several decimals."""
    found = numbers(present(values))[0]
    found = found[np.isfinite(found)]
    if not len(found) or np.mean(np.abs(found * 100 - np.rint(found * 100)) > 1e-6) < 0.3:
        return None
    size = float(np.median(np.abs(found)))
    return size if size <= 180 else None


def _with_time(roles: Roles, table: Table, sample: Chunk) -> Roles:
    if roles.time and roles.date:
        return roles
    free = [name for name in table.names if name not in roles.columns() or name == roles.time]
    kinds = {name: kind_of(sample.columns[name]) for name in free}
    by_name = {name: level for level, name in ranked("time", free)}

    def best(names: list[str]) -> str | None:
        """By name, and then the one that changes most: a fix's time rather than its trip's."""
        return min(names, key=lambda name: (by_name.get(name, 9), -len(set(sample.columns[name]))), default=None)

    def is_clock(name: str) -> bool:
        packed = all(text.isdigit() and len(text) <= 6 for text in present(sample.columns[name]))
        return kinds[name] == "clock" or (
            kinds[name] == "number" and packed and (name in by_name or name == roles.time)
        )

    date = roles.date or best([name for name in free if kinds[name] == "date" and name != roles.time])
    if roles.time:
        return replace(roles, date=date if is_clock(roles.time) else None)
    if "epoch" in free and any(name.startswith("participan") for name in table.names) and kinds["epoch"] == "number":
        return replace(roles, time="epoch")  # Our own outputs: no format or QGIS version can shift this field.
    whole = best(
        [n for n in free if kinds[n] == "time" or (kinds[n] == "number" and _is_unix(sample.columns[n], n in by_name))]
    )
    clock = best([name for name in free if is_clock(name)])
    if clock and date and (roles.date or not whole or by_name.get(clock, 9) < by_name.get(whole, 9)):
        return replace(roles, time=clock, date=date)
    # A column that is named like a time but does not read as one gets its own, more helpful, error later.
    named = best(
        [name for name in by_name if kinds[name] != "empty" and (by_name[name] < 2 or kinds[name] != "number")]
    )
    surely = named if named and whole and by_name[named] == 0 and whole not in by_name else None
    time = surely or whole or named or clock or date or best(list(by_name))
    if time is None:
        raise NotTraces(tr("No time field was found. Set TIME_FIELD to one of: {names}.", names=_listed(table.names)))
    return replace(roles, time=time)


def _is_unix(values: list[str], named_so: bool) -> bool:
    """Ids and phone numbers are long numbers too, so without the name the values must be recent and vary."""
    found = numbers(present(values))[0]
    found = found[np.isfinite(found)]
    middle = float(np.median(found))
    per_second = next(unit[1] for unit in UNITS if abs(middle) >= unit[0])
    if named_so:
        return middle >= 1e8
    close = np.mean(np.abs(found - middle) < 3e7 * per_second) > 0.9
    return bool(YEAR_1995 < middle / per_second < YEAR_2100 and close and len(np.unique(found)) > 1)


def _id_column(roles: Roles, table: Table, sample: Chunk) -> str | None:
    free = [name for name in table.names if name not in roles.columns() and present(sample.columns[name])]
    index = {name: factorise(sample.columns[name])[1] for name in free}
    repeating = [name for name in free if index[name].max() + 1 <= 0.9 * len(sample)]
    for level, name in ranked("id", free):
        if level == 0 or name in repeating:
            return name
    if not table.has_header and free and free[0] == table.names[0] and free[0] in repeating:
        return free[0]

    # No name helps. Sorted into the right participants, the traces are far shorter than all in one.
    x, y = coordinates(roles, sample)
    time = _rough_times(roles, sample)
    placed = np.isfinite(x + y + time)

    def usual_step(who: np.ndarray) -> float:
        order = np.flatnonzero(placed)[np.lexsort((time[placed], who[placed]))]
        steps = distance(np.diff(x[order]), np.diff(y[order]))[~changes(who[order])[1:]]
        return float(steps.mean()) if len(steps) and len(steps) >= len(order) / 2 else np.inf

    steps = {name: usual_step(index[name]) for name in repeating if _could_be_ids(sample.columns[name])}
    if steps and min(steps.values()) < 0.5 * usual_step(np.zeros(len(sample), int)):
        # Trips give steps as short as vehicles do, so of the good columns take the one with the fewest values.
        good = [name for name in steps if steps[name] <= 1.5 * min(steps.values())]
        return min(good, key=lambda name: index[name].max())
    # In a long file sorted by participant, the sample may show just one.
    constant = [name for name in free if not index[name].any() and kind_of(sample.columns[name]) in ("text", "number")]
    return constant[0] if constant and len(sample) >= SAMPLE_ROWS and constant[0] == table.names[0] else None


def _could_be_ids(values: list[str]) -> bool:
    kind = kind_of(values)
    return kind == "text" or (kind == "number" and not np.any(numbers(present(values))[0] % 1 > 0))


def _rough_times(roles: Roles, sample: Chunk) -> np.ndarray:
    """Good enough to put the sample in order."""
    values = sample.columns[roles.time or ""]
    if roles.date:
        return (
            np.unique([f"{d} {t:>12}" for d, t in zip(sample.columns[roles.date], values)], return_inverse=True)[1]
            * 1.0
        )
    written = read_written(values, USUAL)
    time = np.where(np.isnan(written.day_first), written.month_first, written.day_first) - np.nan_to_num(
        written.offset_s
    )
    return time if np.isfinite(time).any() else numbers(values)[0]
