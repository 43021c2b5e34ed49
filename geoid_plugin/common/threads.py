"""numpy's work in threads: to use several cores, and to be cancelled."""

from __future__ import annotations

import os
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from typing import TypeVar

from geoid_plugin.common.progress import Progress

_Item = TypeVar("_Item")
_Result = TypeVar("_Result")
_MOST_THREADS = 4  # each holds its own working arrays


def map_in_threads(
    work: Callable[[_Item], _Result], items: Sequence[_Item], progress: Progress
) -> list[_Result]:
    """In order. Each item should take well under a second, since a cancel waits for it."""
    pool = ThreadPoolExecutor(min(os.cpu_count() or 1, _MOST_THREADS))
    results = []
    try:
        for result in pool.map(work, items):
            results.append(result)
            progress.report(len(results) / len(items))
    finally:
        pool.shutdown(cancel_futures=True)
    return results


def interruptibly(work: Callable[[], _Result], progress: Progress) -> _Result:
    """For one long call into a library. After a cancel it runs on unseen, so it must change nothing that is kept."""
    pool = ThreadPoolExecutor(1)
    try:
        future = pool.submit(work)
        while not wait([future], timeout=0.1).done:
            progress.check()
        return future.result()
    finally:
        pool.shutdown(wait=False)


def in_passing_thread(work: Callable[[], _Result]) -> _Result:
    """For work that may be the first to import scipy or matplotlib.

    Their pybind11 remembers the Python state of the thread that first loads it. QGIS reuses its worker threads with
    a new state for each task, and the stale one then crashes QGIS. This thread takes that memory with it.
    """
    with ThreadPoolExecutor(1) as pool:
        return pool.submit(work).result()
