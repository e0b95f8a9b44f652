"""The output layers and tables: their fields and their rows. Saved models rely on the field names."""

from __future__ import annotations

import struct
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import repeat
from typing import Any, Callable

import numpy as np
from qgis.core import QgsFeature, QgsFields, QgsGeometry, QgsVectorLayer
from qgis.PyQt.QtCore import QDateTime

from ..engine import measures
from ..engine.arrays import changes, running_total
from ..engine.comparison import Result
from ..engine.delta_choice import DELTAS, LEFT_OUT, OTHERS, DeltaChoice
from ..engine.fixes import Fixes
from ..engine.fleet import Fleet
from ..engine.grid import Grid
from ..engine.plan import Plan
from ..engine.problem import Problem
from ..engine.progress import Progress
from ..engine.text import tr
from . import styles
from .compat import WkbType, make_field, utc_datetime

BATCH_ROWS = 5000


@dataclass(frozen=True, eq=False)
class Product:
    """A column is a type with an array: of Unix seconds for QDateTime, of indexes into `texts` for str.

    `shapes` gives the WKB of a slice of the rows. `style` is applied when the layer is loaded in a project.
    """

    title: str
    columns: dict[str, tuple[type, np.ndarray]]
    texts: Sequence[str] = ()
    wkb_type: Any = WkbType.NoGeometry
    crs: str | None = None
    shapes: Callable[[slice], Iterable[bytes]] | None = None
    style: Callable[[QgsVectorLayer], None] | None = None
    places: dict[str, tuple[type, np.ndarray]] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(next(iter(self.columns.values()))[1])

    def fields(self) -> QgsFields:
        fields = QgsFields()
        for name, (kind, _) in self.columns.items():
            fields.append(make_field(name, kind))
        return fields

    def batches(self, progress: Progress) -> Iterator[list[QgsFeature]]:
        fields = self.fields()
        for start in range(0, len(self), BATCH_ROWS):
            progress(start / len(self))
            rows = slice(start, start + BATCH_ROWS)
            values = zip(*(self._values(kind, array[rows]) for kind, array in self.columns.values()))
            batch = []
            for attributes, wkb in zip(values, self.shapes(rows) if self.shapes else repeat(b"")):
                feature = QgsFeature(fields)
                feature.setAttributes(list(attributes))
                if wkb:
                    geometry = QgsGeometry()
                    geometry.fromWkb(wkb)
                    feature.setGeometry(geometry)
                batch.append(feature)
            yield batch

    def _values(self, kind: type, array: np.ndarray) -> list[Any]:
        """Plain Python values: memory layers refuse numpy's."""
        values = array.astype(int if kind in (int, str) else float).tolist()
        if kind is str:
            return [self.texts[index] for index in values]
        if kind is QDateTime:
            return list(map({epoch: utc_datetime(epoch) for epoch in set(values)}.__getitem__, values))
        return [value if value == value else None for value in values]


def _points(x: np.ndarray, y: np.ndarray) -> Callable[[slice], Iterable[bytes]]:
    return lambda rows: (struct.pack("<BIdd", 1, 1, a, b) for a, b in zip(x[rows].tolist(), y[rows].tolist()))


def lines(fleet: Fleet, first: np.ndarray, segments: np.ndarray) -> Callable[[slice], Iterable[bytes]]:
    """LineStringM from each first position along so many segments, with M in Unix seconds."""
    vertices = np.column_stack([fleet.x, fleet.y, fleet.epoch(fleet.instant)]).astype("<f8")
    return lambda rows: (
        struct.pack("<BII", 1, 2002, count + 1) + vertices[start : start + count + 1].tobytes()
        for start, count in zip(first[rows].tolist(), segments[rows].tolist())
    )


def boxes(grid: Grid, cell: np.ndarray) -> Callable[[slice], Iterable[bytes]]:
    def shapes(rows: slice) -> Iterable[bytes]:
        corners = [grid.corner(cell[rows], *corner) for corner in ((0, 0), (1, 0), (1, 1), (0, 1), (0, 0))]
        rings = np.ascontiguousarray(np.transpose(corners, (2, 0, 1)), "<f8")
        return (struct.pack("<BIII", 1, 3, 1, 5) + ring.tobytes() for ring in rings)

    return shapes


def _timed_points(title: str, points: Fixes | Fleet, epoch: np.ndarray, step_s: float, **more: Any) -> Product:
    columns = {"participant": (str, points.who), "time": (QDateTime, epoch), "epoch": (float, epoch), **more}
    return Product(
        title,
        columns,
        points.names,
        WkbType.Point,
        points.crs,
        _points(points.x, points.y),
        lambda layer: styles.points(layer, step_s),
        places={"x": (float, points.x), "y": (float, points.y)},
    )


def traces(fixes: Fixes) -> Product:
    return _timed_points(tr("Traces"), fixes, fixes.epoch, 0)


def positions(fleet: Fleet) -> Product:
    arrives = np.zeros(len(fleet.who), bool)
    arrives[fleet.first + 1] = True
    return _timed_points(
        tr("Aligned positions"),
        fleet,
        fleet.epoch(fleet.instant),
        fleet.slice_s,
        slice=(int, fleet.instant),
        cell=(int, fleet.cell),
        stretch=(int, np.cumsum(~arrives | changes(fleet.who))),
    )


