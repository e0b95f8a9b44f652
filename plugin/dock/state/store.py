"""Keeps the dock's state in the project."""

from __future__ import annotations

from dataclasses import replace
from typing import Callable

from qgis.core import QgsProject

from ...engine.base.errors import CrowdSenseError
from .dock_state import DockState

SCOPE, KEY, UNREAD_KEY = "CrowdSense", "dock", "unread"


def load(project: QgsProject) -> DockState:
    return _with_paths(_stored(project), project.readPath)


def save(project: QgsProject, state: DockState) -> None:
    """Settings that this release cannot read are moved aside, never lost.

    Paths are kept as the project keeps those of its layers, so that it can move together with its files.
    """
    state = _with_paths(state, project.writePath)
    try:
        if _stored(project) == state:
            return
    except CrowdSenseError:
        project.writeEntry(SCOPE, UNREAD_KEY, project.readEntry(SCOPE, KEY)[0])
    project.writeEntry(SCOPE, KEY, state.to_json())


def _stored(project: QgsProject) -> DockState:
    text = project.readEntry(SCOPE, KEY)[0]
    return DockState.from_json(text) if text else DockState()


def _with_paths(state: DockState, convert: Callable[[str], str]) -> DockState:
    return replace(state, files={name: convert(path) for name, path in state.files.items()})
