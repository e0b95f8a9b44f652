"""Numbers as people write them."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

# A sum of 30,000 prices of 0.1 is wrong from the 13th digit on. With fewer digits, rounded parts add up less well.
DIGITS = 11


def without_dust(values: ArrayLike) -> np.ndarray:
    """The values to `DIGITS` significant digits, so that sixty times 0.1 is 6 and not 5.999999999999995."""
    numbers = np.asarray(values, float)
    with np.errstate(all="ignore"):
        decimals = DIGITS - 1 - np.floor(np.log10(np.abs(numbers)))
        exact = (decimals >= 0) & (decimals <= 22)  # The powers of ten that a float holds exactly.
        scale = np.array([float(10**power) for power in range(23)])[np.where(exact, decimals, 0).astype(int)]
        return np.where(exact, np.rint(numbers * scale) / scale, numbers)
