"""Plays a plan through QGIS's Temporal Controller, which keeps the time. Its own panel works on the plan too."""

from __future__ import annotations

import math
from typing import Any

from qgis.core import QgsDateTimeRange, QgsInterval, QgsTemporalNavigationObject
from qgis.gui import QgsMapCanvas
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...engine.model.fleet import Fleet
from ...layers.compat import AnimationState, NavigationMode, utc_datetime

POLL_MS = 200


class Playback(QObject):
    """The controller is taken over by the dock's own buttons, and afterwards put back as it was found.

    Frames are shown too, on the user's own terms, when the controller's panel animates a time within the plan.
    """

    moved = pyqtSignal(int)
    playing_changed = pyqtSignal(bool)
    active_changed = pyqtSignal(bool)

    def __init__(self, canvas: QgsMapCanvas, parent: QObject) -> None:
        super().__init__(parent)
        if canvas.temporalController() is None:
            canvas.setTemporalController(QgsTemporalNavigationObject(canvas))
        self._controller = sip.cast(canvas.temporalController(), QgsTemporalNavigationObject)
        self._span: tuple[float, int, int] | None = None
        self._found: dict[str, Any] | None = None
        self._speed, self._loop = 1.0, False
        self.instant = 0
        self.active = self._restoring = False
        self._controller.updateTemporalRange.connect(self._follow)
        # PyQGIS cannot connect to the controller's stateChanged, so a pause from its own panel is polled for.
        self._was_playing = False
        self._poll = QTimer(self)
        self._poll.setInterval(POLL_MS)
        self._poll.timeout.connect(self._note_state)

    def release(self) -> None:
        self.set_active(False)
        self._controller.updateTemporalRange.disconnect(self._follow)

    @property
    def playing(self) -> bool:
        return self.active and self._controller.animationState() != AnimationState.Idle

    def set_fleet(self, fleet: Fleet | None) -> None:
        """A new plan plays on from the clock time that the last one had reached."""
        old, self._span = self._span, None if fleet is None else (fleet.start_epoch, fleet.slice_s, fleet.instants)
        if fleet is None or old is None:
            self.set_active(False)
            self.instant = 0
            return
        self.instant = self._instant_at(old[0] + self.instant * old[1])
        if self._found is not None:
            playing = self.playing
            self._take_over()
            self.play(playing)
            self.moved.emit(self.instant)

    def set_active(self, active: bool) -> None:
        controller = self._controller
        if active and self._found is None and self._span is not None:
            self._found = {
                "setTemporalExtents": controller.temporalExtents(),
                "setFrameDuration": controller.frameDuration(),
                "setCurrentFrameNumber": controller.currentFrameNumber(),
                "setFramesPerSecond": controller.framesPerSecond(),
                "setTemporalRangeCumulative": controller.temporalRangeCumulative(),
                "setLooping": controller.isLooping(),
                "setNavigationMode": controller.navigationMode(),
            }
            controller.pause()
            self._take_over()
            self._activate()
        elif not active and self.active:
            controller.pause()
            self._poll.stop()
            found, self._found = self._found or {}, None
            self.active, self._restoring = False, True
            self._note_state()
            for setter, value in found.items():
                getattr(controller, setter)(value)
            self._restoring = False
            self.active_changed.emit(False)

    def _activate(self) -> None:
        if not self.active:
            self.active = True
            self._poll.start()
            self.active_changed.emit(True)
        if self.active:  # Unless the frames could not be made.
            self.moved.emit(self.instant)

    def play(self, playing: bool) -> None:
        if playing and self._span is not None:
            self.go_to(0 if self.instant >= self._span[2] - 1 else self.instant)
            if self.active:
                self._controller.playForward()
        elif self.active:
            self._controller.pause()
        self._note_state()

    def go_to(self, instant: int) -> None:
        if self._span is not None:
            self.set_active(True)
            self.instant = min(max(instant, 0), self._span[2] - 1)
            self._take_over()

    def step(self, instants: int) -> None:
        self.play(False)
        self.go_to(self.instant + instants * self.active)

    def set_speed(self, frames_per_second: float) -> None:
        self._speed = frames_per_second
        if self.active:
            self._controller.setFramesPerSecond(frames_per_second)

    def set_loop(self, loop: bool) -> None:
        self._loop = loop
        if self.active:
            self._controller.setLooping(loop)

    def _take_over(self) -> None:
        """Also undoes what was changed in the controller's own panel meanwhile."""
        if self._span is None or self._found is None:
            return
        controller, instant, (start, slice_s, instants) = self._controller, self.instant, self._span
        # Frames exclude their end, so the last instant needs a moment after it.
        extents = QgsDateTimeRange(utc_datetime(start), utc_datetime(start + (instants - 0.5) * slice_s))
        if controller.navigationMode() != NavigationMode.Animated:
            controller.setNavigationMode(NavigationMode.Animated)
        if controller.temporalExtents() != extents:
            controller.setTemporalExtents(extents)
        if controller.frameDuration().seconds() != slice_s:
            controller.setFrameDuration(QgsInterval(slice_s))
        controller.setTemporalRangeCumulative(False)
        controller.setFramesPerSecond(self._speed)
        controller.setLooping(self._loop)
        controller.setCurrentFrameNumber(instant)

    def _follow(self, frame: QgsDateTimeRange) -> None:
        if self._span is None or self._restoring or not frame.begin().isValid():
            return
        epoch, (start, slice_s, instants) = frame.begin().toMSecsSinceEpoch() / 1000, self._span
        animated = self._controller.navigationMode() == NavigationMode.Animated
        if self.active or (animated and self._found is None and start <= epoch < start + slice_s * instants):
            self.instant = self._instant_at(epoch)
            self._activate()

    def _instant_at(self, epoch: float) -> int:
        start, slice_s, instants = self._span or (0, 1, 1)
        return min(max(math.floor((epoch - start + 0.002) / slice_s), 0), instants - 1)

    def _note_state(self) -> None:
        mode = self._controller.navigationMode()
        if self.active and mode != NavigationMode.Animated:  # Switched in the controller's own panel.
            self._found = {**(self._found or {}), "setNavigationMode": mode}
            self.set_active(False)
        if self.playing != self._was_playing:
            self._was_playing = self.playing
            self.playing_changed.emit(self.playing)
