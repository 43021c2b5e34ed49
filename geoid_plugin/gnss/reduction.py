"""A receiver's observations of one system, less what is known of them."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError
from geoid_plugin.gnss.antennas import Antenna
from geoid_plugin.gnss.broadcast import LIGHT_SPEED, SYSTEMS
from geoid_plugin.gnss.observations import Observations, Site
from geoid_plugin.gnss.ranges import Sky, View
from geoid_plugin.gnss.signals import Signal, Tracking, signal_on

WRONG_PLACE = 25.0  # m of scatter in the code
_LOST_LOCK, _HALF_CYCLE = 1, 2  # bits of RINEX's flag


class Tables(NamedTuple):
    """Arrays [epoch, satellite, band] of what was observed: codes and phases in metres."""

    signals: tuple[Signal, ...]
    codes: Array
    phases: Array
    strengths: Array
    lost: Array  # [epoch, satellite]: the receiver says that it lost lock since the epoch before


def tabled(observations: Observations, rows: Array, tracking: Tracking, numbers: Array) -> Tables:
    """At the epochs `rows`, for the satellites with those `numbers`."""
    signals = []
    for band in tracking.bands:
        if (signal := signal_on(observations, tracking.system, band)) is None:
            raise InputError(
                f"{observations.site.name} has no {SYSTEMS[tracking.system]} code and phase on {band.name}; both "
                "frequencies are needed."
            )
        signals.append(signal)

    def stacked(kinds: list[str]) -> tuple[Array, Array]:
        values, flags = zip(
            *(observations.table(tracking.system, kind, int(numbers.max())) for kind in kinds)
        )
        return np.stack(values, axis=2)[rows][:, numbers - 1], np.bitwise_or.reduce(flags)[:, numbers - 1]

    codes, _ = stacked([signal.code for signal in signals])
    strengths, _ = stacked([signal.strength for signal in signals])
    cycles, flags = stacked([signal.phase for signal in signals])
    cycles[flags[rows] & _HALF_CYCLE > 0] = np.nan
    losses = np.cumsum(flags & _LOST_LOCK, axis=0)[rows]  # those at skipped epochs count too
    lost = np.diff(losses, axis=0, prepend=losses[:1]) > 0
    return Tables(tuple(signals), codes, cycles * tracking.wavelengths, strengths, lost)


@dataclass(frozen=True, eq=False)
class Reduced:
    """Arrays [epoch, satellite, band]. `codes` and `phases` are observed minus computed, in metres.

    They are NaN unless the satellite is above the mask with all its observations.
    """

    site: Site
    tracking: Tracking
    sky: Sky
    signals: tuple[Signal, ...]
    codes: Array
    phases: Array
    strengths: Array
    lost: Array  # [epoch, satellite]
    tag_offsets: Array  # its time tags less the epochs, in seconds
    late: Array  # the true time of reception less the epochs
    view: View
    calibrated: bool
    scatter: float  # of its code about its position, in metres; NaN if it sees no satellite that has an orbit

    def with_phases_less(self, cycles: Array) -> Reduced:
        """`cycles` are by [epoch, satellite, band]."""
        return replace(self, phases=self.phases - cycles * self.tracking.wavelengths)


def reduce_station(
    observations: Observations,
    rows: Array,
    sky: Sky,
    tracking: Tracking,
    antenna: Antenna | None,
    mask: float,
) -> Reduced:
    """`rows` are its epochs at the sky's times; `mask` is an elevation in degrees."""
    tables = tabled(observations, rows, tracking, sky.numbers)
    xyz = observations.site.antenna_xyz
    tag_offsets = observations.times[rows] - sky.times
    free_codes = tables.codes @ tracking.ionosphere_free + LIGHT_SPEED * sky.clocks

    def code_errors(view: View) -> tuple[Array, Array]:
        """The receiver's clock in metres, and what the code has beside it."""
        left = np.where(view.sines > np.sin(np.radians(mask)), free_codes - view.ranges, np.nan)
        clock = row_medians(left)
        return clock, np.abs(left - clock[:, None])

    # The code gives the receiver's clock, and that the true time. A clock that is far off takes another round.
    late = tag_offsets
    view = sky.view(xyz, tag_offsets)
    for _ in range(3):
        clock, errors = code_errors(view)
        before = late
        late = tag_offsets - clock / LIGHT_SPEED
        if np.abs(late - before).max() < 1e-7:
            break
        view = sky.view(xyz, late)

    computed = view.ranges[..., None] + np.zeros(len(tracking.bands))
    if antenna:
        centres = (antenna.centre_for(band.antex, band.megahertz) for band in tracking.bands)
        computed += np.stack([centre.range_change(view.directions) for centre in centres], axis=2)
    usable = np.isfinite((tables.codes + tables.phases).sum(axis=2)) & (errors < 10 * WRONG_PLACE)
    computed[~usable] = np.nan
    return Reduced(
        site=observations.site,
        tracking=tracking,
        sky=sky,
        signals=tables.signals,
        codes=tables.codes - computed,
        phases=tables.phases - computed,
        strengths=tables.strengths,
        lost=tables.lost,
        tag_offsets=tag_offsets,
        late=late,
        view=view,
        calibrated=bool(antenna),
        scatter=np.nan if np.isnan(errors).all() else float(np.nanmedian(errors)),
    )


def row_medians(values: Array) -> Array:
    """Of the values that are known; 0 for a row with none."""
    counts = np.isfinite(values).sum(axis=1)
    ordered = np.sort(values, axis=1)
    rows = np.arange(len(values))
    return np.nan_to_num((ordered[rows, (counts - 1) // 2] + ordered[rows, counts // 2]) / 2)
