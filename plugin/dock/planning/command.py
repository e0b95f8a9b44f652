"""The `qgis_process` command that gives the dock's plan."""

from __future__ import annotations

import shlex
import shutil
import sys
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from qgis.core import Qgis, QgsApplication, QgsVectorLayer

from ...engine.base.clock import iso_text
from ...engine.base.errors import CrowdSenseError
from ...engine.base.parameter import Kind, Parameter
from ...engine.base.settings import PARAMETERS
from ...engine.base.text import tr
from ...layers.carried.record_field import found_in
from ...layers.compat import is_null
from ...traces.values import plain_text
from .request import Outcome


def command(outcome: Outcome, layers: Mapping[str, str]) -> str:
    """`layers` holds the addresses that `address` gives. What the algorithm would take anyway is left out."""
    name = f"crowdsense:{outcome.request.algorithm}"
    taken = {p.name(): p for p in QgsApplication.processingRegistry().algorithmById(name).parameterDefinitions()}
    values = {layer: where for layer, where in layers.items() if layer in taken}
    for parameter in (PARAMETERS[name] for name in outcome.request.parameters if name in taken):
        value, usual = outcome.settings.value(parameter.name), taken[parameter.name].defaultValue()
        # Without it, an algorithm for real campaigns would lay cells of its own size.
        needed = parameter.name == "GRID_SIZE" and not outcome.settings.cell_size and not usual
        if needed or value != parameter.checked(None if is_null(usual) else usual):
            values[parameter.name] = _text(parameter, value)
    if "CARRY_SETTINGS" in taken and any(map(found_in, outcome.request.sources.values())):
        values["CARRY_SETTINGS"] = "false"  # The dock has taken them already, and they may have been changed since.
    values.update(OUTPUT="plan.gpkg", REPORT="report.html")
    words = [program(), "run", name, "--", *(f"{k}={v}" for k, v in values.items())]
    return " ".join(map(quote_for_cmd if sys.platform == "win32" else shlex.quote, words))


def address(layer: QgsVectorLayer | Path, selected_only: bool = False) -> str:
    """How Processing opens the layer outside this project, if that gives the same features."""
    if isinstance(layer, Path):
        return str(layer)
    provider = layer.dataProvider()
    same = layer.fields().names() == provider.fields().names() and layer.crs() == provider.crs()
    if selected_only or layer.isModified() or layer.providerType() in ("memory", "virtual") or not same:
        raise CrowdSenseError(
            tr(
                "A command cannot see “{name}” as the project does, with its selection, unsaved edits, added fields "
                "or own CRS, or as a scratch layer. Export it to a file, and plan on that.",
                name=layer.name(),
            )
        )
    # The public form of an address has no password in it.
    return str(layer.source() if layer.providerType() == "ogr" else f"{layer.providerType()}://{layer.publicSource()}")


def quote_for_cmd(word: str) -> str:
    """Inside double quotes, cmd.exe acts only on a quote and on %, so those are taken outside and escaped."""
    if word.replace("_", "").replace("-", "").replace(":", "").isalnum() or word == "--":
        return word
    return '"' + word.replace('"', '""').replace("%", '"^%"') + '"'


def program() -> str:
    """On Windows and macOS it is not on the path, so it is named in full where it can be found."""
    prefix, beside = Path(QgsApplication.prefixPath()), Path(QgsApplication.applicationDirPath())
    if sys.platform == "win32":
        # OSGeo4W keeps QGIS in apps/qgis or apps/qgis-ltr, and a batch file named after that folder in bin.
        name = f"qgis_process-{prefix.name if prefix.name.startswith('qgis') else 'qgis'}.bat"
        places = [prefix.parent.parent / "bin" / name, beside / name, beside / "qgis_process.exe"]
        return str(next(filter(Path.is_file, places), name))
    if sys.platform == "darwin":
        places = [beside / "bin" / "qgis_process", beside / "qgis_process"]
        return str(next(filter(Path.is_file, places), "qgis_process"))
    # Debian 12's launcher fails every call (qgis/QGIS#57683), and the binary beside it works.
    return "qgis_process.bin" if Qgis.QGIS_VERSION_INT < 32400 and shutil.which("qgis_process.bin") else "qgis_process"


def _text(parameter: Parameter, value: Any) -> str:
    if value is None:
        return "0"
    if parameter.kind is Kind.TIME:
        return iso_text(value)
    if parameter.kind is Kind.EXTENT:
        return ",".join(map(plain_text, value[:4])) + (f" [{value.crs}]" if value.crs else "")
    return str(value).lower() if parameter.kind is Kind.BOOLEAN else plain_text(value)
