"""A virtual reference station: the nearest real one, moved to a point with the network's corrections."""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import reduce

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.ellipsoid import WGS84_SHAPE, local_rotation
from geoid_plugin.common.errors import InputError, listing
from geoid_plugin.common.progress import QUIET, Progress
from geoid_plugin.gnss.ambiguities import FixedBaseline, completed, fix_baseline, misclosures
from geoid_plugin.gnss.antennas import Antenna, receiver_antenna
from geoid_plugin.gnss.broadcast import Navigation
from geoid_plugin.gnss.observations import Observations, Records, Site
from geoid_plugin.gnss.precise import PreciseOrbits
from geoid_plugin.gnss.ranges import Sky
from geoid_plugin.gnss.reference_station import (
    IONOSPHERE,
    IONOSPHERE_FREE,
    WAVELENGTHS,
    ReferenceStation,
    reduce_station,
    row_medians,
    signals,
    warn_of_mixed_signals,
)
from geoid_plugin.gnss.time import span

_TICK = 0.05  # s; time tags this close are one epoch
_LEAD = 3600.0  # s of data on either side of the time asked for, which help the fixing
_FEWEST_EPOCHS, _FEWEST_SATELLITES = 10, 4
_NEIGHBOURS = 12  # stations among which a triangle is sought
_MOST_REACH = 3.0  # the largest weight; beyond it the corrections would be mostly noise
NULL_ANTENNA = "ADVNULLANTENNA  NONE"  # the IGS's name for one with no offsets
_RINEX_3 = {"C1": "1C", "P1": "1W", "P2": "2W", "C2": "2X"}


@dataclass(frozen=True, eq=False)
class VirtualStation:
    """Arrays are [epoch, satellite], over the `times` that the stations share."""

    observations: Observations
    stations: tuple[ReferenceStation, ...]  # the triangle, with the one that was moved first
    weights: Array  # of each
    baselines: tuple[FixedBaseline, ...]
    times: Array
    ionosphere: Array  # the corrections at the point, in metres; NaN where a satellite is left out
    non_dispersive: Array
    seen: Array  # by all three
    checked: Array  # around the triangle
    failed: Array

    @property
    def fixed_share(self) -> float:
        return float(np.isfinite(self.ionosphere).sum() / self.seen.sum())


def virtual_station(
    files: Sequence[Observations],
    navigation: Navigation,
    site: Site,
    *,
    precise: PreciseOrbits | None = None,
    antennas: Sequence[Antenna] = (),
    window: tuple[float, float] = (-np.inf, np.inf),
    mask: float = 8.0,
    progress: Progress = QUIET,
) -> VirtualStation:
    """At `site`, from each station's observations. `window` is in GPS time, and `mask` in degrees."""
    ticks = [np.round(one.times / _TICK).astype(np.int64) for one in files]
    chosen, weights, shared = _triangle(files, ticks, site.xyz, window, progress)
    files, times = [files[k] for k in chosen], shared / round(1 / _TICK)
    warn_of_mixed_signals(files, progress)
    sky = Sky(times, navigation, precise)
    _check_orbits(sky, navigation, precise, window, progress)
    stations = []
    for done, (k, one) in enumerate(zip(chosen, files)):
        progress.report(done / 6)
        rows = np.intersect1d(ticks[k], shared, return_indices=True)[1]
        antenna = receiver_antenna(antennas, one.site.antenna, one.site.antenna_serial)
        stations.append(reduce_station(one, rows, sky, antenna, mask, progress))
    _warn_of_antennas(stations, antennas, progress)
    baselines = [
        fix_baseline(a, b, times, bool(precise), progress) for a, b in itertools.combinations(stations, 2)
    ]
    checked, failed = misclosures(*baselines)
    baselines[:2] = completed(*baselines)

    wanted = ((times >= window[0]) & (times <= window[1]))[:, None]
    seen = (baselines[0].arcs >= 0) & (baselines[1].arcs >= 0) & wanted
    fixed = seen & np.isfinite(baselines[0].integers + baselines[1].integers)[..., 0]
    for baseline in baselines[:2]:
        fixed &= ~np.isin(baseline.arcs, baseline.arcs[failed])
    fixed &= fixed.sum(axis=1, keepdims=True) >= _FEWEST_SATELLITES
    if not fixed.any():
        raise InputError(
            "No ambiguities could be fixed. The stations' coordinates must agree with each other to a few "
            "centimetres, and they need about half an hour in common."
        )
    ionosphere, non_dispersive = np.tensordot(weights[1:], [_split(one, fixed) for one in baselines[:2]], 1)
    site = replace(site, antenna=NULL_ANTENNA if stations[0].calibrated else stations[0].site.antenna)
    breaks = _breaks(fixed, baselines[:2])
    observations = _moved(stations[0], signals(files[0]), site, sky, ionosphere, non_dispersive, breaks)
    result = VirtualStation(
        observations,
        tuple(stations),
        weights,
        tuple(baselines),
        times,
        ionosphere,
        non_dispersive,
        seen,
        checked,
        failed,
    )
    if result.fixed_share < 0.7:
        progress.warn(
            f"Only {result.fixed_share:.0%} of the observations could be fixed, and some of those may be wrong. Check "
            "the stations' coordinates and antenna heights; precise orbits and a longer time help."
        )
    return result


