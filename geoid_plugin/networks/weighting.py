"""The covariances that an adjustment uses, from those that the baselines came with."""

from __future__ import annotations

import itertools
import math
from dataclasses import astuple, dataclass, replace

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError
from geoid_plugin.networks.baselines import Baselines
from geoid_plugin.networks.local_frame import diagonal_matrices, earth_centred_covariances


@dataclass(frozen=True)
class Weighting:
    """Each pair is horizontal (east and north alike) and vertical. They apply in the order given here.

    `constant` in metres and `ppm`, unless all zero, replace the given covariances: σ = constant + ppm × length.
    `variance_factors` multiply the variances. `centring`, in metres, is the sigma of each set-up over its mark.
    """

    constant: tuple[float, float] = (0.0, 0.0)
    ppm: tuple[float, float] = (0.0, 0.0)
    variance_factors: tuple[float, float] = (1.0, 1.0)
    centring: tuple[float, float] = (0.0, 0.0)

    def __post_init__(self) -> None:
        if not all(0 <= value < math.inf for pair in astuple(self) for value in pair):
            raise InputError("Sigmas, ppm and variance factors cannot be negative.")
        if not all(self.variance_factors):
            raise InputError("A variance factor must be above 0.")

    def apply(self, baselines: Baselines, places: Array) -> Baselines:
        """`places` (m, 3) say roughly where each baseline is."""
        if any(self.constant + self.ppm):
            sigmas = _per_axis(self.constant) + 1e-6 * np.outer(baselines.lengths, _per_axis(self.ppm))
            covariances = earth_centred_covariances(places, diagonal_matrices(sigmas**2))
            baselines = Baselines(
                baselines.starts,
                baselines.ends,
                baselines.vectors,
                covariances,
                origins=baselines.origins,
                antenna_heights=baselines.antenna_heights,
            )
        factors = np.tile(np.sqrt(_per_axis(self.variance_factors)), (len(baselines), 1))
        if baselines.local_factors is not None:
            factors *= baselines.local_factors
        baselines = _stretched(baselines, places, factors)
        return (
            _with_centring(baselines, places, _per_axis(self.centring)) if any(self.centring) else baselines
        )


def _per_axis(pair: tuple[float, float]) -> Array:
    return np.array(pair)[[0, 0, 1]]


def _stretched(baselines: Baselines, places: Array, factors: Array) -> Baselines:
    if (factors == 1).all():
        return baselines
    stretch = earth_centred_covariances(places, diagonal_matrices(factors))
    return replace(
        baselines,
        covariances=stretch @ baselines.covariances @ stretch,
        cross_covariances={
            (i, j): stretch[i] @ block @ stretch[j] for (i, j), block in baselines.cross_covariances.items()
        },
        local_factors=None,
    )


def _with_centring(baselines: Baselines, places: Array, sigmas: Array) -> Baselines:
    """Both ends add their error. The vectors of a session share their set-ups."""
    roots = earth_centred_covariances(places, np.diag(sigmas)[None])
    starts = baselines.starts
    ends = baselines.ends
    cross = dict(baselines.cross_covariances)
    for session in baselines.sessions():
        for i, j in itertools.combinations(session.tolist(), 2):
            shared = (starts[i] == starts[j]) + (ends[i] == ends[j])
            if shared := shared - (starts[i] == ends[j]) - (ends[i] == starts[j]):
                cross[i, j] = cross.get((i, j), 0) + shared * roots[i] @ roots[j]
    return replace(baselines, covariances=baselines.covariances + 2 * roots @ roots, cross_covariances=cross)
