"""How far a driven track lies from the road centrelines.

Positions are Earth-centred on the ellipsoid, so distances are metres anywhere, with no projection to choose.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.libraries import on_all_cores, scipy
from geoid_plugin.common.progress import QUIET, Progress

PIECE = 10.0  # m; centrelines are cut this short, so that a near piece has a near middle
_BASE = 15.0  # m to the fixes that give a heading; several times a receiver's noise
_LONGEST_STOP = 512  # fixes
_ALIGNED = math.cos(math.radians(45))
_CANDIDATES, _BATCH = 5, 50_000
_SCALES = np.outer(10 ** np.arange(1, 9), [1, 2, 2.5, 5]).ravel()


def number_tracks(seconds: Array, longest_gap: float | None = None) -> Array:
    """From 1. A track breaks where time runs back, or at a gap: by default over 10 s and five usual intervals."""
    steps = np.diff(seconds, prepend=seconds[0])
    if longest_gap is None:
        longest_gap = max(10.0, 5 * float(np.median(steps[1:]))) if len(steps) > 1 else 10.0
    return 1 + np.cumsum((steps > longest_gap) | (steps < -1))


def headings(xyz: Array, tracks: Array) -> Array:
    """(3, n, 3): the direction of travel through, into and out of each fix; zero where it never moved."""
    index, ends = np.arange(len(xyz)), []
    starts = np.flatnonzero(np.r_[True, tracks[1:] != tracks[:-1], True])
    first, last = (np.repeat(limits, np.diff(starts)) for limits in (starts[:-1], starts[1:] - 1))
    for sign in -1, 1:
        found, step = index.copy(), 1
        while step <= _LONGEST_STOP and len(
            near := np.flatnonzero(np.linalg.norm(xyz[found] - xyz, axis=1) < _BASE)
        ):
            found[near], step = np.clip(near + sign * step, first[near], last[near]), 2 * step
        ends.append(xyz[found])
    chords = np.array([ends[1] - ends[0], xyz - ends[0], ends[1] - xyz])
    lengths = np.linalg.norm(chords, axis=2, keepdims=True)
    return chords / np.where(lengths >= _BASE / 2, lengths, np.inf)


@dataclass(frozen=True, eq=False)
class Matches:
    deviations: Array  # m, positive to the right; NaN where no road fits
    pieces: Array  # −1 there


def _nearest(tree: Any, points: Array, within: float) -> Array:
    """The indices of each point's candidates; the size of the tree stands for those beyond `within` metres."""
    _, indices = tree.query(points, _CANDIDATES, distance_upper_bound=within, **on_all_cores())
    return indices


def match_roads(
    xyz: Array, ups: Array, directions: Array, pieces: Array, farthest: float, progress: Progress = QUIET
) -> Matches:
    """Each fix against the nearest of `pieces` (m, 2, 3) within `farthest` metres that runs its way.

    `directions` (k, n, 3) are tried in turn. A fix with none takes the nearest, and that one's own right side.
    """
    middles, along = pieces.mean(axis=1), pieces[:, 1] - pieces[:, 0]
    lengths = np.linalg.norm(along, axis=1)
    along /= lengths[:, None]
    # Among the nearest pieces all may belong to a crossing road, so a second search also weighs the direction.
    by_place = scipy.spatial.cKDTree(middles, balanced_tree=False)
    by_way = scipy.spatial.cKDTree(np.c_[middles, farthest * _unsigned(along)], balanced_tree=False)
    result = Matches(np.full(len(xyz), np.nan), np.full(len(xyz), -1))
    for first in range(0, len(xyz), _BATCH):
        progress.report(first / len(xyz))
        rows = np.arange(first, min(first + _BATCH, len(xyz)))
        for attempt, heading in enumerate(directions):
            rows = rows[(result.pieces[rows] < 0) & (heading[rows].any(axis=1) | (attempt == 0))]
            way, still = heading[rows], ~heading[rows].any(axis=1, keepdims=True)
            searches = (by_place, xyz[rows], 1), (by_way, np.c_[xyz[rows], farthest * _unsigned(way)], 1.5)
            near = np.hstack([_nearest(tree, at, reach * farthest + PIECE) for tree, at, reach in searches])
            exists, near = near < len(pieces), np.minimum(near, len(pieces) - 1)
            offsets, axes = xyz[rows, None] - middles[near], along[near]
            offsets -= (
                axes
                * np.clip(np.sum(offsets * axes, axis=2), -lengths[near] / 2, lengths[near] / 2)[..., None]
            )
            cosines, distances = np.einsum("nki,ni->nk", axes, way), np.linalg.norm(offsets, axis=2)
            distances[~(exists & (distances <= farthest) & (still | (np.abs(cosines) >= _ALIGNED)))] = np.inf
            fits = np.flatnonzero(np.isfinite(distances.min(axis=1)))
            best = fits, distances[fits].argmin(axis=1)
            right = np.sum(np.cross(offsets[best], axes[best]) * ups[rows[fits]], axis=1) * np.where(
                cosines[best] < 0, -1, 1
            )
            result.deviations[rows[fits]], result.pieces[rows[fits]] = (
                np.copysign(distances[best], right),
                near[best],
            )
    return result


def _unsigned(directions: Array) -> Array:
    """The same for a direction and its reverse, and apart by the sine of the angle between two."""
    x, y, z = directions.T
    return np.c_[x * x / math.sqrt(2), y * y / math.sqrt(2), z * z / math.sqrt(2), x * y, x * z, y * z]


def statistics(deviations: Array, tolerance: float) -> dict[str, float]:
    """In metres. `map_scale` is the first usual one at which 95% lie within `tolerance` metres of paper."""
    matched = deviations[np.isfinite(deviations)]
    counts = {"points": len(deviations), "matched": len(matched)}
    if not len(matched):
        return counts | dict.fromkeys(("mean", "std", "rms", "mean_abs", "p95", "max", "map_scale"), math.nan)
    sizes = np.abs(matched)
    most = float(np.percentile(sizes, 95))
    return {
        **counts,
        "mean": float(matched.mean()),
        "std": float(matched.std(ddof=1)) if len(matched) > 1 else math.nan,
        "rms": float(np.sqrt(np.mean(matched**2))),
        "mean_abs": float(sizes.mean()),
        "p95": most,
        "max": float(sizes.max()),
        "map_scale": float(_SCALES[min(int(np.searchsorted(_SCALES, most / tolerance)), len(_SCALES) - 1)]),
    }
