"""Shepard's inverse-distance weighting, over all samples."""

from __future__ import annotations

from functools import cached_property
from typing import Any

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.progress import QUIET, Progress
from geoid_plugin.surfaces.base import Samples, Surface


class InverseDistance(Surface):
    """The mean of the samples, weighted by their distance to the minus `power` (Shepard 1968)."""

    def __init__(self, samples: Samples, *, power: float, progress: Progress = QUIET) -> None:
        if not 0 < power < np.inf:
            raise InputError(f"The power must be above 0, not {power:g}.")
        super().__init__(samples, 2, f"inverse distance to the power {power:g}")
        self._power = power
        self._progress = progress

    def _mean(self, distances: Array) -> Array:
        # Relative to the nearest, so that a high power cannot overflow.
        distances = np.maximum(distances, 1e-12)
        weights = (distances.min(axis=1, keepdims=True) / distances) ** self._power
        return weights @ self.samples.values / weights.sum(axis=1)

    @cached_property
    def _errors(self) -> Array:
        errors = self.samples.values.astype(float)
        for batch in np.array_split(np.arange(len(errors)), len(errors) // 200 + 1):
            self._progress.check()
            distances = self.samples.distances(self.samples.xy[batch])
            distances[np.arange(len(batch)), batch] = np.inf
            errors[batch] -= self._mean(distances)
        return errors

    def _sigma(self, distance: Array) -> Array:
        growth = self.samples.error_growth
        return np.sqrt(np.mean((self._errors / growth(self.samples.gaps)) ** 2)) * growth(distance)

    def _predict(self, xy: Array) -> tuple[Array, Array]:
        distances = self.samples.distances(xy)
        return self._mean(distances), self._sigma(distances.min(axis=1))

    def leave_one_out(self) -> tuple[Array, Array]:
        return self._errors, self._sigma(self.samples.gaps)

    def settings(self) -> dict[str, Any]:
        return {"power": self._power}
