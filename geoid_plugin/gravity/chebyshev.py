"""Standing in for many coordinates by a few Chebyshev nodes."""

from __future__ import annotations

import math

import numpy as np

from geoid_plugin.common.arrays import Array

_SAME = 1e-14  # radians, or relative radius: under a micrometre on Earth


class Nodes:
    """Where to evaluate a function so as to know it at `coordinates`.

    Where the distinct coordinates are no more than the nodes needed, they are the nodes themselves.
    """

    def __init__(self, coordinates: Array, needed: int) -> None:
        low, high = coordinates.min(), coordinates.max()
        self.at = np.unique(coordinates) if high - low > _SAME else np.array([low])
        self._barycentric = None
        if len(self.at) > needed:
            angle = np.pi * (np.arange(needed) + 0.5) / needed
            self.at = (low + high) / 2 - (high - low) / 2 * np.cos(angle)
            self._barycentric = np.sin(angle) * (-1.0) ** np.arange(needed)

    @classmethod
    def for_waves(cls, angles: Array, degree: int) -> Nodes:
        """For waves of up to `degree` cycles a turn. The shortest errs by about 1e-6 of its height."""
        # The 1% covers geodetic latitude, and the radius changing along the meridian.
        phase = 1.01 * degree * np.ptp(angles) / 2
        return cls(angles, math.ceil(phase + 5 * phase ** (1 / 3)) + 5)

    @classmethod
    def for_decay(cls, log_radii: Array, degree: int) -> Nodes:
        """For exp(−n s) up to n = `degree`, within 1e-7."""
        # At least four: the low degrees decay slowly, but are a million times larger.
        half, needed = (degree + 1) * np.ptp(log_radii) / 2, 4
        while 2 * (half / 2) ** needed / math.factorial(needed) > 1e-7:
            needed += 1
        return cls(log_radii, needed)

    def interpolate(self, table: Array, coordinates: Array) -> Array:
        """From values [..., node, column] to [..., coordinate, column]."""
        if self._barycentric is None:
            return table[..., self._nearest(coordinates), :]
        return self.weights(coordinates) @ table

    def _nearest(self, coordinates: Array) -> Array:
        return np.searchsorted((self.at[1:] + self.at[:-1]) / 2, coordinates)

    def weights(self, coordinates: Array) -> Array:
        """The matrix [coordinate, node] that interpolates."""
        if self._barycentric is None:
            return np.eye(len(self.at))[self._nearest(coordinates)]
        distance = coordinates[:, None] - self.at
        distance[distance == 0] = 1e-200
        weights = np.divide(self._barycentric, distance, out=distance)
        weights /= weights.sum(axis=1, keepdims=True)
        return weights
