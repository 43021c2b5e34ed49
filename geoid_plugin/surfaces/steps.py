"""Finding a step between two groups of benchmarks, as two levelling campaigns or datums leave."""

from __future__ import annotations

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.robust import MAD_TO_SIGMA
from geoid_plugin.surfaces.base import Samples

_NEIGHBOURS = 6
_DIRECTIONS = 36
_CUTS = 80
_SMALLEST_GROUP = 4
_SMALLEST_STEP = 0.03  # metres
_CLEARANCE = 3.0  # times the usual difference between neighbours


def find_step(samples: Samples) -> tuple[Array, float] | None:
    """The smaller group on one side of a straight line, and by how much it stands above the other.

    Three in four pairs of neighbours across the line must differ, in one sense, by far more than neighbours
    usually do. Single blunders and smooth slopes do not.
    """
    count = len(samples)
    if count < 3 * _SMALLEST_GROUP:
        return None
    pairs = np.column_stack(
        [
            np.repeat(np.arange(count), _NEIGHBOURS),
            samples.tree.query(samples.xy, _NEIGHBOURS + 1)[1][:, 1:].ravel(),
        ]
    )
    first, second = np.unique(np.sort(pairs), axis=0).T
    offsets = samples.xy[second] - samples.xy[first]
    rises = samples.values[second] - samples.values[first]
    usual = np.ones(len(rises), dtype=bool)
    for _ in range(4):  # the slope of the whole, from the pairs that agree with it
        rises = rises - offsets @ np.linalg.lstsq(offsets[usual], rises[usual], rcond=1e-3)[0]
        usual = np.abs(rises) <= np.quantile(np.abs(rises), 0.75)
    # A smooth surface differs more over a longer way; noise does not.
    lengths = np.hypot(*offsets.T)
    growth = np.maximum(1, lengths / np.median(lengths))
    limits = np.maximum(
        _SMALLEST_STEP, _CLEARANCE * MAD_TO_SIGMA * np.median(np.abs(rises) / growth) * growth
    )
    votes = np.sign(rises) * (np.abs(rises) > limits)

    best = 0.0
    found = None
    for angle in np.linspace(0, np.pi, _DIRECTIONS, endpoint=False):
        rank = np.argsort(np.argsort(samples.xy @ [np.cos(angle), np.sin(angle)]))
        for cut in np.unique(np.linspace(_SMALLEST_GROUP, count - _SMALLEST_GROUP, _CUTS).astype(int)):
            beyond = rank >= cut
            sense = beyond[second].astype(np.int8) - beyond[first]
            crossing = np.count_nonzero(sense)
            agreeing = abs(sense @ votes)
            if (
                crossing >= 2 * _SMALLEST_GROUP
                and agreeing >= 0.75 * crossing
                and agreeing**2 / crossing > best
            ):
                best = agreeing**2 / crossing
                size = float(np.median((sense * rises)[sense != 0]))
                found = (beyond, size) if 2 * cut >= count else (~beyond, -size)
    return found
