"""What the analyses of a field of velocities share: their weights, and the check of their unit."""

from __future__ import annotations

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.networks.local_frame import sigmas

_LEAST_SIGMA = 0.1  # of the median; a fixed station must not have all the weight
_FASTEST_PLATE = 0.25  # metres a year
_LARGEST_SIGMA = 0.02  # metres a year, of a usual station
_LARGEST_SITE = 20_000.0  # metres; a landslide or a mine can move faster than a plate


def weight_matrices(covariances: Array | None, count: int) -> Array:
    """The inverses of (n, 2, 2); unit matrices where there are none."""
    if covariances is None:
        return np.tile(np.eye(2), (count, 1, 1))
    spread = sigmas(covariances)
    least = (_LEAST_SIGMA * np.median(spread[spread > 0])) ** 2
    lack = np.maximum(least - np.linalg.eigvalsh(covariances)[:, 0], 0)
    return np.linalg.inv(covariances + lack[:, None, None] * np.eye(2))


def seem_millimetres(velocities: Array, spread: Array | None, extent: float = np.inf) -> bool:
    """Whether velocities (n, 2) and their sigmas are absurd in metres a year, for a region `extent` metres across."""
    speeds = np.hypot(*velocities.T)
    if extent < _LARGEST_SITE or not np.isfinite(speeds).any():
        return False
    speed = np.nanmedian(speeds)
    is_vague = spread is not None and np.isfinite(spread).any() and np.nanmedian(spread) > _LARGEST_SIGMA
    return bool((speed > _FASTEST_PLATE or is_vague) and speed < 1000 * _FASTEST_PLATE)
