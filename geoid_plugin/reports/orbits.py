"""The report of broadcast against precise orbits."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np

from geoid_plugin.fields.gnss import SATELLITES, satellite_columns
from geoid_plugin.gnss.broadcast import SYSTEMS
from geoid_plugin.gnss.orbit_errors import SatelliteErrors, mean_range, rms
from geoid_plugin.gnss.time import as_datetimes, span
from geoid_plugin.reports import literature
from geoid_plugin.reports.page import Page
from geoid_plugin.reports.plots import CALM, SMALL, show_dates
from geoid_plugin.reports.request import Request
from geoid_plugin.reports.tables import Column, declared

_PARTS = ("Radial", "Along the track", "Across the track")
_RMS_FIELDS = "rms_radial rms_along rms_cross rms_3d"
_LENGTHS = 1, 10, 30, 100, 300, 1000  # km
_NOTICEABLE = 0.003  # m, about the precision of a good short baseline


def write_orbit_report(request: Request, results: Sequence[SatelliteErrors]) -> None:
    page = Page(request, "Broadcast against precise orbits")
    total = rms(results)[3]
    ratio = total / mean_range(results)
    page.result(
        f"The broadcast orbits are off by {total:.2f} m (3D RMS), which is about {1e6 * ratio:.2f} ppm of a baseline.",
        f"Precise orbits are worth the wait for baselines of over {_NOTICEABLE / max(ratio, 1e-12) / 1000:,.0f} km, "
        f"where that reaches {1000 * _NOTICEABLE:g} mm.",
    )
    offsets = f"applied to {sum(one.with_offset for one in results)} of {len(results)} satellites"
    page.figures(
        [
            ("GPS time", span(np.concatenate([one.times for one in results]))),
            ("Satellite antenna offsets", offsets),
        ]
    )
    systems = {
        title: own
        for letter, title in SYSTEMS.items()
        if (own := [one for one in results if one.satellite[0] == letter])
    }
    _by_system(page, systems)
    for title, own in systems.items():
        _one_system(page, title, own)
    page.finish(
        "Broadcast minus precise positions are taken at the epochs of the precise orbits, each from the nearest "
        "healthy record. The effect on a baseline b follows the rule σb / b = σr / r, with r the satellites' height. "
        "That rule is on the safe side for long sessions.",
        [literature.HOFMANN_WELLENHOF],
    )


def _by_system(page: Page, systems: dict[str, list[SatelliteErrors]]) -> None:
    names = Column("System", list(systems))
    groups = list(systems.values())
    errors = dict(zip(_RMS_FIELDS.split(), np.transpose(list(map(rms, groups)))))
    page.heading("By system")
    page.paragraph("Errors are broadcast minus precise. Geostationary satellites are not counted here.")
    page.table(
        [names, Column("Satellites", list(map(len, groups))), *declared(SATELLITES, errors, _RMS_FIELDS)]
    )
    page.heading("The effect on a baseline")
    ppm = 1e6 * errors["rms_3d"] / np.array(list(map(mean_range, groups)))
    page.table([names, *(Column(f"At {length} km", length * ppm, "mm", 1) for length in _LENGTHS)])


def _one_system(page: Page, title: str, satellites: Sequence[SatelliteErrors]) -> None:
    page.heading(title)
    page.paragraph("Each line is one satellite's error in metres, against GPS time.")
    page.panels(len(_PARTS), partial(_draw_part, satellites), columns=len(_PARTS))
    page.plot("The 3D RMS of each satellite.", partial(_draw_satellites, satellites), height=2)
    columns = declared(SATELLITES, satellite_columns(satellites), f"satellite epochs {_RMS_FIELDS} max_3d")
    if any(one.geostationary for one in satellites):
        columns.append(Column.of_words("Remark", ["geostationary" * one.geostationary for one in satellites]))
    page.table(columns)


def _draw_part(satellites: Sequence[SatelliteErrors], axes: Any, part: int) -> None:
    for one in satellites:
        axes.plot(as_datetimes(one.times), one.errors[:, part], linewidth=0.5)
    axes.axhline(0, color="black", linewidth=0.5)
    show_dates(axes, most_ticks=4)
    axes.set_title(_PARTS[part], fontsize=SMALL)


def _draw_satellites(satellites: Sequence[SatelliteErrors], axes: Any) -> None:
    axes.bar([one.satellite for one in satellites], [rms([one])[3] for one in satellites], color=CALM)
    axes.tick_params(axis="x", labelrotation=90)
    axes.set_ylabel("RMS (m)")
