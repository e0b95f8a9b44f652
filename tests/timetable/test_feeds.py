"""Calendars, clocks, headways, the ways in which feeds are written, and the refusals."""

import tracemalloc
from datetime import date, datetime

import feeds
import numpy as np
import pytest
from feeds import CALENDAR, DAY, MIDNIGHT, pack, tables, with_column

from crowdsense.plugin.engine.base.errors import Cancelled, CrowdSenseError
from crowdsense.plugin.engine.base.progress import Progress
from crowdsense.plugin.engine.base.settings import Settings
from crowdsense.plugin.engine.pipeline import Pipeline
from crowdsense.plugin.scripting.timetables import read_gtfs
from crowdsense.plugin.traces.options import settings_from
from crowdsense.plugin.traces.timetable import feed as feed_tables
from crowdsense.plugin.traces.timetable.options import FeedOptions, feed_options
from crowdsense.plugin.traces.timetable.reading import feed_fixes, read_feed
from crowdsense.plugin.traces.timetable.values import seconds

EXCEPTIONS = "service_id,date,exception_type\n"
FREQUENCIES = "trip_id,start_time,end_time,headway_secs\n"


def contents(fixes):
    return fixes.names, fixes.group_names, fixes.epoch.tolist(), fixes.x.tolist(), fixes.y.tolist()


@pytest.mark.parametrize(
    ("name", "day", "trips", "blocks", "first", "last", "hours"),
    [
        ("hart-tampa-2021", "2021-03-03", 2991, 136, "00:00", "25:11", 1669),
        ("hart-tampa-2021", "2021-03-14", 2117, 78, "00:00", "24:51", 1010),
        ("cairns-2014", "2014-06-06", 636, 0, "05:34", "29:39", 483),
        ("cairns-2014", "2014-06-09", 266, 0, "06:58", "24:37", 198),
        ("porto-alegre-2019", "2019-02-06", 194, 0, "00:30", "24:49", 181),
        ("usf-bullrunner", "2017-09-13", 607, 0, "07:00", "24:46:42", 293),
        ("austin-2015-rebuilt", "2015-06-07", 1725, 0, "05:13", "24:25", 1465),
    ],
)
def test_real_feeds(data, name, day, trips, blocks, first, last, hours):
    """The figures are gtfs_kit's, but for the times of Porto Alegre: see the next test."""
    made = read_feed(data / "gtfs" / f"{name}.zip", feed_options(day))
    assert (made.trips, made.blocks, round(made.hours)) == (trips, blocks, hours)
    assert (made.first_s, made.last_s) == (seconds(first), seconds(last))
    fixes = made.fixes
    assert (len(fixes.trip_names), len(fixes.names)) == (trips, blocks or trips)
    assert np.ptp(fixes.epoch) == seconds(last) - seconds(first)
    assert np.diff(fixes.epoch)[np.diff(fixes.trip) == 0].sum() / 3600 == pytest.approx(hours, abs=1)
    assert Pipeline(fixes).fleet(Settings()).input_log.left_out == {}


def test_porto_alegre_as_it_looks_to_a_reader_that_misses_midnight(data):
    """Four trips run from 23:xx to 00:xx. gtfs_kit takes the smaller time for the start, and counts 23 hours each."""
    fixes = read_gtfs(data / "gtfs" / "porto-alegre-2019.zip", "2019-02-06")
    midnight = datetime.fromisoformat("2019-02-06T00:00-02:00").timestamp()
    ends = np.array([fixes.epoch[fixes.trip == trip][[0, -1]] - midnight for trip in range(194)]) % 86_400
    assert (ends.min(), ends.max()) == (seconds("00:02"), seconds("23:57"))
    assert round(np.ptp(ends, axis=1).sum() / 3600) == 270


