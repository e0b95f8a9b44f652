"""Runs the benchmarks named on the command line, or all, and prints their tables as the manual has them."""

from __future__ import annotations

import importlib
import sys
from pathlib import Path

import common

BENCHMARKS = sorted(
    path.stem for path in Path(__file__).parent.glob("*.py") if "\ndef main() " in path.read_text(encoding="utf-8")
)


def main(names: list[str]) -> None:
    if set(names) - set(BENCHMARKS):
        sys.exit(f"Choose from: {' '.join(BENCHMARKS)}")
    if not (common.DATA / "sf-2008-05-20.csv.gz").exists():
        sys.exit(f"There are no real traces in {common.DATA}. Set CROWDSENSE_DATA; see docs/development.md.")
    for name in names or BENCHMARKS:
        print(f"\n## {name}", flush=True)
        importlib.import_module(name).main()


if __name__ == "__main__":
    main(sys.argv[1:])
