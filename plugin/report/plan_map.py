"""The map of a plan over the cells that it covers, laid out for the template to draw as SVG."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..engine.base.arrays import changes
from ..engine.base.text import tr
from ..engine.model.fleet import Fleet
from ..engine.model.measures import time_covered
from ..engine.model.plan import Plan
from .charts import round_ticks
from .formats import COVERAGE_CLASSES, VERMILION, coverage_labels
from .page import Block

SIZE = 1200
MOST_STROKES = 40_000


@dataclass(frozen=True)
class PlanMap(Block):
    """Paths are in whole units of a box whose longer side is `SIZE`. `fills` holds (label, colour, path)."""

    title: str
    width: int
    height: int
    area: str
    fills: Sequence[tuple[str, str, str]]
    strokes: str
    stations: str
    scale: tuple[float, str]
    labels: dict[str, str]
    colour = VERMILION


def plan_map(plan: Plan) -> PlanMap:
    coverage, fleet = plan.problem.coverage, plan.problem.fleet
    grid, view = fleet.places, _View(fleet)
    share = time_covered(coverage, coverage.counts(plan.chosen))
    level = np.where(share > 0, np.searchsorted([high for high, _ in COVERAGE_CLASSES], share), -1)
    fills = [
        (label, colour, view.cells(level == number))
        for number, (label, (_, colour)) in enumerate(zip(coverage_labels(), COVERAGE_CLASSES))
    ]
    x, y = view.point(*grid.corner(np.flatnonzero(grid.stations), 0.5, 0.5))
    scale_m = round_ticks(0, view.width / view.per_unit * fleet.unit_m)[1][0]
    scale_text = tr("{count:g} km", count=scale_m / 1000) if scale_m >= 1000 else tr("{count:g} m", count=scale_m)
    return PlanMap(
        title=tr("Map of the plan"),
        width=view.width,
        height=view.height,
        area=view.cells(grid.exists),
        fills=fills,
        strokes=_strokes(plan, view),
        stations="".join(f"M{a} {b}h0" for a, b in zip(x.tolist(), y.tolist())),
        scale=(scale_m / fleet.unit_m * view.per_unit, scale_text),
        labels={
            "cells": tr("Share of the time covered"),
            "never": tr("never"),
            "strokes": tr("Chosen segments"),
            "stations": tr("Cells with a station"),
        },
    )


class _View:
    def __init__(self, fleet: Fleet) -> None:
        self._grid = grid = fleet.places
        across, up = grid.columns * grid.width, grid.rows * grid.height
        self.per_unit = SIZE / max(across, up)
        self.width, self.height = (max(1, round(side * self.per_unit)) for side in (across, up))

    def point(self, x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        box = self._grid.extent
        across, up = (np.rint(offset * self.per_unit).astype(int) for offset in (x - box.xmin, y - box.ymin))
        return across, self.height - up

    def cells(self, mask: np.ndarray) -> str:
        """One rectangle for each unbroken row of the cells."""
        cell = np.flatnonzero(mask)
        opens = changes(cell - np.arange(len(cell)), cell // self._grid.columns)
        left, bottom = self.point(*self._grid.corner(cell[opens]))
        right, top = self.point(*self._grid.corner(cell[np.roll(opens, -1)], 1, 1))
        boxes = zip(
            left.tolist(),
            top.tolist(),
            np.maximum(right, left + 1).tolist(),
            np.maximum(bottom, top + 1).tolist(),
        )
        return "".join(f"M{x} {y}H{x2}V{y2}H{x}z" for x, y, x2, y2 in boxes)


def _strokes(plan: Plan, view: _View) -> str:
    """Each distinct segment once. A large plan is drawn on a coarser lattice, where more of them coincide."""
    fleet = plan.problem.fleet
    first = fleet.first[plan.chosen]
    ends = np.stack([*view.point(fleet.x[first], fleet.y[first]), *view.point(fleet.x[first + 1], fleet.y[first + 1])])
    for lattice in (1, 2, 3, 4, 6, 8, 12, 16, 24):
        snapped = (np.maximum(ends, 0) + lattice // 2) // lattice * lattice
        start, end = np.sort([snapped[0] * 2048 + snapped[1], snapped[2] * 2048 + snapped[3]], axis=0)
        strokes = np.unique(start.astype(np.int64) * 2048**2 + end)
        if len(strokes) <= MOST_STROKES:
            break
    x, y, x2, y2 = (strokes // 2048**power % 2048 for power in (3, 2, 1, 0))
    return "".join(f"M{a} {b}l{c} {d}" for a, b, c, d in zip(*(v.tolist() for v in (x, y, x2 - x, y2 - y))))
