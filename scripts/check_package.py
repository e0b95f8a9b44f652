"""Runs mypy and Bandit on what the zip holds, where the package has its real name and no tests."""

from __future__ import annotations

import subprocess
import sys
import tempfile
import zipfile

from checkout import ROOT

MYPY = ("mypy", "--config-file", str(ROOT / "pyproject.toml"), "--cache-dir", str(ROOT / ".mypy_cache"))


def main(archive: str) -> int:
    with tempfile.TemporaryDirectory() as folder, zipfile.ZipFile(archive) as package:
        package.extractall(folder)
        commands = (
            (folder, (*MYPY, "crowdsense")),
            (ROOT / "scripts", (*MYPY, *map(str, [*ROOT.glob("scripts/*.py"), *ROOT.glob("benchmarks/*.py")]))),
            (folder, ("bandit", "--quiet", "--ignore-nosec", "--recursive", "crowdsense")),
        )
        return max(subprocess.run([sys.executable, "-m", *command], cwd=cwd).returncode for cwd, command in commands)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))
