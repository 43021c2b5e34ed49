"""Solving sparse normal equations, with the blocks of the inverse that sigmas and tests need.

scipy factorises sparse matrices but has no selected inverse, and solving for every column of the
inverse takes time in the square of the number of stations. So this is a multifrontal block LDLᵀ.
Stations are eliminated in minimum-degree order, in runs that share their neighbours. Each run has a
small dense front, over its own stations (1) and their remaining neighbours (2):

    W = F₂₁ F₁₁⁻¹,  and F₂₂ − W F₁₂ is added to the parent's front.

Takahashi's recurrence then gives the inverse Z on each front, from the last to the first:

    Z₂₂ is part of the parent's Z,  Z₂₁ = −Z₂₂ W,  Z₁₁ = F₁₁⁻¹ − Wᵀ Z₂₁.
"""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.libraries import scipy
from geoid_plugin.common.progress import QUIET, Progress
from geoid_plugin.networks.blocks import BlockMatrix, as_blocks, graph, scalar_indices


@dataclass
class _Front:
    """Stations are numbered in the order of elimination; those from `first` to before `stop` are its own."""

    first: int
    stop: int
    stations: Array  # its own, then their remaining neighbours; ascending
    width: int
    children: list[int] = field(default_factory=list)

    @property
    def own(self) -> slice:
        return slice(self.width * self.first, self.width * self.stop)

    @property
    def neighbours(self) -> Array:
        return self.stations[self.stop - self.first :]

    def place_of(self, child: _Front) -> tuple[Array, Array]:
        index = scalar_indices(np.searchsorted(self.stations, child.neighbours), self.width)
        return index[:, None], index


class BlockSolver:
    """Factorises a symmetric matrix; raises numpy's `LinAlgError` unless it is positive definite."""

    def __init__(self, matrix: BlockMatrix, progress: Progress = QUIET) -> None:
        self._progress = progress
        self._width = matrix.width
        self._rank = _elimination_rank(matrix)
        self._rows, self._columns = self._rank[matrix.rows], self._rank[matrix.columns]
        self._fronts = _fronts(matrix.size, self._rows, self._columns, matrix.width)
        # A block belongs to the front that eliminates the earlier of its two stations.
        earlier = np.minimum(self._rows, self._columns)
        order = np.argsort(earlier)
        self._entries = np.split(order, np.searchsorted(earlier[order], [f.stop for f in self._fronts[:-1]]))
        self._factors = self._factorise(matrix.blocks)

    def _positions(self, number: int) -> tuple[Array, Array]:
        stations = self._fronts[number].stations
        entries = self._entries[number]
        return stations.searchsorted(self._rows[entries]), stations.searchsorted(self._columns[entries])

    def _factorise(self, blocks: Array) -> list[tuple[Array, Array]]:
        factors = []
        updates: dict[int, Array] = {}
        for number, front in enumerate(self._fronts):
            self._progress.check()
            dense = np.zeros((self._width * len(front.stations),) * 2)
            np.add.at(as_blocks(dense, self._width), self._positions(number), blocks[self._entries[number]])
            for child in front.children:
                dense[front.place_of(self._fronts[child])] += updates.pop(child)
            own = self._width * (front.stop - front.first)
            root = np.linalg.inv(np.linalg.cholesky(dense[:own, :own]))
            half = dense[own:, :own] @ root.T
            updates[number] = dense[own:, own:] - half @ half.T
            factors.append((root.T @ root, half @ root))
        return factors

    def solve(self, right: Array) -> Array:
        """For right-hand sides of shape (size, width) or (size, width, any)."""
        values = right[np.argsort(self._rank)].reshape(self._width * len(right), -1).astype(float)
        steps = [
            (front.own, scalar_indices(front.neighbours, self._width), *pair)
            for front, pair in zip(self._fronts, self._factors)
        ]
        for own, neighbours, _, multiplier in steps:
            values[neighbours] -= multiplier @ values[own]
        for own, neighbours, pivot_inverse, multiplier in reversed(steps):
            values[own] = pivot_inverse @ values[own] - multiplier.T @ values[neighbours]
        return values.reshape(right.shape)[self._rank]

    def inverse_blocks(self) -> Array:
        """The block of the inverse at the place of each block of the matrix."""
        blocks = np.empty((len(self._rows), self._width, self._width))
        from_parent: dict[int, Array] = {}
        for number in reversed(range(len(self._fronts))):
            self._progress.check()
            front, (pivot_inverse, multiplier) = self._fronts[number], self._factors[number]
            own = len(pivot_inverse)
            dense = np.empty((self._width * len(front.stations),) * 2)
            dense[own:, own:] = from_parent.pop(number, 0.0)
            dense[own:, :own] = -(dense[own:, own:] @ multiplier)
            dense[:own, own:] = dense[own:, :own].T
            dense[:own, :own] = pivot_inverse - multiplier.T @ dense[own:, :own]
            blocks[self._entries[number]] = as_blocks(dense, self._width)[self._positions(number)]
            for child in front.children:
                from_parent[child] = dense[front.place_of(self._fronts[child])]
        return blocks


def _elimination_rank(matrix: BlockMatrix) -> Array:
    # scipy offers its minimum-degree ordering only through a factorisation, so factorise a
    # diagonally dominant matrix that has one number for each block.
    links = graph(matrix.size, matrix.rows, matrix.columns)
    dominant = (links + matrix.size * scipy.sparse.identity(matrix.size)).tocsc()
    factors = scipy.sparse.linalg.splu(dominant, permc_spec="MMD_AT_PLUS_A", options={"SymmetricMode": True})
    return np.array(factors.perm_c, dtype=np.intp)


def _fronts(size: int, rows: Array, columns: Array, width: int) -> list[_Front]:
    later = scipy.sparse.triu(graph(size, rows, columns), 1, format="csr")
    inherited: dict[int, set[int]] = {}
    fronts: list[_Front] = []
    previous: set[int] = set()
    for station in range(size):
        neighbours = inherited.pop(station, set())
        neighbours.update(later.indices[later.indptr[station] : later.indptr[station + 1]].tolist())
        neighbours.discard(station)
        if station in previous and len(previous) == len(neighbours) + 1:
            fronts[-1].stop += 1
        else:
            fronts.append(_Front(station, station + 1, np.array([station, *sorted(neighbours)]), width))
        if neighbours:
            inherited.setdefault(min(neighbours), set()).update(neighbours)
        previous = neighbours
    front_of = np.repeat(np.arange(len(fronts)), [front.stop - front.first for front in fronts])
    for number, front in enumerate(fronts):
        if len(front.neighbours):
            fronts[front_of[front.neighbours[0]]].children.append(number)
    return fronts
