"""What participants are paid, and on what terms."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ..base.errors import CrowdSenseError
from ..base.input_log import InputLog
from ..base.parameter import yes_or_no
from ..base.settings import Settings
from ..base.text import tr

TERMS = ("cost_per_km", "cost_per_hour", "fee", "max_hours", "required")


@dataclass(frozen=True, eq=False)
class Rates:
    """Terms by participant, one entry each. A missing column or an empty value (None, NaN) takes the tariff's."""

    participant: Sequence[Any]
    cost_per_km: Sequence[float | None] | None = None
    cost_per_hour: Sequence[float | None] | None = None
    fee: Sequence[float | None] | None = None
    max_hours: Sequence[float | None] | None = None
    required: Sequence[bool | None] | None = None

    @cached_property
    def by_name(self) -> dict[str, tuple[float, ...]]:
        """The checked `TERMS` of each participant, NaN where empty."""
        names = [str(name).strip() for name in self.participant]
        repeated = [name for name, count in Counter(names).items() if count > 1]
        if repeated:
            raise CrowdSenseError(tr("RATES has several rows for “{name}”. Keep one.", name=repeated[0]))
        columns = []
        for term in TERMS:
            values = getattr(self, term)
            if values is not None and len(values) != len(names):
                raise CrowdSenseError(tr("In RATES, {column} needs one value for each participant.", column=term))
            values = [None] * len(names) if values is None else values
            columns.append([_checked(term, name, value) for name, value in zip(names, values)])
        return dict(zip(names, zip(*columns)))

    def count_unknown(self, names: Sequence[str], input_log: InputLog) -> None:
        unknown = len(set(self.by_name) - set(names))
        if unknown and unknown == len(self.by_name):
            raise CrowdSenseError(
                tr(
                    "No participant of RATES is in the traces, whose ids look like “{name}”. Check its participant "
                    "column and TRAJ_ID_FIELD.",
                    name=names[0],
                )
            )
        input_log.leave_out(tr("Rows of RATES for participants that the traces do not have"), unknown)


class Contracts(NamedTuple):
    """The terms of each participant of a fleet. `max_hours` is infinite where there is no cap."""

    per_km: np.ndarray
    per_hour: np.ndarray
    fee: np.ndarray
    max_hours: np.ndarray
    required: np.ndarray

    @property
    def flat(self) -> np.ndarray:
        """A mask of those paid only a fee, who might as well sense throughout if they are used at all."""
        return (self.fee > 0) & (self.per_km == 0) & (self.per_hour == 0)

    def segment_cost(self, who: np.ndarray, length_m: np.ndarray, slice_s: float) -> np.ndarray:
        """What these participants are paid for a segment of these lengths, without the fee."""
        return length_m * (self.per_km / 1000)[who] + (self.per_hour * slice_s / 3600)[who]


@dataclass(frozen=True)
class Tariff:
    """The prices for everyone, but for what `rates` says of some."""

    per_km: float = 1.0
    per_hour: float = 0.0
    fee: float = 0.0
    rates: Rates | None = None

    @classmethod
    def of(cls, settings: Settings, rates: Rates | None = None) -> Tariff:
        return cls(settings.cost_per_km, settings.cost_per_hour, settings.fee, rates)

    def contracts(self, names: Sequence[str]) -> Contracts:
        known, nothing = {} if self.rates is None else self.rates.by_name, (math.nan,) * len(TERMS)
        own = np.array([known.get(name, nothing) for name in names], float).reshape(-1, len(TERMS))
        terms = np.where(np.isnan(own), (self.per_km, self.per_hour, self.fee, math.inf, 0), own).T.copy()
        return Contracts(terms[0], terms[1], terms[2], terms[3], terms[4] > 0)


def _checked(term: str, name: str, value: Any) -> float:
    if value is None or value != value or not str(value).strip():
        return math.nan
    try:
        number = float(yes_or_no(value) if term == "required" else value)  # type: ignore[arg-type]
    except (TypeError, ValueError):
        number = -1.0
    if not 0 <= number < math.inf:
        remedy = tr("Give true or false.") if term == "required" else tr("Give a number of 0 or more, or nothing.")
        cause = tr("In RATES, {column} of “{name}” cannot be {value}.", column=term, name=name, value=value)
        raise CrowdSenseError(f"{cause} {remedy}")
    return number
