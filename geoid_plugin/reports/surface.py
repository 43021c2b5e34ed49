"""The report on a fitted geoid."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.reports.page import Page, fixed, name_point
from geoid_plugin.surfaces import Kriging, Polynomial, Samples
from geoid_plugin.surfaces.base import Surface
from geoid_plugin.surfaces.covariance import empirical_variogram
from geoid_plugin.surfaces.fitting import Fit
from geoid_plugin.surfaces.polynomial import LeastSquares


def write_surface_report(
    path: Path, fit: Fit, base: object, proj_string: str, notes: Sequence[str], warnings: Sequence[str]
) -> None:
    page = Page("Local geoid from benchmarks")
    checked = np.isfinite(fit.cv_rms)
    page.paragraph(
        f"A benchmark is predicted from the others to {100 * fit.cv_rms:.1f} cm RMS. Expect about that of a "
        "height converted among the benchmarks from a GNSS height as good as theirs."
        if checked
        else "There are too few benchmarks to check this surface. Its accuracy is unknown."
    )
    for warning in warnings:
        page.warning(warning)
    figures = [
        ("Method", fit.surface.name),
        ("Fitted on top of", base or "none"),
        ("Benchmarks used", f"{fit.used.sum()} of {len(fit.used)}"),
        ("RMS of the residuals", f"{fixed(100 * np.sqrt(np.mean(fit.residual[fit.used] ** 2)), 2)} cm"),
        ("Leave-one-out RMS", f"{fixed(100 * fit.cv_rms, 2)} cm"),
    ]
    if isinstance(surface := fit.surface.representative, Kriging):
        covariance = surface.covariance
        sizes = f"signal {100 * covariance.sill**0.5:.1f} cm, noise {100 * covariance.nugget**0.5:.1f} cm"
        figures.append(("Covariance", f"{covariance.model}, range {covariance.range / 1000:.3g} km, {sizes}"))
    if proj_string:
        figures.append(("PROJ, from ellipsoidal to orthometric heights", proj_string))
    page.figures(figures)
    for note in notes:
        page.paragraph(note)
    describe_coefficients(page, surface)
    if isinstance(surface, Kriging):
        page.heading("Variogram")
        caption = "The benchmarks by class of distance, and the model, which is fitted to them one by one."
        page.plot(caption, partial(_variogram, fit.surface.samples, surface), (8, 4))
    page.heading("Benchmarks")
    if checked:
        page.plot(
            "Observed minus predicted from the others. Suspected blunders are named.",
            partial(draw_residuals, fit, fit.cv_residual),
        )
    columns = [
        [fixed(100 * value) for value in values] for values in (fit.residual, fit.cv_residual, fit.cv_sigma)
    ]
    remarks = np.where(fit.used, np.where(fit.outlier, "suspect", ""), "left out")
    headers = ["Id", "Residual (cm)", "Leave-one-out (cm)", "Its sigma (cm)", ""]
    page.table(headers, zip(fit.ids, *columns, remarks), fit.outlier)
    page.write(path)


def describe_coefficients(page: Page, surface: Surface) -> None:
    if not isinstance(surface, LeastSquares):
        return
    page.heading("Coefficients")
    if isinstance(surface, Polynomial) and surface.degree:
        axes = "along the line" if surface.samples.along_a_line else "east and north"
        reach = [surface.samples.length / 2] if surface.samples.along_a_line else surface.samples.reach
        sizes = " and ".join(f"{one:.3f} m" for one in reach)
        page.paragraph(f"x and y run {axes} from the benchmarks' mean position, in units of {sizes}.")
    sigmas, chances = surface.significance()
    rows = zip(surface.term_names, surface.coefficients, sigmas, chances)
    cells = (
        [name, fixed(value, 5), fixed(sigma, 5), fixed(p, 3), "yes" if p < 0.05 else "no"]
        for name, value, sigma, p in rows
    )
    page.table(["Term", "Value (m)", "Sigma (m)", "p (t-test)", "Significant at 5%"], cells)


def _variogram(samples: Samples, kriging: Kriging, axes: Any) -> None:
    distances, semivariances = empirical_variogram(samples, kriging.degree)
    lags = np.linspace(0, samples.length / 2, 200)
    own = 0 if samples.sigmas is None else np.mean(samples.sigmas**2)
    axes.plot(
        distances / 1000,
        1e4 * semivariances,
        "o",
        lags / 1000,
        1e4 * (kriging.covariance.variogram(lags) + own),
    )
    axes.set(xlabel="Distance (km)", ylabel="Semivariance (cm²)", ylim=(0, None))


def draw_residuals(fit: Fit, values: Array, axes: Any) -> None:
    km = (fit.xy - fit.xy.mean(axis=0)) / 1000
    limit = max(100 * np.abs(values[~fit.outlier]).max(), 0.1)
    dots = axes.scatter(*km.T, c=100 * values, cmap="RdBu_r", vmin=-limit, vmax=limit, edgecolors="0.3")
    for index in np.flatnonzero(fit.outlier):
        name_point(axes, fit.ids[index], km[index])
    axes.set(xlabel="East of the centre (km)", ylabel="North of the centre (km)")
    axes.set_aspect("equal", adjustable="datalim")
    axes.figure.colorbar(dots, ax=axes, label="cm")
