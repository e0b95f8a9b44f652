"""Builds the package for "Install from ZIP". The same sources give the same bytes."""

from __future__ import annotations

import sys
import zipfile
from pathlib import Path

from checkout import ROOT

SHIPPED = (
    "__init__.py",
    "api.py",
    "metadata.txt",
    "LICENSE",
    "README.md",
    "docs/**/*",
    "i18n/*.qm",
    "plugin/**/*",
    "processing_algs/**/*",
    "resources/**/*",
)


def shipped_files() -> list[Path]:
    found = (path.relative_to(ROOT) for pattern in SHIPPED for path in ROOT.glob(pattern) if path.is_file())
    return sorted(path for path in found if not any(part.startswith((".", "__pycache__")) for part in path.parts))


def build(target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(target, "w") as archive:
        for path in shipped_files():
            entry = zipfile.ZipInfo(f"crowdsense/{path.as_posix()}")
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, (ROOT / path).read_bytes(), zipfile.ZIP_DEFLATED)


if __name__ == "__main__":
    build(Path(sys.argv[1]))
    print(f"The package, for Plugins > Manage and Install Plugins > Install from ZIP: {Path(sys.argv[1]).resolve()}")
