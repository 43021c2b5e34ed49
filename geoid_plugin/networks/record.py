"""What the analysis of a dense series finds beside the velocity. Arrays of three are east, north and up."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.timeseries.analysis import Values
from geoid_plugin.timeseries.trajectory import Step

_DISAGREEMENT = 2.5  # sigmas of the difference


class SizedStep(NamedTuple):
    """`size` is in metres, with the decay of the first three dates; `total` has all that followed it.

    `year` is its date, and `last_before` that of the position before it. `test` and `critical` have no unit.
    """

    step: Step
    year: float
    last_before: float
    size: Values
    total: Array
    test: float
    critical: float


@dataclass(frozen=True, eq=False)
class Record:
    """Lengths are in metres and rates in metres a year. A component that was not measured is NaN."""

    kept: Array  # which dates are no outliers
    steps: tuple[SizedStep, ...]
    periods: tuple[float, ...]  # days
    annual: Array  # amplitudes
    white: Array
    amplitude: Array  # of the power law, in m / yr^(index / 4)
    index: Array
    midas: Values
    window: float  # days
    recent: Values  # the rate in that window
    displacement: Array  # of the ground, from the first date to the last
    is_unsteady: bool  # its speed changes, so its track follows its positions and not its model
    is_plain: bool  # a polynomial with white noise describes it as well

    def disagrees_with_midas(self, velocity: Array, sigma: Array) -> bool:
        """Whether any component of the velocity is far from MIDAS's, by their two sigmas."""
        gaps = np.abs(velocity - self.midas.value)
        return bool((gaps > _DISAGREEMENT * np.hypot(sigma, self.midas.sigma)).any())
