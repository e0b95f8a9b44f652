"""The layers that the dock puts on the map, and how they look at first."""

from __future__ import annotations

from functools import partial
from typing import Callable, NamedTuple

from qgis.core import QgsMapLayer, QgsVectorLayer

from ...engine.base.text import mark
from ...engine.model.measures import COVERED, MISSED, OUT_OF_REACH
from ...layers import styles
from ...report.formats import REACH_CLASSES

MARK = "crowdsense/role"
ROUTES = "#1c2733"


class Role(NamedTuple):
    title: str
    style: Callable[[QgsVectorLayer], None]
    whole_day: bool = False


def _places(reach: int, layer: QgsVectorLayer) -> None:
    styles.draw_with(layer, styles.place_symbol(layer.geometryType(), REACH_CLASSES[reach].colour, 0.6))


def _routes(layer: QgsVectorLayer) -> None:
    """Thin and dark, so that weeks of them neither hide the places nor pass for a class of those."""
    styles.draw_with(layer, styles.line(ROUTES, 0.15, 0.45))


# From the top of the map down. All places lie at the bottom of a frame, and show only where no other layer has them.
ROLES = {
    "sensing": Role(mark("Sensing now"), styles.sensing_now),
    "unpaid": Role(mark("Not paid now"), styles.unpaid_now),
    "covered": Role(mark("Covered now"), partial(_places, COVERED)),
    "missed": Role(mark("Reachable but missed now"), partial(_places, MISSED)),
    "unreached": Role(mark("Out of reach now"), partial(_places, OUT_OF_REACH)),
    "runs": Role(mark("Plan, whole day"), _routes, whole_day=True),
    "cells": Role(mark("Share of the time covered"), styles.covered_cells, whole_day=True),
}
FRAME_ROLES = tuple(role for role in ROLES if not ROLES[role].whole_day)


def role_of(layer: QgsMapLayer) -> str | None:
    """A copy of one of our layers, or one made permanent, carries our mark too but is the user's."""
    role, _, layer_id = str(layer.customProperty(MARK, "")).partition(" ")
    return role if role in ROLES and layer_id == layer.id() and layer.providerType() == "memory" else None
