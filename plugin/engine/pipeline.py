"""The one path from fixes and settings to a problem."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, Callable, NamedTuple, TypeVar

import numpy as np

from .base.errors import CrowdSenseError, about
from .base.input_log import InputLog
from .base.progress import SILENT, Progress
from .base.settings import GRID, TIMING, Extent, Settings
from .base.text import tr
from .campaign import Campaign
from .dispatch.feed import Feed
from .model.coverage import Coverage
from .model.fleet import Fleet, place
from .model.problem import Problem
from .places.extent import default_extent, given_extent
from .places.sensing import Sensor
from .places.zones import inside
from .streets.lines import Streets
from .streets.matching import Matching, match
from .streets.network import Network
from .streets.pieces import StreetPieces
from .tracks.align import Positions, align, max_gap_of, span_missed
from .tracks.clean import clean
from .tracks.fixes import Fixes
from .tracks.project import project
from .tracks.spikes import split_at_jumps

T = TypeVar("T")


class MatchedStreets(NamedTuple):
    matching: Matching
    pieces: StreetPieces
    input_log: InputLog


class Pipeline:
    """Remembers the last result of each step, and repeats a step only when a setting behind it changes.

    With an `executor`, traces are matched to streets side by side.
    """

    def __init__(
        self, fixes: Fixes, campaign: Campaign | None = None, history: Fixes | None = None, executor: Any = None
    ) -> None:
        self.fixes, self.executor = fixes, executor
        self.campaign = campaign or Campaign()
        self._history = None if history is None else Pipeline(history, campaign, None, executor)
        self._kept: dict[str, tuple[object, Any]] = {}

    def with_campaign(self, campaign: Campaign) -> Pipeline:
        """The same traces among other layers. What those do not change is not done again."""
        other = Pipeline(self.fixes, campaign, None, self.executor)
        other._kept = {step: kept for step, kept in self._kept.items() if step not in ("fleet", "coverage")}
        other._history = self._history and self._history.with_campaign(campaign)
        return other

    def on_same_places(self, fixes: Fixes, settings: Settings) -> tuple[Pipeline, Settings]:
        """The pipeline of other traces, and the settings under which it numbers its places as this one does."""
        fleet = self.fleet(settings)
        same = replace(settings, start=None, end=None, grid_crs=fleet.crs, extent=fleet.places.extent)
        return self.derived("other", fixes, lambda: fixes), same

    def derived(self, role: str, key: object, fixes: Callable[[], Fixes]) -> Pipeline:
        """The pipeline of other traces, such as the later days. It is kept, with its steps, while the key stays."""
        other = self._once(role, key, lambda: Pipeline(fixes(), self.campaign, None, self.executor))
        if other.campaign is not self.campaign:
            other = other.with_campaign(self.campaign)
            self._kept[role] = (key, other)
        return other

    def problem(self, settings: Settings, progress: Progress = SILENT) -> Problem:
        fleet, sensor = self.fleet(settings, progress.part(0, 0.7)), Sensor.of(settings)
        coverage = self._once("coverage", (fleet, sensor), lambda: Coverage(fleet, sensor, progress.part(0.7, 1)))
        if not len(coverage):
            raise self._nothing_sensed()
        progress(1)
        problem = Problem.of(
            coverage, settings, self.campaign.rates, self._earlier_day(settings, fleet, progress.quiet())
        )
        earlier = None if self._history is None else self._history.fixes
        return replace(problem, feed=Feed(self.fixes, earlier, self.campaign, settings))

    def fleet(self, settings: Settings, progress: Progress = SILENT) -> Fleet:
        streets = self.campaign.streets
        share = 0.8 if streets is None else 0.1
        positions = self._positions(settings, progress.part(0, share))
        progress(share)
        key = (positions, *map(settings.value, GRID), settings.cross_zones, self.campaign.stations and settings.range)

        def make() -> Fleet:
            fleet = self._place(positions, settings)
            return fleet if streets is None else fleet.along(self._matching(streets, settings, progress.part(share, 1)))

        return self._once("fleet", (*key, streets and settings.gps_error), make)

    def matched_streets(self, settings: Settings, progress: Progress = SILENT) -> MatchedStreets:
        """The matching alone, which needs no instants."""
        streets = self.campaign.streets
        if streets is None:
            raise CrowdSenseError(tr("STREETS is not set. Choose a line layer of the streets."))
        fixes = self.traces(settings, progress.part(0, 0.1))[0]
        input_log = fixes.ledger.copy()
        box = Extent(fixes.x.min(), fixes.x.max(), fixes.y.min(), fixes.y.max(), fixes.crs)
        pieces = StreetPieces.of(streets, Network.of(streets, fixes.crs), box, input_log)
        matching = self._matching(streets, settings, progress.part(0.1, 1), margin=False)
        input_log.leave_out(tr("Fixes before START or after END"), len(fixes) - len(matching.fixes))
        input_log.add(matching.input_log)
        return MatchedStreets(matching, pieces, input_log)

    def _matching(self, streets: Streets, settings: Settings, progress: Progress, margin: bool = True) -> Matching:
        """With a `margin`, the fixes just outside the span count too, since its first and last instants need them."""
        fixes, stretch = self.traces(settings, progress.quiet())
        max_gap_s = self._once("gap", (fixes, settings.max_gap), lambda: max_gap_of(fixes, settings))
        start = -np.inf if settings.start is None else settings.start - margin * max_gap_s
        end = np.inf if settings.end is None else settings.end + margin * max_gap_s

        def make() -> Matching:
            within = (fixes.epoch >= start) & (fixes.epoch <= end)
            if not within.any():
                raise span_missed(fixes.epoch.min(), fixes.epoch.max())
            network, own = Network.of(streets, fixes.crs), fixes if within.all() else fixes.take(within)
            return match(network, own, stretch[within], max_gap_s, settings.gps_error, self.executor, progress)

        return self._once("matching", (fixes, streets.digest, start, end, max_gap_s, settings.gps_error), make)

    def traces(self, settings: Settings, progress: Progress = SILENT) -> tuple[Fixes, np.ndarray]:
        """The clean fixes in the grid CRS, and the number of each one's stretch of trace."""
        span_is_given = settings.start is not None and settings.end is not None

        def make() -> tuple[Fixes, np.ndarray]:
            cleaned = clean(self.fixes, keep_stray_times=span_is_given)
            progress(0.3)
            projected = project(cleaned, settings.grid_crs)
            progress(0.85)
            return split_at_jumps(projected, settings.max_speed)

        progress(0)
        return self._once("traces", (span_is_given, settings.grid_crs, settings.max_speed), make)

    def _positions(self, settings: Settings, progress: Progress) -> Positions:
        fixes, stretch = self.traces(settings, progress.part(0, 0.7))
        progress(0.7)
        key = (fixes, *map(settings.value, TIMING))
        return self._once("positions", key, lambda: align(fixes, stretch, settings))

    def _place(self, positions: Positions, settings: Settings) -> Fleet:
        input_log, crs = positions.input_log.copy(), positions.crs
        if settings.extent:
            extent = given_extent(settings.extent, positions, settings.grid_crs or self.fixes.crs)
        else:
            extent = default_extent(positions, strays_are_out=self.fixes.stretch is not None)
        places, zones = self.campaign.place_set(extent, crs, settings, input_log), self.campaign.zones
        if self.campaign.rates is not None:
            self.campaign.rates.count_unknown(positions.names, input_log)
        in_zones = zones is None or settings.cross_zones or inside(zones, places, positions.x, positions.y, crs)
        return place(positions, places, in_zones, settings, input_log)

    def _nothing_sensed(self) -> CrowdSenseError:
        if self.campaign.streets is not None:
            return CrowdSenseError(
                tr("No segment passes the middle of a piece of STREETS. Check ZONES and EXTENT, or use longer traces.")
            )
        if self.campaign.places is None:
            return CrowdSenseError(tr("No segment lies in ZONES. Check their CRS, or choose other zones."))
        return CrowdSenseError(
            tr("No trace comes within RANGE of PLACES. Raise RANGE (points need one), or check their CRS and EXTENT.")
        )

    def _earlier_day(self, settings: Settings, today: Fleet, progress: Progress) -> Problem | None:
        if self._history is None:
            return None
        extent = today.places.extent if settings.extent else None
        earlier = replace(settings, start=None, end=None, grid_crs=today.crs, extent=extent)
        with about("HISTORY"):
            history = self._history.problem(earlier, progress)
        for warning in history.fleet.input_log.warnings:
            if warning not in today.input_log.warnings:
                today.input_log.warn(tr("In {source}: {message}", source="HISTORY", message=warning))
        for what, count in history.fleet.input_log.left_out.items():
            today.input_log.left_out[tr("In {source}: {message}", source="HISTORY", message=what)] = count
        return history

    def _once(self, step: str, key: object, make: Callable[[], T]) -> T:
        kept = self._kept.get(step)
        if kept is None or kept[0] != key:
            kept = self._kept[step] = (key, make())
        return kept[1]
