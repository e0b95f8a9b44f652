"""Map matching of a whole fleet, and what can be asked of the result."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ..base.arrays import blocks, changes, distance, running_total
from ..base.errors import CrowdSenseError
from ..base.input_log import InputLog
from ..base.progress import SILENT, Progress
from ..base.spread import spread
from ..base.text import tr
from ..places.paths import Paths
from ..tracks.fixes import Fixes
from .matcher import Trace, decoded, gps_error_m, search_radius_m
from .network import Network
from .routes import NO_LEGS, NO_MARKS, Legs, Marks, legs_and_marks

# A batch searches the network once for all its fixes, so larger ones are quicker. Each fix takes about 1.2 kB.
FIXES_PER_BATCH = 500_000
LEAST_TASKS = 8
LOW_SHARE = 0.5


class Passings(NamedTuple):
    """Each time that a route passes the middle of a piece, by participant and time."""

    who: np.ndarray
    epoch: np.ndarray
    piece: np.ndarray


@dataclass(frozen=True, eq=False)
class Matching:
    """The routes of a fleet. They lie one after another, a metre apart, on one odometer."""

    network: Network
    fixes: Fixes
    legs: Legs
    marks: Marks
    gps_error_m: float
    input_log: InputLog

    @property
    def matched_share(self) -> float:
        return len(self.marks.fix) / len(self.fixes)

    @cached_property
    def length_m(self) -> np.ndarray:
        """The length of each leg."""
        return self.legs.to_m - self.legs.from_m

    @cached_property
    def route(self) -> np.ndarray:
        """The route of each leg."""
        return np.cumsum(self.legs.opens) - 1

    @cached_property
    def who(self) -> np.ndarray:
        """The participant of each leg."""
        return self.fixes.who[self.marks.fix[self._mark_bounds[:-1]]][self.route]

    @cached_property
    def start_m(self) -> np.ndarray:
        """The odometer at the start of each leg."""
        return running_total(self.length_m)[:-1] + self.route

    @cached_property
    def mark_m(self) -> np.ndarray:
        """The odometer at each matched fix."""
        return np.maximum.accumulate(self.start_m[self.marks.leg] + self.marks.into_m)

    @cached_property
    def mark_epoch(self) -> np.ndarray:
        return self.fixes.epoch[self.marks.fix]

    @cached_property
    def _mark_bounds(self) -> np.ndarray:
        return running_total(np.bincount(self.route[self.marks.leg]))

    def epoch_at(self, leg: np.ndarray, into_m: np.ndarray | float, leaving: bool = False) -> np.ndarray:
        """When the vehicle gets so far into each leg, or when it leaves there, at an even speed between fixes."""
        at_m, route = self.start_m[leg] + into_m, self.route[leg]
        after = np.searchsorted(self.mark_m, at_m + (1e-5 if leaving else -1e-5))
        after = np.clip(after, self._mark_bounds[route] + 1, self._mark_bounds[route + 1] - 1)
        start_m, start = self.mark_m[after - 1], self.mark_epoch[after - 1]
        share = np.clip((at_m - start_m) / np.maximum(self.mark_m[after] - start_m, 1e-9), 0, 1)
        return start + share * (self.mark_epoch[after] - start)

    @cached_property
    def passings(self) -> Passings:
        leg, piece, along_m = self.network.middles(*self.legs[:3])
        return Passings(self.who[leg], self.epoch_at(leg, along_m - self.legs.from_m[leg]), piece.astype(np.int32))

    @cached_property
    def paths(self) -> Paths:
        """Each route, with a vertex at each bend of the streets and at each fix, and the time there."""
        parts, into_m = self.network.parts(*self.legs[:3])
        leg = parts.path
        at_m = self.start_m[leg] + into_m
        mark = np.searchsorted(self.mark_m, at_m - 1e-3).clip(0, len(self.mark_m) - 1)
        bend = np.flatnonzero((np.abs(self.mark_m[mark] - at_m) > 1e-3) & ~changes(leg))
        leg, mark, marks = leg[bend], mark[bend], self.marks
        at_fix = self.network.point_at(self.legs.edge[marks.leg], self.legs.from_m[marks.leg] + marks.into_m)
        x, y, epoch = (
            np.insert(of_fixes, mark, of_bends)
            for of_fixes, of_bends in zip(
                (*at_fix, self.mark_epoch), (parts.x[bend], parts.y[bend], self.epoch_at(leg, into_m[bend]))
            )
        )
        return Paths(self._mark_bounds + np.searchsorted(mark, self._mark_bounds), x, y, epoch)


def trace_of(fixes: Fixes, stretch: np.ndarray, max_gap_s: float) -> Trace:
    follows = ~changes(stretch)
    follows[1:] &= np.diff(fixes.epoch) <= max_gap_s
    return Trace(fixes.epoch, fixes.x, fixes.y, follows)


def batches(trace: Trace, size: int = FIXES_PER_BATCH) -> list[slice]:
    """Slices of about `size` fixes that cut no trace."""
    bounds = np.append(np.flatnonzero(~trace.follows), len(trace.follows))
    return [slice(int(bounds[part.start]), int(bounds[part.stop])) for part in blocks(np.diff(bounds), size)]


def match(
    network: Network,
    fixes: Fixes,
    stretch: np.ndarray,
    max_gap_s: float,
    error_m: float | None = None,
    executor: Any = None,
    progress: Progress = SILENT,
) -> Matching:
    """Match clean, projected fixes. The result is the same with any executor, or none."""
    trace = trace_of(fixes, stretch, max_gap_s)
    error_m = error_m or gps_error_m(network, trace)
    _check_near(network, trace, error_m)
    tasks = max(-(-len(fixes) // FIXES_PER_BATCH), 1 if executor is None else LEAST_TASKS)
    parts, shared = batches(trace, -(-len(fixes) // tasks)), (network, error_m)
    done = spread(_match_batch, ((shared, trace.take(part)) for part in parts), len(parts), executor, progress)
    legs_before = running_total(np.array([len(legs.edge) for legs, _ in done]))
    moved = [(m.fix + part.start, m.leg + before, m.into_m) for (_, m), part, before in zip(done, parts, legs_before)]
    legs = Legs(*map(np.concatenate, zip(*(legs for legs, _ in done))))
    marks = Marks(*map(np.concatenate, zip(*moved)))
    if not len(marks.fix):
        raise _too_far(network, trace)
    matching = Matching(network, fixes, legs, marks, error_m, InputLog())
    _account(matching, trace)
    return matching


def _match_batch(shared: tuple[Network, float], trace: Trace, progress: Progress) -> tuple[Legs, Marks]:
    network, error_m = shared
    found = decoded(network, trace, error_m, False, progress)
    return (NO_LEGS, NO_MARKS) if found is None else legs_and_marks(network, trace, found)


def _check_near(network: Network, trace: Trace, error_m: float) -> None:
    if _outside_m(network, trace).min() > search_radius_m(error_m):
        raise _too_far(network, trace)


def _outside_m(network: Network, trace: Trace) -> np.ndarray:
    """How far each fix is from the box around the streets."""
    dx, dy = (
        own - own.clip(box.min(), box.max()) for own, box in ((trace.x, network.links.x), (trace.y, network.links.y))
    )
    return distance(dx, dy) * network.unit_m


def _too_far(network: Network, trace: Trace) -> CrowdSenseError:
    x, y = np.median(trace.x), np.median(trace.y)
    return CrowdSenseError(
        tr(
            "No trace follows STREETS: the nearest street is {km:,.1f} km from the middle of the traces. Check the "
            "CRS of both and that they are of the same town, or raise GPS_ERROR or MAX_GAP.",
            km=distance(network.links.x - x, network.links.y - y).min() * network.unit_m / 1000,
        )
    )


def _account(matching: Matching, trace: Trace) -> None:
    input_log, share = matching.input_log, matching.matched_share
    input_log.find(
        tr(
            "Matched to the streets: {share:.1%} of the fixes; GPS_ERROR: {error:g} m",
            share=share,
            error=matching.gps_error_m,
        )
    )
    route = np.full(len(trace.x), -1)
    route[matching.marks.fix] = matching.route[matching.marks.leg]
    input_log.leave_out(tr("Fixes that match no street, and so sense none"), np.count_nonzero(route < 0))
    # Leaving the streets and coming back is one break, counted where the route ends.
    breaks = np.count_nonzero((trace.follows & changes(route))[1:] & (route[:-1] >= 0))
    input_log.leave_out(tr("Breaks in the routes, where no street is near or no route is plausible"), breaks)
    if share < LOW_SHARE:
        input_log.warn(
            tr(
                "Only {share:.0%} of the fixes match a street. Check that STREETS covers the traces and has the "
                "right ONEWAY_FIELD, or raise GPS_ERROR.",
                share=share,
            )
        )
