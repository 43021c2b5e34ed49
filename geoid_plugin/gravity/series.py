"""Harmonic series and their derivatives.

The X, Y and Z derivatives of an outer harmonic series are such series again, one degree higher
(Cunningham 1970). So the synthesis needs no derivative of a Legendre function, and nothing is
divided by the cosine of latitude: the poles are ordinary points.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geoid_plugin.common.arrays import Array


@dataclass(frozen=True, eq=False)
class Series:
    """Re Σ K[m, n] (radius/r)ⁿ⁺¹ P̄nm(sin ψ) exp(imλ). Without a radius it does not depend on r."""

    coefficients: Array
    radius: float | None

    @property
    def degree(self) -> int:
        return len(self.coefficients) - 1


def gradient(coefficients: Array, radius: float) -> list[Series]:
    """The series of the derivatives along X, Y and Z, per metre."""
    size = len(coefficients)
    x, y, z = (np.zeros((size + 1, size + 1), dtype=complex) for _ in range(3))
    for m in range(size):
        n = np.arange(m, size, dtype=float)
        row = coefficients[m, m:] * (np.sqrt((2 * n + 1) / (2 * n + 3)) / radius)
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
    return [Series(component, radius) for component in (x, y, z)]
