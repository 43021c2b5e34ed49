"""Endless plates of rock and of water: the one rule for Bouguer's term, on land, below sea level and at sea."""

from __future__ import annotations

import numpy as np

from geoid_plugin.common.arrays import Array, ArrayLike

G = 6.67430e-11  # m³/(kg s²), CODATA 2018
CRUST, SEA_WATER = 2670.0, 1025.0  # kg/m³, as ICGEM takes them
MGAL = 1e5  # in a m/s²


def plate(height: Array, density: Array | float = CRUST) -> Array:
    """The pull of an endless slab, in mGal; from its thickness in metres and its density in kg/m³."""
    return 2 * np.pi * G * MGAL * density * height


def bouguer_term(height: Array, water: ArrayLike, density: float = CRUST) -> Array:
    """What is subtracted from a free-air anomaly, in mGal. `height` is that of the solid ground above the sea.

    Where it is negative and there is `water`, the sea is filled up with rock. Where it is dry, the air is.

    >>> print(bouguer_term(np.array([400.0, -400.0, -400.0]), [False, False, True]).round(1))
    [ 44.8 -44.8 -27.6]
    """
    return plate(height, np.where(np.logical_and(water, height < 0), density - SEA_WATER, density))


def topographic_term(height: Array, normal_gravity: Array) -> Array:
    """The geoid minus the height anomaly on the ellipsoid, under land of that orthometric height, in metres."""
    land = np.maximum(height, 0)
    return -plate(land) * land / (MGAL * normal_gravity)
