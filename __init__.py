"""CrowdSense. QGIS enters through `classFactory`; scripts without QGIS use `crowdsense.api`."""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    """Make the plugin. The imports wait until here, so that the package loads without QGIS."""
    from .plugin.entry import CrowdSensePlugin
    from .processing_algs.provider import CrowdSenseProvider

    return CrowdSensePlugin(iface, CrowdSenseProvider)
