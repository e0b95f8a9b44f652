"""The manual's commands and scripts run as they stand, and its links lead somewhere."""

import re
import subprocess
import sys

import pytest

import checkout
from checkout import ROOT
from hosts import PROGRAM


def blocks(page, language):
    return "\n".join(
        re.findall(f"```{language}\n(.*?)```", (ROOT / "docs" / page).read_text(encoding="utf-8"), re.DOTALL)
    )


def run_scripts(page, folder):
    script = checkout.make_importable() / "script.py"
    script.write_text(blocks(page, "python"), encoding="utf-8")
    done = subprocess.run([sys.executable, script], cwd=folder, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.mark.parametrize("page", ["campaigns.md", "automation.md", "reports.md", "streets.md", "choosing.md"])
def test_commands(installed, tmp_path, page):
    (tmp_path / "resources").symlink_to(installed.plugins / "crowdsense" / "resources")
    # A page's scripts come first, since they write the invented town.
    run_scripts(page, tmp_path)
    commands = blocks(page, "sh")
    script = f'qgis_process() {{ {PROGRAM} "$@"; }}\n{commands}'
    environment = installed.environment(QT_QPA_PLATFORM="offscreen")
    done = subprocess.run(["sh", "-ec", script], cwd=tmp_path, env=environment, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    promised = re.findall(r"=(\w+\.(?:gpkg|html|csv))", commands)
    promised += [f"plans/ny_harbor.{suffix}" for suffix in ("gpkg", "html", "json") if "plans/" in commands]
    assert promised
    assert [name for name in promised if not (tmp_path / name).exists()] == []
    assert not (tmp_path / "plans" / "failed.txt").exists()


def test_scripts(tmp_path):
    assert run_scripts("python.md", tmp_path).splitlines()[-1].startswith("afternoon bssa 10")


@pytest.mark.parametrize("page", [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))], ids=lambda page: page.name)
def test_links(page):
    for target, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        path = page.parent / target if target else page
        assert path.exists(), target
        headings = re.findall("^#+ (.*)", path.read_text(encoding="utf-8"), re.MULTILINE) if anchor else []
        assert not anchor or anchor in [re.sub(r"[^\w -]", "", title).lower().replace(" ", "-") for title in headings]
    assert page.name == "README.md" or f"docs/{page.name}" in (ROOT / "README.md").read_text(encoding="utf-8")
