"""The CRS, the extent and the places, as far as the past tells them."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import changes
from ..base.crs import describe, transform
from ..base.errors import CrowdSenseError
from ..base.input_log import InputLog
from ..base.settings import Extent, Settings
from ..campaign import Campaign
from ..places.extent import default_extent, given_extent
from ..places.grid import Grid
from ..places.place_set import PlaceSet
from ..places.sensing import Sensor
from ..places.zones import inside
from ..tracks.align import Positions
from ..tracks.fixes import Fixes
from ..tracks.project import project
from .legs import in_order

# Cells of a given size are laid this many beyond the fixes, which is about as far as a car gets between two lessons.
SPARE_CELLS = 20


@dataclass(frozen=True, eq=False)
class KnownArea:
    """`trouble` says why the campaign has no places in this extent. Nothing is then worth sensing."""

    crs: str
    extent: Extent
    places: PlaceSet
    campaign: Campaign
    settings: Settings
    trouble: str | None = None

    @classmethod
    def over(cls, extent: Extent, crs: str, campaign: Campaign, settings: Settings) -> KnownArea:
        try:
            return cls(crs, extent, campaign.place_set(extent, crs, settings, InputLog()), campaign, settings)
        except CrowdSenseError as error:
            return cls(crs, extent, replace(Grid.over(extent, 1), weight=np.zeros(1)), Campaign(), settings, str(error))

    @property
    def sensor(self) -> Sensor:
        """Streets are sensed along the way, whatever SENSING says."""
        sensor = Sensor.of(self.settings)
        return sensor._replace(along_the_way=sensor.along_the_way or self.campaign.streets is not None)

    def holds(self, point: np.ndarray) -> np.ndarray:
        """Whether positions count. Beyond an extent that is only guessed, they do."""
        x, y, zones = point.real.ravel(), point.imag.ravel(), self.campaign.zones
        cut = zones is not None and not self.settings.cross_zones
        held = self.extent.holds(x, y) if self.settings.extent or cut else np.ones(len(x), bool)
        if cut and zones is not None:
            held &= inside(zones, self.places, x, y, self.crs)
        return held.reshape(point.shape)

    def places_of(self, other: KnownArea, place: np.ndarray) -> np.ndarray:
        """What places of another area have become here, or -1."""
        if isinstance(self.places, Grid) and len(place):
            x, y = other.places.centres()
            return self.places.cell_at(*transform(x[place], y[place], other.crs, self.crs)).astype(np.int64)
        return place if self.places.size == other.places.size else np.full(len(place), -1)


def survey(fixes: Fixes, known: KnownArea | None, crs: str | None, campaign: Campaign, settings: Settings) -> KnownArea:
    """The known area while it serves for these fixes, else one that does. `crs` is None while it is open."""
    if known is not None:
        extent = _extent(fixes, known.extent, known.crs, settings)
        if extent == known.extent:
            return known
    crs = project(fixes, crs).crs
    extent = _extent(fixes, known.extent if known is not None and known.crs == crs else None, crs, settings)
    return KnownArea.over(extent, crs, campaign, settings)


def _extent(fixes: Fixes, known: Extent | None, crs: str, settings: Settings) -> Extent:
    moved = in_order(fixes, crs)
    if known is not None and (not len(moved) or (settings.extent and known.holds(moved.x, moved.y).any())):
        return known
    linked = ~np.roll(changes(moved.who), -1)
    seen = Positions(moved.names, crs, 0, 1, moved.who, moved.epoch, moved.x, moved.y, linked, InputLog())
    if settings.extent:
        return given_extent(settings.extent, seen, settings.grid_crs or fixes.crs)
    box = default_extent(seen, strays_are_out=not linked.any())
    known = known or box
    sides = [min(known.xmin, box.xmin), max(known.xmax, box.xmax), min(known.ymin, box.ymin), max(known.ymax, box.ymax)]
    if settings.cell_size and (known is box or tuple(sides) != known[:4]):
        # Whole cells are added, so that those there are stay where they are.
        cell = settings.cell_size / describe(crs).unit
        for side, outwards in enumerate((-1, 1, -1, 1)):
            cells = math.ceil(min(abs(sides[side] - known[:4][side]) / cell, 1e15)) + SPARE_CELLS
            sides[side] = known[:4][side] + outwards * cells * cell
    return Extent(sides[0], sides[1], sides[2], sides[3], crs)
