"""The report of a strain raster."""

from __future__ import annotations

from functools import partial
from typing import NamedTuple

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.text import counted, plain_number
from geoid_plugin.fields.strain import BANDS
from geoid_plugin.networks.strain import PrincipalAxes
from geoid_plugin.networks.strain_field import StrainField
from geoid_plugin.reports import literature
from geoid_plugin.reports.maps import Map, Plan
from geoid_plugin.reports.page import Page
from geoid_plugin.reports.request import Request
from geoid_plugin.reports.strain import StrainUnit, draw_axes
from geoid_plugin.reports.tables import Column, fixed

_LARGEST_PICTURE = 300  # pixels along a side


class Sampled(NamedTuple):
    """A `field` at the `places` (pixels, 3) of a raster of that `shape`, row by row."""

    field: StrainField
    places: Array
    shape: tuple[int, int]
    on_earth: bool


def write_strain_field_report(
    request: Request, sampled: Sampled, axes: PrincipalAxes, stations: Array, is_rate: bool
) -> None:
    """`is_rate` says that it comes from velocities."""
    page = Page(request, f"Strain{' rate' * is_rate} raster")
    field = sampled.field
    unit = StrainUnit.suiting(field.values["shear"], is_rate)
    invariant, its_sigma = (
        unit.per_strain * part["second_invariant"] for part in (field.values, field.sigmas)
    )
    largest = int(np.nanargmax(invariant))
    low, high = np.nanpercentile(field.distances, [5, 95]) / 1000
    page.result(
        f"From {counted(len(stations), 'station')}, the second invariant of the strain is typically "
        f"{fixed(_median(invariant))} {unit.of_strain}, with a sigma of {fixed(_median(its_sigma))}.",
        f"At most it is {fixed(invariant[largest])} {unit.of_strain}.",
        f"The strain is smoothed over distances of {plain_number(low, 2)} to {plain_number(high, 2)} km.",
    )
    page.map(
        "The dilatation. The principal axes have the scale of the bar at the lower right.",
        partial(_draw, sampled, "dilatation", unit, stations, axes),
    )
    _ranges(page, field, unit)
    page.map("The second invariant.", partial(_draw, sampled, "second_invariant", unit, stations, None))
    page.finish(
        "At each pixel, a rigid rotation and a uniform strain are fitted to the stations around it by least squares. "
        "Their weights fall with distance as a Gaussian curve, and are less for stations that lie in the same "
        "direction. The curve widens until the weights reach the smoothing that was set. The sigmas take the stations "
        "as uncorrelated, and grow where the stations do not fit. They do not show how far a sharp feature, such as a "
        "fault, has been smoothed. Pixels far outside the stations have no value.",
        [literature.SHEN],
    )


def _median(values: Array) -> float:
    known = values[np.isfinite(values)]
    return float(np.median(known)) if len(known) else np.nan


def _ranges(page: Page, field: StrainField, unit: StrainUnit) -> None:
    names = list(BANDS)
    values = unit.per_strain * np.array([field.values[name] for name in names])
    sigmas = [unit.per_strain * _median(field.sigmas[name]) for name in names]
    page.heading("The range of each quantity")
    page.paragraph(
        "Extension and anticlockwise rotation are positive. The shear is half the difference of the principal strains."
    )
    page.table(
        [
            Column.of_words("Quantity", [BANDS[name] for name in names]),
            Column.of_words(
                "Unit", [unit.of_rotation if name == "rotation" else unit.of_strain for name in names]
            ),
            Column("Least", np.nanmin(values, axis=1), "", 2),
            Column("Median", np.nanmedian(values, axis=1), "", 2),
            Column("Greatest", np.nanmax(values, axis=1), "", 2),
            Column("Median σ", sigmas, "", 2),
        ]
    )


def _draw(
    sampled: Sampled, name: str, unit: StrainUnit, stations: Array, axes: PrincipalAxes | None, sheet: Map
) -> None:
    step = 1 + max(sampled.shape) // _LARGEST_PICTURE
    pixels = np.arange(len(sampled.places)).reshape(sampled.shape)[::step, ::step]
    places = sampled.places[pixels.ravel()]
    places = np.where(np.isnan(places), stations[0], places)  # off the Earth, where there is no value
    centres = axes.centres if axes else stations[:0]
    plan = Plan(np.concatenate([places, stations, centres]), sampled.on_earth)
    mesh, marks, _ = np.split(plan.xy, np.cumsum([len(places), len(stations)]))
    values = unit.per_strain * sampled.field.values[name]
    reach = np.nanpercentile(np.abs(values), 99) or 1.0
    colours = (
        {"cmap": "RdBu_r", "vmin": -1.5 * reach, "vmax": 1.5 * reach}
        if axes
        else {"cmap": "YlOrRd", "vmin": 0, "vmax": reach}
    )
    x, y = mesh.T.reshape(2, *pixels.shape)
    # Each value fills the cell towards its next neighbours, which is half a pixel off and not to be seen.
    cells = np.ma.masked_invalid(values[pixels][:-1, :-1])
    if cells.size:
        sheet.colour_bar(
            sheet.axes.pcolormesh(x, y, cells, shading="flat", **colours), f"{BANDS[name]} ({unit.of_strain})"
        )
    sheet.points(marks, "Station", "black", size=2)
    if axes:
        draw_axes(sheet, plan, axes, unit)
