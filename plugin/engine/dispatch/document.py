"""The JSON document in which a dispatcher's state is kept. Nothing read from one is trusted."""

from __future__ import annotations

import hashlib
import json
from typing import Any

import numpy as np

from ..base.errors import CrowdSenseError
from ..base.text import tr

KIND, FORMAT = "CrowdSense dispatcher", 1
# The checksum is the last member, and covers all the text before it.
SEAL = ',"sha256":"'


def written(body: dict[str, Any]) -> str:
    text = json.dumps({"kind": KIND, "format": FORMAT, **body}, separators=(",", ":"), allow_nan=False)
    return sealed(text[:-1])


def sealed(start: str) -> str:
    return f'{start}{SEAL}{hashlib.sha256(start.encode("utf-8", "replace")).hexdigest()}"}}'


def opened(state: object) -> Part:
    try:
        text = state.decode("utf-8-sig") if isinstance(state, (bytes, bytearray)) else state
        # Python takes quadratic time over a very long whole number, and not over a float.
        body = json.loads(text, parse_int=float) if isinstance(text, str) else None
    except (ValueError, RecursionError):
        body = None
    if not isinstance(body, dict) or body.get("kind") != KIND:
        raise CrowdSenseError(
            tr("This is not the saved state of a dispatcher, or only a part of one. Give all the text that it saved.")
        )
    document = Part(body, "")
    if document.whole("format", 1, 2**31) > FORMAT:
        raise CrowdSenseError(tr("The state was saved by a later version of CrowdSense. Update the plugin."))
    if not (_is_sealed(str(text)) or _is_sealed(_compact(str(text)))):
        raise damaged("sha256")
    return document


def _is_sealed(text: str) -> bool:
    return sealed(text.rpartition(SEAL)[0]) == text


def _compact(text: str) -> str:
    """The text as it was written, if it has only been laid out anew."""
    try:
        return json.dumps(json.loads(text, parse_int=lambda digits: int(digits[:30])), separators=(",", ":"))
    except (ValueError, RecursionError):
        return ""


def damaged(where: str) -> CrowdSenseError:
    return CrowdSenseError(
        tr(
            "The saved state was changed or damaged, at “{where}”. Use a copy of it as it was saved, or start anew "
            "with the money that is left.",
            where=where,
        )
    )


class Part:
    """An object of the document. Each reader gives a value of its kind within its range, or raises."""

    def __init__(self, members: dict[str, Any], path: str) -> None:
        self._members, self._path = members, path

    def has(self, name: str) -> bool:
        return self._members.get(name) is not None

    def check(self, name: str, is_sound: object) -> None:
        if not is_sound:
            raise damaged(self._path + name)

    def _value(self, name: str, kind: type) -> Any:
        self.check(name, isinstance(self._members.get(name), kind))
        return self._members[name]

    def part(self, name: str) -> Part:
        return Part(self._value(name, dict), f"{self._path}{name}.")

    def text(self, name: str) -> str:
        return self._value(name, str)

    def texts(self, name: str) -> list[str]:
        values = self._value(name, list)
        self.check(name, set(map(type, values)) <= {str} and len(set(values)) == len(values))
        return values

    def number(self, name: str, low: float, high: float) -> float:
        value = self._value(name, float)
        self.check(name, low <= value <= high)
        return value

    def whole(self, name: str, low: float, high: float) -> int:
        value = self.number(name, low, high)
        self.check(name, value.is_integer())
        return int(value)

    def numbers(self, name: str, low: float, high: float, count: int | None = None) -> np.ndarray:
        values = self._value(name, list)
        self.check(name, set(map(type, values)) <= {float} and count in (None, len(values)))
        array = np.array(values, float)
        self.check(name, ((array >= low) & (array <= high)).all())
        return array

    def wholes(self, name: str, low: float, high: float, count: int | None = None) -> np.ndarray:
        array = self.numbers(name, low, high, count)
        self.check(name, (array == np.floor(array)).all())
        return array.astype(np.int64)
