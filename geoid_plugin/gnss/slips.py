"""Cycle slips between two stations.

With the geometry taken out, the ionosphere-free phase changes by the same clock drift for every satellite,
and the geometry-free phase changes slowly. Any slip shows in one of them: one cycle on both frequencies is
the hardest to see, at 10.7 cm and 5.4 cm. With one frequency the phase itself must serve, and half a cycle is 9.5 cm.
"""

from __future__ import annotations

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.gnss.reduction import row_medians
from geoid_plugin.gnss.signals import Tracking

NO_ARC = -1
_FREE_JUMP, _IONOSPHERE_JUMP = 0.06, 0.04  # m
_LONGEST_GAP = 100.0  # s; or a few intervals, if those are longer


def find_arcs(phases: Array, lost: Array, times: Array, tracking: Tracking) -> Array:
    """For each [epoch, satellite] of single differences in metres, the number of its unbroken arc.

    It is `NO_ARC` where there is no phase, and at a lone outlier.
    """
    free = phases @ tracking.ionosphere_free
    dispersive = phases[..., 0] - phases[..., -1]
    free = free - np.cumsum(row_medians(np.diff(free, axis=0, prepend=np.nan)))[:, None]
    longest = max(_LONGEST_GAP, 2.5 * float(np.median(np.diff(times))))
    losses = np.cumsum(lost, axis=0)
    arcs = np.full(free.shape, NO_ARC)
    count = 0
    for satellite in range(free.shape[1]):
        seen = np.flatnonzero(np.isfinite(free[:, satellite]))
        seen = seen[
            ~(
                _spikes(free[seen, satellite], _FREE_JUMP)
                | _spikes(dispersive[seen, satellite], _IONOSPHERE_JUMP)
            )
        ]
        if not len(seen):
            continue
        change = np.diff(dispersive[seen, satellite])
        broken = np.abs(np.diff(free[seen, satellite])) > _FREE_JUMP
        broken |= np.abs(change - _local_medians(change)) > _IONOSPHERE_JUMP
        broken |= (np.diff(times[seen]) > longest) | (np.diff(losses[seen, satellite]) > 0)
        arcs[seen, satellite] = count + np.r_[0, np.cumsum(broken)]
        count += 1 + int(broken.sum())
    return arcs


def _spikes(values: Array, jump: float) -> Array:
    """Those that jump away and come straight back."""
    found = np.zeros(len(values), dtype=bool)
    away = values[1:-1] - values[:-2]
    back = values[2:] - values[1:-1]
    found[1:-1] = (np.maximum(np.abs(away), np.abs(back)) > jump) & (np.abs(away + back) < jump / 2)
    return found


def _local_medians(changes: Array) -> Array:
    """The ionosphere's own trend, from each change and two on either side."""
    if not len(changes):
        return changes
    return np.median(np.lib.stride_tricks.sliding_window_view(np.pad(changes, 2), 5), axis=1)
