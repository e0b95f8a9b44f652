"""Asks where to save, and sees to it that nothing is overwritten unasked."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from pathlib import Path

from qgis.core import QgsProject, QgsProviderRegistry
from qgis.PyQt.QtWidgets import QFileDialog, QWidget

from ...engine.base.errors import CrowdSenseError
from ...engine.base.text import tr
from ...layers.sources import Source
from ...layers.writing import would_overwrite

FORMATS = {".csv": "CSV", ".xlsx": "Excel", ".ods": "OpenDocument", ".gpkg": "GeoPackage", ".html": "HTML"}


def ask_where(parent: QWidget, title: str, start: Path, suffixes: Sequence[str]) -> Path | None:
    """A name without one of the suffixes gets that of the chosen format."""
    filters = {f"{FORMATS[suffix]} (*{suffix})": suffix for suffix in suffixes}
    name, chosen = QFileDialog.getSaveFileName(parent, title, str(start) + suffixes[0], ";;".join(filters))
    if not name or Path(name).suffix.lower() in suffixes:
        return Path(name) if name else None
    path = Path(name + filters.get(chosen, suffixes[0]))
    if path.exists():  # The dialog asked only about the name as typed.
        raise CrowdSenseError(tr("{path} exists already. Pick it in the dialog to replace it.", path=path))
    return path


def check_not_in_use(path: Path, project: QgsProject, sources: Iterable[Source]) -> None:
    """In use are the project's layers, the files that were opened, and those in an opened folder."""
    used = [(source.name, source) for source in sources if isinstance(source, Path)]
    for layer in project.mapLayers().values():
        parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
        used += [(layer.name(), Path(parts["path"]))] if parts.get("path") else []
    for name, other in used:
        if path.exists() and other.exists() and (path.samefile(other) or other.resolve() in path.resolve().parents):
            raise would_overwrite(tr("The plan"), name, path)
