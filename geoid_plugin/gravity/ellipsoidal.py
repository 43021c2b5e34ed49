"""Between spherical and ellipsoidal harmonics (Jekeli 1988).

An ellipsoidal series is (GM/a) Σ K S̄nm(u)/S̄nm(b) P̄nm(sin β) exp(imλ), with β the reduced latitude. The
renormalised function of the second kind, with v² = u² + E², is a series of positive terms:

    S̄nm(u) = (a/v)ⁿ⁺¹ ₂F₁((n+m+1)/2, (n−m+1)/2; n + 3/2; E²/v²)

Comparing both kinds of harmonic near the axis shows that one of degree n is a sum of the other kind's
degrees j = n + 2k, of the same order. With w = √((2j+1)/(2j+5) (j+m+1)(j+m+2)(j−m+1)(j−m+2)), each
term is the one before times

    −e² w / (4 (k+1) (n + k + 3/2))                        toward spherical harmonics,
    e² w (n + k + 1/2) / (4 (k+1) (j + 1/2) (j + 3/2))     toward ellipsoidal ones.

Neither sum ends, so the result has as many more degrees as keep it exact to rounding.
"""

from __future__ import annotations

import math

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.progress import Progress

_ORDERS_AT_ONCE = 16
_MOST_GROWTH = 12  # of n e²/4: the terms grow to its exponential before they cancel, and take the digits


def _term_count(degree: int, eccentricity: float) -> int:
    growth = (degree + 4) * eccentricity**2 / 4
    if not 0 < eccentricity < 0.3 or growth > _MOST_GROWTH:
        raise InputError(
            f"An eccentricity of {eccentricity:.4g} cannot be transformed in doubles at degree {degree}. "
            "Give the linear eccentricity in metres, or lower the degree."
        )
    count = 1
    # The second bound is for the low degrees, whose terms fall only as e²ᵏ, and which are far larger.
    while growth**count / math.factorial(count) > 1e-13 or eccentricity ** (2 * count) > 1e-20:
        count += 1
    return count


def _second_kind(n: Array, m: Array, e2: float) -> Array:
    """S̄nm on the ellipsoid."""
    term = np.ones(np.broadcast(n, m).shape)
    k = 0
    total = term.copy()
    while np.abs(term).max() > 1e-16:
        term *= ((n + 1 + 2 * k) ** 2 - m * m) * (e2 / (4 * (k + 1) * (n + k + 1.5)))
        total += term
        k += 1
    return total


def _transform(source: Array, eccentricity: float, to_sphere: bool, progress: Progress) -> Array:
    size = len(source)
    count = _term_count(len(source), eccentricity)
    e2 = eccentricity**2
    result = np.zeros((size + 2 * count,) * 2, dtype=complex)
    for first in range(0, size, _ORDERS_AT_ONCE):
        progress.report(first / size)
        orders = slice(first, min(first + _ORDERS_AT_ONCE, size))
        m = np.arange(orders.start, orders.stop)[:, None]
        j = np.arange(first, len(result), dtype=float)
        m = np.minimum(m, j)  # the entries beyond the triangle are 0; this keeps their factors real
        w = np.sqrt((2 * j + 1) / (2 * j + 5) * ((j + 1) ** 2 - m * m) * ((j + 2) ** 2 - m * m))
        on_ellipsoid = _second_kind(j, m, e2)
        width = size - first
        term = source[orders, first:] / (on_ellipsoid[:, :width] if to_sphere else 1)
        n = j[:width]
        for k in range(count + 1):
            result[orders, first + 2 * k : size + 2 * k] += term
            ratio = (
                -1 / (n + k + 1.5) if to_sphere else (n + k + 0.5) / ((n + 2 * k + 0.5) * (n + 2 * k + 1.5))
            )
            term *= w[:, 2 * k : 2 * k + width] * (ratio * e2 / (4 * (k + 1)))
        if not to_sphere:
            result[orders, first:] *= on_ellipsoid
    return result


def to_ellipsoidal(coefficients: Array, eccentricity: float, progress: Progress) -> Array:
    """`eccentricity` is E over the radius that the coefficients refer to."""
    return _transform(coefficients, eccentricity, False, progress)


def to_spherical(coefficients: Array, eccentricity: float, progress: Progress) -> Array:
    """The inverse of `to_ellipsoidal`."""
    return _transform(coefficients, eccentricity, True, progress)


def near_surface_exponent(n: Array, m: Array, eccentricity: float) -> Array:
    """k in Sona's (1995) approximation S̄nm(u)/S̄nm(b) ≈ (b/u)ᵏ."""
    return n + 1 - eccentricity**2 * ((n + 1) * (n + 2) + m * m) / (2 * n + 3)
