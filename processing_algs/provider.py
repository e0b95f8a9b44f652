"""The CrowdSense entry in the Processing toolbox."""

from __future__ import annotations

import importlib
import pkgutil
from collections.abc import Iterator
from pathlib import Path

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..plugin.assets import ICON
from .base import Algorithm


def algorithms() -> Iterator[type[Algorithm]]:
    """Each file of this folder that is named after an algorithm's id holds that algorithm."""
    for found in pkgutil.iter_modules([str(Path(__file__).parent)]):
        for member in vars(importlib.import_module(f".{found.name}", __package__)).values():
            if isinstance(member, type) and issubclass(member, Algorithm) and vars(member).get("ID") == found.name:
                yield member


class CrowdSenseProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "crowdsense"

    def name(self) -> str:
        return "CrowdSense"

    def icon(self) -> QIcon:
        return QIcon(str(ICON))

    def svgIconPath(self) -> str:
        return str(ICON)

    def loadAlgorithms(self) -> None:
        for algorithm in algorithms():
            self.addAlgorithm(algorithm())
