"""A surface with its place on Earth: what is fitted, saved and applied."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.ellipsoid import WGS84_SHAPE
from geoid_plugin.common.libraries import pyproj
from geoid_plugin.surfaces.base import Surface


@dataclass(frozen=True)
class Plane:
    """The metric plane of a fit.

    With a `centre` (WGS 84 longitude, latitude) it is the azimuthal equidistant plane there. Otherwise it
    is the projected system `crs` (WKT), or a local grid where that is empty.
    """

    crs: str = ""
    metres_per_unit: float = 1.0
    centre: tuple[float, float] | None = None

    @classmethod
    def around(cls, longitude: Array, latitude: Array) -> Plane:
        lon, lat, _ = WGS84_SHAPE.to_geodetic(WGS84_SHAPE.to_cartesian(longitude, latitude, 0).mean(axis=0))
        return cls(centre=(float(lon), float(lat)))

    def metres(self, x: Array, y: Array) -> Array:
        """[point, 2] from flat arrays: degrees if the plane has a centre, or else coordinates in `crs`."""
        if self.centre is None:
            return np.column_stack([x, y]) * self.metres_per_unit
        origin = np.outer(self.centre, np.ones(len(x)))
        azimuth, _, distance = pyproj.Geod(ellps="WGS84").inv(*origin.tolist(), x.tolist(), y.tolist())
        return np.column_stack([np.sin(np.radians(azimuth)), np.cos(np.radians(azimuth))]) * np.c_[distance]


@dataclass(frozen=True)
class LocalGeoid:
    """N = the bundled model named `base_model`, if any, + `surface` over `plane`."""

    surface: Surface
    plane: Plane
    base_model: str | None
