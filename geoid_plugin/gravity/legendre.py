"""Fully normalised Legendre functions, a degree at a time, right to the poles.

Near a pole sin ψ rounds away what the plain recurrence depends on. So t = 1 − |sin ψ| is carried instead,
with each function's difference D from the growth ρ = √((2n+1)(n+m)/((2n−1)(n−m))) that it has at the pole:

    D(n) = ρ ((n−m−1) D(n−1) − (2n−1) t P(n−1)) / (n+m),     P(n) = ρ P(n−1) + D(n)

Each order carries a separate power of two, so that nothing underflows on the way.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from geoid_plugin.common.arrays import Array, ArrayLike
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.progress import QUIET, Progress
from geoid_plugin.gravity.model import HIGHEST_DEGREE

_RESCALE_EVERY, _RESCALE_BITS = 16, 200


def legendre_functions(
    max_degree: int, latitude: ArrayLike, *, progress: Progress = QUIET
) -> Iterator[Array]:
    """For each degree n, P̄nm as [order 0 to n, latitude]. Latitudes are geocentric, in degrees.

    4π-normalised, without the Condon–Shortley phase. Values below 1e-200 may come as 0.

    >>> *_, second = legendre_functions(2, [90.0])
    >>> print((second[:, 0] ** 2).round(12))
    [5. 0. 0.]
    """
    angle = np.atleast_1d(np.asarray(latitude, dtype=float))
    if not (np.abs(angle) <= 90).all() or not 0 <= max_degree <= HIGHEST_DEGREE:
        raise InputError(f"Latitudes must be from −90° to 90°, and the degree from 0 to {HIGHEST_DEGREE}.")
    polar = np.radians(90 - np.abs(angle))
    t, cosine = 2 * np.sin(polar / 2) ** 2, np.sin(polar)
    shape = max_degree + 1, len(angle)
    values, differences, scale = np.zeros(shape), np.zeros(shape), np.zeros(shape)
    exponent, orders = np.zeros(shape, dtype=np.int32), np.arange(max_degree + 1.0)[:, None]
    sectoral, power, south = np.ones(len(angle)), np.zeros(len(angle), dtype=np.int32), angle < 0
    for n in range(max_degree + 1):
        progress.report((n / (max_degree + 1)) ** 2)
        if n:
            m, p, d = orders[:n], values[:n], differences[:n]
            growth = np.sqrt((2 * n + 1) * (n + m) / ((2 * n - 1) * (n - m)))
            d *= n - m - 1
            d -= (2 * n - 1) * t * p
            d *= growth / (n + m)
            p *= growth
            p += d
            sectoral, shift = np.frexp(sectoral * cosine * np.sqrt(3 if n == 1 else (2 * n + 1) / (2 * n)))
            power += shift
        values[n], exponent[n], scale[n] = sectoral, power, np.ldexp(1.0, power)
        if n % _RESCALE_EVERY == 0:
            large = np.nonzero(np.abs(values[:n]) > 2.0**_RESCALE_BITS)
            values[large] *= 2.0**-_RESCALE_BITS
            differences[large] *= 2.0**-_RESCALE_BITS
            exponent[large] += _RESCALE_BITS
            scale[large] = np.ldexp(1.0, exponent[large])
        row = values[: n + 1] * scale[: n + 1]
        row[(n + 1) % 2 :: 2, south] *= -1
        yield row


def latitude_derivative(row: Array) -> Array:
    """The derivative, per radian of latitude, of one degree's functions or of their derivatives."""
    n = len(row) - 1
    m = np.arange(n)[:, None]
    link = np.sqrt((n - m) * (n + m + 1) / np.where(m == 0, 2, 4))
    derivative = np.zeros_like(row)
    derivative[:-1] = link * row[1:]
    derivative[1:] -= link * row[:-1]
    return derivative


def identity_errors(max_degree: int, latitude: ArrayLike, progress: Progress = QUIET) -> tuple[Array, Array]:
    """Relative errors of ΣP² = (N+1)² and Σ(dP)² = N(N+1)²(N+2)/4, by latitude. N is at least 1."""
    squares = [
        (np.square(row).sum(axis=0), np.square(latitude_derivative(row)).sum(axis=0))
        for row in legendre_functions(max_degree, latitude, progress=progress)
    ]
    functions, derivatives = np.sum(squares, axis=0) / (max_degree + 1) ** 2
    return np.abs(functions - 1), np.abs(derivatives / (max_degree * (max_degree + 2) / 4) - 1)
