"""The dock's one message in the message bar. A new one replaces it, so a mended error does not linger."""

from __future__ import annotations

import html
import re
from typing import Any

from qgis.core import Qgis
from qgis.gui import QgsMessageBar

from ...engine.base.settings import PARAMETERS
from ...engine.base.text import tr
from ...engine.model.plan import Plan
from ...layers.inputs import LAYERS
from ...report.plan_report import warnings

SHOWN_S = 8
MARK = "crowdsense"


class Messages:
    def __init__(self, bar: QgsMessageBar) -> None:
        self._bar = bar
        self._told: list[str] = []

    def error(self, text: str) -> None:
        self._show(text, Qgis.MessageLevel.Critical, 0)

    def success(self, text: str) -> None:
        self._show(text, Qgis.MessageLevel.Success, SHOWN_S)

    def about(self, plan: Plan) -> None:
        """Warnings and what was left out: when they are news, not at every move of the slider."""
        input_log = plan.problem.fleet.input_log
        remarks = [*warnings(plan), *input_log.complaints()]
        news, self._told = [remark for remark in remarks if remark not in self._told], remarks
        serious = set(news) & {*warnings(plan), *input_log.warnings}
        self._show(" · ".join(news), Qgis.MessageLevel.Warning if serious else Qgis.MessageLevel.Info, SHOWN_S)

    def clear(self) -> None:
        self._told = []
        self._show("", None, 0)

    def _show(self, text: str, level: Any, seconds: int) -> None:
        for item in self._bar.items():
            if item.property(MARK):
                self._bar.popWidget(item)
        if text:
            # The bar reads its text as markup.
            self._bar.pushMessage("CrowdSense", html.escape(_with_labels(text), quote=False), level, seconds)
            self._bar.currentItem().setProperty(MARK, True)


def _with_labels(text: str) -> str:
    """The dock shows labels, not Processing's names. What is in quotes, or part of a path, is the user's own text."""
    labels = {name: parameter.label for name, parameter in PARAMETERS.items()} | {k: v[0] for k, v in LAYERS.items()}

    def label(found: re.Match[str]) -> str:
        known = labels.get(found[0])
        return found[0] if known is None else "“" + re.sub(r" ?[(（].*", "", tr(known)) + "”"

    return re.sub(r"“.*?”|\S*[/\\]\S*|[A-Za-z_0-9]+", label, text)
