import json
import subprocess
import sys
from concurrent.futures import ProcessPoolExecutor
from datetime import datetime, timedelta, timezone
from multiprocessing import get_context

import numpy as np
import pytest
from distributed import Client, LocalCluster

from checkout import ROOT
from crowdsense import api

HOUR = {"start": "2020-12-03 17:00", "end": "2020-12-03 18:00"}
STUDY = {"methods": None, "sweep": "budget_share", "values": [10, 30], "population": 4, "generations": 2}


@pytest.fixture(scope="module")
def days():
    return {
        "morning": api.read(api.SAMPLE, start="2020-12-03 06:00", end="2020-12-03 07:00"),
        "evening": api.read(api.SAMPLE, **HOUR),
    }


def test_a_plan_scores_as_it_was_reported(days):
    made = api.plan(days["evening"], budget=40, cost_per_hour=2, min_run=300)
    scored = api.score(days["evening"], made.runs, cost_per_hour=2)
    assert (scored.gamma, scored.cost, scored.payments) == (made.gamma, made.cost, made.payments)
    assert sum(run.cost for run in made.runs) == pytest.approx(made.cost)
    assert all(len(run.x) == run.segments + 1 >= 6 for run in made.runs)
    assert made.ecp <= made.ecp_bound < api.score(days["evening"]).ecp
    assert f"{made.gamma:.4f}" in made.report()


def test_arrays_with_any_kind_of_time():
    seconds = 1_616_234_400 + 60 * np.arange(6)
    moments = [datetime.fromtimestamp(second, timezone(timedelta(hours=8))) for second in seconds]
    for time in (seconds, seconds * 1000.0, seconds.astype("datetime64[s]").astype("datetime64[ns]"), moments):
        fixes = api.from_arrays([7, 7, 7, 8.0, 8, None], time, np.linspace(12.5, 12.51, 6), [41.9] * 6)
        assert (fixes.names, fixes.epoch.tolist()) == (("7", "8"), seconds[:5].tolist())
        assert api.score(fixes).segment_count == 3


@pytest.mark.parametrize(
    ("call", "remedy"),
    [
        (lambda: api.plan(api.SAMPLE, budgit=5), "no setting “budgit”.*budget"),
        (lambda: api.plan(api.SAMPLE, "bssa", min_run=300), "Only the optimiser"),
        (lambda: api.plan("nowhere.csv"), "cannot be read"),
        (lambda: api.compare(api.SAMPLE, sweep="fee"), "budget_share, slice"),
        (lambda: api.from_arrays([1], [1, 2], [1], [1]), "equally long"),
    ],
)
def test_refusals(call, remedy):
    with pytest.raises(api.CrowdSenseError, match=remedy):
        call()


def test_processes_and_dask_give_the_serial_results(days):
    serial = api.compare(days, **STUDY)
    assert [(result.traces, result.value) for result in serial[::8]] == [(day, v) for day in days for v in (10, 30)]
    with ProcessPoolExecutor(2, get_context("spawn")) as pool:
        assert api.compare(days, executor=pool, **STUDY) == serial
    with (
        LocalCluster(n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None) as cluster,
        Client(cluster) as client,
    ):
        assert api.compare(days, executor=client.get_executor(), **STUDY) == serial


def test_it_installs_with_pip_and_needs_no_qgis(tmp_path):
    """In an environment of its own, with the newest numpy, pyproj and shapely. The plan must be the same."""

    def python(*words, program=tmp_path / "env" / "bin" / "python"):
        return subprocess.run([program, *words], cwd=tmp_path, check=True, capture_output=True, text=True).stdout

    subprocess.run(["git", "clone", "-q", ROOT, tmp_path / "clone"], check=True)
    python("-m", "venv", "env", program=sys.executable)
    python("-m", "pip", "wheel", "--no-deps", "./clone")
    script = (
        "import importlib.util, json; from crowdsense import api; made = api.plan(api.SAMPLE, 'bssa');"
        "print(json.dumps([made.gamma, '<svg' in made.report(), importlib.util.find_spec('qgis')]))"
    )
    expected = [pytest.approx(api.plan(api.SAMPLE, "bssa").gamma, abs=1e-12), True, None]
    for source in (next(tmp_path.glob("*.whl")), f"git+{(tmp_path / 'clone').as_uri()}"):
        python("-m", "pip", "install", source)
        assert json.loads(python("-c", script)) == expected
        python("-m", "pip", "uninstall", "--yes", "crowdsense")
