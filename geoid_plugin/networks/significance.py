"""Critical values, and the tests of an adjustment."""

from __future__ import annotations

import math

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.libraries import scipy
from geoid_plugin.networks.blocks import BlockMatrix, inverse_forms, scalar_indices

_LEAST_REDUNDANCY = 1e-6  # below this, what is left of a baseline's weight is rounding
LEAST_VARIANCE_FACTOR = 1e-8  # below this, the residuals are rounding


def check_alpha(alpha: float) -> None:
    if not 0 < alpha <= 0.5:
        raise InputError(
            f"The significance level must be above 0 and at most 0.5, such as 0.05; not {alpha:g}."
        )


def f_critical(alpha: float, numerator_dof: float, dof: float) -> float:
    """The value that F exceeds with probability `alpha`. `dof` is infinite for a known variance."""
    if math.isinf(dof):
        return float(scipy.special.chdtri(numerator_dof, alpha)) / numerator_dof
    return float(scipy.special.fdtri(numerator_dof, dof, 1 - alpha))


def variance_factor_bounds(alpha: float, dof: int) -> tuple[float, float]:
    """Between these lies the variance factor, with probability 1 − `alpha`, if the weights are right."""
    return f_critical(1 - alpha / 2, dof, math.inf), f_critical(alpha / 2, dof, math.inf)


def baseline_tests(weights: BlockMatrix, adjusted: BlockMatrix, residuals: Array, dof: int) -> Array:
    """F(3, dof − 3) for a blunder in each whole vector; NaN where nothing checks it.

    (Pv)ᵀ (P Qvv P)⁻¹ (Pv), over one baseline's block, is what vᵀPv would lose without that baseline.
    It is set against what would remain, so the test holds whatever the scale of the covariances.
    """
    tests = np.full(len(residuals), np.nan)
    weighted = weights.times(residuals)
    vtpv = float(np.sum(weighted * residuals))
    if dof <= 3 or vtpv < LEAST_VARIANCE_FACTOR * dof:
        return tests
    sparse, own = weights.sparse(), weights.diagonal()
    index = scalar_indices(np.arange(weights.size)).reshape(-1, 3)
    product = (sparse @ adjusted.sparse() @ sparse)[index.repeat(3), np.tile(index, 3).ravel()]
    cofactors = own - np.asarray(product).reshape(-1, 3, 3)
    root = np.linalg.inv(np.linalg.cholesky(own))
    checked = np.linalg.eigvalsh(root @ cofactors @ root.swapaxes(1, 2))[:, 0] > _LEAST_REDUNDANCY
    share = inverse_forms(cofactors[checked], weighted[checked])
    tests[checked] = (share / 3) / (np.maximum(vtpv - share, 1e-12 * vtpv) / (dof - 3))
    return tests
