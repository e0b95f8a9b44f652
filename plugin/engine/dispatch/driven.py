"""Legs matched to the streets, each by itself and those shortly before it."""

from __future__ import annotations

import numpy as np

from ..base.arrays import changes, groups
from ..base.progress import Progress
from ..base.settings import Settings
from ..streets.live import follow
from ..streets.network import Network
from ..tracks.fixes import Fixes
from .legs import HeardLegs

# Matching starts afresh at each multiple of this time. It then gives the same from the last hour as from the whole
# day, which a replay matches at once, many times faster. Longer matches a little better; it must be within LATE_S.
AFRESH_S = 900
# Without MAX_GAP, no route is looked for between fixes further apart than this.
LONGEST_LEG_S = 600.0


class Driven:
    """`edge` (-1 off the streets), `along_m` and `driven_m` have a row a leg, and a last one for legs that are missing.

    The leg of a row passed `piece[bounds[row]:bounds[row + 1]]`, at the times in `epoch`.
    """

    def __init__(self, network: Network, legs: HeardLegs, settings: Settings, progress: Progress) -> None:
        self._numbers = {name: number for number, name in enumerate(legs.names)}
        self._keys = legs.who + 1j * legs.end_epoch
        opens = changes(legs.chain, legs.end_epoch // AFRESH_S)
        # Each stretch begins with the start of its first leg.
        leads = opens & (legs.start_epoch < legs.end_epoch)
        leg = np.repeat(np.arange(len(legs)), 1 + leads)
        is_end = np.roll(changes(leg), -1)
        point = np.where(is_end, legs.end[leg], legs.start[leg])
        epoch = np.where(is_end, legs.end_epoch[leg], legs.start_epoch[leg])
        fixes = Fixes(legs.names, legs.who[leg], epoch, point.real.copy(), point.imag.copy(), legs.crs)
        gap_s = settings.max_gap or LONGEST_LEG_S
        followed = follow(network, fixes, np.cumsum(opens)[leg], settings.gps_error, gap_s, progress)
        self.edge = np.append(followed.edge[is_end], -1)
        self.along_m, self.driven_m = (np.append(column[is_end], 0) for column in followed[1:3])
        order, self.bounds = groups(leg[followed.fix], len(legs) + 1)
        self.piece, self.epoch = followed.piece[order], followed.epoch[order]

    def rows(self, legs: HeardLegs) -> np.ndarray:
        """The row of each of these legs."""
        keys = np.array([self._numbers.get(name, -1) for name in legs.names])[legs.who] + 1j * legs.end_epoch
        row = self._keys.searchsorted(keys)
        return np.where(np.append(self._keys, np.nan)[row] == keys, row, len(self._keys))
