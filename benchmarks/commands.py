"""Whole `qgis_process` runs on the `sf` day, against QGIS drawing lines through the same points."""

from __future__ import annotations

import tempfile
from pathlib import Path
from statistics import median

from common import DATA, geopackage, measured, table
from fleets import reference_fixes
from hosts import PROGRAM, Profile

REPEATS = 3


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        profile = Profile(folder / "profile").install_zip().enable()
        source = f"INPUT={geopackage(reference_fixes(DATA, 'sf'), folder / 'sf.gpkg')}"
        output = f"OUTPUT={folder / 'out.gpkg'}"
        jobs = {
            "native:pointstopath": ["GROUP_EXPRESSION=cab", "ORDER_EXPRESSION=time", output],
            "crowdsense:scorecoverage": [],
            "crowdsense:bssa": ["BUDGET_SHARE=10", output],
            "crowdsense:optimize": ["BUDGET_SHARE=10", output],
        }
        environment = profile.environment(QT_QPA_PLATFORM="offscreen")
        # In turns, so that a slow spell of the machine falls on all of them.
        turns = [
            [measured([PROGRAM, "run", job, "--", source, *words], environment) for job, words in jobs.items()]
            for _ in range(REPEATS)
        ]
    seconds = [median(usage.seconds for usage in runs) for runs in zip(*turns)]
    megabytes = [max(usage.megabytes for usage in runs) for runs in zip(*turns)]
    rows = zip(jobs, seconds, megabytes)
    table(
        ("Algorithm", "Seconds", "Ratio", "Peak MB"),
        ((f"`{j}`", f"{s:.1f}", f"{s / seconds[0]:.2f}×", f"{m:.0f}") for j, s, m in rows),
    )
