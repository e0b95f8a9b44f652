"""The first cases of the long fuzzing run, and an input for each fault that it has found."""

from zoneinfo import ZoneInfo

import pytest

import fuzz
from crowdsense.plugin.engine.base.errors import CrowdSenseError
from crowdsense.plugin.traces.options import settings_from
from crowdsense.plugin.traces.values import LONGEST_VALUE, is_point, number
from tracefiles import ALL, read, text

CASES = 700


@pytest.mark.parametrize("target", fuzz.TARGETS, ids=lambda target: target.__name__)
def test_any_input_gives_a_result_or_a_clear_error(tmp_path, target):
    count = max(round(CASES * fuzz.TARGETS[target]), 60)
    assert {fuzz.run_case(target, case, tmp_path) for case in range(count)} == {True, False}


def test_an_id_that_is_also_the_date_of_every_time(tmp_path):
    rows = text("date,time,clock,lon,lat", lambda f: (f"2024-05-2{f.k}", f"10:{f.i:02}", f"10:{f.i:02}:05", f.x, f.y))
    assert len(read(tmp_path, rows, traj_id_field="date", date_field="date")) == len(ALL)


def test_the_patterns_for_numbers_are_not_tried_on_a_long_text():
    """They took quadratic time."""
    zeros = "0" * LONGEST_VALUE
    assert (str(number(f"{zeros}1,5")), is_point(f"POINT(1 {zeros})")) == ("nan", False)


@pytest.mark.parametrize("zone", ["Europe/Ro99e", "Europe/Rome2", "Europe/" * 2000 + "Rome"], ids=len)
def test_a_misspelt_zone_is_no_rule_for_one(zone):
    with pytest.raises(CrowdSenseError, match="TIME_ZONE"):
        settings_from({"time_zone": zone, "start": "2024-05-14 10:00"})


def test_a_setting_of_text_takes_any_value_as_text():
    settings = settings_from({"time_zone": ZoneInfo("Europe/Rome"), "traj_id_field": 7, "start": "1971-01-01 01:00"})
    assert (settings.time_zone, settings.traj_id_field, settings.start) == ("Europe/Rome", "7", 365 * 86_400)
    with pytest.raises(CrowdSenseError, match="TIME_ZONE"):
        settings_from({"time_zone": 1.5})


def test_half_a_character_leaves_a_message_that_can_be_printed():
    with pytest.raises(CrowdSenseError, match=r"END cannot be “[?]”"):
        settings_from({"end": "\ud800"})
