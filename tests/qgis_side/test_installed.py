"""The plugin as users get it: installed in a profile, and run by QGIS's own programs."""

import json
import resource
import signal
import subprocess
from pathlib import Path

import pytest

from checkout import ROOT
from crowdsense import api
from crowdsense.processing_algs.provider import algorithms
from hosts import Profile

MODEL = "profiles/default/python/plugins/crowdsense/resources/build_select_score.model3"


def test_from_the_zip_and_from_a_clone_under_any_name(installed, harbour, tmp_path):
    clone = Profile(tmp_path / "profile")
    subprocess.run(["git", "clone", "-q", ROOT, clone.plugins / "crowdsense_main"], check=True)
    expected = api.plan(harbour, "bssa")
    for profile, zone in ((installed, "America/Los_Angeles"), (clone.enable("crowdsense_main"), "Asia/Kolkata")):
        files = {"OUTPUT": tmp_path / "plan.gpkg", "REPORT": tmp_path / "report.html"}
        results = profile.run("crowdsense:bssa", {"TZ": zone}, INPUT=harbour, **files)
        assert (results["GAMMA"], results["COST"]) == (expected.gamma, expected.cost)
        assert f"{expected.gamma:.4f}" in files["REPORT"].read_text(encoding="utf-8")


def test_the_example_model(installed, harbour, tmp_path):
    files = {"select:plan": tmp_path / "plan.gpkg", "score:report": tmp_path / "report.html"}
    installed.run(installed.folder / MODEL, traces=harbour, budget_share=10, **files)
    expected = api.plan(harbour, budget_share=10)
    assert f"<b>{expected.gamma:.4f}</b>" in files["score:report"].read_text(encoding="utf-8")
    assert (
        installed.run("crowdsense:scorecoverage", INPUT=harbour, SELECTION=files["select:plan"])["COST"]
        == expected.cost
    )


@pytest.mark.parametrize(
    ("content", "parameter", "message"),
    [
        (None, "TIME_FIELD=when", "There is no field “when”"),
        (None, "BUDGET=-5", "Give a number of 0 or more"),
        ("id,time,lon,lat\n1,soon,12.5,41.9\n1,later,12.6,41.9\n", "SEED=0", "cannot be read as a time"),
        ("id,time,lon,lat\n", "SEED=0", "The input is empty"),
    ],
)
def test_bad_input_gets_a_plain_message_and_a_failing_exit(installed, harbour, tmp_path, content, parameter, message):
    source = tmp_path / "traces.csv"
    source.write_text(content or Path(harbour).read_text())
    done = installed.call("run", "crowdsense:bssa", "--", f"INPUT={source}", f"OUTPUT={tmp_path}/plan.gpkg", parameter)
    assert done.returncode == 1
    assert message in done.stderr
    assert "Traceback" not in done.stderr + done.stdout
    assert list(tmp_path.iterdir()) == [source]


def disk_with_little_room():
    signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    resource.setrlimit(resource.RLIMIT_FSIZE, (200_000, 200_000))


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "csv", "geojson"])
def test_a_full_disk_is_reported_and_leaves_no_file(installed, harbour, tmp_path, suffix):
    words = ("run", "crowdsense:buildgrid", "--", f"INPUT={harbour}", f"OUTPUT={tmp_path}/points.{suffix}")
    done = installed.call(*words, before=disk_with_little_room)
    assert done.returncode == 1
    assert "Check that the disk has room" in done.stderr
    assert "Traceback" not in done.stderr
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(("locale", "title"), [("it_IT", "Piano di rilevamento"), ("zh_CN", "感知方案")])
def test_catalogues_load_with_qgis_locale(harbour, tmp_path, locale, title):
    profile = Profile(tmp_path / "profile", locale)
    if locale == "it_IT":
        profile.install_zip()
    else:
        subprocess.run(["git", "clone", "-q", ROOT, profile.plugins / "crowdsense"], check=True)
    profile.enable().run("crowdsense:greedypsa", INPUT=harbour, OUTPUT=tmp_path / "p.gpkg", REPORT=tmp_path / "r.html")
    assert f"<h1>{title}" in (tmp_path / "r.html").read_text(encoding="utf-8")


def test_in_the_real_window(harbour, tmp_path):
    profile = Profile(tmp_path / "profile").install_zip()
    done = profile.window(
        Path(__file__).with_name("in_the_window.py"), RESULT=str(tmp_path / "seen.json"), TRACES=harbour
    )
    assert done.returncode == 0, done.stdout + done.stderr
    assert json.loads((tmp_path / "seen.json").read_text()) == {
        "errors": [],
        "gamma shown": f"{api.plan(api.SAMPLE).gamma:.4f}",
        "dock fits": True,
        "plan is drawn": True,
        "frames differ": True,
        "the user's time step is saved": True,
        "toolbox gammas": [api.plan(harbour, "bssa").gamma] * 3,
        "toolbox layers follow the clock": [True] * 3,
        "left after unload": [],
        "docks after reload": 1,
    }


def test_without_shapely_and_scipy_only_work_on_polygons_stops(tmp_path):
    profile = Profile(tmp_path / "profile").install_zip()
    for package in ("shapely", "scipy"):
        # The profile's own folder comes before the system's packages.
        (profile.plugins.parent / f"{package}.py").write_text(f"raise ModuleNotFoundError({package!r})")
    done = profile.window(Path(__file__).with_name("without_shapely.py"), RESULT=str(tmp_path / "seen.json"))
    assert done.returncode == 0, done.stdout + done.stderr
    seen = json.loads((tmp_path / "seen.json").read_text())
    assert not (errors := seen.pop("errors")), errors[0]
    assert sorted(seen.pop("algorithms that ran")) == sorted(algorithm.ID for algorithm in algorithms())
    assert seen == {"can be imported": ["numpy"], "questions answered": 4, "ZONES": True, "PLACES": True}
    assert "python3-shapely" in (ROOT / "metadata.txt").read_text(encoding="utf-8")
