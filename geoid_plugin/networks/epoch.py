"""A network at one time, and changes of its datum.

Baselines fix a network's scale and orientation, so its datum is a translation alone. With G the stack
of n unit matrices and H the same over the m datum stations only, divided by m, the S-transformation is
S = I − G Hᵀ: it takes the mean of the datum stations from every station.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.networks.blocks import scalar_indices
from geoid_plugin.networks.stations import indices_of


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
        index = indices_of(self.ids, ids)
        scalars = scalar_indices(index)
        return Epoch(
            ids, self.xyz[index], self.cofactors[np.ix_(scalars, scalars)], self.variance_factor, self.dof
        )


def datum_mean(datum: Array) -> Array:
    """H, of shape (n, 3, 3), for the stations where `datum` is true."""
    return datum[:, None, None] * np.eye(3) / datum.sum()


def s_transform(vectors: Array, datum: Array) -> Array:
    """S times an array (n, 3, ...)."""
    return vectors - vectors[datum].mean(axis=0)


def s_transform_blocks(blocks: Array, with_mean: Array, datum: Array) -> Array:
    """The stations' own blocks of S Q Sᵀ, from those of Q and from Q H. Needs no dense matrix."""
    return blocks - with_mean.swapaxes(1, 2) - s_transform(with_mean, datum)
