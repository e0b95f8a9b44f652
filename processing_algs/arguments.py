"""Processing's values to settings and sources. They are checked here, since QGIS reads "abc" as a default."""

from __future__ import annotations

import os
import re
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsRectangle,
    QgsReferencedRectangle,
    QgsVectorLayer,
)

from ..plugin.engine.base.errors import CrowdSenseError
from ..plugin.engine.base.parameter import Kind, Parameter
from ..plugin.engine.base.settings import PARAMETERS, Extent
from ..plugin.engine.base.text import tr
from ..plugin.layers.compat import as_text, crs_text, is_null, qgis_crs
from ..plugin.layers.snapshot import Snapshot
from ..plugin.layers.sources import Source, is_read_directly
from ..plugin.traces.options import extent_from

# A dialog, a batch row and a model's step pass all of these, however old they are. A script names a few at most.
ALWAYS_PASSED = ("TIME_ZONE", "SLICE", "ALIGNMENT", "MAX_SPEED", "GRID_SIZE", "COST_PER_KM", "COST_PER_HOUR", "FEE")


class Arguments:
    def __init__(
        self, algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> None:
        self._algorithm, self._parameters, self._context = algorithm, parameters, context

    def raw(self, name: str) -> Any:
        """The value as it was given, with an expression evaluated; None if it is empty."""
        value = self._parameters.get(name)
        if isinstance(value, QgsProperty):
            value = value.value(self._context.expressionContext())[0]
        return None if is_null(value) or (isinstance(value, str) and not value) else value

    def text(self, name: str) -> str | None:
        return as_text(self.raw(name)) or None

    def choice(self, name: str) -> int:
        """The position chosen in one of an algorithm's own lists."""
        definition = self._algorithm.parameterDefinition(name)
        choices = tuple(definition.options())
        return int(
            Parameter(name, "", Kind.CHOICE, 0, definition.description(), "", choices=choices).checked(self.raw(name))
        )

    def items(self, name: str) -> list[str]:
        """A list, or a text with commas, semicolons or blanks between its items."""
        value = self.raw(name)
        text = " ".join(map(as_text, value)) if isinstance(value, (list, tuple)) else as_text(value)
        # With semicolons between the items, a comma is a decimal comma.
        return [item.replace(",", ".") for item in re.split(r"[;\s]+" if ";" in text else r"[,\s]+", text) if item]

    def given(self, names: list[str]) -> dict[str, Any]:
        """The values of these settings, without those that were left empty or as a dialog shows them."""
        readers = {Kind.CRS: self._crs, Kind.EXTENT: self._extent}
        read = {n: readers.get(PARAMETERS[n].kind, self.text)(n) for n in names if self.raw(n) is not None}
        values = {name: value for name, value in read.items() if value is not None and str(value).strip()}
        if self.are_from_a_dialog():
            return {
                name: value for name, value in values.items() if PARAMETERS[name].checked(value) != self.default(name)
            }
        return values

    def default(self, name: str) -> Any:
        """The default that this algorithm shows; None if it has none, or no such parameter."""
        definition = self._algorithm.parameterDefinition(name)
        return None if definition is None or is_null(definition.defaultValue()) else definition.defaultValue()

    def are_from_a_dialog(self) -> bool:
        """A dialog passes every default as if the user had typed it."""
        return all(name in self._parameters for name in ALWAYS_PASSED if self.default(name) is not None)

    def switch(self, name: str) -> bool:
        """One of an algorithm's own check boxes."""
        label = self._algorithm.parameterDefinition(name).description()
        return bool(Parameter(name, "", Kind.BOOLEAN, self.default(name), label, "").checked(self.raw(name)))

    def loaded_layers(self) -> list[QgsMapLayer]:
        """Those of the project, and those that earlier steps of a model have made."""
        stores = (self._context.project(), self._context.temporaryLayerStore())
        return [layer for store in stores if store is not None for layer in store.mapLayers().values()]

    def _crs(self, name: str) -> str | None:
        crs = crs_text(self._algorithm.parameterAsCrs(self._parameters, name, self._context))
        if crs is None and isinstance(self.raw(name), str):
            raise _unknown_crs(name, self.raw(name))
        return crs

    def _extent(self, name: str) -> Extent:
        value = self.raw(name)
        if isinstance(value, str) and not self._layer(value, load=os.path.isfile(value.partition("|")[0])):
            extent = extent_from(value)
            crs = crs_text(qgis_crs(extent.crs))
            if extent.crs and crs is None:
                raise _unknown_crs(name, extent.crs)
            return extent._replace(crs=crs)
        box = self._algorithm.parameterAsExtent(self._parameters, name, self._context)
        crs = crs_text(self._algorithm.parameterAsExtentCrs(self._parameters, name, self._context))
        bare = isinstance(value, QgsRectangle) and not isinstance(value, QgsReferencedRectangle)
        return Extent(box.xMinimum(), box.xMaximum(), box.yMinimum(), box.yMaximum(), None if bare else crs)

    def _layer(self, value: Any, load: bool) -> QgsMapLayer | None:
        if isinstance(value, QgsMapLayer):
            return value
        return QgsProcessingUtils.mapLayerFromString(as_text(value), self._context, load)

    def traces(self, name: str) -> Source | None:
        """Like `snapshot`, but a file or folder that is no layer of the project goes to the plugin's own readers."""
        value = self.raw(name)
        if isinstance(value, str) and is_read_directly(Path(value)):
            layer, project = self._layer(value, load=False), self._context.project()
            if layer is None or project is None or project.mapLayer(layer.id()) is None:
                return Path(value)
        return self.snapshot(name)

    def snapshot(self, name: str) -> Snapshot | None:
        value, whole = self.raw(name), True
        if value is None:
            return None
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            whole = not (
                value.selectedFeaturesOnly or value.featureLimit >= 0 or getattr(value, "filterExpression", "")
            )
            value = value.source.valueAsString(self._context.expressionContext())[0]
        elif hasattr(value, "sink"):  # A model step's output.
            value = value.sink.valueAsString(self._context.expressionContext())[0]
        layer = self._layer(value, load=True)
        source = self._algorithm.parameterAsSource(self._parameters, name, self._context)
        if source is None or not isinstance(layer, QgsVectorLayer) or not layer.isValid():
            raise CrowdSenseError(
                tr(
                    "{name} cannot be opened as a layer: {value}. Check the name, or read the file with "
                    "“Import GPS traces”.",
                    name=name,
                    value=value.name() if isinstance(value, QgsMapLayer) else value,
                )
            )
        # An invalid geometry is just a row to leave out and count.
        unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        return Snapshot.of(layer, lambda request: source.getFeatures(request, unchecked), source.featureCount(), whole)


def _unknown_crs(name: str, text: str) -> CrowdSenseError:
    return CrowdSenseError(
        tr(
            "{name} names the CRS “{crs}”, which is not known. Give a code such as EPSG:32633.",
            name=name,
            crs=text,
        )
    )
