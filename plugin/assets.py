"""Where the files that ship with the plugin are."""

from pathlib import Path

RESOURCES = Path(__file__).resolve().parents[1] / "resources"
ICON = RESOURCES / "icon.svg"
SAMPLE = RESOURCES / "sample" / "ny_harbor.csv"
