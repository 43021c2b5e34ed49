"""Sparse matrices of 3 × 3 blocks, a block for each pair of stations or of baselines."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.libraries import scipy


@dataclass(frozen=True, eq=False)
class BlockMatrix:
    """`size` × `size` blocks, of which `blocks[k]` stands at `rows[k]`, `columns[k]`. Repeats add up."""

    size: int
    rows: Array
    columns: Array
    blocks: Array

    def times(self, vectors: Array) -> Array:
        """The product with an array (size, 3)."""
        return sum_by(self.rows, np.einsum("kij,kj->ki", self.blocks, vectors[self.columns]), self.size)

    def diagonal(self) -> Array:
        on = self.rows == self.columns
        return sum_by(self.rows[on], self.blocks[on], self.size)

    def sparse(self) -> Any:
        rows = scalar_indices(self.rows).repeat(3)
        columns = np.tile(scalar_indices(self.columns).reshape(-1, 3), 3).ravel()
        return scipy.sparse.csr_matrix((self.blocks.ravel(), (rows, columns)), shape=(3 * self.size,) * 2)


def sum_by(index: Array, values: Array, size: int) -> Array:
    total = np.zeros((size, *values.shape[1:]))
    np.add.at(total, index, values)
    return total


def scalar_indices(block_indices: Array) -> Array:
    return (3 * block_indices[:, None] + np.arange(3)).ravel()


def as_blocks(matrix: Array) -> Array:
    """A view (n, m, 3, 3) of a dense matrix (3n, 3m)."""
    return matrix.reshape(len(matrix) // 3, 3, -1, 3).swapaxes(1, 2)


def diagonal_blocks(matrix: Array) -> Array:
    each = np.arange(len(matrix) // 3)
    return as_blocks(matrix)[each, each]


def inverse_forms(matrices: Array, vectors: Array) -> Array:
    """vᵀ M⁻¹ v for each of a stack of matrices and vectors."""
    return np.einsum("ki,ki->k", vectors, np.linalg.solve(matrices, vectors[..., None])[..., 0])


def graph(size: int, first: Array, second: Array) -> Any:
    """The symmetric adjacency matrix with 1 for each pair."""
    links = scipy.sparse.csr_matrix((np.ones(len(first)), (first, second)), shape=(size, size))
    return (links + links.T).sign()


def connected_groups(size: int, first: Array, second: Array) -> list[Array]:
    """The sets of indices that the pairs link together, largest first."""
    _, labels = scipy.sparse.csgraph.connected_components(graph(size, first, second), directed=False)
    groups = np.split(np.argsort(labels, kind="stable"), np.cumsum(np.bincount(labels))[:-1])
    return sorted(groups, key=len, reverse=True)
