"""Tables to fixes: the one way in for every layer and file."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..engine.base import limits
from ..engine.base.clock import moment
from ..engine.base.input_log import InputLog
from ..engine.base.progress import Progress
from ..engine.base.settings import Settings
from ..engine.base.text import tr
from ..engine.tracks.clean import FIRST_EPOCH
from ..engine.tracks.fixes import Fixes
from .columns.find_position import coordinates
from .columns.input_crs import settle_crs, stated_crs
from .columns.roles import find_roles
from .table import Chunk, Roles, Table
from .times.time_column import Texts, TimeReader
from .values import MISSING, factorise, numbers, tidy

YEAR_1990 = 631_152_000


class FixReader:
    """Gathers the fixes of one or more tables. With `within_span`, only those from START to END take memory."""

    def __init__(self, settings: Settings, within_span: bool = False) -> None:
        self._settings = settings
        self._start = settings.start if within_span and settings.start is not None else -math.inf
        self._end = settings.end if within_span and settings.end is not None else math.inf
        self.input_log = InputLog()
        self.day_first: bool | None = None
        self.span = (math.inf, -math.inf)
        self._names: dict[str, int] = {}
        self._groups: dict[str, int] = {}
        self._parts: list[dict[str, np.ndarray]] = []
        self._count = 0
        self._shown_unreadable = False
        self._crs: str | None = None

    def add(self, table: Table, progress: Progress) -> None:
        settings, input_log = self._settings, self.input_log
        roles = find_roles(table, settings, input_log)
        time = roles.time or ""
        times = TimeReader(time, settings.time_format, table.zone or settings.time_zone, self.day_first)

        def texts(chunk: Chunk) -> Texts:
            return roles.values(chunk, time), chunk.columns.get(roles.date or "")

        def time_column() -> Iterator[Texts]:
            yield texts(table.sample)  # It usually settles the matter without a pass over the source.
            yield from map(texts, table.chunks(roles.columns(), InputLog(), progress.quiet()))

        times.decide(time_column)
        self._describe(table, roles)
        for chunk in table.chunks(roles.columns(), input_log, progress):
            input_log.rows += len(chunk)
            epoch, counted = times.read(*texts(chunk), input_log)
            if np.isfinite(epoch).any():
                self.span = min(self.span[0], np.nanmin(epoch)), max(self.span[1], np.nanmax(epoch))
            outside = (epoch < self._start) | (epoch > self._end)
            input_log.leave_out(tr("Fixes before START or after END"), np.count_nonzero(outside))
            keep = ~(counted | outside)
            self._keep(table, roles, chunk if keep.all() else _rows(chunk, np.flatnonzero(keep)), epoch[keep])
        times.finish(input_log)
        self.day_first = self.day_first if times.day_first is None else times.day_first
        # Coordinate columns that the user names need not be in the layer's CRS.
        in_layer_crs = not (table.has_points and roles.x)
        self._crs = (table.crs if in_layer_crs else None) or stated_crs(table)

    def _describe(self, table: Table, roles: Roles) -> None:
        named = {
            "TRAJ_ID_FIELD": roles.id,
            "TIME_FIELD": roles.time,
            "DATE_FIELD": roles.date,
            "X_FIELD": roles.x,
            "Y_FIELD": roles.y,
            "GROUP_FIELD": roles.group,
        }
        self.input_log.find(tr("Fields: {fields}", fields=", ".join(f"{k} = {v}" for k, v in named.items() if v)))
        if roles.id is None and table.roles.time is None:
            self.input_log.warn(
                tr(
                    "No participant field was found, so all the fixes of a layer or file belong to one "
                    "participant. If they do not, set TRAJ_ID_FIELD."
                )
            )

    def _keep(self, table: Table, roles: Roles, chunk: Chunk, epoch: np.ndarray) -> None:
        if roles.id:
            who = _numbered(chunk.columns[roles.id], self._names)
        else:
            who = np.full(len(epoch), self._names.setdefault(tidy(table.participant), len(self._names)), np.int32)
        x, y = coordinates(roles, chunk)
        self._note_unreadable(roles, chunk, np.isnan(x) | np.isnan(y))
        columns = {"who": who, "epoch": epoch, "x": x, "y": y}
        if roles.stretch:
            columns["stretch"] = np.nan_to_num(numbers(chunk.columns[roles.stretch])[0], nan=-1)
        if roles.group:
            columns["group"] = _numbered(chunk.columns[roles.group], self._groups)
        self.input_log.leave_out(tr("Rows with no participant id"), np.count_nonzero(who < 0))
        self._parts.append({name: column[who >= 0] for name, column in columns.items()})
        self._count += len(self._parts[-1]["who"])
        limits.check_fixes(self._count)

    def _note_unreadable(self, roles: Roles, chunk: Chunk, unplaced: np.ndarray) -> None:
        """Show one position that is written but is no number. Such rows are counted with those that have none."""
        names = [name for name in (roles.x, roles.y, roles.wkt) if name]
        for row in np.flatnonzero(unplaced)[:100] if names and not self._shown_unreadable else ():
            texts = [tidy(chunk.columns[name][row]) for name in names]
            if not MISSING.intersection(texts):
                self.input_log.warn(tr("An unreadable position: “{value}”", value=" ".join(texts)[:80]))
                self._shown_unreadable = True
                return

    def _column(self, name: str) -> np.ndarray:
        """Over all the tables, with -1 for the rows of those that lack it."""
        parts = [part[name] if name in part else np.full(len(part["who"]), -1, np.int32) for part in self._parts]
        return np.concatenate(parts or [np.zeros(0, np.int32)])

    def fixes(self) -> Fixes:
        who, epoch, x, y = map(self._column, ("who", "epoch", "x", "y"))
        stretch = self._column("stretch") if self._parts and all("stretch" in part for part in self._parts) else None
        group = self._column("group") if any("group" in part for part in self._parts) else None
        crs = settle_crs(self._crs, self._settings.input_crs, x, y, self.input_log)
        middle = float(np.nanmedian(epoch)) if np.isfinite(epoch).any() else math.inf
        if FIRST_EPOCH < middle < YEAR_1990:
            self.input_log.warn(
                tr(
                    "The times were read as lying in {year}. If they are something else, set TIME_FORMAT, "
                    "TIME_FIELD or DATE_FIELD.",
                    year=moment(middle).year,
                )
            )
        if any("\ufffd" in name for name in self._names):
            self.input_log.warn(
                tr("Some ids have letters that could not be read, so two may pass for one. Set the layer's encoding.")
            )
        return Fixes(tuple(self._names), who, epoch, x, y, crs, stretch, self.input_log, group, tuple(self._groups))


def read_table(table: Table, settings: Settings, progress: Progress) -> Fixes:
    reader = FixReader(settings)
    reader.add(table, progress)
    return reader.fixes()


def _numbered(values: list[str], known: dict[str, int]) -> np.ndarray:
    """Each value's number in `known`, which grows by the new ones; -1 where the value is missing."""
    texts, index = factorise(values)
    numbered = [-1 if name in MISSING else known.setdefault(name, len(known)) for name in map(tidy, texts)]
    return np.array(numbered, np.int32)[index]


def _rows(chunk: Chunk, rows: np.ndarray) -> Chunk:
    picked = rows.tolist()
    columns = {name: [values[row] for row in picked] for name, values in chunk.columns.items()}
    return replace(chunk, columns=columns, points=None if chunk.points is None else chunk.points[:, rows])
