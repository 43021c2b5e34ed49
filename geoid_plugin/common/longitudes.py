"""Longitudes, which come round again."""

from __future__ import annotations

from typing import Any

import numpy as np

from geoid_plugin.common.arrays import ArrayLike


def wrapped(longitude: ArrayLike, around: ArrayLike = 0.0, circle: float = 360.0) -> Any:
    """The same meridians, within half a circle of `around`. Those that are there already keep every digit.

    >>> wrapped([359.5, 180.0, -190.0]).tolist(), float(wrapped(-179.0, around=170)), float(wrapped(399.0, circle=400))
    ([-0.5, 180.0, 170.0], 181.0, -1.0)
    """
    turns = np.round(np.subtract(longitude, around) / circle)
    return np.subtract(longitude, circle * turns)