def _triangle(
    files: Sequence[Observations],
    ticks: list[Array],
    xyz: Array,
    window: tuple[float, float],
    progress: Progress,
) -> tuple[list[int], Array, Array]:
    """The nearest station and the two that interpolate best with it; their weights, and their common ticks."""
    if len(files) < 3:
        raise InputError(
            f"A virtual station needs three or more different reference stations; there are {len(files)}."
        )
    offsets = (np.array([one.site.xyz for one in files]) - xyz) @ local_rotation(
        *WGS84_SHAPE.to_geodetic(xyz)[:2]
    )[:2].T
    distances, options = np.linalg.norm(offsets, axis=1), []
    for trio in map(list, itertools.combinations(np.argsort(distances)[:_NEIGHBOURS].tolist(), 3)):
        progress.check()
        shared = reduce(np.intersect1d, (ticks[k] for k in trio))
        count = np.sum((shared * _TICK >= window[0]) & (shared * _TICK <= window[1]))
        shared = shared[(shared * _TICK >= window[0] - _LEAD) & (shared * _TICK <= window[1] + _LEAD)]
        corners = np.r_[offsets[trio].T, np.ones((1, 3))]
        weights = (
            np.linalg.solve(corners, [0, 0, 1]) if abs(np.linalg.det(corners)) > 1 else np.full(3, np.inf)
        )
        if count and len(shared) >= _FEWEST_EPOCHS:
            options.append((trio, weights, shared, count))
    if not options:
        spans = "; ".join(f"{one.site.name} {span(one.times)}" for one in files)
        asked = " within the time asked for" if np.isfinite(window).any() else ""
        raise InputError(
            f"No three stations have {_FEWEST_EPOCHS} epochs in common{asked}. In GPS time they cover: {spans}."
        )
    if not (options := [one for one in options if np.abs(one[1]).max() <= _MOST_REACH]):
        raise InputError(
            f"The point is far outside the network, {distances.min() / 1000:,.0f} km from the nearest station, or the "
            "stations lie in a line. Check the point and its coordinate system."
        )
    options = [one for one in options if one[3] >= 0.9 * max(count for *_, count in options)]
    # A plane's error grows with the squared distances; a triangle around the point beats any other.
    trio, weights, shared, _ = min(
        options, key=lambda one: (one[1].min() < -1e-3, np.abs(one[1]) @ distances[one[0]] ** 2)
    )
    if weights.min() < -1e-3:
        progress.warn("The point is outside the network, so the corrections are extrapolated and less sure.")
    if unused := [one.site.name for k, one in enumerate(files) if k not in trio]:
        progress.info(
            f"The triangle is {listing(files[k].site.name for k in trio)}; {listing(unused)} is not needed."
        )
    return trio, weights, shared


