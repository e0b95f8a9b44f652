"""The weights and names that come with zones, places and streets."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Callable

import numpy as np

from ..base.errors import CrowdSenseError
from ..base.text import tr


def weights_of(weights: Sequence[float] | None, used: np.ndarray, layer: str, field: str) -> np.ndarray:
    """A checked weight for each shape: 1 if none are given, and 0 for those that a mask says are not `used`."""
    if weights is None:
        return used.astype(float)
    check_size(weights, len(used), layer)
    checked = np.where(used, np.array([_number(weight) for weight in weights], float), 0.0)
    unusable = np.count_nonzero(~(np.isfinite(checked) & (checked >= 0)))
    if unusable:
        raise CrowdSenseError(
            tr(
                "{field} is empty, negative or not a number for {count:,} features of {layer}. Give each a weight "
                "of 0 or more.",
                field=field,
                count=unusable,
                layer=layer,
            )
        )
    return checked


def names_of(names: Sequence[str] | None, size: int, layer: str, unnamed: Callable[[int], str]) -> tuple[str, ...]:
    """A name for each of `size` shapes. One that has none is called by its number, counted from 1."""
    if names is not None:
        check_size(names, size, layer)
    given = [""] * size if names is None else ["" if name is None else str(name).strip() for name in names]
    return tuple(name or unnamed(number) for number, name in enumerate(given, 1))


def _number(value: Any) -> float:
    try:
        return float(value)
    except (TypeError, ValueError):
        return np.nan


def check_size(values: Sequence[Any], size: int, layer: str) -> None:
    if len(values) != size:
        raise CrowdSenseError(
            tr(
                "{layer} has {size:,} shapes but {count:,} weights or names. Give one for each.",
                layer=layer,
                size=size,
                count=len(values),
            )
        )
