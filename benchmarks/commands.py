"""Whole `qgis_process` runs on the `sf` day, against QGIS drawing lines through the same points."""

from __future__ import annotations

import tempfile
from pathlib import Path
from statistics import median

from common import DATA, Usage, copies, geopackage, measured, table
from fleets import reference_fixes
from hosts import PROGRAM, Profile

REPEATS = 3
JOBS = {
    "native:pointstopath": ["GROUP_EXPRESSION=cab", "ORDER_EXPRESSION=time"],
    "crowdsense:scorecoverage": [],
    "crowdsense:bssa": ["BUDGET_SHARE=10"],
    "crowdsense:optimize": ["BUDGET_SHARE=10", "TIME_LIMIT=0"],
}
FINE = ["SENSING=1", "CELL_SIZE=100", "RANGE=50", "WINDOW=3600", "DELTA=0"]


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder, fixes = Path(name), reference_fixes(DATA, "sf")
        environment = Profile(folder / "profile").install_zip().enable().environment(QT_QPA_PLATFORM="offscreen")
        environment.pop("PYTHONDONTWRITEBYTECODE", None)  # An installed plugin is compiled once, not at each start.

        def each_job(source: Path) -> list[Usage]:
            files = [f"INPUT={source}", f"OUTPUT={folder / 'out.gpkg'}"]
            return [measured([PROGRAM, "run", job, "--", *files, *words], environment) for job, words in JOBS.items()]

        one_day = geopackage(fixes, folder / "one.gpkg")
        # In turns, so that a slow spell of the machine falls on all of them.
        turns = list(zip(*(each_job(one_day) for _ in range(REPEATS))))
        files = [f"INPUT={one_day}", f"OUTPUT={folder / 'out.gpkg'}"]
        fine = measured([PROGRAM, "run", "crowdsense:optimize", "--", *files, *FINE], environment)
        ten_days = each_job(geopackage(copies(fixes, 10, days_apart=True), folder / "ten.gpkg"))
    seconds = [median(usage.seconds for usage in runs) for runs in turns]
    rows = (
        (
            f"`{job}`",
            f"{one:.1f} s, {max(usage.megabytes for usage in runs):,.0f} MB",
            f"{one / seconds[0]:.2f}×",
            f"{ten.seconds:.0f} s, {ten.megabytes:,.0f} MB",
            f"{ten.seconds / one:.1f}×",
        )
        for job, one, runs, ten in zip(JOBS, seconds, turns, ten_days)
    )
    table(("Algorithm", "One day", "Against `pointstopath`", "Ten days", "Against one day"), rows)
    row = (
        f"`{' '.join(FINE)}`",
        f"{fine.seconds:.1f} s, {fine.megabytes:,.0f} MB",
        f"{fine.seconds / seconds[0]:.1f}×",
    )
    table(("`optimize` with", "One day", "Against `pointstopath`"), [row])
