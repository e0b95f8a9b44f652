"""The dock in the real QGIS window under Xvfb. `dock_window.py` does the measuring."""

from __future__ import annotations

import json
import tempfile
from pathlib import Path
from statistics import median

from common import DATA, geopackage, table
from fleets import reference_fixes
from hosts import Profile


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        traces = geopackage(reference_fixes(DATA, "sf158"), folder / "sf158.gpkg")
        profile = Profile(folder / "profile").install_zip()
        profile.window(Path(__file__).with_name("dock_window.py"), RESULT=str(folder / "seen.json"), TRACES=str(traces))
        seen = json.loads((folder / "seen.json").read_text())
    if errors := seen.pop("errors"):
        raise RuntimeError(*errors)
    base = median(next(iter(seen.values())))
    rows = (
        (what, f"{1000 * median(s):,.0f}", f"{1000 * max(s):,.0f}", f"{median(s) / base:.2f}×")
        for what, s in seen.items()
    )
    table(("What", "Median ms", "Slowest ms", "Ratio"), rows)
