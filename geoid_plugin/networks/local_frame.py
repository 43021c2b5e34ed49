"""Vectors and covariances in east, north and up, and the ellipses that show them on a map."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.ellipsoid import WGS84_SHAPE, local_rotation
from geoid_plugin.common.libraries import scipy
from geoid_plugin.common.rounding import round_below
from geoid_plugin.networks.significance import f_critical


def local_rotations(xyz: Array) -> Array:
    """For each position, the matrix that turns X, Y, Z into east, north, up."""
    return local_rotation(*WGS84_SHAPE.to_geodetic(xyz)[:2])


class Space(NamedTuple):
    """What a network's positions `xyz` (n, 3) are, and which of their components were measured.

    `on_earth` they are Earth-centred; otherwise they are east, north and up in a local grid. Of `dimension` 3 the
    components are those of `xyz`. Of 2 they are each station's east and north, and of 1 its up.
    """

    dimension: int = 3
    on_earth: bool = True

    @property
    def axes(self) -> slice:
        """Which of east, north and up it has."""
        return slice(2, 3) if self.dimension == 1 else slice(0, self.dimension)

    @property
    def parts(self) -> tuple[slice, slice]:
        """Where the horizontal and the vertical stand among those. Either may be empty."""
        split = 0 if self.dimension == 1 else 2
        return slice(0, split), slice(split, self.dimension)

    def rotations(self, xyz: Array) -> Array:
        """(n, 3, 3), from a difference of `xyz` to east, north and up."""
        return local_rotations(xyz) if self.on_earth else _unit_matrices(len(xyz), 3)

    def basis(self, xyz: Array) -> Array:
        """(n, dimension, 3), from a difference of `xyz` to its components."""
        return _unit_matrices(len(xyz), 3) if self.dimension == 3 else self.rotations(xyz)[:, self.axes]

    def to_local(self, xyz: Array) -> Array:
        """(n, dimension, dimension), from the components to those of east, north and up that it has."""
        return self.rotations(xyz) if self.dimension == 3 else _unit_matrices(len(xyz), self.dimension)

    def padded(self, local: Array) -> Array:
        """Vectors (n, dimension) as (n, 3), or such matrices as (n, 3, 3), with NaN for the axes that it lacks."""
        whole = np.full((len(local), *[3] * (local.ndim - 1)), np.nan)
        whole[(slice(None), *[self.axes] * (local.ndim - 1))] = local
        return whole


def _unit_matrices(count: int, width: int) -> Array:
    return np.broadcast_to(np.eye(width), (count, width, width))


def turned(matrices: Array, vectors: Array) -> Array:
    """Each vector times its own matrix."""
    return np.einsum("kij,kj->ki", matrices, vectors)


def turned_covariances(matrices: Array, covariances: Array) -> Array:
    """R C Rᵀ for each."""
    return matrices @ covariances @ matrices.swapaxes(1, 2)


def azimuths(vectors: Array) -> Array:
    """In degrees, of vectors whose first two parts are east and north."""
    with np.errstate(invalid="ignore"):  # an old numpy warns of the remainder of NaN
        return np.degrees(np.arctan2(vectors[..., 0], vectors[..., 1])) % 360


def horizontal_lengths(local: Array) -> Array:
    """Of vectors (n, 3) in east, north and up. Where only one of east and north was measured, that is all of it."""
    lengths = np.hypot(*np.nan_to_num(local[:, :2]).T)
    return np.where(np.isnan(local[:, :2]).all(axis=1), np.nan, lengths)


def arrow_vectors(local: Array, is_upright: bool) -> Array:
    """(n, 2) on the map, of movements in east, north and up. Heights alone are drawn upright: up is north."""
    return np.column_stack([np.zeros(len(local)), local[:, 2]]) if is_upright else local[:, :2]


def local_vectors(xyz: Array, vectors: Array) -> Array:
    """Earth-centred vectors (n, 3) as east, north and up at `xyz`."""
    return turned(local_rotations(xyz), vectors)


def local_covariances(xyz: Array, covariances: Array) -> Array:
    """Earth-centred covariances (n, 3, 3) in east, north and up at `xyz`."""
    return turned_covariances(local_rotations(xyz), covariances)


def earth_centred_covariances(xyz: Array, local: Array) -> Array:
    """The inverse of `local_covariances`."""
    rotations = local_rotations(xyz)
    return rotations.swapaxes(1, 2) @ local @ rotations


def diagonal_matrices(diagonals: Array) -> Array:
    """(n, k, k) from (n, k)."""
    return diagonals[:, :, None] * np.eye(diagonals.shape[1])


def sigmas(covariances: Array) -> Array:
    """(n, k) from covariances (n, k, k)."""
    return np.sqrt(np.maximum(np.einsum("kii->ki", covariances), 0))


def horizontal_correlations(local: Array) -> Array:
    """Between east and north; NaN where either has no variance."""
    product = sigmas(local)[:, :2].prod(axis=1)
    return local[:, 0, 1] / np.where(product > 0, product, np.nan)


def offset_positions(xyz: Array, east_north: Array, on_earth: bool = True) -> Array:
    """The points (n, k, 3) that lie at the offsets (n, k, 2), in metres, in each station's horizon."""
    return xyz[:, None] + east_north @ Space(2, on_earth).basis(xyz)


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
        """From covariances in east, north and up, at the confidence 1 − `alpha`."""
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
