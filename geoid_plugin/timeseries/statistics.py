"""Tests of several components at once, and a scatter that outliers do not move."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.libraries import scipy
from geoid_plugin.common.robust import MAD_TO_SIGMA

_MOST_CORRELATION = 0.9


def robust_sigmas(values: Array) -> Array:
    """Along the first axis, from the median absolute deviation."""
    return MAD_TO_SIGMA * np.median(np.abs(values - np.median(values, axis=0)), axis=0)


class Chorus(NamedTuple):
    """Joins the components' ratios of estimate to sigma into one χ². `dofs` say how well each sigma is known."""

    correlations: Array
    dofs: Array

    @classmethod
    def of_residuals(cls, residuals: Array, redundancy: int) -> Chorus:
        """`residuals` are [date, component]. Their changes from date to date show the correlations."""
        changes = np.diff(residuals, axis=0)
        reach = 3 * robust_sigmas(changes)
        changes = np.clip(changes, -reach, reach)
        products = changes.T @ changes
        sizes = np.sqrt(np.diag(products)) + 1e-300
        unit = np.eye(len(sizes))
        measured = products / sizes / sizes[:, None] * (1 - unit)
        # Those of a few dates are mostly chance.
        trust = _MOST_CORRELATION * redundancy / (redundancy + 100)
        return cls(unit + trust * measured, np.full(len(sizes), float(redundancy)))

    def normalised(self, ratios: Array) -> Array:
        """The normal deviates that the ratios are worth, given that their sigmas are uncertain.

        A variance that is e^δ times too small costs δ² dof / 2 in the likelihood ratio, and leaves ratio² e^−δ. The
        least sum is at Lambert's δ = W(ratio² / dof), here by Winitzki's (2003) formula. It is close to Student's t.
        """
        logarithm = np.log1p(ratios**2 / self.dofs)
        excess = logarithm * (1 - np.log1p(logarithm) / (2 + logarithm))
        return np.sign(ratios) * np.sqrt(ratios**2 * np.exp(-excess) + excess**2 * self.dofs / 2)

    def statistic(self, ratios: Array) -> Array:
        """χ², of ratios [..., component]."""
        return self.of_deviates(self.normalised(ratios))

    def of_deviates(self, deviates: Array) -> Array:
        """χ², of normal deviates [..., component]."""
        return np.sum(deviates @ np.linalg.inv(self.correlations) * deviates, axis=-1)

    def critical(self, level: float) -> float:
        """The χ² that chance exceeds with that probability."""
        return float(scipy.special.chdtri(len(self.dofs), level))
