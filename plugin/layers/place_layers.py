"""The layers of the places: grid cells, features or pieces of street. Saved models rely on the field names."""

from __future__ import annotations

from typing import Callable

import numpy as np
from qgis.core import QgsVectorLayer

from ..engine.base.text import tr
from ..engine.model.measures import AreaShares
from ..engine.places.grid import Grid
from ..engine.places.place_set import PlaceSet
from . import styles
from .compat import WkbType
from .output_layer import Columns, OutputLayer, amounts, texts


def grid(places: PlaceSet, crs: str) -> OutputLayer:
    return _places(tr("Grid"), places, crs, styles.grid, {})


def cells(places: PlaceSet, crs: str, plan_share: np.ndarray, fleet_share: np.ndarray) -> OutputLayer:
    """The shares are of the time covered, with one entry for each place, whether it exists or not."""
    columns: Columns = {"plan_share": amounts(plan_share), "fleet_share": amounts(fleet_share)}
    if places.areas.names:
        columns["name"] = texts(_names(places))
    title = tr("Cells") if isinstance(places, Grid) else tr("Places")
    return _places(title, places, crs, styles.covered_cells, columns)


def areas(shares: AreaShares) -> OutputLayer:
    columns: Columns = {
        "name": texts(shares.names),
        "plan_share": amounts(shares.plan_share),
        "fleet_share": amounts(shares.fleet_share),
        "weight": amounts(shares.weight),
    }
    return OutputLayer(tr("Areas"), columns)


def _places(
    title: str, places: PlaceSet, crs: str, style: Callable[[QgsVectorLayer], None], more: Columns
) -> OutputLayer:
    place = np.flatnonzero(places.exists)
    columns: Columns = {"cell": (int, place)}
    if isinstance(places, Grid):
        columns.update(col=(int, place % places.columns), row=(int, place // places.columns))
    columns["weight"] = (float, places.weight[place])
    columns.update({name: (kind, values[place]) for name, (kind, values) in more.items()})
    wkb_type = getattr(WkbType, places.shape_type)
    return OutputLayer(title, columns, wkb_type, crs, lambda rows: places.wkb(place[rows]), style)


def _names(places: PlaceSet) -> list[str]:
    """For each place, the names of the areas that it is in."""
    names, area, place = places.areas
    found = [""] * places.size
    for index, member in zip(area.tolist(), place.tolist()):
        found[member] = f"{found[member]}; {names[index]}" if found[member] else names[index]
    return found
