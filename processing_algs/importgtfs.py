"""crowdsense:importgtfs"""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsProcessingParameterFile

from ..plugin.engine.base.errors import CrowdSenseError
from ..plugin.engine.base.progress import Progress
from ..plugin.engine.base.text import mark, tr
from ..plugin.layers import plan_layers
from ..plugin.layers.compat import SourceType
from ..plugin.layers.output_layer import OutputLayer, texts
from ..plugin.traces.timetable.options import BY, DATE, DAYS, ROUTE_TYPES, ZONE, feed_options
from ..plugin.traces.timetable.reading import Timetable, read_feed
from .arguments import Arguments
from .base import Algorithm
from .definitions import described, setting, sink


class ImportGtfs(Algorithm):
    ID = "importgtfs"
    TITLE = mark("Import a GTFS timetable")
    GROUP = "prepare"
    HELP = (
        mark(
            "Makes traces from a public transport timetable, for a city that has no GPS archive. Every other "
            "algorithm takes them as its input, so “which 15 blocks or routes?” can be answered from a feed alone."
        ),
        mark(
            "Each trip follows its shape and calls at its stops on time. Nothing is sensed on a dead run between two "
            "trips, since the feed does not say which way it goes."
        ),
        mark(
            "A timetable promises more than the vehicles deliver. Try a choice on recorded positions if you have any."
        ),
    )

    def define(self) -> None:
        zips = tr("GTFS feeds (*.zip *.ZIP);;All files (*.*)")
        file = QgsProcessingParameterFile("INPUT", tr("GTFS zip"), optional=True, fileFilter=zips)
        self.addParameter(described(file, tr("The agency's GTFS schedule. Give either this or a folder.")))
        folder = QgsProcessingParameterFile(
            "FOLDER", tr("Folder"), QgsProcessingParameterFile.Behavior.Folder, optional=True
        )
        self.addParameter(described(folder, tr("An unpacked feed, with stop_times.txt and the other tables.")))
        for parameter in (DATE, DAYS, ROUTE_TYPES, BY, ZONE):
            self.addParameter(setting(parameter, advanced=parameter in (ROUTE_TYPES, ZONE)))
        help_text = tr("A point at each stop and corner of each trip, with its participant, time, route and trip.")
        self.addParameter(sink("OUTPUT", tr("Timetable"), help_text, SourceType.TypeVectorPoint, optional=False))
        self.add_numbers(
            "FIX_COUNT",
            "PARTICIPANT_COUNT",
            TRIP_COUNT=tr("Trips"),
            BLOCK_COUNT=tr("Blocks"),
            ROUTE_COUNT=tr("Routes"),
            HOURS=tr("Hours in service"),
        )

    def tags(self) -> list[str]:
        return [*super().tags(), *tr("gtfs,timetable,schedule,transit,bus,tram").split(",")]

    def take_arguments(self, arguments: Arguments) -> None:
        paths = {name: Path(text) for name in ("INPUT", "FOLDER") if (text := arguments.text(name))}
        if len(paths) != 1:
            raise CrowdSenseError(tr("Give either a file in INPUT or a folder in FOLDER."))
        self.sources.update(paths)
        (self._path,) = paths.values()
        self._options = feed_options(
            arguments.text("DATE"),
            arguments.text("DAYS"),
            arguments.items("ROUTE_TYPES"),
            arguments.text("BY"),
            arguments.text("TIME_ZONE"),
        )

    def run_job(self, progress: Progress) -> dict[str, Any]:
        timetable = read_feed(self._path, self._options, progress.part(0, 0.3))
        self.log(timetable.fixes.ledger)
        self.outputs.write({"OUTPUT": lambda: _points(timetable)}, progress.part(0.3, 1))
        return {
            "FIX_COUNT": len(timetable.fixes),
            "PARTICIPANT_COUNT": len(timetable.fixes.names),
            "TRIP_COUNT": timetable.trips,
            "BLOCK_COUNT": timetable.blocks,
            "ROUTE_COUNT": len(timetable.route_names),
            "HOURS": timetable.hours,
        }


def _points(timetable: Timetable) -> OutputLayer:
    fixes = timetable.fixes
    layer = plan_layers.traces(
        fixes,
        route=texts(fixes.group_names, fixes.group),
        trip=texts(fixes.trip_names, fixes.trip),
        part=(int, np.asarray(fixes.part)),
        timetable_zone=texts([str(fixes.timetable_zone)], fixes.who * 0),
        route_name=texts(timetable.route_names, fixes.group),
    )
    return replace(layer, title=tr("Timetable"))
