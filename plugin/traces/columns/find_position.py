"""Finds the columns that hold the position, and reads them."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import numpy as np

from ...engine.base.crs import describe
from ...engine.base.errors import CrowdSenseError
from ...engine.base.input_log import InputLog
from ...engine.base.text import tr
from ..table import Chunk, NotTraces, Roles, Table
from ..values import is_point, numbers, points
from .kinds import present, some_numbers
from .names import DEGREE_RANKS, listed, rank, ranked, shared_words


def coordinates(roles: Roles, chunk: Chunk) -> list[np.ndarray]:
    if roles.x and roles.y:
        return numbers(roles.values(chunk, roles.x), roles.values(chunk, roles.y))
    if roles.wkt:
        return points(chunk.columns[roles.wkt])[:: -1 if roles.latitude_first else 1]
    return [] if chunk.points is None else list(chunk.points)


def with_position(roles: Roles, table: Table, input_crs: str | None, input_log: InputLog) -> Roles:
    if roles.x and roles.x == roles.y:
        raise CrowdSenseError(tr("X_FIELD and Y_FIELD are the same field. Choose one for each coordinate."))
    if roles.x and roles.y:
        if rank("y", roles.x) is not None and rank("x", roles.y) is not None:
            input_log.warn(tr("By their names, X_FIELD and Y_FIELD are swapped. X_FIELD is the longitude."))
        return roles
    if not (roles.x or roles.y) and (table.has_points or roles.wkt):
        return roles
    sample = table.sample.columns
    free = [name for name in table.names if name not in roles.columns()]
    pairs = _named_pairs(roles, free, sample, projected=bool(input_crs and not describe(input_crs).geographic))
    in_degrees = [pair for pair in pairs if rank("x", pair[0]) in DEGREE_RANKS]
    wkt = [name for name in free if any(map(is_point, present(sample[name], 20)))]
    if wkt and not (roles.x or roles.y or in_degrees):
        return replace(roles, wkt=wkt[0])
    x, y = pairs[0] if pairs else _by_values(roles, free, table, input_log)
    if len(in_degrees) > 1 or (len(pairs) > 1 and not in_degrees):
        input_log.warn(
            tr(
                "Several pairs of columns could be the position, and “{x}” and “{y}” were taken. If that is wrong, "
                "set X_FIELD and Y_FIELD.",
                x=x,
                y=y,
            )
        )
    return replace(roles, x=x, y=y)


def _named_pairs(roles: Roles, free: list[str], sample: dict[str, list[str]], projected: bool) -> list[tuple[str, str]]:
    """The likeliest first: of the kind that the CRS wants, surely named, and changing from row to row."""
    pairs = []
    for level, x in [(None, roles.x)] if roles.x else ranked("x", free):
        ys = [roles.y] if roles.y else [name for _, name in ranked("y", free) if name != x]
        # A longitude does not go with a northing, nor a stop's with a vehicle's.
        alike = [y for y in ys if (rank("y", y) in DEGREE_RANKS) == (level in DEGREE_RANKS)]
        if alike or (ys and (roles.x or roles.y)):
            y = max(alike or ys, key=partial(shared_words, x))
            pairs.append((((level in DEGREE_RANKS) == projected, level or 0, -len(set(sample[x]))), x, y))
    return [(x, y) for _, x, y in sorted(pairs, key=lambda pair: pair[0])]


def _by_values(roles: Roles, free: list[str], table: Table, input_log: InputLog) -> tuple[str, str]:
    """Two columns that look like degrees: if one is beyond 90, or there is no header that could have named them."""
    size = {name: found for name in free if (found := _size_in_degrees(table.sample.columns[name])) is not None}
    if len(size) != 2 or roles.x or roles.y or (max(size.values()) <= 90 and table.has_header):
        raise NotTraces(
            tr(
                "No points and no coordinate columns were found. Use a point layer, or set X_FIELD and Y_FIELD to "
                "two of: {names}.",
                names=listed(table.names),
            )
        )
    x, y = sorted(size, key=lambda name: size[name] <= 90)
    if size[x] <= 90:
        input_log.warn(
            tr(
                "With no header, “{x}” was taken for the longitude and “{y}” for the latitude. If that is "
                "wrong, set X_FIELD and Y_FIELD.",
                x=x,
                y=y,
            )
        )
    return x, y


def _size_in_degrees(values: list[str]) -> float | None:
    """The usual size of a column that looks like coordinates: within 180, with several decimals."""
    found = np.abs(some_numbers(values))
    if not len(found) or np.median(found) > 180:
        return None
    found = found[found <= 180]
    return float(np.median(found)) if np.mean(np.abs(found - found.round(2)) > 1e-8) >= 0.3 else None
