"""The report of a virtual reference station."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.ellipsoid import WGS84_SHAPE, local_rotation
from geoid_plugin.gnss.observations import Site
from geoid_plugin.gnss.time import span, stamp
from geoid_plugin.gnss.virtual_station import VirtualStation
from geoid_plugin.reports.page import ALARM, CALM, Page, fixed, name_point


def write_virtual_station_report(
    path: Path, result: VirtualStation, sites: Sequence[Site], warnings: Sequence[str]
) -> None:
    page, site, times = Page("Virtual reference station"), result.observations.site, result.observations.times
    page.paragraph(
        f"{site.name} has {len(times):,} epochs, with "
        f"{len(result.observations.systems['G'].epochs) / len(times):.1f} satellites on "
        f"average. The ambiguities of {result.fixed_share:.0%} of the observations are fixed; the rest are left out."
    )
    page.warnings(warnings)
    longitude, latitude, height = WGS84_SHAPE.to_geodetic(site.xyz)
    page.figures(
        [
            ("X, Y, Z (m)", ", ".join(f"{value:.4f}" for value in site.xyz)),
            ("Latitude, longitude, height", f"{latitude:.9f}°, {longitude:.9f}°, {height:.4f} m"),
            ("Antenna", f"{site.antenna or 'unknown'}, at a height of 0"),
            ("GPS time", span(times)),
            (
                "Around the triangle",
                f"{result.checked.sum():,} observations checked, {result.failed.sum():,} failed and left out",
            ),
        ]
    )
    page.heading("The network")
    page.table(
        ["Station", "Distance (km)", "Weight", "Antenna", "Its height (m)", "Model"],
        (
            [
                one.site.name + " (moved)" * (one is result.stations[0]),
                fixed(float(np.linalg.norm(one.site.xyz - site.xyz)) / 1000),
                fixed(weight, 2),
                one.site.antenna,
                fixed(one.site.eccentricity[2], 4),
                "applied" if one.calibrated else "none",
            ]
            for one, weight in zip(result.stations, result.weights)
        ),
    )
    page.plot(
        "The stations, the triangle, and the virtual station (star).",
        partial(_draw_network, result, sites),
        (6, 4.5),
    )
    page.heading("Fixing")
    page.table(
        ["Baseline", "Length (km)", "Arcs", "Wide lane fixed", "Narrow lane fixed"],
        (
            [
                " → ".join(one.names),
                fixed(one.length / 1000),
                one.arcs.max() + 1,
                *(
                    f"{chosen.sum() / max(1, np.sum(one.arcs >= 0)):.0%}"
                    for chosen in (one.wide_fixed, np.isfinite(one.integers[..., 0]))
                ),
            ]
            for one in result.baselines
        ),
    )
    page.heading("Corrections")
    page.paragraph(
        "From the station that was moved to the point, with a line for each satellite. A shift common to "
        "all does not matter."
    )
    for caption, values in (
        ("The ionosphere on L1.", result.ionosphere),
        ("The troposphere and the orbits.", result.non_dispersive),
    ):
        page.plot(caption, partial(_draw_corrections, result.times, values), (8, 3))
    page.write(path)


def _draw_network(result: VirtualStation, sites: Sequence[Site], axes: Any) -> None:
    origin = result.observations.site.xyz
    to_map = local_rotation(*WGS84_SHAPE.to_geodetic(origin)[:2])[:2].T / 1000
    axes.plot(
        *((np.array([result.stations[k].site.xyz for k in (0, 1, 2, 0)]) - origin) @ to_map).T, color=CALM
    )
    for site in sites:
        axes.plot(*(place := (site.xyz - origin) @ to_map), "^", color=CALM)
        name_point(axes, site.name, place, offset=(6, 4))
    axes.plot(0, 0, "*", color=ALARM, markersize=12)
    axes.set(xlabel="East (km)", ylabel="North (km)")
    axes.set_aspect("equal", adjustable="datalim")


def _draw_corrections(times: Array, values: Array, axes: Any) -> None:
    step = len(times) // 3000 + 1
    axes.plot((times[::step] - times[0]) / 3600, 100 * values[::step], linewidth=0.7)
    axes.set(xlabel=f"Hours from {stamp(times[0])}", ylabel="cm")
