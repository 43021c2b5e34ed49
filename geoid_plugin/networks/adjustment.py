"""Least-squares adjustment of baselines or of levelling: free, on fixed stations or on weighted control."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.progress import QUIET, Progress
from geoid_plugin.networks.adjusted import Adjustment, ControlFit
from geoid_plugin.networks.baselines import GEOCENTRE, Baselines
from geoid_plugin.networks.datum import Datum, choose_datum
from geoid_plugin.networks.datum_change import datum_mean, s_transform_blocks
from geoid_plugin.networks.diagnosis import warn_of_baselines, warn_of_positions
from geoid_plugin.networks.levelling import KnownHeights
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
    approximate = approximate_positions(baselines, datum.given)
    places = baselines.places(baselines.station_ids, approximate)
    baselines = weighting.apply(_mark_to_mark(baselines, approximate), places)
    rotations = local_rotations(places)
    if datum.control:
        rotations = np.r_[rotations, local_rotations(datum.control.vectors)]
        datum = replace(datum, control=_AS_GIVEN.apply(datum.control, datum.control.vectors))
    solve = partial(_solve, datum=datum, rotations=rotations, test=test, alpha=alpha, progress=progress)

    result = solve(baselines, np.zeros(len(baselines), dtype=bool), None)
    factors, reweightings = np.ones(2), 0
    while True:
        if estimate_factors and np.abs((change := _estimable_factors(result)) - 1).max() > 1e-3:
            if (reweightings := reweightings + 1) > _MOST_REWEIGHTINGS:
                raise InputError(
                    "The horizontal and vertical variance factors do not settle. Give them instead."
                )
            factors *= change
            baselines = Weighting(variance_factors=(change[0], change[1])).apply(baselines, places)
            result = solve(baselines, result.removed, result.checks)
        elif remove_outliers and (removed := _with_the_worst(result, progress)) is not None:
            result, reweightings = solve(baselines, removed, result.checks), 0
        else:
            break
    estimated = (float(factors[0]), float(factors[1])) if estimate_factors else None
    result = replace(result, a_priori=a_priori, estimated_factors=estimated)
    warn_of_positions(result, datum.given, progress)
    warn_of_baselines(result, progress)
    return result


def adjust_levelling(
    lines: Baselines,
    known: KnownHeights | None,
    *,
    fixed: bool = False,
    datum_stations: Sequence[str] = (),
    control: Baselines | None = None,
    remove_outliers: bool = False,
    test: OutlierTest = OutlierTest.VECTOR,
    a_priori: bool = False,
    alpha: float = 0.05,
    progress: Progress = QUIET,
) -> Adjustment:
    """`adjust` for `HeightDifferences`. The result's `xyz` is (n, 1), and holds the heights."""
    check_alpha(alpha)
    if not (fixed or control or (known and set(known.ids) & set(lines.station_ids))):
        first = (datum_stations or lines.station_ids)[0]
        progress.warn(f"No benchmark has a known height, so {first} is given the height 0.")
        known = KnownHeights({first: 0.0})
    datum = choose_datum(lines, known, control, fixed, datum_stations, progress)
    upright = np.ones((len(lines) + len(datum.control or ()), 1, 1))
    solve = partial(_solve, lines, datum=datum, rotations=upright, test=test, alpha=alpha, progress=progress)
    result = solve(np.zeros(len(lines), dtype=bool), None)
    while remove_outliers and (removed := _with_the_worst(result, progress)) is not None:
        result = solve(removed, result.checks)
    result = replace(result, a_priori=a_priori)
    warn_of_baselines(result, progress)
    return result


def _mark_to_mark(baselines: Baselines, xyz: Array) -> Baselines:
    """`xyz` says roughly where the stations are."""
    if baselines.antenna_heights is None or not baselines.antenna_heights.any():
        return baselines
    upwards = local_rotations(xyz)[:, 2]
    at_start, at_end = (
        heights[:, None] * upwards[stations]
        for heights, stations in zip(
            baselines.antenna_heights.T, baselines.station_indices(baselines.station_ids)
        )
    )
    return replace(baselines, vectors=baselines.vectors + at_start - at_end, antenna_heights=None)


def _solve(
    baselines: Baselines,
    removed: Array,
    earlier: Checks | None,
    *,
    datum: Datum,
    rotations: Array,
    test: OutlierTest,
    alpha: float,
    progress: Progress,
) -> Adjustment:
    """`rotations` turn each baseline, and then each control, into east, north and up.

    A removed baseline keeps its `earlier` checks.
    """
    ids, control, width = baselines.station_ids, datum.control, baselines.width
    observed, nodes, held, given = baselines.subset(~removed), ids, datum.held, datum.given
    is_used = np.r_[~removed, np.ones(len(control or ()), dtype=bool)]
    if control:  # each is a vector from one more station, which is held at the origin
        observed = type(baselines).joined([observed, control])
        nodes = (*ids, GEOCENTRE)
        held = np.r_[held, True]
        given = np.r_[given, np.zeros((1, width))]

    normals = NormalEquations(observed, nodes, held, progress)
    xyz = normals.coordinates(given[held])
    cofactors, adjusted = normals.cofactors()
    residuals = normals.residuals(xyz)
    dof = width * int(len(observed) - (~held).sum())
    checks = check_observations(
        normals.weights, adjusted, residuals, rotations[is_used], dof=dof, alpha=alpha, test=test
    )
    if datum.anchors is not None:  # a free network was solved with any one station held
        xyz += (given - xyz)[datum.anchors].mean(axis=0)
        with_mean = normals.solve(datum_mean(datum.stations, width))
        cofactors = s_transform_blocks(cofactors, with_mean, datum.stations)

    used = np.flatnonzero(~removed)
    own, of_control = checks.rows(slice(len(used))), checks.rows(slice(len(used), None))
    starts, ends = baselines.station_indices(ids)
    return Adjustment(
        ids=ids,
        xyz=xyz[: len(ids)],
        cofactors=cofactors[: len(ids)],
        datum=datum.stations,
        fixed=datum.anchors is None,
        baselines=baselines,
        residuals=baselines.vectors - (xyz[ends] - xyz[starts]),
        checks=earlier.updated(used, own) if earlier else own,
        removed=removed,
        vtpv=float(np.sum(residuals * normals.weights.times(residuals))),
        dof=dof,
        alpha=alpha,
        test=test,
        control=ControlFit(control.ends, residuals[len(used) :], of_control) if control else None,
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


def _with_the_worst(result: Adjustment, progress: Progress) -> Array | None:
    """Which are removed, with the next among them. One whose removal would cut the network has no test, and stays."""
    suspects = np.flatnonzero(result.outliers & ~result.removed)
    if not len(suspects):
        return None
    largest = result.tests[suspects].max()
    if result.control and (result.control.checks.tests >= largest * (1 - 1e-4)).any():
        progress.warn("The worst outlier is in the control, so the removal of outliers stopped there.")
        return None
    # Baselines in series share one misclosure. Removing either would hide it, and might keep the blunder.
    worst = suspects[result.tests[suspects] >= largest * (1 - 1e-4)]
    if len(worst) > 1:
        progress.warn(
            f"The network cannot tell which of {result.baselines.names(worst)} is wrong, so the removal of "
            "outliers stopped there. Measure them again."
        )
        return None
    return result.removed | (np.arange(len(result.removed)) == worst[0])
