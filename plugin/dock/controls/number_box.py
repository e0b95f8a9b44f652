"""A spin box for the dock's numbers."""

from __future__ import annotations

from qgis.gui import QgsDoubleSpinBox

LARGEST = 1e12


class NumberBox(QgsDoubleSpinBox):
    """Shows only the decimals in use, and signals once typing is finished."""

    def __init__(self, decimals: int, maximum: float = LARGEST) -> None:
        super().__init__()
        self.setDecimals(decimals)
        self.setRange(0, maximum)
        self.setKeyboardTracking(False)
        self.setShowClearButton(False)

    def textFromValue(self, value: float) -> str:
        text, point = str(super().textFromValue(value)), str(self.locale().decimalPoint())
        return text.rstrip("0").rstrip(point) if point in text else text
