"""The same plans on every supported QGIS, numpy and PROJ: CI runs this on each.

The fingerprints say nothing of quality. A change that improves a method records its new one here.
"""

import zlib

import pytest

from crowdsense import api

SPAN = {"start": "2020-12-03 12:00", "end": "2020-12-03 18:00"}


@pytest.mark.parametrize(
    ("method", "settings", "fingerprint"),
    [
        ("optimize", {}, 1918465107),
        ("optimize", {"window": 1800, "fee": 5, "min_run": 300}, 90869331),
        ("optimize", {"cost_per_km": 0, "fee": 100}, 2372706412),
        ("bssa", {}, 3939789587),
        ("basicbssa", {}, 639994944),
        ("onlinebssa", {}, 553377128),
        ("greedypsa", {}, 2217663298),
        ("geneticssa", {"generations": 5}, 2155512376),
        ("random", {}, 3256500055),
    ],
)
def test_plans_of_the_sample(method, settings, fingerprint):
    result = api.plan(api.read(api.SAMPLE, **SPAN), method, budget=500, end=SPAN["end"], **settings)
    assert zlib.crc32(str([(run.participant, run.start, run.end) for run in result.runs]).encode()) == fingerprint
