"""How a plan names the zones, places and other layers that it was made with, and how they are found again."""

from __future__ import annotations

import os
import zlib
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsMapLayer, QgsProviderRegistry, QgsVectorLayer

from ..compat import as_text
from ..snapshot import Snapshot

# Reading this many takes a few tenths of a second. An edit further down a larger layer goes unnoticed.
CHECKED_FEATURES = 20_000


class LayerReference(NamedTuple):
    """`where` is the address of a file, or else the layer's name: a database's address may hold a password.

    `address` and `content` are checksums, by which the layer is known in a project and a change is noticed.
    """

    where: str
    address: str
    content: str

    @classmethod
    def of(cls, snapshot: Snapshot) -> LayerReference:
        where, path = snapshot.name, snapshot.path
        if path is not None and snapshot.provider == "ogr":
            where = snapshot.uri.replace(snapshot.parts["path"], os.path.abspath(path), 1)
        elif path is not None and snapshot.provider == "delimitedtext":
            where = snapshot.uri
        return cls(where, _checksum(snapshot.uri), content_checksum(snapshot))

    @classmethod
    def read(cls, text: str) -> LayerReference:
        return cls(*[*text.rsplit("#", 2), "", ""][:3])

    def __str__(self) -> str:
        return "#".join(self)

    def find(self, loaded: Iterable[QgsMapLayer], beside: Path | None) -> Snapshot | None:
        """The layer among those that are loaded; else its file, where it was or beside the plan's."""
        for layer in loaded:
            if isinstance(layer, QgsVectorLayer) and layer.isValid() and _checksum(layer.source()) == self.address:
                return Snapshot.of(layer)
        provider = "delimitedtext" if self.where.startswith("file:") else "ogr"
        registry = QgsProviderRegistry.instance()
        parts = registry.decodeUri(provider, self.where)
        path = str(parts.get("path") or "").replace("\\", "/")
        # A plan may come from anyone, so it must not make QGIS call another machine.
        places = [] if path.startswith(("//", "/vsi")) or not os.path.isabs(path) else [Path(path)]
        places += [beside.parent / Path(path).name] if beside and Path(path).suffix else []
        for place in filter(os.path.exists, places):
            options = QgsVectorLayer.LayerOptions(False)
            options.skipCrsValidation = True
            address = registry.encodeUri(provider, {**parts, "path": str(place)})
            layer = QgsVectorLayer(address, parts.get("layerName") or place.stem, provider, options)
            if layer.isValid():
                return Snapshot.of(layer)
        return None


def content_checksum(snapshot: Snapshot) -> str:
    """Of the values and shapes, in any order, and without the row numbers that a GeoPackage adds to a copy."""
    names, total = [name for name in snapshot.fields.names() if name != "fid"], 0
    for feature in snapshot.features(names, CHECKED_FEATURES):
        geometry = feature.geometry()
        box = geometry.boundingBox()
        # Formats differ in where a ring starts and in the last digits, so a shape counts by its measures.
        measures = (box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum(), geometry.length())
        values = [as_text(feature[name]) for name in names] + [f"{measure:.7g}" for measure in measures]
        total += int(_checksum("\t".join(values)), 16)
    return f"{total % 2**32:08x}"


def _checksum(text: str) -> str:
    return f"{zlib.crc32(text.encode('utf-8', 'replace')):08x}"
