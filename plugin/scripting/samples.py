"""The invented town, for scripts."""

from __future__ import annotations

import os
import struct
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ..engine.base.crs import WGS84
from ..engine.places.features import POLYGON, Places
from ..engine.places.zones import Zones
from ..engine.streets.lines import Streets
from ..samples.town import line_in_degrees, town
from ..samples.town_files import write_town


@dataclass(frozen=True, eq=False)
class InventedTown:
    """Made-up buses and cabs in a made-up town: for trying things out, never for results.

    `traces` has two weeks, `day` the last day of them and `day_before` the one before. `timetable` is the buses' GTFS
    feed. `zones` and `places` are both the districts, weighted by their population.
    """

    traces: Path
    day: Path
    day_before: Path
    timetable: Path
    streets: Streets
    zones: Zones
    places: Places


def invented_town(folder: str | os.PathLike[str]) -> InventedTown:
    """Write the town into a folder, with its streets and districts as GeoJSON. Files that are there are kept."""
    files, (streets, districts, _, _) = write_town(folder), town()
    polygons = tuple(_polygon(line_in_degrees(district.outline)) for district in districts)
    about = tuple(float(district.population) for district in districts), WGS84, [d.name for d in districts]
    return InventedTown(
        files.traces,
        files.day,
        files.day_before,
        files.timetable,
        Streets.from_coordinates(
            (line_in_degrees(street.line) for street in streets),
            crs=WGS84,
            names=[street.name for street in streets],
            oneway=[street.oneway for street in streets],
        ),
        Zones(polygons, *about),
        Places(polygons, *about),
    )


def _polygon(ring: Sequence[tuple[float, float]]) -> bytes:
    return struct.pack("<BIII", 1, POLYGON, 1, len(ring)) + b"".join(struct.pack("<dd", *point) for point in ring)
