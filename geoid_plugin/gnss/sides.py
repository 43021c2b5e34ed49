"""The sides of a triangle of reference stations, with their ambiguities fixed and checked around it."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.progress import Progress
from geoid_plugin.gnss.baseline import solve_baseline
from geoid_plugin.gnss.differences import WIDE_LANE
from geoid_plugin.gnss.reduction import Reduced, row_medians
from geoid_plugin.gnss.signals import GPS_L1_L2

_COORDINATE_SIGMAS = np.array([0.02, 0.02, 0.05])  # m east, north and up, with the antennas
_FEWEST_TO_CLOSE = 3  # satellites


@dataclass(frozen=True, eq=False)
class Side:
    """Second station minus first. Arrays are [epoch, satellite], and `ambiguities` and `phases` also [band]."""

    names: tuple[str, str]
    length: float
    arcs: Array
    wide_fixed: Array
    ambiguities: (
        Array  # in cycles, NaN where they are not fixed; they hold an unknown number common to the satellites
    )
    phases: Array  # observed minus computed, in metres
    parts: Array  # [epoch]: the runs of time within which that common number stays the same
    shifted: list[str]  # the satellites whose L2 is a quarter cycle from the others'

    @classmethod
    def between(cls, first: Reduced, second: Reduced, is_precise: bool, progress: Progress) -> Side:
        """Fixes the ambiguities between two stations whose positions are known."""
        (fit,) = solve_baseline([(first, second)], _COORDINATE_SIGMAS, is_precise, progress).systems
        differences = fit.differences
        on_l1, wide = (
            differences.spread(lane, np.nan)
            for lane in (fit.ambiguities[:, 0], fit.ambiguities[:, WIDE_LANE])
        )
        return cls(
            names=(first.site.name, second.site.name),
            length=differences.length,
            arcs=differences.all_arcs,
            wide_fixed=np.isfinite(wide),
            ambiguities=np.dstack([np.where(np.isnan(wide), np.nan, on_l1), on_l1 - wide]),
            phases=differences.all_phases,
            parts=differences.spread(differences.datums(), -1).max(axis=1),
            shifted=fit.shifted,
        )

    @property
    def is_fixed(self) -> Array:
        """[epoch, satellite]."""
        return np.isfinite(self.ambiguities[..., 0])

    @property
    def residuals(self) -> Array:
        """The phases less their whole cycles, in metres."""
        return self.phases - GPS_L1_L2.wavelengths * self.ambiguities


class Sides(NamedTuple):
    """With the master at A, they are A → B, A → C and B → C."""

    to_second: Side
    to_third: Side
    across: Side

    @property
    def from_master(self) -> tuple[Side, Side]:
        """The two that start at the master station."""
        return self.to_second, self.to_third

    @property
    def _sums(self) -> Array:
        """Of the ambiguities around the triangle. At each epoch, all that are right are the same number."""
        return self.to_second.ambiguities + self.across.ambiguities - self.to_third.ambiguities

    def misclosures(self) -> tuple[Array, Array]:
        """[epoch, satellite]: where all three are fixed, and where they then disagree with most other satellites."""
        sums = self._sums
        checked = np.isfinite(sums[..., 0])
        agreeing = (sums[:, :, None] == sums[:, None]).all(axis=3).sum(axis=2)
        return checked, checked & (2 * agreeing <= checked.sum(axis=1, keepdims=True))

    def completed(self) -> Sides:
        """What a side from the master lacks is taken the other way round the triangle."""
        sums = self._sums
        common = np.column_stack([row_medians(band) for band in np.moveaxis(sums, 2, 0)])[:, None]
        common[np.isfinite(sums[..., 0]).sum(axis=1) < _FEWEST_TO_CLOSE] = np.nan
        across = self.across.ambiguities - common
        return Sides(
            _filled(self.to_second, self.to_third.ambiguities - across),
            _filled(self.to_third, self.to_second.ambiguities + across),
            self.across,
        )

    @property
    def is_master_shifted(self) -> bool:
        """Whether its L2 is a quarter cycle off on some satellites, against two stations that agree."""
        return all(side.shifted for side in self.from_master) and not self.across.shifted


def _filled(side: Side, detour: Array) -> Side:
    return replace(side, ambiguities=np.where(np.isnan(side.ambiguities), detour, side.ambiguities))
