"""The geometry of an ellipsoid of revolution. Angles are in degrees, lengths in metres."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geoid_plugin.common.arrays import Array, ArrayLike


@dataclass(frozen=True)
class Ellipsoid:
    """An oblate ellipsoid, or a sphere where the flattening is 0."""

    semimajor_axis: float
    flattening: float

    @property
    def semiminor_axis(self) -> float:
        """b, in metres."""
        return self.semimajor_axis * (1 - self.flattening)

    @property
    def eccentricity_squared(self) -> float:
        """e² = (a² − b²)/a²."""
        return self.flattening * (2 - self.flattening)

    @property
    def linear_eccentricity(self) -> float:
        """E = √(a² − b²), in metres."""
        return self.semimajor_axis * self.eccentricity_squared**0.5

    def prime_vertical_radius(self, latitude: ArrayLike) -> Array:
        """The radius of curvature across the meridian, in metres, at geodetic degrees."""
        sine = np.sin(np.radians(latitude))
        return self.semimajor_axis / np.sqrt(1 - self.eccentricity_squared * sine**2)

    def to_meridian_plane(self, latitude: ArrayLike, height: ArrayLike) -> tuple[Array, Array]:
        """The metres from the axis and from the plane of the equator, at geodetic degrees and heights in metres."""
        prime, angle = self.prime_vertical_radius(latitude), np.radians(latitude)
        height = np.asarray(height)
        return (
            (prime + height) * np.cos(angle),
            (prime * (1 - self.eccentricity_squared) + height) * np.sin(angle),
        )

    def to_ellipsoidal_coordinates(self, latitude: ArrayLike, height: ArrayLike) -> tuple[Array, Array]:
        """The semiminor axis u of the confocal ellipsoid through a point, and the reduced latitude in radians."""
        axial, z = self.to_meridian_plane(latitude, height)
        focus = self.linear_eccentricity
        half = (axial**2 + z**2 - focus**2) / 2
        u = np.sqrt(half + np.hypot(half, focus * z))
        return u, np.arctan2(z * np.hypot(u, focus), axial * u)

    def to_cartesian(self, longitude: ArrayLike, latitude: ArrayLike, height: ArrayLike) -> Array:
        """Earth-centred X, Y, Z in metres along a new last axis, from geodetic degrees and metres."""
        axial, z = self.to_meridian_plane(latitude, height)
        angle = np.radians(longitude)
        return np.stack(np.broadcast_arrays(axial * np.cos(angle), axial * np.sin(angle), z), axis=-1)

    def to_geodetic(self, xyz: ArrayLike) -> tuple[Array, Array, Array]:
        """Longitude, latitude and height of X, Y, Z along the last axis.

        Bowring's iteration; good to rounding from 1000 km below the surface to beyond the GNSS orbits.
        """
        x, y, z = np.moveaxis(np.asarray(xyz, dtype=float), -1, 0)
        a = self.semimajor_axis
        b = self.semiminor_axis
        e2 = self.eccentricity_squared
        axial = np.hypot(x, y)
        reduced = np.arctan2(a * z, b * axial)
        for _ in range(3):
            latitude = np.arctan2(
                z + e2 * a * a / b * np.sin(reduced) ** 3, axial - e2 * a * np.cos(reduced) ** 3
            )
            reduced = np.arctan2(b * np.sin(latitude), a * np.cos(latitude))
        sine = np.sin(latitude)
        height = axial * np.cos(latitude) + z * sine - a * np.sqrt(1 - e2 * sine**2)
        return np.degrees(np.arctan2(y, x)), np.degrees(latitude), height


WGS84_SHAPE = Ellipsoid(6378137.0, 1 / 298.257223563)  # NIMA TR8350.2


def local_rotation(longitude: ArrayLike, latitude: ArrayLike) -> Array:
    """Matrices (..., 3, 3) that turn an X, Y, Z vector into east, north, up."""
    lon, lat = np.broadcast_arrays(np.radians(longitude), np.radians(latitude))
    east = np.stack([-np.sin(lon), np.cos(lon), np.zeros_like(lon)], axis=-1)
    up = np.stack([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)], axis=-1)
    return np.stack([east, np.cross(up, east), up], axis=-2)
