"""What the benchmarks share. They use the tests' reference cases and QGIS profiles."""

from __future__ import annotations

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, Callable, NamedTuple, TypeVar

import numpy as np

ROOT = Path(__file__).resolve().parents[1]
sys.path += [str(ROOT / "scripts"), str(ROOT / "tests")]

import checkout  # noqa: E402

checkout.make_importable()
DATA = checkout.DATA
DAY_S = 86_400
T = TypeVar("T")


class Usage(NamedTuple):
    seconds: float
    megabytes: float
    output: str


def measured(command: Sequence[Any], environment: dict[str, str] | None = None) -> Usage:
    """The wall time and peak resident memory of a whole process.

    GNU time starts it, because a child of this process would be charged with this process's memory too.
    """
    with tempfile.NamedTemporaryFile("r") as peak:
        started = time.perf_counter()
        words = ["/usr/bin/time", "--format=%M", f"--output={peak.name}", *map(str, command)]
        done = subprocess.run(words, env=environment or os.environ, capture_output=True, encoding="utf-8")
        seconds = time.perf_counter() - started
        if done.returncode:
            raise RuntimeError(done.stderr)
        return Usage(seconds, int(peak.read()) / 1024, done.stdout)


def timed(job: Callable[..., T], *arguments: Any) -> tuple[T, float]:
    started = time.perf_counter()
    return job(*arguments), time.perf_counter() - started


def table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    print("\n| " + " | ".join(header) + " |\n|" + "---|" * len(header))
    for row in rows:
        print("| " + " | ".join(map(str, row)) + " |", flush=True)


def geopackage(fixes: Any, path: Path) -> Path:
    """The fixes as points with the fields `cab` and `time`, the latter in Unix seconds as in the source."""
    from osgeo import gdal

    rows = zip(fixes.who.tolist(), fixes.epoch.tolist(), fixes.x.tolist(), fixes.y.tolist())
    text = path.with_suffix(".csv")
    text.write_text("cab,time,lon,lat\n" + "".join(f"{fixes.names[k]},{t:.0f},{x},{y}\n" for k, t, x, y in rows))
    gdal.UseExceptions()
    options = ["X_POSSIBLE_NAMES=lon", "Y_POSSIBLE_NAMES=lat", "AUTODETECT_TYPE=YES", "KEEP_GEOM_COLUMNS=NO"]
    gdal.VectorTranslate(str(path), gdal.OpenEx(str(text), open_options=options), options="-a_srs EPSG:4326")
    return path


def copies(fixes: Any, count: int, days_apart: bool) -> Any:
    """The same cabs on later days, or more cabs on the same day, each copy's clock turned by some hours."""
    copy = np.repeat(np.arange(count), len(fixes))
    who, epoch, x, y = (np.tile(column, count) for column in (fixes.who, fixes.epoch, fixes.x, fixes.y))
    if days_apart:
        return replace(fixes, who=who, epoch=epoch + copy * DAY_S, x=x, y=y)
    names = tuple(f"{name}-{n}" for n in range(count) for name in fixes.names)
    epoch = epoch.min() + (epoch - epoch.min() + copy * DAY_S // count) % DAY_S
    return replace(fixes, names=names, who=who + copy * len(fixes.names), epoch=epoch, x=x, y=y)
