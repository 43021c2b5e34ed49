"""Sharing numpy work among the processor's cores."""

from __future__ import annotations

import os
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

from geoid_plugin.common.progress import Progress

_Item = TypeVar("_Item")
_Result = TypeVar("_Result")
_MOST_THREADS = 4  # each holds its own working arrays


def map_in_threads(
    work: Callable[[_Item], _Result], items: Sequence[_Item], progress: Progress
) -> list[_Result]:
    """In order. Each item should take well under a second, since a cancel waits for it."""
    pool, results = ThreadPoolExecutor(min(os.cpu_count() or 1, _MOST_THREADS)), []
    try:
        for result in pool.map(work, items):
            results.append(result)
            progress.report(len(results) / len(items))
    finally:
        pool.shutdown(cancel_futures=True)
    return results
