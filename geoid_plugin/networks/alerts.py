"""The engineer's thresholds. They judge the size of a movement, whatever its significance."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geoid_plugin.common.arrays import Array, ArrayLike
from geoid_plugin.common.errors import InputError
from geoid_plugin.networks.local_frame import horizontal_lengths


@dataclass(frozen=True)
class Alerts:
    """In metres; None for one that is not set."""

    horizontal: float | None = None
    vertical: float | None = None

    def __post_init__(self) -> None:
        if any(limit is not None and limit <= 0 for limit in (self.horizontal, self.vertical)):
            raise InputError("A threshold for alerts must be above 0, or left empty.")

    def exceeded(self, local: Array) -> Array:
        """By movements (n, 3) in east, north and up. It is masked where no threshold applies."""
        sizes = np.column_stack([horizontal_lengths(local), np.abs(local[:, 2])])
        excess = sizes - np.array([self.horizontal, self.vertical], dtype=float)
        return np.ma.array((excess > 0).any(axis=1), mask=np.isnan(excess).all(axis=1))


def either(first: ArrayLike, second: ArrayLike) -> Array:
    """Of two results of `Alerts.exceeded`. It is masked where both are."""
    flags = np.ma.array([np.ma.array(first), np.ma.array(second)])
    return np.ma.array(flags.filled(False).any(axis=0), mask=np.ma.getmaskarray(flags).all(axis=0))
