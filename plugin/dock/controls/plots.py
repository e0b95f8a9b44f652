"""The dock's two small charts. Their colours follow the theme."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QPointF, QRectF, QSize, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QPainter, QPalette, QPen, QPolygonF
from qgis.PyQt.QtWidgets import QSizePolicy, QWidget

from ...engine.base.text import tr
from ...engine.model.score import Score
from ...report import formats
from ...report.charts import thinned

Align = Qt.AlignmentFlag


class _Plot(QWidget):
    """Both axes run from 0 to 1. A click or a drag picks a place along x."""

    picked = pyqtSignal(float)
    LINES_HIGH = 6.0
    LEFT_LABEL = ""

    def __init__(self, name: str, tip: str) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setToolTip(tip)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)

    def sizeHint(self) -> QSize:
        return QSize(200, round(self.LINES_HIGH * self.fontMetrics().height()))

    def area(self) -> QRectF:
        line = self.fontMetrics().height()
        if not self.LEFT_LABEL:
            return QRectF(self.rect()).adjusted(6, line + 2, -6, -3)
        return QRectF(self.rect()).adjusted(
            self.fontMetrics().horizontalAdvance(self.LEFT_LABEL) + 6, line + 4, -8, -line - 2
        )

    def place(self, x: float, y: float) -> QPointF:
        area = self.area()
        return QPointF(area.left() + x * area.width(), area.bottom() - y * area.height())

    def draw(self, painter: QPainter) -> None:
        raise NotImplementedError

    def paintEvent(self, event: Any) -> None:
        painter = QPainter(self)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.fillRect(self.area(), self.ink(0.06))
        self.draw(painter)
        painter.end()

    @property
    def dark(self) -> bool:
        return bool(self.palette().color(QPalette.ColorRole.Window).lightness() < 128)

    def ink(self, opacity: float = 1.0) -> QColor:
        """By the background, since QGIS's dark themes leave a plain widget a text colour too dim to read."""
        colour = QColor("#e0e0e0" if self.dark else "#000000")
        colour.setAlphaF(opacity)
        return colour

    def colours(self) -> tuple[QColor, QColor]:
        main, accent = (formats.SKY, formats.ORANGE) if self.dark else (formats.BLUE, formats.VERMILION)
        return QColor(main), QColor(accent)

    def line(self, painter: QPainter, points: Any, pen: QPen) -> None:
        painter.setPen(pen)
        painter.drawPolyline(QPolygonF([self.place(x, y) for x, y in points]))

    def text(self, painter: QPainter, box: QRectF, where: Any, text: str, colour: QColor | None = None) -> None:
        painter.setPen(colour or self.ink(0.85))
        painter.drawText(box, where, text)

    def mousePressEvent(self, event: Any) -> None:
        if event.buttons() & Qt.MouseButton.LeftButton:
            area = self.area()
            self.picked.emit(min(max((event.pos().x() - area.left()) / area.width(), 0.0), 1.0))


class BudgetCurve(_Plot):
    """Coverage against the budget, both in percent."""

    LEFT_LABEL = "100%"

    def __init__(self) -> None:
        super().__init__(
            tr("Coverage against budget"), tr("Share of reachable coverage at each budget. Click to set the budget.")
        )
        self.points: dict[float, float] = {}
        self.current: tuple[float, float] | None = None

    def show_points(self, points: dict[float, float], current: tuple[float, float] | None) -> None:
        self.points, self.current = dict(points), current
        self.update()

    def draw(self, painter: QPainter) -> None:
        area, whole, (main, accent) = self.area(), QRectF(self.rect()), self.colours()
        self.text(
            painter, whole.adjusted(area.left(), 0, 0, 0), Align.AlignTop | Align.AlignLeft, self.accessibleName()
        )
        beside = QRectF(0, area.top() - 4, area.left() - 5, area.height() + 8)
        self.text(painter, beside, Align.AlignTop | Align.AlignRight, "100%")
        self.text(painter, beside, Align.AlignBottom | Align.AlignRight, "0")
        below = QRectF(area.left(), 0, area.width(), whole.height())
        for side, label in ((Align.AlignLeft, "0"), (Align.AlignHCenter, "50%"), (Align.AlignRight, "100%")):
            self.text(painter, below, Align.AlignBottom | side, label)
        self.line(painter, [(0.5, 0), (0.5, 1)], QPen(self.ink(0.12)))
        self.line(painter, [(0, 0.5), (1, 0.5)], QPen(self.ink(0.12)))
        points = [(x / 100, y / 100) for x, y in sorted(self.points.items()) if x <= 100]
        self.line(painter, points, QPen(main, 1.6))
        painter.setBrush(main)
        for point in points:
            painter.drawEllipse(self.place(*point), 1.4, 1.4)
        if self.current is not None:
            painter.setPen(QPen(self.palette().color(QPalette.ColorRole.Window), 1.2))
            painter.setBrush(accent)
            painter.drawEllipse(self.place(min(self.current[0] / 100, 1), self.current[1] / 100), 5, 5)


class TimeChart(_Plot):
    """R and U over the day, each against its own highest value, with a cursor."""

    LINES_HIGH = 4.5

    def __init__(self) -> None:
        super().__init__(tr("R and U over time"), tr("Coverage (R) and uniformity (U) over time. Click to go there."))
        self._score: Score | None = None
        self._plainly = False
        self._lines: list[list[tuple[float, float]]] = []
        self._shapes: tuple[QRectF, list[QPolygonF]] | None = None
        self.cursor_at: tuple[float, int] | None = None

    def show_score(self, score: Score | None, plainly: bool) -> None:
        self._plainly = plainly
        self._score, self._lines, self._shapes = score, [], None
        for values in (score.coverage, score.entropy)[: 1 if plainly else 2] if score else ():
            x, y = thinned((np.arange(len(values)) + 0.5) / len(values), values, 150)
            self._lines.append(list(zip([0, *x, 1], np.pad(y, 1, "edge") / (y.max() or 1) * 0.95)))
        self.update()

    def show_cursor(self, cursor_at: tuple[float, int] | None) -> None:
        """The share of the span that has passed, and the window there."""
        self.cursor_at = cursor_at
        self.update()

    def mouseMoveEvent(self, event: Any) -> None:
        self.mousePressEvent(event)

    def draw(self, painter: QPainter) -> None:
        if self._score is None:
            return
        if self._shapes is None or self._shapes[0] != self.area():  # Every frame repaints, so keep the lines.
            self._shapes = self.area(), [QPolygonF([self.place(x, y) for x, y in points]) for points in self._lines]
        window = slice(None) if self.cursor_at is None else self.cursor_at[1]
        coverage, entropy = (float(np.mean(values[window])) for values in (self._score.coverage, self._score.entropy))
        labels = (f"━ R {formats.percent(coverage)}", f"┅ U {entropy:.2f}")
        if self._plainly:
            labels = (tr("In hindsight, {share} of all places", share=formats.percent(coverage)), "")
        top = QRectF(self.rect()).adjusted(6, 0, -6, 0)
        styles = zip(self.colours(), (Qt.PenStyle.SolidLine, Qt.PenStyle.DotLine), (Align.AlignLeft, Align.AlignRight))
        for shape, label, (colour, dashes, side) in zip(self._shapes[1], labels, styles):
            painter.setPen(QPen(colour, 1.3, dashes))
            painter.drawPolyline(shape)
            self.text(painter, top, Align.AlignTop | side, label, colour)
        if self.cursor_at is not None:
            self.line(painter, [(self.cursor_at[0], 0), (self.cursor_at[0], 1)], QPen(self.ink(), 1.5))
