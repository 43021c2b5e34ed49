"""The normal equations of a baseline network in which some stations are held still."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.progress import Progress
from geoid_plugin.networks.baselines import Baselines
from geoid_plugin.networks.blocks import BlockMatrix, sum_by
from geoid_plugin.networks.solver import BlockSolver

_CONVERGED = 1e-7  # m
_SIGNS = np.array([1.0, -1.0, -1.0, 1.0])[:, None, None, None]
_ILL_CONDITIONED = (
    "The baselines' sigmas differ so widely that the network cannot be solved accurately. "
    "Look for sigmas that are nearly zero or in the wrong unit."
)


class NormalEquations:
    """N = AᵀPA, factorised. Its inverse Q has zero rows and columns for the `held` among `ids`."""

    def __init__(self, baselines: Baselines, ids: tuple[str, ...], held: Array, progress: Progress) -> None:
        self._vectors, self._held = baselines.vectors, held
        self._starts, self._ends = baselines.station_indices(ids)
        self.weights = weights = baselines.weights()
        # Each block of P goes to four pairs of stations, with the signs of end minus start.
        sides = self._starts, self._ends
        rows = np.concatenate([side[weights.rows] for side in sides for _ in sides])
        columns = np.concatenate([side[weights.columns] for _ in sides for side in sides])
        self._unknown = ~(held[rows] | held[columns])
        # A held station keeps its place, with a unit block that is linked to nothing.
        each = np.arange(len(ids))
        blocks = (_SIGNS * weights.blocks).reshape(-1, 3, 3)
        matrix = BlockMatrix(
            len(ids),
            np.concatenate([each, rows[self._unknown]]),
            np.concatenate([each, columns[self._unknown]]),
            np.concatenate([held[:, None, None] * np.eye(3), blocks[self._unknown]]),
        )
        try:
            self._solver = BlockSolver(matrix, progress)
        except np.linalg.LinAlgError:
            raise InputError(_ILL_CONDITIONED) from None

    def solve(self, right: Array) -> Array:
        """Q times an array (n, 3) or (n, 3, any)."""
        solution = self._solver.solve(right)
        solution[self._held] = 0
        return solution

    def residuals(self, xyz: Array) -> Array:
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
        count, weights = len(self._held), self.weights
        inverse = self._solver.inverse_blocks()
        pairs = np.zeros((len(self._unknown), 3, 3))
        pairs[self._unknown] = inverse[count:]
        adjusted = (_SIGNS * pairs.reshape(4, -1, 3, 3)).sum(axis=0)
        return (
            np.where(self._held[:, None, None], 0.0, inverse[:count]),
            BlockMatrix(weights.size, weights.rows, weights.columns, adjusted),
        )


@dataclass(frozen=True, eq=False)
class FreeCofactors:
    """S Q Sᵀ of a free network, in m², kept as its sparse factors: megabytes where the matrix takes hundreds.

    S takes the mean of the stations where `datum` is true from every station. `blocks` (n, 3, 3) are the diagonal.
    """

    normals: NormalEquations
    datum: Array
    blocks: Array

    def dense(self) -> Array:
        """The matrix (3n, 3n)."""
        count = len(self.datum)
        unit = np.eye(3 * count).reshape(count, 3, -1)
        held = self.normals.solve(unit).reshape(count, 3, count, 3)
        held -= held[self.datum].mean(axis=0)
        held -= held[:, :, self.datum].mean(axis=2, keepdims=True)
        return held.reshape(3 * count, -1)

    def times(self, columns: Array) -> Array:
        """The product with an array (3n, any)."""
        right = columns.reshape(len(self.datum), 3, -1).copy()
        right[self.datum] -= right.sum(axis=0) / self.datum.sum()  # Sᵀ
        product = self.normals.solve(right)
        product -= product[self.datum].mean(axis=0)  # S
        return product.reshape(columns.shape)
