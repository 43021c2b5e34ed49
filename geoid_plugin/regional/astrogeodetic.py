"""Astro-geodetic levelling: the geoid from deflections of the vertical.

Between two stations, ΔN = −(ε₁ + ε₂) s / 2, with ε = ξ cos α + η sin α the deflection along the line
(Helmert's trapezoid). The differences of a profile or a triangulation are adjusted like a levelling network.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError, listing
from geoid_plugin.common.libraries import pyproj, scipy
from geoid_plugin.common.longitudes import wrapped
from geoid_plugin.common.progress import QUIET, Progress
from geoid_plugin.gravity.quantities import ARCSECONDS
from geoid_plugin.surfaces.base import Samples
from geoid_plugin.surfaces.plane import Plane

LARGEST_DEFLECTION = 150.0  # arcseconds; the Earth's reach about 100
_SAME_STATION = 0.5  # m
_VARIANCE = 1e-8  # m² for a metre of line, as in levelling; it only matters against the known heights'
_KNOWN_SIGMA = 1e-5  # m, so that known heights are held


@dataclass(frozen=True, eq=False)
class KnownHeights:
    """Geoid heights less the base model's, in metres, at WGS 84 degrees."""

    longitude: Array
    latitude: Array
    heights: Array
    ids: Array


@dataclass(frozen=True, eq=False)
class AstroGeoid:
    """Everything is relative to the base model. Heights and misclosures are in metres."""

    plane: Plane
    xy: Array
    heights: Array
    triangles: Array  # (t, 3); none for a profile
    misclosures: Array  # around each triangle
    bias: Array  # ξ and η, in arcseconds
    known_ids: Array
    known_misclosures: Array  # known minus levelled, less their mean, before they are held

    def at(self, longitude: Array, latitude: Array) -> Array:
        """Linear within the triangles; NaN outside them."""
        interpolate = scipy.interpolate.LinearNDInterpolator(self.xy, self.heights)
        return interpolate(self.plane.metres(longitude.ravel(), latitude.ravel())).reshape(longitude.shape)


def deflections(astronomical: tuple[Array, Array], longitude: Array, latitude: Array) -> Array:
    """ξ = Φ − φ and η = (Λ − λ) cos φ in arcseconds, (n, 2), from (Λ, Φ) in degrees."""
    east = wrapped(astronomical[0] - longitude)
    return 3600 * np.c_[astronomical[1] - latitude, east * np.cos(np.radians(latitude))]


def level(
    longitude: Array,
    latitude: Array,
    residuals: Array,
    *,
    profile: bool = False,
    bias: bool = False,
    known: KnownHeights | None = None,
    progress: Progress = QUIET,
) -> AstroGeoid:
    """`residuals` (n, 2) are ξ and η less the model's. A `profile` runs in their order.

    The `bias` of each component comes from the known heights if they span an area, else from the mean residual.
    Without known heights the result has a mean of 0.
    """
    if len(longitude) < 2:
        raise InputError("Astro-geodetic levelling needs at least two stations.")
    plane = Plane.around(longitude, latitude)
    xy = plane.metres(longitude, latitude)
    lines, triangles, mesh = _lines(xy, profile, progress)
    forward, backward, lengths = _geodesics(longitude, latitude, lines)

    def rises(values: Array) -> Array:
        return (
            -(np.sum(values[lines[:, 0]] * forward + values[lines[:, 1]] * backward, axis=1))
            * lengths
            / 2
            / ARCSECONDS
        )

    each = scipy.sparse.identity(len(xy), format="csr")
    design, lengths = each[lines[:, 1]] - each[lines[:, 0]], np.maximum(lengths, _SAME_STATION)
    weights = 1 / (_VARIANCE * lengths)
    normal = design.T @ scipy.sparse.diags(weights) @ design
    solve = scipy.sparse.linalg.splu((normal + weights.mean() * each[:1].T @ each[:1]).tocsc()).solve

    def levelled(values: Array) -> Array:
        return solve(design.T @ (weights * rises(values)))

    ties, values, ids = _ties(plane, xy, mesh, known, progress)
    offsets = np.zeros(2)
    if bias and len(values) >= 3 and not Samples(ties @ xy, values).along_a_line:
        tilts = np.column_stack([levelled(np.tile(unit, (len(xy), 1))) for unit in np.eye(2)])
        offsets = np.linalg.lstsq(
            np.c_[ties @ tilts, np.ones(len(values))], ties @ levelled(residuals) - values, rcond=None
        )[0][:2]
    elif bias:
        offsets = residuals.mean(axis=0)
    residuals = residuals - offsets
    heights = levelled(residuals)
    misses = values - ties @ heights
    if len(values):
        held = (normal + ties.T @ ties / _KNOWN_SIGMA**2).tocsc()
        heights = heights + misses.mean()
        heights += scipy.sparse.linalg.spsolve(held, ties.T @ (misses - misses.mean()) / _KNOWN_SIGMA**2)
        misses -= misses.mean()
    else:
        heights -= heights.mean()
    around = scipy.sparse.csr_matrix((rises(residuals), lines.T), (len(xy),) * 2)
    misclosures = np.zeros(0)
    if len(triangles):
        misclosures = (
            np.asarray((around - around.T)[triangles.ravel(), np.roll(triangles, -1, axis=1).ravel()])
            .reshape(-1, 3)
            .sum(axis=1)
        )
    return AstroGeoid(plane, xy, heights, triangles, misclosures, offsets, ids, misses)


