"""Settles the CRS of the input, and checks that the coordinates can be in it."""

from __future__ import annotations

import re

import numpy as np

from ...engine.base.crs import WGS84, describe
from ...engine.base.errors import CrowdSenseError
from ...engine.base.input_log import InputLog
from ...engine.base.text import tr
from ..table import Table


def stated_crs(table: Table) -> str | None:
    """The CRS in a column `crs`, which the plugin adds to points that it saves in a plain table."""
    values = set(table.sample.columns.get("crs", ()))
    stated = values.pop() if len(values) == 1 else ""
    return stated if re.fullmatch(r"[A-Z]+:\d+|[A-Z]+CRS\[.*", stated, re.DOTALL) else None


def settle_crs(own: str | None, given: str | None, x: np.ndarray, y: np.ndarray, input_log: InputLog) -> str:
    """The source's own CRS, else INPUT_CRS, else WGS 84."""
    placed = np.isfinite(x) & np.isfinite(y) & ((x != 0) | (y != 0))
    x, y = (np.clip(values[placed][:: len(values) // 20_000 + 1], -1e30, 1e30) for values in (x, y))
    if own and given and len(x) and describe(own).geographic and np.median(np.abs(x) + np.abs(y)) > 1000:
        own = None  # Some formats pass for degrees whenever they name no CRS.
    crs = own or given or WGS84
    if not own:
        input_log.find(tr("Input CRS: {crs}", crs=describe(crs).name))
    elif given and given != own:
        input_log.find(tr("The input has a CRS of its own, so INPUT_CRS is not used."))
    if not len(x):
        return crs
    example = {"x": float(np.median(x)), "y": float(np.median(y))}
    across, up = (float(np.median(np.abs(values))) for values in (x, y))
    remedy = tr("Give the layer its true CRS in its properties.") if own else tr("Give their CRS in INPUT_CRS.")
    if not describe(crs).geographic:
        if max(across, up) <= 180 and np.median(np.abs(x - example["x"]) + np.abs(y - example["y"])) < 1:
            input_log.warn(
                tr(
                    "Coordinates such as ({x:.10g}, {y:.10g}) look like degrees, but their CRS is projected. {remedy}",
                    remedy=remedy,
                    **example,
                )
            )
        return crs
    across, up = across * describe(crs).unit, up * describe(crs).unit
    if across <= 90 < up <= 180:
        raise CrowdSenseError(
            tr(
                "Latitude and longitude look swapped: a typical fix has x = {x:g} and y = {y:g}. Set X_FIELD "
                "to the longitude and Y_FIELD to the latitude, or run “Swap X and Y coordinates” on the layer.",
                **example,
            )
        )
    if across > 360 or up > 90:
        raise CrowdSenseError(
            tr("Coordinates such as ({x:.10g}, {y:.10g}) are not degrees. {remedy}", remedy=remedy, **example)
        )
    return crs