@pytest.mark.parametrize(
    ("day", "time", "moment"),
    [
        ("2024-03-06", "25:30", "2024-03-07T01:30-05:00"),
        ("2024-03-10", "00:30", "2024-03-09T23:30-05:00"),
        ("2024-03-10", "08:00", "2024-03-10T08:00-04:00"),
        ("2024-11-03", "00:30", "2024-11-03T01:30-04:00"),
        ("2024-11-03", "08:00", "2024-11-03T08:00-05:00"),
    ],
)
def test_times_count_from_noon_less_twelve_hours(read, day, time, moment):
    fixes = read(tables({"t": f"A {time}, C {time[:3]}45"}, zone="America/New_York"), day).fixes
    assert (fixes.epoch[0], fixes.timetable_zone) == (datetime.fromisoformat(moment).timestamp(), "America/New_York")


def test_a_feed_without_a_zone_needs_one(read):
    assert read(tables(agency=None), time_zone="Asia/Tokyo").fixes.epoch[0] == MIDNIGHT - 3600
    assert read(tables(), time_zone="Asia/Tokyo").fixes.timetable_zone == "UTC"


@pytest.fixture
def week():
    return tables(
        {"work": "A 08:00, C 08:10", "extra": "A 09:00, C 09:10", "rest": "A 10:00, C 10:10"},
        trips="route_id,service_id,trip_id\nr,w,work\nr,x,extra\nr,e,rest\n",
        calendar=CALENDAR + "w,1,1,1,1,1,0,0,20240304,20240315\ne,0,0,0,0,0,0,1,20240304,20240315\n",
        calendar_dates=EXCEPTIONS + "w,20240305,2\ne,20240305,1\nx,20240313,1\n",
    )


def test_calendars_and_their_exceptions(read, week):
    running = {day: read(week, f"202403{day:02}").fixes.names for day in (4, 5, 10, 13, 15)}
    assert running == {4: ("work",), 5: ("rest",), 10: ("rest",), 13: ("extra", "work"), 15: ("work",)}
    assert read(week, None).days == (date(2024, 3, 13),)
    del week["calendar"]
    assert read(week, None).fixes.names == ("rest",)
    del week["calendar_dates"]
    assert read(week).trips == 3


def test_several_days(read, week):
    made = read(week, date(2024, 3, 4), days=7)
    assert ([day.day for day in made.days], made.trips, made.fixes.names) == ([4, 5, 6, 7, 8, 10], 6, ("rest", "work"))
    assert "only 6 of the 7 days" in made.fixes.ledger.warnings[0]


@pytest.mark.parametrize(("sunday_block", "warned"), [("1", False), ("9", True)])
def test_blocks_that_change_their_names_at_the_weekend(read, week, sunday_block, warned):
    week["trips"] = with_column(week["trips"], "block_id", ["1", "2", sunday_block])
    warnings = read(week, "2024-03-07", days=4).fixes.ledger.warnings
    assert any("only some of these days" in warning for warning in warnings) == warned


def test_a_feed_where_traces_are_expected(tmp_path, week):
    def fixes(**settings):
        return feed_fixes(pack(tmp_path / "week.zip", week), settings_from(settings))

    assert fixes().names == ("extra", "work")
    assert fixes(start="2024-03-05").names == fixes(end="2024-03-06").names == ("rest",)
    assert fixes(start="2024-03-04 06:00", end="2024-03-06").names == ("rest", "work")
    assert (fixes().group_names, fixes(group_field="route_name").group_names) == (("r",), ("7 Harbour",))


def test_headways(read):
    rows = "t,06:00:00,06:30:00,600\n" * 2 + "t,06:30:00,06:45:01,900\nt,23:50:00,00:10:00,600\nt,1:00,2:00,0"
    made = read(tables({"t": "A 12:00, C 12:08"}, frequencies=FREQUENCIES + rows))
    starts = ["06:00", "06:10", "06:20", "06:30", "06:45", "23:50", "24:00"]
    assert made.fixes.names == made.fixes.trip_names == tuple(f"t@{start}:00" for start in starts)
    assert [made.fixes.epoch[made.fixes.who == k][0] - MIDNIGHT for k in range(7)] == list(map(seconds, starts))
    assert made.fixes.ledger.left_out == {"Rows of frequencies.txt that cannot be read": 1}


