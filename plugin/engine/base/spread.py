"""Spreads tasks over any `concurrent.futures` executor, or a Dask client."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Iterable
from concurrent.futures import Future, wait
from typing import Any, Callable, TypeVar

from .errors import CrowdSenseError
from .progress import SILENT, Progress
from .text import tr

T = TypeVar("T")

# What a task needs waits in memory until its turn comes, so only so many are handed over at a time.
MOST_SUBMITTED = 64


def spread(
    function: Callable[[Any, Any, Progress], T],
    tasks: Iterable[tuple[Any, Any]],
    count: int,
    executor: Any = None,
    progress: Progress = SILENT,
) -> list[T]:
    """`function(shared, own, progress)` for each of about `count` tasks, in order; with no executor, here.

    A task is what it shares with its neighbours and what is its own. Dask's workers are sent the shared part once.
    """
    if executor is None:
        return [function(*task, progress.part(n / count, (n + 1) / count)) for n, task in enumerate(tasks)]
    _check_workers(executor)
    client = executor if hasattr(executor, "scatter") else getattr(executor, "_client", None)
    executor = executor.get_executor() if executor is client else executor
    results: list[T] = []
    submitted: deque[Future[T]] = deque()

    def collect(until_left: int) -> None:
        while len(submitted) > until_left:
            progress(len(results) / count)
            if wait([submitted[0]], timeout=0.2).done:
                results.append(submitted.popleft().result())

    last: Any = object()
    try:
        for shared, own in tasks:
            if shared is not last:
                last = shared
                sent = _Parcel(shared) if client is None else client.scatter(_Parcel(shared), hash=False)
            submitted.append(executor.submit(_run, function, sent, _Parcel(own)))
            collect(MOST_SUBMITTED)
        collect(0)
    finally:
        for future in submitted:
            future.cancel()
    return results


def _check_workers(executor: Any) -> None:
    """On Windows and macOS, QGIS takes itself for Python, so each worker of a process pool would be another QGIS."""
    from concurrent.futures import ProcessPoolExecutor
    from multiprocessing import spawn

    program = os.path.basename(os.fsdecode(spawn.get_executable() or "")).lower()
    if isinstance(executor, ProcessPoolExecutor) and program.startswith("qgis"):
        raise CrowdSenseError(
            tr(
                "A process pool started inside QGIS would open more QGIS windows. Run the script with Python itself, "
                "or first give multiprocessing.set_executable() the path of QGIS's Python."
            )
        )


class _Parcel:
    """Keeps Dask from taking a tuple, a list or a dataclass apart."""

    def __init__(self, content: Any) -> None:
        self.content = content


def _run(function: Callable[[Any, Any, Progress], T], shared: _Parcel, own: _Parcel) -> T:
    return function(shared.content, own.content, SILENT)
