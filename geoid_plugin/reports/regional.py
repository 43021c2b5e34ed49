"""The reports of the regional geoids."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.grid import Grid
from geoid_plugin.regional.astrogeodetic import AstroGeoid
from geoid_plugin.regional.gravimetric import GravimetricGeoid
from geoid_plugin.regional.point_masses import PointMasses
from geoid_plugin.reports.page import Page, fixed, millimetres

_PARTS = {
    "model": "The model",
    "residual": "Stokes's integral",
    "indirect_effect": "The indirect effect",
    "geoid_height": "Their sum: the geoid",
    "height_anomaly": "The quasigeoid",
}
_WORST = 20


def _statistics(page: Page, unit: str, decimals: int, steps: Mapping[str, Array]) -> None:
    measures = np.nanmean, np.nanstd, np.nanmin, np.nanmax
    page.table(
        [unit, "Count", "Mean", "Standard deviation", "Least", "Greatest"],
        (
            [
                name,
                f"{np.isfinite(values).sum():,}",
                *(fixed(float(measure(values)), decimals) for measure in measures),
            ]
            for name, values in steps.items()
        ),
    )


def _map(page: Page, caption: str, grid: Grid, values: Array, unit: str) -> None:
    def draw(axes: Any) -> None:
        west, south, east, north = grid.edges
        image = axes.imshow(values, origin="lower", extent=(west, east, south, north), cmap="RdYlBu_r")
        axes.set(xlabel="Longitude", ylabel="Latitude", aspect=1 / math.cos(math.radians(grid.y.mean())))
        axes.figure.colorbar(image, label=unit)

    page.plot(caption, draw, (7, 5))


def write_gravimetric_report(
    path: Path, result: GravimetricGeoid, settings: Mapping[str, str], warnings: Sequence[str]
) -> None:
    page, grid, geoid = Page("Gravimetric geoid"), result.grid, result.parts["geoid_height"]
    page.paragraph(
        f"The geoid runs from {np.nanmin(geoid):.2f} to {np.nanmax(geoid):.2f} m over {len(grid.x)} × "
        f"{len(grid.y)} cells. "
        f"The gravity changes the model by {100 * np.nanstd(result.parts['residual']):.1f} cm (standard deviation). "
        "It is fitted to no height datum, and is weakest near the edges."
    )
    page.warnings(warnings)
    page.figures((name.replace("_", " ").capitalize(), value) for name, value in settings.items())
    page.heading("Remove")
    _statistics(page, "mGal", 2, result.steps)
    if fit := result.collocation:
        page.paragraph(
            f"Collocation: the covariance is {fit.covariance.model}, with a signal of "
            f"{fit.covariance.sill**0.5:.1f} mGal, "
            f"a range of {fit.covariance.range / 1000:.1f} km and a noise of {fit.covariance.nugget**0.5:.1f} mGal. "
            f"It predicts each point from the others to {fit.cv_rms:.2f} mGal RMS."
        )
    _map(page, "The residual anomalies that are integrated.", grid, grid.values, "mGal")
    page.heading("Compute and restore")
    _statistics(page, "m", 3, {label: result.parts[name] for name, label in _PARTS.items()})
    _map(page, "Stokes's integral of the residual anomalies.", grid, result.parts["residual"], "m")
    _map(page, "The geoid.", grid, geoid, "m")
    page.write(path)


def write_astro_report(
    path: Path,
    result: AstroGeoid,
    ids: Sequence[str],
    observed: Array,
    left: Array,
    base: str,
    warnings: Sequence[str],
) -> None:
    page, triangles = Page("Astro-geodetic geoid"), len(result.triangles)
    page.paragraph(
        f"{len(ids)} stations form {triangles} triangles, which misclose by "
        f"{1000 * np.sqrt(np.mean(result.misclosures**2)):.1f} mm RMS."
        if triangles
        else f"{len(ids)} stations form a profile. Only two or more known heights can check it."
    )
    page.warnings(warnings)
    page.figures(
        [
            ("Base model", base),
            (
                "Bias taken out",
                "ξ {:+.2f}″, η {:+.2f}″".format(*result.bias) if result.bias.any() else "none",
            ),
        ]
    )
    _statistics(
        page,
        "Arcseconds",
        2,
        {"ξ": observed[:, 0], "η": observed[:, 1], "ξ, residual": left[:, 0], "η, residual": left[:, 1]},
    )
    page.plot("The residual geoid, in metres.", lambda axes: _draw_levelling(axes, result), (7, 5))
    if len(result.known_ids) > 1:
        page.heading("Known geoid heights")
        page.paragraph("Known minus levelled, less the mean, before the known heights are held.")
        page.table(["Point", "Misclosure (mm)"], zip(result.known_ids, millimetres(result.known_misclosures)))
    if triangles:
        page.heading("The largest misclosures")
        page.paragraph(
            "A station that recurs here may have a wrong deflection. Long triangles misclose more by nature."
        )
        worst = np.argsort(-np.abs(result.misclosures))[:_WORST]
        corners = result.xy[result.triangles[worst]]
        perimeters = np.linalg.norm(corners - np.roll(corners, 1, axis=1), axis=2).sum(axis=1)
        page.table(
            ["Triangle", "Perimeter (km)", "Misclosure (mm)"],
            (
                [
                    ", ".join(ids[i] for i in result.triangles[k]),
                    fixed(length / 1000),
                    fixed(1000 * result.misclosures[k]),
                ]
                for k, length in zip(worst, perimeters)
            ),
        )
    page.write(path)


def _draw_levelling(axes: Any, result: AstroGeoid) -> None:
    east, north = result.xy.T / 1000
    if len(result.triangles):
        axes.triplot(east, north, result.triangles, color="#bbbbbb", linewidth=0.4)
    axes.figure.colorbar(
        axes.scatter(east, north, c=result.heights, s=16, cmap="RdYlBu_r", zorder=3), label="m"
    )
    axes.set(xlabel="East (km)", ylabel="North (km)")
    axes.set_aspect("equal", adjustable="datalim")


def write_point_mass_report(
    path: Path,
    result: PointMasses,
    steps: Mapping[str, Array],
    grid: Grid,
    rest: Array,
    base: str,
    warnings: Sequence[str],
) -> None:
    page = Page("Point-mass geoid")
    page.paragraph(
        f"{len(result.masses):,} masses, {result.depth / 1000:.1f} km under the stations, predict each "
        "gravity point from "
        f"the others to {result.cv_rms:.2f} mGal RMS. The base model is {base}."
    )
    page.warnings(warnings)
    _statistics(page, "mGal", 2, {**steps, "Less the masses": result.residuals})
    if result.offset:
        page.paragraph(f"The known geoid heights add an offset of {result.offset:+.3f} m.")
    page.heading("Cross-validation")
    page.table(
        ["Depth (km)", "Best damping", "RMS (mGal)"],
        ([fixed(depth / 1000), f"{damping:.2g}", fixed(rms, 2)] for depth, damping, rms in result.trials),
        (depth == result.depth for depth, _, _ in result.trials),
    )
    _map(page, "What the masses add to the base model.", grid, rest, "m")
    page.write(path)
