"""Which ambiguities can be fixed, and to what.

They are taken in batches, the most precise first, each on the condition of those fixed before. A batch loses its
weakest members until its best integers fit the floats and are far likelier than the next best. Both tests go by the
covariance itself, and not by a ratio, so that must be honest: see `float_solution`.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.libraries import scipy
from geoid_plugin.common.progress import Progress
from geoid_plugin.gnss.integer_search import Candidates, nearest_integers

_BATCH = 44
_LEAST_MARGIN = 12.0  # in χ²: odds of 400 to 1
_LEAST_SUCCESS = 0.9  # of a batch, before the data are looked at
_MISFIT_LEVEL = 0.002
_LARGEST_ERROR = 3.5  # sigmas, of one ambiguity given the others
_MOST_MISFITS = 0.2  # the share of a batch that may be dropped for not fitting


class Floats(NamedTuple):
    """Ambiguities in cycles, with their covariance."""

    values: Array
    covariance: Array

    def part(self, chosen: Array) -> Floats:
        """Those at the indices, with their covariance."""
        return Floats(self.values[chosen], self.covariance[np.ix_(chosen, chosen)])

    def given(self, chosen: Array, integers: Array) -> Floats:
        """On the condition that the `chosen` ones are those `integers`."""
        gain = np.linalg.solve(self.covariance[np.ix_(chosen, chosen)], self.covariance[chosen]).T
        values = self.values + gain @ (integers - self.values[chosen])
        return Floats(values, self.covariance - gain @ self.covariance[chosen])

    def improbability(self, integers: Array) -> float:
        """−2 ln of the likelihood of the floats, less a constant, if those `integers` that are not NaN are right."""
        fixed = np.flatnonzero(np.isfinite(integers))
        values, covariance = self.part(fixed)
        errors = values - integers[fixed]
        return float(errors @ np.linalg.solve(covariance, errors) + np.linalg.slogdet(covariance)[1])


def fix_ambiguities(floats: Floats, progress: Progress) -> Array:
    """The integers; NaN for each that stays float."""
    integers = np.full(len(floats.values), np.nan)
    failures = np.zeros(len(integers), dtype=int)
    while len(waiting := np.flatnonzero(np.isnan(integers) & (failures < 2))):
        progress.check()
        # One that was dropped gets a second chance once all others have had theirs.
        ordered = waiting[np.lexsort([np.diag(floats.covariance)[waiting], failures[waiting]])]
        batch = ordered[:_BATCH]
        members, values = _fixable(floats.part(batch))
        failures[batch] += 1 if len(members) else 2
        if len(members):
            integers[batch[members]] = values
            floats = floats.given(batch[members], values)
    return integers


def _fixable(floats: Floats) -> tuple[Array, Array]:
    """The places of those that pass, and their integers."""
    members = np.arange(len(floats.values))
    misfits_left = int(_MOST_MISFITS * len(members)) + 1
    while len(members) and misfits_left >= 0:
        own = floats.part(members)
        weights = np.linalg.inv(own.covariance)
        candidates = nearest_integers(*own) if _success_rate(own.covariance) >= _LEAST_SUCCESS else None
        if candidates is None:
            dropped = np.argmin(np.diag(weights))
        elif (misfit := _worst_misfit(own, weights, candidates)) is not None:
            dropped = misfit
            misfits_left = misfits_left - 1
        elif _margin(candidates) < _LEAST_MARGIN:
            doubtful = np.flatnonzero(candidates.best != candidates.second)
            dropped = doubtful[np.argmin(np.diag(weights)[doubtful])]
        else:
            return members, candidates.best
        members = np.delete(members, dropped)
    return members[:0], np.zeros(0)


def _success_rate(covariance: Array) -> float:
    """At most, by the ambiguity dilution of precision (Teunissen 1997)."""
    count = len(covariance)
    dilution = np.exp(np.linalg.slogdet(covariance)[1] / (2 * count))
    return float(scipy.special.erf(1 / (np.sqrt(8) * dilution)) ** count)


def _worst_misfit(floats: Floats, weights: Array, candidates: Candidates) -> np.intp | None:
    """The one that fits worst, unless all fit."""
    errors = np.abs(weights @ (floats.values - candidates.best)) / np.sqrt(np.diag(weights))
    fits = candidates.best_misfit <= scipy.special.chdtri(len(errors), _MISFIT_LEVEL)
    return None if fits and errors.max() <= _LARGEST_ERROR else np.argmax(errors)


def _margin(candidates: Candidates) -> float:
    """It shrinks where the floats are worse than their covariance says."""
    variance_factor = max(candidates.best_misfit / len(candidates.best), 1.0)
    return (candidates.second_misfit - candidates.best_misfit) / variance_factor
