"""What a background task needs of a layer, taken beforehand on the main thread."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsProjUtils,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
    QgsWkbTypes,
)

from ..engine.base.crs import database_folders
from .compat import GeometryType, crs_text

# Every way from QGIS to the engine leads through this module.
database_folders[:] = QgsProjUtils.searchPaths()
_PLACEHOLDER = re.compile(r'\w+\["undefined[ _](geographic[ _]|cartesian[ _])?srs"', re.IGNORECASE)


@dataclass(frozen=True, eq=False)
class Snapshot:
    """`parts` are those of the layer's address, such as `path` and `layerName`.

    `direct` says that no selection, filter, join, virtual field or unsaved edit stands between the layer and
    its file, which may then be read in its place. `stored` gives the file's name for each of its fields.
    """

    name: str
    fields: QgsFields
    crs: str | None
    wkb_type: Any
    count: int
    fetch: Callable[[QgsFeatureRequest], Iterator[QgsFeature]]
    provider: str
    uri: str
    storage: str
    parts: dict[str, Any]
    direct: bool
    stored: dict[str, str]
    encoding: str

    @classmethod
    def of(cls, layer: QgsVectorLayer, fetch: Any = None, count: int | None = None, whole: bool = True) -> Snapshot:
        """`fetch` and `count` stand in for the layer's own. `whole` is false if they leave features out."""
        fields, provider = layer.fields(), layer.dataProvider()
        parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
        stored = tuple(provider.fields().names())
        untouched = not layer.subsetString() and not layer.isModified() and tuple(fields.names()) == stored
        # A delimited-text layer's options are its dialect, which `sources.table_of` looks at itself.
        options = parts.get("openOptions") and layer.providerType() != "delimitedtext"
        plain = not (options or parts.get("subset") or parts.get("geometryType"))
        origins = (
            fields.fieldOriginIndex(n) if fields.fieldOrigin(n) == QgsFields.FieldOrigin.OriginProvider else None
            for n in range(len(fields))
        )
        return cls(
            name=layer.name(),
            fields=QgsFields(fields),
            crs=None if _is_undefined(layer) else crs_text(layer.crs()),
            wkb_type=layer.wkbType(),
            count=layer.featureCount() if count is None else count,
            fetch=fetch or QgsVectorLayerFeatureSource(layer).getFeatures,
            provider=layer.providerType(),
            uri=layer.source(),
            storage=provider.storageType(),
            parts=parts,
            direct=whole and untouched and plain,
            stored={name: stored[n] for name, n in zip(fields.names(), origins) if n is not None},
            encoding=provider.encoding(),
        )

    @property
    def geometry_is_points(self) -> bool:
        return bool(QgsWkbTypes.geometryType(self.wkb_type) == GeometryType.PointGeometry)

    @property
    def path(self) -> Path | None:
        """The file behind the layer, if there is one."""
        path = self.parts.get("path")
        return Path(path) if path and os.path.exists(path) else None

    @property
    def gdal_path(self) -> str:
        """The file as GDAL opens it, which may be within an archive."""
        return "".join(self.parts.get(key) or "" for key in ("vsiPrefix", "path", "vsiSuffix"))

    @property
    def table(self) -> str | None:
        """The layer's name within its file, where that is known."""
        return self.parts.get("layerName") or None

    def features(self, names: list[str], limit: int = -1) -> Iterator[QgsFeature]:
        """The features, with only these attributes filled in."""
        return self.fetch(QgsFeatureRequest().setSubsetOfAttributes(names, self.fields).setLimit(limit))


def _is_undefined(layer: QgsVectorLayer) -> bool:
    """A GeoPackage that has no CRS must still name one of two placeholders."""
    crs = layer.crs()
    return not crs.authid().startswith("EPSG") and _PLACEHOLDER.match(crs.toWkt()) is not None
