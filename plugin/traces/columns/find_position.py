"""Finds the columns that hold the position, and reads them."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from ...engine.base.crs import describe
from ...engine.base.errors import CrowdSenseError
from ...engine.base.input_log import InputLog
from ...engine.base.text import tr
from ..pairs import is_pair, latitude_is_first, pairs
from ..table import Chunk, NotTraces, Roles, Table
from ..values import is_point, numbers, points
from .kinds import present, some_numbers
from .names import DEGREE_RANKS, listed, names_position, rank, ranked, shared_words


def coordinates(roles: Roles, chunk: Chunk) -> list[np.ndarray]:
    if roles.x and roles.y:
        x, y = numbers(roles.values(chunk, roles.x), roles.values(chunk, roles.y))
        return [x / _scale(roles.x), y / _scale(roles.y)]
    if roles.wkt or roles.pair:
        both = points(chunk.columns[roles.wkt]) if roles.wkt else pairs(chunk.columns[roles.pair or ""])
        return both[:: -1 if roles.latitude_first else 1]
    return [] if chunk.points is None else list(chunk.points)


def with_position(roles: Roles, table: Table, input_crs: str | None, input_log: InputLog) -> Roles:
    sample, alone = table.sample.columns, roles.x or roles.y
    if alone and {roles.x, roles.y} <= {alone, None} and _holds_pairs(sample[alone]):
        # Given in one of the two, the field starts with that coordinate. Given in both, its order is found.
        given = replace(roles, x=None, y=None, wkt=None, pair=alone, latitude_first=not roles.x)
        return _in_order(given, sample, input_log) if roles.x and roles.y else given
    if roles.x and roles.x == roles.y:
        raise CrowdSenseError(tr("X_FIELD and Y_FIELD are the same field. Choose one for each coordinate."))
    if roles.x and roles.y:
        if rank("y", roles.x) is not None and rank("x", roles.y) is not None:
            input_log.warn(tr("By their names, X_FIELD and Y_FIELD are swapped. X_FIELD is the longitude."))
        return roles
    if not (roles.x or roles.y) and (table.has_points or roles.wkt):
        return roles
    free = [name for name in table.names if name not in roles.columns()]
    named = _named_pairs(roles, free, sample, projected=bool(input_crs and not describe(input_crs).geographic))
    in_degrees = [pair for pair in named if rank("x", pair[0]) in DEGREE_RANKS]
    wkt = [name for name in free if any(map(is_point, present(sample[name], 20)))]
    if wkt and not (roles.x or roles.y or in_degrees):
        return replace(roles, wkt=wkt[0])
    paired = [] if alone or in_degrees else [name for name in free if _holds_pairs(sample[name])]
    paired = [name for name in paired if not named or names_position(name)]
    if paired:
        best = max(paired, key=lambda name: (names_position(name), len(set(sample[name]))))
        return _in_order(replace(roles, pair=best, position_is_guessed=not names_position(best)), sample, input_log)
    x, y = named[0] if named else _by_values(roles, free, table, input_log)
    if len(in_degrees) > 1 or (len(named) > 1 and not in_degrees):
        input_log.warn(
            tr(
                "Several pairs of columns could be the position, and “{x}” and “{y}” were taken. If that is wrong, "
                "set X_FIELD and Y_FIELD.",
                x=x,
                y=y,
            )
        )
    return replace(roles, x=x, y=y, position_is_guessed=not alone and rank("x", x) not in DEGREE_RANKS)


def _scale(name: str) -> float:
    """Degrees may be stored as whole numbers, which a name such as latitudeE7 says."""
    power = re.search(r"[eE]([5-7])$", name)
    return 10.0 ** int(power[1]) if power and re.search("lat|lon|lng", name, re.IGNORECASE) else 1.0


def _holds_pairs(values: Sequence[str]) -> bool:
    some = present(values, 20)
    return sum(map(is_pair, some)) > len(some) / 2


def _in_order(roles: Roles, sample: Mapping[str, Sequence[str]], input_log: InputLog) -> Roles:
    name = roles.pair or ""
    values = list(filter(is_pair, present(sample[name], 20)))
    latitude_first = latitude_is_first(name, values)
    if latitude_first is not None:
        return replace(roles, latitude_first=latitude_first)
    # People write the latitude first, and programs that write lists the longitude.
    latitude_first = not values[0].startswith("[")
    input_log.warn(
        tr(
            "“{name}” holds both coordinates, and was read with the latitude first. If that is wrong, give it as "
            "X_FIELD alone.",
            name=name,
        )
        if latitude_first
        else tr(
            "“{name}” holds both coordinates, and was read with the longitude first. If that is wrong, give it as "
            "Y_FIELD alone.",
            name=name,
        )
    )
    return replace(roles, latitude_first=latitude_first)


def _named_pairs(
    roles: Roles, free: list[str], sample: Mapping[str, Sequence[str]], projected: bool
) -> list[tuple[str, str]]:
    """The likeliest first: of the kind that the CRS wants, surely named, and changing from row to row."""
    found = []
    for level, x in [(None, roles.x)] if roles.x else ranked("x", free)[:50]:
        ys = [roles.y] if roles.y else [name for _, name in ranked("y", free) if name != x]
        # A longitude does not go with a northing, nor a stop's with a vehicle's.
        alike = [y for y in ys if (rank("y", y) in DEGREE_RANKS) == (level in DEGREE_RANKS)]
        if alike or (ys and (roles.x or roles.y)):
            y = max(alike or ys, key=partial(shared_words, x))
            found.append((((level in DEGREE_RANKS) == projected, level or 0, -len(set(sample[x]))), x, y))
    return [(x, y) for _, x, y in sorted(found, key=lambda pair: pair[0])]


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


def _size_in_degrees(values: Sequence[str]) -> float | None:
    """The usual size of a column that looks like coordinates: within 180, with several decimals."""
    found = np.abs(some_numbers(values))
    if not len(found) or np.median(found) > 180:
        return None
    found = found[found <= 180]
    return float(np.median(found)) if np.mean(np.abs(found - found.round(2)) > 1e-8) >= 0.3 else None
