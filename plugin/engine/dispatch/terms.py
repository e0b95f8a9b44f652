"""What a saved state holds for: the settings, the layers and the history, which are given again to resume it."""

from __future__ import annotations

import hashlib
from dataclasses import fields
from typing import Any

import numpy as np

from ..base.settings import Settings
from ..campaign import Campaign
from ..tracks.clean import clean
from ..tracks.fixes import Fixes

# Saved states depend on these lists.
SETTINGS = (
    *("SLICE", "START", "END", "ALIGNMENT", "MAX_GAP", "MAX_SPEED", "EXTENT", "GRID_CRS", "GRID_SIZE", "CELL_SIZE"),
    *("SENSING", "RANGE", "VISITS", "WINDOW", "CROSS_ZONES", "GPS_ERROR", "DELTA", "MIN_RUN", "FORESIGHT"),
    *("COST_PER_KM", "COST_PER_HOUR", "FEE", "BUDGET", "BUDGET_SHARE"),
)
LAYERS = {
    "zones": ("polygons", "weights", "crs"),
    "stations": ("x", "y", "crs"),
    "places": ("shapes", "weights", "crs"),
    "streets": ("lines", "weights", "crs", "oneway"),
    "rates": ("participant", "cost_per_km", "cost_per_hour", "fee", "max_hours", "required"),
}


def terms_of(settings: Settings, campaign: Campaign, history: Fixes | None) -> dict[str, str]:
    """A text for each, by its Processing name. It is empty for what is not given."""
    terms = {name: _text(settings.value(name)) for name in SETTINGS}
    for field in fields(campaign):
        layer = getattr(campaign, field.name)
        terms[field.name.upper()] = "" if layer is None else _digest(*(getattr(layer, a) for a in LAYERS[field.name]))
    terms["HISTORY"] = ""
    if history is not None:
        fixes = clean(history, keep_stray_times=True)
        terms["HISTORY"] = _digest(fixes.names, np.array([fixes.who, fixes.epoch, fixes.x, fixes.y], "<f8").tobytes())
    return terms


def _text(value: Any) -> str:
    if isinstance(value, (tuple, list, np.ndarray)):
        return ",".join(map(_text, value))
    if isinstance(value, (bytes, bytearray)):
        return hashlib.sha256(value).hexdigest()
    if isinstance(value, (int, float, np.number, np.bool_)):
        return repr(float(value))
    return "" if value is None else str(value)


def _digest(*values: Any) -> str:
    return _text(";".join(map(_text, values)).encode("utf-8", "replace"))[:16]
