"""The normal equations of a baseline network in which some stations are held still."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.progress import Progress
from geoid_plugin.networks.baselines import Baselines
from geoid_plugin.networks.blocks import BlockMatrix, scalar_indices, sum_by
from geoid_plugin.networks.solver import BlockSolver

_CONVERGED = 1e-7  # m
_VALUES_AT_ONCE = 10_000_000
_SIGNS = np.array([1.0, -1.0, -1.0, 1.0])[:, None, None, None]
_ILL_CONDITIONED = (
    "The sigmas differ so widely that the network cannot be solved accurately. "
    "Look for sigmas that are nearly zero or in the wrong unit."
)


class NormalEquations:
    """N = AᵀPA, factorised. Its inverse Q has zero rows and columns for the `held` among `ids`."""

    def __init__(self, baselines: Baselines, ids: tuple[str, ...], held: Array, progress: Progress) -> None:
        self._vectors = baselines.vectors
        self._held = held
        self._starts, self._ends = baselines.station_indices(ids)
        self.weights = weights = baselines.weights()
        self.width = width = weights.width
        # Each block of P goes to four pairs of stations, with the signs of end minus start.
        sides = self._starts, self._ends
        rows = np.concatenate([side[weights.rows] for side in sides for _ in sides])
        columns = np.concatenate([side[weights.columns] for _ in sides for side in sides])
        self._unknown = ~(held[rows] | held[columns])
        # A held station keeps its place, with a unit block that is linked to nothing.
        each = np.arange(len(ids))
        blocks = (_SIGNS * weights.blocks).reshape(-1, width, width)
        matrix = BlockMatrix(
            len(ids),
            np.concatenate([each, rows[self._unknown]]),
            np.concatenate([each, columns[self._unknown]]),
            np.concatenate([held[:, None, None] * np.eye(width), blocks[self._unknown]]),
        )
        try:
            self._solver = BlockSolver(matrix, progress)
        except np.linalg.LinAlgError:
            raise InputError(_ILL_CONDITIONED) from None

    def solve(self, right: Array) -> Array:
        """Q times an array (n, width) or (n, width, any)."""
        solution = self._solver.solve(right)
        solution[self._held] = 0
        return solution

    def residuals(self, xyz: Array) -> Array:
        """Observed minus adjusted, for those coordinates."""
        return self._vectors - (xyz[self._ends] - xyz[self._starts])

    def coordinates(self, held_xyz: Array) -> Array:
        """The least-squares positions of all stations.

        Baselines are linear in the coordinates, so any start will do; the repeats only remove rounding.
        """
        count = len(self._held)
        xyz = np.tile(held_xyz[0], (count, 1))
        xyz[self._held] = held_xyz
        for _ in range(8):
            weighted = self.weights.times(self.residuals(xyz))
            step = self.solve(sum_by(self._ends, weighted, count) - sum_by(self._starts, weighted, count))
            xyz += step
            if np.abs(step).max() < _CONVERGED:
                return xyz
        raise InputError(_ILL_CONDITIONED)

    def cofactors(self) -> tuple[Array, BlockMatrix]:
        """Q's block for each station; and AQAᵀ, that of the adjusted baselines, wherever P has a block."""
        count = len(self._held)
        weights = self.weights
        inverse = self._solver.inverse_blocks()
        pairs = np.zeros((len(self._unknown), self.width, self.width))
        pairs[self._unknown] = inverse[count:]
        adjusted = (_SIGNS * pairs.reshape(4, -1, self.width, self.width)).sum(axis=0)
        return (
            np.where(self._held[:, None, None], 0.0, inverse[:count]),
            BlockMatrix(weights.size, weights.rows, weights.columns, adjusted),
        )


@dataclass(frozen=True, eq=False)
class FreeCofactors:
    """S Q Sᵀ of a free network, in m², kept as its sparse factors: megabytes where the matrix takes hundreds.

    S takes the mean of the stations where `datum` is true from every station. `blocks` are the diagonal.
    """

    normals: NormalEquations
    datum: Array
    blocks: Array

    def part(self, stations: Array) -> Array:
        """The dense matrix of some stations. A few columns are solved for at a time, as the network may be large."""
        width = self.normals.width
        scalars = scalar_indices(stations, width)
        size = width * len(self.datum)
        part = np.empty((len(scalars),) * 2)
        at_once = max(1, _VALUES_AT_ONCE // size)
        for first in range(0, len(scalars), at_once):
            wanted = scalars[first : first + at_once]
            units = np.zeros((size, len(wanted)))
            units[wanted, np.arange(len(wanted))] = 1
            part[first : first + at_once] = self.times(units)[scalars].T
        return part

    def times(self, columns: Array) -> Array:
        """The product with an array (width × n, any)."""
        right = columns.reshape(len(self.datum), self.normals.width, -1).copy()
        right[self.datum] -= right.sum(axis=0) / self.datum.sum()  # Sᵀ
        product = self.normals.solve(right)
        product -= product[self.datum].mean(axis=0)  # S
        return product.reshape(columns.shape)
