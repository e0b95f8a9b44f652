"""Reads one table into arrays. `reader` joins those of several."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Callable

import numpy as np

from ..engine.base import limits
from ..engine.base.input_log import InputLog
from ..engine.base.progress import Progress
from ..engine.base.settings import Settings
from ..engine.base.text import tr
from ..engine.tracks.clean import FIRST_EPOCH, LAST_EPOCH
from .columns.find_position import coordinates
from .columns.input_crs import stated_crs
from .columns.kinds import present
from .columns.names import hints
from .columns.roles import TIMETABLE_ZONE, find_roles
from .sources.lines import unfolded
from .table import Chunk, Roles, Table
from .times.time_column import Texts, TimeReader
from .values import MISSING, factorise, numbers, tidy

PLAN_FIELDS = {"start_time", "end_time", "length_m", "cost"}


@dataclass(frozen=True)
class Found:
    """A table that is yet to be opened. `path` names it among the others; the rest may name its participant."""

    open: Callable[[], Table]
    path: str
    file: str
    folder: str = ""
    layer: str = ""


@dataclass(eq=False)
class Batch:
    """`columns` has `who`, `epoch`, `x`, `y` and perhaps `stretch`, `part`, `group` and `trip`.

    `who` indexes `ids`, or is 0 if no column names the participant. The last two index their `labels`.
    `is_derived` marks the plugin's own plans and aligned positions. The rest is what `Table` says, whose sample is too
    large to keep.
    """

    found: Found
    names: list[str]
    roles: Roles
    log: InputLog
    crs: str | None
    participant: str | None
    seeks_id: bool
    ids_are_local: bool
    is_derived: bool
    timetable_zone: str | None
    unreadable_position: str | None = None
    span: tuple[float, float] = (math.inf, -math.inf)
    ids: dict[str, int] = field(default_factory=dict)
    labels: dict[str, dict[str, int]] = field(default_factory=dict)
    columns: dict[str, np.ndarray] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(self.columns["who"])


class BatchReader:
    """With `within_span`, only the fixes from START to END take memory."""

    def __init__(self, settings: Settings, within_span: bool) -> None:
        self._settings = settings
        self._start = settings.start if within_span and settings.start is not None else -math.inf
        self._end = settings.end if within_span and settings.end is not None else math.inf
        self._day_first: bool | None = None
        self._count = 0

    def read(self, found: Found, table: Table, progress: Progress) -> Batch:
        settings, log, names = self._settings, InputLog(), table.names
        table = unfolded(table, settings)
        roles = find_roles(table, settings, log, progress.quiet())
        time = roles.time or ""
        zone = table.zone or ("UTC" if hints("utc", time) and not hints("later", time) else settings.time_zone)
        times = TimeReader(time, table.time_format or settings.time_format, zone, self._day_first)

        def time_column() -> Iterator[Texts]:
            yield roles.times(table.sample)  # It usually settles the matter without a pass over the source.
            yield from map(roles.times, table.chunks(roles.columns(), InputLog(), progress.quiet()))

        times.decide(time_column)
        _describe(roles, log)
        zones = [text for name in TIMETABLE_ZONE for text in present(table.sample.columns.get(name, ()))]
        derived = bool(roles.stretch) or (not roles.position() and set(names) >= PLAN_FIELDS)
        flags = (table.seeks_id, table.ids_are_local, derived)
        # Without its way to open the table, which would keep a zip open.
        batch = Batch(
            replace(found, open=Table), names, roles, log, None, table.participant, *flags, next(iter(zones), None)
        )
        parts, count = [], self._count
        for chunk in table.chunks(roles.columns(), log, progress):
            parts.append(self._arrays(batch, chunk, times))
            count += len(parts[-1]["who"])
            limits.check_fixes(count)
        times.finish(log)
        if batch.unreadable_position:
            log.warn(tr("An unreadable position: “{value}”", value=batch.unreadable_position))
        parts = parts or [self._arrays(batch, table.sample.take(np.zeros(0, int)), times)]
        batch.columns = {name: np.concatenate([part.pop(name) for part in parts]) for name in list(parts[0])}
        # Coordinate columns that the user names need not be in the layer's CRS.
        batch.crs = (None if table.has_points and roles.position() else table.crs) or stated_crs(table)
        self._count, self._day_first = count, self._day_first if times.day_first is None else times.day_first
        return batch

    def _arrays(self, batch: Batch, chunk: Chunk, times: TimeReader) -> dict[str, np.ndarray]:
        roles, log = batch.roles, batch.log
        log.rows += len(chunk)
        epoch, counted = times.read(*roles.times(chunk), log)
        timed = epoch[(epoch >= FIRST_EPOCH) & (epoch <= LAST_EPOCH)]
        batch.span = timed.min(initial=batch.span[0]), timed.max(initial=batch.span[1])
        outside = (epoch < self._start) | (epoch > self._end)
        log.leave_out(tr("Fixes before START or after END"), np.count_nonzero(outside))
        keep = ~(counted | outside)
        if not keep.all():
            chunk, epoch = chunk.take(np.flatnonzero(keep)), epoch[keep]
        who = numbered(chunk.columns[roles.id], batch.ids) if roles.id else np.zeros(len(epoch), np.int32)
        x, y = coordinates(roles, chunk)
        batch.unreadable_position = batch.unreadable_position or _unreadable(roles, chunk, np.isnan(x) | np.isnan(y))
        columns = {"who": who, "epoch": epoch, "x": x, "y": y}
        for role, name in (("stretch", roles.stretch), ("part", roles.part)):
            if name:
                columns[role] = np.nan_to_num(numbers(chunk.columns[name])[0], nan=-1)
        for role, name in (("group", roles.group), ("trip", roles.trip)):
            if name:
                columns[role] = numbered(chunk.columns[name], batch.labels.setdefault(role, {}))
        log.leave_out(tr("Rows with no participant id"), np.count_nonzero(who < 0))
        return columns if (who >= 0).all() else {name: column[who >= 0] for name, column in columns.items()}


def numbered(values: Sequence[str], known: dict[str, int]) -> np.ndarray:
    """Each value's number in `known`, which grows by the new ones; -1 where the value is missing."""
    texts, index = factorise(values)
    numbers = [-1 if name in MISSING else known.setdefault(name, len(known)) for name in map(tidy, texts)]
    return np.array(numbers, np.int32)[index]


def _describe(roles: Roles, log: InputLog) -> None:
    named = {
        "TRAJ_ID_FIELD": roles.id,
        "TIME_FIELD": roles.time,
        "DATE_FIELD": roles.date or roles.day,
        "X_FIELD": roles.x or (None if roles.latitude_first else roles.pair),
        "Y_FIELD": roles.y or (roles.pair if roles.latitude_first else None),
        "GROUP_FIELD": roles.group,
    }
    log.find(tr("Fields: {fields}", fields=", ".join(f"{key} = {name}" for key, name in named.items() if name)))


def _unreadable(roles: Roles, chunk: Chunk, unplaced: np.ndarray) -> str | None:
    """One position that is written but is no number. Such rows are counted with those that have none."""
    rows = ([tidy(chunk.columns[name][row]) for name in roles.position()] for row in np.flatnonzero(unplaced)[:100])
    written = (" ".join(texts)[:80] for texts in rows if texts and MISSING.isdisjoint(texts))
    return next((text for text in written if not text.startswith("[[")), None)  # A line is plainly no position.
