"""An adjusted network: its coordinates, their precision, and the tests of its baselines."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError
from geoid_plugin.networks.baselines import Baselines
from geoid_plugin.networks.epoch import (
    MOST_DENSE_STATIONS,
    AnyEpoch,
    Epoch,
    LeanEpoch,
    as_heights,
    check_epoch_size,
)
from geoid_plugin.networks.local_frame import Ellipses, local_vectors
from geoid_plugin.networks.normals import FreeCofactors, NormalEquations
from geoid_plugin.networks.significance import variance_factor_bounds
from geoid_plugin.networks.snooping import Checks, OutlierTest


@dataclass(frozen=True, eq=False)
class ControlFit:
    """How weighted control fits the baselines."""

    ids: tuple[str, ...]
    residuals: Array  # given minus adjusted, in metres
    checks: Checks

    @property
    def outliers(self) -> Array:
        """Which of the control points fail their test."""
        return self.checks.tests > self.checks.critical


@dataclass(frozen=True, eq=False)
class Adjustment:
    """The result of `adjust`. Lengths are in metres, and arrays follow `ids` or `baselines`, removed ones included.

    `xyz` (n, 3) is Earth-centred. `residuals` (m, 3) are observed minus adjusted. `vtpv` is their weighted sum of
    squares, and `dof` its degrees of freedom. `removed` marks the outliers that were taken out.
    """

    ids: tuple[str, ...]
    xyz: Array
    cofactors: Array  # (n, 3, 3)
    datum: Array  # which stations define it
    fixed: bool  # whether they are held or weighted, or only their mean is kept
    baselines: Baselines  # with the covariances that were used
    residuals: Array  # observed minus adjusted
    checks: Checks  # a removed baseline keeps those that removed it
    removed: Array
    vtpv: float
    dof: int
    alpha: float
    test: OutlierTest
    control: ControlFit | None
    a_priori: bool
    estimated_factors: tuple[float, float] | None  # horizontal and vertical, already in `baselines`
    _normals: NormalEquations

    @property
    def variance_factor(self) -> float:
        """A posteriori; 1 where there is no redundancy to estimate it from."""
        return self.vtpv / self.dof if self.dof else 1.0

    @property
    def component_factors(self) -> Array:
        """The horizontal and the vertical variance factor of the baselines; NaN without redundancy."""
        kept = self.checks.rows(~self.removed)
        sums = np.array([kept.shares.sum(axis=0), kept.redundancy[:, 3:].sum(axis=0)])
        shares, redundancy = np.add.reduceat(sums, [0, 2], axis=1)
        return shares / np.where(redundancy > 1e-3, redundancy, np.nan)

    @property
    def sigma_dof(self) -> int:
        """The degrees of freedom behind the sigmas; 0 where they are a priori."""
        return 0 if self.a_priori else self._trusted_dof

    @property
    def _trusted_dof(self) -> int:
        return self.dof + self.baselines.PRIOR_DOF

    @property
    def _trusted_factor(self) -> float:
        """The variance factor, pooled with what calibrated covariances are worth; those are never shrunk."""
        if prior := self.baselines.PRIOR_DOF:
            return max((self.vtpv + prior) / self._trusted_dof, 1.0)
        return self.variance_factor

    @property
    def covariance_scale(self) -> float:
        """What the cofactors are multiplied by: the variance factor, or 1 if the sigmas are a priori."""
        return 1.0 if self.a_priori else self._trusted_factor

    @property
    def covariances(self) -> Array:
        """Of each station, (n, 3, 3) in m², Earth-centred."""
        return self.covariance_scale * self.cofactors

    @property
    def tests(self) -> Array:
        """For a blunder in each baseline; NaN where it cannot be tested."""
        return self.checks.tests

    @property
    def critical(self) -> Array:
        """The value above which each of `tests` is significant."""
        return self.checks.critical

    @property
    def outliers(self) -> Array:
        """Which baselines fail their test."""
        return self.tests > self.critical

    @property
    def model_test_passed(self) -> bool:
        """Whether the residuals are as large as the given covariances lead one to expect."""
        if not self.dof:
            return False
        low, high = variance_factor_bounds(self.alpha, self.dof)
        # Calibrated covariances hold errors that no residual shows.
        return (0 if self.baselines.PRIOR_DOF else low) <= self.variance_factor <= high

    @property
    def local_residuals(self) -> Array:
        """East, north and up at each baseline's start."""
        return local_vectors(self.baselines.places(self.ids, self.xyz), self.residuals)

    def ellipses(self) -> Ellipses:
        """The confidence ellipses at 1 − `alpha`: `major` and `minor` in metres, and an azimuth in degrees."""
        return Ellipses.of(self.xyz, self.covariances, self.alpha, self.sigma_dof)

    def full_cofactors(self) -> Array:
        """The dense matrix (3n, 3n) in the adjustment's own datum."""
        count, width = self.xyz.shape
        check_epoch_size(count)
        if not self.fixed:
            return FreeCofactors(self._normals, self.datum, self.cofactors).part(np.arange(count))
        unit = np.eye(width * (count + bool(self.control)), width * count).reshape(-1, width, width * count)
        return self._normals.solve(unit)[:count].reshape(width * count, -1)

    def epoch(self) -> Epoch:
        """This solution with its full cofactor matrix, for comparison with another."""
        return self.lean_epoch().whole()

    def lean_epoch(self) -> AnyEpoch:
        """`epoch`, in the form that takes the least memory: for keeping many, or for taking a part of a large one."""
        if self.fixed and self.datum.sum() > 1:
            raise InputError(
                "Fixing several stations hides their movement. Adjust an epoch as a free network."
            )
        on_earth = self.baselines.width == 3
        xyz = self.xyz if on_earth else as_heights(self.xyz[:, 0])
        if self.fixed or len(self.ids) <= MOST_DENSE_STATIONS:
            return Epoch(
                self.ids, xyz, self.full_cofactors(), self._trusted_factor, self._trusted_dof, on_earth
            )
        cofactors = FreeCofactors(self._normals, self.datum, self.cofactors)
        return LeanEpoch(self.ids, xyz, cofactors, self._trusted_factor, self._trusted_dof, on_earth)
