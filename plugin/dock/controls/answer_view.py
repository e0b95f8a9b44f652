"""The answer in words, and the list of who is chosen."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable

from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QHeaderView, QLabel, QSizePolicy, QToolButton, QTreeWidget, QTreeWidgetItem

from ...engine.base.text import tr
from ..planning.request import Answer
from .widgets import column, emphasised, label, named, panel, row

ROWS_HIGH = 5
# The conclusion and its comparison. With more, the list would leave a small screen.
SAID_AT_FIRST = 2


class AnswerView(QObject):
    """`text`, `list` and `notes` are widgets for a page. `picked` gives the rows that are selected in the list."""

    picked = pyqtSignal(list)

    def __init__(self, reworded: Callable[[str], str], parent: QObject) -> None:
        super().__init__(parent)
        self._reworded = reworded
        self._sentence, self._verdict = emphasised(_paragraph("ANSWER")), _paragraph("VERDICT")
        self._said: Sequence[str] = ()
        self._more = named(QToolButton(), "MORE", tr("The whole verdict, the worst window and the places left out"))
        self._more.setCheckable(True)
        self._more.setAutoRaise(True)
        self._more.toggled.connect(self._show_verdict)
        self.text = panel(column(row((self._sentence, 1), column(None, self._more)), self._verdict))
        self.notes = _paragraph("NOTES")
        table = self.list = named(QTreeWidget(), "LIST", tr("Who is chosen. Pick a row to see it on the map."))
        table.setRootIsDecorated(False)
        table.setUniformRowHeights(True)
        table.setSelectionMode(QTreeWidget.SelectionMode.ExtendedSelection)
        table.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        table.setFixedHeight((ROWS_HIGH + 1) * (table.fontMetrics().height() + 1) + 8)
        table.header().setStretchLastSection(False)
        table.itemSelectionChanged.connect(
            lambda: self.picked.emit([index.row() for index in table.selectionModel().selectedRows()])
        )
        self.show_answer(None)

    def show_answer(self, answer: Answer | None, failure: str = "") -> None:
        _say(self._sentence, answer.sentence if answer else "")
        self._said = [self._reworded(text) for text in (answer.verdict if answer else [failure]) if text]
        self._show_verdict()
        _say(self.notes, "\n".join(map(self._reworded, answer.notes)) if answer else "")
        table, header = self.list, answer.header if answer else [""]
        table.clear()
        table.setColumnCount(len(header))
        table.setHeaderLabels(header)
        items = [QTreeWidgetItem(list(cells)) for cells in (answer.rows if answer else ())]
        for number in range(len(header)):
            mode = QHeaderView.ResizeMode.ResizeToContents if number else QHeaderView.ResizeMode.Stretch
            table.header().setSectionResizeMode(number, mode)
            for item in (table.headerItem(), *items) if number else ():
                item.setTextAlignment(number, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        table.addTopLevelItems(items)

    def _show_verdict(self, *ignored: object) -> None:
        whole = self._more.isChecked()
        _say(self._verdict, "\n\n".join(self._said) if whole else " ".join(self._said[:SAID_AT_FIRST]))
        self._more.setText(tr("Less") if whole else tr("More"))
        self._more.setVisible(len(self._said) > SAID_AT_FIRST)

    def show_current(self, current: bool) -> None:
        self._sentence.setEnabled(current)
        self._verdict.setEnabled(current)


def _paragraph(name: str) -> QLabel:
    paragraph = label(wrap=True)
    paragraph.setObjectName(name)
    paragraph.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    paragraph.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    paragraph.setMinimumWidth(60)  # A long path must not widen the dock.
    return paragraph


def _say(paragraph: QLabel, text: str) -> None:
    paragraph.setText(text)
    paragraph.setMaximumHeight(16_777_215 if text else 0)
