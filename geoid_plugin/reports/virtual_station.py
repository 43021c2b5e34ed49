"""The report of a virtual reference station."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.ellipsoid import WGS84_SHAPE
from geoid_plugin.gnss.observations import Site
from geoid_plugin.gnss.time import as_datetimes, span
from geoid_plugin.gnss.virtual_station import VirtualStation
from geoid_plugin.reports import literature
from geoid_plugin.reports.maps import Map, Plan
from geoid_plugin.reports.page import Page
from geoid_plugin.reports.plots import ALARM, CALM, show_dates
from geoid_plugin.reports.request import Request
from geoid_plugin.reports.tables import Column

_MOST_DRAWN = 3000  # epochs


def write_virtual_station_report(request: Request, result: VirtualStation, sites: Sequence[Site]) -> None:
    page = Page(request, "Virtual reference station")
    observations = result.observations
    site = observations.site
    times = observations.times
    page.result(
        f"{site.name} has {len(times):,} epochs, with {len(observations.systems['G'].epochs) / len(times):.1f} "
        "satellites on average.",
        f"The ambiguities of {result.fixed_share:.0%} of the observations are fixed; the rest are left out.",
    )
    page.map("The reference stations, and the triangle that is used.", partial(_draw_network, result, sites))
    longitude, latitude, height = WGS84_SHAPE.to_geodetic(site.xyz)
    checks = f"{result.checked.sum():,} observations checked, {result.failed.sum():,} failed and left out"
    page.heading("The virtual station")
    page.figures(
        [
            ("X, Y, Z (m)", ", ".join(f"{value:.4f}" for value in site.xyz)),
            ("Latitude, longitude, height", f"{latitude:.9f}°, {longitude:.9f}°, {height:.4f} m"),
            ("Antenna", f"{site.antenna or page.translate('unknown')}, at a height of 0"),
            ("GPS time", span(times)),
            ("Around the triangle", checks),
        ]
    )
    _network(page, result)
    _fixing(page, result)
    page.heading("Corrections")
    page.paragraph(
        "These lead from the station that was moved to the virtual one, with a line for each satellite.",
        "A shift that is common to all does not matter.",
    )
    corrections = {
        "The ionosphere on L1.": result.ionosphere,
        "The troposphere and the orbits.": result.non_dispersive,
    }
    for caption, values in corrections.items():
        page.plot(caption, partial(_draw_corrections, result.times, values), height=2.1)
    page.finish(
        "The ambiguities between three reference stations are fixed by integer least squares, or as many as can be. "
        "The delays that remain are interpolated linearly to the virtual station. The observations of one station are "
        "moved there by the change in range, and corrected by those delays.",
        [literature.HOFMANN_WELLENHOF, literature.TEUNISSEN],
    )


def _network(page: Page, result: VirtualStation) -> None:
    sites = [station.site for station in result.stations]
    distances = np.linalg.norm([one.xyz - result.observations.site.xyz for one in sites], axis=1)
    page.heading("The network")
    page.table(
        [
            Column("Station", [f"{sites[0].name} (moved)", *(one.name for one in sites[1:])]),
            Column("Distance", distances / 1000, "km", 1),
            Column("Weight", result.weights, decimals=2),
            Column("Antenna", [one.antenna for one in sites]),
            Column("Antenna height", [one.eccentricity[2] for one in sites], "m", 4),
            Column.of_words(
                "Antenna model", ["applied" if one.calibrated else "none" for one in result.stations]
            ),
        ]
    )


def _fixing(page: Page, result: VirtualStation) -> None:
    baselines = result.sides
    observed = np.array([max(1, np.sum(one.arcs >= 0)) for one in baselines])
    wide = np.array([one.wide_fixed.sum() for one in baselines])
    narrow = np.array([one.is_fixed.sum() for one in baselines])
    page.heading("Fixing")
    page.table(
        [
            Column("Baseline", [" → ".join(one.names) for one in baselines]),
            Column("Length", [one.length / 1000 for one in baselines], "km", 1),
            Column("Arcs", [one.arcs.max() + 1 for one in baselines]),
            Column("Wide lane fixed", 100 * wide / observed, "%", 0),
            Column("Both fixed", 100 * narrow / observed, "%", 0),
        ]
    )


def _draw_network(result: VirtualStation, sites: Sequence[Site], sheet: Map) -> None:
    named = [result.observations.site, *sites]
    corners = [result.stations[k].site for k in (0, 1, 2, 0)]
    places, triangle = np.split(Plan(np.array([one.xyz for one in named + corners])).xy, [len(named)])
    sheet.lines(triangle[None], CALM)
    sheet.points(places[1:], "Reference station", CALM, "^", size=6)
    sheet.points(places[:1], "Virtual station", ALARM, "*", size=9)
    sheet.names(places, [one.name for one in named], np.zeros(len(named)))


def _draw_corrections(times: Array, values: Array, axes: Any) -> None:
    step = len(times) // _MOST_DRAWN + 1
    axes.plot(as_datetimes(times[::step]), 100 * values[::step], linewidth=0.7)
    show_dates(axes)
    axes.set(xlabel="GPS time", ylabel="Correction (cm)")
