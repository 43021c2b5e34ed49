"""Least-squares adjustment of a baseline network: free, on fixed stations or on weighted control."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.progress import QUIET, Progress
from geoid_plugin.networks.baselines import GEOCENTRE, Baselines
from geoid_plugin.networks.datum import Datum, choose_datum
from geoid_plugin.networks.diagnosis import warn_of_baselines, warn_of_positions
from geoid_plugin.networks.epoch import MOST_EPOCH_STATIONS, Epoch, datum_mean, s_transform_blocks
from geoid_plugin.networks.local_frame import Ellipses, local_rotations, local_vectors
from geoid_plugin.networks.loops import approximate_positions
from geoid_plugin.networks.normals import NormalEquations
from geoid_plugin.networks.significance import check_alpha, variance_factor_bounds
from geoid_plugin.networks.snooping import Checks, OutlierTest, check_observations
from geoid_plugin.networks.stations import Stations
from geoid_plugin.networks.weighting import Weighting

_AS_GIVEN = Weighting()
_MOST_REWEIGHTINGS = 30


@dataclass(frozen=True, eq=False)
class ControlFit:
    """How weighted control fits the baselines."""

    ids: tuple[str, ...]
    residuals: Array  # given minus adjusted, in metres
    checks: Checks

    @property
    def outliers(self) -> Array:
        return self.checks.tests > self.checks.critical


@dataclass(frozen=True, eq=False)
class Adjustment:
    """Lengths are in metres. Arrays follow `ids` or `baselines`, removed ones included."""

    ids: tuple[str, ...]
    xyz: Array
    cofactors: Array  # (n, 3, 3)
    datum: Array  # which stations define it
    fixed: bool  # whether they are held or weighted, or only their mean is kept
    baselines: Baselines  # with the covariances that were used
    residuals: Array  # observed minus adjusted
    checks: Checks  # a removed baseline keeps those that removed it
    removed: Array
    vtpv: float
    dof: int
    alpha: float
    test: OutlierTest
    control: ControlFit | None
    a_priori: bool
    estimated_factors: tuple[float, float] | None  # horizontal and vertical, already in `baselines`
    _normals: NormalEquations

    @property
    def variance_factor(self) -> float:
        """A posteriori; 1 where there is no redundancy to estimate it from."""
        return self.vtpv / self.dof if self.dof else 1.0

    @property
    def component_factors(self) -> Array:
        """The horizontal and the vertical variance factor of the baselines; NaN without redundancy."""
        kept = self.checks.rows(~self.removed)
        sums = np.array([kept.shares.sum(axis=0), kept.redundancy[:, 3:].sum(axis=0)])
        shares, redundancy = np.add.reduceat(sums, [0, 2], axis=1)
        return shares / np.where(redundancy > 1e-3, redundancy, np.nan)

    @property
    def sigma_dof(self) -> int:
        """The degrees of freedom behind the sigmas; 0 where they are a priori."""
        return 0 if self.a_priori else self.dof

    @property
    def covariance_scale(self) -> float:
        return 1.0 if self.a_priori else self.variance_factor

    @property
    def covariances(self) -> Array:
        return self.covariance_scale * self.cofactors

    @property
    def tests(self) -> Array:
        """For a blunder in each baseline; NaN where it cannot be tested."""
        return self.checks.tests

    @property
    def critical(self) -> Array:
        return self.checks.critical

    @property
    def outliers(self) -> Array:
        return self.tests > self.critical

    @property
    def model_test_passed(self) -> bool:
        """Whether the residuals are as large as the given covariances lead one to expect."""
        if not self.dof:
            return False
        low, high = variance_factor_bounds(self.alpha, self.dof)
        return low <= self.variance_factor <= high

    @property
    def local_residuals(self) -> Array:
        """East, north and up at each baseline's start."""
        return local_vectors(self.baselines.places(self.ids, self.xyz), self.residuals)

    def ellipses(self) -> Ellipses:
        return Ellipses.of(self.xyz, self.covariances, self.alpha, self.sigma_dof)

    def full_cofactors(self) -> Array:
        """The dense matrix (3n, 3n) in the adjustment's own datum."""
        count = len(self.ids)
        if count > MOST_EPOCH_STATIONS:
            raise InputError(
                f"An epoch or a SINEX file can have {MOST_EPOCH_STATIONS:,} stations, not {count:,}."
            )
        unit = np.eye(3 * (count + bool(self.control)), 3 * count).reshape(-1, 3, 3 * count)
        held = self._normals.solve(unit)[:count].reshape(count, 3, count, 3)
        if not self.fixed:
            held -= held[self.datum].mean(axis=0)
            held -= held[:, :, self.datum].mean(axis=2, keepdims=True)
        return held.reshape(3 * count, -1)

    def epoch(self) -> Epoch:
        """This solution with its full cofactor matrix, for comparison with another."""
        if self.fixed and self.datum.sum() > 1:
            raise InputError(
                "Fixing several stations hides their movement. Adjust an epoch as a free network."
            )
        return Epoch(self.ids, self.xyz, self.full_cofactors(), self.variance_factor, self.dof)


