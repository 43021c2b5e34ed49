"""The range from a place to each GPS satellite, as geometry and a standard atmosphere give it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.ellipsoid import WGS84_SHAPE, local_rotation
from geoid_plugin.gnss.broadcast import EARTH_SPIN, LIGHT_SPEED, Navigation, turned
from geoid_plugin.gnss.precise import PreciseOrbits

SATELLITES = 32
_USUAL_FLIGHT = 0.075  # s
# Niell's (1996) mapping functions at 45° of latitude; only differences between near stations matter here.
_DRY, _WET = (1.2465397e-3, 2.9288445e-3, 63.721774e-3), (5.8118019e-4, 1.4572752e-3, 4.3908931e-2)


@dataclass(frozen=True, eq=False)
class View:
    """Arrays [epoch, satellite]. `ranges` hold the troposphere, in metres; the others are unit vectors."""

    ranges: Array
    lines: Array  # Earth-centred
    directions: Array  # east, north and up

    @property
    def sines(self) -> Array:
        """Of the elevation."""
        return self.directions[..., 2]


class Sky:
    """The healthy satellites at some epochs. Every station sees the same orbits, so that their errors cancel."""

    def __init__(self, times: Array, navigation: Navigation, precise: PreciseOrbits | None = None) -> None:
        self.times = times
        self._xyz, self._velocity = np.full((2, len(times), SATELLITES, 3), np.nan)
        self.clocks = np.full((len(times), SATELLITES), np.nan)  # s
        for k in range(SATELLITES):
            if ephemerides := navigation.get(name := f"G{k + 1:02d}"):
                records = ephemerides.nearest(times)
                records[~ephemerides.healthy[records]] = -1
                # Half a second is exact in the times, and so leaves the velocity no rounding.
                here, before, after = (
                    precise.at(name, times + step)
                    if precise
                    else ephemerides.positions(times + step, records)
                    for step in (0, -0.5, 0.5)
                )
                self._velocity[:, k] = after - before - 4 * _USUAL_FLIGHT * (after + before - 2 * here)
                self._xyz[:, k] = here - _USUAL_FLIGHT * (after - before + self._velocity[:, k]) / 2
                self._xyz[records < 0, k], self.clocks[:, k] = (
                    np.nan,
                    ephemerides.clock_offsets(times, records),
                )

    @property
    def counts(self) -> Array:
        """Of the satellites that have an orbit, at each epoch."""
        return np.isfinite(self._xyz[..., 0]).sum(axis=1)

    def view(self, xyz: Array, late: Array) -> View:
        """From `xyz`, receiving so many seconds after each epoch; with light time and the Earth's rotation."""
        flight = np.full(self.clocks.shape, _USUAL_FLIGHT)
        for _ in range(3):
            sent = self._xyz + self._velocity * (late[:, None] + _USUAL_FLIGHT - flight)[..., None]
            lines = turned(sent, -EARTH_SPIN * flight) - xyz
            flight = np.linalg.norm(lines, axis=2) / LIGHT_SPEED
        longitude, latitude, height = WGS84_SHAPE.to_geodetic(xyz)
        lines /= (LIGHT_SPEED * flight)[..., None]
        directions = lines @ local_rotation(longitude, latitude).T
        dry, wet = _zenith_delays(float(latitude), float(height))
        sines = directions[..., 2]
        return View(
            LIGHT_SPEED * flight + dry * _mapping(sines, _DRY) + wet * wet_mapping(sines), lines, directions
        )


def _zenith_delays(latitude: float, height: float) -> tuple[float, float]:
    """Saastamoinen's, in metres, in the standard atmosphere at 60% humidity."""
    pressure, kelvin = 1013.25 * (1 - 2.2557e-5 * height) ** 5.2568, 288.15 - 0.0065 * height
    vapour = 0.6 * 6.112 * np.exp(17.62 * (kelvin - 273.15) / (kelvin - 30.03))  # hPa, by Magnus
    dry = 0.0022768 * pressure / (1 - 0.00266 * np.cos(np.radians(2 * latitude)) - 2.8e-7 * height)
    return float(dry), float(0.002277 * (1255 / kelvin + 0.05) * vapour)


def wet_mapping(sines: Array) -> Array:
    return _mapping(sines, _WET)


def _mapping(sines: Array, terms: tuple[float, float, float]) -> Array:
    (a, b, c), sines = terms, np.maximum(sines, 0.02)
    return (1 + a / (1 + b / (1 + c))) / (sines + a / (sines + b / (sines + c)))
