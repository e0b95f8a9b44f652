"""Whatever a feed holds, the answer is sound fixes or an error for the user."""

import random
import re

import numpy as np
import pytest
from feeds import DAY, STOPS, pack, tables, with_column

from crowdsense.plugin.engine.base.errors import CrowdSenseError
from crowdsense.plugin.scripting.timetables import read_gtfs

ODD = [
    "",
    " ",
    "0",
    "-1",
    "nan",
    "inf",
    "1e308",
    "1e-320",
    "9" * 5000,
    "90",
    "-180",
    "180",
    "٣",
    '"',
    "\0",
    "\n",
    ",",
    "\r",
]
ODD += ["00:00:00", "999:59:59", "24:00:00", "-1:00:00", "00010101", "99991231", "20240230", "../x", "\udcff"]


def whole_feed():
    feed = tables(
        {"a": "A 08:00, B, C 08:08 08:09, D 08:15", "b": "D 08:15, E 08:25, A 08:31", "c": "A 23:55, C 00:05"},
        shape=[STOPS[name] for name in "ABCDEA"],
        block="1",
        zone="Europe/Rome",
        calendar_dates="service_id,date,exception_type\ns,20240307,2\n",
        frequencies="trip_id,start_time,end_time,headway_secs\nc,07:00:00,08:00:00,1200\n",
    )
    feed["shapes"] = with_column(feed["shapes"], "shape_dist_traveled", [0, 1, 4, 7, 11, 14])
    feed["stop_times"] = with_column(feed["stop_times"], "shape_dist_traveled", [0, 1, 4, 7, 7, 11, 14, 0, 4])
    return feed


def damaged(path, seed):
    dice, feed = random.Random(seed), whole_feed()
    for _ in range(dice.randint(1, 6)):
        name = dice.choice([*feed, "stop_times", "stop_times", "stops", "shapes"])
        header, _, body = feed[name].partition("\n")
        parts = re.split("([,\n])", body)
        parts[2 * dice.randrange(len(parts) // 2 + 1)] = dice.choice(dice.choice([ODD, parts[::2]]))
        feed[name] = f"{header}\n{''.join(parts)}"[: dice.choice([None] * 30 + [dice.randrange(99)])]
    pack(path, {name: text.encode(errors="surrogateescape") for name, text in feed.items()})
    if dice.random() < 0.2:
        data = bytearray(path.read_bytes())
        for _ in range(dice.randint(1, 4)):
            data[dice.randrange(len(data))] = dice.randrange(256)
        path.write_bytes(data)
    return {"date": dice.choice([DAY, None]), "days": dice.choice([1, 3]), "by": dice.randrange(3)}


def is_read(path, seed):
    try:
        fixes = read_gtfs(path, **damaged(path, seed))
    except CrowdSenseError:
        return False
    assert np.isfinite(fixes.epoch).all(), seed
    assert np.all((np.abs(fixes.x) <= 180) & (np.abs(fixes.y) <= 90)), seed
    assert np.all(np.diff(fixes.epoch)[np.diff(fixes.who) == 0] > 0), seed
    assert len(set(fixes.names)) == len(fixes.names) == len(np.unique(fixes.who)), seed
    return True


@pytest.mark.parametrize("first", [0, 100])
def test_damage(tmp_path, first):
    assert 30 < sum(is_read(tmp_path / "feed.zip", seed) for seed in range(first, first + 100)) < 95
