"""Settings from values as people give them: times and extents as text, numbers as text or numbers."""

from __future__ import annotations

from collections.abc import Mapping
from datetime import date, datetime
from typing import Any

from ..engine.errors import CrowdSenseError
from ..engine.settings import PARAMETERS, Extent, Settings
from ..engine.text import tr
from .times import one_time
from .zones import time_zone


def settings_from(values: Mapping[str, Any]) -> Settings:
    """The keys are the attributes of `Settings`."""
    known = [parameter.attribute for parameter in PARAMETERS.values()]
    for name in values:
        if name not in known:
            raise CrowdSenseError(
                tr("There is no setting “{name}”. Choose from {known}.", name=name, known=", ".join(known))
            )
    values = {name: value for name, value in values.items() if value is not None and str(value).strip()}
    zone = values.get("time_zone", "UTC")
    time_zone(zone)
    for name in {"start", "end"} & set(values):
        value = values[name]
        if not isinstance(value, (int, float)) or not 0 <= value < 1e11:
            text = value.isoformat() if isinstance(value, (datetime, date)) else str(value)
            values[name] = one_time(name.upper(), text, values.get("time_format"), zone)
    if "extent" in values:
        values["extent"] = extent_from(values["extent"])
    for name in {"input_crs", "grid_crs"} & set(values):
        values[name] = f"EPSG:{values[name]}" if isinstance(values[name], int) else str(values[name])
    return Settings(**values)


def extent_from(value: Any) -> Extent:
    """From `xmin,xmax,ymin,ymax [CRS]`, or a sequence of the four numbers and perhaps a CRS."""
    if isinstance(value, str):
        corners, _, code = value.strip().removesuffix("]").partition("[")
        value = (*corners.split(","), code or None)
    try:
        *numbers, crs = value if len(value) != 4 or value[3] is None else (*value, None)
        xmin, xmax, ymin, ymax = map(float, numbers)
    except (TypeError, ValueError):
        raise CrowdSenseError(tr("EXTENT encloses no area. Give it as xmin,xmax,ymin,ymax.")) from None
    return Extent(xmin, xmax, ymin, ymax, crs)
