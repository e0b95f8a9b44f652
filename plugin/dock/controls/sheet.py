"""Lays out the controls of one question. Each control exists once, and moves from page to page."""

from __future__ import annotations

from collections.abc import Collection, Mapping

from qgis.gui import QgsCollapsibleGroupBoxBasic
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QGridLayout, QGroupBox, QLabel, QToolButton, QWidget

from ...engine.base.settings import PARAMETERS
from ...engine.base.text import tr
from ...layers.inputs import LAYERS
from .editors import title_of
from .pages import SHORT_TITLES, Group, Page
from .widgets import column, label, named, panel, row

# Boxes for a word take more of a line than those for a number.
STRETCH = {"METHOD": 4, "UNIT": 5, "DAY": 3, "EVERY_WINDOW": 3}


class Sheet(QWidget):
    def __init__(self, controls: Mapping[str, QWidget]) -> None:
        super().__init__()
        self._controls = controls
        self._page: QWidget | None = None
        self._shown: dict[str, list[QWidget]] = {}
        self._groups: dict[Group, QgsCollapsibleGroupBoxBasic] = {}
        self.setLayout(column())

    def lay_out(self, page: Page) -> None:
        for control in self._controls.values():
            control.setParent(self)
            control.hide()
        if self._page is not None:
            sip.delete(self._page)
        self._shown, self._groups, grid = {}, {}, _grid()
        for line, part in enumerate(page):
            if isinstance(part, Group):
                grid.addWidget(self._group(part), line, 0, 1, 2)
            else:
                self._line(grid, line, part)
        grid.setColumnStretch(1, 1)
        self._page = panel(grid)
        self.layout().addWidget(self._page)

    def show_all_but(self, idle: Collection[str]) -> None:
        for name, widgets in self._shown.items():
            for widget in widgets:
                widget.setVisible(name not in idle)
        for group, box in self._groups.items():
            box.setVisible(any(name not in idle for name in group.controls))

    def retitle(self, name: str, title: str) -> None:
        self.findChild(QGroupBox, name).setTitle(title.replace("&", "&&"))

    def _line(self, grid: QGridLayout, line: int, names: tuple[str, ...]) -> None:
        items = []
        for name in names:
            control = self._controls[name]
            title = self._title(name, tr(SHORT_TITLES[name]) if name in SHORT_TITLES else "")
            items += [*filter(None, [title]), (control, STRETCH.get(name, 2))]
        if isinstance(items[0], QLabel):
            grid.addWidget(items[0], line, 0)
            grid.addLayout(row(*items[1:]), line, 1)
        else:
            grid.addLayout(row(*items), line, 0, 1, 2)

    def _group(self, group: Group) -> QWidget:
        grid = _grid()
        for line, name in enumerate(group.controls):
            control = self._controls[name]
            text = (
                title_of(PARAMETERS[name]) if name in PARAMETERS else tr(LAYERS[name].label) if name in LAYERS else ""
            )
            title = self._title(name, text, wrap=True)
            if title is None:
                grid.addWidget(control, line, 0, 1, 2)
            else:
                grid.addWidget(title, line, 0)
                grid.addWidget(control, line, 1)
        grid.setColumnStretch(0, 1)
        grid.setColumnStretch(1, 1)
        box = self._groups[group] = QgsCollapsibleGroupBoxBasic(tr(group.title))
        button = named(box.findChild(QToolButton), f"{group.name}_BUTTON", box.title())
        button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        box.setObjectName(group.name)
        # In a panel, because opening a group shows all its own children, those that are not in play too.
        box.setLayout(column(panel(grid)))
        box.layout().setContentsMargins(6, 6, 6, 6)
        box.setCollapsed(True)
        box.setMinimumWidth(60)
        return box

    def _title(self, name: str, text: str, wrap: bool = False) -> QLabel | None:
        title = label(text, wrap, self._controls[name]) if text else None
        self._shown[name] = [self._controls[name], *filter(None, [title])]
        return title


def _grid() -> QGridLayout:
    grid = QGridLayout()
    grid.setContentsMargins(0, 0, 0, 0)
    grid.setSpacing(4)
    return grid
