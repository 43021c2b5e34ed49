"""Sparse matrices of square blocks, a block for each pair of stations or of baselines.

A block's `width` is the number of coordinates of a station: 3 in space, 2 in plan, and 1 for heights.
"""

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

    @property
    def width(self) -> int:
        """Of a block."""
        return self.blocks.shape[1]

    def times(self, vectors: Array) -> Array:
        """The product with an array (size, width)."""
        return sum_by(self.rows, np.einsum("kij,kj->ki", self.blocks, vectors[self.columns]), self.size)

    def diagonal(self) -> Array:
        """The blocks on the diagonal, (size, width, width)."""
        on = self.rows == self.columns
        return sum_by(self.rows[on], self.blocks[on], self.size)

    def sparse(self) -> Any:
        """As scipy's CSR matrix."""
        width = self.width
        rows = scalar_indices(self.rows, width).repeat(width)
        columns = np.tile(scalar_indices(self.columns, width).reshape(-1, width), width).ravel()
        return scipy.sparse.csr_matrix((self.blocks.ravel(), (rows, columns)), shape=(width * self.size,) * 2)


def sum_by(index: Array, values: Array, size: int) -> Array:
    """The sum of the `values` that have each index from 0 up to under `size`."""
    total = np.zeros((size, *values.shape[1:]))
    np.add.at(total, index, values)
    return total


def scalar_indices(block_indices: Array, width: int = 3) -> Array:
    """The rows of a full matrix that those blocks take up."""
    return (width * block_indices[:, None] + np.arange(width)).ravel()


def as_blocks(matrix: Array, width: int = 3) -> Array:
    """A view (n, m, width, width) of a dense matrix."""
    return matrix.reshape(len(matrix) // width, width, -1, width).swapaxes(1, 2)


def diagonal_blocks(matrix: Array, width: int = 3) -> Array:
    """(n, width, width) of a dense matrix."""
    each = np.arange(len(matrix) // width)
    return as_blocks(matrix, width)[each, each]


def add_to_diagonal(matrix: Array, blocks: Array) -> Array:
    """In place; it also gives the matrix."""
    count, width, _ = blocks.shape
    index = np.arange(count * width).reshape(count, width)
    matrix[index[:, :, None], index[:, None, :]] += blocks
    return matrix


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
