"""The street network: links between junctions, the pieces that they are cut into, and the turns between them."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..base import limits
from ..base.arrays import distance, groups, members, ranges, running_total, sums
from ..base.crs import describe
from ..base.errors import CrowdSenseError
from ..base.input_log import InputLog
from ..base.text import tr
from ..places.paths import Paths
from ..places.place_set import Lines
from .junctions import components, cut
from .lines import AGAINST, ALONG, BOTH, Streets

JOIN_M = 1.0
LONGEST_PIECE_M = 250.0
# Real layers have a few stray paths. With less than this share in one part, lines fail to meet where they should.
WHOLE_SHARE = 0.95
# A link's heading is taken over this length, so that a kink at the kerb is no turn.
HEADING_M = 15.0


class Turns(NamedTuple):
    """From the end of edge `source` on to edge `target`, sorted by source: `bounds[e]:bounds[e + 1]` leave e.

    `bend` goes from 0 for straight on to 1 for straight back.
    """

    bounds: np.ndarray
    source: np.ndarray
    target: np.ndarray
    bend: np.ndarray


@dataclass(frozen=True, eq=False)
class Network:
    """`links` run from junction to junction, in the grid CRS, and each is a part of the layer's `line`.

    Edge 2k drives link k along its vertices, and edge 2k + 1 against them. `is_open` says which edges may be driven.
    """

    links: Paths
    line: np.ndarray
    end_node: np.ndarray
    is_open: np.ndarray
    unit_m: float
    input_log: InputLog

    @classmethod
    def of(cls, streets: Streets, crs: str) -> Network:
        """It is built once for each CRS, and kept with the streets."""
        if crs not in streets.networks:
            streets.networks[crs] = cls._build(streets, crs)
        return streets.networks[crs]

    @classmethod
    def _build(cls, streets: Streets, crs: str) -> Network:
        unit_m, input_log = describe(crs).unit, InputLog()
        paths, line = streets.paths(crs)
        links = cut(paths, streets.directions[line], JOIN_M / unit_m)
        if not links.paths.size:
            raise CrowdSenseError(tr("STREETS has no lines near the traces. Check its CRS, filter and selection."))
        end_node = np.unique(np.column_stack([links.end_node, links.start_node]), return_inverse=True)[1].ravel()
        is_open = (links.directions[:, None] & np.array([ALONG, AGAINST]) > 0).ravel()
        network = cls(links.paths, line[links.part], end_node, is_open, unit_m, input_log)
        limits.check_network(network.piece_bounds[-1], np.sum(np.bincount(end_node) ** 2.0))
        input_log.leave_out(
            tr("Streets with no line, or that repeat another"), len(streets.lines) - len(np.unique(network.line))
        )
        network._describe(links.directions != BOTH)
        return network

    @cached_property
    def mark_m(self) -> np.ndarray:
        """Where each vertex is on one ruler, along which the links lie a metre apart."""
        steps = np.append(0, distance(np.diff(self.links.x), np.diff(self.links.y)) * self.unit_m)
        steps[self.links.bounds[1:-1]] = 1.0
        return np.cumsum(steps)

    @cached_property
    def start_m(self) -> np.ndarray:
        """Where each link starts on that ruler."""
        return self.mark_m[self.links.bounds[:-1]]

    @cached_property
    def length_m(self) -> np.ndarray:
        """The length of each link."""
        return self.mark_m[self.links.bounds[1:] - 1] - self.start_m

    @cached_property
    def piece_bounds(self) -> np.ndarray:
        """Link k is cut into the equal pieces `piece_bounds[k]:piece_bounds[k + 1]`."""
        return running_total(np.maximum(np.ceil(self.length_m / LONGEST_PIECE_M - 1e-8), 1).astype(np.int64))

    @cached_property
    def straights(self) -> tuple[Lines, np.ndarray, np.ndarray]:
        """The line from each vertex to the next, that vertex, and its link."""
        lines, vertex = Lines.along(self.links)
        return lines, vertex, self.links.path[vertex]

    @cached_property
    def turns(self) -> Turns:
        edge = np.flatnonzero(self.is_open)
        order, bounds = groups(self.end_node[edge ^ 1], int(self.end_node.max()) + 1)
        row, entry = members(bounds, self.end_node[edge])
        source, target = edge[row], edge[order[entry]]
        every = np.arange(len(self.is_open))
        x0, y0 = self.point_at(every, np.zeros(len(every)))
        x1, y1 = self.point_at(every, np.minimum(self.length_m[every >> 1], HEADING_M))
        heading = np.arctan2(y1 - y0, x1 - x0)
        bend = np.abs((heading[target] - heading[source ^ 1]) % (2 * np.pi) / np.pi - 1)
        return Turns(running_total(np.bincount(source, minlength=len(every))), source, target, bend)

    def mark_at(self, edge: np.ndarray, along_m: np.ndarray) -> np.ndarray:
        """The place on the ruler that is so far along each edge."""
        link = edge >> 1
        return self.start_m[link] + np.where(edge & 1, self.length_m[link] - along_m, along_m)

    def point_at(self, edge: np.ndarray, along_m: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        mark_m = self.mark_at(edge, along_m)
        return np.interp(mark_m, self.mark_m, self.links.x), np.interp(mark_m, self.mark_m, self.links.y)

    def parts(self, edge: np.ndarray, from_m: np.ndarray, to_m: np.ndarray) -> tuple[Paths, np.ndarray]:
        """The shapes of these parts of edges, and how far along its part each vertex is."""
        start, end = self.mark_at(edge, from_m), self.mark_at(edge, to_m)
        low = np.searchsorted(self.mark_m, np.minimum(start, end) + 1e-6)
        inner = np.maximum(np.searchsorted(self.mark_m, np.maximum(start, end) - 1e-6) - low, 0)
        bounds, row = running_total(inner + 2), np.repeat(np.arange(len(edge)), inner + 2)
        rank = np.arange(bounds[-1]) - bounds[row]
        mark_m = self.mark_m[
            np.where(edge[row] & 1, (low + inner)[row] - rank, low[row] + rank - 1).clip(0, len(self.mark_m) - 1)
        ]
        mark_m[bounds[:-1]], mark_m[bounds[1:] - 1] = start, end
        x, y = (np.interp(mark_m, self.mark_m, values) for values in (self.links.x, self.links.y))
        return Paths(bounds, x, y), np.abs(mark_m - start[row])

    def middles(self, edge: np.ndarray, from_m: np.ndarray, to_m: np.ndarray) -> tuple[np.ndarray, ...]:
        """The pieces whose middle lies after `from_m` and up to `to_m`: the row, the piece, and how far along."""
        first = self.piece_bounds[edge >> 1]
        count = self.piece_bounds[(edge >> 1) + 1] - first
        piece_m = self.length_m[edge >> 1] / count
        low, high = (np.clip(np.floor(at / piece_m + 0.5), 0, count).astype(np.int64) for at in (from_m, to_m))
        passed = np.maximum(high - low, 0)
        row, rank = np.repeat(np.arange(len(edge)), passed), ranges(low, passed)
        return row, first[row] + np.where(edge[row] & 1, count[row] - 1 - rank, rank), (rank + 0.5) * piece_m[row]

    def _describe(self, is_oneway: np.ndarray) -> None:
        total_m, nodes = self.length_m.sum(), int(self.end_node.max()) + 1
        self.input_log.find(
            tr(
                "Streets: {km:,.1f} km in {pieces:,} pieces, {share:.0%} of it one-way",
                km=total_m / 1000,
                pieces=int(self.piece_bounds[-1]),
                share=self.length_m[is_oneway].sum() / total_m,
            )
        )
        part = components(self.end_node[::2], self.end_node[1::2], nodes)[self.end_node[::2]]
        part_m = sums(part, self.length_m, nodes)
        if part_m.max() < WHOLE_SHARE * total_m:
            self.input_log.warn(
                tr(
                    "STREETS falls apart into {count:,} networks, and the largest has {share:.0%} of the length. No "
                    "route leads from one to another. Lines join only where they share a vertex: if they should, "
                    "run “Split with lines” on the layer.",
                    count=np.count_nonzero(part_m),
                    share=part_m.max() / total_m,
                )
            )
