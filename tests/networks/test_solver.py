import numpy as np
import pytest

from geoid_plugin.networks.blocks import BlockMatrix
from geoid_plugin.networks.solver import BlockSolver


@pytest.mark.parametrize(("size", "links"), [(1, 1), (40, 15), (60, 150), (12, 200)])
def test_solution_and_inverse_blocks_equal_dense_ones(size, links):
    random = np.random.default_rng(size)
    first, second = random.integers(size, size=(2, links))
    blocks, each = random.standard_normal((links, 3, 3)), np.arange(size)
    rows, columns = np.r_[first, second, each], np.r_[second, first, each]
    values = np.concatenate([blocks, blocks.swapaxes(1, 2), np.tile(30 * np.eye(3), (size, 1, 1))])
    dense = np.zeros((size, 3, size, 3))
    for row, column, block in zip(rows, columns, values):
        dense[row, :, column] += block
    inverse = np.linalg.inv(dense.reshape(3 * size, -1)).reshape(dense.shape)
    right = random.standard_normal((size, 3))

    solver = BlockSolver(BlockMatrix(size, rows, columns, values))

    np.testing.assert_allclose(solver.solve(right), np.einsum("aibj,bj->ai", inverse, right), atol=1e-13)
    np.testing.assert_allclose(solver.inverse_blocks(), inverse[rows, :, columns], atol=1e-13)
