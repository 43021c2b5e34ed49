"""The sums over degree, for every order: the inner loop of the synthesis.

With x = sin ψ and ε(n) = √((n² − m²)/(4n² − 1)), the functions of one order obey
x P(n) = ε(n+1) P(n+1) + ε(n) P(n−1). Applied twice, that links p(k) = P(m+2k+1)/x alone (Ishioka 2018):

    c(k) p(k+1) = (x² − b(k)) p(k) − c(k−1) p(k−1),   c = ε(n+1) ε(n+2),   b = ε(n)² + ε(n+1)²,   n = m+2k+1

and the degrees between follow as P(m+2k) = ε(m+2k+1) p(k) + ε(m+2k) p(k−1). Writing p = α y with
α(k+1) = α(k−1) c(k−1)/c(k) leaves one product and one difference for every two degrees:

    y(k+1) = α(k)/(c(k) α(k+1)) · (x² − b(k)) y(k) − y(k−1)

It runs on blocks of orders × latitudes that fit the cache, and matrix products add up each run of steps.
The start value cosᵐψ underflows long before the functions grow to matter, so each y carries a separate
power of two.
"""

from __future__ import annotations

import os
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.progress import Progress
from geoid_plugin.gravity.series import Series

_STEPS = 12  # between checks for overflow; y grows by under 2^200 in as many, even at degree 10,800
_BLOCK_VALUES = 14_000  # orders × latitudes: enough to outweigh the interpreter, few enough for the cache
_MOST_LATITUDES = 256
_MOST_ORDERS = 96
_START_EXPONENT, _CEILING, _RESCALE_EXPONENT = -800, 2.0**600, -1000
_MOST_THREADS = 4  # more only queue for the interpreter


