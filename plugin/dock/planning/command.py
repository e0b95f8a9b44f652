"""The `qgis_process` command that gives the dock's plan."""

from __future__ import annotations

import os
import shlex
import shutil
from collections.abc import Mapping, Sequence
from typing import Any

from qgis.core import Qgis, QgsVectorLayer

from ...engine.base.clock import iso_text
from ...engine.base.errors import CrowdSenseError
from ...engine.base.parameter import Kind, Parameter
from ...engine.base.settings import PARAMETERS, Settings
from ...engine.base.text import tr
from ...engine.methods import Method
from ...traces.values import plain_text


def command(method: Method, settings: Settings, parameters: Sequence[str], layers: Mapping[str, str]) -> str:
    """`layers` holds the addresses that `address` gives. Settings at their default are left out."""
    values = dict(layers)
    for parameter in map(PARAMETERS.__getitem__, parameters):
        value = settings.value(parameter.name)
        if value != parameter.default:
            values[parameter.name] = _text(parameter, value)
    values.update(OUTPUT="plan.gpkg", REPORT="report.html")
    words = [_program(), "run", f"crowdsense:{method.algorithm}", "--", *(f"{k}={v}" for k, v in values.items())]
    return " ".join(map(quote_for_cmd if os.name == "nt" else shlex.quote, words))


def address(layer: QgsVectorLayer, selected_only: bool = False) -> str:
    """How Processing opens the layer outside this project, if that gives the same features."""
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


def _text(parameter: Parameter, value: Any) -> str:
    if parameter.kind is Kind.TIME:
        return iso_text(value)
    if parameter.kind is Kind.EXTENT:
        return ",".join(map(plain_text, value[:4])) + (f" [{value.crs}]" if value.crs else "")
    return plain_text(value)


def _program() -> str:
    # Debian 12's launcher fails every call (qgis/QGIS#57683), and the binary beside it works.
    return "qgis_process.bin" if Qgis.QGIS_VERSION_INT < 32400 and shutil.which("qgis_process.bin") else "qgis_process"
