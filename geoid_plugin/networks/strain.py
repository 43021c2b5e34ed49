"""Horizontal strain, uniform within each triangle of stations."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.ellipsoid import WGS84_SHAPE, local_rotation
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.libraries import scipy
from geoid_plugin.networks.local_frame import local_rotations, sigmas

NAMES = ("e_ee", "e_nn", "e_en", "rotation", "dilatation", "shear", "e1", "e2", "azimuth")
# From the gradient ∂e/∂e, ∂e/∂n, ∂n/∂e, ∂n/∂n to the first four of NAMES.
_PARTS = np.array([[1, 0, 0, 0], [0, 0, 0, 1], [0, 0.5, 0.5, 0], [0, -0.5, 0.5, 0]])


@dataclass(frozen=True, eq=False)
class Strain:
    """`values` and `sigmas` are by NAMES: pure numbers, or per year for velocities; extension is positive.

    `rotation` is anticlockwise in radians, `shear` is (e1 − e2) / 2, and `azimuth` is e1's in degrees.
    """

    triangles: Array  # (t, 3), indices of the points
    corners: Array  # (t, 3, 3), Earth-centred on the ellipsoid
    smallest_angles: Array  # degrees
    values: dict[str, Array]
    sigmas: dict[str, Array]  # NaN without covariances
    tests: Array  # χ²/3 against no strain


def triangle_strain(
    longitude: Array, latitude: Array, vectors: Array, covariances: Array | None = None
) -> Strain:
    """`vectors` (n, 2) are east and north in metres, or metres a year; stations are taken as uncorrelated."""
    xyz = WGS84_SHAPE.to_cartesian(longitude, latitude, 0.0)
    triangles = _triangulate(xyz)
    corners = xyz[triangles]
    # In the plane through its three corners, a triangle on a rigid plate has no strain, however large it is.
    normal = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    normal *= np.sign(np.sum(normal * corners[:, 0], axis=1, keepdims=True))
    east = local_rotations(corners.mean(axis=1))[:, 0]
    north = _unit(np.cross(normal, east))
    plane = np.stack([_unit(np.cross(north, normal)), north], axis=1)
    places = (corners - corners.mean(axis=1, keepdims=True)) @ plane.swapaxes(1, 2)
    slopes = np.linalg.inv(np.concatenate([places, np.ones((len(places), 3, 1))], axis=2))[:, :2]
    turns = plane[:, None] @ local_rotation(longitude, latitude)[triangles][:, :, :2].swapaxes(2, 3)
    design = _PARTS @ np.einsum("tjc,tcia->tcija", slopes, turns).reshape(-1, 3, 4, 2)
    parts = np.einsum("tcpa,tca->tp", design, vectors[triangles])
    values, jacobian = _derived(parts)

    covariance, tests = np.full((len(parts), 4, 4), np.nan), np.full(len(parts), np.nan)
    if covariances is not None:
        covariance = np.sum(design @ covariances[triangles] @ design.swapaxes(2, 3), axis=1)
        known = np.isfinite(covariance).all(axis=(1, 2)) & covariance.any(axis=(1, 2))
        weights = np.linalg.pinv(covariance[known, :3, :3], hermitian=True)
        tests[known] = np.einsum("ti,tij,tj->t", parts[known, :3], weights, parts[known, :3]) / 3
    errors = sigmas(jacobian @ covariance @ jacobian.swapaxes(1, 2))
    errors[:, -1] = np.minimum(errors[:, -1], 90)
    return Strain(
        triangles,
        corners,
        _smallest_angles(corners),
        dict(zip(NAMES, values.T)),
        dict(zip(NAMES, errors.T)),
        tests,
    )


class PrincipalAxes(NamedTuple):
    """Two for each triangle, e1 first. A line runs from `centres` − `halves` (east, north) to + `halves`.

    On the map it is `scale` times as many metres long as its strain is large.
    """

    values: Array
    sigmas: Array
    azimuths: Array
    centres: Array  # Earth-centred
    halves: Array
    scale: float


def principal_axes(strain: Strain) -> PrincipalAxes:
    """Scaled so that most of them fit into their triangles."""
    values = np.c_[strain.values["e1"], strain.values["e2"]].ravel()
    azimuths = (strain.values["azimuth"][:, None] + [0, 90]).ravel() % 180
    sides = np.linalg.norm(strain.corners - np.roll(strain.corners, 1, axis=1), axis=2)
    room = 0.6 * np.median(sides.min(axis=1))
    scale = float(f"{room / max(np.percentile(np.abs(values), 90), 1e-15):.1g}")
    directions = np.c_[np.sin(np.radians(azimuths)), np.cos(np.radians(azimuths))]
    return PrincipalAxes(
        values=values,
        sigmas=np.c_[strain.sigmas["e1"], strain.sigmas["e2"]].ravel(),
        azimuths=azimuths,
        centres=strain.corners.mean(axis=1).repeat(2, axis=0),
        halves=scale * values[:, None] / 2 * directions,
        scale=scale,
    )


def _unit(vectors: Array) -> Array:
    return vectors / np.linalg.norm(vectors, axis=-1, keepdims=True)


def _smallest_angles(corners: Array) -> Array:
    sides = _unit(corners - np.roll(corners, 1, axis=1))
    return np.degrees(
        np.arccos(np.clip(-np.sum(sides * np.roll(sides, 1, axis=1), axis=2).min(axis=1), -1, 1))
    )


def _triangulate(xyz: Array) -> Array:
    """Delaunay's on the sphere, since the stereographic projection keeps circles."""
    fault = InputError("Strain needs at least three stations that are not in one line.")
    if len(xyz) < 3:
        raise fault
    directions = _unit(xyz)
    centre = _unit(directions.mean(axis=0))
    local = (
        directions
        @ local_rotation(math.degrees(math.atan2(centre[1], centre[0])), math.degrees(math.asin(centre[2]))).T
    )
    try:
        triangles = scipy.spatial.Delaunay(local[:, :2] / (1 + local[:, 2:])).simplices
    except RuntimeError:  # a QhullError, which has no public name before scipy 1.8
        raise fault from None
    if not (sound := _smallest_angles(xyz[triangles]) > 0.1).any():
        raise fault
    triangles = np.sort(triangles[sound], axis=1)
    return triangles[np.lexsort(triangles.T[::-1])]


def _derived(parts: Array) -> tuple[Array, Array]:
    """All of NAMES, and their derivatives by the first four."""
    ee, nn, en, _ = parts.T
    mean, half, zero = (ee + nn) / 2, (nn - ee) / 2, np.zeros(len(parts))
    shear, double_azimuth = np.hypot(half, en), np.arctan2(en, half)
    cosine, sine = np.cos(double_azimuth), np.sin(double_azimuth)
    by_mean, by_shear = np.array([0.5, 0.5, 0, 0]), np.c_[-cosine / 2, cosine / 2, sine, zero]
    by_azimuth = np.degrees(np.c_[sine / 2, -sine / 2, cosine, zero] / np.maximum(2 * shear, 1e-30)[:, None])
    rows = np.broadcast_arrays(
        *np.eye(4), 2 * by_mean, by_shear, by_mean + by_shear, by_mean - by_shear, by_azimuth
    )
    values = np.c_[parts, 2 * mean, shear, mean + shear, mean - shear, np.degrees(double_azimuth / 2) % 180]
    return values, np.stack(rows, axis=1)
