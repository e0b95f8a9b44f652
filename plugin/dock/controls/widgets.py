"""Small helpers that keep the dock narrow, labelled and free of markup."""

from __future__ import annotations

import re
from typing import Any, TypeVar

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QBoxLayout,
    QGroupBox,
    QHBoxLayout,
    QLabel,
    QLayout,
    QScrollArea,
    QSizePolicy,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

W = TypeVar("W", bound=QWidget)


def label(text: str = "", wrap: bool = False, buddy: QWidget | None = None) -> QLabel:
    """Never read as markup, whatever a layer or a field is called."""
    made = QLabel(text)
    made.setTextFormat(Qt.TextFormat.PlainText)
    made.setWordWrap(wrap)
    made.setBuddy(buddy)
    return made


def without_unit(title: str) -> str:
    return re.sub(r" ?[(（].*", "", title)


def emphasised(widget: W) -> W:
    font = widget.font()
    font.setBold(True)
    widget.setFont(font)
    return widget


def named(widget: W, name: str, title: str, tip: str = "") -> W:
    widget.setObjectName(name)
    widget.setAccessibleName(title)
    # Markup makes Qt wrap a long tip. The texts are the plugin's own.
    widget.setToolTip(f"<b>{title}</b><br>{tip}" if tip else title)
    return widget


def narrow(widget: W) -> W:
    """Take the width that is left, however wide the content or the largest number may be."""
    widget.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
    widget.setMinimumWidth(60)
    return widget


def tool_button(name: str, icon: str, title: str, text: str = "") -> QToolButton:
    button = named(QToolButton(), name, title)
    if icon:
        button.setIcon(QgsApplication.getThemeIcon(icon))
    button.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
    button.setText(text)
    if text and icon:
        button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
    return button


def _filled(layout: QBoxLayout, items: tuple[Any, ...]) -> QBoxLayout:
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(4)
    for item in items:
        part, stretch = item if isinstance(item, tuple) else (item, 0)
        if part is None:
            layout.addStretch(1)
        elif isinstance(part, QLayout):
            layout.addLayout(part, stretch)
        else:
            layout.addWidget(part, stretch)
    return layout


def row(*items: Any) -> QBoxLayout:
    """An item is a widget or a layout, perhaps paired with its stretch; None is empty space."""
    return _filled(QHBoxLayout(), items)


def column(*items: Any) -> QBoxLayout:
    return _filled(QVBoxLayout(), items)


def panel(layout: QLayout) -> QWidget:
    widget = QWidget()
    widget.setLayout(layout)
    return widget


def tab_in_reading_order(root: QWidget) -> None:
    """Qt's own order is that in which the widgets got their parents, not that of the layouts."""
    stops = _stops(root)
    for first, second in zip(stops, stops[1:]):
        QWidget.setTabOrder(first, second)


def _stops(part: Any) -> list[QWidget]:
    if isinstance(part, QLayout):
        items = map(part.itemAt, range(part.count()))
        return [stop for item in items for stop in _stops(item.layout() or item.widget())]
    if isinstance(part, QScrollArea):
        return _stops(part.widget())
    if isinstance(part, QGroupBox):  # Its one button of its own opens and closes it.
        return [part.findChild(QToolButton), *_stops(part.layout())]
    if part is None:
        return []
    return [part] if part.focusPolicy() & Qt.FocusPolicy.TabFocus and not part.layout() else _stops(part.layout())
