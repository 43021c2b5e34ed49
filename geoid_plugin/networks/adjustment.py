"""Least-squares adjustment of a baseline network: free, on fixed stations or on weighted control."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.progress import QUIET, Progress
from geoid_plugin.networks.adjusted import Adjustment, ControlFit
from geoid_plugin.networks.baselines import GEOCENTRE, Baselines
from geoid_plugin.networks.datum import Datum, choose_datum
from geoid_plugin.networks.diagnosis import warn_of_baselines, warn_of_positions
from geoid_plugin.networks.epoch import datum_mean, s_transform_blocks
from geoid_plugin.networks.local_frame import local_rotations
from geoid_plugin.networks.loops import approximate_positions
from geoid_plugin.networks.normals import NormalEquations
from geoid_plugin.networks.significance import check_alpha
from geoid_plugin.networks.snooping import Checks, OutlierTest, check_observations
from geoid_plugin.networks.stations import Stations
from geoid_plugin.networks.weighting import Weighting

_AS_GIVEN = Weighting()
_MOST_REWEIGHTINGS = 30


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
