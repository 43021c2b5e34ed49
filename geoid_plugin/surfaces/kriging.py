"""Ordinary kriging, with a covariance fitted by restricted maximum likelihood."""

from __future__ import annotations

import itertools
from dataclasses import asdict, dataclass
from typing import Any

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.libraries import scipy
from geoid_plugin.common.progress import QUIET, Progress
from geoid_plugin.surfaces.base import Samples, Surface

_CORRELATIONS = {
    "exponential": lambda t: np.exp(-t),
    "matern32": lambda t: (1 + t) * np.exp(-t),
    "matern52": lambda t: (1 + t + t * t / 3) * np.exp(-t),
}
_FEWEST_TO_FIT = 5  # a mean and three parameters, and one to spare
_MOST_AT_ONCE, _BLOCK, _NEIGHBOURHOODS = 600, 250, 5


@dataclass(frozen=True)
class Covariance:
    """sill × correlation(distance / scale), and the nugget at distance 0.

    `model` is "exponential", "matern32" or "matern52"; `sill` and `nugget` are in m², `scale` in metres.
    """

    model: str
    sill: float
    scale: float
    nugget: float

    def signal(self, distance: Array) -> Array:
        return self.sill * _CORRELATIONS[self.model](distance / self.scale)

    def factor(self, samples: Samples, distances: Array) -> Array:
        """The lower Cholesky factor of the samples' covariance, their own sigmas included."""
        matrix = self.signal(distances)
        matrix[np.diag_indices(len(samples))] += self.nugget + (
            0 if samples.sigmas is None else samples.sigmas**2
        )
        return scipy.linalg.cholesky(matrix, lower=True, overwrite_a=True, check_finite=False)


class Kriging(Surface):
    """The nugget is taken as noise, so the surface smooths. `covariance` holds a `Covariance`'s keywords."""

    def __init__(self, samples: Samples, **covariance: Any) -> None:
        self.covariance = Covariance(**covariance)
        super().__init__(samples, 2, "ordinary kriging")
        try:
            factor = self.covariance.factor(samples, _distances(samples.xy, samples))
        except np.linalg.LinAlgError:
            raise InputError("This covariance is singular for these benchmarks. Give it a nugget.") from None
        self._whiten = scipy.linalg.solve_triangular(factor, np.eye(len(samples)), lower=True)
        self._ones, values = self._whiten.sum(axis=1), self._whiten @ samples.values
        self._mean_weight = self._ones @ self._ones
        self._mean = self._ones @ values / self._mean_weight
        self._weights = self._whiten.T @ (values - self._mean * self._ones)

    @classmethod
    def fitted(cls, samples: Samples, *, progress: Progress = QUIET) -> Kriging:
        """With the most likely covariance."""
        if len(samples) < _FEWEST_TO_FIT:
            raise InputError(
                f"Kriging needs at least {_FEWEST_TO_FIT} benchmarks at different places to fit its covariance; "
                f"there are {len(samples)}. Choose a simpler method, or Automatic."
            )
        fits = []
        for done, model in enumerate(_CORRELATIONS):
            progress.report(done / len(_CORRELATIONS))
            fits.append(_most_likely(samples, model, progress))
        return cls(samples, **asdict(min(fits, key=lambda fit: fit[0])[1]))

    def _predict(self, xy: Array) -> tuple[Array, Array]:
        signal = self.covariance.signal(_distances(xy, self.samples))
        white = signal @ self._whiten.T
        variance = (
            self.covariance.sill - (white**2).sum(axis=1) + (1 - white @ self._ones) ** 2 / self._mean_weight
        )
        noise = self.covariance.nugget + (
            0 if self.samples.sigmas is None else np.mean(self.samples.sigmas**2)
        )
        return self._mean + signal @ self._weights, np.sqrt(np.maximum(variance, 0) + noise)

    def leave_one_out(self) -> tuple[Array, Array]:
        # Dubrule (1983): from the diagonal of the inverse of the kriging matrix.
        precision = (self._whiten**2).sum(axis=0) - (self._ones @ self._whiten) ** 2 / self._mean_weight
        return self._weights / precision, precision**-0.5

    def settings(self) -> dict[str, Any]:
        return asdict(self.covariance)


def _distances(xy: Array, samples: Samples) -> Array:
    return scipy.spatial.distance.cdist(xy, samples.xy)


def _blocks(samples: Samples) -> list[Samples]:
    """All the samples or, of many, a thinned set for the long waves and some neighbourhoods for the short."""
    if len(samples) <= _MOST_AT_ONCE:
        return [samples]
    thinned = np.lexsort(samples.xy.T)[np.linspace(0, len(samples) - 1, _BLOCK).astype(int)]
    centres = samples.xy[thinned[_BLOCK // (2 * _NEIGHBOURHOODS) :: _BLOCK // _NEIGHBOURHOODS]]
    return [samples.select(chosen) for chosen in (thinned, *samples.tree.query(centres, _BLOCK)[1])]


def _most_likely(samples: Samples, model: str, progress: Progress) -> tuple[float, Covariance]:
    """−2 ln of the restricted likelihood, less a constant, and the covariance that makes it least."""
    blocks = [(block, _distances(block.xy, block)) for block in _blocks(samples)]
    variance = max(float(np.var(samples.values)), 1e-10)

    def covariance(logs: Array) -> Covariance:
        sill, scale, nugget = (np.exp(logs) * [variance, samples.length, variance]).tolist()
        return Covariance(model, sill, scale, nugget)

    def deviance(logs: Array) -> float:
        progress.check()
        total = 0.0
        for block, distances in blocks:
            factor = covariance(logs).factor(block, distances)
            sides = np.column_stack([np.ones(len(block)), block.values - block.values.mean()])
            ones, values = scipy.linalg.solve_triangular(factor, sides, lower=True, check_finite=False).T
            misfit = values @ values - (ones @ values) ** 2 / (ones @ ones)
            total += 2 * np.log(np.diag(factor)).sum() + np.log(ones @ ones) + misfit
        return total

    # The nugget's floor against the sill's ceiling keeps the matrix positive definite in doubles.
    shortest = float(np.median(samples.gaps)) / samples.length / 4
    bounds = np.log([(1e-4, 1e3), (shortest, 10), (1e-8, 2)])
    starts = np.log(list(itertools.product([1], np.geomspace(2 * shortest, 1, 4), [1e-4, 1e-2, 0.4])))
    best = scipy.optimize.minimize(
        deviance,
        min(starts, key=deviance),
        method="L-BFGS-B",
        bounds=bounds,
        options={"eps": 1e-4, "ftol": 1e-7},
    )
    return float(best.fun), covariance(best.x)
