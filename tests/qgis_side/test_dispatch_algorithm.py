"""crowdsense:dispatch, and the manual's loop."""

import re
import subprocess
import sys

import pytest
from qgis.core import QgsProcessingException

import checkout
from crowdsense import api

TERMS = {"COST_PER_KM": 0, "COST_PER_HOUR": 6, "BUDGET": 150, "MIN_RUN": 300}


def test_it_starts_from_the_terms_of_real_campaigns(run, town):
    result = run("dispatch", INPUT=str(town.day), HISTORY=str(town.day_before), **TERMS)
    terms = {name.lower(): value for name, value in TERMS.items()}
    plan = api.plan(
        town.day, "dispatch", history=town.day_before, sensing=1, window=3600, delta=0, cell_size=500, **terms
    )
    assert (result["GAMMA"], result["COST"]) == pytest.approx((plan.ecp, plan.cost))
    assert 140 < result["COST"] <= 150
    assert len(run.rows(result["OUTPUT"])) == len(plan.runs)


def test_it_needs_money_or_a_history(run, harbour):
    with pytest.raises(QgsProcessingException, match="Give BUDGET in money, or an earlier day in HISTORY"):
        run("dispatch", INPUT=harbour)


def test_the_loop_of_the_manual_runs_and_resumes(tmp_path):
    page = (checkout.ROOT / "docs" / "dispatching.md").read_text(encoding="utf-8")
    script = checkout.make_importable() / "dispatching_loop.py"
    script.write_text(re.findall("```python\n(.*?)```", page, re.DOTALL)[0], encoding="utf-8")
    first, again = (
        subprocess.run([sys.executable, script], cwd=tmp_path, capture_output=True, encoding="utf-8", check=True)
        for _ in range(2)
    )
    lines = first.stdout.splitlines()
    assert len(lines) == 31
    assert float(lines[-1].split()[1]) > 1
    assert again.stdout.splitlines() == lines[-2:]
