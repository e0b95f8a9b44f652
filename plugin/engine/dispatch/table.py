"""Named tuples of equally long arrays, used as tables."""

from __future__ import annotations

from typing import Any, TypeVar

import numpy as np

Columns = TypeVar("Columns", bound=tuple)


def rows_of(table: Columns, rows: Any) -> Columns:
    """The rows that a mask, a slice or an array of indexes picks."""
    return type(table)(*[column[rows] for column in table])


def joined(*tables: Columns) -> Columns:
    return type(tables[0])(*[np.concatenate(columns) for columns in zip(*tables)])


def among(keys: np.ndarray, sorted_keys: np.ndarray) -> np.ndarray:
    """Like `np.isin`, which is several times slower on small arrays."""
    if not len(sorted_keys):
        return np.zeros(len(keys), bool)
    return sorted_keys.take(sorted_keys.searchsorted(keys), mode="clip") == keys
