"""The one path from fixes and settings to a problem."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, Callable, TypeVar

from .base.crs import describe
from .base.errors import about
from .base.progress import SILENT, Progress
from .base.settings import GRID, TIMING, Settings
from .base.text import tr
from .model.coverage import Spots
from .model.fleet import Fleet, place
from .model.problem import Problem
from .places.campaign import Stations, Zones, with_stations, with_zones
from .places.extent import default_extent, given_extent
from .places.grid import Grid
from .tracks.align import Positions, align
from .tracks.clean import clean
from .tracks.fixes import Fixes
from .tracks.project import project
from .tracks.spikes import split_at_jumps

T = TypeVar("T")


class Pipeline:
    """Remembers the last result of each step, and repeats a step only when a setting behind it changes."""

    def __init__(
        self,
        fixes: Fixes,
        zones: Zones | None = None,
        stations: Stations | None = None,
        history: Fixes | None = None,
    ) -> None:
        self.fixes = fixes
        self._zones = zones
        self._stations = stations
        self._history = None if history is None else Pipeline(history, zones, stations)
        self._kept: dict[str, tuple[object, Any]] = {}

    def problem(self, settings: Settings, progress: Progress = SILENT) -> Problem:
        fleet = self.fleet(settings, progress.part(0, 0.9))
        per_window = (settings.window or settings.slice) // settings.slice
        spots = self._once("spots", (fleet, per_window), lambda: Spots(fleet, per_window))
        progress(1)
        return Problem.of(spots, settings, self._earlier_day(settings, fleet, progress.quiet()))

    def fleet(self, settings: Settings, progress: Progress = SILENT) -> Fleet:
        positions = self._positions(settings, progress.part(0, 0.8))
        progress(0.8)
        key = (positions, *map(settings.value, GRID))
        return self._once("fleet", key, lambda: self._place(positions, settings))

    def _positions(self, settings: Settings, progress: Progress) -> Positions:
        span_is_given = settings.start is not None and settings.end is not None

        def traces() -> tuple[Fixes, Any]:
            cleaned = clean(self.fixes, keep_stray_times=span_is_given)
            progress(0.2)
            projected = project(cleaned, settings.grid_crs)
            progress(0.6)
            return split_at_jumps(projected, settings.max_speed)

        progress(0)
        fixes, stretch = self._once("traces", (span_is_given, settings.grid_crs, settings.max_speed), traces)
        progress(0.7)
        key = (fixes, *map(settings.value, TIMING))
        return self._once("positions", key, lambda: align(fixes, stretch, settings))

    def _place(self, positions: Positions, settings: Settings) -> Fleet:
        input_log, crs = positions.input_log.copy(), positions.crs
        if settings.extent:
            extent = given_extent(settings.extent, positions, settings.grid_crs or self.fixes.crs)
        else:
            extent = default_extent(positions, strays_are_out=self.fixes.stretch is not None)
        grid = Grid.over(extent, settings.grid_size, (settings.cell_size or 0) / describe(crs).unit)
        if self._zones is not None:
            grid = with_zones(grid, crs, self._zones, input_log)
        if self._stations is not None:
            grid = with_stations(grid, crs, self._stations, input_log)
        return place(positions, grid, settings, input_log)

    def _earlier_day(self, settings: Settings, today: Fleet, progress: Progress) -> Problem | None:
        if self._history is None:
            return None
        extent = today.grid.extent if settings.extent else None
        earlier = replace(settings, start=None, end=None, grid_crs=today.crs, extent=extent)
        with about("HISTORY"):
            history = self._history.problem(earlier, progress)
        for complaint in history.fleet.input_log.complaints():
            today.input_log.warn(tr("In {source}: {message}", source="HISTORY", message=complaint))
        return history

    def _once(self, step: str, key: object, make: Callable[[], T]) -> T:
        kept = self._kept.get(step)
        if kept is None or kept[0] != key:
            kept = self._kept[step] = (key, make())
        return kept[1]
