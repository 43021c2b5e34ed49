"""The metric plane of a fit."""

from __future__ import annotations

import functools
from dataclasses import dataclass
from typing import Any

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.ellipsoid import WGS84_SHAPE
from geoid_plugin.common.libraries import pyproj


@functools.cache
def _geodesics() -> Any:
    return pyproj.Geod(ellps="WGS84")


@dataclass(frozen=True)
class Plane:
    """With a `centre` (WGS 84 longitude, latitude), the azimuthal equidistant plane there.

    Otherwise it is the projected system `crs` (WKT), or a local grid where that is empty.
    """

    crs: str = ""
    metres_per_unit: float = 1.0
    centre: tuple[float, float] | None = None

    @classmethod
    def around(cls, longitude: Array, latitude: Array) -> Plane:
        """The plane at the centre of those WGS 84 degrees."""
        lon, lat, _ = WGS84_SHAPE.to_geodetic(WGS84_SHAPE.to_cartesian(longitude, latitude, 0).mean(axis=0))
        return cls(centre=(float(lon), float(lat)))

    def _origins(self, count: int) -> list[list[float]]:
        return [[one] * count for one in self.centre or ()]

    def metres(self, x: Array, y: Array) -> Array:
        """[point, 2] from flat arrays: degrees if the plane has a centre, or else coordinates in `crs`."""
        if self.centre is None:
            return np.column_stack([x, y]) * self.metres_per_unit
        azimuth, _, distance = _geodesics().inv(*self._origins(len(x)), x.tolist(), y.tolist())
        angle = np.radians(azimuth)
        return np.column_stack([np.sin(angle) * distance, np.cos(angle) * distance])

    def degrees(self, xy: Array) -> Array:
        """Longitudes and latitudes, for a plane with a centre."""
        polar = np.degrees(np.arctan2(*xy.T)).tolist(), np.hypot(*xy.T).tolist()
        return np.array(_geodesics().fwd(*self._origins(len(xy)), *polar)[:2])
