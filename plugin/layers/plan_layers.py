"""The output layers and tables: their fields and their rows. Saved models rely on the field names."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, Callable

import numpy as np
from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import QDateTime

from ..engine.base.arrays import changes
from ..engine.base.text import tr
from ..engine.model import measures
from ..engine.model.fleet import Fleet
from ..engine.model.plan import Plan
from ..engine.model.problem import Problem
from ..engine.places.grid import Grid
from ..engine.tracks.fixes import Fixes
from . import styles
from .compat import WkbType
from .output_layer import Columns, OutputLayer
from .shapes import line_bundles, lines, points


def _timed_points(title: str, fixes: Fixes | Fleet, epoch: np.ndarray, step_s: float, **more: Any) -> OutputLayer:
    columns = {"participant": (str, fixes.who), "time": (QDateTime, epoch), "epoch": (float, epoch), **more}
    return OutputLayer(
        title,
        columns,
        fixes.names,
        WkbType.Point,
        fixes.crs,
        points(fixes.x, fixes.y),
        lambda layer: styles.points(layer, step_s),
        places={"x": (float, fixes.x), "y": (float, fixes.y)},
    )


def traces(fixes: Fixes) -> OutputLayer:
    return _timed_points(tr("Traces"), fixes, fixes.epoch, 0)


def positions(fleet: Fleet) -> OutputLayer:
    arrives = np.zeros(len(fleet.who), bool)
    arrives[fleet.first + 1] = True
    return _timed_points(
        tr("Aligned positions"),
        fleet,
        fleet.epoch(fleet.instant),
        fleet.slice_s,
        slice=(int, fleet.instant),
        cell=(int, fleet.places.cell_at(fleet.x, fleet.y) if isinstance(fleet.places, Grid) else fleet.who * 0 - 1),
        stretch=(int, np.cumsum(~arrives | changes(fleet.who))),
    )


def segments(problem: Problem) -> OutputLayer:
    fleet = problem.fleet
    columns: Columns = {
        "participant": (str, fleet.owner),
        "start_time": (QDateTime, fleet.epoch(fleet.slice)),
        "end_time": (QDateTime, fleet.epoch(fleet.slice + 1)),
        "slice": (int, fleet.slice),
        "length_m": (float, fleet.length_m),
        "cost": (float, problem.segment_cost),
    }
    shapes = lines(fleet, fleet.first, np.ones_like(fleet.first))
    return OutputLayer(tr("Segments"), columns, fleet.names, WkbType.LineStringM, fleet.crs, shapes, styles.candidates)


def runs(plan: Plan) -> OutputLayer:
    fleet, found = plan.problem.fleet, plan.runs
    columns: Columns = {
        "participant": (str, found.who),
        "start_time": (QDateTime, found.start_epoch),
        "end_time": (QDateTime, found.end_epoch),
        "segments": (int, found.segments),
        "length_m": (float, found.length_m),
        "cost": (float, found.cost),
    }
    shapes = lines(fleet, found.first_position, found.segments)
    return OutputLayer(tr("Plan"), columns, fleet.names, WkbType.LineStringM, fleet.crs, shapes, styles.runs)


def _cells(title: str, fleet: Fleet, style: Callable[[QgsVectorLayer], None], **shares: np.ndarray) -> OutputLayer:
    grid = fleet.places
    cell = np.flatnonzero(grid.exists)
    on_grid: Columns = {}
    if isinstance(grid, Grid):
        on_grid = {"col": (int, cell % grid.columns), "row": (int, cell // grid.columns)}
    columns: Columns = {
        "cell": (int, cell),
        **on_grid,
        "weight": (float, grid.weight[cell]),
        **{name: (float, share[cell]) for name, share in shares.items()},
    }
    return OutputLayer(
        title, columns, (), getattr(WkbType, grid.shape_type), fleet.crs, lambda rows: grid.wkb(cell[rows]), style
    )


def grid_cells(fleet: Fleet) -> OutputLayer:
    return _cells(tr("Grid"), fleet, styles.grid)


def covered_cells(plan: Plan) -> OutputLayer:
    coverage = plan.problem.coverage
    return _cells(
        tr("Cells"),
        coverage.fleet,
        styles.covered_cells,
        plan_share=measures.time_covered(coverage, coverage.counts(plan.chosen)),
        fleet_share=measures.time_covered(coverage, coverage.fleet_counts),
    )


def slices(plan: Plan) -> OutputLayer:
    timeline, coverage = measures.timeline(plan), plan.problem.coverage
    columns: Columns = {
        "time": (QDateTime, timeline.epoch),
        "epoch": (float, timeline.epoch),
        "participants": (int, timeline.participants),
        "cost": (float, timeline.cost),
        "R": (float, plan.score.coverage),
        "U": (float, plan.score.entropy),
    }
    step_s = coverage.instants_per_window * coverage.fleet.slice_s
    return OutputLayer(tr("Slices"), columns, style=lambda layer: styles.timed_by_instant(layer, step_s))


def payments(plan: Plan) -> OutputLayer:
    pay = plan.payments
    columns: Columns = {
        "participant": (str, pay.who),
        "runs": (int, pay.runs),
        "km": (float, pay.km),
        "hours": (float, pay.hours),
        "amount": (float, pay.amount),
    }
    return OutputLayer(tr("Payments"), columns, plan.problem.fleet.names)


def runs_by_participant(plan: Plan) -> OutputLayer:
    """The payments, each with all its runs as one shape. So few features are quick to make and to draw."""
    fleet = plan.problem.fleet
    shapes = line_bundles(lines(fleet, plan.runs.first_position, plan.runs.segments), plan.payments.runs)
    return replace(payments(plan), wkb_type=WkbType.MultiLineStringM, crs=fleet.crs, shapes=shapes)


# The layers and tables of a plan, by their Processing names.
OF_A_PLAN = {"OUTPUT": runs, "CELLS": covered_cells, "SLICES": slices, "PAYMENTS": payments}
