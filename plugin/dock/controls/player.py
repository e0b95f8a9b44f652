"""The playback controls."""

from __future__ import annotations

from datetime import timezone, tzinfo

from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QSlider, QWidget

from ...engine.base.clock import local_time, time_zone
from ...engine.base.text import tr
from ..map.playback import Playback
from ..planning.request import Outcome
from ..state.questions import PAPER
from .media_button import MediaButton
from .plots import TimeChart
from .widgets import column, label, named, narrow, row

SPEEDS = (1, 2, 5, 10, 20, 40)
USUAL_SPEED = 10


class Player(QWidget):
    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__()
        self._outcome: Outcome | None = None
        self._zone: tzinfo = timezone.utc
        self.playback = playback = Playback(canvas, self)

        back = MediaButton("STEP_BACK", "back", tr("One slice back"))
        self._play = MediaButton("PLAY", "play", tr("Play or pause"))
        forward = MediaButton("STEP_FORWARD", "forward", tr("One slice on"))
        self._speed = named(narrow(QComboBox()), "SPEED", tr("Slices per second"))
        self._speed.addItems([tr("{count} per s", count=speed) for speed in SPEEDS])
        loop = named(QCheckBox(tr("Loop")), "LOOP", tr("Start again at the end"))
        self._scrubber = named(QSlider(Qt.Orientation.Horizontal), "SCRUBBER", tr("Time"))
        self._chart = TimeChart()
        self._clock = narrow(named(label(), "CLOCK", tr("Time")))
        self._whole_day = named(
            QCheckBox(tr("Whole day")), "WHOLE_DAY", tr("Show the whole plan in place of one slice")
        )
        self._whole_day.setChecked(True)
        buttons = row(back, self._play, forward, (self._speed, 1), loop)
        self.setLayout(column(buttons, row((self._clock, 1), self._whole_day), self._scrubber, self._chart))

        back.clicked.connect(lambda: playback.step(-1))
        forward.clicked.connect(lambda: playback.step(1))
        self._play.clicked.connect(lambda: playback.play(not playback.playing))
        self._speed.currentIndexChanged.connect(lambda index: playback.set_speed(SPEEDS[index]))
        self._speed.setCurrentIndex(SPEEDS.index(USUAL_SPEED))
        loop.toggled.connect(playback.set_loop)
        self._scrubber.valueChanged.connect(playback.go_to)
        self._chart.picked.connect(lambda share: playback.go_to(round(share * self._scrubber.maximum())))
        self._whole_day.toggled.connect(self._whole_day_toggled)
        playback.moved.connect(self._show_instant)
        playback.active_changed.connect(self._show_mode)
        playback.playing_changed.connect(lambda playing: self._play.show_sign("pause" if playing else "play"))
        self.show_outcome(None)

    def show_outcome(self, outcome: Outcome | None) -> None:
        self._outcome = outcome
        fleet = None if outcome is None else outcome.plan.problem.fleet
        self._zone = time_zone(outcome.settings.time_zone) if outcome else timezone.utc
        self.setEnabled(outcome is not None)
        plainly = outcome is not None and outcome.request.question != PAPER
        self._chart.show_score(outcome.plan.score if outcome else None, plainly)
        self._scrubber.blockSignals(True)
        self._scrubber.setRange(0, fleet.instants - 1 if fleet else 0)
        self._scrubber.setPageStep(max(1, self._scrubber.maximum() // 24))
        self._scrubber.blockSignals(False)
        self.playback.set_fleet(fleet)
        self._show_mode(self.playback.active)

    def _whole_day_toggled(self, whole_day: bool) -> None:
        if whole_day == self.playback.active:  # Otherwise the box only follows the playback.
            self.playback.set_active(not whole_day)

    def _show_mode(self, frames: bool) -> None:
        self._whole_day.setChecked(not frames)
        if not frames:
            self._chart.show_cursor(None)
            fleet = self._outcome.plan.problem.fleet if self._outcome else None
            start = fleet and local_time(fleet.start_epoch, self._zone, "%Y-%m-%d %H:%M %Z")
            self._clock.setText(tr("From {time}", time=start) if fleet else "")

    def _show_instant(self, instant: int) -> None:
        if self._outcome is None:
            return
        coverage = self._outcome.plan.problem.coverage
        fleet = coverage.fleet
        self._chart.show_cursor((instant / (fleet.instants - 1), instant // coverage.instants_per_window))
        pattern = "%Y-%m-%d %H:%M:%S %Z" if fleet.slice_s % 60 or fleet.start_epoch % 60 else "%Y-%m-%d %H:%M %Z"
        self._clock.setText(local_time(fleet.start_epoch + instant * fleet.slice_s, self._zone, pattern))
        self._scrubber.blockSignals(True)
        self._scrubber.setValue(instant)
        self._scrubber.blockSignals(False)
