"""Rows of single differences, each of one arc at one epoch, and their weights.

Each epoch has a clock of its own. That is the same as double differences, and needs no reference satellite. A clock is
eliminated by taking off the epoch's weighted mean.
"""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.libraries import scipy

_OUTLIER = 4.5  # sigmas
_TIME_TO_KNOW_THE_NOISE = 600.0  # s


class Normals(NamedTuple):
    """Normal equations, matrix × unknowns = right side."""

    matrix: Array
    right_side: Array


class ArcRows(NamedTuple):
    """`epochs` and `arcs` are numbered from 0, without gaps."""

    epochs: Array
    arcs: Array
    elevation_weights: Array  # 1 at the zenith
    interval: float  # s

    @property
    def duration(self) -> float:
        """In seconds, without gaps."""
        return self.interval * (self.epochs.max() + 1)

    @property
    def unknown_noise(self) -> float:
        """From 1 to 0: how little the residuals of so short a time say about the noise."""
        return _TIME_TO_KNOW_THE_NOISE / (_TIME_TO_KNOW_THE_NOISE + self.duration)

    def repeats(self, memory: float) -> float:
        """How many epochs are worth one, if errors last for so many seconds."""
        return max(min(memory, self.duration) / self.interval, 1.0)

    def arc_sums(self, values: Array) -> Array:
        """The sum over the rows of each arc."""
        return np.bincount(self.arcs, values)

    def membership(self) -> Any:
        """The sparse design of a constant for each arc."""
        return scipy.sparse.csr_matrix((np.ones(len(self.arcs)), (np.arange(len(self.arcs)), self.arcs)))

    def without_clocks(self, values: Array, weights: Array) -> Array:
        """Less each epoch's weighted mean, which is the receivers' clock difference."""
        clocks = np.bincount(self.epochs, weights * values) / np.bincount(self.epochs, weights)
        return values - clocks[self.epochs]

    def products(self, design: Any, weights: Array) -> Array:
        """AᵀWA of a sparse design, with the clocks eliminated."""
        weighted = scipy.sparse.diags(weights) @ design
        roots = np.bincount(self.epochs, weights)[self.epochs] ** -0.5
        sums = scipy.sparse.csr_matrix((roots, (self.epochs, np.arange(len(roots))))) @ weighted
        return np.asarray((design.T @ weighted - sums.T @ sums).toarray())

    def noise_of(self, residuals: Array) -> Array:
        """The covariance at the zenith of residuals [row, kind], without those that are far out."""
        kept = at_zenith = residuals * np.sqrt(self.elevation_weights)[:, None]
        for _ in range(3):
            covariance = kept.T @ kept / len(kept) + 1e-12 * np.eye(residuals.shape[1])
            squares = _squares(at_zenith, covariance)
            kept = at_zenith[squares <= min(_OUTLIER**2, 25 * np.median(squares))]
        # Each epoch's clock takes up one row's share of the noise.
        return covariance * len(self.epochs) / (len(self.epochs) - self.epochs.max() - 1)

    def robust_weights(self, residuals: Array, noise: Array) -> Array:
        """Those of the elevation, less for outliers and for noisy arcs."""
        squares = self.elevation_weights * _squares(residuals, noise) / len(noise)
        of_arcs = self.arc_sums(np.minimum(squares, _OUTLIER**2)) / np.bincount(self.arcs)
        beyond = np.maximum(squares / _OUTLIER**2, 1)
        return self.elevation_weights / (np.maximum(of_arcs / 2, 1)[self.arcs] * beyond**3)


def _squares(values: Array, covariance: Array) -> Array:
    return np.sum(values @ np.linalg.inv(covariance) * values, axis=1)
