import math
import re
from datetime import datetime, timedelta, timezone

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from crowdsense.plugin.engine.base.errors import CrowdSenseError
from crowdsense.plugin.engine.base.input_log import InputLog
from crowdsense.plugin.traces.options import one_time
from crowdsense.plugin.traces.times.time_column import TimeReader

NOON = datetime(2021, 3, 20, 12, 22, tzinfo=timezone.utc).timestamp()
MOMENTS = st.datetimes(datetime(1990, 1, 1), datetime(2060, 1, 1)).map(lambda moment: moment.replace(microsecond=0))


def read(*chunks, dates=None, time_format=None, zone="UTC", input_log=None):
    reader, input_log = TimeReader("t", time_format, zone), input_log or InputLog()
    reader.decide(lambda: ((chunk, dates) for chunk in chunks))
    found = [time for chunk in chunks for time in reader.read(chunk, dates, input_log)[0]]
    reader.finish(input_log)
    return found


def epoch(moment):
    return moment.replace(tzinfo=timezone.utc).timestamp()


@pytest.mark.parametrize(
    ("text", "seconds"),
    [
        ("2021-03-20 12:22:00.25+00", 0.25),
        ("2021-03-20T12:22:00.123456789Z", 0.123456789),
        ("2021-03-20T20:22:00+08:00", 0),
        ("2021-03-20 06:52:00 -0530", 0),
        ("2021-03-20 13:22:00,5 CET", 0.5),
        ("2021-03-20T13:22+01:00[Europe/Rome]", 0),
        ("2021/3/20 12:22 UTC", 0),
        ("20210320T122200Z", 0),
        ("20210320122201", 1),
        ("202103201222", 0),
        ("20/03/2021 12:22", 0),
        ("20.03.2021 12.22.05", 5),
        ("3/20/2021 12:22:00 PM", 0),
        ("3/20/21 12:22\u202fAM", -43_200),
        ("20 Mar 2021 12:22", 0),
        ("March 20th, 2021 at 1:22 p.m.", 3600),
        ("20-MAR-21 12:22:00", 0),
        ("20. März 2021, 12:22", 0),
        ("Sat, 20 Mar 2021 12:22:00 GMT", 0),
        ("Sat Mar 20 13:22:00 +0100 2021", 0),
        ("2021年3月20日 １２:22", 0),
        (" 2021-03-20 12:21:60 ", 0),
        ("1616242920", 0),
        ("1616242920,5", 0.5),
        ("1616242920250", 0.25),
        ("1616242920000000", 0),
        ("1616242920000000000", 0),
        ("1,616,242,920", 0),
    ],
)
def test_ways_of_writing_a_time(text, seconds):
    assert read([text])[0] == pytest.approx(NOON + seconds, abs=1e-6)


def test_spreadsheet_day_numbers_are_wall_times():
    assert read(["44275.5152777778", "44275.5159722222"], zone="+01:00") == [NOON - 3600, NOON - 3540]


@given(st.lists(MOMENTS, min_size=1, max_size=6), st.sampled_from(["/", ".", "-"]), st.booleans())
def test_day_and_month_are_right_or_refused(moments, mark, day_first):
    pattern = mark.join(["%d", "%m", "%Y"] if day_first else ["%m", "%d", "%Y"]) + " %H:%M:%S"
    moments = [moment.replace(second=7) for moment in moments]
    texts, expected = [moment.strftime(pattern) for moment in moments], list(map(epoch, moments))
    chunks = [[text] for text in texts]
    assert read(*chunks, time_format=pattern) == expected
    if any(moment.day > 12 for moment in moments) or all(moment.day == moment.month for moment in moments):
        assert read(*chunks) == expected
    elif mark == ".":
        assert read(*chunks) == read(*chunks, time_format="%d.%m.%Y %H:%M:%S")
    else:
        with pytest.raises(CrowdSenseError, match="TIME_FORMAT") as refusal:
            read(*chunks)
        assert pattern in str(refusal.value)


@given(st.lists(st.tuples(MOMENTS, st.integers(-48, 56), st.integers(1, 999_999)), min_size=1, max_size=8))
def test_mixed_offsets_agree_with_the_standard_library(parts):
    moments = [
        m.replace(microsecond=us, tzinfo=timezone(timedelta(minutes=15 * quarters))) for m, quarters, us in parts
    ]
    assert read([m.isoformat() for m in moments]) == pytest.approx([m.timestamp() for m in moments], abs=1e-6)


@settings(max_examples=300)
@given(st.lists(st.text("0123456789 -/:.,TZ+apmMar\0é", max_size=28) | st.text(max_size=8), min_size=1, max_size=4))
def test_any_text_gives_times_or_a_clear_error(texts):
    try:
        outcome = len(read(texts))
    except CrowdSenseError as error:
        outcome = str(error)
    assert outcome == len(texts) or "TIME_F" in outcome or "DATE_FIELD" in outcome


