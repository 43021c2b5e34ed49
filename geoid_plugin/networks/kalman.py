"""A Kalman filter and smoother for one point whose position is a polynomial in time, plus random walks.

It is the square-root information form (Bierman 1977), which can start from no knowledge at all; the
usual form needs a made-up first covariance, which biases the result and loses digits. What is known
of the state x is kept as R x = z + unit noise. With x′ = Φx + Lw and a measurement y of x′, one QR
decomposition of

    ⎡ I        0     0  ⎤      ⎡ Rw  Rwx  zw ⎤
    ⎢ −RΦ⁻¹L   RΦ⁻¹  z  ⎥  →   ⎢ 0   R′   z′ ⎥
    ⎣ 0        WH    Wy ⎦      ⎣ 0   0    e  ⎦

predicts and updates. The e² add up to vᵀPv, and the first row takes the smoother back a step.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.libraries import scipy
from geoid_plugin.common.progress import QUIET, Progress


@dataclass(frozen=True)
class ProcessNoise:
    """Random walks: the sigma that each reaches in one year, in metres and in metres a year."""

    position: float = 0.0
    velocity: float = 0.0


@dataclass(frozen=True, eq=False)
class Smoothed:
    """For each time, the position, the velocity and the acceleration, as far as the model has them."""

    states: Array  # (times, order + 1, axes)
    covariances: Array  # (times, order + 1, axes, axes): of each by itself
    vtpv: float


def smooth(
    years: Array,
    positions: Array,
    covariances: Array,
    order: int,
    noise: ProcessNoise,
    progress: Progress = QUIET,
) -> Smoothed:
    """`years` ascend. `positions` (times, axes) are NaN at times where the state is only asked for."""
    count, axes = positions.shape
    size = (order + 1) * axes
    back, roots = _steps(np.diff(years, prepend=years[0]), order, axes, noise)
    walks = roots.shape[2]
    carry = np.concatenate([-back @ roots, back], axis=2)

    measured = np.isfinite(positions[:, 0])
    rows = np.zeros((count, axes, walks + size + 1))
    whitening = np.linalg.inv(np.linalg.cholesky(covariances[measured]))
    rows[measured, :, walks : walks + axes] = whitening
    rows[measured, :, -1:] = whitening @ positions[measured, :, None]

    state, factorise = slice(walks, walks + size), scipy.linalg.lapack.dgeqrf
    work = np.eye(walks + size + axes, walks + size + 1)
    upper, known = np.triu(np.ones_like(work)), np.zeros_like(work)
    kept, vtpv = np.empty((count, walks, walks + size + 1)), 0.0
    for k in range(count):
        if k % 1000 == 0:
            progress.check()
        work[state, :-1], work[state, -1] = known[state, state] @ carry[k], known[state, -1]
        work[-axes:] = rows[k]
        known = factorise(work)[0] * upper
        kept[k], vtpv = known[:walks], vtpv + known[walks + size, -1] ** 2

    root = np.linalg.inv(known[state, state])
    states, full = np.empty((count, size)), np.empty((count, size, size))
    states[-1], full[-1] = root @ known[state, -1], root @ root.T
    spread = back @ roots @ np.linalg.inv(kept[:, :, :walks])
    gain, offset = back + spread @ kept[:, :, state], (spread @ kept[:, :, -1:])[..., 0]
    added = spread @ spread.swapaxes(1, 2)
    for k in range(count - 1, 0, -1):
        states[k - 1], full[k - 1] = gain[k] @ states[k] - offset[k], gain[k] @ full[k] @ gain[k].T + added[k]
    blocks = np.einsum("kpipj->kpij", full.reshape(count, order + 1, axes, order + 1, axes))
    return Smoothed(states.reshape(count, order + 1, axes), blocks.copy(), float(vtpv))


def _steps(gaps: Array, order: int, axes: int, noise: ProcessNoise) -> tuple[Array, Array]:
    """Φ⁻¹ and L for each gap in years."""
    back, roots = np.zeros((len(gaps), order + 1, order + 1)), np.zeros((len(gaps), order + 1, 3))
    for row in range(order + 1):
        for power in range(order + 1 - row):
            back[:, row, row + power] = (-gaps) ** power / math.factorial(power)
    roots[:, 0, 0] = noise.position * np.sqrt(gaps)
    if order:  # a root of σ² [[t³/3, t²/2], [t²/2, t]], the integrated random walk
        roots[:, :2, 1] = noise.velocity * np.c_[gaps**1.5 / 2, gaps**0.5]
        roots[:, 0, 2] = noise.velocity * gaps**1.5 / math.sqrt(12)
    roots = roots[:, :, roots.any(axis=(0, 1))]
    return _for_each_axis(back, axes), _for_each_axis(roots, axes)


def _for_each_axis(matrices: Array, axes: int) -> Array:
    """Each one's Kronecker product with the unit matrix. numpy 1.20's `kron` fails where there are no columns."""
    count, rows, columns = matrices.shape
    return np.einsum("kij,ab->kiajb", matrices, np.eye(axes)).reshape(count, rows * axes, columns * axes)
