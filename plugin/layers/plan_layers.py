"""The output layers and tables: their fields and their rows. Saved models rely on the field names."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from datetime import tzinfo
from typing import Callable

import numpy as np
from qgis.PyQt.QtCore import QDateTime

from ..engine.base.arrays import changes
from ..engine.base.clock import local_texts, time_zone
from ..engine.base.settings import Settings
from ..engine.base.text import tr
from ..engine.model import measures
from ..engine.model.fleet import Fleet
from ..engine.model.plan import Plan
from ..engine.model.problem import Problem
from ..engine.places.grid import Grid
from ..engine.tracks.fixes import Fixes
from . import place_layers, styles
from .carried.record import PLAN, stamped
from .compat import WkbType
from .output_layer import Column, Columns, OutputLayer, amounts, texts
from .shapes import line_bundles, lines, points
from .sources import Source


def _timed_points(title: str, fixes: Fixes | Fleet, epoch: np.ndarray, step_s: float, **more: Column) -> OutputLayer:
    columns = {
        "participant": texts(fixes.names, fixes.who),
        "time": (QDateTime, epoch),
        "epoch": (float, epoch),
        **more,
    }
    return OutputLayer(
        title,
        columns,
        WkbType.Point,
        fixes.crs,
        points(fixes.x, fixes.y),
        lambda layer: styles.points(layer, step_s),
        places={"x": (float, fixes.x), "y": (float, fixes.y)},
    )


def traces(fixes: Fixes, **more: Column) -> OutputLayer:
    """`more` are further columns, such as each fix's route."""
    return _timed_points(tr("Traces"), fixes, fixes.epoch, 0, **more)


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
        "participant": texts(fleet.names, fleet.owner),
        "start_time": (QDateTime, fleet.epoch(fleet.slice)),
        "end_time": (QDateTime, fleet.epoch(fleet.slice + 1)),
        "slice": (int, fleet.slice),
        "length_m": (float, fleet.length_m),
        "cost": amounts(problem.segment_cost),
    }
    shapes = lines(fleet, fleet.first, np.ones_like(fleet.first))
    return OutputLayer(tr("Segments"), columns, WkbType.LineStringM, fleet.crs, shapes, styles.candidates)


def runs(plan: Plan, zone: tzinfo) -> OutputLayer:
    fleet, found = plan.problem.fleet, plan.runs
    columns: Columns = {
        "participant": texts(fleet.names, found.who),
        "start_time": (QDateTime, found.start_epoch),
        "end_time": (QDateTime, found.end_epoch),
        "segments": (int, found.segments),
        "length_m": (float, found.length_m),
        "cost": amounts(found.cost),
        "start_local": texts(local_texts(found.start_epoch, zone)),
        "end_local": texts(local_texts(found.end_epoch, zone)),
    }
    shapes = lines(fleet, found.first_position, found.segments)
    return OutputLayer(tr("Plan"), columns, WkbType.LineStringM, fleet.crs, shapes, styles.runs)


def covered_cells(plan: Plan) -> OutputLayer:
    fleet = plan.problem.fleet
    return place_layers.cells(fleet.places, fleet.crs, *measures.place_shares(plan))


def areas(plan: Plan) -> OutputLayer:
    coverage = plan.problem.coverage
    return place_layers.areas(measures.area_shares(coverage, coverage.counts(plan.chosen)))


def slices(plan: Plan) -> OutputLayer:
    timeline, coverage = measures.timeline(plan), plan.problem.coverage
    columns: Columns = {
        "time": (QDateTime, timeline.epoch),
        "epoch": (float, timeline.epoch),
        "participants": (int, timeline.participants),
        "cost": amounts(timeline.cost),
        "R": (float, plan.score.coverage),
        "U": (float, plan.score.entropy),
    }
    step_s = coverage.instants_per_window * coverage.fleet.slice_s
    return OutputLayer(tr("Slices"), columns, style=lambda layer: styles.timed_by_instant(layer, step_s))


def payments(plan: Plan) -> OutputLayer:
    pay = plan.payments
    columns: Columns = {
        "participant": texts(plan.problem.fleet.names, pay.who),
        "runs": (int, pay.runs),
        "km": amounts(pay.km),
        "hours": amounts(pay.hours),
        "amount": amounts(pay.amount),
    }
    return OutputLayer(tr("Payments"), columns)


def runs_by_participant(plan: Plan) -> OutputLayer:
    """The payments, each with all its runs as one shape. So few features are quick to make and to draw."""
    fleet = plan.problem.fleet
    shapes = line_bundles(lines(fleet, plan.runs.first_position, plan.runs.segments), plan.payments.runs)
    return replace(payments(plan), wkb_type=WkbType.MultiLineStringM, crs=fleet.crs, shapes=shapes)


def of_a_plan(plan: Plan, settings: Settings, sources: Mapping[str, Source]) -> dict[str, Callable[[], OutputLayer]]:
    """What makes each layer and table of a plan, by its Processing name. The sources are named likewise."""
    zone = time_zone(settings.time_zone)
    return {
        "OUTPUT": lambda: stamped(runs(plan, zone), PLAN, settings, sources, plan.problem.fleet, not plan.hindsight),
        "CELLS": lambda: covered_cells(plan),
        "SLICES": lambda: slices(plan),
        "PAYMENTS": lambda: payments(plan),
        "AREAS": lambda: areas(plan),
    }
