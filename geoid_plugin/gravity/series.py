"""Harmonic series and their derivatives.

The X, Y and Z derivatives of an outer harmonic series are such series again, one degree higher
(Cunningham 1970). So the synthesis needs no derivative of a Legendre function, and nothing is
divided by the cosine of latitude: the poles are ordinary points.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.progress import Progress
from geoid_plugin.gravity.ellipsoidal import near_surface_exponent, to_ellipsoidal


@dataclass(frozen=True, eq=False)
class HarmonicSeries:
    """Re Σ K[m, n] (radius/r)ⁿ⁺¹ P̄nm(sin ψ) exp(imλ). Without a radius it does not depend on r.

    With an `eccentricity` instead, it is an ellipsoidal series that falls off by Sona's approximation.

    K is `coefficients` times `factors`, which are by degree; `zonals`, if given, stand for the coefficients of
    order 0. So many series can share one model's coefficients, which take 77 MB at degree 2190.
    """

    coefficients: Array
    radius: float | None
    eccentricity: float = 0.0
    factors: Array | None = None
    zonals: Array | None = None

    @property
    def degree(self) -> int:
        """The highest."""
        return len(self.coefficients) - 1

    @property
    def depends_on_height(self) -> bool:
        """False for a function on the surface."""
        return bool(self.radius or self.eccentricity)

    def of_order(self, order: int) -> Array:
        """K of that order, from the degree `order` up."""
        row = self.zonals if order == 0 and self.zonals is not None else self.coefficients[order, order:]
        return row if self.factors is None else row * self.factors[order:]

    def times(self, factors: Array) -> HarmonicSeries:
        """With each degree multiplied by its factor."""
        return replace(self, factors=factors if self.factors is None else self.factors * factors)

    def near_surface(self, eccentricity: float, progress: Progress) -> HarmonicSeries:
        """This spherical series in ellipsoidal harmonics, to be continued by Sona's approximation."""
        square = np.zeros(self.coefficients.shape, dtype=complex)
        for order, row in enumerate(square):
            row[order:] = self.of_order(order)
        return HarmonicSeries(to_ellipsoidal(square, eccentricity, progress), None, eccentricity)

    def decay(self, n: Array, m: Array) -> Array:
        """The power of 1/r, or of 1/u, by which each term falls off."""
        if self.eccentricity:
            return near_surface_exponent(n, m, self.eccentricity)
        return n + 1 if self.radius else 0 * n


def gradient(series: HarmonicSeries, progress: Progress) -> list[HarmonicSeries]:
    """The series of the derivatives along X, Y and Z, per metre."""
    radius = series.radius or 1.0
    size = series.degree + 1
    x, y, z = (np.zeros((size + 1, size + 1), dtype=complex) for _ in range(3))
    for m in range(size):
        progress.check()
        n = np.arange(m, size, dtype=float)
        row = series.of_order(m) * (np.sqrt((2 * n + 1) / (2 * n + 3)) / radius)
        if m == 0:
            row = row.real
        z[m, m + 1 :] = -np.sqrt((n + m + 1) * (n - m + 1)) * row
        raised = -np.sqrt((n + m + 1) * (n + m + 2) / (2 if m == 0 else 4)) * row
        x[m + 1, m + 1 :] += raised
        y[m + 1, m + 1 :] -= 1j * raised
        if m > 0:
            lowered = np.sqrt((n - m + 1) * (n - m + 2) / (2 if m == 1 else 4)) * row
            x[m - 1, m + 1 :] += lowered
            y[m - 1, m + 1 :] += 1j * lowered
    return [HarmonicSeries(component, radius) for component in (x, y, z)]
