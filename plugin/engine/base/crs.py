"""Coordinate reference systems. This is the only module that touches pyproj."""

from __future__ import annotations

import math
import os
from concurrent.futures import ThreadPoolExecutor
from functools import lru_cache
from typing import Any, Callable, NamedTuple, TypeVar

import numpy as np

from .errors import CrowdSenseError
from .text import tr

WGS84 = "EPSG:4326"
SCALE_TOLERANCE = 0.005
# Projected coordinates are rounded to 0.1 mm. PROJ's versions differ in the last bits, and those bits
# would otherwise decide ties between segments of equal length.
STEPS_PER_METRE = 10_000

T = TypeVar("T")


class Crs(NamedTuple):
    """`unit` is the axes' unit in metres, or in degrees for a geographic CRS."""

    name: str
    geographic: bool
    unit: float


# Where the host keeps PROJ's database. `layers` fills it in, since only QGIS knows.
database_folders: list[str] = []


def _find_database(pyproj: Any) -> None:
    """In some QGIS bundles for macOS, pyproj does not find `proj.db` by itself."""
    try:
        pyproj.datadir.get_data_dir()
    except pyproj.exceptions.DataDirError:
        folders = [folder for folder in database_folders if os.path.isfile(os.path.join(folder, "proj.db"))]
        if not folders:
            raise
        pyproj.datadir.set_data_dir(os.pathsep.join(folders))


def _with_pyproj(job: Callable[[Any], T]) -> T:
    """Run the job in a short-lived thread, where it must make and drop all its pyproj objects.

    pyproj 3.7.1 crashes QGIS the second time it is used in a thread of Qt's pool (pyproj4/pyproj#1509).
    """

    def guarded() -> tuple[Any, str | None]:
        import pyproj

        try:
            _find_database(pyproj)
            return job(pyproj), None
        except (pyproj.exceptions.ProjError, pyproj.exceptions.DataDirError) as error:
            return None, str(error)  # The exception itself would carry pyproj objects out of the thread.

    with ThreadPoolExecutor(1) as thread:
        result, failure = thread.submit(guarded).result()
    if failure is not None:
        raise CrowdSenseError(tr("A CRS cannot be used: {reason}. Check INPUT_CRS and GRID_CRS.", reason=failure[:300]))
    return result


@lru_cache(maxsize=64)
def describe(crs: str) -> Crs:
    def job(pyproj: Any) -> Crs:
        found = pyproj.CRS.from_user_input(crs)
        unit = found.axis_info[0].unit_conversion_factor if found.axis_info else 1.0
        name = found.name if len(crs) > 30 else f"{crs} ({found.name})"
        return Crs(name, found.is_geographic, math.degrees(unit) if found.is_geographic else unit)

    return _with_pyproj(job)


def transform(x: np.ndarray, y: np.ndarray, source: str, target: str) -> tuple[np.ndarray, np.ndarray]:
    """Coordinates in another CRS, easting first. Those that have no place there become infinite."""
    if source == target:
        return x, y

    def job(pyproj: Any) -> tuple[np.ndarray, np.ndarray]:
        transformer = pyproj.Transformer.from_crs(source, target, always_xy=True)
        # pyproj takes an array of one for a scalar, which newer numpy warns of.
        moved = transformer.transform(np.append(x, x[:1]), np.append(y, y[:1]))
        return moved[0][: len(x)], moved[1][: len(x)]

    new_x, new_y = _with_pyproj(job)
    if describe(target).geographic:
        return new_x, new_y
    steps = STEPS_PER_METRE * describe(target).unit
    for values in (new_x, new_y):  # In place, since fresh memory for millions of fixes costs more than the sums.
        np.divide(np.rint(np.multiply(values, steps, out=values), out=values), steps, out=values)
    return new_x, new_y


def scale_error(crs: str, x: float, y: float) -> float:
    """How far planar lengths at this point are from lengths on the ground, as a share."""
    step = 100 / describe(crs).unit

    def job(pyproj: Any) -> float:
        found = pyproj.CRS.from_user_input(crs)
        if found.geodetic_crs is None:
            return 0.0  # A site's own plan, which is not tied to the Earth.
        to_degrees = pyproj.Transformer.from_crs(found, WGS84, always_xy=True)
        lon, lat = to_degrees.transform([x, x + step, x, x + 0.6 * step], [y, y, y + step, y + 0.8 * step])
        ground_m = pyproj.Geod(ellps="WGS84").inv([lon[0]] * 3, [lat[0]] * 3, lon[1:], lat[1:])[2]
        return max(abs(100 / length - 1) if length > 0 else math.inf for length in ground_m)

    return _with_pyproj(job)


def utm_zone(crs: str, x: float, y: float) -> str:
    """The WGS 84 UTM zone of a point."""
    (lon,), (lat,) = transform(np.array([x]), np.array([y]), crs, WGS84)
    if not (math.isfinite(lon) and abs(lat) <= 90):
        raise CrowdSenseError(
            tr(
                "Coordinates such as ({x:g}, {y:g}) are nowhere on Earth in {crs}. Give the right CRS in INPUT_CRS.",
                x=x,
                y=y,
                crs=describe(crs).name,
            )
        )
    return f"EPSG:{(32601 if lat >= 0 else 32701) + int((lon + 180) // 6) % 60}"
