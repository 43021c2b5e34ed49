"""The three reference stations that a virtual one is made from."""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from functools import reduce
from typing import NamedTuple

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.ellipsoid import WGS84_SHAPE, local_rotation
from geoid_plugin.common.errors import InputError, listing
from geoid_plugin.common.progress import Progress
from geoid_plugin.gnss.observations import TICKS_A_SECOND, Observations
from geoid_plugin.gnss.time import span

_LEAD = 3600.0  # s of data on either side of the time asked for, which help the fixing
_FEWEST_EPOCHS = 10
_NEIGHBOURS = 12  # stations among which a triangle is sought
_MOST_REACH = 3.0  # the largest weight; beyond it the corrections would be mostly noise
_NEARLY_ALL = 0.9


class Triangle(NamedTuple):
    """The nearest corner is first. `weights` interpolate from the corners to the point."""

    corners: tuple[Observations, ...]
    weights: Array
    distances: Array  # from the point, in metres
    ticks: Array  # that the corners share
    wanted_epochs: int  # how many of those are in the time asked for

    @property
    def extrapolates(self) -> bool:
        """Whether the point lies outside the three stations."""
        return bool(self.weights.min() < -1e-3)

    @property
    def plane_error(self) -> float:
        """In no unit: that of a plane grows with the squared distances."""
        return float(np.abs(self.weights) @ self.distances**2)


def choose_triangle(
    stations: Sequence[Observations], xyz: Array, window: tuple[float, float], progress: Progress
) -> Triangle:
    """That which interpolates best to `xyz`, of those that cover most of the `window` in GPS time."""
    if len(stations) < 3:
        raise InputError(
            f"A virtual station needs three or more different reference stations; there are {len(stations)}."
        )
    triangles = _triangles(stations, xyz, window, progress)
    if not triangles:
        spans = "; ".join(f"{one.site.name} {span(one.times)}" for one in stations)
        asked = " within the time asked for" if np.isfinite(window).any() else ""
        raise InputError(
            f"No three stations have {_FEWEST_EPOCHS} epochs in common{asked}. In GPS time they cover: {spans}."
        )
    nearest = min(one.distances.min() for one in triangles)
    if not (triangles := [one for one in triangles if np.abs(one.weights).max() <= _MOST_REACH]):
        raise InputError(
            f"The point is far outside the network, {nearest / 1000:,.0f} km from the nearest station, or the "
            "stations lie in a line. Check the point and its coordinate system."
        )
    enough = _NEARLY_ALL * max(one.wanted_epochs for one in triangles)
    best = min(
        (one for one in triangles if one.wanted_epochs >= enough),
        key=lambda one: (one.extrapolates, one.plane_error),
    )
    if best.extrapolates:
        progress.warn("The point is outside the network, so the corrections are extrapolated and less sure.")
    if unused := [one.site.name for one in stations if one not in best.corners]:
        used = listing(one.site.name for one in best.corners)
        progress.info(f"The triangle is {used}; {listing(unused)} is not needed.")
    return best


def _triangles(
    stations: Sequence[Observations], xyz: Array, window: tuple[float, float], progress: Progress
) -> list[Triangle]:
    """All among the nearest stations that have enough time in common."""
    east_and_north = local_rotation(*WGS84_SHAPE.to_geodetic(xyz)[:2])[:2]
    offsets = (np.array([one.site.xyz for one in stations]) - xyz) @ east_and_north.T
    distances = np.linalg.norm(offsets, axis=1)
    ticks = [one.ticks for one in stations]
    start, end = window
    triangles = []
    for trio in map(list, itertools.combinations(np.argsort(distances)[:_NEIGHBOURS].tolist(), 3)):
        progress.check()
        shared = reduce(np.intersect1d, (ticks[corner] for corner in trio))
        times = shared / TICKS_A_SECOND
        wanted = int(np.sum((times >= start) & (times <= end)))
        shared = shared[(times >= start - _LEAD) & (times <= end + _LEAD)]
        if wanted and len(shared) >= _FEWEST_EPOCHS:
            corners = tuple(stations[corner] for corner in trio)
            triangles.append(Triangle(corners, _weights(offsets[trio]), distances[trio], shared, wanted))
    return triangles


def _weights(offsets: Array) -> Array:
    """The point's barycentric coordinates; infinite if the corners lie in a line."""
    corners = np.vstack([offsets.T, np.ones(3)])
    return np.linalg.solve(corners, [0, 0, 1]) if abs(np.linalg.det(corners)) > 1 else np.full(3, np.inf)
