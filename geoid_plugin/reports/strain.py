"""The report of strain by triangle."""

from __future__ import annotations

from functools import partial
from typing import NamedTuple

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.text import counted, natural_key
from geoid_plugin.fields.strain import TRIANGLES
from geoid_plugin.networks import Strain
from geoid_plugin.networks.strain import PrincipalAxes, judged, principal_axes, slivers
from geoid_plugin.reports import literature
from geoid_plugin.reports.maps import Map, Plan
from geoid_plugin.reports.page import Page
from geoid_plugin.reports.plots import ALARM, CALM
from geoid_plugin.reports.request import Request
from geoid_plugin.reports.tables import MOST_RESULTS, Column, chosen_rows, fixed

_MOST_WITH_AXES = 400  # triangles


class StrainUnit(NamedTuple):
    per_strain: float
    of_strain: str
    of_rotation: str

    @classmethod
    def suiting(cls, shears: Array, is_rate: bool) -> StrainUnit:
        per_year = "/yr" * is_rate
        if np.nanmedian(shears) > 1e-7:
            return cls(1e6, f"ppm{per_year}", f"µrad{per_year}")
        return cls(1e9, f"ppb{per_year}", f"nrad{per_year}")


def write_strain_report(request: Request, result: Strain, ids: Array, critical: float, is_rate: bool) -> None:
    """`is_rate` says that it comes from velocities."""
    page = Page(request, "Strain by triangle")
    counts = judged(result)
    strained = counts & (result.tests > critical)
    unit = StrainUnit.suiting(result.values["shear"][counts], is_rate)
    names = [", ".join(sorted(corners, key=natural_key)) for corners in ids[result.triangles].tolist()]
    sizes = counts * np.maximum(np.abs(result.values["e1"]), np.abs(result.values["e2"]))
    is_tested = not np.isnan(result.tests).all()
    page.result(
        f"The stations make {counted(len(names), 'triangle')}"
        + (f", of which {strained.sum():,} are significantly strained." if is_tested else "."),
        _largest(result, names, sizes * strained if is_tested else sizes, unit),
    )
    has_axes = len(names) <= _MOST_WITH_AXES
    axes = " The principal axes have the scale of the bar at the lower right." * has_axes
    blank = " Slivers are left blank." * (not counts.all())
    page.map(f"The dilatation of each triangle.{blank}{axes}", partial(_draw, result, ids, unit, has_axes))

    def column(name: str, factor: float, unit: str, decimals: int) -> Column:
        values, sigmas = factor * result.values[name], factor * result.sigmas[name]
        return Column(TRIANGLES[name].label, values, unit, decimals, sigmas)

    page.heading("Strain")
    page.paragraph(
        "Values are ± 1σ. Extension and anticlockwise rotation are positive.",
        f"A triangle is strained if its test statistic exceeds {critical:.2f}." * is_tested,
        "If the input holds velocities, all are per year." * (not is_rate),
    )
    decimals = 1 if unit.per_strain * np.median(sizes[counts]) > 10 else 2
    page.table(
        [
            Column(
                "Triangle", [name + " (sliver)" * bool(slim) for name, slim in zip(names, slivers(result))]
            ),
            *(
                column(name, unit.per_strain, unit.of_strain, decimals)
                for name in ("dilatation", "shear", "e1", "e2")
            ),
            column("azimuth", 1, "°", 0),
            column("rotation", unit.per_strain, unit.of_rotation, decimals),
            Column.of(TRIANGLES["test"], result.tests),
        ],
        chosen_rows(sizes, "Strain triangles", names=names, marked=strained, most=MOST_RESULTS),
    )
    page.finish(
        "The stations are joined into Delaunay triangles. Strain is taken as uniform within each, and is worked in the "
        "plane through its corners, so that a rigid plate has none. "
        f"{_correlations(result)} Each triangle is tested by itself.",
        [literature.TURCOTTE_SCHUBERT],
    )


def _correlations(result: Strain) -> str:
    if result.correlated is None or not result.correlated.any():
        return "The sigmas take the stations as uncorrelated."
    share = "" if result.correlated.all() else f", in {result.correlated.sum():,} of the triangles"
    return f"The sigmas use the correlations between the stations{share}."


def _largest(result: Strain, names: list[str], sizes: Array, unit: StrainUnit) -> str:
    if not sizes.any():
        return ""
    index = int(np.argmax(sizes))
    value = max(result.values["e1"][index], result.values["e2"][index], key=abs)
    kind = "an extension" if value > 0 else "a contraction"
    return f"The largest strain is {kind} of {fixed(unit.per_strain * abs(value))} {unit.of_strain}, in {names[index]}."


def _draw(result: Strain, ids: Array, unit: StrainUnit, has_axes: bool, sheet: Map) -> None:
    used, first, corners = np.unique(result.triangles.ravel(), return_index=True, return_inverse=True)
    axes = principal_axes(result)
    plan = Plan(np.concatenate([result.corners.reshape(-1, 3)[first], axes.centres]), result.on_earth)
    stations = plan.xy[: len(used)]
    counts = judged(result)
    dilatation = unit.per_strain * result.values["dilatation"][counts]
    reach = np.percentile(np.abs(dilatation), 95) or 1.0
    colours = sheet.axes.tripcolor(
        *stations.T,
        corners.reshape(-1, 3)[counts],
        facecolors=dilatation,
        cmap="RdBu_r",
        vmin=-2 * reach,
        vmax=2 * reach,
        edgecolors="0.6",
        linewidth=0.4 * has_axes,
    )
    sheet.colour_bar(colours, f"Dilatation ({unit.of_strain})")
    if not has_axes:
        return
    draw_axes(sheet, plan, axes, unit, counts.repeat(2))
    sheet.points(stations, "Station", "black", size=3)
    sheet.names(stations, ids[used].tolist(), np.zeros(len(used)))


def draw_axes(
    sheet: Map, plan: Plan, axes: PrincipalAxes, unit: StrainUnit, shown: Array | None = None
) -> None:
    """Their centres are the last places of the `plan`."""
    count = len(axes.values)
    shown = np.ones(count, dtype=bool) if shown is None else shown
    centres = plan.xy[-count:]
    halves = plan.turned(np.concatenate([np.zeros((len(plan.xy) - count, 2)), axes.halves]))[-count:]
    lines = np.stack([centres - halves, centres + halves], axis=1)
    sheet.lines(lines[shown], "white", width=2.4)
    sheet.lines(lines[shown & (axes.values >= 0)], ALARM, "Extension", width=1.2)
    sheet.lines(lines[shown & (axes.values < 0)], CALM, "Contraction", width=1.2)
    typical = unit.per_strain * np.percentile(np.abs(axes.values[shown]), 90)
    sheet.reference(typical, axes.scale / unit.per_strain, unit.of_strain, has_head=False)