@settings(max_examples=200)
@given(MOMENTS, st.integers(0, 18), st.sampled_from("0123456789x "))
def test_one_wrong_character_is_read_as_written_or_not_at_all(moment, place, character):
    good = moment.replace(minute=1).isoformat()
    text = good[:place] + character + good[place + 1 :]
    found = read([good] * 9 + [text])[-1]
    try:
        expected = epoch(datetime.strptime(text.replace("T", " ").strip(), "%Y-%m-%d %H:%M:%S"))
    except ValueError:
        expected = None
    special = text.endswith(("60", "24:01:00")) or " " in text  # A leap second, or another layout altogether.
    assert math.isnan(found) or found == expected or special


@pytest.mark.parametrize(
    ("dates", "times"),
    [
        (["2021-03-20"] * 2, ["00:05:00", "12:22:00"]),
        (["20/03/2021"] * 2, ["5", "1222"]),
        (["20210320"] * 2, ["500", "122200"]),
        (["2021-03-20T00:00:00"] * 2, ["1899-12-30 00:05:00", "12:22 PM"]),
    ],
)
def test_date_and_time_apart(dates, times):
    assert read(times, dates=dates) == [NOON - 44_220, NOON]


@pytest.mark.parametrize(
    ("text", "pattern"),
    [("21|079|12h22", "%y|%j|%Hh%M"), ("03 20 2021 12-22", "MM dd yyyy HH-mm"), ("2021-03-20T12:22:00Z", "%FT%TZ")],
)
def test_own_patterns(text, pattern):
    assert read([text], time_format=pattern) == [NOON]


def test_a_zone_applies_only_to_times_without_one_and_a_change_of_clocks_is_counted():
    input_log = InputLog()
    texts = [
        "2021-03-20 13:22",
        "2021-03-20 12:22Z",
        "2021-03-28 02:30",
        "2021-10-31 02:30",
        "2021-03-28 03:00",
        "NULL",
    ]
    found = read(texts, zone="Europe/Rome", input_log=input_log)
    np.testing.assert_array_equal(found, [NOON, NOON, np.nan, np.nan, epoch(datetime(2021, 3, 28, 1)), np.nan])
    assert list(input_log.left_out.values()) == [2]


@pytest.mark.parametrize(
    ("texts", "options", "remedy"),
    [
        (["05/01/2020 10:00"], {}, "%d/%m/%Y %H:%M or to %m/%d/%Y %H:%M"),
        (["20/03/2021 10:00", "03/21/2021 10:00"], {}, "the other way round"),
        (["2021-03-20", "2021-03-21"], {}, "no time of day"),
        (["20210320", "20210321"], {}, "no time of day"),
        (["12:22:00"], {}, "DATE_FIELD"),
        (["noon", "2021-03-20 10:00"], {}, "“noon”.*TIME_FORMAT"),
        (["2021-02-30 10:00"], {}, "cannot be read"),
        (["2021-03-20 10:00 CST"], {}, "cannot be read"),
        (["1.61624E+09"], {}, "rounded"),
        (["2021-03-20 10:00"], {"zone": "Mars/Olympus"}, "TIME_ZONE"),
        (["2021-03-20 10:00"], {"zone": "../../etc/localtime"}, "TIME_ZONE"),
        (["2021-03-20 10:00"], {"time_format": "%H:%M"}, "TIME_FORMAT"),
    ],
)
def test_refusals_name_the_remedy(texts, options, remedy):
    with pytest.raises(CrowdSenseError, match=remedy):
        read(texts, **options)


@pytest.mark.parametrize(
    "text", ["05/01/2020 10:00:00+01:00", "5-1-20, 10.00", "Sun 05-01-2020 10:00:00.5 PM", "05/01/2020 1000"]
)
def test_the_patterns_that_a_refusal_offers_work(text):
    with pytest.raises(CrowdSenseError) as refusal:
        read([text])
    patterns = re.search(r"TIME_FORMAT to (.*) or to (.*)\.", str(refusal.value)).groups()
    assert [datetime.fromtimestamp(read([text], time_format=p)[0], timezone.utc).month for p in patterns] == [1, 5]


def test_start_and_end():
    texts = ["2021-03-20 13:22", "2021-03-20T12:22Z", "1616242920", "20/03/2021 13:22"]
    assert [one_time("START", text, None, "Europe/Rome") for text in texts] == [NOON] * 4
    assert one_time("END", "05/01/2020 00:00", "%d/%m/%Y %H:%M", "UTC") == epoch(datetime(2020, 1, 5))
    with pytest.raises(CrowdSenseError, match="END cannot be"):
        one_time("END", "05/01/2020 00:00", None, "UTC")


@pytest.mark.parametrize(
    ("zone", "hours"), [("UTC-5", -5), ("GMT+5", 5), ("-03:30", -3.5), ("+0545", 5.75), ("America/Lima", -5)]
)
def test_a_zone_has_its_sign_whether_it_is_given_or_written(zone, hours):
    at = NOON - 3600 * hours
    assert read(["2021-03-20 12:22"], zone=zone) == [one_time("START", "2021-03-20 12:22", None, zone)] == [at]
    assert "/" in zone or read([f"2021-03-20 12:22 {zone}"], zone="Asia/Tokyo") == [at]
