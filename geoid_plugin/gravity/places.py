"""Points in the coordinates in which a series is summed."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.ellipsoid import Ellipsoid


@dataclass(frozen=True, eq=False)
class SeriesPoints:
    """Flat arrays: `longitude` (0 to 2π) and geocentric `latitude` in radians, and the `lift`.

    The lift is the logarithm of a point's radius over that of the `ellipsoid` at its latitude.
    """

    ellipsoid: Ellipsoid
    longitude: Array
    latitude: Array
    lift: Array

    @classmethod
    def from_geodetic(
        cls, ellipsoid: Ellipsoid, longitude: Array, latitude: Array, height: Array, *, ellipsoidal: bool
    ) -> SeriesPoints:
        """From degrees and metres. For an `ellipsoidal` series: the reduced latitude, and ln(u/b) as the lift."""
        if ellipsoidal:
            u, angle = ellipsoid.to_ellipsoidal_coordinates(latitude, height)
            lift = np.log(u / ellipsoid.semiminor_axis)
        else:
            axial, z = ellipsoid.to_meridian_plane(latitude, height)
            angle = np.arctan2(z, axial)
            lift = np.log(np.hypot(axial, z) / surface_radius(ellipsoid, angle))
        return cls(ellipsoid, np.radians(longitude % 360), angle, lift)

    def __len__(self) -> int:
        return len(self.latitude)

    def taken(self, indices: Array) -> SeriesPoints:
        """Those of the points that have the indices."""
        return SeriesPoints(
            self.ellipsoid, self.longitude[indices], self.latitude[indices], self.lift[indices]
        )


def surface_radius(ellipsoid: Ellipsoid, latitude: Array) -> Array:
    """In metres, at geocentric latitudes in radians."""
    return ellipsoid.semiminor_axis / np.sqrt(1 - ellipsoid.eccentricity_squared * np.cos(latitude) ** 2)