def order_sums(
    series: Sequence[Series], latitude: Array, radius: Array, layers: Array, degree: int, progress: Progress
) -> Array:
    """Σ over degrees up to `degree` of K (R/r)ⁿ⁺¹ P̄nm, as a complex array [series, layer, latitude, order].

    `latitude` is geocentric, in radians. At each, r = `radius` × exp(layer), in metres.
    """
    sums = np.zeros((len(series), len(layers), len(latitude), degree + 1), dtype=complex)
    blocks = []
    for part in np.array_split(np.arange(len(latitude)), -(-len(latitude) // _MOST_LATITUDES)):
        # Beyond the turning point m = n cos ψ the functions die away faster than exponentially.
        reach = min(degree, int(degree * np.cos(latitude[part]).max() + 12 * degree ** (1 / 3) + 10))
        width = min(_MOST_ORDERS, _BLOCK_VALUES // len(part))
        nodes = slice(part[0], part[-1] + 1)
        blocks += [(nodes, slice(m, min(m + width, reach + 1))) for m in range(0, reach + 1, width)]

    def fill(block: tuple[slice, slice]) -> None:
        progress.check()
        nodes, orders = block
        sums[:, :, nodes, orders] = _block_sums(
            series, orders, degree, latitude[nodes], radius[nodes], layers
        )

    with ThreadPoolExecutor(min(_MOST_THREADS, os.cpu_count() or 1)) as pool:
        for done, _ in enumerate(pool.map(fill, blocks), 1):
            progress.report(done / len(blocks))
    return sums


class _Recurrence:
    """The constants of the recurrence for a run of orders, each [order, step]."""

    def __init__(self, orders: slice, degree: int) -> None:
        self.orders, self.degree = np.arange(orders.start, orders.stop), degree
        self.steps = -(-((degree - orders.start) // 2 + 1) // _STEPS) * _STEPS
        m = self.orders[:, None].astype(float)
        self.degrees = m + np.arange(2 * self.steps + 2)
        squares = self.degrees[:, 1:] ** 2
        epsilon2 = (squares - m * m) / (4 * squares - 1)
        epsilon = np.sqrt(epsilon2)  # from degree m + 1
        c = epsilon[:, 1::2] * epsilon[:, 2::2]
        alpha = np.ones((len(m), self.steps + 1))
        ratio = c[:, :-1] / c[:, 1:]
        alpha[:, 2::2] = np.cumprod(ratio[:, 0::2], axis=1)
        alpha[:, 3::2] = np.cumprod(ratio[:, 1::2], axis=1)
        self.alpha = alpha[:, :-1]
        self.epsilon_odd, self.epsilon_even = epsilon[:, :-1:2], epsilon[:, 1::2]
        # [step, order, (factor of x², constant)]
        self.factors = np.empty((self.steps, len(m), 2))
        # Equal to α²/c(0), but in that form the rounding of α piles up, and costs digits at the poles.
        slope = self.alpha / (c * alpha[:, 1:])
        self.factors[..., 0] = slope.T
        self.factors[..., 1] = (-slope * (epsilon2[:, :-1:2] + epsilon2[:, 1::2])).T

    def start(self, latitude: Array) -> tuple[Array, Array]:
        """y(0) = P(m, m)/ε(m+1), and the power of two that it lacks."""
        m = np.arange(1, self.orders[-1] + 1)
        sectoral = np.concatenate([[1.0], np.sqrt(2 * np.cumprod((2 * m + 1) / (2 * m)))])[self.orders]
        power = np.outer(self.orders, np.log2(np.maximum(np.cos(latitude), 1e-30)))
        exponent = np.minimum(0, np.floor(power) - _START_EXPONENT)
        values = np.exp2(power - exponent) * (sectoral / self.epsilon_odd[:, 0])[:, None]
        return values, exponent.astype(np.int32)

    def weights(self, series: Series, layers: Array) -> Array:
        """What multiplies y(k) for degrees m+2k, +1 and +2: reals [order, step, (layer, 3, re and im)]."""
        skewed = np.zeros(self.degrees.shape, dtype=complex)
        for row, m in zip(skewed, self.orders[self.orders <= series.degree]):
            known = series.coefficients[m, m : self.degree + 1]
            row[: len(known)] = known
        weights = np.empty((len(self.orders), self.steps, len(layers), 3), dtype=complex)
        even, next_even = self.alpha * self.epsilon_odd, self.alpha * self.epsilon_even
        for index, layer in enumerate(layers):
            lifted = skewed * np.exp(-layer * (self.degrees + 1)) if layer and series.radius else skewed
            np.multiply(lifted[:, :-2:2], even, out=weights[:, :, index, 0])
            np.multiply(lifted[:, 1:-1:2], self.alpha, out=weights[:, :, index, 1])
            np.multiply(lifted[:, 2::2], next_even, out=weights[:, :, index, 2])
        return weights.reshape(len(self.orders), self.steps, -1).view(float)


def _block_sums(
    series: Sequence[Series], orders: slice, degree: int, latitude: Array, radius: Array, layers: Array
) -> Array:
    recurrence = _Recurrence(orders, degree)
    x = np.sin(latitude)
    basis = np.stack([x * x, np.ones_like(x)])
    reference = next((one.radius for one in series if one.radius), None)
    ratio = reference / radius if reference else np.ones_like(x)
    attenuation = np.exp(np.outer(2 * np.arange(recurrence.steps), np.log(ratio)))
    # Surface series go first, since the functions are then attenuated in place for the others.
    ranked = sorted(range(len(series)), key=lambda index: series[index].radius is not None)
    weights = [recurrence.weights(one, layers) for one in series]

    start, exponent = recurrence.start(latitude)
    y = np.zeros((_STEPS + 1, *start.shape))
    y[-1], previous = start, np.zeros_like(start)
    totals = np.zeros((len(series), *start.shape, 6 * len(layers)))
    product = np.empty(totals.shape[1:])
    rows, by_order = list(y), y[:-1].transpose(1, 2, 0)
    for first in range(0, recurrence.steps, _STEPS):
        run = slice(first, first + _STEPS)
        y[0] = y[-1]
        np.matmul(recurrence.factors[run], basis, out=y[1:])
        for before, current, following in zip([previous, *rows], rows, rows[1:]):
            following *= current
            following -= before
        previous[:] = y[-2]
        attenuated = False
        for index in ranked:
            if series[index].radius and not attenuated:
                y[:-1] *= attenuation[run, None, :]
                attenuated = True
            totals[index] += np.matmul(by_order, weights[index][:, run], out=product)
        if exponent.any() and max(y[-1].max(), -y[-1].min()) > _CEILING:
            large = np.abs(y[-1]) > _CEILING
            for values in (y[-1], previous, *totals):
                values[large] *= 2.0**_RESCALE_EXPONENT
            exponent[large] -= _RESCALE_EXPONENT

    parts = np.ldexp(totals, exponent[..., None]).view(complex).reshape(*totals.shape[:3], len(layers), 3)
    sums = np.empty((len(series), len(layers), len(x), len(recurrence.orders)), dtype=complex)
    for index, one in enumerate(series):
        q = (ratio if one.radius else np.ones_like(x))[:, None]
        even, odd, next_even = parts[index].T
        sums[index] = (even + q * x[:, None] * odd + q * q * next_even) * q ** (recurrence.orders + 1)
    return sums
