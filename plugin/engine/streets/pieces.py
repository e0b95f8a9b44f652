"""Pieces of street as the places to sense."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ..base.errors import CrowdSenseError
from ..base.input_log import InputLog
from ..base.settings import Extent
from ..base.text import tr
from ..places.attributes import names_of, weights_of
from ..places.line_index import LineIndex
from ..places.paths import Paths
from ..places.place_set import Areas, Lines, PlaceKind, PlaceSet
from .candidates import candidates
from .lines import Streets
from .network import Network

# A station on a pavement or a front wall is this close to the centre line of its street.
BESIDE_M = 30.0


@dataclass(frozen=True, eq=False)
class StreetPieces(PlaceSet):
    """A place for each piece of the network, which its middle stands for. `line_names` go by the layer's lines."""

    network: Network
    link: np.ndarray
    length_m: np.ndarray
    line_names: tuple[str, ...]
    _indexes: dict[float, LineIndex] = field(default_factory=dict, repr=False)

    @classmethod
    def of(cls, streets: Streets, network: Network, extent: Extent, input_log: InputLog) -> StreetPieces:
        count, size = np.diff(network.piece_bounds), len(streets.lines)
        link = np.repeat(np.arange(len(count)), count)
        line, length_m = network.line[link], (network.length_m / count)[link]
        is_used = np.bincount(line, minlength=size) > 0
        weight = weights_of(streets.weights, is_used, "STREETS", "PLACE_WEIGHT_FIELD")[line] * length_m
        if not weight.any():
            raise CrowdSenseError(tr("Every place has the weight 0. Choose another PLACE_WEIGHT_FIELD, or none."))
        unnamed = tr("Streets with no name")
        names = names_of(streets.names, size, "STREETS", lambda _: unnamed)
        used, owner = np.unique(line, return_inverse=True)
        areas = Areas.named([names[k] for k in used.tolist()], owner, np.arange(len(link)))
        input_log.add(InputLog(found=list(streets.found), warnings=list(streets.warnings)))
        input_log.add(network.input_log)
        exists, stations = np.ones(len(link), bool), np.zeros(len(link), int)
        return cls(extent, exists, weight, stations, areas, network, link, length_m, names)

    @property
    def kind(self) -> PlaceKind:
        return PlaceKind.STREETS

    def reached(self, lines: Lines, reach: float) -> tuple[np.ndarray, np.ndarray]:
        """The pieces whose middle is within reach. A point, as a station is, also reaches the piece beside it."""
        if reach not in self._indexes:
            self._indexes[reach] = LineIndex(Lines.points(*self.centres()), reach)
        pairs = [np.zeros(0, np.int64), *(line * self.size + piece for line, piece in self._indexes[reach].near(lines))]
        if lines.are_points:
            edge, along_m, away_m = (rows[:, 0] for rows in candidates(self.network, lines.x0, lines.y0, BESIDE_M))
            first, after = self.network.piece_bounds[edge >> 1], self.network.piece_bounds[(edge >> 1) + 1]
            rank = np.clip(along_m // self.length_m[first], 0, after - first - 1).astype(np.int64)
            piece = np.where(edge & 1, after - 1 - rank, first + rank)
            pairs.append((np.arange(lines.size, dtype=np.int64) * self.size + piece)[np.isfinite(away_m)])
        return np.divmod(np.unique(np.concatenate(pairs)), self.size)

    def centres(self) -> tuple[np.ndarray, np.ndarray]:
        return self.network.point_at(2 * self.link, self._from_m + self.length_m / 2)

    def outlines(self, places: np.ndarray) -> tuple[Paths, np.ndarray]:
        from_m = self._from_m[places]
        return self.network.parts(2 * self.link[places], from_m, from_m + self.length_m[places])[0], np.arange(
            len(places)
        )

    def wkb(self, places: np.ndarray) -> Iterable[bytes]:
        return self.outlines(places)[0].wkb()

    @cached_property
    def _from_m(self) -> np.ndarray:
        return (np.arange(self.size) - self.network.piece_bounds[self.link]) * self.length_m
