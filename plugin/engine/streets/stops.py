"""Thins fixes to the points that are worth matching, and finds where vehicles stand."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..base.arrays import distance, sums

# Staying within the radius for this long is standing. Someone on foot is through it in half the time.
STANDING_S = 50.0
# A fix that strays up to this many radii is jitter if one of the next few is back.
STRAY_RADII = 3.0
STRAY_FIXES = 3
# Only a vehicle that has stayed this long is taken to jitter: one that turns round comes back too.
SETTLED_S = 8.0


class Points(NamedTuple):
    """Each point stands for the fixes from `first` to `last`. `follows` says that a route may lead to it."""

    first: np.ndarray
    last: np.ndarray
    x: np.ndarray
    y: np.ndarray
    standing: np.ndarray
    follows: np.ndarray


def thin(epoch: np.ndarray, x: np.ndarray, y: np.ndarray, follows: np.ndarray, radius: float, live: bool) -> Points:
    """Fixes that stay within `radius` of their mean are one point. If `live`, no later fix has a say."""
    opens = _opening(epoch.tolist(), x.tolist(), y.tolist(), follows.tolist(), radius, 0 if live else STRAY_FIXES)
    first, last = np.flatnonzero(opens), np.flatnonzero(np.roll(opens, -1))
    if live:
        return Points(first, last, x[first], y[first], np.zeros(len(first), bool), follows[first])
    # A trace that ends on the move is matched up to its last fix.
    opens[last[follows[first] & ~np.roll(follows, -1)[last] & (epoch[last] - epoch[first] < STANDING_S)]] = True
    points = _points(opens, epoch, x, y, follows)
    opens[points.first[_jitter(points, radius)]] = False
    return _points(opens, epoch, x, y, follows)


def _points(opens: np.ndarray, epoch: np.ndarray, x: np.ndarray, y: np.ndarray, follows: np.ndarray) -> Points:
    point, first, last = np.cumsum(opens) - 1, np.flatnonzero(opens), np.flatnonzero(np.roll(opens, -1))
    standing = epoch[last] - epoch[first] >= STANDING_S
    at_x, at_y = (np.where(standing, sums(point, v, len(first)) / (last - first + 1), v[first]) for v in (x, y))
    return Points(first, last, at_x, at_y, standing, follows[first])


def _jitter(points: Points, radius: float) -> np.ndarray:
    """A mask of the points that are one with the point before.

    They lead to a stop without ever being far from it, from the start of the trace or from a stop at the same place.
    """
    begins = ~points.follows | np.roll(points.standing, 1)
    way = np.cumsum(begins) - 1
    first, last = np.flatnonzero(begins), np.flatnonzero(np.roll(begins, -1))
    away = distance(points.x - points.x[last][way], points.y - points.y[last][way])
    moved = distance(points.x[first - 1] - points.x[last], points.y[first - 1] - points.y[last])
    stays = points.standing[last] & (np.maximum.reduceat(away, first) <= STRAY_RADII * radius)
    return (stays & (~points.follows[first] | (moved <= radius)))[way] & points.follows


def _opening(
    epoch: list[float], x: list[float], y: list[float], follows: list[bool], radius: float, look_ahead: int
) -> np.ndarray:
    """A mask of the fixes that begin a point."""
    opens, size = np.zeros(len(x), bool), len(x)
    near, stray = radius**2, (STRAY_RADII * radius) ** 2
    mean_x = mean_y = since = 0.0
    count = 0
    for fix in range(size):
        stays = False
        for ahead in range(fix, fix + 1 + look_ahead * (epoch[fix - 1] - since >= SETTLED_S)):
            if ahead == size or not follows[ahead]:
                # Nothing says that a vehicle which has stood so long drove off with its last fixes.
                stays = ahead > fix and epoch[fix - 1] - since >= STANDING_S
                break
            away = (x[ahead] - mean_x) ** 2 + (y[ahead] - mean_y) ** 2
            if away > stray:
                break
            if away <= near or (away <= 4 * near and epoch[fix - 1] - since >= STANDING_S):
                stays = True
                break
        if stays:
            count += 1
            mean_x, mean_y = mean_x + (x[fix] - mean_x) / count, mean_y + (y[fix] - mean_y) / count
        else:
            opens[fix], mean_x, mean_y, since, count = True, x[fix], y[fix], epoch[fix], 1
    return opens
