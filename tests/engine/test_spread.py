from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from multiprocessing import spawn

import numpy as np
import pytest
from distributed import Client, LocalCluster

from crowdsense.plugin.engine.base.errors import CrowdSenseError
from crowdsense.plugin.engine.base.spread import spread


class CountsItsJourneys:
    def __init__(self, size):
        self.size, self.journeys = size, 0

    def __reduce__(self):
        self.journeys += 1
        return np.arange, (self.size,)


def test_dask_is_sent_what_tasks_share_once():
    shared = [CountsItsJourneys(10), CountsItsJourneys(20)]
    with (
        LocalCluster(n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None) as cluster,
        Client(cluster) as client,
    ):
        for sent, executor in enumerate((client, client.get_executor()), 1):
            tasks = [(part, factor) for part in shared for factor in range(8)]
            found = spread(lambda numbers, factor, _: int(numbers.sum()) * factor, tasks, len(tasks), executor)
            assert found == [total * factor for total in (45, 190) for factor in range(8)]
            assert [part.journeys for part in shared] == [sent, sent]


def test_a_process_pool_is_refused_where_its_workers_would_be_qgis(monkeypatch):
    monkeypatch.setattr(spawn, "_python_exe", "/Applications/QGIS.app/Contents/MacOS/QGIS")
    with ProcessPoolExecutor(1) as pool, pytest.raises(CrowdSenseError, match="set_executable"):
        spread(max, [(1, 2)], 1, pool)
    with ThreadPoolExecutor(1) as pool:
        assert spread(lambda a, b, _: a + b, [(1, 2)], 1, pool) == [3]
