"""Cycle slips between two stations.

With the geometry taken out, the ionosphere-free phase changes by the same clock drift for every satellite,
and the geometry-free phase changes slowly. Any slip shows in one of them: one cycle on both frequencies is
the hardest to see, at 10.7 cm and 5.4 cm.
"""

from __future__ import annotations

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.gnss.reference_station import IONOSPHERE_FREE, row_medians

_FREE_JUMP, _IONOSPHERE_JUMP = 0.06, 0.04  # m
_LONGEST_GAP = 100.0  # s; or a few intervals, if those are longer


def find_arcs(phases: Array, lost: Array, times: Array) -> Array:
    """For each [epoch, satellite] of single differences, the number of its unbroken arc; −1 where there is no phase."""
    free, dispersive = phases @ IONOSPHERE_FREE, phases[..., 0] - phases[..., 1]
    free = free - np.cumsum(row_medians(np.diff(free, axis=0, prepend=np.nan)))[:, None]
    longest = max(_LONGEST_GAP, 1.5 * float(np.median(np.diff(times))))
    arcs, count, losses = np.full(free.shape, -1), 0, np.cumsum(lost, axis=0)
    for satellite in range(free.shape[1]):
        if not len(seen := np.flatnonzero(np.isfinite(free[:, satellite]))):
            continue
        change = np.diff(dispersive[seen, satellite])
        broken = (np.abs(np.diff(free[seen, satellite])) > _FREE_JUMP) | (np.diff(times[seen]) > longest)
        broken |= (np.abs(change - _local_medians(change)) > _IONOSPHERE_JUMP) | (
            np.diff(losses[seen, satellite]) > 0
        )
        arcs[seen, satellite] = count + np.r_[0, np.cumsum(broken)]
        count += 1 + int(broken.sum())
    return arcs


def _local_medians(changes: Array) -> Array:
    """The ionosphere's own trend, from each change and two on either side."""
    return (
        np.median(np.lib.stride_tricks.sliding_window_view(np.pad(changes, 2), 5), axis=1)
        if len(changes)
        else changes
    )
