"""Seeded whole numbers that are the same on every Python and numpy, which their own generators do not promise."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TypeVar

import numpy as np

T = TypeVar("T")
# Knuth's 64-bit linear congruential generator. Only its high bits are used.
FACTOR, STEP = 6364136223846793005, 1442695040888963407


class Dice:
    def __init__(self, seed: int) -> None:
        self._state = seed

    def between(self, low: int, high: int) -> int:
        """From `low` to `high`, both included."""
        self._state = (self._state * FACTOR + STEP) % 2**64
        return low + (self._state >> 33) % (high - low + 1)

    def chance(self, percent: float) -> bool:
        return self.between(0, 99) < percent

    def pick(self, options: Sequence[T]) -> T:
        return options[self.between(0, len(options) - 1)]

    def noise(self, count: int, most: int) -> np.ndarray:
        """Numbers from `-most` to `most`, the small ones more often."""
        # SplitMix64's mixer, on consecutive numbers.
        bits = np.arange(count, dtype=np.uint64) + np.uint64(self.between(0, 2**31 - 1) << 31)
        for shift, factor in ((30, 0xBF58476D1CE4E5B9), (27, 0x94D049BB133111EB)):
            bits = (bits ^ (bits >> np.uint64(shift))) * np.uint64(factor)
        drawn = (bits >> np.uint64(32)).astype(np.int64)
        return (drawn >> 16) % (most + 1) - (drawn & 0xFFFF) % (most + 1)
