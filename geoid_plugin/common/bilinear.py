"""Bilinear interpolation in an array, as fast as numpy allows."""

from __future__ import annotations

import numpy as np

from geoid_plugin.common.arrays import Array


def bilinear(values: Array, row: Array, column: Array) -> Array:
    """At fractional indices into `values` [row, column]. It is NaN beyond the outer nodes, and beside a NaN.

    `row` and `column` have one shape, or else are [m, 1] and [1, n]. Such a mesh takes a tenth of the time.

    >>> bilinear(np.array([[0.0, 2], [4, 10]]), np.array([[0.5], [1.5]]), np.array([[0, 0.5]])).tolist()
    [[2.0, 4.0], [nan, nan]]
    """
    below, up = _cells(row, values.shape[0])
    left, across = _cells(column, values.shape[1])
    above = np.minimum(below + 1, values.shape[0] - 1)
    right = np.minimum(left + 1, values.shape[1] - 1)
    if row.ndim == column.ndim == 2 and row.shape[1] == column.shape[0] == 1:
        needed, place = np.unique(np.r_[below[:, 0], above[:, 0]], return_inverse=True)
        rows = _between(values[needed[:, None], left], values[needed[:, None], right], across)
        return _between(rows[place[: len(row)]], rows[place[len(row) :]], up)
    lower = _between(values[below, left], values[below, right], across)
    upper = _between(values[above, left], values[above, right], across)
    return _between(lower, upper, up)


def _cells(place: Array, count: int) -> tuple[Array, Array]:
    """The node before each place, and the way from there to the next; NaN beyond the ends."""
    inside = (place >= 0) & (place <= count - 1)
    node = np.where(inside, place, 0).astype(np.intp)
    return node, np.where(inside, place - node, np.nan)


def _between(first: Array, second: Array, share: Array) -> Array:
    result = np.subtract(second, first, dtype=float)
    result *= share
    result += first
    return result
