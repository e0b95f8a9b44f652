"""What the benchmarks share. They use the tests' reference cases and QGIS profiles."""

from __future__ import annotations

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any, Callable, NamedTuple, TypeVar

ROOT = Path(__file__).resolve().parents[1]
sys.path += [str(ROOT / "scripts"), str(ROOT / "tests")]

import checkout  # noqa: E402

checkout.make_importable()
DATA = checkout.DATA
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
