"""What QGIS loads. `unload` undoes, in reverse, all that the other methods do."""

from __future__ import annotations

from typing import Any, Callable

from qgis.core import QgsApplication, QgsProcessingProvider

from . import translation


class CrowdSensePlugin:
    """`iface` is None under `qgis_process`, which calls only `initProcessing`."""

    def __init__(self, iface: Any, make_provider: Callable[[], QgsProcessingProvider]) -> None:
        self._iface = iface
        self._make_provider = make_provider
        self._translator = translation.install()
        self._provider: QgsProcessingProvider | None = None
        self._launcher: Any = None

    def initProcessing(self) -> None:
        if self._provider is None:
            self._provider = self._make_provider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        from .dock.launcher import Launcher  # qgis_process has no use for widgets.

        self.initProcessing()
        self._launcher = Launcher(self._iface)

    def unload(self) -> None:
        if self._launcher is not None:
            self._launcher.remove()
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
        translation.remove(self._translator)
        self._launcher = self._provider = self._translator = None
