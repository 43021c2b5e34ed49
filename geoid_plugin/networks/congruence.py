"""Finding the stations that kept their shape: by θ² (Pelzer's Hannover method) or by IWST (Chen 1983).

With d the differences of a group of m stations and P the pseudo-inverse of their covariance, the
group kept its shape if θ² = dᵀPd / rank P passes an F test. Station j's share of dᵀPd is
(Pd)ⱼᵀ Pⱼⱼ⁻¹ (Pd)ⱼ. Eliminating j from P gives what an S-transformation to the rest would give.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.progress import Progress
from geoid_plugin.networks.blocks import diagonal_blocks, inverse_forms, scalar_indices
from geoid_plugin.networks.datum_change import DatumChange
from geoid_plugin.networks.significance import f_critical

_IWST_FLOOR = 1e-5  # m; keeps the weight of a vanishing displacement finite
_IWST_SETTLED = 1e-7  # m


class NoStableGroup(Exception):
    """Even the last candidates moved against each other. It holds the steps that led there."""

    def __init__(self, steps: tuple[CongruenceStep, ...]) -> None:
        self.steps = steps


@dataclass(frozen=True)
class CongruenceStep:
    """The test of one group of stations, and the station that was then taken out of it."""

    station_count: int
    test: float
    critical: float
    largest_share: str
    share_test: float
    removed: bool


class Group:
    """Stations that may have kept their shape, with the weights of their differences."""

    def __init__(self, differences: Array, covariance: Array, modes: Array, members: Array) -> None:
        """`modes` are those of the datum; `members` is a mask."""
        self.members = members.copy()
        self._differences = differences
        self._modes = modes
        self.width = differences.shape[1]
        # Free of any datum, the covariance is regular once the datum's modes are given a variance.
        free = DatumChange(modes, np.ones_like(members)).matrix(covariance)
        basis = np.linalg.qr(modes)[0]
        scale = np.trace(free) / len(free)
        free += scale * basis @ basis.T
        try:
            regular = np.diag(np.linalg.cholesky(free)).min() ** 2 > 1e-12 * scale
        except np.linalg.LinAlgError:
            regular = False
        if not regular:
            raise InputError(
                "Some stations have no variance against each other in either epoch, so they cannot be tested. "
                "Give solutions with at most one fixed station, or give the errors of a station, or allow "
                "for a rotation."
            )
        self._all_weights = np.linalg.inv(free) - basis @ basis.T / scale
        self._weights = self._all_weights.copy()
        self._eliminate(np.flatnonzero(~members))

    @property
    def rank(self) -> int:
        """Of the members' weight matrix."""
        return self.width * int(self.members.sum()) - self._modes.shape[1]

    def datum(self) -> DatumChange:
        """The change to the datum of the members."""
        return DatumChange(self._modes, self.members)

    def _centred(self) -> Array:
        # Centring keeps a station that moved by metres from swamping the rest with rounding.
        return (self.datum().vectors(self._differences) * self.members[:, None]).ravel()

    def misfit(self) -> float:
        """dᵀPd of the members."""
        return float(self._centred() @ self._weights @ self._centred())

    def member_gaps(self) -> tuple[Array, Array]:
        """How far each member is from where the other members put it, with the covariance; NaN if they cannot."""
        own = diagonal_blocks(self._weights, self.width)
        pulls = (self._weights @ self._centred()).reshape(-1, self.width, 1)
        extremes = np.linalg.eigvalsh(own)
        placed = self.members & (self.rank >= self.width) & (extremes[:, 0] > 1e-9 * extremes[:, -1])
        covariances = np.full(own.shape, np.nan)
        covariances[placed] = np.linalg.inv(own[placed])
        return (covariances @ pulls)[..., 0], covariances

    def gaps(self) -> tuple[Array, Array]:
        """`member_gaps`, and the same for every other station against the members."""
        gaps, covariances = self.member_gaps()
        if len(others := scalar_indices(np.flatnonzero(~self.members), self.width)):
            inverse = np.linalg.inv(self._all_weights[np.ix_(others, others)])
            pulls = self._all_weights[others] @ self.datum().vectors(self._differences).ravel()
            gaps[~self.members] = (inverse @ pulls).reshape(-1, self.width)
            covariances[~self.members] = diagonal_blocks(inverse, self.width)
        return gaps, covariances

    def remove(self, station: int) -> None:
        """Takes the station at that index out of the group."""
        self.members[station] = False
        self._eliminate(np.array([station]))

    def _eliminate(self, stations: Array) -> None:
        own = scalar_indices(stations, self.width)
        if len(own):
            self._weights -= self._weights[own].T @ np.linalg.solve(
                self._weights[np.ix_(own, own)], self._weights[own]
            )


def f_tests(gaps: Array, covariances: Array) -> Array:
    """The F statistic of each vector against zero; NaN where it is missing."""
    tests = np.full(len(gaps), np.nan)
    known = np.isfinite(gaps).all(axis=1)
    tests[known] = inverse_forms(covariances[known], gaps[known]) / gaps.shape[1]
    return tests


def shrink_until_congruent(
    group: Group, ids: tuple[str, ...], alpha: float, dof: float, share_critical: float, progress: Progress
) -> tuple[CongruenceStep, ...]:
    """Takes the worst station out of the `group` until the rest pass. Gives the test of each step."""
    steps = []
    while group.rank > 0:
        progress.check()
        shares = np.where(group.members, np.nan_to_num(f_tests(*group.member_gaps())), -1)
        test = group.misfit() / group.rank
        critical = f_critical(alpha, group.rank, dof)
        worst = int(np.argmax(shares))
        # In a large group one moved station can pass the global test, so its own test counts too.
        stands_out = bool(shares[worst] > share_critical)
        can_shrink = group.rank > group.width
        remove = can_shrink and (stands_out or test > critical)
        share = float(shares[worst]) if shares[worst] > 0 else np.nan
        steps.append(CongruenceStep(int(group.members.sum()), test, critical, ids[worst], share, remove))
        if stands_out and not can_shrink:
            raise NoStableGroup(tuple(steps))
        if not remove:
            break
        group.remove(worst)
    return tuple(steps)


def warn_of_no_stable_group(datum: str, progress: Progress) -> None:
    """`datum` says what is used instead."""
    progress.warn(
        f"No stable group was found: even the last candidates moved against each other. The results are {datum}, "
        "and may all be off by a common movement. The likely causes are these. The sigmas are too small: give the "
        "errors of a station. The epochs differ by a rotation or a scale, as on a turning plate: allow for that. Or "
        "the whole area moves: name reference stations outside it."
    )


def iwst(differences: Array, rotations: Array, modes: Array, candidates: Array) -> Array:
    """The differences in the datum that makes the candidates' sum of |east|, |north| and |up| least."""
    design = (rotations @ modes.reshape(*differences.shape, -1))[candidates].reshape(-1, modes.shape[1])
    observed = np.einsum("kij,kj->ki", rotations, differences)[candidates].ravel()
    left = observed
    weights = np.ones(len(observed))
    for _ in range(500):
        parameters = np.linalg.solve(design.T * weights @ design, design.T * weights @ observed)
        before = left
        left = observed - design @ parameters
        if np.abs(left - before).max() < _IWST_SETTLED and weights.max() > 1:
            break
        weights = 1 / np.maximum(np.abs(left), _IWST_FLOOR)
    return differences - (modes @ parameters).reshape(differences.shape)
