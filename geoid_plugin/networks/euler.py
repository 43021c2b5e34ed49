"""The rotation of a rigid plate about the Earth's centre: v = ω × r."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.ellipsoid import local_rotation
from geoid_plugin.common.errors import InputError
from geoid_plugin.networks.local_frame import Space
from geoid_plugin.networks.significance import f_critical
from geoid_plugin.networks.velocity_field import weight_matrices

# The ITRF2014 plate motion model (Altamimi and others 2017, table 1), about X, Y and Z in milliarcseconds a year.
PLATES = {
    "Antarctica": (-0.248, -0.324, 0.675),
    "Arabia": (1.154, -0.136, 1.444),
    "Australia": (1.510, 1.182, 1.215),
    "Eurasia": (-0.085, -0.531, 0.770),
    "India": (1.154, -0.005, 1.454),
    "Nazca": (-0.333, -1.544, 1.623),
    "North America": (0.024, -0.694, -0.063),
    "Nubia": (0.099, -0.614, 0.733),
    "Pacific": (-0.409, 1.047, -2.169),
    "South America": (-0.270, -0.301, -0.140),
    "Somalia": (-0.121, -0.794, 0.884),
}
MILLIARCSECOND = math.radians(1 / 3_600_000)
_DEGREE_A_MILLION_YEARS = math.radians(1e-6)
_MEDIAN_OF_TWO_SQUARES = 2 * math.log(2)  # of χ² with two degrees of freedom
_FEWEST_TO_JUDGE = 4  # stations


class Pole(NamedTuple):
    """In degrees on the sphere, and in degrees a million years, anticlockwise as seen from above the pole."""

    latitude: float
    longitude: float
    rate: float


@dataclass(frozen=True, eq=False)
class Rotation:
    """`vector` is ω about X, Y and Z in radians a year. One that is given has a `covariance` of zero."""

    vector: Array
    covariance: Array = field(default_factory=lambda: np.zeros((3, 3)))

    @classmethod
    def about(cls, pole: Pole) -> Rotation:
        """The rotation that has this Euler pole."""
        return cls(pole.rate * _DEGREE_A_MILLION_YEARS * local_rotation(pole.longitude, pole.latitude)[2])

    @classmethod
    def of_plate(cls, name: str) -> Rotation:
        """That of one of `PLATES`."""
        return cls(MILLIARCSECOND * np.array(PLATES[name]))

    @property
    def pole(self) -> Pole:
        """In degrees, and degrees in a million years."""
        x, y, z = self.vector.tolist()
        latitude = math.atan2(z, math.hypot(x, y))
        longitude = math.atan2(y, x)
        return Pole(
            math.degrees(latitude), math.degrees(longitude), math.hypot(x, y, z) / _DEGREE_A_MILLION_YEARS
        )

    @property
    def pole_sigmas(self) -> Pole:
        """In the units of `pole`, by linear propagation."""
        pole = self.pole
        frame = local_rotation(pole.longitude, pole.latitude)
        east, north, up = np.sqrt(np.diag(frame @ self.covariance @ frame.T)) / _DEGREE_A_MILLION_YEARS
        per_rate = math.degrees(1) / max(pole.rate, 1e-30)
        across = east * per_rate / math.cos(math.radians(pole.latitude))
        return Pole(min(north * per_rate, 90.0), min(across, 180.0), float(up))

    def velocities(self, xyz: Array) -> Array:
        """(n, 2), east and north in metres a year, at Earth-centred positions."""
        return _design(xyz) @ self.vector


def _design(xyz: Array) -> Array:
    """[station, east or north, axis of ω]"""
    return np.cross(xyz[:, None], Space(2).basis(xyz))


@dataclass(frozen=True, eq=False)
class PlateFit:
    """`residuals` (n, 2) are the velocities less the plate's, with their `covariances`, NaN where unknown.

    `members` marks the stations that gave the rotation, and `misfit` is the root of their variance factor.
    """

    rotation: Rotation
    residuals: Array
    covariances: Array
    members: Array
    misfit: float
    dof: float  # of the covariances

    @property
    def tests(self) -> Array:
        """χ²/2 of each residual against zero."""
        known = np.isfinite(self.covariances).all(axis=(1, 2))
        residuals = self.residuals[known]
        weights = np.linalg.pinv(self.covariances[known], hermitian=True)
        tests = np.full(len(self.residuals), np.nan)
        tests[known] = np.einsum("ni,nij,nj->n", residuals, weights, residuals) / 2
        return tests

    def critical(self, alpha: float) -> float:
        """Chance exceeds it at any of the stations with the probability `alpha`."""
        return f_critical(alpha / len(self.residuals), 2, self.dof)

    @property
    def rms(self) -> float:
        """Of the members' residuals, or of all if the rotation was given; in metres a year for each component."""
        return float(
            np.sqrt(np.mean(self.residuals[self.members if self.members.any() else slice(None)] ** 2))
        )


