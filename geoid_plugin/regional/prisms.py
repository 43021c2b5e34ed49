"""The pull and the potential of upright prisms (Nagy et al. 2000), for unit density and G.

The point is at the origin and z is up. Each function gives the term of one level face, and a prism is
its top less its bottom. The pull is downward.
"""

from __future__ import annotations

import numpy as np

from geoid_plugin.common.arrays import Array

_NOTHING = 1e-9  # m; keeps a corner on an axis from dividing by zero, where its term vanishes anyway


def prism_pull(x: tuple[Array, Array], y: tuple[Array, Array], z: Array) -> Array:
    """`x` and `y` are the lower and upper edges."""
    height = np.abs(z) + _NOTHING
    total = np.zeros(())
    for sign, east, north in _corners(x, y):
        r = np.sqrt(east * east + north * north + height * height)
        logs = east * np.arcsinh(north / np.hypot(east, height)) + north * np.arcsinh(
            east / np.hypot(north, height)
        )
        total = total + sign * (logs - height * np.arctan(east * north / (height * r)))
    return total


def prism_potential(x: tuple[Array, Array], y: tuple[Array, Array], z: Array) -> Array:
    """It is zero at z = 0."""
    total = np.zeros(())
    z = np.where(z == 0, _NOTHING, z)
    for sign, east, north in _corners(x, y):
        east, north = (np.where(side == 0, _NOTHING, side) for side in (east, north))
        r = np.sqrt(east * east + north * north + z * z)
        for a, b, c in (east, north, z), (north, z, east), (z, east, north):
            total = total + sign * (
                a * b * np.arcsinh(c / np.hypot(a, b)) - c * c / 2 * np.arctan(a * b / (c * r))
            )
    return total


def _corners(x: tuple[Array, Array], y: tuple[Array, Array]) -> list[tuple[int, Array, Array]]:
    return [(1 if i == j else -1, x[i], y[j]) for i in (0, 1) for j in (0, 1)]


def column_pull(x: Array, y: Array, sides: tuple[Array, Array], z_squared: Array | float) -> Array:
    """A far prism by its centre, to the second order in its sides."""
    dx, dy = sides
    inverse = 1 / (x * x + y * y + z_squared)
    spread = ((dx * x) ** 2 + (dy * y) ** 2) / 8 * inverse - (dx * dx + dy * dy) / 24
    return dx * dy * np.sqrt(inverse) * (1 + spread * inverse)
