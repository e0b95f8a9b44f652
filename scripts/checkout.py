"""Makes this checkout importable as `crowdsense`, whatever its folder is called."""

from __future__ import annotations

import atexit
import os
import shutil
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
DATA = Path(os.environ.get("CROWDSENSE_DATA", ROOT.parent / "shared" / "data")).resolve()


def make_importable() -> Path:
    """Put a link to the checkout on `sys.path`, which worker processes inherit. Returns its folder."""
    folder = Path(tempfile.mkdtemp(prefix="crowdsense-"))
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    (folder / "crowdsense").symlink_to(ROOT)
    sys.path.insert(0, str(folder))
    return folder


# Debian's pyproj looks for its database beside the interpreter, where a virtual environment has none.
if Path("/usr/share/proj/proj.db").exists():
    os.environ.setdefault("PROJ_DATA", "/usr/share/proj")
