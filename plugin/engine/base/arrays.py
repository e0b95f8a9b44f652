"""Array tricks that several steps share."""

from __future__ import annotations

import numpy as np


def renumber(keys: np.ndarray, size: int) -> tuple[np.ndarray, np.ndarray]:
    """The distinct keys in order, and each key's index among them. Keys lie in `range(size)`."""
    if size > 8 * keys.size + 1024:
        distinct, index = np.unique(keys, return_inverse=True)
        return distinct, index.reshape(keys.shape)
    # A table over the whole range is faster than sorting while it is not much larger than the keys.
    seen = np.zeros(size, bool)
    seen[keys] = True
    distinct = np.flatnonzero(seen)
    table = np.empty(size, np.intp)
    table[distinct] = np.arange(len(distinct))
    return distinct, table[keys]


def changes(*columns: np.ndarray) -> np.ndarray:
    """True at the first row, and wherever a column differs from the row before."""
    new = np.zeros(len(columns[0]), bool)
    new[:1] = True
    for column in columns:
        new[1:] |= column[1:] != column[:-1]
    return new


def ranges(starts: np.ndarray, counts: np.ndarray) -> np.ndarray:
    """`range(start, start + count)` for each pair, end to end."""
    offsets = np.cumsum(counts) - counts
    return np.repeat(starts - offsets, counts) + np.arange(int(counts.sum()))


def members(bounds: np.ndarray, rows: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The entries `bounds[row]:bounds[row + 1]` of each row, end to end, after the index in `rows` of each."""
    low = bounds[rows]
    count = bounds[rows + 1] - low
    return np.repeat(np.arange(len(rows)), count), ranges(low, count)


def blocks(sizes: np.ndarray, most: int) -> list[slice]:
    """Slices of consecutive rows whose sizes add up to about `most`, to keep the peak of memory low."""
    cuts = np.append(np.flatnonzero(changes((np.cumsum(sizes) - sizes) // most)), len(sizes)).tolist()
    return list(map(slice, cuts[:-1], cuts[1:]))


def rank_in_group(*keys: np.ndarray) -> np.ndarray:
    """0, 1, 2 … within each stretch of rows with equal keys."""
    index = np.arange(len(keys[0]))
    return index - np.maximum.accumulate(index * changes(*keys))


def running_total(values: np.ndarray) -> np.ndarray:
    """Sums of the first 0, 1, … n values, so that `total[j] - total[i]` is the sum of `values[i:j]`."""
    return np.concatenate(([0], np.cumsum(values)))


def groups(key: np.ndarray, size: int) -> tuple[np.ndarray, np.ndarray]:
    """An order that sorts by key, and bounds: `order[bounds[k]:bounds[k + 1]]` are the rows with key k."""
    # numpy sorts 16-bit keys by radix, several times faster.
    order = np.argsort(key.astype(np.uint16) if size <= 1 << 16 else key, kind="stable")
    return order, running_total(np.bincount(key, minlength=size))


def sums(key: np.ndarray, values: np.ndarray, size: int) -> np.ndarray:
    """The sum of the values with each key in `range(size)`, as floats even when there are none."""
    return np.bincount(key, values, size).astype(float, copy=False)


def distance(dx: np.ndarray, dy: np.ndarray) -> np.ndarray:
    """Like `np.hypot`, but faster and the same to the last bit on every platform."""
    return np.sqrt(dx * dx + dy * dy)
