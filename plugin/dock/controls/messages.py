"""The dock's one message in the message bar. A new one replaces it, so a mended error does not linger."""

from __future__ import annotations

import html
import math
import re
from collections.abc import Sequence
from typing import Any, Callable

from qgis.core import Qgis
from qgis.gui import QgsMessageBar
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QTextEdit

SHOWN_S = 8
# Letters a second that a slow reader takes in.
READ_PER_S = 15
MOST_LINES = 10
MARK = "crowdsense"


class Messages:
    def __init__(self, bar: QgsMessageBar, reworded: Callable[[str], str]) -> None:
        self._bar, self._reworded = bar, reworded
        self._told: list[str] = []
        self._soon = QTimer()
        self._soon.setSingleShot(True)
        self._soon.timeout.connect(self._drop_task_notes)
        bar.widgetAdded.connect(self._note_added)

    def release(self) -> None:
        self._bar.widgetAdded.disconnect(self._note_added)
        self._soon.stop()
        self.clear()

    def _note_added(self, item: Any) -> None:
        """QGIS announces the end of each task of over five seconds, and that would hide what the task has to say."""
        self._soon.start(0)

    def _drop_task_notes(self) -> None:
        for note in self._bar.items():
            if note.level() == Qgis.MessageLevel.Info and re.match("CrowdSense[:：]", note.text()):
                self._bar.popWidget(note)

    def error(self, text: str) -> None:
        self._show(text, Qgis.MessageLevel.Critical, 0)

    def success(self, text: str) -> None:
        self._show(text, Qgis.MessageLevel.Success, SHOWN_S)

    def warn(self, warnings: Sequence[str]) -> None:
        """Only when they are news, not at every move of the slider."""
        news, self._told = [warning for warning in warnings if warning not in self._told], list(warnings)
        self._show("\n".join(news), Qgis.MessageLevel.Warning, SHOWN_S + len("".join(news)) // READ_PER_S)

    def clear(self) -> None:
        self._told = []
        self._show("", None, 0)

    def _show(self, text: str, level: Any, seconds: int) -> None:
        for item in self._bar.items():
            if item.property(MARK):
                self._bar.popWidget(item)
        if text:
            # The bar reads its text as markup.
            self._bar.pushMessage(
                "CrowdSense", html.escape(self._reworded(text), quote=False).replace("\n", "<br>"), level, seconds
            )
            self._bar.currentItem().setProperty(MARK, True)
            _grow_to_fit(self._bar.currentItem().findChild(QTextEdit))


def _grow_to_fit(text: QTextEdit) -> None:
    """The bar gives a message one line, and hides the rest."""

    def fit(*ignored: object) -> None:
        lines = min(math.ceil(text.document().size().height()), MOST_LINES * text.fontMetrics().height())
        text.setFixedHeight(lines + text.contentsMargins().top() + text.contentsMargins().bottom())

    text.document().documentLayout().documentSizeChanged.connect(fit)
    fit()
