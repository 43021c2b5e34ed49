"""The report of a track's deviation from the roads."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.text import plain_number
from geoid_plugin.fields.gnss import DEVIATION_STATISTICS, Group, group_columns
from geoid_plugin.reports.maps import Map
from geoid_plugin.reports.page import Page
from geoid_plugin.reports.plots import CALM, GREY
from geoid_plugin.reports.request import Request
from geoid_plugin.reports.tables import Column, chosen_rows, declared, fixed

_HEADINGS = {"all": "All fixes", "group": "By group", "satellites": "By number of satellites"}
MOST_MAPPED = 20_000


class MappedFixes(NamedTuple):
    """Those that the map shows, with `xy` (n, 2) in metres."""

    xy: Array
    deviations: Array


def write_deviation_report(
    request: Request, groups: Sequence[Group], deviations: Array, mapped: MappedFixes, tolerance: float
) -> None:
    """The first of the `groups` is of all fixes. Lengths are in metres."""
    page = Page(request, "Deviation from the road centrelines")
    whole = groups[0].figures
    if whole["matched"]:
        page.result(
            f"{whole['matched']:,} fixes lie {fixed(whole['rms'], 2)} m RMS from the centrelines, and 95% of them "
            f"within {fixed(whole['p95'], 2)} m.",
            f"At {plain_number(1000 * tolerance)} mm on paper, the track is fit for maps of "
            f"{_scale(groups[0])} or smaller.",
        )
    else:
        page.result("No fix lies on a road.")
    page.map("The deviation along the track.", partial(_draw_fixes, *mapped, whole["p95"]))
    for by, heading in _HEADINGS.items():
        if chosen := [group for group in groups if group.by == by]:
            page.heading(heading)
            _table(page, chosen)

    def draw(axes: Any) -> None:
        axes.hist(deviations[np.isfinite(deviations)], bins=60, color=CALM)
        axes.set(xlabel="Deviation (m)", ylabel="Fixes")

    page.plot(
        "The deviations. A mean away from 0 is mostly the distance of the lane from the centreline.", draw
    )
    page.finish(
        "Each fix is matched to the nearest centreline that runs in its direction of travel. A deviation is positive "
        "to the right of that direction. It includes the errors of the map."
    )


def _scale(group: Group) -> str:
    scale = group.figures["map_scale"]
    return "–" if np.isnan(scale) else f"1:{scale:,.0f}"


def _table(page: Page, groups: Sequence[Group]) -> None:
    values = group_columns(groups)
    names = [group.name or page.translate("All" if group.by == "all" else "(empty)") for group in groups]
    page.table(
        [
            Column("", names),
            *declared(DEVIATION_STATISTICS, values, "points matched mean std rms p95 max"),
            Column.of_words("Map scale", list(map(_scale, groups))),
        ],
        chosen_rows(values["rms"], "Statistics", names=names),
    )


def _draw_fixes(xy: Array, deviations: Array, reach: float, sheet: Map) -> None:
    on_road = np.isfinite(deviations)
    sheet.points(xy[~on_road], "No road fits", GREY, "x", size=3)
    if on_road.any():
        sheet.values_at(xy[on_road], deviations[on_road], "Deviation to the right (m)", reach or 1.0)
