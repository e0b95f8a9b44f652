"""The places on the streets where each point may really have been."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..base.arrays import rank_in_group
from ..base.progress import SILENT, Progress
from ..places.line_index import near_points
from .network import Network

# A crossing alone has eight. The work grows with the square.
MOST_CANDIDATES = 12


class Candidates(NamedTuple):
    """A row for each point, nearest first. Where there are no more, `away_m` is infinite."""

    edge: np.ndarray
    along_m: np.ndarray
    away_m: np.ndarray

    @property
    def opposite(self) -> np.ndarray:
        """For each candidate, the one at the same place that faces the other way; itself if there is none."""
        paired = (self.edge[:, :-1] % 2 == 0) & (np.diff(self.edge) == 1) & (self.away_m[:, 1:] == self.away_m[:, :-1])
        opposite = np.tile(np.arange(MOST_CANDIDATES, dtype=np.int8), (len(paired), 1))
        opposite[:, :-1] += paired
        opposite[:, 1:] -= paired
        return opposite


def candidates(
    network: Network, x: np.ndarray, y: np.ndarray, radius_m: float, progress: Progress = SILENT
) -> Candidates:
    """Wherever an edge comes closest to a point, within the radius. A hairpin bend does so twice."""
    shape = (len(x), MOST_CANDIDATES)
    found = Candidates(np.zeros(shape, np.int32), np.zeros(shape, np.float32), np.full(shape, np.inf, np.float32))
    straights, vertex_of, link_of = network.straights
    for point, straight, share, away in near_points(straights, x, y, radius_m / network.unit_m, progress):
        joined = (np.diff(point) == 0) & (np.diff(vertex_of[straight]) == 1)
        closest = np.ones(len(point), bool)
        closest[1:] &= ~joined | (away[1:] < away[:-1])
        closest[:-1] &= ~joined | (away[:-1] <= away[1:])
        point, straight, share, away_m = (
            point[closest],
            straight[closest],
            share[closest],
            away[closest] * network.unit_m,
        )
        vertex, link = vertex_of[straight], link_of[straight]
        along_m = network.mark_m[vertex] * (1 - share) + network.mark_m[vertex + 1] * share - network.start_m[link]

        row = np.repeat(np.argsort(point << 32 | (away_m * 1000).astype(np.int64), kind="stable"), 2)
        edge = 2 * link[row] + np.arange(len(row)) % 2
        row, edge = row[network.is_open[edge]], edge[network.is_open[edge]]
        rank = rank_in_group(point[row])
        row, edge, rank = (column[rank < MOST_CANDIDATES] for column in (row, edge, rank))
        cell = point[row], rank
        found.edge[cell], found.away_m[cell] = edge, away_m[row]
        found.along_m[cell] = np.where(edge & 1, network.length_m[link[row]] - along_m[row], along_m[row])
    return found
