"""The values of a layer's fields, as columns."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from geoid_plugin.common.arrays import Array, ArrayLike

# Name to values. The values' numpy type sets the field's; NaN and masked values are written as NULL.
Columns = Mapping[str, ArrayLike]


def named(names: str, values: Array) -> dict[str, ArrayLike]:
    """The columns of an array under space-separated names."""
    return dict(zip(names.split(), values.T))


def rows(columns: Columns, chosen: Array) -> Columns:
    return {name: np.asanyarray(values)[chosen] for name, values in columns.items()}


def scattered(columns: Columns, present: Array) -> Columns:
    """The inverse of `rows`: with NULL in the rows that are not `present`."""
    places = np.maximum(np.cumsum(present) - 1, 0)
    return {
        name: np.ma.masked_where(~present, np.ma.array(values)[places]) for name, values in columns.items()
    }


def verdicts(tests: Array, critical: ArrayLike) -> Array:
    """NULL where there is no test."""
    return np.ma.array(tests > np.asarray(critical), mask=np.isnan(tests))
