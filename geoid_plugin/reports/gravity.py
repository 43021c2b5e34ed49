"""The reports on a model's spectrum and on the Legendre functions."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.reports.page import Page, fixed

_KINDS = {"geoid": "Geoid (m)", "anomaly": "Gravity anomaly (mGal)"}
_BY_DEGREE = {
    "signal": "Signal",
    "error": "Error",
    "difference": "Difference",
    "tr": "Tscherning–Rapp",
    "kaula": "Kaula",
}
_ON_STOPPING = {
    "commission": "Commission",
    "cumulative_difference": "Difference so far",
    "omission_tr": "Omission, Tscherning–Rapp",
    "omission_kaula": "Omission, Kaula",
}
_ROUND_DEGREES = (10, 36, 70, 120, 180, 240, 360, 720, 1440, 2160)


def write_spectrum_report(
    path: Path,
    name: str,
    other: str | None,
    table: Mapping[str, Array],
    figures: Mapping[str, float],
    warnings: Sequence[str],
) -> None:
    degrees, page = table["degree"], Page(f"Spectrum of {name}")
    page.paragraph(
        f"Degrees {degrees[0]} to {degrees[-1]}, as global RMS on the sphere of the semimajor axis. Commission is "
        "the error of the degrees kept, by the model's sigmas; omission is the signal of those left out, by a rule."
        + (f" Differences are from {other}." if other else "")
    )
    if (noisy := table["geoid_error"] > table["geoid_signal"]).any():
        page.paragraph(f"The error first exceeds the signal at degree {degrees[noisy][0]}.")
    for warning in warnings:
        page.warning(warning)
    page.figures((label, fixed(value, 3)) for label, value in figures.items())
    rows = np.flatnonzero(np.isin(degrees, (*_ROUND_DEGREES, degrees[-1])))
    for kind, title in _KINDS.items():
        page.heading(title)
        page.plot("Each degree by itself.", partial(_curves, table, kind, _BY_DEGREE), (8, 4))
        page.plot(
            "When the model is stopped at a degree.", partial(_curves, table, kind, _ON_STOPPING), (8, 4)
        )
        cells = (
            [degrees[row], *(fixed(table[f"{kind}_{key}"][row], 3) for key in _ON_STOPPING)] for row in rows
        )
        page.table(["Stopped at", *_ON_STOPPING.values()], cells)
    page.write(path)


def _curves(table: Mapping[str, Array], kind: str, labels: Mapping[str, str], axes: Any) -> None:
    for key, label in labels.items():
        if ((values := table[f"{kind}_{key}"]) > 0).any():
            by_rule = key.endswith(("tr", "kaula"))
            axes.semilogy(
                table["degree"], np.where(values > 0, values, np.nan), "--" if by_rule else "-", label=label
            )
    axes.set(xlabel="Degree", ylabel=_KINDS[kind])
    axes.grid(alpha=0.3)
    axes.legend()


def write_legendre_report(path: Path, degree: int, latitude: Array, errors: Array) -> None:
    """`errors` is [functions and derivatives, latitude]."""
    page, labels = Page(f"Legendre functions to degree {degree}"), ("ΣP² = (N+1)²", "Σ(dP)² = N(N+1)²(N+2)/4")
    page.paragraph(f"Both identities hold to {errors.max():.1e}, relative, at these latitudes.")

    def draw(axes: Any) -> None:
        for values, label, marker in zip(errors, labels, "ox"):
            axes.semilogy(latitude, np.maximum(values, 1e-16), marker, label=label)
        axes.set(xlabel="Geocentric latitude (°)", ylabel="Relative error")
        axes.legend()

    page.plot("Errors of 0 are drawn at 1e-16.", draw)
    page.table(
        ["Latitude (°)", *labels],
        ([f"{one:.10g}", f"{a:.1e}", f"{b:.1e}"] for one, a, b in zip(latitude, *errors)),
    )
    page.write(path)
