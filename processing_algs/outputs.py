"""Writes a run's outputs: all of them whole, or none."""

from __future__ import annotations

import os
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any, Callable, NamedTuple

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from ..plugin.engine.base.errors import CrowdSenseError
from ..plugin.engine.base.progress import Progress
from ..plugin.engine.base.text import tr
from ..plugin.layers import writing
from ..plugin.layers.compat import as_text, qgis_crs
from ..plugin.layers.output_layer import OutputLayer
from ..plugin.layers.sources import Source
from ..plugin.traces.files import without_layer


class Destination(NamedTuple):
    """A file, and the table in it if the file has several."""

    path: Path
    table: str | None = None

    def clashes_with(self, other: Destination) -> bool:
        same_file = self.path.resolve() == other.path.resolve() or (
            self.path.exists() and other.path.exists() and self.path.samefile(other.path)
        )
        # Any file of a shapefile stands for all of them.
        parts = {self.path.suffix.lower(), other.path.suffix.lower()} <= {".shp", ".dbf", ".shx"}
        same_file = same_file or (parts and self.path.resolve().with_suffix("") == other.path.resolve().with_suffix(""))
        return same_file and not (self.table and other.table and self.table.lower() != other.table.lower())


class Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, style: Callable[[QgsVectorLayer], None]) -> None:
        super().__init__()
        self._style = style

    def postProcessLayer(self, layer: Any, context: QgsProcessingContext, feedback: Any) -> None:
        if isinstance(layer, QgsVectorLayer):
            self._style(layer)
            layer.triggerRepaint()
        _WAITING.discard(self)


# QGIS does not keep the Python half of a post-processor alive, and the algorithm may be gone before it runs.
_WAITING: set[Styler] = set()


class Outputs:
    def __init__(
        self, algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> None:
        self._algorithm, self._parameters, self._context = algorithm, parameters, context
        given = {d.name(): self._destination(d.name()) for d in algorithm.destinationParameterDefinitions()}
        self._wanted = {
            name
            for name, text in given.items()
            if text or not algorithm.parameterDefinition(name).checkValueIsAcceptable(None)
        }
        self._places = {name: place for name, text in given.items() if (place := self._place(name, text))}
        self._written: list[Path] = []
        self.results: dict[str, Any] = {}

    def _destination(self, name: str) -> str:
        value = self._parameters.get(name)
        value = value.sink if isinstance(value, QgsProcessingOutputLayerDefinition) else value
        return as_text(value.value(self._context.expressionContext())[0] if isinstance(value, QgsProperty) else value)

    def _place(self, name: str, text: str) -> Destination | None:
        """Where QGIS will put the output, unless that is in memory, a temporary file or a database."""
        table = re.match(r"ogr:dbname='((?:[^'\\]|\\.)*)' table=\"([^\"]*)\"", text)
        if table:
            return Destination(Path(re.sub(r"\\(.)", r"\1", table[1])), table[2])
        if not text or text == "TEMPORARY_OUTPUT" or re.match(r"(?!ogr:)\w{2,}:|/vsi", text):
            return None
        path = Path(text.removeprefix("ogr:"))
        definition = self._algorithm.parameterDefinition(name)
        if definition.type() == "sink" and not QgsVectorFileWriter.driverForExtension(path.suffix):
            path = path.with_name(f"{path.name}.{definition.defaultFileExtension()}")
        return Destination(path)

    def check(self, sources: Mapping[str, Source]) -> None:
        """Refuse, before any work, an output that would replace an input or another output, or cannot be made."""
        taken = [
            (name, Destination(*without_layer(source))) for name, source in sources.items() if isinstance(source, Path)
        ]
        layers = ((name, source) for name, source in sources.items() if not isinstance(source, Path))
        taken += [(name, Destination(layer.path, layer.table)) for name, layer in layers if layer.path]
        for name, place in self._places.items():
            for other, used in taken:
                inside = (
                    used.path.is_dir() and place.path.exists() and used.path.resolve() in place.path.resolve().parents
                )
                if inside or place.clashes_with(used):
                    raise writing.would_overwrite(name, other, place.path)
            taken.append((name, place))
        for place in self._places.values():
            writing.check_writable(place.path)

    def write(self, makers: Mapping[str, Callable[[], OutputLayer | str]], progress: Progress) -> None:
        """Make and write each output that was asked for: a layer, or the text of a report."""
        wanted = [name for name in makers if name in self._wanted]
        for number, name in enumerate(wanted):
            progress(number / len(wanted))
            made, place = makers[name](), self._places.get(name)
            if place and not (place.table and os.path.exists(place.path)):
                self._written.append(place.path)
            if isinstance(made, str):
                self.results[name] = self._algorithm.parameterAsFileOutput(self._parameters, name, self._context)
                writing.write_text(Path(self.results[name]), made)
            else:
                self._write_layer(name, made, place, progress.part(number / len(wanted), (number + 1) / len(wanted)))

    def _write_layer(self, name: str, output: OutputLayer, place: Destination | None, progress: Progress) -> None:
        output, where = writing.for_file(output, place.path if place else None), place.path if place else name
        try:
            sink, destination = self._algorithm.parameterAsSink(
                self._parameters,
                name,
                self._context,
                output.fields(),
                output.wkb_type,
                qgis_crs(output.crs),
            )
        except QgsProcessingException as error:
            raise writing.not_written(where, error) from None
        if sink is None:
            raise CrowdSenseError(tr("{name} is not set. Give a file for it, such as result.gpkg.", name=name))
        if place and place.path.suffix.lower() == ".shp" and output.shapes is None:
            # With no geometry there is only the .dbf, and QGIS would go looking for the .shp.
            loads, written = self._context.layersToLoadOnCompletion(), str(place.path.with_suffix(".dbf"))
            self._context.setLayersToLoadOnCompletion({written if k == destination else k: v for k, v in loads.items()})
            destination = written
        self.results[name] = destination
        if place and not place.table:
            writing.fill_new_file(sink, output, place.path, None, progress)
        else:
            writing.fill_and_close(sink, output, where, progress)
        if place:
            writing.finish(destination, output, is_new=not place.table)
        if output.style and self._context.willLoadLayerOnCompletion(destination):
            styler = Styler(output.style)
            _WAITING.add(styler)
            self._context.layerToLoadOnCompletionDetails(destination).setPostProcessor(styler)

    def discard(self) -> str:
        """Remove the files of a run that failed, and say what could not be taken back."""
        for path in self._written:
            writing.remove(path)
        loads = self._context.layersToLoadOnCompletion()
        self._context.setLayersToLoadOnCompletion({k: v for k, v in loads.items() if k not in self.results.values()})
        tables = [
            name for name in self.results if name in self._places and self._places[name].path not in self._written
        ]
        if tables:
            return tr("What was written for {names} is incomplete: do not use it.", names=", ".join(tables))
        return tr("The files that this run had begun were removed.") if self._written else ""
