"""Which stations moved between two epochs."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError, listing
from geoid_plugin.common.progress import QUIET, Progress
from geoid_plugin.common.threads import interruptibly
from geoid_plugin.networks.congruence import CongruenceStep, Group, f_tests, iwst, shrink_until_congruent
from geoid_plugin.networks.epoch import DatumChange, Epoch, datum_modes
from geoid_plugin.networks.local_frame import Ellipses, local_covariances, local_rotations, local_vectors
from geoid_plugin.networks.significance import check_alpha, f_critical, noncentrality
from geoid_plugin.networks.stations import mask_of, select, warn_of_lookalikes
from geoid_plugin.networks.variances import VarianceTest, compare_variances


@dataclass(frozen=True, eq=False)
class Deformation:
    """Arrays follow `ids`, the stations of both epochs. Lengths are in metres."""

    ids: tuple[str, ...]
    xyz: Array  # in the first epoch
    displacements: Array  # later minus earlier, in the datum of the stable stations
    covariances: Array  # (n, 3, 3)
    tests: Array  # F of each station against the other stable ones; NaN where they are too few
    critical: float
    stable: Array
    steps: tuple[CongruenceStep, ...]
    variance_test: VarianceTest
    only_first: tuple[str, ...]
    only_second: tuple[str, ...]
    alpha: float
    part_tests: Array  # (n, 2): like `tests`, for the horizontal and the vertical alone
    part_critical: tuple[float, float]
    detectable: Array  # (n, 3): the least that `tests` finds in the worst direction, horizontally, vertically
    screened: tuple[str, ...] | None  # the candidates that IWST took out, if it ran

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
    robust: bool = False,
    datum_parameters: int = 3,
    alpha: float = 0.05,
    progress: Progress = QUIET,
) -> Deformation:
    """Find the stable group among `reference_stations` (default: all), and test every station against it.

    `robust` finds it by IWST. `datum_parameters` is 3, or 6 to allow for a rotation, or 7 for a scale too.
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
    first, second = (interruptibly(partial(epoch.subset, ids), progress) for epoch in (first, second))
    variance_test = compare_variances([first, second], alpha, progress)
    covariance = variance_test.factors[0] * first.cofactors + variance_test.factors[1] * second.cofactors
    modes = datum_modes(first.xyz, datum_parameters)
    differences = DatumChange(modes, candidates).vectors(second.xyz - first.xyz)
    if np.abs(differences).max() < 1e-7:
        progress.warn("The two epochs have the same coordinates. Was one file given twice?")
    level, dof = alpha / len(ids), variance_test.dof
    critical = f_critical(level, 3, dof)

    members = (
        _screened(first.xyz, differences, covariance, modes, candidates, critical) if robust else candidates
    )
    group = interruptibly(partial(Group, differences, covariance, modes, members), progress)
    steps = shrink_until_congruent(group, ids, alpha, dof, critical, progress)
    gaps, gap_covariances = interruptibly(group.gaps, progress)
    gaps, gap_covariances = local_vectors(first.xyz, gaps), local_covariances(first.xyz, gap_covariances)
    result = Deformation(
        ids=ids,
        xyz=first.xyz,
        displacements=group.datum().vectors(differences),
        covariances=group.datum().blocks(covariance),
        tests=f_tests(gaps, gap_covariances),
        critical=critical,
        stable=group.members,
        steps=steps,
        variance_test=variance_test,
        only_first=only_first,
        only_second=only_second,
        alpha=alpha,
        part_tests=np.column_stack(
            [f_tests(gaps[:, p], gap_covariances[:, p, p]) for p in (slice(2), slice(2, 3))]
        ),
        part_critical=(f_critical(level, 2, dof), f_critical(level, 1, dof)),
        detectable=_detectable(gap_covariances, noncentrality(level, 3, dof)),
        screened=select(ids, candidates & ~members) if robust else None,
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


def _screened(
    xyz: Array, differences: Array, covariance: Array, modes: Array, candidates: Array, critical: float
) -> Array:
    """The candidates whose displacement in the IWST datum is not significant."""
    fewest = modes.shape[1] // 3 + 1
    if candidates.sum() <= fewest:
        return candidates
    # IWST's own weights leave the station at the median with no variance, so the test takes equal weights.
    blocks = DatumChange(modes, candidates).blocks(covariance)
    robust = iwst(differences, local_rotations(xyz), modes, candidates)
    tests = f_tests(np.where(candidates[:, None], robust, np.nan), blocks)
    return tests <= max(critical, np.sort(tests[candidates])[fewest - 1])


def _detectable(covariances: Array, signal: float) -> Array:
    sizes, known = np.full((len(covariances), 3), np.nan), np.isfinite(covariances[:, 0, 0])
    weights = np.linalg.inv(covariances[known])
    least = [np.linalg.eigvalsh(weights[:, part, part])[:, 0] for part in (slice(3), slice(2), slice(2, 3))]
    sizes[known] = np.sqrt(signal / np.column_stack(least))
    return sizes


def _warn_of_weak_datum(result: Deformation, candidates: Array, progress: Progress) -> None:
    stable = select(result.ids, result.stable)
    if len(stable) == 1:
        progress.warn(
            f"{stable[0]} is the only reference, so it is untested, and its movement shows in all others."
        )
    elif result.steps and result.steps[-1].test > result.steps[-1].critical:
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
