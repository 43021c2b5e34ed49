"""Antenna calibrations, of satellites and of receivers."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.libraries import scipy
from geoid_plugin.gnss.tides import sun

# The two frequencies, in MHz, whose ionosphere-free phase centre each system's orbits are compared at.
FREQUENCY_PAIRS = {
    "G": {"G01": 1575.42, "G02": 1227.60},
    "E": {"E01": 1575.42, "E05": 1176.45},
    "C": {"C02": 1561.098, "C06": 1268.52},
    "R": {"R01": 1602.0, "R02": 1246.0},
}


@dataclass(frozen=True, eq=False)
class PhaseCentre:
    """In metres. `offset` is north, east, up, or a satellite's x, y, z. `pattern` is [azimuth 0° to 360°, zenith]."""

    offset: Array
    zeniths: Array
    pattern: Array

    def range_change(self, directions: Array) -> Array:
        """What a receiver's antenna adds to the range, for unit vectors (..., 3) in east, north, up."""
        east, north, up = np.moveaxis(np.nan_to_num(directions), -1, 0)
        row = np.degrees(np.arctan2(east, north)) % 360 / 360 * (len(self.pattern) - 1)
        column = np.interp(
            np.degrees(np.arccos(np.clip(up, -1, 1))), self.zeniths, np.arange(len(self.zeniths))
        )
        variation = scipy.ndimage.map_coordinates(self.pattern, [row, column], order=1, mode="nearest")
        return variation - directions @ self.offset[[1, 0, 2]]


@dataclass(frozen=True, eq=False)
class Antenna:
    """One antenna's calibration: its phase centres by frequency, and the GPS times between which they hold."""

    kind: str  # the IGS name with its radome, or the satellite's block
    serial: str  # or the satellite, such as G01
    centres: Mapping[str, PhaseCentre]
    valid: tuple[float, float] = (-math.inf, math.inf)

    def centre_for(self, band: str, megahertz: float) -> PhaseCentre:
        """Of a receiver's antenna. A band that it has no model for takes that of the nearer of GPS's L1 and L2."""
        gps = FREQUENCY_PAIRS["G"]
        return self.centres.get(band) or self.centres[min(gps, key=lambda name: abs(gps[name] - megahertz))]


def receiver_antenna(antennas: Sequence[Antenna], kind: str, serial: str) -> Antenna | None:
    """Its own calibration, else its type's, else its type's without a radome."""
    name = kind[:16].strip()
    radome = kind[16:20].strip() or "NONE"
    usable = [
        one
        for one in antennas
        if one.kind[:16].strip() == name and FREQUENCY_PAIRS["G"].keys() <= one.centres.keys()
    ]
    for wanted in (radome, serial), (radome, ""), ("NONE", ""):
        for one in usable:
            if (one.kind[16:20].strip() or "NONE", one.serial) == wanted:
                return one
    return None


def satellite_offsets(antennas: Sequence[Antenna], satellite: str, times: Array, xyz: Array) -> Array | None:
    """From the centre of mass to the ionosphere-free phase centre, Earth-fixed, under nominal yaw steering."""
    (first, f1), (second, f2) = FREQUENCY_PAIRS[satellite[0]].items()
    middle = float(times.mean())
    for one in antennas:
        if (
            one.serial == satellite
            and one.valid[0] <= middle <= one.valid[1]
            and {first, second} <= one.centres.keys()
        ):
            offset = (f1**2 * one.centres[first].offset - f2**2 * one.centres[second].offset) / (
                f1**2 - f2**2
            )
            down = -xyz / np.linalg.norm(xyz, axis=1, keepdims=True)
            panel = np.cross(down, sun(times))
            panel /= np.linalg.norm(panel, axis=1, keepdims=True)
            return offset[0] * np.cross(panel, down) + offset[1] * panel + offset[2] * down
    return None
