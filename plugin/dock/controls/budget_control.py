"""The budget as a slider, a share and an amount of money, tied together."""

from __future__ import annotations

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QSlider, QWidget

from ...engine.base.settings import PARAMETERS
from ...engine.base.text import tr
from .number_box import NumberBox
from .widgets import column, label, named, narrow, row


class BudgetControl(QWidget):
    """`chosen` gives BUDGET_SHARE or BUDGET, whichever the user set, with its value. A drag signals on release."""

    chosen = pyqtSignal(str, float)

    def __init__(self) -> None:
        super().__init__()
        share, money = PARAMETERS["BUDGET_SHARE"], PARAMETERS["BUDGET"]
        self.share = named(narrow(NumberBox(2, 100)), share.name, tr(share.label), tr(share.help))
        self.share.setSuffix(" %")
        self.money = named(narrow(NumberBox(2)), money.name, tr(money.label), tr(money.help))
        self.slider = named(QSlider(Qt.Orientation.Horizontal), "BUDGET_SLIDER", tr(share.label), tr(share.help))
        self.slider.setRange(0, 100)
        self.slider.setTracking(False)
        self._full_cost: float | None = None
        boxes = row(label(tr("Budget"), buddy=self.share), (self.share, 2), label("="), (self.money, 3))
        self.setLayout(column(boxes, self.slider))
        self.slider.sliderMoved.connect(self._dragged)
        self.slider.valueChanged.connect(self._share_chosen)
        self.share.valueChanged.connect(self._share_chosen)
        self.money.valueChanged.connect(self._money_chosen)

    def display(self, share: float, money: float | None, full_cost: float | None) -> None:
        """Money wins if it is given. The other follows once the cost of everything is known."""
        self._full_cost = full_cost
        if self.slider.isSliderDown():
            return
        if money is not None and full_cost:
            share = 100 * money / full_cost
        self._set(self.slider, round(min(share, 100)))
        self._show(share, money)

    def display_cost(self, cost: float | None, full_cost: float | None) -> None:
        """Under a target there is no budget, only what the plan came to, and nothing while there is no plan."""
        self.display(0, cost, full_cost)
        for box in (self.share, self.money):
            box.setSpecialValueText("–" if cost is None else "")

    def _show(self, share: float, money: float | None = None) -> None:
        self._set(self.share, share)
        self.share.setSpecialValueText("")
        self._set(self.money, (self._full_cost or 0) * share / 100 if money is None else money)
        self.money.setSpecialValueText("" if self._full_cost is not None or money is not None else tr("in money"))

    def _set(self, widget: QWidget, value: float) -> None:
        if widget.value() != value:
            widget.blockSignals(True)
            widget.setValue(value)
            widget.blockSignals(False)

    def _dragged(self, share: int) -> None:
        self._show(share)

    def _share_chosen(self, share: float) -> None:
        self.chosen.emit("BUDGET_SHARE", share)

    def _money_chosen(self, money: float) -> None:
        self.chosen.emit("BUDGET", money)