def remove_rotation(rotation: Rotation, xyz: Array, vectors: Array, covariances: Array | None) -> PlateFit:
    """One that is given, and taken as exact."""
    own = np.full((len(xyz), 2, 2), np.nan) if covariances is None else covariances
    return PlateFit(
        rotation, vectors - rotation.velocities(xyz), own, np.zeros(len(xyz), bool), math.nan, math.inf
    )


def fit_plate(
    xyz: Array, vectors: Array, covariances: Array | None, candidates: Array, alpha: float | None
) -> PlateFit:
    """To east and north `vectors` (n, 2) of the `candidates`. With `alpha`, those that stand out are left out."""
    if candidates.sum() < 2 or not np.ptp(xyz[candidates], axis=0).any():
        raise InputError("A rotation needs the velocities of at least two stations in different places.")
    design = _design(xyz)
    weights = weight_matrices(covariances, len(xyz))
    members = candidates
    if alpha is not None and candidates.sum() >= _FEWEST_TO_JUDGE:
        members = _agreeing(design, vectors, weights, candidates, alpha, has_sigmas=covariances is not None)
    rotation = _least_squares(design, vectors, weights * members[:, None, None])
    residuals = vectors - design @ rotation.vector
    dof = 2 * int(members.sum()) - 3
    variance_factor = float(_squares(residuals, weights)[members].sum()) / dof
    # A plate that is not rigid makes its rotation uncertain, but not the velocities that were measured on it.
    of_stations = variance_factor if covariances is None else 1.0
    factor = max(variance_factor, of_stations)
    of_plate = design @ rotation.covariance @ design.swapaxes(1, 2)
    shared = 2 * of_stations * members[:, None, None] * of_plate
    return PlateFit(
        Rotation(rotation.vector, factor * rotation.covariance),
        residuals,
        of_stations * np.linalg.inv(weights) + factor * of_plate - shared,
        members,
        math.nan if covariances is None else math.sqrt(variance_factor),
        dof if covariances is None else math.inf,
    )


def _least_squares(design: Array, vectors: Array, weights: Array) -> Rotation:
    """With its cofactors. The normal equations of a small site would lose the rotation about its own vertical."""
    sizes, axes = np.linalg.eigh(weights)
    roots = (axes * np.sqrt(np.maximum(sizes, 0))[:, None]).swapaxes(1, 2)
    gain = np.linalg.pinv((roots @ design).reshape(-1, 3))
    return Rotation(gain @ (roots @ vectors[..., None]).ravel(), gain @ gain.T)


def _squares(residuals: Array, weights: Array) -> Array:
    return np.einsum("ni,nij,nj->n", residuals, weights, residuals)


def _agreeing(
    design: Array, vectors: Array, weights: Array, candidates: Array, alpha: float, has_sigmas: bool
) -> Array:
    """It starts from the least sum of residuals, which a moving minority cannot pull as it does least squares."""

    def misfits(shares: Array) -> Array:
        rotation = _least_squares(design, vectors, weights * shares[:, None, None])
        return _squares(vectors - design @ rotation.vector, weights)

    squares = misfits(candidates)
    for _ in range(30):
        squares = misfits(candidates / np.sqrt(squares + 1e-4 * np.median(squares[candidates]) + 1e-30))
    members = candidates
    for _ in range(10):
        count = int(members.sum())
        scale = np.median(squares[members]) / _MEDIAN_OF_TWO_SQUARES * count / (count - 1.5)
        if has_sigmas:
            limit = max(scale, 1) * f_critical(alpha / candidates.sum(), 2, math.inf)
        else:  # a median is worth about half of its degrees of freedom
            limit = scale * f_critical(alpha / candidates.sum(), 2, max(count - 2, 2))
        agreeing = candidates & (squares <= 2 * limit + 1e-24)
        if agreeing.sum() < _FEWEST_TO_JUDGE - 1:
            break
        members = agreeing
        squares = misfits(members)
    return members
