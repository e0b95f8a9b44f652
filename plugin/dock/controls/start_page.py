"""What the dock offers while it has no traces."""

from __future__ import annotations

from typing import Callable

from qgis.PyQt.QtWidgets import QPushButton, QWidget

from ...engine.base.text import tr
from .source_box import SourceBox
from .widgets import column, label, named, narrow, panel


def start_page(traces: SourceBox, load_town: Callable[[], None], load_harbour: Callable[[], None]) -> QWidget:
    """The samples also join the menu of the traces, to be at hand later."""

    def button(name: str, text: str, tip: str, action: Callable[[], None]) -> QWidget:
        made = narrow(named(QPushButton(text), name, text, tip))
        made.clicked.connect(lambda: action())
        return made

    town, harbour = tr("An invented town"), tr("New York Harbor")
    traces.menu.addSeparator()
    traces.menu.addAction(town, load_town)
    traces.menu.addAction(harbour, load_harbour)
    text = tr(
        "CrowdSense finds which vehicles should carry sensors, and when they should sense. Pick your question "
        "above, and give it GPS traces or a timetable: a layer of this project, a file or a folder."
    )
    layout = column(
        label(text, wrap=True),
        button("OPEN_FILE", tr("Open a file or a GTFS feed…"), "", traces.ask_for_file),
        button("OPEN_FOLDER", tr("Open a folder…"), "", traces.ask_for_folder),
        label(tr("Or try it on a sample:"), wrap=True),
        button("LOAD_TOWN", town, tr("Two weeks of invented buses and cabs, with streets and districts."), load_town),
        button("LOAD_SAMPLE", harbour, tr("A real day of 92 vessels."), load_harbour),
    )
    layout.setContentsMargins(0, 8, 0, 0)
    layout.setSpacing(8)
    return panel(layout)
