"""Which stations moved between two epochs: the θ² congruence analysis (Pelzer's Hannover method).

With d the differences of a group of m stations and P the pseudo-inverse of their covariance, the
group kept its shape if θ² = dᵀPd / (3m − 3) passes an F test. Station j's share of dᵀPd is
(Pd)ⱼᵀ Pⱼⱼ⁻¹ (Pd)ⱼ. Eliminating j from P gives what an S-transformation to the rest would give.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError, listing
from geoid_plugin.common.progress import QUIET, Progress
from geoid_plugin.networks.blocks import diagonal_blocks, inverse_forms, scalar_indices
from geoid_plugin.networks.epoch import Epoch, datum_mean, s_transform, s_transform_blocks
from geoid_plugin.networks.local_frame import Ellipses
from geoid_plugin.networks.significance import LEAST_VARIANCE_FACTOR, check_alpha, f_critical
from geoid_plugin.networks.stations import mask_of, select, warn_of_lookalikes


@dataclass(frozen=True)
class VarianceTest:
    """Whether the epochs share one variance factor. `ratio` and `critical` are NaN if there is no test."""

    ratio: float  # larger over smaller
    critical: float
    factors: tuple[float, float]  # those used for the two epochs
    dof: float  # of the later tests; infinite where the covariances are taken as given


@dataclass(frozen=True)
class CongruenceStep:
    """The test of one group of stations, and the station that was then taken out of it."""

    station_count: int
    test: float
    critical: float
    largest_share: str
    share_test: float
    removed: bool


@dataclass(frozen=True, eq=False)
class Deformation:
    """Arrays follow `ids`, the stations of both epochs. Lengths are in metres."""

    ids: tuple[str, ...]
    xyz: Array  # in the first epoch
    displacements: Array  # later minus earlier, less the mean of the stable stations
    covariances: Array  # (n, 3, 3)
    tests: Array  # F of each station against the other stable ones; NaN for a sole stable station
    critical: float
    stable: Array
    steps: tuple[CongruenceStep, ...]
    variance_test: VarianceTest
    only_first: tuple[str, ...]
    only_second: tuple[str, ...]
    alpha: float

    @property
    def moved(self) -> Array:
        return self.tests > self.critical

    def ellipses(self) -> Ellipses:
        return Ellipses.of(self.xyz, self.covariances, self.alpha, self.variance_test.dof)


def detect_deformation(
    first: Epoch,
    second: Epoch,
    *,
    reference_stations: Sequence[str] = (),
    alpha: float = 0.05,
    progress: Progress = QUIET,
) -> Deformation:
    """Find the stable group among `reference_stations` (default: all), and test every station against it.

    `alpha` is the chance that any station is called moved when none has.
    """
    check_alpha(alpha)
    ids = common_stations(first.ids, second.ids)
    only_first, only_second = (select(epoch.ids, ~np.isin(epoch.ids, ids)) for epoch in (first, second))
    warn_of_lookalikes(only_first + only_second, progress)
    for number, names in enumerate((only_first, only_second), 1):
        if names:
            progress.warn(f"Only in epoch {number}, and so not analysed: {listing(names)}.")
    candidates = mask_of(ids, reference_stations or ids, "Reference stations that are not in both epochs")
    first, second = first.subset(ids), second.subset(ids)
    variance_test = _test_variances(first, second, alpha, progress)
    covariance = variance_test.factors[0] * first.cofactors + variance_test.factors[1] * second.cofactors
    differences = s_transform(second.xyz - first.xyz, candidates)
    if np.abs(differences).max() < 1e-7:
        progress.warn("The two epochs have the same coordinates. Was one file given twice?")
    critical = f_critical(alpha / len(ids), 3, variance_test.dof)

    group = _Group(differences, covariance, np.flatnonzero(candidates))
    steps = _shrink_until_congruent(group, ids, alpha, variance_test.dof, critical, progress)
    stable = np.isin(np.arange(len(ids)), group.members)
    tests = np.full(len(ids), np.nan)
    if len(group.members) > 1:
        tests[stable] = group.shares() / 3
    tests[~stable] = _tests_against_stable(differences, covariance, stable)
    with_mean = (covariance @ datum_mean(stable).reshape(-1, 3)).reshape(-1, 3, 3)
    result = Deformation(
        ids=ids,
        xyz=first.xyz,
        displacements=s_transform(differences, stable),
        covariances=s_transform_blocks(diagonal_blocks(covariance), with_mean, stable),
        tests=tests,
        critical=critical,
        stable=stable,
        steps=steps,
        variance_test=variance_test,
        only_first=only_first,
        only_second=only_second,
        alpha=alpha,
    )
    _warn_of_weak_datum(result, candidates, progress)
    return result


def common_stations(first: Sequence[str], second: Sequence[str]) -> tuple[str, ...]:
    common = select(first, np.isin(first, second))
    if len(common) < 2:
        raise InputError(
            "The epochs must share at least two stations, spelled the same. The first has "
            f"{listing(first)}; the second has {listing(second)}."
        )
    return common


def _test_variances(first: Epoch, second: Epoch, alpha: float, progress: Progress) -> VarianceTest:
    for number, epoch in enumerate((first, second), 1):
        if epoch.variance_factor < LEAST_VARIANCE_FACTOR:
            raise InputError(
                f"Every loop of epoch {number} closes exactly, so its precision cannot be estimated. "
                "Give independently measured baselines, not differences of adjusted coordinates."
            )
    dof = first.dof + second.dof
    if not dof:
        progress.warn("Neither epoch has redundancy, so the tests trust the given sigmas, often too small.")
        return VarianceTest(math.nan, math.nan, (1.0, 1.0), math.inf)
    pooled = (first.dof * first.variance_factor + second.dof * second.variance_factor) / dof
    if not (first.dof and second.dof):
        progress.warn("One epoch has no redundancy, so the other's variance factor is used for both.")
        return VarianceTest(math.nan, math.nan, (pooled, pooled), dof)
    smaller, larger = sorted((first, second), key=lambda epoch: epoch.variance_factor)
    ratio, critical = (
        larger.variance_factor / smaller.variance_factor,
        f_critical(alpha / 2, larger.dof, smaller.dof),
    )
    if ratio <= critical:
        return VarianceTest(ratio, critical, (pooled, pooled), dof)
    factors = first.variance_factor, second.variance_factor
    progress.warn(
        f"The epochs' variance factors differ ({factors[0]:.3g} and {factors[1]:.3g}), so each keeps its "
        "own. Look for a blunder, or for a change in how they were processed."
    )
    # The smaller dof is the safe bound for a sum of two estimated variances.
    return VarianceTest(ratio, critical, factors, min(first.dof, second.dof))


class _Group:
    """Stations that may have kept their shape, with the weights of their differences."""

    def __init__(self, differences: Array, covariance: Array, members: Array) -> None:
        self.members, self._differences = members, differences
        # Differences from the first member have a regular covariance, and no datum.
        weights = np.linalg.inv(_relative_covariance(covariance, members[1:], members[0]))
        count = len(members) - 1
        coupling = -weights.reshape(count, 3, 3 * count).sum(axis=0)
        own = -coupling.reshape(3, count, 3).sum(axis=1)
        self._weights = np.block([[own, coupling], [coupling.T, weights]])

    def _centred(self) -> Array:
        # Centring keeps a station that moved by metres from swamping the rest with rounding.
        differences = self._differences[self.members]
        return (differences - differences.mean(axis=0)).ravel()

    def misfit(self) -> float:
        return float(self._centred() @ self._weights @ self._centred())

    def shares(self) -> Array:
        return inverse_forms(diagonal_blocks(self._weights), (self._weights @ self._centred()).reshape(-1, 3))

    def remove(self, position: int) -> None:
        own = slice(3 * position, 3 * position + 3)
        rest = np.delete(np.arange(len(self._weights)), own)
        coupling, pivot = self._weights[own, rest], self._weights[own, own]
        self._weights = self._weights[np.ix_(rest, rest)] - coupling.T @ np.linalg.solve(pivot, coupling)
        self.members = np.delete(self.members, position)


def _relative_covariance(covariance: Array, stations: Array, origin: int) -> Array:
    """The covariance of each of `stations` minus `origin`."""
    own, base = scalar_indices(stations), scalar_indices(np.full(len(stations), origin))
    rows = covariance[own] - covariance[base]
    return rows[:, own] - rows[:, base]


def _shrink_until_congruent(
    group: _Group, ids: tuple[str, ...], alpha: float, dof: float, share_critical: float, progress: Progress
) -> tuple[CongruenceStep, ...]:
    steps = []
    while (count := len(group.members)) > 1:
        progress.check()
        rank, shares = 3 * count - 3, group.shares() / 3
        test, critical, worst = group.misfit() / rank, f_critical(alpha, rank, dof), int(np.argmax(shares))
        # In a large group one moved station can pass the global test, so its own test counts too.
        stands_out = bool(shares[worst] > share_critical)
        if count == 2 and stands_out:
            raise InputError(
                f"No stable group was found: even the last two candidates, "
                f"{listing(ids[i] for i in group.members)}, moved against each other. "
                "Name as reference stations one or more that you know to be stable."
            )
        remove = count > 2 and (stands_out or test > critical)
        steps.append(
            CongruenceStep(count, test, critical, ids[group.members[worst]], float(shares[worst]), remove)
        )
        if not remove:
            break
        group.remove(worst)
    return tuple(steps)


def _tests_against_stable(differences: Array, covariance: Array, stable: Array) -> Array:
    """A third of what each other station would add to the stable group's dᵀPd."""
    if stable.all():
        return np.empty(0)
    members = np.flatnonzero(stable)
    order, split = np.concatenate([members[1:], np.flatnonzero(~stable)]), 3 * len(members) - 3
    relative = _relative_covariance(covariance, order, members[0])
    values = (differences[order] - differences[members[0]]).ravel()
    gain = np.linalg.solve(relative[:split, :split], relative[:split, split:]).T
    remaining = relative[split:, split:] - gain @ relative[:split, split:]
    return (
        inverse_forms(diagonal_blocks(remaining), (values[split:] - gain @ values[:split]).reshape(-1, 3)) / 3
    )


def _warn_of_weak_datum(result: Deformation, candidates: Array, progress: Progress) -> None:
    stable = select(result.ids, result.stable)
    if len(stable) == 1:
        progress.warn(
            f"{stable[0]} is the only reference, so it is untested, and its movement shows in all others."
        )
    elif result.steps[-1].test > result.steps[-1].critical:
        progress.warn(
            f"The stable stations {listing(stable)} fail the congruence test. Add reference stations."
        )
    if 2 * len(stable) <= candidates.sum():
        progress.warn(
            f"Only {len(stable)} of {candidates.sum()} candidates form the stable group ({listing(stable)}), "
            "which may itself have moved as a block. Name reference stations on stable ground."
        )
    if doubtful := select(result.ids, candidates & ~result.stable & ~result.moved):
        progress.warn(
            f"Left out of the stable group, but not shown to have moved by their own test: "
            f"{listing(doubtful)}. Treat them as doubtful."
        )
