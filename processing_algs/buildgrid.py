"""crowdsense:buildgrid"""

from __future__ import annotations

from typing import Any

from ..plugin.engine.base.progress import Progress
from ..plugin.engine.base.text import mark, tr
from ..plugin.layers import place_layers, plan_layers
from ..plugin.layers.carried import record
from ..plugin.layers.compat import SourceType
from ..plugin.layers.output_layer import OutputLayer
from .base import FLEET, USUAL, Algorithm
from .definitions import sink


class BuildGrid(Algorithm):
    ID = "buildgrid"
    TITLE = mark("Build time-aligned grid")
    GROUP = "prepare"
    HELP = (
        mark(
            "Cleans the traces, gives each participant a position at each instant, and lays the grid of cells. "
            "The other algorithms do this by themselves; use this one to see what they work on."
        ),
        mark(
            "The positions can be the input of any other algorithm, which goes on with their slice and grid. The "
            "grid can be edited and used as zones."
        ),
    )

    def define(self) -> None:
        self.add_shared((*USUAL, "SLICE", "GRID_SIZE", "CELL_SIZE"), FLEET)
        points, cells = (
            tr("A point for each participant and instant."),
            tr("The cells, each with a weight of 1 to edit."),
        )
        self.addParameter(sink("OUTPUT", tr("Aligned positions"), points, SourceType.TypeVectorPoint, optional=False))
        self.addParameter(sink("GRID", tr("Grid"), cells, SourceType.TypeVectorPolygon, usual=True))
        lines = tr("Every segment that could be bought, with its cost before any fee.")
        self.addParameter(sink("SEGMENTS", tr("Segments"), lines, SourceType.TypeVectorLine))
        self.add_numbers("TOTAL_COST", "SEGMENT_COUNT", "PARTICIPANT_COUNT", "INSTANT_COUNT")

    def run_job(self, progress: Progress) -> dict[str, Any]:
        problem = self.problem(progress.part(0, 0.2))
        fleet = problem.fleet

        def carrying(output: OutputLayer, kind: str) -> OutputLayer:
            return record.stamped(output, kind, self.settings, self.sources, fleet)

        makers = {
            "OUTPUT": lambda: carrying(plan_layers.positions(fleet), record.FLEET),
            "GRID": lambda: carrying(place_layers.grid(fleet.places, fleet.crs), record.CELLS),
            "SEGMENTS": lambda: carrying(plan_layers.segments(problem), record.FLEET),
        }
        self.outputs.write(makers, progress.part(0.2, 1))
        return {
            "TOTAL_COST": problem.total_cost,
            "SEGMENT_COUNT": fleet.segments,
            "PARTICIPANT_COUNT": fleet.participants,
            "INSTANT_COUNT": fleet.instants,
        }