def _check_orbits(
    sky: Sky,
    navigation: Navigation,
    precise: PreciseOrbits | None,
    window: tuple[float, float],
    progress: Progress,
) -> None:
    times = sky.times[(sky.times >= window[0]) & (sky.times <= window[1])]
    if not (lacking := np.isin(sky.times, times) & (sky.counts < _FEWEST_SATELLITES)).any():
        return
    epochs = [one.epochs for name, one in navigation.items() if name[0] == "G"]
    message = f"There are no GPS orbits for {span(sky.times[lacking])}. "
    message += (
        f"The navigation data run from {span(np.concatenate(epochs))}"
        if epochs
        else "The navigation data have no GPS"
    )
    message += f", and the precise orbits from {span(precise.times)}." if precise else "."
    if lacking.sum() == len(times):
        raise InputError(message)
    progress.warn(message)


def _warn_of_antennas(
    stations: Sequence[ReferenceStation], antennas: Sequence[Antenna], progress: Progress
) -> None:
    bare = [
        f"{one.site.name} ({' '.join(one.site.antenna.split()) or 'no type'})"
        for one in stations
        if not one.calibrated
    ]
    if bare and (antennas or len({one.site.antenna for one in stations}) > 1):
        progress.warn(
            f"There is no antenna model for {listing(bare)}. Heights from this station can be off by up to a decimetre."
        )


def _split(baseline: FixedBaseline, fixed: Array) -> Array:
    """The ionospheric and the non-dispersive residual, less what the satellites share."""
    residuals = np.where(fixed[..., None], baseline.residuals, np.nan)
    ionosphere, free = (
        (residuals[..., 0] - residuals[..., 1]) / (IONOSPHERE[1] - 1),
        residuals @ IONOSPHERE_FREE,
    )
    # A step in the ionosphere would look like a slip on every satellite, so only a constant is taken off.
    for part in np.unique(baseline.parts[fixed.any(axis=1)]):
        ionosphere[baseline.parts == part] -= np.nanmedian(ionosphere[baseline.parts == part])
    return np.array([ionosphere, free - row_medians(free)[:, None]])


def _breaks(fixed: Array, baselines: Sequence[FixedBaseline]) -> Array:
    """Where a satellite's phase does not go on from the epoch before."""
    breaks = ~np.r_[fixed[:1], fixed[:-1]]
    for baseline in baselines:
        breaks |= np.diff(baseline.arcs, axis=0, prepend=baseline.arcs[:1]) != 0
    return breaks


def _moved(
    master: ReferenceStation,
    own_signals: list[tuple[str, str, str]],
    site: Site,
    sky: Sky,
    ionosphere: Array,
    non_dispersive: Array,
    breaks: Array,
) -> Observations:
    ranges, delays = (
        (sky.view(site.xyz, master.late).ranges + non_dispersive)[..., None],
        ionosphere[..., None] * IONOSPHERE,
    )
    codes, cycles = master.codes + ranges + delays, (master.phases + ranges - delays) / WAVELENGTHS
    epochs, satellites = np.nonzero(np.isfinite(codes[..., 0]))
    kept, numbered = np.unique(epochs, return_inverse=True)
    values = np.stack([codes, cycles, master.strengths], axis=3)[epochs, satellites].reshape(-1, 6)
    types = tuple(kind + _RINEX_3.get(code, code[1:]) for code, _, _ in own_signals for kind in "CLS")
    flags = np.outer(breaks[epochs, satellites], [kind[0] == "L" for kind in types]).astype(np.uint8)
    return Observations(
        site,
        (sky.times + master.tag_offsets)[kept],
        {"G": Records(types, numbered, satellites + 1, values, flags)},
    )
