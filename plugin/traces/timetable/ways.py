"""Lays the stops of a trip on its shape, in their order."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .shapes import Shape, along_m, foot, in_metres, unwrapped

# A stop further than this from the shape is not on it. Stations with large forecourts come to about half of it.
OFF_THE_SHAPE_M = 200.0
# Where a shape passes a stop twice, a guess at the distance travelled decides. A metre from the guess costs so many
# metres from the stop: enough to win where the feed gives the guess, and only to break near ties where it does not.
GIVEN_PULL, GUESSED_PULL = 0.1, 0.005
# Stops times edges of one trip. A long coach route comes to a tenth of this, which takes 250 MB.
MAX_PAIRS = 4_000_000


class Way(NamedTuple):
    """A line with the distance to each of its vertices and to each stop. `shaped` is false for straight lines."""

    point: np.ndarray
    vertex_m: np.ndarray
    stop_m: np.ndarray
    shaped: bool

    def at(self, distance_m: np.ndarray) -> np.ndarray:
        return np.column_stack([np.interp(distance_m, self.vertex_m, axis) for axis in self.point.T])


def way_of(stops: np.ndarray, travelled: np.ndarray, shape: Shape | None) -> Way:
    """Along the shape, or else along it backwards; if the stops lie on neither, straight from one to the next."""
    if shape is not None and len(stops) * len(shape.point) <= MAX_PAIRS:
        stops = unwrapped(stops, shape.point[0, 0])
        best = _laid(stops, shape.point, _given_m(stops, travelled, shape))
        if best[0].max() > OFF_THE_SHAPE_M:
            backwards = _laid(stops, shape.point[::-1], None)
            best = backwards if 2 * backwards[0].sum() < best[0].sum() else best
        off_m, way = best
        on = np.flatnonzero(off_m <= OFF_THE_SHAPE_M)
        if len(on) >= max(2, len(stops) / 2):
            return _driven(way, stops, int(on[0]), int(on[-1]))
    stops = unwrapped(stops, stops[0, 0])
    stop_m = along_m(stops)
    return Way(stops, stop_m, stop_m, shaped=False)


def _given_m(stops: np.ndarray, travelled: np.ndarray, shape: Shape) -> np.ndarray | None:
    """The feed's own distances in metres, whatever their unit, if they put most stops where they are."""
    known, measured = ~np.isnan(travelled), ~np.isnan(shape.travelled)
    if not known.any() or measured.sum() < 2 or np.any(np.diff(shape.travelled[measured]) < 0):
        return None
    vertex_m = along_m(shape.point)
    given_m = np.interp(travelled[known], shape.travelled[measured], vertex_m[measured])
    there = Way(shape.point, vertex_m, given_m, shaped=True).at(given_m)
    off = in_metres(there, stops[0]) - in_metres(stops[known], stops[0])
    if np.median(np.hypot(*off.T)) > OFF_THE_SHAPE_M / 2:
        return None
    guess_m = np.full(len(stops), np.nan)
    guess_m[known] = given_m
    return guess_m


def _guessed_m(stops: np.ndarray, line: np.ndarray, length_m: float) -> tuple[np.ndarray, np.ndarray]:
    """Where each stop is drawn to, and how hard: over the whole line if it ends where they do, else together."""
    pull = np.full(len(stops), GUESSED_PULL)
    straight_m = along_m(stops) + np.arange(len(stops))  # Even a loop of two stops gets from its start to its end.
    guess_m = straight_m / straight_m[-1] * length_m
    if max(along_m(np.array([stops[end], line[end]]))[1] for end in (0, -1)) > OFF_THE_SHAPE_M:
        guess_m[[0, -1]], pull[1:-1] = (length_m, 0), 0
    return guess_m, pull


def _laid(stops: np.ndarray, line: np.ndarray, given_m: np.ndarray | None) -> tuple[np.ndarray, Way]:
    """The places on the line, never going back, that are nearest to the stops in sum; and how near each is."""
    vertex_m, xy = along_m(line), in_metres(line, line[0])
    share, off_m = foot(in_metres(stops, line[0])[:, None], xy[:-1], xy[1:])
    place_m = vertex_m[:-1] + share * np.diff(vertex_m)
    guess_m, pull = _guessed_m(stops, line, vertex_m[-1])
    if given_m is not None:
        known = ~np.isnan(given_m)
        guess_m[known], pull[known] = given_m[known], GIVEN_PULL
    # cost[k, e] becomes the least for the stops up to k, with k on edge e. Going back on one edge costs its metres.
    cost = off_m + pull[:, None] * np.abs(place_m - guess_m[:, None])
    back_m = np.maximum(place_m[:-1] - place_m[1:], 0)
    for k in range(1, len(stops)):
        before = cost[k - 1] + back_m[k - 1]
        np.minimum(before[1:], np.minimum.accumulate(cost[k - 1, :-1]), out=before[1:])
        cost[k] += before
    edges = [int(cost[-1].argmin())]
    for k in range(len(stops) - 2, -1, -1):
        cost[k, edges[-1]] += back_m[k, edges[-1]]
        edges.append(int(cost[k, : edges[-1] + 1].argmin()))
    chosen = np.arange(len(stops)), edges[::-1]
    stop_m = np.maximum.accumulate(place_m[chosen])
    return off_m[chosen] + stop_m - place_m[chosen], Way(line, vertex_m, stop_m, shaped=True)


def _driven(way: Way, stops: np.ndarray, first: int, last: int) -> Way:
    """The part of the shape that is driven. Stops before it begins or after it ends are joined by straight lines."""
    ends_m = way.stop_m[[max(first - 1, 0), min(last + 1, len(stops) - 1)]]
    inner = (way.vertex_m > ends_m[0]) & (way.vertex_m < ends_m[1])
    start, end = way.at(ends_m)
    point = np.vstack((stops[:first], start, way.point[inner], end, stops[last + 1 :]))
    vertex_m = along_m(point)
    on_m = way.stop_m[first : last + 1] - ends_m[0] + vertex_m[first]
    stop_m = np.concatenate((vertex_m[:first], on_m, vertex_m[len(point) - len(stops[last + 1 :]) :]))
    return Way(point, vertex_m, np.maximum.accumulate(stop_m), shaped=True)
