"""A reference station's GPS L1 and L2 observations, less what is known of them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.ellipsoid import WGS84_SHAPE, local_rotation
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.progress import Progress
from geoid_plugin.gnss.antennas import FREQUENCY_PAIRS, Antenna
from geoid_plugin.gnss.broadcast import LIGHT_SPEED
from geoid_plugin.gnss.observations import Observations, Site
from geoid_plugin.gnss.ranges import SATELLITES, Sky, View

FREQUENCIES = 1e6 * np.array(list(FREQUENCY_PAIRS["G"].values()))
WAVELENGTHS = LIGHT_SPEED / FREQUENCIES
IONOSPHERE = (FREQUENCIES[0] / FREQUENCIES) ** 2  # its delay on each, for 1 on L1
IONOSPHERE_FREE = np.array([IONOSPHERE[1], -1]) / (IONOSPHERE[1] - 1)
# Code, phase and strength on each frequency, best first: RINEX 3's types, then RINEX 2's.
_SIGNALS = (
    [
        ("C1C", "L1C", "S1C"),
        ("C1", "L1", "S1"),
        *((f"C1{a}", f"L1{b}", f"S1{b}") for a in "WP" for b in a + "C"),
        ("P1", "L1", "S1"),
    ],
    [*((f"C2{a}", f"L2{a}", f"S2{a}") for a in "WPYDLXS"), ("P2", "L2", "S2"), ("C2", "L2", "S2")],
)
_WRONG_PLACE = 25.0  # m of scatter in the code


@dataclass(frozen=True, eq=False)
class ReferenceStation:
    """Arrays [epoch, satellite, frequency]. `codes` and `phases` are observed minus computed, in metres.

    They are NaN unless the satellite is above the mask with all four observations.
    """

    site: Site
    codes: Array
    phases: Array
    strengths: Array
    lost: Array  # [epoch, satellite]: the receiver says that it lost lock since the epoch before
    tag_offsets: Array  # its time tags less the epochs, in seconds
    late: Array  # the true time of reception less the epochs
    view: View
    calibrated: bool


def signals(observations: Observations) -> list[tuple[str, str, str]]:
    """For each frequency, the best signal that most satellites have."""
    chosen: list[tuple[str, str, str]] = []
    for candidates in _SIGNALS:
        counts = [
            np.isfinite(
                observations.table("G", code, SATELLITES)[0] + observations.table("G", phase, SATELLITES)[0]
            ).sum()
            for code, phase, _ in candidates
        ]
        if not max(counts):
            raise InputError(
                f"{observations.site.name} has no GPS code and phase on L{len(chosen) + 1}; both "
                "frequencies are needed."
            )
        chosen.append(next(one for one, count in zip(candidates, counts) if count >= 0.9 * max(counts)))
    return chosen


def reduce_station(
    observations: Observations,
    rows: Array,
    sky: Sky,
    antenna: Antenna | None,
    mask: float,
    progress: Progress,
) -> ReferenceStation:
    """`rows` are its epochs at the sky's times; `mask` is an elevation in degrees."""
    site = observations.site
    tables = [
        [observations.table("G", kind, SATELLITES) for kind in signal] for signal in signals(observations)
    ]
    codes, cycles, strengths = (np.stack([table[k][0][rows] for table in tables], axis=2) for k in range(3))
    losses = np.cumsum((tables[0][1][1] | tables[1][1][1]) & 1, axis=0)[
        rows
    ]  # those at skipped epochs count too
    xyz = site.xyz + site.eccentricity @ local_rotation(*WGS84_SHAPE.to_geodetic(site.xyz)[:2])

    tag_offsets = observations.times[rows] - sky.times
    late = tag_offsets
    for _ in range(2):  # the code gives the receiver's clock, and that the true time
        view = sky.view(xyz, late)
        left = np.where(
            view.sines > np.sin(np.radians(mask)),
            codes @ IONOSPHERE_FREE - view.ranges + LIGHT_SPEED * sky.clocks,
            np.nan,
        )
        clock = row_medians(left)
        late = tag_offsets - clock / LIGHT_SPEED
    view, errors = sky.view(xyz, late), np.abs(left - clock[:, None])
    if np.isnan(errors).all():
        raise InputError(f"{site.name} sees no satellite for which there is an orbit.")
    if (scatter := float(np.nanmedian(errors))) > _WRONG_PLACE:
        raise InputError(
            f"The code of {site.name} misses its position by about {3 * scatter:,.0f} m. Check its "
            "coordinates, and the orbits' date."
        )
    progress.check()

    computed = view.ranges[..., None] + np.zeros(2)
    if antenna:
        computed += np.stack(
            [antenna.centres[name].range_change(view.directions) for name in FREQUENCY_PAIRS["G"]], axis=2
        )
    usable = np.isfinite((codes + cycles).sum(axis=2)) & (errors < 10 * _WRONG_PLACE)
    computed[~usable] = np.nan
    lost = np.diff(losses, axis=0, prepend=losses[:1]) > 0
    return ReferenceStation(
        site,
        codes - computed,
        cycles * WAVELENGTHS - computed,
        strengths,
        lost,
        tag_offsets,
        late,
        view,
        bool(antenna),
    )


def row_medians(values: Array) -> Array:
    """Of the values that are known; 0 for a row with none."""
    counts, ordered = np.isfinite(values).sum(axis=1), np.sort(values, axis=1)
    rows = np.arange(len(values))
    return np.nan_to_num((ordered[rows, (counts - 1) // 2] + ordered[rows, counts // 2]) / 2)


def warn_of_mixed_signals(stations: Sequence[Observations], progress: Progress) -> None:
    civil = [
        [code in ("C1", "C1C", "C2", "C2L", "C2X", "C2S") for code, _, _ in signals(one)] for one in stations
    ]
    if any(one != civil[0] for one in civil):
        progress.warn(
            "The stations track different codes (such as C1 and P1), whose biases can spoil the fixing."
        )
