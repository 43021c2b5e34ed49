"""Two solutions of one set of baselines, side by side."""

from __future__ import annotations

import math
from collections import defaultdict
from dataclasses import dataclass

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError, listing
from geoid_plugin.common.libraries import scipy
from geoid_plugin.common.progress import QUIET, Progress
from geoid_plugin.networks.baselines import Baselines
from geoid_plugin.networks.stations import warn_of_lookalikes


@dataclass(frozen=True, eq=False)
class BaselineComparison:
    """The baselines that both solutions have, in the first's order and direction. Lengths are in metres."""

    first: Baselines
    second: Baselines

    @property
    def differences(self) -> Array:
        """First minus second."""
        return self.first.vectors - self.second.vectors

    @property
    def length_differences(self) -> Array:
        """First minus second, in metres."""
        return self.first.lengths - self.second.lengths


def match_baselines(first: Baselines, second: Baselines, progress: Progress = QUIET) -> BaselineComparison:
    """Pairs by their stations, in either direction. Repeats of a baseline are paired in their order."""
    warn_of_lookalikes(first.station_ids + second.station_ids, progress)
    waiting = defaultdict(list)
    for j, pair in enumerate(zip(second.starts, second.ends)):
        waiting[frozenset(pair)].append(j)
    repeated = any(len(indices) > 1 for indices in waiting.values())
    partner = np.array([(waiting[frozenset(pair)] or [-1]).pop(0) for pair in zip(first.starts, first.ends)])
    matched = partner >= 0
    index = partner[partner >= 0]
    if not matched.any():
        raise InputError(
            f"The solutions have no baseline in common. The first has the stations {listing(first.station_ids)}; "
            f"the second has {listing(second.station_ids)}."
        )
    lone = np.flatnonzero(~matched), np.setdiff1d(np.arange(len(second)), index)
    for which, baselines, indices in zip(("first", "second"), (first, second), lone):
        if len(indices):
            progress.warn(f"Only in the {which} solution, and so not compared: {baselines.names(indices)}.")
    if repeated:
        progress.info("Repeats of a baseline are paired in the order of the files.")
    kept = first.subset(matched)
    signs = np.where(np.array(kept.starts) == np.array(second.starts)[index], 1.0, -1.0)
    new = {j: i for i, j in enumerate(index.tolist())}
    cross = {}
    for (i, j), block in second.cross_covariances.items():
        if i in new and j in new:
            i, j = new[i], new[j]
            cross[min(i, j), max(i, j)] = signs[i] * signs[j] * (block if i < j else block.T)
    factors = None if second.local_factors is None else second.local_factors[index]
    vectors = signs[:, None] * second.vectors[index]
    origins = tuple(second.origins[j] for j in index) if second.origins else ()
    return BaselineComparison(
        kept,
        type(second)(kept.starts, kept.ends, vectors, second.covariances[index], cross, origins, factors),
    )


def total_sigmas(baselines: Baselines) -> Array:
    """√(σx² + σy² + σz²), in metres."""
    return np.sqrt(np.einsum("kii->k", baselines.covariances))


def precision(baselines: Baselines) -> tuple[float, float]:
    """The constant in metres and the ppm of a straight line through the 3D sigmas. Neither is below 0.

    They are NaN for one length.
    """
    if np.ptp(baselines.lengths) < 1.0:
        return math.nan, math.nan
    design = np.column_stack([np.ones(len(baselines)), 1e-6 * baselines.lengths])
    (constant, ppm), _ = scipy.optimize.nnls(design, total_sigmas(baselines))
    return float(constant), float(ppm)
