"""A playback button whose sign is drawn in the theme's text colour. QGIS's own icons are faint on a dark theme."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import QPointF, Qt
from qgis.PyQt.QtGui import QPainter, QPalette, QPolygonF
from qgis.PyQt.QtWidgets import QToolButton

from .widgets import named

# Polygons in a square from -1 to 1.
_FORWARD = (((-1, -0.9), (0.5, 0), (-1, 0.9)), ((0.55, -0.9), (1, -0.9), (1, 0.9), (0.55, 0.9)))
SIGNS = {
    "play": (((-0.8, -1), (1, 0), (-0.8, 1)),),
    "pause": tuple(((x, -1), (x + 0.6, -1), (x + 0.6, 1), (x, 1)) for x in (-0.8, 0.2)),
    "forward": _FORWARD,
    "back": tuple(tuple((-x, y) for x, y in polygon) for polygon in _FORWARD),
}


class MediaButton(QToolButton):
    def __init__(self, name: str, sign: str, title: str) -> None:
        super().__init__()
        named(self, name, title)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        line = self.fontMetrics().height()
        self.setMinimumSize(round((2.8 if sign == "play" else 1.8) * line), round(1.6 * line))
        self.sign = sign

    def show_sign(self, sign: str) -> None:
        self.sign = sign
        self.update()

    def paintEvent(self, event: Any) -> None:
        super().paintEvent(event)
        painter, size = QPainter(self), 0.36 * self.fontMetrics().height()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(self.palette().color(QPalette.ColorRole.ButtonText))
        painter.translate(self.width() / 2, self.height() / 2)
        for polygon in SIGNS[self.sign]:
            painter.drawPolygon(QPolygonF([QPointF(x * size, y * size) for x, y in polygon]))
        painter.end()