@pytest.mark.parametrize(("by", "participants"), [("block", 40_000), ("chain", None)])
def test_forty_thousand_trips_from_headways(read, by, participants):
    made = read(feeds.headways(40, 1000), by=by)
    assert (made.trips, len(made.fixes.trip_names), round(made.hours)) == (40_000, 40_000, round(40_000 * 14 / 60))
    # A round takes 14 minutes out and 15 back empty, and 40 leave each minute.
    assert len(made.fixes.names) == (participants or pytest.approx(40 * 29, abs=40))
    assert np.all(np.diff(made.fixes.epoch)[np.diff(made.fixes.who) == 0] > 0)


@pytest.mark.parametrize(
    ("types", "routes"), [(None, "abc"), ("bus", "ab"), ([3], "ab"), (0, "c"), ("700", "b"), ("Tram; 700", "bc")]
)
def test_route_types(read, types, routes):
    feed = tables(
        dict.fromkeys("abc", "A 08:00, C 08:10"),
        routes="route_id,route_type\na,3\nb,700\nc,0\n",
        trips="route_id,service_id,trip_id\na,s,a\nb,s,b\nc,s,c\n",
    )
    assert read(feed, route_types=types).fixes.group_names == tuple(routes)


def test_what_cannot_be_traced_is_counted(read):
    feed = tables({"t": "A 08:00, X 08:01, B soon, C 08:08, D", "flex": "A, B", "still": "A 08:00, B 08:00"})
    feed["stop_times"] = with_column(
        feed["stop_times"], "start_pickup_drop_off_window", [""] * 5 + ["8:00:00"] * 2 + [""] * 2
    )
    feed["trips"] += "r,s,t,,\n"
    made = read(feed)
    assert made.trips == 1
    assert made.fixes.ledger.left_out == {
        "Trips with no id, or with that of another": 1,
        "On-demand stop times": 2,
        "Stop times at a stop that is not listed or has no position": 1,
        "Times that cannot be read, and count as blank": 2,
        "Stops before a trip's first time or after its last": 1,
        "Trips with fewer than two timed stops": 1,
        "Trips that end no later than they start": 1,
    }


def quoted(text):
    return "".join('"' + line.replace(",", '","') + '"\n' for line in text.splitlines())


@pytest.mark.parametrize(
    ("rewrite", "how"),
    [
        (str, {"encoding": "utf-8-sig"}),
        (str, {"encoding": "cp1252"}),
        (str, {"encoding": "utf-16"}),
        (str, {"folder": "gtfs/2024/"}),
        (str, {"folder": "gtfs\\"}),
        (quoted, {"encoding": "utf-8-sig"}),
        (lambda text: quoted(text).replace(",", " , "), {}),
        (lambda text: text.replace(",", " ,\t").replace("\n", " \r\n\r\n"), {}),
        (lambda text: text.replace("\n", "\r").replace("08:0", "8:0"), {}),
        (lambda text: text.replace(",", ";"), {}),
        (lambda text: text.replace("Harbour", '"Harbour'), {}),
    ],
)
def test_ways_of_writing_a_feed(tmp_path, monkeypatch, rewrite, how):
    feed = tables({"tè": "A 08:00, B, C 08:08", "007": "C 09:00, A 09:10"}, shape=[(0, 0), (4000, 0)])
    plain = read_gtfs(pack(tmp_path / "plain.zip", feed), DAY)
    monkeypatch.setattr(feed_tables, "BLOCK_CHARS", 70)
    fixes = read_gtfs(pack(tmp_path / "other.zip", {name: rewrite(text) for name, text in feed.items()}, **how), DAY)
    assert (contents(fixes), fixes.names, fixes.ledger.left_out) == (contents(plain), ("007", "tè"), {})


def test_a_folder_and_a_stray_quote(tmp_path):
    feed = tables()
    plain = read_gtfs(pack(tmp_path / "plain.zip", feed), DAY)
    feed["stops"] = with_column(feed["stops"], "stop_name", ['"Quay', "Mill", '"Market, east"', "", ""])
    for name, text in feed.items():
        (tmp_path / f"{name.upper()}.TXT").write_text(text)
    assert contents(read_gtfs(tmp_path, DAY)) == contents(plain)


