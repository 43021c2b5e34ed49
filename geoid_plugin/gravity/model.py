"""A geopotential model."""

from __future__ import annotations

from dataclasses import dataclass

from geoid_plugin.common.arrays import Array

HIGHEST_DEGREE = 10_800


@dataclass(frozen=True, eq=False)
class GravityModel:
    """Fully normalised coefficients as C − iS, in square arrays indexed [order, degree].

    `gm` is in m³/s² and `radius` in metres. `zeta_to_n` (metres) is the surface series that turns the
    height anomaly into the geoid height, and `height_offset` (metres) the geoid's degree-0 term.
    """

    name: str
    gm: float
    radius: float
    coefficients: Array
    tide_system: str = "unknown"
    zeta_to_n: Array | None = None
    height_offset: float = 0.0

    @property
    def degree(self) -> int:
        return len(self.coefficients) - 1