def segments(problem: Problem) -> Product:
    fleet = problem.fleet
    columns: dict[str, tuple[type, np.ndarray]] = {
        "participant": (str, fleet.owner),
        "start_time": (QDateTime, fleet.epoch(fleet.slice)),
        "end_time": (QDateTime, fleet.epoch(fleet.slice + 1)),
        "slice": (int, fleet.slice),
        "length_m": (float, fleet.length_m),
        "cost": (float, problem.segment_cost),
    }
    shapes = lines(fleet, fleet.first, np.ones_like(fleet.first))
    return Product(tr("Segments"), columns, fleet.names, WkbType.LineStringM, fleet.crs, shapes, styles.candidates)


def runs(plan: Plan) -> Product:
    fleet, found = plan.problem.fleet, plan.runs
    columns: dict[str, tuple[type, np.ndarray]] = {
        "participant": (str, found.who),
        "start_time": (QDateTime, found.start_epoch),
        "end_time": (QDateTime, found.end_epoch),
        "segments": (int, found.segments),
        "length_m": (float, found.length_m),
        "cost": (float, found.cost),
    }
    shapes = lines(fleet, found.first_position, found.segments)
    return Product(tr("Plan"), columns, fleet.names, WkbType.LineStringM, fleet.crs, shapes, styles.runs)


def _cells(title: str, fleet: Fleet, style: Callable[[QgsVectorLayer], None], **shares: np.ndarray) -> Product:
    grid = fleet.grid
    cell = np.flatnonzero(grid.exists)
    columns: dict[str, tuple[type, np.ndarray]] = {
        "cell": (int, cell),
        "col": (int, cell % grid.columns),
        "row": (int, cell // grid.columns),
        "weight": (float, grid.weight[cell]),
        **{name: (float, share[cell]) for name, share in shares.items()},
    }
    return Product(title, columns, (), WkbType.Polygon, fleet.crs, boxes(grid, cell), style)


def grid_cells(fleet: Fleet) -> Product:
    return _cells(tr("Grid"), fleet, styles.grid)


def covered_cells(plan: Plan) -> Product:
    spots = plan.problem.spots
    return _cells(
        tr("Cells"),
        spots.fleet,
        styles.covered_cells,
        plan_share=measures.time_covered(spots, spots.counts(plan.chosen)),
        fleet_share=measures.time_covered(spots, spots.fleet_counts),
    )


def slices(plan: Plan) -> Product:
    timeline, spots = measures.timeline(plan), plan.problem.spots
    columns: dict[str, tuple[type, np.ndarray]] = {
        "time": (QDateTime, timeline.epoch),
        "epoch": (float, timeline.epoch),
        "participants": (int, timeline.participants),
        "cost": (float, timeline.cost),
        "R": (float, plan.score.coverage),
        "U": (float, plan.score.entropy),
    }
    step_s = spots.instants_per_window * spots.fleet.slice_s
    return Product(tr("Slices"), columns, style=lambda layer: styles.timed_by_instant(layer, step_s))


def payments(plan: Plan) -> Product:
    pay = plan.payments
    columns: dict[str, tuple[type, np.ndarray]] = {
        "participant": (str, pay.who),
        "runs": (int, pay.runs),
        "km": (float, pay.km),
        "hours": (float, pay.hours),
        "amount": (float, pay.amount),
    }
    return Product(tr("Payments"), columns, plan.problem.fleet.names)


def runs_by_participant(plan: Plan) -> Product:
    """The payments, each with all its runs as one shape. So few features are quick to make and to draw."""
    fleet, bounds = plan.problem.fleet, running_total(plan.payments.runs).tolist()
    each_run = lines(fleet, plan.runs.first_position, plan.runs.segments)

    def shapes(rows: slice) -> Iterable[bytes]:
        for low, high in zip(bounds[:-1][rows], bounds[1:][rows]):
            yield struct.pack("<BII", 1, 2005, high - low) + b"".join(each_run(slice(low, high)))

    return replace(payments(plan), wkb_type=WkbType.MultiLineStringM, crs=fleet.crs, shapes=shapes)


# The layers and tables of a plan, by their Processing names.
OF_A_PLAN = {"OUTPUT": runs, "CELLS": covered_cells, "SLICES": slices, "PAYMENTS": payments}


def comparison(results: Sequence[Result], swept: str) -> Product:
    columns: dict[str, tuple[type, np.ndarray]] = {
        "method": (str, np.arange(len(results)) + 1),
        "sweep": (str, np.zeros(len(results))),
    }
    for name in (
        "value",
        "gamma",
        "ecp",
        "eud",
        "cost",
        "budget",
        "runs",
        "segments",
        "participants",
        "seconds",
    ):
        kind = int if name in ("runs", "segments", "participants") else float
        columns[name] = (kind, np.array([getattr(result, name) for result in results]))
    return Product(tr("Comparison"), columns, [swept, *(result.method for result in results)])


def delta_table(choice: DeltaChoice) -> Product:
    part, delta = np.indices((len(choice.gain), len(DELTAS))).reshape(2, -1)
    columns: dict[str, tuple[type, np.ndarray]] = {
        "part": (int, part + 1),
        "delta": (float, np.array(DELTAS)[delta]),
    }
    for prefix, side in (("train", OTHERS), ("test", LEFT_OUT)):
        for name in ("bssa", "greedy", "gain", "best"):
            columns[f"{prefix}_{name}"] = (
                int if name == "best" else float,
                getattr(choice, name)[part, side, delta],
            )
    columns["efficiency"] = (int, choice.efficiency[delta])
    return Product(tr("Choice of δ"), columns)
