"""The CrowdSense entry in the Processing toolbox."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..plugin.assets import ICON
from .bssa import Bssa
from .buildgrid import BuildGrid
from .compare import Compare
from .geneticssa import GeneticSsa
from .greedypsa import GreedyPsa
from .importtraces import ImportTraces
from .onlinebssa import OnlineBssa
from .optimize import Optimize
from .scorecoverage import ScoreCoverage
from .tunedelta import TuneDelta

ALGORITHMS = (
    ImportTraces,
    BuildGrid,
    Optimize,
    Bssa,
    OnlineBssa,
    GreedyPsa,
    GeneticSsa,
    ScoreCoverage,
    Compare,
    TuneDelta,
)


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
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
