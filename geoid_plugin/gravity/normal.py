"""The normal field of a level ellipsoid. Formulas: Heiskanen and Moritz (1967), chapter 2."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geoid_plugin.common.arrays import Array, ArrayLike
from geoid_plugin.common.ellipsoid import WGS84_SHAPE, Ellipsoid

ZONAL_DEGREE = 20  # the Earth's normal field has nothing above 1e-24 beyond it


def _q(ratio: ArrayLike) -> tuple[Array, Array]:
    """q and q′ of E/u, as series: the closed forms lose six digits to cancellation."""
    x = np.asarray(ratio)
    q, q_prime = np.zeros_like(x), np.zeros_like(x)
    for k in range(10, 0, -1):
        weight = 1 / ((2 * k + 1) * (2 * k + 3))
        q, q_prime = 2 * k * weight - x * x * q, 6 * weight - x * x * q_prime
    return q * x**3, q_prime * x**2


@dataclass(frozen=True)
class LevelEllipsoid(Ellipsoid):
    """An ellipsoid with a mass (`gm`, m³/s²) and a spin (`angular_velocity`, rad/s)."""

    gm: float
    angular_velocity: float
    name: str

    def zonal_coefficients(self) -> Array:
        """The fully normalised C(n, 0) of the normal gravitational potential, by degree.

        >>> print(f"{WGS84.zonal_coefficients()[2]:.11e}")  # as in NIMA TR8350.2
        -4.84166774985e-04
        """
        a, b, e2 = self.semimajor_axis, self.semiminor_axis, self.eccentricity_squared
        second = self.linear_eccentricity / b
        spin = self.angular_velocity**2 * a * a * b / self.gm
        j2 = e2 / 3 * (1 - 2 * spin * second / (15 * _q(second)[0]))
        k = np.arange(ZONAL_DEGREE // 2 + 1)
        even = 3 * (-e2) ** k * (1 - k + 5 * k * j2 / e2) / ((2 * k + 1) * (2 * k + 3))
        zonals = np.zeros(ZONAL_DEGREE + 1)
        zonals[::2] = even / np.sqrt(4 * k + 1)
        return zonals

    def normal_gravity(self, latitude: ArrayLike, height: ArrayLike) -> Array:
        """In m/s², exact at any height above the ellipsoid (metres); latitude is geodetic, in degrees."""
        axial, z = self.to_meridian_plane(latitude, height)
        focus, spin = self.linear_eccentricity, self.angular_velocity**2
        half = (axial**2 + z**2 - focus**2) / 2
        u = np.sqrt(half + np.hypot(half, focus * z))
        v = np.hypot(u, focus)
        sine, cosine = z / u, axial / v
        q, q_prime = _q(focus / u)
        rotation = spin * self.semimajor_axis**2 / _q(focus / self.semiminor_axis)[0]
        down = (self.gm + rotation * focus * q_prime * (sine**2 / 2 - 1 / 6)) / v**2 - spin * u * cosine**2
        north = (rotation * q / v - spin * v) * sine * cosine
        return np.hypot(down, north) * v / np.hypot(u, focus * sine)


WGS84 = LevelEllipsoid(
    WGS84_SHAPE.semimajor_axis, WGS84_SHAPE.flattening, 3.986004418e14, 7292115e-11, "WGS 84"
)
GRS80 = LevelEllipsoid(
    6378137.0, 1 / 298.257222100882711, 3.986005e14, 7292115e-11, "GRS 80"
)  # Moritz (1980)
