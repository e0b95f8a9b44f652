"""fastmm, a compiled map matcher, on the same links as ours."""

from __future__ import annotations

import tempfile
from pathlib import Path
from typing import Any

import fastmm
import numpy as np

import common  # noqa: F401
from crowdsense.plugin.engine.base.arrays import changes, running_total
from crowdsense.plugin.engine.places.paths import Paths
from crowdsense.plugin.engine.streets.network import Network
from crowdsense.plugin.engine.tracks.fixes import Fixes

CANDIDATES, RADIUS_M, ERROR_M, TABLE_BOUND_M = 8, 50, 50, 3000.0


class Peer:
    def __init__(self, network: Network, table_bound_m: float = TABLE_BOUND_M) -> None:
        self._network = fastmm.Network()
        vertices, bounds = list(zip(network.links.x.tolist(), network.links.y.tolist())), network.links.bounds.tolist()
        node = network.end_node.tolist()
        for edge in np.flatnonzero(network.is_open).tolist():
            line = vertices[bounds[edge >> 1] : bounds[(edge >> 1) + 1]]
            self._network.add_edge(edge, node[edge ^ 1], node[edge], line[::-1] if edge & 1 else line)
        self._network.finalize()
        with tempfile.TemporaryDirectory() as folder:
            mode = fastmm.TransitionMode.SHORTEST
            self._matcher = fastmm.FastMapMatch(self._network, mode, table_bound_m, cache_dir=Path(folder))

    def match(self, fixes: Fixes, reverse_tolerance_m: float = 0.0) -> list[Any]:
        """Its own result for each participant."""
        traces = np.split(np.column_stack([fixes.x, fixes.y]), np.flatnonzero(changes(fixes.who))[1:])
        trajectories = (fastmm.Trajectory.from_xy_tuples(list(map(tuple, trace.tolist()))) for trace in traces)
        return [self._matcher.match(each, CANDIDATES, RADIUS_M, ERROR_M, reverse_tolerance_m) for each in trajectories]

    def paths(self, fixes: Fixes, reverse_tolerance_m: float = 0.0) -> Paths:
        parts = (part for result in self.match(fixes, reverse_tolerance_m) for part in result.subtrajectories)
        lines = [[(p.x, p.y) for p in edge.points] for part in parts for step in part.segments for edge in step.edges]
        x, y = np.array([point for line in lines for point in line], float).reshape(-1, 2).T
        return Paths(running_total(np.array(list(map(len, lines)), int)), x, y)
