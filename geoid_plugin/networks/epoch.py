"""A network at one time, and changes of its datum.

Baselines fix a network's scale and orientation, so its datum is a translation alone. With G the stack
of n unit matrices and H the same over the m datum stations only, divided by m, the S-transformation is
S = I − G Hᵀ: it takes the mean of the datum stations from every station. Solutions in different frames
may also differ by a rotation and a scale; G then has six or seven columns, and Hᵀ = (GᵀWG)⁻¹GᵀW.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Protocol, Union

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError
from geoid_plugin.networks.blocks import diagonal_blocks, scalar_indices
from geoid_plugin.networks.stations import indices_of

MOST_EPOCH_STATIONS = 2000  # dense cofactors take 288 MB at this size, and a comparison holds several
MOST_DENSE_STATIONS = 50  # up to here the dense cofactors are as small as any other form
KNOWN_VARIANCE_DOF = 10**6  # for a covariance that is to be taken as it stands


@dataclass(frozen=True, eq=False)
class Epoch:
    """A minimally constrained solution: `xyz` (n, 3) in metres and dense `cofactors` (3n, 3n) in m².

    Their covariance is `variance_factor` × `cofactors`; the factor is 1 where `dof` is 0.
    """

    ids: tuple[str, ...]
    xyz: Array
    cofactors: Array
    variance_factor: float
    dof: int

    def subset(self, ids: tuple[str, ...]) -> Epoch:
        if ids == self.ids:
            return self
        index = indices_of(self.ids, ids)
        scalars = scalar_indices(index)
        return Epoch(
            ids, self.xyz[index], self.cofactors[np.ix_(scalars, scalars)], self.variance_factor, self.dof
        )

    def whole(self) -> Epoch:
        """Itself; a `LeanEpoch` has work to do here."""
        return self

    def blocks_after(self, change: DatumChange) -> Array:
        """The stations' own cofactors (n, 3, 3) in another datum."""
        return change.blocks(self.cofactors)


class Cofactors(Protocol):
    """A matrix (3n, 3n) in m² that is not held in memory."""

    @property
    def blocks(self) -> Array:
        """Its diagonal, (n, 3, 3)."""

    def dense(self) -> Array:
        """All of it, made anew each time."""

    def times(self, columns: Array) -> Array:
        """Its product with an array (3n, any)."""


@dataclass(frozen=True, eq=False)
class LeanEpoch:
    """An `Epoch` whose dense cofactors exist only while they are used, so that many can be kept."""

    ids: tuple[str, ...]
    xyz: Array
    cofactors: Cofactors
    variance_factor: float
    dof: int

    def whole(self) -> Epoch:
        """With the dense cofactors."""
        return Epoch(self.ids, self.xyz, self.cofactors.dense(), self.variance_factor, self.dof)

    def blocks_after(self, change: DatumChange) -> Array:
        """The stations' own cofactors (n, 3, 3) in another datum."""
        return change.blocks_from_parts(self.cofactors.blocks, self.cofactors.times(change.fit.T))


AnyEpoch = Union[Epoch, LeanEpoch]


def datum_mean(datum: Array) -> Array:
    """H, of shape (n, 3, 3), for the stations where `datum` is true."""
    return datum[:, None, None] * np.eye(3) / datum.sum()


def s_transform_blocks(blocks: Array, with_mean: Array, datum: Array) -> Array:
    """For a translation, the stations' own blocks of S Q Sᵀ, from those of Q and from Q H."""
    return blocks - with_mean.swapaxes(1, 2) - with_mean + with_mean[datum].mean(axis=0)


def datum_modes(xyz: Array, parameter_count: int) -> Array:
    """G (3n, 3, 6 or 7): how the stations move with a translation, a rotation and a scale."""
    if parameter_count not in (3, 6, 7):
        raise InputError(f"A datum has 3, 6 or 7 parameters, not {parameter_count}.")
    arms = xyz - xyz.mean(axis=0)
    arms /= np.abs(arms).max() or 1.0
    turns = np.cross(np.eye(3), arms[:, None]).swapaxes(1, 2)
    modes = np.concatenate([np.broadcast_to(np.eye(3), turns.shape), turns, arms[:, :, None]], axis=2)
    return modes.reshape(-1, 7)[:, :parameter_count]


class DatumChange:
    """The S-transformation to the stations where `datum` is true."""

    def __init__(self, modes: Array, datum: Array) -> None:
        weighted = modes * datum.repeat(3)[:, None]
        if np.linalg.cond(normal := weighted.T @ modes) > 1e10:
            raise InputError("A rotation needs three stable stations that are not in one line.")
        self._modes = modes
        self.fit = np.linalg.solve(normal, weighted.T)  # Hᵀ

    def vectors(self, vectors: Array) -> Array:
        """S times an array (n, 3)."""
        return vectors - (self._modes @ (self.fit @ vectors.ravel())).reshape(-1, 3)

    def matrix(self, covariance: Array) -> Array:
        half = covariance - self._modes @ (self.fit @ covariance)
        return half - (half @ self.fit.T) @ self._modes.T

    def blocks(self, covariance: Array) -> Array:
        """The stations' own blocks of S Q Sᵀ."""
        return self.blocks_from_parts(diagonal_blocks(covariance), covariance @ self.fit.T)

    def blocks_from_parts(self, own: Array, coupling: Array) -> Array:
        """`blocks`, from all that it needs of Q: the stations' `own` blocks, and the `coupling` Q H."""
        modes = self._modes.reshape(-1, 3, len(self.fit))
        mixed = modes @ coupling.reshape(modes.shape).swapaxes(1, 2)
        common = modes @ (self.fit @ coupling) @ modes.swapaxes(1, 2)
        return own - mixed - mixed.swapaxes(1, 2) + common
