"""The warnings that qualify the motions of a run."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np

from geoid_plugin.common.dates import DAYS_A_YEAR
from geoid_plugin.common.errors import listing
from geoid_plugin.common.progress import Progress
from geoid_plugin.networks.motion import MODELS, Motion
from geoid_plugin.networks.record import Record
from geoid_plugin.timeseries.trajectory import Cause

LONG_SERIES = 100  # positions
_FEW_DATES = 30
_MOST_OUTLIERS = 0.05
_STEEP_INDEX = 1.7
_SHORTEST_WITH_SEASONS = 0.1  # years


def warn_of_motions(motions: Sequence[Motion], order: int | None, progress: Progress) -> None:
    """`order` is that which the user asked for."""
    cautions: dict[str, Callable[[Motion], bool]] = {
        "No velocity, for too few dates or as the only reference": lambda motion: not motion.model,
        "Too few dates for an acceleration": lambda motion: order == 2 and motion.model == MODELS[1],
        "The model does not fit (a jump, a blunder, or sigmas that are too small), so the sigmas are enlarged": (
            lambda motion: motion.fit_test.significant
        ),
        "Errors are correlated from day to day, so sigmas are too small and tests too eager. Raise the process "
        "noise, or leave both at 0 to have the noise estimated": _has_coloured_residuals,
    }
    for text, applies in cautions.items():
        _warn(text, [motion for motion in motions if applies(motion)], progress)
    for text, holds in _OF_DENSE_SERIES.items():
        _warn(text, [one for one in motions if one.record and holds(one, one.record)], progress)


def _warn(text: str, motions: Sequence[Motion], progress: Progress) -> None:
    if motions:
        progress.warn(f"{text}: {listing(motion.series.id for motion in motions)}.")


def _has_coloured_residuals(motion: Motion) -> bool:
    offsets = motion.series.offsets
    if not motion.model or motion.record or len(offsets) < LONG_SERIES:
        return False
    residuals = offsets - motion.track[:, motion.series.space.axes]
    return bool((np.sum(residuals[1:] * residuals[:-1], axis=0) > 0.35 * np.sum(residuals**2, axis=0)).any())


def _has_jumped(_: Motion, record: Record) -> bool:
    return any(one.step.cause is Cause.FOUND and one.test > one.critical for one in record.steps)


def _may_follow_the_seasons(motion: Motion, record: Record) -> bool:
    is_long_enough = np.ptp(motion.series.years) > _SHORTEST_WITH_SEASONS
    return bool(
        motion.moved and is_long_enough and DAYS_A_YEAR not in record.periods and not record.is_unsteady
    )


_OF_DENSE_SERIES: dict[str, Callable[[Motion, Record], bool]] = {
    "A step was found. It counts as movement, but is not in the velocity. If the equipment was changed then, list "
    "the step": _has_jumped,
    "The speed changes with time, so the velocity is only a mean": lambda _, record: record.is_unsteady,
    "The last position stands out, and is set aside. It may be a blunder, or the start of a movement": (
        lambda _, record: not record.kept[-1]
    ),
    "Over 5% of the positions are set aside as outliers": (
        lambda _, record: bool(np.mean(~record.kept) > _MOST_OUTLIERS)
    ),
    "The velocity differs from that of MIDAS, so it depends on the steps and the model. Look at the plot": (
        lambda motion, record: record.disagrees_with_midas(motion.velocity.value, motion.velocity.sigma)
    ),
    "Not called moved, but the positions wander like a random walk. That may be the mark or the ground": (
        lambda motion, record: not motion.moved and bool((record.index > _STEEP_INDEX).any())
    ),
    "The dates do not cover a year, so the movement may be seasonal": _may_follow_the_seasons,
    "There are under 30 dates, so the noise and the sigmas are only rough": (
        lambda _, record: len(record.kept) < _FEW_DATES
    ),
}
