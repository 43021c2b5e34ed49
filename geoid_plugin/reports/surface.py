"""The report on a fitted geoid."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from geoid_plugin.reports.page import Page, fixed
from geoid_plugin.surfaces import Kriging
from geoid_plugin.surfaces.fitting import Fit


def write_surface_report(
    path: Path, fit: Fit, base_model: str | None, notes: Sequence[str], warnings: Sequence[str]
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
        ("Base model", base_model or "none"),
        ("Benchmarks used", f"{fit.used.sum()} of {len(fit.used)}"),
        ("RMS of the residuals", f"{fixed(100 * np.sqrt(np.mean(fit.residual[fit.used] ** 2)), 2)} cm"),
        ("Leave-one-out RMS", f"{fixed(100 * fit.cv_rms, 2)} cm"),
    ]
    if isinstance(fit.surface, Kriging):
        covariance = fit.surface.covariance
        sizes = f"signal {100 * covariance.sill**0.5:.1f} cm, noise {100 * covariance.nugget**0.5:.1f} cm"
        figures.append(("Covariance", f"{covariance.model}, scale {covariance.scale / 1000:.3g} km, {sizes}"))
    page.figures(figures)
    for note in notes:
        page.paragraph(note)
    page.heading("Benchmarks")
    if checked:
        page.plot(
            "Observed minus predicted from the others. Suspected blunders are named.", partial(_map, fit)
        )
    columns = [
        [fixed(100 * value) for value in values] for values in (fit.residual, fit.cv_residual, fit.cv_sigma)
    ]
    remarks = np.where(fit.used, np.where(fit.outlier, "suspect", ""), "left out")
    headers = ["Id", "Residual (cm)", "Leave-one-out (cm)", "Its sigma (cm)", ""]
    page.table(headers, zip(fit.ids, *columns, remarks), fit.outlier)
    page.write(path)


def _map(fit: Fit, axes: Any) -> None:
    km = (fit.xy - fit.xy.mean(axis=0)) / 1000
    limit = max(100 * np.abs(fit.cv_residual[~fit.outlier]).max(), 0.1)
    dots = axes.scatter(
        *km.T, c=100 * fit.cv_residual, cmap="RdBu_r", vmin=-limit, vmax=limit, edgecolors="0.3"
    )
    for index in np.flatnonzero(fit.outlier):
        axes.annotate(fit.ids[index], km[index], xytext=(5, 5), textcoords="offset points").set_parse_math(
            False
        )
    axes.set(xlabel="East of the centre (km)", ylabel="North of the centre (km)")
    axes.set_aspect("equal", adjustable="datalim")
    axes.figure.colorbar(dots, ax=axes, label="cm")
