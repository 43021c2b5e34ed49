"""The report of broadcast against precise orbits."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from geoid_plugin.gnss.broadcast import SYSTEMS
from geoid_plugin.gnss.orbit_errors import SatelliteErrors, mean_range, rms
from geoid_plugin.gnss.time import span
from geoid_plugin.reports.page import CALM, Page, fixed

_PARTS = ["Radial", "Along", "Across"]
_LENGTHS = 1, 10, 30, 100, 300, 1000  # km
_NOTICEABLE = 0.003  # m, about the precision of a good short baseline


def write_orbit_report(path: Path, results: Sequence[SatelliteErrors], warnings: Sequence[str]) -> None:
    page, total = Page("Broadcast against precise orbits"), rms(results)[3]
    ratio, times = total / mean_range(results), np.concatenate([one.times for one in results])
    page.paragraph(
        f"The broadcast orbits are off by {total:.2f} m (3D RMS), which is about {1e6 * ratio:.2f} ppm of a baseline. "
        "Precise orbits are worth the wait for baselines of over "
        f"{_NOTICEABLE / max(ratio, 1e-12) / 1000:,.0f} km, where "
        f"that reaches {1000 * _NOTICEABLE:g} mm."
    )
    page.warnings(warnings)
    page.figures(
        [
            ("GPS time", span(times)),
            (
                "Satellite antenna offsets",
                f"applied to {sum(one.with_offset for one in results)} of {len(results)} satellites",
            ),
        ]
    )
    systems = {
        title: own
        for letter, title in SYSTEMS.items()
        if (own := [one for one in results if one.satellite[0] == letter])
    }
    page.heading("By system")
    page.paragraph(
        "RMS of broadcast minus precise, in metres. Geostationary satellites are not counted here."
    )
    page.table(
        ["System", "Satellites", *_PARTS, "3D"],
        ([title, len(own), *(fixed(value, 2) for value in rms(own))] for title, own in systems.items()),
    )
    page.heading("The effect on a baseline")
    page.paragraph(
        "By σb / b = σr / r, with r the satellites' height; in mm. It is a rule of thumb, and on the safe "
        "side for long sessions."
    )
    page.table(
        ["System", *(f"{length} km" for length in _LENGTHS)],
        (
            [title, *(fixed(1e6 * length * rms(own)[3] / mean_range(own)) for length in _LENGTHS)]
            for title, own in systems.items()
        ),
    )
    for title, own in systems.items():
        page.heading(title)
        page.panels(
            "Each satellite's difference in metres, against hours from the start.",
            3,
            partial(_draw_part, own, times.min()),
            3,
        )
        page.plot("The 3D RMS of each satellite.", partial(_draw_satellites, own), (8, 2.8))
        page.table(
            ["Satellite", "Epochs", *_PARTS, "3D", "Largest", ""],
            (
                [
                    one.satellite,
                    len(one.times),
                    *(fixed(v, 2) for v in (*rms([one]), one.lengths.max())),
                    "geostationary" * one.geostationary,
                ]
                for one in own
            ),
        )
    page.write(path)


def _draw_part(satellites: Sequence[SatelliteErrors], start: float, axes: Any, part: int) -> None:
    for one in satellites:
        axes.plot((one.times - start) / 3600, one.errors[:, part], linewidth=0.5)
    axes.set_title(_PARTS[part], fontsize=9)


def _draw_satellites(satellites: Sequence[SatelliteErrors], axes: Any) -> None:
    axes.bar([one.satellite for one in satellites], [rms([one])[3] for one in satellites], color=CALM)
    axes.tick_params(axis="x", labelrotation=90, labelsize=8)
    axes.set_ylabel("m")
