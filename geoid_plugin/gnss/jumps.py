"""A jump of an antenna from one epoch to the next. It changes all phases by just what a move would."""

from __future__ import annotations

import numpy as np

from geoid_plugin.gnss.baseline import Baseline

_FEWEST_SATELLITES = 6
_LEAST_NOISE = 0.001  # m
_SIGNAL, _MISFIT = 100.0, 9.0  # χ² of the move; and of what remains, for each degree of freedom


def time_of_a_jump(baseline: Baseline) -> float | None:
    """The first epoch after the clearest one, in GPS time. A cycle slip among few satellites can look the same."""
    differences = max((fit.differences for fit in baseline.systems), key=lambda one: len(one.times))
    view = differences.second.view
    ranges = differences.all_phases @ differences.band_weights - view.slopes @ baseline.shift
    changes = np.diff(ranges, axis=0)
    is_seen = np.isfinite(changes)
    if not (usable := is_seen.sum(axis=1) >= _FEWEST_SATELLITES).any():
        return None
    # Weighted rows [epoch, satellite] of the three slopes and the change, less each epoch's clock.
    weights = np.where(is_seen, view.sines[1:] ** 2, 0)[usable][..., None]
    rows = np.nan_to_num(np.dstack([view.slopes[1:], changes]))[usable]
    rows = np.sqrt(weights) * (
        rows - np.sum(weights * rows, axis=1, keepdims=True) / weights.sum(axis=1, keepdims=True)
    )
    slopes = rows[..., :3]
    left = rows[..., 3]
    pulls = np.einsum("esi,es->ei", slopes, left)
    moves = np.linalg.solve(slopes.swapaxes(1, 2) @ slopes + 1e-9 * np.eye(3), pulls[..., None])[..., 0]
    as_moves = np.sum(moves * pulls, axis=1)
    misfits = (np.sum(left**2, axis=1) - as_moves) / (is_seen[usable].sum(axis=1) - 4)
    variance = max(float(np.median(misfits)), _LEAST_NOISE**2)
    signals = np.where(misfits < _MISFIT * variance, as_moves / variance, 0)
    return (
        float(differences.second.sky.times[1:][usable][signals.argmax()]) if signals.max() > _SIGNAL else None
    )
