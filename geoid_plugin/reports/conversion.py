"""The report on converted heights."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from types import MappingProxyType
from typing import NamedTuple

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.text import counted
from geoid_plugin.fields.heights import CONVERTED_HEIGHTS
from geoid_plugin.reports import literature
from geoid_plugin.reports.benchmarks import name_benchmarks
from geoid_plugin.reports.maps import Map
from geoid_plugin.reports.page import Page
from geoid_plugin.reports.request import Coordinates, Request
from geoid_plugin.reports.tables import MOST_RESULTS, Column, chosen_rows, fixed
from geoid_plugin.surfaces.local_geoid import LocalGeoid

_MOST_DRAWN = 20_000
_SYMBOLS = {"ellipsoidal": "h", "orthometric": "H"}


class ConvertedHeights(NamedTuple):
    """The arrays have an entry for each feature. `fields` are the layer's, and like `old_heights` are in `unit`.

    `takes` and `gives` are "ellipsoidal" or "orthometric". `datum` names the new one and `frames` the change of frame;
    either may be empty. `xy` are places on the map, in metres. `surfaces` are those of the `geoids` that were fitted.
    """

    takes: str
    gives: str
    geoids: Sequence[str]
    datum: str
    frames: str
    unit: str
    ids: Array
    coordinates: Coordinates
    xy: Array
    old_heights: Array
    fields: Mapping[str, Array]
    are_means: bool = False
    surfaces: Mapping[str, LocalGeoid] = MappingProxyType({})

    @property
    def new_heights(self) -> Array:
        return self.fields[f"{self.gives}_height"]


def write_conversion_report(request: Request, heights: ConvertedHeights) -> None:
    heights = heights._replace(unit=heights.unit.partition(",")[0])
    page = Page(request, "Converted heights")
    changes = heights.new_heights - heights.old_heights
    done = np.isfinite(changes)
    page.result(_what_was_done(heights, int(done.sum())), *_how_much(heights, changes[done]))
    if (drawn := np.flatnonzero(done & np.isfinite(heights.xy).all(axis=1))).size:
        some = drawn[:: len(drawn) // _MOST_DRAWN + 1]
        page.map("The new heights.", partial(_draw, heights, some))
    page.heading("Heights")
    page.paragraph(
        "h is the ellipsoidal height, H the orthometric height, and N the geoid height.",
        "A line, polygon or multipoint has the means of its vertices." * heights.are_means,
        heights.coordinates.sentence(),
    )
    _table(page, heights, done)
    sources = [source for name in heights.geoids for source in literature.of_model(name)]
    page.finish(_method(heights), [literature.HEISKANEN_MORITZ, *sources])


def _what_was_done(heights: ConvertedHeights, count: int) -> str:
    things = counted(count, "feature" if heights.are_means else "point")
    target = "another height datum" if heights.takes == heights.gives else f"{heights.gives} heights"
    datum = f" ({heights.datum})" if heights.datum else ""
    way = " to ".join(heights.geoids)
    return (
        f"The {heights.takes} heights of {things} were converted to {target}{datum}, "
        f"{'from' if len(heights.geoids) > 1 else 'by'} {way}."
    )


def _how_much(heights: ConvertedHeights, changes: Array) -> list[str]:
    if not len(changes):
        return []
    least, most = (f"{fixed(one, 3)} {heights.unit}" for one in (changes.min(), changes.max()))
    sigmas = heights.fields["sigma"]
    accuracy = (
        f"The geoid's sigma is {fixed(float(np.nanmedian(sigmas)), 3)} {heights.unit} at a typical point, and "
        f"{fixed(np.nanmax(sigmas), 3)} {heights.unit} at most."
        if np.isfinite(sigmas).any()
        else "Their accuracy was not tested against benchmarks."
    )
    change = f"They changed by {least}." if least == most else f"The changes lie between {least} and {most}."
    return [change, accuracy]


def _draw(heights: ConvertedHeights, shown: Array, sheet: Map) -> None:
    label = f"{heights.gives.capitalize()} height ({heights.unit})"
    sheet.values_at(heights.xy[shown], heights.new_heights[shown], label)
    name_benchmarks(sheet, heights.xy[shown], heights.ids[shown].tolist(), np.zeros(len(shown), dtype=bool))


def _table(page: Page, heights: ConvertedHeights, done: Array) -> None:
    fields = heights.fields
    old, new = _SYMBOLS[heights.takes], _SYMBOLS[heights.gives]
    if old == new:
        old = "Old H"
        new = "New H"
        between = {"Shift": fields["datum_shift"]}
    else:
        between = {"N": fields["geoid_height"]}
        if "frame_shift" in fields:
            between[CONVERTED_HEIGHTS["frame_shift"].label] = fields["frame_shift"]
    lengths = {old: heights.old_heights, **between, new: heights.new_heights}
    if np.isfinite(fields["sigma"]).any():
        lengths["σ of N"] = fields["sigma"]
    extrapolated = np.ma.filled(fields["extrapolated"], False)
    remarks = np.where(done, np.where(extrapolated, "extrapolated", ""), "no height")
    marked = extrapolated | ~done
    page.table(
        [
            Column("Point", heights.ids.tolist()),
            *heights.coordinates.columns(decimals=3),
            *(Column(label, values, heights.unit, 3) for label, values in lengths.items()),
            *[Column.of_words("Remark", remarks.tolist())] * bool(marked.any()),
        ],
        chosen_rows(
            fields["sigma"], "Converted heights", names=heights.ids, marked=marked, most=MOST_RESULTS
        ),
    )


def _method(heights: ConvertedHeights) -> str:
    if heights.takes != heights.gives:
        rule = "The heights follow from H = h − N."
    elif len(heights.geoids) > 1:
        rule = "The first geoid's height is added, and the second's is subtracted."
    else:
        rule = "The offset between the two height datums is interpolated in the grid."
    frames = f"PROJ transforms the ellipsoidal heights {heights.frames}." if heights.frames else ""
    surfaces = [_surface_in_words(name, geoid) for name, geoid in heights.surfaces.items()]
    limit = "The errors of the given heights are not included in any sigma."
    return " ".join(filter(None, [rule, *surfaces, frames, limit]))


def _surface_in_words(name: str, geoid: LocalGeoid) -> str:
    benchmarks = counted(len(geoid.surface.samples), "benchmark")
    base = geoid.base if isinstance(geoid.base, str) else "a geoid grid"
    on_base = "" if geoid.base is None else f", on top of {base}"
    return f"{name} was fitted to {benchmarks} by {geoid.surface.name}{on_base}. It has their height datum."
