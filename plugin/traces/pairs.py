"""Both coordinates in one value, such as “45.46, 9.19”."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from .values import numbers, tidy

LONGEST = 120
_DOTTED, _WITH_COMMA = r"[-+]?\d+(?:\.\d+)?°?", r"[-+]?\d+,\d+°?"
_ANGLE = r"\d[\d.,°º'′’\"″” ]*"
_FORMS = [
    re.compile(form, re.ASCII)
    for form in (
        rf"[(\[]? ?({_WITH_COMMA})(?: ?[;/] ?|,? )({_WITH_COMMA}) ?[)\]]?",
        rf"(?:geo:|[(\[] ?)?({_DOTTED})(?: ?[,;/] *| +)({_DOTTED})(?:[, ] ?{_DOTTED}){{0,2}} ?[)\]]?",
        rf"({_ANGLE}[NS])[ ,;/]*({_ANGLE}[EW])",
        rf"\{{.*coordinates['\"]: ?\[ ?({_DOTTED}), ?({_DOTTED})[^\[\]]*\].*\}}",
    )
]


def split_pair(text: str) -> tuple[str, str] | None:
    text = tidy(text)
    match = next(filter(None, (form.fullmatch(text) for form in _FORMS)), None) if len(text) <= LONGEST else None
    return None if match is None else (match[1], match[2])


def is_pair(text: str) -> bool:
    """Two whole numbers do not count: they are more likely one number with a decimal comma."""
    halves = split_pair(text)
    return halves is not None and all(re.search(r"[.,°º]", half) for half in halves)


def pairs(values: Sequence[str]) -> list[np.ndarray]:
    """The first and the second numbers."""
    halves = [split_pair(value) or ("nan", "nan") for value in values]
    return numbers([first for first, _ in halves], [second for _, second in halves])


def latitude_is_first(name: str, values: Sequence[str]) -> bool | None:
    """By the sizes of the numbers, the column's name or the notation; None if none of them tells."""
    first, second = (float(np.median(np.abs(np.nan_to_num(half)))) for half in pairs(values))
    if max(first, second) > 90:
        return first <= 90
    named = re.search(r"(lat)\D*?l(?:on|ng)|l(?:on|ng)\D*?lat", name[:LONGEST].lower())
    if named:
        return bool(named[1])
    example = tidy(values[0])
    if example.startswith("geo:") or example.endswith(("E", "W")):
        return True
    return False if example.startswith("{") or (example.startswith("[") and "coordinates" in name.lower()) else None
