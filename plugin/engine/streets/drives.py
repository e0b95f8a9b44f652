"""What a matching says of the streets: each part that was driven, and how often each piece was passed."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..places.paths import ALL, Paths
from .matching import Matching
from .pieces import StreetPieces

SHORTEST_M = 0.01


class Drives(NamedTuple):
    """One entry for each part of a street that was driven, from one junction to the next at most, in order.

    `who` indexes `participants`, and `line` indexes `streets`.
    """

    matching: Matching
    participants: tuple[str, ...]
    streets: tuple[str, ...]
    leg: np.ndarray
    who: np.ndarray
    line: np.ndarray
    start_epoch: np.ndarray
    end_epoch: np.ndarray
    length_m: np.ndarray

    @classmethod
    def of(cls, matching: Matching, pieces: StreetPieces) -> Drives:
        leg = np.flatnonzero(matching.length_m >= SHORTEST_M)
        line, length_m = matching.network.line[matching.legs.edge[leg] >> 1], matching.length_m[leg]
        start, end = matching.epoch_at(leg, 0, leaving=True), matching.epoch_at(leg, length_m)
        return cls(
            matching, matching.fixes.names, pieces.line_names, leg, matching.who[leg], line, start, end, length_m
        )

    def paths(self, rows: slice = ALL) -> Paths:
        return self.matching.network.parts(*(column[self.leg[rows]] for column in self.matching.legs[:3]))[0]


class PassCounts(NamedTuple):
    """For each piece, how often its middle was passed, and by how many participants."""

    passes: np.ndarray
    participants: np.ndarray

    @classmethod
    def of(cls, matching: Matching) -> PassCounts:
        who, _, piece = matching.passings
        size = int(matching.network.piece_bounds[-1])
        each_once = np.unique(who.astype(np.int64) * size + piece) % size
        return cls(np.bincount(piece, minlength=size), np.bincount(each_once, minlength=size))
