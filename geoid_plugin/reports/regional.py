"""The reports of the regional geoids."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.grid import Grid
from geoid_plugin.common.text import natural_key, plain_number
from geoid_plugin.fields.columns import Columns
from geoid_plugin.fields.regional import ASTRO_GEOID
from geoid_plugin.regional.astrogeodetic import AstroGeoid
from geoid_plugin.regional.gravimetric import GravimetricGeoid
from geoid_plugin.regional.gridding import Collocation
from geoid_plugin.regional.point_masses import PointMasses
from geoid_plugin.reports import literature
from geoid_plugin.reports.maps import Map, extent_in_words
from geoid_plugin.reports.page import Page
from geoid_plugin.reports.request import Coordinates, Request
from geoid_plugin.reports.surface import covariance_in_words
from geoid_plugin.reports.tables import MOST_RESULTS, Column, Rows, chosen_rows, declared

_PARTS = {
    "model": "The model",
    "residual": "Stokes's integral",
    "indirect_effect": "The indirect effect",
    "geoid_height": "Their sum: the geoid",
    "height_anomaly": "The quasigeoid",
}
_MEASURES = {"Mean": np.nanmean, "Standard deviation": np.nanstd, "Least": np.nanmin, "Greatest": np.nanmax}
_WORST_TRIANGLES = 20
LEFT_OUT_OF_SIGMA = (
    "It leaves out the errors of the global model, of the DEM and of the density, biases that whole surveys share, "
    "and the gravity beyond the grid."
)


def _statistics(page: Page, unit: str, decimals: int, steps: Mapping[str, Array]) -> None:
    page.table(
        [
            Column.of_words("", list(steps)),
            Column("Count", [int(np.isfinite(values).sum()) for values in steps.values()]),
            *(
                Column(label, [measure(values) for values in steps.values()], unit, decimals)  # type: ignore[operator]
                for label, measure in _MEASURES.items()
            ),
        ]
    )


def _grid_map(page: Page, caption: str, grid: Grid, values: Array, label: str) -> None:
    page.map(caption, lambda sheet: sheet.grid_in_degrees(grid, values, label))


def write_gravimetric_report(
    request: Request, result: GravimetricGeoid, model: str, settings: Mapping[str, str]
) -> None:
    """`settings` has the label and the text of each."""
    page = Page(request, "Gravimetric geoid")
    grid = result.grid
    geoid = result.parts["geoid_height"]
    page.result(
        f"The geoid runs from {np.nanmin(geoid):.2f} to {np.nanmax(geoid):.2f} m over {grid.columns:,} × {grid.rows:,} "
        "cells.",
        f"The gravity changes the model by {100 * np.nanstd(result.parts['residual']):.1f} cm (standard deviation).",
        "It is fitted to no height datum, and is weakest near the edges.",
        ""
        if result.sigma is None
        else f"The gridding of the gravity leaves it uncertain by {100 * np.median(result.sigma):.1f} cm at a typical "
        f"place (one sigma). That is only a part of its error.",
    )
    _grid_map(page, f"The geoid. {extent_in_words(grid)}", grid, geoid, "Geoid height N (m)")
    page.heading("The parts of the geoid")
    _statistics(page, "m", 3, {label: result.parts[name] for name, label in _PARTS.items()})
    page.figures(settings.items())
    _grid_map(
        page,
        "Stokes's integral of the residual anomalies.",
        grid,
        result.parts["residual"],
        "Residual geoid (m)",
    )
    page.heading("The gravity, step by step")
    _statistics(page, "mGal", 2, result.steps)
    if fit := result.collocation:
        page.paragraph(
            f"The covariance of the collocation is {covariance_in_words(fit.covariance, 1, 'mGal')}.",
            f"It predicts each point from the others to {fit.surface.cv_rms:.2f} mGal RMS.",
        )
        _blunders(page, fit)
    _grid_map(
        page, "The residual anomalies that are integrated.", grid, grid.values, "Residual anomaly (mGal)"
    )
    if result.sigma is not None:
        page.heading("The errors of the gridding")
        page.paragraph(
            "The sigma is found by gridding simulated fields that have the fitted covariance, at the same points.",
            LEFT_OUT_OF_SIGMA,
            "One covariance serves the whole area, so it is too small in rough parts and too large in smooth ones.",
        )
        _grid_map(page, "The geoid's sigma from the gridding.", grid, 100 * result.sigma, "Sigma (cm)")
    page.finish(
        "The method is remove, compute and restore, with Helmert's second condensation. The global model is taken from "
        "the anomalies, and the terrain is allowed for. Stokes's integral turns what remains into geoid heights. The "
        "model and the indirect effect are then added.",
        [literature.HEISKANEN_MORITZ, literature.FORSBERG, *literature.of_model(model)],
    )


def _blunders(page: Page, collocation: Collocation) -> None:
    if not collocation.blunders:
        return
    ids, errors = zip(*collocation.blunders)
    fate = "They are left out of the gridding." if collocation.blunders_left_out else "They are still used."
    page.paragraph("These points disagree with their neighbours.", fate)
    page.table([Column("Point", ids), Column("Less its neighbours' prediction", errors, "mGal", 1)])


def write_astro_report(
    request: Request, result: AstroGeoid, coordinates: Coordinates, stations: Columns, base: str
) -> None:
    """`stations` has the fields of the output layer, and also id, xi and eta, for those that were levelled."""
    page = Page(request, "Astro-geodetic geoid")
    ids = np.asarray(stations["id"]).tolist()
    triangles = len(result.triangles)
    page.result(
        f"{len(ids):,} stations form {triangles:,} triangles, which misclose by "
        f"{1000 * np.sqrt(np.mean(result.misclosures**2)):.1f} mm RMS."
        if triangles
        else f"{len(ids):,} stations form a profile. Only two or more known heights can check it.",
        f"The base model is {base}.",
        f"A bias was taken out: ξ {result.bias[0]:+.2f}″, η {result.bias[1]:+.2f}″."
        * bool(result.bias.any()),
    )
    page.map("What the deflections add to the base model.", partial(_draw_levelling, result))
    page.heading("Stations")
    page.paragraph(coordinates.sentence())
    page.table(
        [
            Column("Station", ids),
            *coordinates.columns(decimals=0),
            *declared(ASTRO_GEOID, stations, "geoid_height residual_geoid xi_residual eta_residual"),
        ],
        chosen_rows(
            np.hypot(stations["xi_residual"], stations["eta_residual"]),
            "Astro-geodetic geoid",
            names=ids,
            most=MOST_RESULTS,
        ),
    )
    page.heading("Deflections")
    labels = {"xi": "ξ", "eta": "η", "xi_residual": "Residual ξ", "eta_residual": "Residual η"}
    _statistics(page, "arcsec", 2, {label: np.asarray(stations[name]) for name, label in labels.items()})
    if len(result.known_ids) > 1:
        page.heading("Known geoid heights")
        page.paragraph("Known minus levelled, less the mean, before the known heights are held.")
        page.table(
            [
                Column("Point", result.known_ids),
                Column("Misclosure", 1000 * result.known_misclosures, "mm", 1),
            ]
        )
    if triangles:
        _largest_misclosures(page, result, ids)
    page.finish(
        "The method is astronomical levelling. The deflections, less those of the base model, give the differences of "
        "geoid height along a profile or along the sides of triangles. These are adjusted by least squares.",
        [literature.HEISKANEN_MORITZ, *literature.of_model(base)],
    )


def _largest_misclosures(page: Page, result: AstroGeoid, ids: Sequence[str]) -> None:
    page.heading("The largest misclosures")
    page.paragraph(
        "A station that recurs here may have a wrong deflection. Long triangles misclose more by nature."
    )
    worst = np.argsort(-np.abs(result.misclosures))[:_WORST_TRIANGLES]
    corners = result.xy[result.triangles[worst]]
    perimeters = np.linalg.norm(corners - np.roll(corners, 1, axis=1), axis=2).sum(axis=1)
    names = [
        ", ".join(sorted((ids[k] for k in triangle), key=natural_key)) for triangle in result.triangles[worst]
    ]
    page.table(
        [
            Column("Triangle", names),
            Column("Perimeter", perimeters / 1000, "km", 1),
            Column("Misclosure", 1000 * result.misclosures[worst], "mm", 1),
        ]
    )


def _draw_levelling(result: AstroGeoid, sheet: Map) -> None:
    if len(result.triangles):
        sheet.lines(result.xy[result.triangles[:, [0, 1, 2, 0]]], "#bbbbbb", width=0.3)
    sheet.values_at(result.xy, result.heights, "Residual geoid (m)")


def write_point_mass_report(
    request: Request, result: PointMasses, steps: Mapping[str, Array], grid: Grid, rest: Array, base: str
) -> None:
    page = Page(request, "Point-mass geoid")
    page.result(
        f"{len(result.masses):,} masses, {result.depth / 1000:.1f} km under the stations, predict each gravity point "
        f"from the others to {result.cv_rms:.2f} mGal RMS.",
        f"The base model is {base}.",
        f"The known geoid heights add an offset of {result.offset:+.3f} m." if result.offset else "",
    )
    _grid_map(
        page,
        f"What the masses add to the base model. {extent_in_words(grid)}",
        grid,
        rest,
        "Residual geoid (m)",
    )
    page.heading("The gravity, step by step")
    _statistics(page, "mGal", 2, {**steps, "Less the masses": result.residuals})
    page.heading("Cross-validation")
    depths, dampings, errors = map(np.array, zip(*result.trials))
    page.table(
        [
            Column("Depth", depths / 1000, "km", 1),
            Column("Best damping", [plain_number(damping, 2) for damping in dampings]),
            Column("RMS", errors, "mGal", 2),
        ],
        Rows(range(len(depths)), depths == result.depth),
    )
    page.finish(
        "A mass is buried under each station, and the masses are fitted to the anomalies less the base model. The "
        "geoid follows from them by Newton's law. They are a numerical model, and say nothing of the geology.",
        [literature.DAMPNEY, *literature.of_model(base)],
    )
