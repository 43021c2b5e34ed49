"""Phase that is a quarter cycle off on some satellites.

RINEX 2 has one L2 phase for two signals that are a quarter cycle apart, and some receivers write whichever a satellite
sends. The shift then stays with that satellite. It is found by fixing the wide lanes in quarters, in place of cycles.
"""

from __future__ import annotations

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.progress import Progress
from geoid_plugin.gnss.ambiguities import Floats, fix_ambiguities
from geoid_plugin.gnss.differences import WIDE_LANE, Differences
from geoid_plugin.gnss.float_solution import FloatSolution

_QUARTERS = 4
_AGREEING = 0.9  # of a satellite's fixed observations


def quarter_cycles(solution: FloatSolution, floats: Floats, progress: Progress) -> tuple[list[Array], Array]:
    """For each system, how far each satellite's second band is from that of most others; and what that adds to each
    free ambiguity. All are in cycles.
    """
    units = [np.tile([1, _QUARTERS][: one.width], (one.arc_count, 1)) for one in solution.systems]
    scales = solution.of_free(units)
    finer = Floats(floats.values * scales, floats.covariance * np.outer(scales, scales))
    by_arc = solution.arc_ambiguities(fix_ambiguities(finer, progress) / scales)
    quarters = []
    fractions = []
    for one, ambiguities in zip(solution.systems, by_arc):
        quarters.append(_by_satellite(one, ambiguities))
        fractions.append(np.zeros(ambiguities.shape))
        if one.width == 2:
            of_arcs = quarters[-1][one.arc_satellites]
            fractions[-1][:, WIDE_LANE] = of_arcs[one.datums()] - of_arcs  # the wide lane is N1 − N2
    return quarters, solution.of_free(fractions)


def _by_satellite(differences: Differences, ambiguities: Array) -> Array:
    """The shift is a quarter one way for some, and none for the rest. Any other pattern is noise."""
    votes = np.zeros((len(differences.second.sky.numbers), _QUARTERS))
    if differences.width == 2:
        is_fixed = np.isfinite(ambiguities.sum(axis=1))
        steps = (-_QUARTERS * ambiguities[is_fixed, WIDE_LANE] % _QUARTERS).astype(int)
        weights = differences.rows.arc_sums(differences.rows.elevation_weights)[is_fixed]
        np.add.at(votes, (differences.arc_satellites[is_fixed], steps), weights)
    votes = np.roll(votes, -np.argmax(votes.sum(axis=0)), axis=1)
    direction = max((1, -1), key=lambda step: votes[:, step].sum())
    return np.where(votes[:, direction] > _AGREEING * votes.sum(axis=1), direction / _QUARTERS, 0.0)
