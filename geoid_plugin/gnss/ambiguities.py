"""Fixing the ambiguities between two stations of known position.

The work is in single differences, with a clock for each epoch and one arc's ambiguity taken as zero; that is
the same as double differences, and needs no reference satellite. The wide lane comes from the
Melbourne–Wübbena combination. The narrow lane then comes from the ionosphere-free phase, beside a zenith delay
that wanders, small offsets for the coordinates and the antennas, and the errors of broadcast orbits.
Both are rounded one at a time, the most
precise first, each on the condition of those before (integer bootstrapping).
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.libraries import scipy
from geoid_plugin.common.progress import Progress
from geoid_plugin.gnss.broadcast import LIGHT_SPEED
from geoid_plugin.gnss.ranges import wet_mapping
from geoid_plugin.gnss.reference_station import (
    FREQUENCIES,
    IONOSPHERE_FREE,
    WAVELENGTHS,
    ReferenceStation,
    row_medians,
)
from geoid_plugin.gnss.slips import find_arcs

_WIDE, _NARROW = LIGHT_SPEED / (FREQUENCIES[0] - FREQUENCIES[1]), LIGHT_SPEED / FREQUENCIES.sum()
_SAMPLING = 30.0  # s; denser epochs add little, since their errors are correlated
_SHORTEST_ARC = 5  # samples
# The sigma of one sample at the zenith, enlarged for errors that last minutes; and of an arc's own bias.
_WIDE_SIGMA, _WIDE_BIAS = 0.3, 0.06  # cycles
_PHASE_SIGMA, _PHASE_BIAS = 0.012, 0.005  # m
_ORBIT_SIGMA, _ORBIT_STEP = (
    0.7,
    7200.0,
)  # m in each axis, and the seconds for which a broadcast orbit keeps its error
_DELAY_STEP, _DELAY_WALK, _DELAY_SIGMA = 1200.0, 0.004, 0.15  # s, m a step, m
_OFFSET_SIGMAS = np.array([0.02, 0.02, 0.05])  # m east, north and up
_LARGEST_SIGMA, _LARGEST_FRACTION = 0.22, 0.3  # cycles


@dataclass(frozen=True, eq=False)
class FixedBaseline:
    """Second station minus first. Arrays are [epoch, satellite], and for the last two also [frequency]."""

    names: tuple[str, str]
    length: float
    arcs: Array
    wide_fixed: Array
    integers: (
        Array  # NaN where they are not fixed; they hold an unknown whole number common to the satellites
    )
    phases: Array  # observed minus computed, in metres
    parts: Array  # [epoch]: the runs of time within which that common number stays the same

    @property
    def residuals(self) -> Array:
        return self.phases - WAVELENGTHS * self.integers


def fix_baseline(
    first: ReferenceStation, second: ReferenceStation, times: Array, precise: bool, progress: Progress
) -> FixedBaseline:
    phases, codes = second.phases - first.phases, second.codes - first.codes
    arcs = find_arcs(phases, first.lost | second.lost, times)
    length = float(np.linalg.norm(second.site.xyz - first.site.xyz))
    sampled = np.diff(np.floor(times / _SAMPLING + 1e-3), prepend=-1) > 0
    used = (arcs >= 0) & sampled[:, None]
    used &= np.bincount(arcs[used], minlength=arcs.max() + 2)[arcs] >= _SHORTEST_ARC
    # Arcs that are never seen together have no common clock, so each run of overlapping ones is fixed by itself.
    kept = np.where(used, arcs, -1)
    parts = _parts(kept)
    wide, narrow = np.full((2, arcs.max() + 2), np.nan)
    lane = (
        phases @ (FREQUENCIES * [1, -1]) / np.subtract(*FREQUENCIES) - codes @ FREQUENCIES / FREQUENCIES.sum()
    ) / _WIDE
    for part in np.unique(parts[used.any(axis=1)]):
        progress.check()
        here = used & (parts == part)[:, None]
        _fix(wide, arcs, here, lane, second.view.sines / _WIDE_SIGMA, _WIDE_BIAS, None)
        here &= np.isfinite(wide[arcs])
        free = (phases @ IONOSPHERE_FREE + IONOSPHERE_FREE[1] * WAVELENGTHS[1] * wide[arcs]) / _NARROW
        if here.any():
            weights = second.view.sines * _NARROW / _PHASE_SIGMA
            _fix(
                narrow,
                arcs,
                here,
                free,
                weights,
                _PHASE_BIAS / _NARROW,
                _nuisances(first, second, times, here, precise),
            )
    integers = np.stack([narrow[arcs], narrow[arcs] - wide[arcs]], axis=2)
    return FixedBaseline(
        (first.site.name, second.site.name), length, arcs, np.isfinite(wide[arcs]), integers, phases, parts
    )


def _parts(arcs: Array) -> Array:
    epochs = np.nonzero(arcs >= 0)[0]
    ends = np.zeros(arcs.max() + 2, dtype=int)
    np.maximum.at(ends, arcs[arcs >= 0], epochs)
    reach = np.maximum.accumulate(ends[arcs].max(axis=1))
    return np.cumsum((arcs >= 0).any(axis=1) & (np.arange(len(arcs)) > np.r_[-1, reach[:-1]]))


def _nuisances(
    first: ReferenceStation, second: ReferenceStation, times: Array, used: Array, precise: bool
) -> tuple[Any, Array]:
    """The design, in narrow-lane cycles a metre, and the prior weights of delays, offsets and orbit errors."""
    steps = (times[np.nonzero(used)[0]] - times[used.any(axis=1)][0]) / _DELAY_STEP
    node, share, rows = steps.astype(int), steps % 1, np.arange(len(steps))
    mapping, count = wet_mapping(second.view.sines[used]), node.max() + 2
    delays = scipy.sparse.csr_matrix(
        (np.r_[mapping * (1 - share), mapping * share], (np.r_[rows, rows], np.r_[node, node + 1]))
    )
    common = mapping - wet_mapping(
        first.view.sines[used]
    )  # what both stations' delays share, seen at two elevations
    design = scipy.sparse.hstack([delays, np.c_[second.view.directions[used], common]]) / _NARROW
    walk = np.diff(np.eye(count), axis=0) / _DELAY_WALK
    prior = scipy.linalg.block_diag(
        walk.T @ walk + np.eye(count) / count / _DELAY_SIGMA**2, np.diag(np.r_[_OFFSET_SIGMAS, 0.1] ** -2)
    )
    if precise:
        return design, prior
    epochs, satellites = np.nonzero(used)
    orbit = np.unique(
        np.round(times[epochs] / _ORBIT_STEP) * used.shape[1] + satellites, return_inverse=True
    )[1]
    parallax = (second.view.lines[used] - first.view.lines[used]) / _NARROW
    errors = scipy.sparse.csr_matrix(
        (parallax.ravel(), (rows.repeat(3), (3 * orbit[:, None] + np.arange(3)).ravel()))
    )
    return scipy.sparse.hstack([design, errors]), scipy.linalg.block_diag(
        prior, np.eye(errors.shape[1]) / _ORBIT_SIGMA**2
    )


def _fix(
    integers: Array,
    arcs: Array,
    used: Array,
    values: Array,
    precisions: Array,
    bias: float,
    nuisances: tuple[Any, Array] | None,
) -> None:
    """Sets the `integers` of those arcs that can be fixed. `values` are in cycles, and `precisions` are 1/σ."""
    (names, arc), epoch = (
        np.unique(arcs[used], return_inverse=True),
        np.unique(np.nonzero(used)[0], return_inverse=True)[1],
    )
    count, weights, rows = len(names), precisions[used] ** 2, np.arange(len(arc))
    design, prior = scipy.sparse.csr_matrix((np.ones(len(arc)), (rows, arc))), np.zeros((count, count))
    if nuisances:
        design, prior = (
            scipy.sparse.hstack([design, nuisances[0]]).tocsr(),
            scipy.linalg.block_diag(prior, nuisances[1]),
        )
    # Each epoch's clock is eliminated by taking off its weighted mean.
    totals = np.bincount(epoch, weights)
    rough = _rough_integers(arcs, used, values)
    observed = (values - rough[arcs])[used]
    observed -= (np.bincount(epoch, weights * observed) / totals)[epoch]
    weighted = scipy.sparse.diags(weights) @ design
    sums = scipy.sparse.csr_matrix((totals[epoch] ** -0.5, (epoch, rows))) @ weighted
    normal = (design.T @ weighted - sums.T @ sums).toarray() + prior
    datum = int(np.argmax(np.bincount(arc, weights)))
    normal[datum, datum] += 1e8
    normal[:count, :count] += 1e-6 * np.eye(count)  # for an arc that nothing ties to the datum
    covariance = np.linalg.inv(normal)
    floats = covariance @ (weighted.T @ observed)
    integers[names] = rough[names] + _bootstrap(floats[:count], covariance[:count, :count], datum, bias)


def _rough_integers(arcs: Array, used: Array, values: Array) -> Array:
    """For each arc, from its first epoch, so that millions of cycles do not cost the solution its digits."""
    rough = np.full(arcs.max() + 2, np.nan)
    first = np.unique(arcs[used], return_index=True)[1]
    for epoch, satellite in sorted(np.transpose(np.nonzero(used))[first].tolist()):
        clocks = (values[epoch] - rough[arcs[epoch]])[used[epoch]]
        clocks = clocks[np.isfinite(clocks)]
        rough[arcs[epoch, satellite]] = round(
            values[epoch, satellite] - (np.median(clocks) if len(clocks) else 0)
        )
    return rough


def _bootstrap(floats: Array, covariance: Array, datum: int, bias: float) -> Array:
    """NaN for each that is too uncertain, or too far from a whole number."""
    # Every arc has a bias of its own, and all are measured against the datum's.
    covariance = covariance + bias**2 * (np.eye(len(floats)) + 1)
    integers, waiting = np.full(len(floats), np.nan), np.arange(len(floats)) != datum
    while True:
        sigmas, fractions = np.sqrt(np.abs(np.diag(covariance))), np.abs(floats - np.round(floats))
        sound = waiting & (sigmas < _LARGEST_SIGMA) & (fractions < _LARGEST_FRACTION)
        if not sound.any():
            break
        # The safest is the one whose second-best integer is least likely.
        best = int(np.argmax(np.where(sound, (1 - 2 * fractions) / np.maximum(sigmas, 1e-6) ** 2, -1)))
        integers[best], waiting[best] = round(floats[best]), False
        gain = covariance[best] / covariance[best, best]
        floats, covariance = (
            floats + gain * (integers[best] - floats[best]),
            covariance - np.outer(gain, covariance[best]),
        )
    if np.isfinite(integers).any():
        integers[datum] = 0
    return integers


def misclosures(first: FixedBaseline, second: FixedBaseline, across: FixedBaseline) -> tuple[Array, Array]:
    """Of A → B, A → C and B → C: where all three are fixed, and where they then fail to close."""
    sums = first.integers + across.integers - second.integers
    checked = np.isfinite(sums[..., 0])
    # Each sum holds the same unknown number, so a satellite is right if it agrees with most others.
    agreeing = (sums[:, :, None] == sums[:, None]).all(axis=3).sum(axis=2)
    return checked, checked & (2 * agreeing <= checked.sum(axis=1, keepdims=True))


def completed(
    first: FixedBaseline, second: FixedBaseline, across: FixedBaseline
) -> tuple[FixedBaseline, FixedBaseline]:
    """A → B and A → C, with what one of them lacks taken the other way round the triangle."""
    sums = first.integers + across.integers - second.integers
    common = np.stack([row_medians(sums[..., k]) for k in range(2)], axis=1)[:, None]
    common[np.isfinite(sums[..., 0]).sum(axis=1) < 3] = np.nan
    detours = second.integers - across.integers + common, first.integers + across.integers - common
    one, other = (
        replace(own, integers=np.where(np.isnan(own.integers), detour, own.integers))
        for own, detour in zip((first, second), detours)
    )
    return one, other
