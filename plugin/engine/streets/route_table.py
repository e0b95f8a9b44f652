"""The working memory of a search for routes from groups of sources."""

from __future__ import annotations

import numpy as np

# More columns share more of the work on indexes, but lie further apart and so update a row more often.
COLUMNS = 128


class RouteTable:
    """`left[row[key]]` holds what each source of a group has left at the start of an edge. A key names the two.

    Rows are given out as keys are reached, so a search takes the same time in a network of any size. Row 0 is empty.
    """

    def __init__(self, size: int) -> None:
        self.row, self._seen = np.zeros((2, size), np.int32)
        self.left = np.zeros((size + 1, COLUMNS), np.int16)
        self._whole_rows = _whole(self.left)
        self.keys: list[np.ndarray] = []
        self._used = 1

    def distinct(self, key: np.ndarray) -> np.ndarray:
        """Like `np.unique`, without the sorting."""
        index = np.arange(len(key), dtype=np.int32)
        self._seen[key] = index
        return key[self._seen[key] == index]

    def rows_of(self, key: np.ndarray) -> np.ndarray:
        new = self.distinct(key[self.row[key] == 0])
        self.row[new] = np.arange(self._used, self._used + len(new))
        self.keys.append(new)
        self._used += len(new)
        return self.row[key]

    def improve(self, here: np.ndarray, there: np.ndarray, step_m: np.ndarray) -> np.ndarray:
        """Step from the rows `here` to the rows `there`, which all differ. Returns the steps that were better."""
        new, old = self.left.take(here, 0), self.left.take(there, 0)
        new -= step_m
        # Packed into two words, a row is tested several times quicker than by `any`.
        words = np.packbits(new > old).view(np.uint64)
        better = np.flatnonzero(words[::2] | words[1::2])
        self._whole_rows[there[better]] = _whole(np.maximum(new, old, out=new))[better]
        return better

    def clear(self) -> None:
        self.row[np.concatenate(self.keys)], self.left[: self._used] = 0, 0
        self.keys, self._used = [], 1


def _whole(rows: np.ndarray) -> np.ndarray:
    """Each row as one item, which numpy copies much quicker."""
    return rows.view(f"V{rows.itemsize * COLUMNS}")[:, 0]
