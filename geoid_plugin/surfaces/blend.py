"""The passage from collocation with a prior to kriging with the benchmarks' own covariance."""

from __future__ import annotations

from typing import Any

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.surfaces.base import Samples, Surface
from geoid_plugin.surfaces.collocation import Collocation
from geoid_plugin.surfaces.kriging import Kriging

_Estimate = tuple[Array, Array]  # values or errors, and their sigmas


class Blend(Surface):
    """`prior` and `kriging` are the two surfaces' settings.

    The kriging has the `share` of the value and the `sigma_share` of the variance, each from 0 to 1. The second grows
    more slowly, since a covariance fitted to a few dozen samples predicts well but is too sure of itself.
    """

    _KNOWS_ITS_SLOPE = True

    def __init__(
        self,
        samples: Samples,
        *,
        prior: dict[str, float],
        kriging: dict[str, Any],
        share: float,
        sigma_share: float,
    ) -> None:
        super().__init__(samples, 1, "ordinary kriging and collocation with a prior")
        self.collocation = Collocation(samples, **prior)
        self.kriging = Kriging(samples, **kriging)
        self._share = share
        self._sigma_share = sigma_share

    def _blended(self, collocated: _Estimate, kriged: _Estimate) -> _Estimate:
        blended = (1 - self._share) * collocated[0] + self._share * kriged[0]
        # How large each of the two expects the error of the blended value to be.
        by_prior, by_kriging = (
            sigmas**2 + (values - blended) ** 2 for values, sigmas in (collocated, kriged)
        )
        return blended, np.sqrt((1 - self._sigma_share) * by_prior + self._sigma_share * by_kriging)

    def _batch_size(self) -> int:
        return self.collocation._batch_size()

    def _predict(self, xy: Array) -> _Estimate:
        return self._blended(self.collocation._predict(xy), self.kriging._predict(xy))

    def leave_one_out(self) -> _Estimate:
        return self._blended(self.collocation.leave_one_out(), self.kriging.leave_one_out())

    def settings(self) -> dict[str, Any]:
        return {
            "prior": self.collocation.settings(),
            "kriging": self.kriging.settings(),
            "share": self._share,
            "sigma_share": self._sigma_share,
        }
