"""Settings from values as people give them: times and extents as text, numbers as text or numbers."""

from __future__ import annotations

import re
from collections.abc import Mapping
from datetime import date, datetime
from typing import Any

import numpy as np

from ..engine.base.clock import time_zone
from ..engine.base.errors import CrowdSenseError
from ..engine.base.settings import PARAMETERS, Extent, Settings
from ..engine.base.text import tr
from .times.as_numbers import unit_of
from .times.as_text import read_written
from .times.patterns import USUAL, from_format
from .times.time_column import UNIX_FORMAT
from .times.time_zones import to_epoch


def settings_from(values: Mapping[str, Any]) -> Settings:
    """The keys are the attributes of `Settings`."""
    known = [parameter.attribute for parameter in PARAMETERS.values()]
    for name in values:
        if name not in known:
            raise CrowdSenseError(
                tr("There is no setting “{name}”. Choose from {known}.", name=name, known=", ".join(known))
            )
    values = {name: value for name, value in values.items() if value is not None and str(value).strip()}
    zone, time_format = (PARAMETERS[name].checked(values.get(name.lower())) for name in ("TIME_ZONE", "TIME_FORMAT"))
    time_zone(zone)
    for name in {"start", "end"} & set(values):
        value = values[name]
        if not isinstance(value, (int, float)) or not 0 <= value < 1e11:
            text = value.isoformat() if isinstance(value, (datetime, date)) else str(value)
            values[name] = one_time(name.upper(), text, time_format, zone)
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


def one_time(name: str, text: str, time_format: str | None, zone: str) -> float:
    """The value of START or END. It is read in the input's TIME_FORMAT only if it is not clear by itself."""
    text = text.strip()
    own = [] if time_format in (None, UNIX_FORMAT) else [from_format(str(time_format))]
    for patterns in (USUAL, own):
        written = read_written([text], patterns)
        wall_s = np.unique([time for time in (*written.day_first, *written.month_first) if np.isfinite(time)])
        epoch = to_epoch(wall_s, time_zone(zone)) if np.isnan(written.offset_s[0]) else wall_s - written.offset_s
        if len(epoch) == 1 and np.isfinite(epoch[0]):
            return float(epoch[0])
    if re.fullmatch(r"\d{1,19}(\.\d*)?", text):
        return float(text) / unit_of(float(text))[0]
    raise CrowdSenseError(
        tr(
            "{name} cannot be “{value}”, which names no one moment. Write it like 2020-12-03 06:00 or "
            "2020-12-03T06:00+01:00.",
            name=name,
            value=text,
        )
    )
