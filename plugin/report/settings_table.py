"""The settings that played a part in a result, by their labels."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from datetime import tzinfo
from typing import Any

from ..engine.base.clock import local_time
from ..engine.base.crs import describe
from ..engine.base.parameter import Kind, Parameter
from ..engine.base.settings import PARAMETERS, TARIFF, Extent, Settings
from ..engine.base.text import figure, mark, tr
from ..engine.model.fleet import Fleet
from ..engine.places.place_set import PlaceKind
from .formats import duration, money
from .page import Facts

LAYER_LABELS = {
    "INPUT": mark("GPS traces"),
    "HISTORY": mark("An earlier day"),
    "TRIAL": mark("Later traces"),
    "ZONES": mark("Zones"),
    "PLACES": mark("Places"),
    "STREETS": mark("Streets"),
    "STATIONS": mark("Fixed stations"),
    "RATES": mark("Rates by participant"),
    "SELECTION": mark("Plan to score"),
}
# At 0 or off, these ask for nothing.
IDLE_AT_ZERO = (*TARIFF, "RANGE", "MIN_RUN", "WINDOW", "CELL_SIZE", "ALIGNMENT", "TIME_LIMIT", "PREDICTION_ERROR")


def settings_table(
    settings: Settings, names: Iterable[str], layers: Mapping[str, str], fleet: Fleet, zone: tzinfo
) -> Facts:
    rows = [(tr(LAYER_LABELS.get(name, mark("Layer or file"))), layer) for name, layer in layers.items()]
    in_play = _conditions(settings, fleet, "ZONES" in layers)
    for name in dict.fromkeys(names):
        parameter, value = PARAMETERS[name], settings.value(name)
        if value is not None and (value or name not in IDLE_AT_ZERO) and in_play.get(name, True):
            rows.append((tr(parameter.label), _shown(parameter, value, settings.currency, zone)))
    return Facts(rows)


def with_labels(message: str, own: Mapping[str, str] | None = None) -> str:
    """A message of the log with labels for the parameters' ids. Quoted text, fields and file names stay as they are."""
    labels = {**{name: parameter.label for name, parameter in PARAMETERS.items()}, **LAYER_LABELS, **(own or {})}

    def label(found: re.Match[str]) -> str:
        if found[0] not in labels:
            return found[0]
        return tr("“{label}”", label=re.sub(r"\s*[(（].*", "", tr(labels[found[0]])))

    return re.sub(r"“[^”]*”|«[^»]*»|(?<=_FIELD) = [^,]*|[\w/\\-]+(?:\.\w+)*", label, message, flags=re.ASCII)


def extent_text(extent: Extent) -> str:
    crs = f" [{extent.crs}]" if extent.crs and len(extent.crs) < 30 else ""
    return ",".join(f"{value:.11g}" for value in extent[:4]) + crs


def _conditions(settings: Settings, fleet: Fleet, zones_named: bool) -> dict[str, object]:
    """The settings that count only together with something else, and whether they do."""
    places = fleet.places
    on_grid, on_streets = places.kind is PlaceKind.CELLS, places.kind is PlaceKind.STREETS
    has_zones = zones_named or fleet.cut_at_zones or (on_grid and places.areas.names)
    return {
        "BUDGET_SHARE": settings.budget is None and settings.target is None,
        "EVERY_WINDOW": settings.every_window and settings.target is not None,
        "GRID_SIZE": on_grid and not settings.cell_size,
        "CELL_SIZE": on_grid,
        "DELTA": on_grid,
        "VISITS": settings.visits > 1,
        "CROSS_ZONES": has_zones,
        "WEIGHT_FIELD": has_zones,
        "PLACE_WEIGHT_FIELD": not on_grid,
        "NAME_FIELD": places.areas.names,
        "ONEWAY_FIELD": on_streets,
        "GPS_ERROR": on_streets,
        "GROUP_FIELD": settings.unit == 1,
        "SHIFT": settings.unit == 2,
        "CURRENCY": False,
    }


def _shown(parameter: Parameter, value: Any, currency: str | None, zone: tzinfo) -> str:
    if parameter.kind is Kind.CHOICE:
        return tr(parameter.choices[value])
    if parameter.kind is Kind.BOOLEAN:
        return tr("yes") if value else tr("no")
    if parameter.kind is Kind.CRS:
        return describe(value).name
    if parameter.kind is Kind.TIME:
        return local_time(value, zone, "%Y-%m-%d %H:%M:%S %Z")
    if parameter.kind is Kind.EXTENT:
        return extent_text(value)
    if parameter.name in (*TARIFF, "BUDGET"):
        return money(value, currency, exact=True)
    if parameter.label.endswith("(s)") and value >= 60:
        return f"{figure(value, ',.10g')} ({duration(value)})"
    return f"{value:.10g}" if isinstance(value, float) else str(value)