def test_what_is_taken_for_a_feed():
    assert feed_tables.is_feed(["a/stop_times.txt"])
    assert feed_tables.is_feed(["agency.txt", "trips.txt", "stops.txt"])
    assert not feed_tables.is_feed(["trips.txt", "routes.txt", "new_abboip.txt"])


@pytest.mark.parametrize(
    ("changes", "options", "message"),
    [
        ({}, {"date": "2025-01-01"}, "2025-01-01 is outside the feed, which runs from 2024-01-01 to 2024-12-31"),
        ({}, {"date": "06/03/2024"}, "DATE cannot be “06/03/2024”"),
        ({}, {"date": "2024-02-30"}, "DATE cannot be"),
        ({}, {"days": 0}, "DAYS.*from 1 to 366"),
        ({}, {"by": "vehicle"}, "BY.*cannot be vehicle"),
        ({}, {"route_types": "coach"}, "ROUTE_TYPES cannot be “coach”.*bus"),
        ({}, {"route_types": "ferry"}, r"No route.*3 \(bus\) × 1"),
        ({"calendar_dates": EXCEPTIONS + "s,20240306,2"}, {}, "No trip runs on 2024-03-06.*trips is 2024-03-05"),
        ({"calendar": CALENDAR + "other,1,1,1,1,1,1,1,20240101,20241231"}, {}, "No trip of the feed runs on any day"),
        ({"calendar": None}, {"date": None}, "neither calendar.txt nor calendar_dates.txt"),
        ({"stop_times": None}, {}, "no stop_times.txt"),
        ({"stop_times": "trip_id,stop_id\n"}, {}, "stop_times.txt has no column stop_sequence"),
        ({"stop_times": ""}, {}, "No trip of 2024-03-06 can be traced.*fewer than two"),
        ({"trips": "route_id,service_id,trip_id\n"}, {}, "lists no trip"),
        ({"zone": "Mars/Olympus"}, {}, "no time zone that is known \\(“Mars/Olympus”\\)"),
        ({"routes": "route_id\n" + "x" * 3_000_000}, {}, "routes.txt has a line of over a million"),
    ],
)
def test_refusals(read, changes, options, message):
    with pytest.raises(CrowdSenseError, match=message):
        read(tables(**changes), **options)


def test_two_feeds_are_not_mixed(tmp_path):
    both = {f"{folder}/{name}": text for folder in ("bus", "tram") for name, text in tables().items()}
    with pytest.raises(CrowdSenseError, match="2 feeds here, such as bus and tram"):
        read_gtfs(pack(tmp_path / "both.zip", both))


@pytest.mark.parametrize(
    ("feed", "message"),
    [
        (lambda: tables(frequencies=FREQUENCIES + "t,0:00:00,999:00:00,1"), "3,596,400 trips, and the limit is"),
        (
            lambda: tables({"t": "A 0:00, C 99:00"}, frequencies=FREQUENCIES + "t,0:00:00,9:00:00,1"),
            "fixes, and the limit",
        ),
        (lambda: tables(stop_times=bytes(90_000_000)), "unpacks to .* limit"),
    ],
)
def test_too_much_is_refused_before_the_memory_is_taken(tmp_path, feed, message):
    path = pack(tmp_path / "feed.zip", feed())
    tracemalloc.start()
    try:
        with pytest.raises(CrowdSenseError, match=message):
            read_gtfs(path)
        assert tracemalloc.get_traced_memory()[1] < 20e6
    finally:
        tracemalloc.stop()


def test_progress_rises_and_can_be_cancelled(tmp_path):
    path, shares = pack(tmp_path / "feed.zip", tables(shape=[(0, 0), (4000, 0)])), []
    read_feed(path, FeedOptions(), Progress(shares.append))
    assert shares == pytest.approx(sorted(shares))
    with pytest.raises(Cancelled):
        read_feed(path, FeedOptions(), Progress(cancelled=lambda: True))
