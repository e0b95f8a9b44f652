"""Keeps the dock's state in the project."""

from __future__ import annotations

from qgis.core import QgsProject

from ...engine.base.errors import CrowdSenseError
from .dock_state import DockState

SCOPE, KEY, UNREAD_KEY = "CrowdSense", "dock", "unread"


def load(project: QgsProject) -> DockState:
    text = project.readEntry(SCOPE, KEY)[0]
    return DockState.from_json(text) if text else DockState()


def save(project: QgsProject, state: DockState) -> None:
    """Settings that this release cannot read are moved aside, never lost."""
    try:
        if load(project) == state:
            return
    except CrowdSenseError:
        project.writeEntry(SCOPE, UNREAD_KEY, project.readEntry(SCOPE, KEY)[0])
    project.writeEntry(SCOPE, KEY, state.to_json())
