"""Collocation for few benchmarks, averaged over the covariances that a prior allows.

A handful of benchmarks cannot give a covariance, but they can weigh some. Each covariance drawn from the prior gives an
ordinary kriging, which is weighted by its restricted likelihood. The result is the mean of that mixture. Its variance
holds both the krigings' own variances and their scatter.

With the semivariances Γ between samples, a draw's kriging matrix is B = [[noise − Γ, 1], [1ᵀ, 0]]. At a new point,
with the right side r = [−γ, 1], it predicts rᵀ B⁻¹ [values, 0] with the variance noise − rᵀ B⁻¹ r. Every draw's γ is a
sum of the same few shapes, so the whole mixture is one linear and one quadratic form in those.
"""

from __future__ import annotations

from dataclasses import asdict, replace
from typing import Any

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.libraries import scipy
from geoid_plugin.common.progress import QUIET, Progress
from geoid_plugin.surfaces.base import Patching, Samples, Surface
from geoid_plugin.surfaces.patchwork import solved
from geoid_plugin.surfaces.priors import Prior

_MOST_SAMPLES = 2000  # each patch takes a thousand inversions
_UNSTATED_NOISE = 0.007  # metres: the median of what stated sigmas leave out
_CACHED_VALUES = 200_000


class Collocation(Surface):
    """`prior` holds a `Prior`'s keywords. The samples' own sigmas are added to its noise."""

    SOLVES_A_SYSTEM = True
    _PATCHING = Patching(most_at_once=100, core=20, size=60)
    _KNOWS_ITS_SLOPE = True

    def __init__(self, samples: Samples, **prior: float) -> None:
        super().__init__(samples, 1, "collocation with a prior")
        self.prior = Prior(**prior)
        count = len(samples)
        signals, noise = self.prior.covariances()
        stated = np.zeros(count) if samples.sigmas is None else samples.sigmas**2

        systems = np.ones((len(noise), count + 1, count + 1))
        shapes = self.prior.semivariances(samples.distances(samples.xy))
        systems[:, :count, :count] = -np.tensordot(signals, shapes, 1)
        systems[:, range(count), range(count)] = noise[:, None] + stated
        systems[:, count, count] = 0
        inverses = np.linalg.inv(systems)
        _, log_determinants = np.linalg.slogdet(systems)

        self._level = float(np.median(samples.values))  # taken out to keep the digits
        values = samples.values - self._level
        solutions = inverses[:, :, :count] @ values
        self._sample_weights = solutions[:, :count]
        self._precisions = inverses[:, range(count), range(count)]
        self._log_likelihoods = -(log_determinants + self._sample_weights @ values) / 2

        weights = _normalised(self._log_likelihoods)
        self.noise = float(np.sqrt(weights @ noise + np.median(stated)))
        self._linear, self._quadratic = _mixture(weights, signals, solutions, inverses)

    @classmethod
    def with_prior(cls, samples: Samples, prior: Prior, progress: Progress = QUIET) -> Surface:
        """In patches where the samples are many."""
        if len(samples) > _MOST_SAMPLES:
            raise InputError(
                f"Collocation with a prior takes at most {_MOST_SAMPLES:,} benchmarks; there are {len(samples):,}. "
                "So many give their own covariance: choose Automatic."
            )
        return solved(cls, samples, asdict(suited_to(samples, prior)), progress)

    def _batch_size(self) -> int:
        return _CACHED_VALUES // len(self._linear)

    def _predict(self, xy: Array) -> tuple[Array, Array]:
        shapes = self.prior.semivariances(self.samples.distances(xy).T)
        sides = np.vstack([shapes.reshape(-1, len(xy)), np.ones(len(xy))])
        variance = np.einsum("ij,ij->j", sides, self._quadratic @ sides)
        return self._level + self._linear @ sides, np.sqrt(np.maximum(variance, 0) + self.noise**2)

    def _each_from_the_others(self) -> tuple[Array, Array, Array]:
        """[draw, sample]: the error of its prediction, that error's sigma, and the draw's weight without it."""
        errors = self._sample_weights / self._precisions  # Dubrule (1983)
        sigmas = self._precisions**-0.5
        # The likelihood of all is that of the others, times the sample's density given them.
        log_densities = -np.log(sigmas) - (errors / sigmas) ** 2 / 2
        return errors, sigmas, _normalised(self._log_likelihoods[:, None] - log_densities)

    def leave_one_out(self) -> tuple[Array, Array]:
        """Here the sample has no say in the covariance either."""
        if len(self.samples) == 1:
            return np.full(1, np.nan), np.full(1, np.nan)
        errors, sigmas, weights = self._each_from_the_others()
        mean = np.sum(weights * errors, axis=0)
        return mean, np.sqrt(np.sum(weights * (sigmas**2 + (errors - mean) ** 2), axis=0))

    def log_chances(self) -> Array:
        """For each sample, the logarithm of the chance that a sound one lies so far from what the others predict."""
        errors, sigmas, weights = self._each_from_the_others()
        below, above = (
            scipy.special.logsumexp(scipy.special.log_ndtr(side * errors / sigmas), axis=0, b=weights)
            for side in (1, -1)
        )
        return np.log(2) + np.minimum(below, above)

    def settings(self) -> dict[str, Any]:
        return asdict(self.prior)


def suited_to(samples: Samples, prior: Prior) -> Prior:
    """Where the samples have sigmas, those take the place of most of the prior's noise."""
    return prior if samples.sigmas is None else replace(prior, noise=_UNSTATED_NOISE)


def _normalised(logarithms: Array) -> Array:
    """Weights whose sum over the draws is 1."""
    weights = np.exp(logarithms - logarithms.max(axis=0))
    return weights / weights.sum(axis=0)


def _mixture(weights: Array, signals: Array, solutions: Array, inverses: Array) -> tuple[Array, Array]:
    """The forms that give the mean, and the variance without noise, from a point's terms.

    The terms are its semivariances to the samples, shape by shape, and then a 1.
    """
    draws, shapes = signals.shape
    count = solutions.shape[1] - 1
    # Of each term: the row of the right side that it adds to, and the column of `factors` that scales it.
    row = np.r_[np.tile(np.arange(count), shapes), count]
    column = np.r_[np.repeat(np.arange(shapes), count), shapes]
    factors = np.column_stack([-signals, np.ones(draws)])

    predictors = factors[:, column] * solutions[:, row]
    mean = weights @ predictors
    scatter = (predictors - mean).T @ (weights[:, None] * (predictors - mean))

    pairs = weights[:, None, None] * factors[:, :, None] * factors[:, None, :]
    blocks = np.tensordot(pairs, inverses, (0, 0))
    return mean, scatter - blocks[column[:, None], column, row[:, None], row]
