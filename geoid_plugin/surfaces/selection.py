"""Choosing a surface, and finding blunders, by leave-one-out cross-validation."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from functools import partial

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.libraries import scipy
from geoid_plugin.common.progress import Progress
from geoid_plugin.surfaces.base import Samples, Surface
from geoid_plugin.surfaces.kriging import Kriging
from geoid_plugin.surfaces.multiquadric import Multiquadric
from geoid_plugin.surfaces.patchwork import MOST_AT_ONCE, solved
from geoid_plugin.surfaces.polynomial import Polynomial

_FEWEST_FOR_INTERPOLATION = 8  # with fewer, tuned settings make the cross-validation flatter a surface
_NEGLIGIBLE = 1e-4  # metres of RMS
_FALSE_ALARMS = 0.05  # of a whole run
_SMALLEST_BLUNDER = 0.005  # metres
_FEWEST_TO_TEST, _NEIGHBOURHOOD, _MOST_ROUNDS, _MOST_ROUNDS_OF_MANY = 6, 40, 25, 4
_MAD_TO_SIGMA, _MAD_EFFICIENCY = 1.4826, 0.37


def choose_surface(samples: Samples, progress: Progress) -> Surface:
    """The simplest surface whose squared errors are within a standard error of the best one's."""
    builders: list[Callable[[], Surface]] = [
        partial(Polynomial, samples, degree=degree) for degree in (1, 2, 3)
    ]
    if len(samples) >= _FEWEST_FOR_INTERPOLATION:
        builders.append(partial(Kriging.fitted, samples, progress=progress.part(0, 0.6)))
        builders.append(
            partial(Multiquadric.cross_validated, samples, degree=1, progress=progress.part(0.6, 1))
        )
    candidates: list[Surface] = [Polynomial(samples, degree=0)]
    for build in builders:
        with suppress(InputError):  # too few benchmarks for this one
            if np.isfinite((surface := build()).cv_rms):
                candidates.append(surface)
    best = min(candidates, key=lambda surface: surface.cv_rms)

    def as_good(surface: Surface) -> bool:
        excess = surface.leave_one_out()[0] ** 2 - best.leave_one_out()[0] ** 2
        # The standard error alone is lax, as a few large errors inflate it. A richer surface flatters its own
        # RMS by about 1/2n for each setting tuned, so no more is given away than four settings would explain.
        count = len(excess)
        within_noise = (
            excess.mean() <= excess.std() / np.sqrt(count) and surface.cv_rms <= (1 + 2 / count) * best.cv_rms
        )
        return surface is best or within_noise or surface.cv_rms <= best.cv_rms + _NEGLIGIBLE

    chosen = next(filter(as_good, candidates))
    if len(candidates) == 1:
        progress.info("There are too few benchmarks to check more than a constant offset.")
    else:
        scores = "; ".join(f"{surface.name} {100 * surface.cv_rms:.2f} cm" for surface in candidates)
        reason = (
            "predicts best" if chosen is best else f"is simpler than {best.name}, and as good within noise"
        )
        progress.info(f"Leave-one-out RMS: {scores}. Chosen: {chosen.name}, which {reason}.")
    return chosen


def find_blunders(surface: Surface, progress: Progress) -> Array:
    """Which samples the others contradict. The worst are set aside before the next are looked for."""
    samples, kind = surface.samples, type(surface.representative)
    settings = {key: value for key, value in surface.settings().items() if key != "trained"}
    kept, suspect = np.ones(len(samples), dtype=bool), np.zeros(len(samples), dtype=bool)
    for _ in range(_MOST_ROUNDS if len(samples) <= MOST_AT_ONCE else _MOST_ROUNDS_OF_MANY):
        progress.check()
        if kept.sum() < max(_FEWEST_TO_TEST, 0.75 * len(samples)):
            break
        errors, sigmas = surface.leave_one_out()
        scores = np.abs(np.divide(errors, sigmas, out=np.zeros_like(errors), where=sigmas > 0))
        # Against the scores' own median, which the blunders do not inflate as they do the sigmas.
        critical = scipy.stats.t.isf(_FALSE_ALARMS / (2 * len(scores)), _MAD_EFFICIENCY * len(scores))
        limit = critical * _MAD_TO_SIGMA * np.median(scores)
        # A blunder drags its neighbours' predictions along, so only the worst of a neighbourhood goes.
        near = surface.samples.tree.query(surface.samples.xy, min(len(scores), _NEIGHBOURHOOD))[1]
        worst = (
            (scores > limit) & (np.abs(errors) >= _SMALLEST_BLUNDER) & (scores >= scores[near].max(axis=1))
        )
        if not worst.any():
            break
        kept[np.flatnonzero(kept)[worst]] = False
        suspect = ~kept
        try:
            surface = solved(kind, samples.select(kept), settings, progress)
        except InputError:
            break
        # One that was only dragged along is cleared by the fit without it.
        values = surface.predict(samples.xy[~kept])[0]
        misses, usual = (
            np.abs(samples.values[~kept] - values),
            np.nanmedian(np.abs(surface.leave_one_out()[0])),
        )
        suspect[~kept] = misses > max(_SMALLEST_BLUNDER, 3 * _MAD_TO_SIGMA * usual)
    return suspect
