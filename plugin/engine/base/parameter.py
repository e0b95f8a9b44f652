"""The description of one setting, from which dialogs, the dock, reports and checks are all made."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import Any

from .errors import CrowdSenseError
from .text import tr


class Kind(Enum):
    NUMBER = auto()
    INTEGER = auto()
    CHOICE = auto()
    BOOLEAN = auto()
    TEXT = auto()
    FIELD = auto()
    CRS = auto()
    TIME = auto()
    EXTENT = auto()


@dataclass(frozen=True)
class Parameter:
    """`name` is the Processing name, `attribute` the one on `Settings`. The texts are not yet translated.

    `layer` is the input whose fields a `FIELD` is one of, or empty if it may be of several.
    """

    name: str
    attribute: str
    kind: Kind
    default: Any
    label: str
    help: str
    minimum: float | None = None
    maximum: float | None = None
    choices: tuple[str, ...] = ()
    layer: str = "INPUT"

    def checked(self, value: Any) -> Any:
        """The value in its proper type; the default in place of None or an empty text."""
        if value is None or (isinstance(value, str) and not value.strip()):
            return self.default
        if self.kind in (Kind.NUMBER, Kind.INTEGER, Kind.CHOICE):
            return self._number(value)
        if self.kind in (Kind.TEXT, Kind.FIELD):
            return str(value)
        return self._switch(value) if self.kind is Kind.BOOLEAN else value

    def _switch(self, value: Any) -> bool:
        answer = yes_or_no(value)
        if answer is None:
            raise self._refusal(value, tr("Give true or false."))
        return answer

    def _number(self, value: Any) -> float:
        whole = self.kind is not Kind.NUMBER
        low, high = (0, len(self.choices) - 1) if self.choices else (self.minimum, self.maximum)
        try:
            number = float(value)
        except (TypeError, ValueError, OverflowError):
            number = math.nan
        if (
            math.isfinite(number)
            and (low is None or number >= low)
            and (high is None or number <= high)
            and (not whole or number.is_integer())
        ):
            return int(number) if whole else number
        wanted = tr("a whole number") if whole else tr("a number")
        if high is None:
            remedy = tr("Give {wanted} of {low} or more.", wanted=wanted, low=low)
        else:
            remedy = tr("Give {wanted} from {low} to {high}.", wanted=wanted, low=low, high=high)
        raise self._refusal(value, remedy)

    def _refusal(self, value: Any, remedy: str) -> CrowdSenseError:
        cause = tr("{name}, “{label}”, cannot be {value}.", name=self.name, label=tr(self.label), value=value)
        return CrowdSenseError(f"{cause} {remedy}")


def yes_or_no(value: Any) -> bool | None:
    """A truth value as people and tables write it; None for anything else."""
    text = str(value).strip().lower()
    if text in ("true", "yes", "y", "t", "1", "1.0", "x"):
        return True
    return False if text in ("false", "no", "n", "f", "0", "0.0") else None


def setting(default: Any, kind: Kind, label: str, help: str, **more: Any) -> Any:
    """A field of `Settings` that carries its own description."""
    return field(default=default, metadata={"kind": kind, "label": label, "help": help, **more})
