"""The aligned fleet among its places: the positions, and the segments that can be bought."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..base import limits
from ..base.arrays import changes, distance, ranges, running_total
from ..base.crs import describe
from ..base.errors import CrowdSenseError
from ..base.input_log import InputLog
from ..base.settings import Settings
from ..base.text import tr
from ..places.paths import Paths
from ..places.place_set import PlaceSet
from ..streets.matching import Matching
from ..streets.ways import Ways, ways_of
from ..tracks.align import Positions


@dataclass(frozen=True, eq=False)
class Fleet:
    """`who`, `instant`, `x` and `y` have one entry a position, sorted by participant and instant.

    A segment leads from position `first[s]` to the next. Instant 0 is at `start_epoch`. Coordinates are in
    the unit of `crs`, which is `unit_m` metres. `cut_at_zones` says that traces end at the borders of zones.
    Among streets there are `ways`: the positions then lie on the matched routes, and the segments follow them.
    """

    names: tuple[str, ...]
    crs: str
    unit_m: float
    places: PlaceSet
    start_epoch: float
    slice_s: int
    instants: int
    who: np.ndarray
    instant: np.ndarray
    x: np.ndarray
    y: np.ndarray
    first: np.ndarray
    input_log: InputLog
    cut_at_zones: bool = False
    ways: Ways | None = None

    @property
    def segments(self) -> int:
        return len(self.first)

    @cached_property
    def owner(self) -> np.ndarray:
        """The participant of each segment."""
        return self.who[self.first]

    @cached_property
    def slice(self) -> np.ndarray:
        """The instant at which each segment starts."""
        return self.instant[self.first]

    @cached_property
    def length_m(self) -> np.ndarray:
        if self.ways is not None:
            return self.paths(self.first).lengths * self.unit_m
        return distance(np.diff(self.x)[self.first], np.diff(self.y)[self.first]) * self.unit_m

    @cached_property
    def continues(self) -> np.ndarray:
        """Whether each segment starts where the one before it ends."""
        return ~changes(self.first - np.arange(self.segments))

    @cached_property
    def participants(self) -> int:
        """How many have a segment."""
        return int(np.count_nonzero(changes(self.owner)))

    def epoch(self, instant: np.ndarray) -> np.ndarray:
        return self.start_epoch + instant * float(self.slice_s)

    @property
    def end_epoch(self) -> float:
        return self.start_epoch + (self.instants - 1) * self.slice_s

    def sensing(self, chosen: np.ndarray) -> np.ndarray:
        """A mask of the positions at either end of the chosen segments."""
        sensing = np.zeros(len(self.who), bool)
        first = self.first.compress(chosen)
        sensing[first] = sensing[first + 1] = True
        return sensing

    def runs(self, chosen: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The first segment and the number of segments of each run in a mask of segments."""
        picked = np.flatnonzero(chosen)
        heads = np.flatnonzero(changes(self.first[picked] - np.arange(len(picked))))
        return picked[heads], np.diff(np.append(heads, len(picked)))

    def paths(self, first: np.ndarray, segments: np.ndarray | int = 1) -> Paths:
        """The way from each of the positions `first` along so many segments, with the time at each vertex."""
        return self.paths_and_routes(first, segments)[0]

    def paths_and_routes(self, first: np.ndarray, segments: np.ndarray | int = 1) -> tuple[Paths, np.ndarray]:
        """The same, with the matched route that each vertex is on, or -1."""
        count = np.zeros(len(first), np.int64) + segments + 1
        at = ranges(first, count)
        straight = Paths(running_total(count), self.x[at], self.y[at], self.epoch(self.instant[at]))
        return (straight, np.full(len(at), -1)) if self.ways is None else self.ways.with_bends(straight, at)

    def along(self, matching: Matching) -> Fleet:
        """The same segments, led along the matched streets."""
        ways, x, y = ways_of(matching, self.who, self.epoch(self.instant), self.x, self.y)
        self.input_log.add(matching.input_log)
        return replace(self, ways=ways, x=x, y=y)

    def during(self, instants: np.ndarray) -> Fleet:
        """The fleet at the instants in a mask, closed up, with no segment across the parts left out."""
        keep = instants[self.instant]
        linked = np.zeros(len(keep), bool)
        linked[self.first] = True
        return replace(
            self,
            instants=int(np.count_nonzero(instants)),
            who=self.who[keep],
            instant=(np.cumsum(instants) - 1)[self.instant[keep]],
            x=self.x[keep],
            y=self.y[keep],
            first=_segments(linked, keep),
            ways=self.ways and self.ways.take(keep),
        )


def place(
    positions: Positions, places: PlaceSet, in_zones: np.ndarray | bool, settings: Settings, input_log: InputLog
) -> Fleet:
    """The fleet of the positions that are in the extent and, by a mask, in the zones. Others count as none."""
    in_extent = places.extent.holds(positions.x, positions.y)
    keep = in_extent & in_zones
    input_log.leave_out(
        tr("Positions outside EXTENT") if settings.extent else tr("Far stray positions (set EXTENT to keep them)"),
        np.count_nonzero(~in_extent),
    )
    input_log.leave_out(tr("Positions outside ZONES"), np.count_nonzero(in_extent & ~keep))
    first = _segments(positions.linked, keep)
    if not len(first):
        raise _missed(positions, in_extent)

    instant = positions.instant[keep]
    start = int(instant.min()) if settings.start is None else 0
    end = int(instant.max())
    if settings.end is not None:
        end = math.floor((settings.end - positions.origin) / settings.slice)
    limits.check_instants(end - start + 1, *(positions.origin + at * settings.slice for at in (start, end)))
    fleet = Fleet(
        names=positions.names,
        crs=positions.crs,
        unit_m=describe(positions.crs).unit,
        places=places,
        start_epoch=positions.origin + start * settings.slice,
        slice_s=settings.slice,
        instants=end - start + 1,
        who=positions.who[keep],
        instant=(instant - start).astype(np.int32),
        x=positions.x[keep],
        y=positions.y[keep],
        first=first,
        input_log=input_log,
        cut_at_zones=bool((in_extent & ~keep).any()),
    )
    input_log.leave_out(tr("Participants with no segment"), len(fleet.names) - fleet.participants)
    empty = np.mean(np.bincount(fleet.instant, minlength=fleet.instants) == 0)
    if empty > 0.9:
        input_log.warn(
            tr(
                "Nobody has a position during {share:.1%} of the span, which lowers Γ. If that is not meant, narrow "
                "it with START and END.",
                share=empty,
            )
        )
    return fleet


def _segments(linked: np.ndarray, keep: np.ndarray) -> np.ndarray:
    """The first position of each segment that has both its ends kept, counted among those kept."""
    return np.flatnonzero((linked & np.roll(keep, -1))[keep])


def _missed(positions: Positions, in_extent: np.ndarray) -> CrowdSenseError:
    if len(_segments(positions.linked, in_extent)):
        return CrowdSenseError(tr("No segment lies in ZONES. Check their CRS, or choose other zones."))
    return CrowdSenseError(
        tr(
            "EXTENT misses the data, which lies around ({x:.0f}, {y:.0f}) in {crs}. Give it as "
            "xmin,xmax,ymin,ymax [CRS], or leave it empty.",
            x=np.median(positions.x),
            y=np.median(positions.y),
            crs=describe(positions.crs).name,
        )
    )
