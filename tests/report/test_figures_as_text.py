from datetime import datetime, timezone
from zoneinfo import available_timezones

import numpy as np
import pytest

from crowdsense.plugin.engine.base.clock import local_texts, moment, time_zone
from crowdsense.plugin.engine.base.errors import CrowdSenseError
from crowdsense.plugin.report import formats
from crowdsense.plugin.report.settings_table import with_labels


@pytest.mark.parametrize("name", ["UTC", "UTC-5", "America/St_Johns", "Asia/Kathmandu", "Australia/Lord_Howe"])
def test_local_times_agree_with_the_standard_library(name):
    zone, rng = time_zone(name), np.random.default_rng(0)
    # The quarters of an hour, and the seconds before them, of the days on which these clocks change in 2021.
    days = [datetime(2021, *day, tzinfo=timezone.utc).timestamp() for day in ((3, 14), (4, 3), (10, 2), (11, 7))]
    edges = np.add.outer(days, np.add.outer(900 * np.arange(96), [-1, 0])).ravel()
    epochs = np.concatenate([rng.integers(0, 2**32, 200, np.int64), edges])
    assert local_texts(epochs, zone) == [moment(epoch).astimezone(zone).isoformat() for epoch in epochs]


@pytest.mark.skipif("Japan" not in available_timezones(), reason="Debian 13 has the old names in tzdata-legacy")
def test_a_zone_may_have_a_short_name():
    assert local_texts([0], time_zone("Japan")) == ["1970-01-01T09:00:00+09:00"]


def test_a_misspelt_zone_and_the_machines_own_are_refused():
    for name in ("localtime", "Europe", "Rome", "../UTC", "Europe/Rome2", "Europe/Ro99e", "a/" * 5000 + "a"):
        with pytest.raises(CrowdSenseError, match="not known"):
            time_zone(name)


def test_a_local_time_names_its_offset():
    assert local_texts([1211334540.7], time_zone("America/Los_Angeles")) == ["2008-05-20T18:49:00-07:00"]
    assert local_texts([-1], time_zone("UTC-5")) == ["1969-12-31T18:59:59-05:00"]
    assert local_texts([], timezone.utc) == []


@pytest.mark.parametrize(
    ("arguments", "shown"),
    [
        ((5.999999999999995,), "6.00"),
        ((2000, "€"), "€2,000.00"),
        ((12.5, "R$"), "R$12.50"),
        ((12.5, " USD "), "12.50\u00a0USD"),
        ((12.5, "kr."), "12.50\u00a0kr."),
        ((0.05,), "0.05"),
        ((0.000012,), "0.000012"),
        ((0.125, "$", True), "$0.125"),
        ((6, "$", True), "$6.00"),
    ],
)
def test_money(arguments, shown):
    assert formats.money(*arguments) == shown


def test_a_lower_bound_is_not_rounded_up():
    assert formats.money_at_least(9.999, "$") == "$9.99"


def test_rounding_makes_neither_nothing_nor_everything():
    shown = [formats.percent(share) for share in (0, 2e-7, 0.5, 0.99996, 1 - 1e-15, 1.5)]
    assert shown == ["0.0%", "0.00002%", "50.0%", "99.9%", "100.0%", "150.0%"]


def test_durations_read_as_minutes_and_hours():
    shown = [formats.duration(seconds) for seconds in (0, 45, 60, 90, 1800, 3599.9999, 5400, 100 * 3600)]
    assert shown == ["0 s", "45 s", "1 min", "1 min 30 s", "30 min", "1 h", "1 h 30 min", "100 h"]


def test_a_span_repeats_the_date_only_past_midnight():
    zone = time_zone("+02:00")
    assert formats.time_span(0, 3600, zone) == "1970-01-01 02:00–03:00"
    assert formats.time_span(0, 30, zone) == "1970-01-01 02:00:00–02:00:30"
    assert formats.time_span(0, 22 * 3600, zone) == "1970-01-01 02:00–24:00"
    assert formats.time_span(0, 46 * 3600, zone) == "1970-01-01 02:00 – 1970-01-03 00:00"


def test_ids_become_labels_but_the_users_words_stay():
    assert with_labels("Raise TIME_LIMIT or ZONES.") == "Raise “Time limit” or “Zones”."
    assert with_labels("TIME_FIELD = START, “END”, TRIAL.csv") == "“Time field” = START, “END”, TRIAL.csv"
    assert with_labels("x = 1. Set X_FIELD or END.", {"END": "Area"}) == "x = 1. Set “X or longitude field” or “Area”."
