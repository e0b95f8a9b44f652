"""Runs mypy and Bandit on what the zip holds, where the package has its real name and no tests."""

from __future__ import annotations

import subprocess
import sys
import tempfile
import zipfile

from checkout import ROOT

TOOLS = (
    ("mypy", "--config-file", str(ROOT / "pyproject.toml"), "--cache-dir", str(ROOT / ".mypy_cache")),
    ("bandit", "--quiet", "--ignore-nosec", "--recursive"),
)


def main(archive: str) -> int:
    with tempfile.TemporaryDirectory() as folder, zipfile.ZipFile(archive) as package:
        package.extractall(folder)
        return max(subprocess.run([sys.executable, "-m", *tool, "crowdsense"], cwd=folder).returncode for tool in TOOLS)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))
