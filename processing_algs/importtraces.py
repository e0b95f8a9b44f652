"""crowdsense:importtraces"""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsProcessingParameterEnum, QgsProcessingParameterFile, QgsProcessingParameterString

from ..plugin.engine.base.arrays import changes
from ..plugin.engine.base.clock import utc_text
from ..plugin.engine.base.errors import CrowdSenseError
from ..plugin.engine.base.progress import Progress
from ..plugin.engine.base.settings import READING
from ..plugin.engine.base.text import mark, tr
from ..plugin.engine.tracks.clean import usable
from ..plugin.engine.tracks.fixes import Fixes
from ..plugin.layers import plan_layers
from ..plugin.layers.compat import SourceType
from ..plugin.layers.output_layer import Column, OutputLayer, texts
from ..plugin.layers.sources import read_file
from ..plugin.traces.files import without_layer
from ..plugin.traces.sources.formats import FORMATS, FileOptions
from .arguments import Arguments
from .base import Algorithm
from .definitions import described, sink

DELIMITER_NAMES = {"tab": "\t", "\\t": "\t", "space": " "}
OWN_FIELDS = ("fid", "geom", "participant", "time", "epoch", "x", "y", "crs", "part")


class ImportTraces(Algorithm):
    ID = "importtraces"
    TITLE = mark("Import GPS traces")
    GROUP = "prepare"
    HELP = (
        mark(
            "Makes a point layer from a file, a zip or a folder of traces: delimited text, workbooks, GIS files, GPX, "
            "KML, TCX, NMEA, JSON, Google's location history, published taxi data or a GTFS timetable. The format is "
            "recognised from the content."
        ),
        mark("To take each file, folder or sheet for a participant, set the field to @file, @folder or @layer."),
        mark("Only the fixes from the start to the end are kept in memory, so one day can be taken from a huge file."),
    )

    def define(self) -> None:
        file = QgsProcessingParameterFile("INPUT", tr("File"), optional=True)
        self.addParameter(described(file, tr("One file of traces. Give either this or a folder.")))
        folder = QgsProcessingParameterFile(
            "FOLDER", tr("Folder"), QgsProcessingParameterFile.Behavior.Folder, optional=True
        )
        self.addParameter(
            described(folder, tr("Every file of traces in this folder and below. Other files are counted."))
        )
        self.add_shared(("START", "END"))
        formats = QgsProcessingParameterEnum("FORMAT", tr("Format"), list(map(tr, FORMATS.values())), False, 0)
        self.addParameter(described(formats, tr("The format of the files, if it is not recognised."), True))
        delimiter = QgsProcessingParameterString("DELIMITER", tr("Delimiter"), optional=True)
        self.addParameter(
            described(delimiter, tr("One character, or the word tab or space. Found if left empty."), True)
        )
        encoding = QgsProcessingParameterString("ENCODING", tr("Encoding"), optional=True)
        help_text = tr("Such as cp1251 or gb18030. If left empty, UTF-8, UTF-16 or Windows-1252, as found.")
        self.addParameter(described(encoding, help_text, True))
        self.add_shared((), (*READING, "GROUP_FIELD"))
        layer = QgsProcessingParameterString("LAYER", tr("Sheet, layer or file"), optional=True)
        help_text = tr("The one to read of a workbook, GIS file, zip or folder. If left empty, all that hold traces.")
        self.addParameter(described(layer, help_text, True))
        help_text = tr("A point for each fix, with its participant, its time in UTC and its Unix time.")
        self.addParameter(sink("OUTPUT", tr("Traces"), help_text, SourceType.TypeVectorPoint, optional=False))
        self.add_numbers("FIX_COUNT", "PARTICIPANT_COUNT")

    def take_arguments(self, arguments: Arguments) -> None:
        paths = {name: Path(text) for name in ("INPUT", "FOLDER") if (text := arguments.text(name))}
        if len(paths) != 1:
            raise CrowdSenseError(tr("Give either a file in INPUT or a folder in FOLDER."))
        self.sources.update({name: without_layer(path)[0] for name, path in paths.items()})
        (self._path,) = paths.values()
        delimiter = arguments.text("DELIMITER")
        delimiter = DELIMITER_NAMES.get((delimiter or "").lower(), delimiter)
        self._options = FileOptions(
            format=list(FORMATS)[arguments.choice("FORMAT")],
            delimiter=delimiter,
            encoding=arguments.text("ENCODING"),
            layer=arguments.text("LAYER"),
        )

    def run_job(self, progress: Progress) -> dict[str, Any]:
        fixes = usable(read_file(self._path, self.settings, self._options, progress.part(0, 0.5), within_span=True))
        participants = len(np.unique(fixes.who))
        self.log(fixes.ledger)
        self.say(
            tr(
                "{count:,} fixes of {participants:,} participants, from {first} to {last}",
                count=len(fixes),
                participants=participants,
                first=utc_text(fixes.epoch.min()),
                last=utc_text(fixes.epoch.max()),
            )
        )
        self.outputs.write({"OUTPUT": lambda: _points(fixes, self.settings.group_field)}, progress.part(0.5, 1))
        return {"FIX_COUNT": len(fixes), "PARTICIPANT_COUNT": participants}


def _points(fixes: Fixes, group_field: str | None) -> OutputLayer:
    """The groups keep the name of their field, so that the same GROUP_FIELD serves the next step."""
    more: dict[str, Column] = {}
    if fixes.group is not None:
        name = "route" if group_field is None else "group" if group_field.lower() in OWN_FIELDS else group_field
        more[name] = texts((*fixes.group_names, ""), fixes.group)
    if fixes.trip is not None:
        more["trip"] = texts((*fixes.trip_names, ""), fixes.trip)
    if fixes.part is not None and np.any(changes(fixes.part) & ~changes(fixes.who)):
        more["part"] = (int, fixes.part)
    if fixes.timetable_zone:
        more["timetable_zone"] = texts([fixes.timetable_zone], fixes.who * 0)
    return plan_layers.traces(fixes, **more)