def _lines(xy: Array, profile: bool, progress: Progress) -> tuple[Array, Array, Any]:
    order = np.arange(len(xy))
    if not profile:
        if not Samples(xy, order).along_a_line:
            mesh = scipy.spatial.Delaunay(xy)
            sides = np.stack([mesh.simplices, np.roll(mesh.simplices, 1, axis=1)], axis=2).reshape(-1, 2)
            repeats = mesh.coplanar[
                :, [0, 2]
            ]  # a station measured twice is in no triangle, and is tied to its twin
            return np.unique(np.sort(np.r_[sides, repeats], axis=1), axis=0), mesh.simplices, mesh
        progress.info("The stations lie along a line, and are levelled as a profile.")
        order = np.argsort(Samples(xy, order).scaled(xy)[:, 0], kind="stable")
    return np.c_[order[:-1], order[1:]], np.zeros((0, 3), dtype=int), None


def _geodesics(longitude: Array, latitude: Array, lines: Array) -> tuple[Array, Array, Array]:
    """(cos α, sin α) at the start and at the end of each line, and its length."""
    ends = (values[lines[:, side]].tolist() for side in (0, 1) for values in (longitude, latitude))
    forward, back, lengths = np.array(pyproj.Geod(ellps="WGS84").inv(*ends))
    start, end = (np.c_[np.cos(angle), np.sin(angle)] for angle in np.radians([forward, back + 180]))
    return start, end, lengths


def _ties(
    plane: Plane, xy: Array, mesh: Any, known: KnownHeights | None, progress: Progress
) -> tuple[Any, Array, Array]:
    """A sparse matrix that takes the stations' heights to the known points, with their values and ids."""
    if known is None or not len(known.heights):
        return scipy.sparse.csr_matrix((0, len(xy))), np.zeros(0), np.zeros(0, dtype=str)
    places = plane.metres(known.longitude, known.latitude)
    distances, nearest = scipy.spatial.cKDTree(xy).query(places)
    corners, shares = np.tile(nearest[:, None], 3), np.full((len(places), 3), 1 / 3)
    usable = distances <= 100  # m, over which a residual deflection of 5″ is 2 mm
    if mesh is not None:
        inside = np.flatnonzero(((triangle := mesh.find_simplex(places)) >= 0) & (distances > _SAME_STATION))
        affine = mesh.transform[triangle[inside]]
        two = np.einsum("kij,kj->ki", affine[:, :2], places[inside] - affine[:, 2])
        corners[inside], shares[inside], usable[inside] = (
            mesh.simplices[triangle[inside]],
            np.c_[two, 1 - two.sum(axis=1)],
            True,
        )
    if not usable.any():
        raise InputError("No known geoid height lies within the network, or within 100 m of a station.")
    if not usable.all():
        progress.warn(f"Known heights outside the network, and so not used: {listing(known.ids[~usable])}.")
    rows = np.arange(usable.sum()).repeat(3)
    ties = scipy.sparse.csr_matrix(
        (shares[usable].ravel(), (rows, corners[usable].ravel())), (usable.sum(), len(xy))
    )
    return ties, known.heights[usable], known.ids[usable]
