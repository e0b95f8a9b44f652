"""A box for seconds that reads, and can be typed, as hours and minutes."""

from __future__ import annotations

import re
from typing import Any

from qgis.PyQt.QtGui import QValidator
from qgis.PyQt.QtWidgets import QDoubleSpinBox

from ...report.formats import duration

UNITS = {"h": 3600, "m": 60, "min": 60, "s": 1}
# What the arrows step through, in seconds.
STOPS = (0, 1, 5, 10, 15, 30, *(60 * m for m in (1, 2, 5, 10, 15, 20, 30, 45, 60, 90)), *range(7200, 86_401, 3600))


class DurationBox(QDoubleSpinBox):
    """A number that is typed without a unit counts `plain_unit_s` each.

    It is Qt's own box, since Python cannot check the text of QGIS's.
    """

    def __init__(self, decimals: int, maximum: float) -> None:
        self.plain_unit_s = 1
        super().__init__()
        self.setDecimals(decimals)
        self.setRange(0, maximum)
        self.setKeyboardTracking(False)

    def textFromValue(self, value: float) -> str:
        return duration(value) if value == round(value) else f"{value:g} s"

    def valueFromText(self, text: str) -> float:
        seconds = seconds_in(text, self.plain_unit_s)
        return float(self.value()) if seconds is None else seconds

    def validate(self, text: str, position: int) -> tuple[Any, str, int]:
        seconds = seconds_in(text, self.plain_unit_s)
        fits = text == self.specialValueText() != "" or (
            seconds is not None and self.minimum() <= seconds <= self.maximum()
        )
        return QValidator.State.Acceptable if fits else QValidator.State.Intermediate, text, position

    def fixup(self, text: str) -> str:
        return text

    def wheelEvent(self, event: Any) -> None:
        """Scrolling through the dock must not change what passes under the mouse."""
        event.ignore()

    def stepBy(self, steps: int) -> None:
        self.interpretText()
        ahead = [stop for stop in STOPS if (stop - self.value()) * steps > 0][:: 1 if steps > 0 else -1]
        if ahead:
            self.setValue(ahead[: abs(steps)][-1])


def seconds_in(text: str, plain_unit_s: int) -> float | None:
    """From `90 min`, `1.5 h`, `1 h 30`, `1:30` (hours and minutes) or the units as they are translated."""
    units = {**UNITS, **{re.sub(r"[\d\s]", "", duration(size)).lower(): size for size in (3600, 60, 1)}}
    text = re.sub(r"[,\u00a0](?=\d{3}\b)", "", text.strip().lower()).replace(",", ".")
    text = re.sub(r"^(\d+):(\d\d)$", r"\1 h \2", text)
    part = r"(\d+\.?\d*|\.\d+)\s*([^\W\d]*)\s*"
    if len(text) > 40 or re.sub(part, "", text) or not text:
        return None
    total, last = 0.0, 60 * plain_unit_s
    for number, unit in re.findall(part, text):
        last = units.get(unit, 0) if unit else last // 60
        if not last:
            return None
        total += float(number) * last
    return total
