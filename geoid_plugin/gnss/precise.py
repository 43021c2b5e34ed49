"""Precise orbits, as positions at regular times."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from geoid_plugin.common.arrays import Array

_NODES = 10


@dataclass(frozen=True, eq=False)
class PreciseOrbits:
    """Earth-fixed centres of mass (times, 3) in metres by satellite, NaN where missing; `times` are GPS time."""

    times: Array
    positions: Mapping[str, Array]

    def at(self, satellite: str, times: Array) -> Array:
        """By Lagrange's polynomial through ten positions; NaN over one interval beyond the ends, and near gaps."""
        if satellite not in self.positions or len(self.times) < _NODES:
            return np.full((len(times), 3), np.nan)
        first = np.clip(np.searchsorted(self.times, times) - _NODES // 2, 0, len(self.times) - _NODES)
        index, interval = first[:, None] + np.arange(_NODES), np.median(np.diff(self.times))
        nodes = (self.times[index] - times[:, None]) / interval
        weights = np.ones(nodes.shape)
        for k in range(_NODES):
            others = np.arange(_NODES) != k
            weights[:, others] *= nodes[:, [k]] / (nodes[:, [k]] - nodes[:, others])
        sound = (nodes[:, 0] <= 1) & (nodes[:, -1] >= -1) & (np.ptp(nodes, axis=1) < _NODES + 0.5)
        return np.where(
            sound[:, None], np.einsum("tk,tki->ti", weights, self.positions[satellite][index]), np.nan
        )
