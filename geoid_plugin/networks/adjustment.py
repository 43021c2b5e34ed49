"""Least-squares adjustment of a baseline network, free or on fixed stations."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.ellipsoid import WGS84_SHAPE
from geoid_plugin.common.errors import InputError, listing
from geoid_plugin.common.progress import QUIET, Progress
from geoid_plugin.networks.baselines import Baselines
from geoid_plugin.networks.blocks import connected_groups
from geoid_plugin.networks.epoch import Epoch, datum_mean, s_transform_blocks
from geoid_plugin.networks.local_frame import Ellipses, local_vectors
from geoid_plugin.networks.normals import NormalEquations
from geoid_plugin.networks.significance import (
    LEAST_VARIANCE_FACTOR,
    baseline_tests,
    check_alpha,
    f_critical,
    variance_factor_bounds,
)
from geoid_plugin.networks.stations import Stations, mask_of, select, warn_of_lookalikes

MOST_EPOCH_STATIONS = 2000  # dense cofactors take 288 MB at this size, and a comparison holds several
_LARGEST_PLAUSIBLE_SHIFT = 10.0  # m; a navigation fix is better than this
_PLAUSIBLE_HEIGHTS = -600.0, 9000.0  # m


@dataclass(frozen=True, eq=False)
class Adjustment:
    """Lengths are in metres. Arrays follow `ids` or `baselines`, removed ones included."""

    ids: tuple[str, ...]
    xyz: Array
    cofactors: Array  # (n, 3, 3)
    datum: Array  # which stations define it
    fixed: bool  # whether they are held, or only their mean is
    baselines: Baselines
    residuals: Array  # observed minus adjusted
    tests: Array  # F for a blunder in the whole vector; NaN where it cannot be tested
    critical: Array  # a removed baseline keeps the test and critical value that removed it
    removed: Array
    vtpv: float
    dof: int
    alpha: float
    _normals: NormalEquations

    @property
    def variance_factor(self) -> float:
        """A posteriori; 1 where there is no redundancy to estimate it from."""
        return self.vtpv / self.dof if self.dof else 1.0

    @property
    def covariances(self) -> Array:
        return self.variance_factor * self.cofactors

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
        return local_vectors(self.xyz[self.baselines.station_indices(self.ids)[0]], self.residuals)

    def ellipses(self) -> Ellipses:
        return Ellipses.of(self.xyz, self.covariances, self.alpha, self.dof)

    def epoch(self) -> Epoch:
        """This solution with its full cofactor matrix, for comparison with another."""
        count = len(self.ids)
        if self.fixed and self.datum.sum() > 1:
            raise InputError(
                "Fixing several stations hides their movement. Adjust an epoch as a free network."
            )
        if count > MOST_EPOCH_STATIONS:
            raise InputError(f"An epoch can have {MOST_EPOCH_STATIONS:,} stations, not {count:,}.")
        held = self._normals.solve(np.eye(3 * count).reshape(count, 3, -1)).reshape(count, 3, count, 3)
        held -= held[self.datum].mean(axis=0)
        held -= held[:, :, self.datum].mean(axis=2, keepdims=True)
        return Epoch(self.ids, self.xyz, held.reshape(3 * count, -1), self.variance_factor, self.dof)


def adjust(
    baselines: Baselines,
    stations: Stations | None,
    *,
    fixed: bool = False,
    datum_stations: Sequence[str] = (),
    remove_outliers: bool = False,
    alpha: float = 0.05,
    progress: Progress = QUIET,
) -> Adjustment:
    """Adjust a network of which `stations` gives at least one position.

    A free network has the least variances over `datum_stations` (default: all), and keeps the mean
    of the positions given for them. With `fixed` they are held (default: those marked as fixed).
    `alpha` is the chance that a sound network has any baseline called an outlier.
    """
    check_alpha(alpha)
    ids = baselines.station_ids
    warn_of_lookalikes(ids + (stations.ids if stations else ()), progress)
    if stations is None or set(ids).isdisjoint(stations.ids):
        raise InputError(
            f"Baselines do not say where the network is. Give a station table with the position of at "
            f"least one of {listing(ids)}."
        )
    given = stations.positions_of(ids)
    known = np.isfinite(given[:, 0])
    if fixed:
        datum = held = anchors = _fixed_stations(ids, known, datum_stations, stations.fixed, progress)
    else:
        datum = mask_of(ids, datum_stations or ids, "Datum stations that are in no baseline")
        anchors = datum & known if (datum & known).any() else known
        held = np.arange(len(ids)) == np.argmax(anchors)
    _check_connected(baselines, held, fixed, progress)

    removed = np.zeros(len(baselines), dtype=bool)
    tests, critical = np.full((2, len(baselines)), np.nan)
    while True:
        used = ~removed
        normals = NormalEquations(baselines.subset(used), ids, held, progress)
        xyz = normals.coordinates(given[held])
        cofactors, adjusted = normals.cofactors()
        residuals, dof = normals.residuals(xyz), 3 * int(used.sum() - (~held).sum())
        tests[used] = baseline_tests(normals.weights, adjusted, residuals, dof)
        tested = used & np.isfinite(tests)
        critical[used] = np.nan
        if tested.any():
            critical[tested] = f_critical(alpha / tested.sum(), 3, dof - 3)
        suspects = np.flatnonzero(used & (tests > critical))
        worst = _worst(baselines, suspects, tests, progress) if remove_outliers else None
        if worst is None:
            break
        removed[worst] = True

    vtpv = float(np.sum(residuals * normals.weights.times(residuals)))
    if not fixed:
        xyz += (given - xyz)[anchors].mean(axis=0)
        cofactors = s_transform_blocks(cofactors, normals.solve(datum_mean(datum)), datum)
    starts, ends = baselines.station_indices(ids)
    residuals = baselines.vectors - (xyz[ends] - xyz[starts])
    result = Adjustment(
        ids,
        xyz,
        cofactors,
        datum,
        fixed,
        baselines,
        residuals,
        tests,
        critical,
        removed,
        vtpv,
        dof,
        alpha,
        normals,
    )
    _warn_of_positions(result, given, progress)
    _warn_of_baselines(result, progress)
    return result


def _fixed_stations(
    ids: tuple[str, ...], known: Array, named: Sequence[str], marked: Sequence[str], progress: Progress
) -> Array:
    if not named:
        if unused := sorted(set(marked).difference(ids)):
            progress.warn(f"Fixed stations that are in no baseline, and so hold nothing: {listing(unused)}.")
        named = sorted(set(marked).intersection(ids))
    if not named:
        raise InputError("No station is fixed. Name the datum stations, or mark them in a column “fixed”.")
    held = mask_of(ids, named, "Fixed stations that are in no baseline")
    if (held & ~known).any():
        raise InputError(
            f"Fixed stations without a position: {listing(select(ids, held & ~known))}. "
            "Add them to the station table."
        )
    return held


def _check_connected(baselines: Baselines, held: Array, fixed: bool, progress: Progress) -> None:
    ids = baselines.station_ids
    parts = connected_groups(len(ids), *baselines.station_indices(ids))
    if len(parts) == 1:
        return
    loose = [part for part in parts if not held[part].any()] if fixed else parts[1:]
    names = listing(ids[i] for part in loose or parts[1:] for i in part)
    fault = f"The network is in {len(parts)} parts: no baseline joins {names} to the rest."
    if loose:
        remedy = "fix a station in each part" if fixed else "adjust each part by itself"
        raise InputError(f"{fault} Check the ids, add a baseline, or {remedy}.")
    progress.warn(f"{fault} Each part rests on its own fixed stations.")


def _worst(baselines: Baselines, suspects: Array, tests: Array, progress: Progress) -> int | None:
    if not len(suspects):
        return None
    # Baselines in series share one misclosure. Removing either would hide it, and might keep the blunder.
    worst = suspects[tests[suspects] >= tests[suspects].max() * (1 - 1e-4)]
    if len(worst) > 1:
        progress.warn(
            f"The network cannot tell which of {baselines.names(worst)} is wrong, so the removal of "
            "outliers stopped there. Measure them again."
        )
        return None
    return int(worst[0])


def _warn_of_positions(result: Adjustment, given: Array, progress: Progress) -> None:
    shifts = np.linalg.norm(result.xyz - given, axis=1)
    far = np.flatnonzero(shifts > _LARGEST_PLAUSIBLE_SHIFT)
    if len(far):
        names = listing(f"{result.ids[i]} ({shifts[i]:,.0f} m)" for i in far[np.argsort(-shifts[far])])
        progress.warn(
            f"Stations far from their given positions: {names}. Check their ids and coordinates and the "
            "baselines' direction and unit; a wrong position shifts a free network."
        )
    heights, (low, high) = WGS84_SHAPE.to_geodetic(result.xyz)[2], _PLAUSIBLE_HEIGHTS
    if aloft := select(result.ids, (heights < low) | (heights > high)):
        progress.warn(
            f"Stations that come out far above or below the ground: {listing(aloft)}. Check that latitude "
            "and longitude are not swapped, and that the baselines are Earth-centred X, Y, Z in metres."
        )


def _warn_of_baselines(result: Adjustment, progress: Progress) -> None:
    baselines = result.baselines
    if len(copies := baselines.copies()):
        progress.warn(f"Exact copies of earlier baselines, which now count twice: {baselines.names(copies)}.")
    if not result.dof:
        progress.warn(
            "No baseline is checked by another, so blunders cannot show and the sigmas are a priori."
        )
        return
    if result.removed.any():
        progress.warn(f"Removed as outliers: {baselines.names(np.flatnonzero(result.removed))}.")
    kept = np.flatnonzero(result.outliers & ~result.removed)
    if len(kept):
        worst_first = kept[np.argsort(-result.tests[kept])]
        progress.warn(f"Outliers that are still in the result, worst first: {baselines.names(worst_first)}.")
    if result.variance_factor < LEAST_VARIANCE_FACTOR:
        progress.warn("Every loop closes exactly, so the baselines are dependent and the sigmas are void.")
        return
    if len(unchecked := np.flatnonzero(np.isnan(result.tests))):
        progress.warn(
            f"Too little redundancy to test these baselines for blunders: {baselines.names(unchecked)}."
        )
    if not result.model_test_passed:
        low, high = variance_factor_bounds(result.alpha, result.dof)
        causes = (
            "too small, or a baseline or a fixed position is wrong"
            if result.variance_factor > high
            else "too large, or the baselines are not independent"
        )
        progress.warn(
            f"The variance factor is {result.variance_factor:.3g}, outside {low:.3g} to {high:.3g}: the "
            f"given sigmas are {causes}. The adjusted sigmas are scaled to the residuals."
        )
