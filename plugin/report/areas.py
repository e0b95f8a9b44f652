"""The named zones, places or streets: which are left out, and how well each is served."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..engine.base.text import tr
from ..engine.model.measures import AreaShares
from .formats import REACH_CLASSES, percent
from .page import Block, Text
from .sentences import listed

NAMED, SHOWN, FOLDED = 5, 12, 300
# An area that gets less than this share of what the fleet could give it is worth a mention.
WELL_SERVED = 0.9


class Bar(NamedTuple):
    """`widths` are the percentages of the bar that are covered, missed and out of reach."""

    name: str
    widths: tuple[float, float, float]
    figures: tuple[str, ...]


@dataclass(frozen=True)
class Bars(Block):
    header: Sequence[str]
    shown: Sequence[Bar]
    folded: Sequence[Bar]
    more: str
    colours = tuple(kind.colour for kind in REACH_CLASSES)


def left_out_notes(areas: AreaShares) -> list[str]:
    """By name, the largest loss first: those that are missed, those that are served least, and those out of reach."""
    order, served = _worst_first(areas)
    missed, beyond = order[served[order] == 0], order[np.isnan(served[order])]
    least = order[(served[order] > 0) & (served[order] < WELL_SERVED)][: max(0, NAMED - len(missed))][:3]

    def names(rows: np.ndarray) -> str:
        return listed([areas.names[row] for row in rows[:NAMED]], len(rows))

    notes = []
    if len(missed):
        notes.append(tr("Left out, although the fleet passes there: {names}.", names=names(missed)))
    elif len(beyond) < len(order):
        notes.append(tr("No area that the fleet can reach is left out."))
    if len(least):
        shares = [f"{areas.names[row]} ({percent(served[row])})" for row in least]
        notes.append(tr("Served least, as a share of what the fleet could give: {names}.", names=listed(shares)))
    if len(beyond):
        notes.append(tr("Out of the fleet's reach at any price: {names}.", names=names(beyond)))
    return notes


def left_out_note(areas: AreaShares) -> str | None:
    return " ".join(left_out_notes(areas)) or None


def area_blocks(areas: AreaShares) -> list[Block]:
    """A table with the least served first; nothing if no area has a name."""
    if not areas.names:
        return []
    order, served = _worst_first(areas)

    def bar(row: int) -> Bar:
        own, whole = float(areas.plan_share[row]), float(areas.fleet_share[row])
        widths = (round(100 * own, 1), round(100 * max(whole - own, 0), 1), round(100 * max(1 - whole, 0), 1))
        return Bar(areas.names[row], widths, (percent(own), percent(whole), percent(served[row]) if whole else "–"))

    bars = [bar(row) for row in order[: SHOWN + FOLDED].tolist()]
    header = (tr("Name"), "", tr("This plan"), tr("Whole fleet"), tr("Of reachable coverage"))
    text = tr("The share of each that is covered, as a mean over time, in the colours of the map. Least served first.")
    if len(order) > len(bars):
        text += " " + tr("The table of areas, an output of every plan, has all {count:,}.", count=len(order))
    return [
        Text(text, "aside"),
        Bars(header, bars[:SHOWN], bars[SHOWN:], tr("{count:,} more", count=len(bars[SHOWN:]))),
    ]


def _worst_first(areas: AreaShares) -> tuple[np.ndarray, np.ndarray]:
    """An order, and what each area gets of what the fleet could give: NaN, and last, if that is nothing."""
    served = areas.plan_share / np.where(areas.fleet_share > 0, areas.fleet_share, np.nan)
    at_stake = areas.weight * np.where(areas.fleet_share > 0, areas.fleet_share, 1)
    return np.lexsort((-at_stake, np.nan_to_num(served, nan=np.inf))), served
