"""How time and memory grow. Each measurement is a process of its own, from fixes in memory to a scored plan."""

from __future__ import annotations

import os
import sys
import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import numpy as np

from common import DATA, copies, measured, table, timed
from crowdsense import api
from crowdsense.plugin.engine.methods import METHODS
from fleets import SF, reference_fixes


def one(case: str, method: str) -> tuple[float, float]:
    """Seconds on the clock, and of the processor outside the kernel, whose work here is handing out fresh memory."""
    fixes = reference_fixes(DATA, "sf158" if case.startswith("sf158") else "sf")
    if case in ("4,970 cabs", "ten days"):
        fixes = copies(fixes, 10, days_apart=case == "ten days")
    own = {"sf158, 5 s": {"slice": 5}, "100 m cells": {"cell_size": 100}}.get(case, {})
    settings = {**SF, "max_gap": 300, "max_speed": 0, "budget_share": 10, "time_limit": 0, **own}
    history = fixes if method == "onlinebssa" else None
    job = partial(api.score, fixes) if method == "score" else partial(api.plan, fixes, method, history=history)
    before = os.times().user
    return timed(lambda: job(**settings))[1], os.times().user - before


def rows(base: str, cases: list[str], methods: list[str]) -> Iterator[list[str]]:
    for method in methods:
        runs = [measured([sys.executable, __file__, case, method]) for case in (base, *cases)]
        first, *later = (np.array(run.output.split(), float) for run in runs)
        cells = [
            "{:.1f} s, {:.1f}× ({:.1f}×), {:,.0f} MB".format(seconds[0], *seconds / first, run.megabytes)
            for seconds, run in zip(later, runs[1:])
        ]
        yield [f"`{method}`", f"{first[0]:.2f} s", *cells]


def rome_rows() -> Iterator[list[str]]:
    """The Rome extract repeated to the size of the paper's file, each copy 10 minutes later than the last."""
    lines = [line.split(";") for line in (DATA / "raw" / "rome-taxi.txt").read_text().splitlines()]
    times = np.array([time.split("+")[0] for _, time, _ in lines], "datetime64[us]")
    script = "import common, sys; from crowdsense import api;"
    script += "print(len(api.read(sys.argv[1], start='2014-02-02', end='2014-02-03')))"
    with tempfile.TemporaryDirectory() as folder:
        path, written = Path(folder, "taxi_february.txt"), 0
        for total in (430, 4300):
            with path.open("a") as file:
                for copy in range(written, total):
                    shifted = np.datetime_as_string(times + np.timedelta64(600 * copy, "s")).tolist()
                    file.writelines(f"{a};{t[:10]} {t[11:]}+01;{c}\n" for (a, _, c), t in zip(lines, shifted))
            written = total
            run = measured(["env", "--chdir", Path(__file__).parent, sys.executable, "-c", script, path])
            yield [
                f"{path.stat().st_size / 1e9:.2f} GB",
                f"{int(run.output):,}",
                f"{run.seconds:.0f}",
                f"{run.megabytes:.0f}",
            ]


def main() -> None:
    table(
        ("Method", "`sf158`, 60 s slices", "5 s slices"),
        rows("sf158", ["sf158, 5 s"], [method.id for method in METHODS if method.id != "dispatch"]),
    )
    larger = ["4,970 cabs", "ten days", "100 m cells"]
    table(
        ("Method", "`sf`", *(case.capitalize() for case in larger)), rows("sf", larger, ["score", "bssa", "optimize"])
    )
    table(("File", "Fixes of one day", "Seconds", "Peak MB"), rome_rows())


if __name__ == "__main__":
    print(*one(*sys.argv[1:]))