def adjust(
    baselines: Baselines,
    stations: Stations | None,
    *,
    fixed: bool = False,
    datum_stations: Sequence[str] = (),
    control: Baselines | None = None,
    weighting: Weighting = _AS_GIVEN,
    estimate_factors: bool = False,
    remove_outliers: bool = False,
    test: OutlierTest = OutlierTest.VECTOR,
    a_priori: bool = False,
    alpha: float = 0.05,
    progress: Progress = QUIET,
) -> Adjustment:
    """Adjust a network of which `stations` or `control` gives at least one position.

    A free network has the least variances over `datum_stations` (default: all), and keeps the mean
    of the positions given for them. With `fixed` they are held (default: those marked as fixed).
    `control`, from `Baselines.of_positions`, is adjusted with the baselines. `estimate_factors` scales
    the horizontal and the vertical variances until each fits its residuals.
    `alpha` is the chance that a sound network has any baseline called an outlier.
    """
    check_alpha(alpha)
    datum = choose_datum(baselines, stations, control, fixed, datum_stations, progress)
    places = baselines.places(baselines.station_ids, approximate_positions(baselines, datum.given))
    baselines = weighting.apply(baselines, places)
    if datum.control:
        datum = replace(datum, control=_AS_GIVEN.apply(datum.control, datum.control.vectors))
    factors, removed, checks = np.ones(2), np.zeros(len(baselines), dtype=bool), None
    reweightings = 0
    while True:
        result = _solve(baselines, removed, checks, datum, places, test, alpha, progress)
        checks = result.checks
        if estimate_factors and np.abs((change := _estimable_factors(result)) - 1).max() > 1e-3:
            if (reweightings := reweightings + 1) > _MOST_REWEIGHTINGS:
                raise InputError(
                    "The horizontal and vertical variance factors do not settle. Give them instead."
                )
            factors *= change
            baselines = Weighting(variance_factors=(change[0], change[1])).apply(baselines, places)
        elif remove_outliers and (worst := _worst(result, progress)) is not None:
            removed[worst], reweightings = True, 0
        else:
            break
    estimated = (float(factors[0]), float(factors[1])) if estimate_factors else None
    result = replace(result, a_priori=a_priori, estimated_factors=estimated)
    warn_of_positions(result, datum.given, progress)
    warn_of_baselines(result, progress)
    return result


def _solve(
    baselines: Baselines,
    removed: Array,
    earlier: Checks | None,
    datum: Datum,
    places: Array,
    test: OutlierTest,
    alpha: float,
    progress: Progress,
) -> Adjustment:
    ids, used, control = baselines.station_ids, np.flatnonzero(~removed), datum.control
    observed, nodes, held, given, places = (
        baselines.subset(~removed),
        ids,
        datum.held,
        datum.given,
        places[used],
    )
    if control:
        observed, places = Baselines.joined([observed, control]), np.r_[places, control.vectors]
        nodes, held, given = (*ids, GEOCENTRE), np.r_[held, True], np.r_[given, np.zeros((1, 3))]
    normals = NormalEquations(observed, nodes, held, progress)
    xyz = normals.coordinates(given[held])
    cofactors, adjusted = normals.cofactors()
    residuals, dof = normals.residuals(xyz), 3 * int(len(observed) - (~held).sum())
    checks = check_observations(
        normals.weights, adjusted, residuals, local_rotations(places), dof=dof, alpha=alpha, test=test
    )
    own, rest = slice(len(used)), slice(len(used), None)
    if earlier:
        earlier.update(used, checks.rows(own))
    if datum.anchors is not None:
        xyz += (given - xyz)[datum.anchors].mean(axis=0)
        cofactors = s_transform_blocks(cofactors, normals.solve(datum_mean(datum.stations)), datum.stations)
    starts, ends = baselines.station_indices(ids)
    return Adjustment(
        ids=ids,
        xyz=xyz[: len(ids)],
        cofactors=cofactors[: len(ids)],
        datum=datum.stations,
        fixed=datum.anchors is None,
        baselines=baselines,
        residuals=baselines.vectors - (xyz[ends] - xyz[starts]),
        checks=earlier or checks.rows(own),
        removed=removed,
        vtpv=float(np.sum(residuals * normals.weights.times(residuals))),
        dof=dof,
        alpha=alpha,
        test=test,
        control=ControlFit(control.ends, residuals[rest], checks.rows(rest)) if control else None,
        a_priori=False,
        estimated_factors=None,
        _normals=normals,
    )


def _estimable_factors(result: Adjustment) -> Array:
    if np.isnan(result.tests).all() or not np.isfinite(factors := result.component_factors).all():
        raise InputError(
            "The network has too little redundancy to estimate variance factors. Give them instead."
        )
    return np.maximum(factors, 0.1)  # strong correlations can take a share below zero on the way


def _worst(result: Adjustment, progress: Progress) -> int | None:
    """The baseline to remove next. One whose removal would cut the network has no test, and so stays."""
    suspects = np.flatnonzero(result.outliers & ~result.removed)
    if not len(suspects):
        return None
    largest = result.tests[suspects].max()
    if result.control and (result.control.checks.tests >= largest * (1 - 1e-4)).any():
        progress.warn("The worst outlier is in the control, so the removal of baselines stopped there.")
        return None
    # Baselines in series share one misclosure. Removing either would hide it, and might keep the blunder.
    worst = suspects[result.tests[suspects] >= largest * (1 - 1e-4)]
    if len(worst) > 1:
        progress.warn(
            f"The network cannot tell which of {result.baselines.names(worst)} is wrong, so the removal of "
            "outliers stopped there. Measure them again."
        )
        return None
    return int(worst[0])
