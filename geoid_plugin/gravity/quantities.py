"""The quantities of the gravity field, from the disturbing potential T and its gradient."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.polynomial import legendre

from geoid_plugin.common.arrays import Array
from geoid_plugin.gravity.normal import LevelEllipsoid

_MGAL = 1e5  # per m/s²
_ARCSECONDS = 180 * 3600 / np.pi


class LocalField:
    """The field at some points, in SI units, on the axes east, geocentric north and radially out.

    `zonals` are the terms (m²/s², at the semimajor axis) that T lacks of the gravitational potential.
    """

    def __init__(
        self, ellipsoid: LevelEllipsoid, zonals: Array, position: tuple[Array, Array, Array], values: Array
    ) -> None:
        self._ellipsoid, self._zonals = ellipsoid, zonals
        self._longitude, latitude, height = position
        self.potential, self._gradient = values[0], values[1:]
        self.normal_gravity = ellipsoid.normal_gravity(latitude, height)
        axial, z = ellipsoid.to_meridian_plane(latitude, height)
        self.radius = np.hypot(axial, z)
        self._sine, self._cosine = z / self.radius, axial / self.radius

    @cached_property
    def disturbance(self) -> tuple[Array, Array, Array]:
        x, y, z = self._gradient
        sine, cosine = np.sin(np.radians(self._longitude)), np.cos(np.radians(self._longitude))
        off_axis = x * cosine + y * sine
        return (
            y * cosine - x * sine,
            z * self._cosine - off_axis * self._sine,
            z * self._sine + off_axis * self._cosine,
        )

    @cached_property
    def gravity(self) -> Array:
        east, north, out = self.disturbance
        for n in np.flatnonzero(self._zonals):
            shape = legendre.Legendre.basis(n) * np.sqrt(2 * n + 1)
            size = self._zonals[n] * (self._ellipsoid.semimajor_axis / self.radius) ** (n + 1) / self.radius
            out = out - (n + 1) * size * shape(self._sine)
            north = north + size * self._cosine * shape.deriv()(self._sine)
        centrifugal = self._ellipsoid.angular_velocity**2 * self.radius * self._cosine
        return np.sqrt(
            east**2 + (north - centrifugal * self._sine) ** 2 + (out + centrifugal * self._cosine) ** 2
        )


@dataclass(frozen=True)
class Quantity:
    label: str
    unit: str
    formula: Callable[[LocalField], Array] | None  # None for the geoid, which has a series of its own
    needs_gradient: bool = True


# The order is that of the option QUANTITIES: only append.
QUANTITIES = {
    "geoid_height": Quantity("Geoid height", "m", None, needs_gradient=False),
    "height_anomaly": Quantity("Height anomaly", "m", lambda at: at.potential / at.normal_gravity, False),
    "gravity_anomaly": Quantity(
        "Gravity anomaly", "mGal", lambda at: -_MGAL * (at.disturbance[2] + 2 * at.potential / at.radius)
    ),
    "gravity_disturbance": Quantity(
        "Gravity disturbance", "mGal", lambda at: _MGAL * (at.gravity - at.normal_gravity)
    ),
    "xi": Quantity(
        "Deflection ξ, north", "arcsec", lambda at: -_ARCSECONDS * at.disturbance[1] / at.normal_gravity
    ),
    "eta": Quantity(
        "Deflection η, east", "arcsec", lambda at: -_ARCSECONDS * at.disturbance[0] / at.normal_gravity
    ),
    "disturbing_potential": Quantity("Disturbing potential", "m²/s²", lambda at: at.potential, False),
    "gravity": Quantity("Gravity", "mGal", lambda at: _MGAL * at.gravity),
}
