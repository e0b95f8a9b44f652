"""Fixed sensors."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..base.crs import transform
from ..base.input_log import InputLog
from ..base.text import tr
from .place_set import Lines, PlaceSet
from .sensing import reached


@dataclass(frozen=True, eq=False)
class Stations:
    """The places of fixed sensors. With no `crs` they are in the grid CRS."""

    x: np.ndarray
    y: np.ndarray
    crs: str | None = None


def with_stations(places: PlaceSet, crs: str, stations: Stations, reach: float, input_log: InputLog) -> PlaceSet:
    """A station senses at all times what a participant standing there would."""
    x, y = transform(np.asarray(stations.x, float), np.asarray(stations.y, float), stations.crs or crs, crs)
    placed = np.isfinite(x) & np.isfinite(y)
    station, place = reached(places, Lines.points(x[placed], y[placed]), reach)
    input_log.leave_out(tr("Stations with no position in the area"), len(x) - len(np.unique(station)))
    return replace(places, stations=np.bincount(place, minlength=places.size))
