"""Hardy's multiquadric interpolation of what a polynomial trend leaves."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.libraries import scipy
from geoid_plugin.common.progress import QUIET, Progress
from geoid_plugin.surfaces.base import Samples, Surface
from geoid_plugin.surfaces.patchwork import solved
from geoid_plugin.surfaces.polynomial import Polynomial

_DELTAS_PER_GAP = (0.25, 0.5, 1, 2, 4)
_MOST_MISFIT = 1e-4  # metres


class Multiquadric(Surface):
    """A trend of that `degree` plus Σ c √(d² + δ²), through every sample (Hardy 1971). `delta` is in metres."""

    SOLVES_A_SYSTEM = True

    def __init__(self, samples: Samples, *, degree: int, delta: float) -> None:
        self._trend = Polynomial(samples, degree=degree)
        self._delta = delta
        name = f"multiquadric (trend of degree {degree}, δ = {delta:.0f} m)"
        super().__init__(samples, max(3, len(self._trend.coefficients) + 1), name)
        kernel = self._kernel(samples.xy)
        try:
            inverse = np.linalg.inv(kernel)
        except np.linalg.LinAlgError:
            inverse = np.zeros_like(kernel)
        # Solved afresh: with a large δ the inverse has too few digits to meet the samples.
        self._weights = np.linalg.solve(kernel, self._trend.residuals) if inverse.any() else inverse[0]
        if not inverse.any() or np.abs(kernel @ self._weights - self._trend.residuals).max() > _MOST_MISFIT:
            raise InputError(
                f"δ = {delta:g} m is too large for these benchmarks to be solved for. Give a smaller one."
            )

        # Rippa's (1999) short cut, with the trend also fitted without the sample.
        trends = np.sum(
            (inverse @ self._trend.terms(samples.xy)) * self._trend.coefficients_without_each(), axis=1
        )
        self._errors = (inverse @ samples.values - trends) / np.diag(inverse)
        self._left_out_shape = samples.error_growth(samples.gaps) / np.sqrt(self._trend.redundancy)
        self._scale = np.sqrt(np.nanmean((self._errors / self._left_out_shape) ** 2))

    @classmethod
    def cross_validated(cls, samples: Samples, *, degree: int, progress: Progress = QUIET) -> Surface:
        """With the δ that predicts best, of 0 and some multiples of the usual gap between samples."""
        best = solved(cls, samples, {"degree": degree, "delta": 0.0}, progress)
        for done, factor in enumerate(_DELTAS_PER_GAP):
            progress.report(done / len(_DELTAS_PER_GAP))
            with suppress(InputError):  # too large a δ is simply no candidate
                other = solved(
                    cls,
                    samples,
                    {"degree": degree, "delta": factor * float(np.median(samples.gaps))},
                    progress,
                )
                best = other if other.cv_rms < best.cv_rms else best
        return best

    def _kernel(self, xy: Array) -> Array:
        return np.sqrt(scipy.spatial.distance.cdist(xy, self.samples.xy, "sqeuclidean") + self._delta**2)

    def _predict(self, xy: Array) -> tuple[Array, Array]:
        values = self._trend.terms(xy) @ self._trend.coefficients + self._kernel(xy) @ self._weights
        distance, _ = self.samples.tree.query(xy)
        return values, self._scale * self.samples.error_growth(distance) * self._trend.spread(xy)

    def leave_one_out(self) -> tuple[Array, Array]:
        return self._errors, self._scale * self._left_out_shape

    def settings(self) -> dict[str, Any]:
        return {"degree": self._trend.degree, "delta": self._delta}
