"""The report of a track's deviation from the roads."""

from __future__ import annotations

import math
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.reports.page import CALM, Page, fixed

_COLUMNS = {"mean": "Mean", "std": "Standard deviation", "rms": "RMS", "p95": "95% within", "max": "Largest"}
_MOST_ROWS = 200


class Row(NamedTuple):
    by: str  # all, group or satellites
    group: str
    figures: dict[str, float]


def _scale(row: Row) -> str:
    return "–" if math.isnan(row.figures["map_scale"]) else f"1:{row.figures['map_scale']:,.0f}"


def write_deviation_report(
    path: Path, rows: Sequence[Row], deviations: Array, tolerance: float, warnings: Sequence[str]
) -> None:
    page, whole = Page("Deviation from the road centrelines"), rows[0].figures
    page.paragraph(
        f"{whole['matched']:,} fixes lie {fixed(whole['rms'], 2)} m RMS from the centrelines, and 95% of them within "
        f"{fixed(whole['p95'], 2)} m. At {1000 * tolerance:g} mm on paper, the track is fit for maps of "
        f"{_scale(rows[0])} or smaller."
        if whole["matched"]
        else "No fix lies on a road."
    )
    page.warnings(warnings)
    page.paragraph(
        "In metres, positive to the right of the direction of travel. A mean away from 0 is mostly the lane."
    )
    for by, heading in ("all", "All fixes"), ("group", "By group"), ("satellites", "By number of satellites"):
        if chosen := [row for row in rows if row.by == by]:
            page.heading(heading if len(chosen) <= _MOST_ROWS else f"{heading}, the first {_MOST_ROWS}")
            page.table(
                ["", "Fixes", "On a road", *_COLUMNS.values(), "Map scale"],
                (
                    [
                        row.group or ("All" if by == "all" else "(empty)"),
                        *(f"{row.figures[name]:,}" for name in ("points", "matched")),
                        *(fixed(row.figures[name], 2) for name in _COLUMNS),
                        _scale(row),
                    ]
                    for row in chosen[:_MOST_ROWS]
                ),
            )

    def draw(axes: Any) -> None:
        axes.hist(deviations[np.isfinite(deviations)], bins=60, color=CALM)
        axes.set(xlabel="Deviation (m): left is negative", ylabel="Fixes")

    page.plot("The deviations.", draw, (7, 3.5))
    page.write(path)
