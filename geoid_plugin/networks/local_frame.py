"""Vectors and covariances in east, north and up, and the ellipses that show them on a map."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.ellipsoid import WGS84_SHAPE, local_rotation
from geoid_plugin.common.libraries import scipy
from geoid_plugin.common.rounding import round_below
from geoid_plugin.networks.significance import f_critical


def local_rotations(xyz: Array) -> Array:
    """For each position, the matrix that turns X, Y, Z into east, north, up."""
    return local_rotation(*WGS84_SHAPE.to_geodetic(xyz)[:2])


def local_vectors(xyz: Array, vectors: Array) -> Array:
    return np.einsum("kij,kj->ki", local_rotations(xyz), vectors)


def local_covariances(xyz: Array, covariances: Array) -> Array:
    rotations = local_rotations(xyz)
    return rotations @ covariances @ rotations.swapaxes(1, 2)


def earth_centred_covariances(xyz: Array, local: Array) -> Array:
    rotations = local_rotations(xyz)
    return rotations.swapaxes(1, 2) @ local @ rotations


def diagonal_matrices(diagonals: Array) -> Array:
    return diagonals[:, :, None] * np.eye(diagonals.shape[1])


def sigmas(covariances: Array) -> Array:
    return np.sqrt(np.maximum(np.einsum("kii->ki", covariances), 0))


def horizontal_correlations(local: Array) -> Array:
    """Between east and north; NaN where either has no variance."""
    product = sigmas(local)[:, :2].prod(axis=1)
    return local[:, 0, 1] / np.where(product > 0, product, np.nan)


def offset_positions(xyz: Array, east_north: Array) -> Array:
    """The points (n, k, 3) that lie at the offsets (n, k, 2), in metres, in each station's horizon."""
    return xyz[:, None] + east_north @ local_rotations(xyz)[:, :2]


@dataclass(frozen=True, eq=False)
class Ellipses:
    """Horizontal confidence ellipses: semi-axes in metres, and the major's azimuth from 0 to 180°."""

    major: Array
    minor: Array
    azimuth: Array

    @classmethod
    def of(cls, xyz: Array, covariances: Array, alpha: float, dof: float) -> Ellipses:
        """Each holds the true position with probability 1 − `alpha`. A `dof` of 0 means known variances."""
        return cls.of_local(local_covariances(xyz, covariances), alpha, dof)

    @classmethod
    def of_local(cls, covariances: Array, alpha: float, dof: float) -> Ellipses:
        variances, axes = np.linalg.eigh(covariances[:, :2, :2])
        minor, major = np.sqrt(2 * f_critical(alpha, 2, dof or math.inf) * np.maximum(variances, 0)).T
        return cls(major, minor, np.degrees(np.arctan2(axes[:, 0, 1], axes[:, 1, 1])) % 180)

    def outlines(self) -> Array:
        """Closed rings (n, 73, 2) of east and north about each centre."""
        turn = np.radians(np.arange(0, 361, 5) % 360)
        along, across = np.outer(self.major, np.cos(turn)), np.outer(self.minor, np.sin(turn))
        azimuth = np.radians(self.azimuth)[:, None]
        sine, cosine = np.sin(azimuth), np.cos(azimuth)
        return np.stack([along * sine - across * cosine, along * cosine + across * sine], axis=-1)


def ellipsoids(xyz: Array, covariances: Array, alpha: float, dof: float) -> Array:
    """(n, 5): the semi-axes in metres, longest first; then its azimuth and elevation in degrees."""
    variances, axes = np.linalg.eigh(local_covariances(xyz, covariances))
    lengths = np.sqrt(3 * f_critical(alpha, 3, dof or math.inf) * np.maximum(variances[:, ::-1], 0))
    east, north, up = (axes[:, :, 2] * np.where(axes[:, 2:, 2] < 0, -1, 1)).T
    return np.c_[
        lengths, np.degrees(np.arctan2(east, north)) % 360, np.degrees(np.arctan2(up, np.hypot(east, north)))
    ]


def fitting_exaggeration(xyz: Array, length: float) -> float:
    """A round factor that makes `length` plain to see among the stations without covering them."""
    if not length > 0 or len(xyz) < 2:
        return 1.0
    spacing = np.median(scipy.spatial.cKDTree(xyz).query(xyz, k=2)[0][:, 1])
    extent = np.linalg.norm(np.ptp(xyz, axis=0))
    # Stations often stand in tight clusters, whose spacing would be invisible on a map of the whole.
    room = max(min(spacing, extent / 4), extent / (4 * math.sqrt(len(xyz))))
    return round_below(max(room / length, 1.0))
