"""The figures of the current plan."""

from __future__ import annotations

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QGridLayout, QWidget

from ...engine.base.text import tr
from ...engine.model.plan import Plan
from ...report import formats
from .widgets import emphasised, label, named, narrow


class Readouts(QWidget):
    def __init__(self) -> None:
        super().__init__()
        figures = (
            ("GAMMA", "Γ", tr("Γ, the score")),
            ("COST", tr("Cost"), tr("What the plan costs, in the tariff's money")),
            ("ECP", "E_cp", tr("E_cp, coverage")),
            ("REACHABLE_SHARE", tr("Reached"), tr("Share of the coverage that the whole fleet could give")),
            ("EUD", "E_ud", tr("E_ud, uniformity")),
            (
                "GAP",
                tr("Gap"),
                tr("At most this far below the best coverage that the budget allows. For the optimiser only."),
            ),
        )
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setVerticalSpacing(1)
        grid.setHorizontalSpacing(5)
        self._values = {}
        for number, (name, title, tip) in enumerate(figures):
            value, caption = emphasised(narrow(named(label("–"), name, tip))), label(title)
            value.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
            value.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            caption.setToolTip(tip)
            grid.addWidget(caption, number // 2, number % 2 * 2)
            grid.addWidget(value, number // 2, number % 2 * 2 + 1)
            grid.setColumnStretch(number % 2 * 2 + 1, 3 + number % 2)
            self._values[name] = value

    def show_plan(self, plan: Plan | None, currency: str | None) -> None:
        texts = {}
        if plan is not None:
            texts = {
                "GAMMA": formats.score(plan.score.gamma),
                "ECP": formats.score(plan.score.ecp),
                "EUD": formats.score(plan.score.eud),
                "COST": formats.money(plan.cost, currency),
                "REACHABLE_SHARE": formats.percent(plan.reachable_share),
                "GAP": "–" if plan.gap is None else formats.gap(plan.gap),
            }
        for name, value in self._values.items():
            value.setText(texts.get(name, "–"))
            value.setAccessibleDescription(value.text())
