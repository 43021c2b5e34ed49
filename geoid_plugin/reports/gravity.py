"""The reports on a model's spectrum and on the Legendre functions."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.text import in_powers_of_ten, plain_number
from geoid_plugin.fields.gravity import SPECTRAL_PARTS, SPECTRUM
from geoid_plugin.gravity.legendre import IdentityErrors
from geoid_plugin.reports import literature
from geoid_plugin.reports.page import Page
from geoid_plugin.reports.plots import SMALL, show_plain_logarithms
from geoid_plugin.reports.request import Request
from geoid_plugin.reports.tables import Column, fixed

_KINDS = {"geoid": "Geoid", "anomaly": "Gravity anomaly"}
_BY_DEGREE = ("signal", "error", "difference", "tr", "kaula")
_ON_STOPPING = ("commission", "cumulative_difference", "omission_tr", "omission_kaula")
_ROUND_DEGREES = (10, 36, 70, 120, 180, 240, 360, 720, 1440, 2160)
_LEAST_DRAWN, _MOST_DRAWN = 1e-16, 1.0  # relative errors


def write_spectrum_report(
    request: Request,
    name: str,
    other: str | None,
    table: Mapping[str, Array],
    figures: Mapping[str, float],
    band_end: int,
) -> None:
    """The band of the last two `figures` runs from the table's first degree to `band_end`."""
    page = Page(request, f"Spectrum of {name}")
    degrees = table["degree"]
    is_noise = table["geoid_error"] > table["geoid_signal"]
    subject = name if np.isfinite(table["geoid_signal"][-1]) else "a model"
    page.result(
        f"Stopping {subject} at degree {degrees[-1]} leaves out about {100 * table['geoid_omission_tr'][-1]:.1f} cm "
        f"of the geoid and {table['anomaly_omission_tr'][-1]:.1f} mGal of the anomaly, as a global RMS.",
        f"Its error first exceeds its signal at degree {degrees[is_noise][0]}." if is_noise.any() else "",
        f"The band is that of degrees {degrees[0]} to {band_end}.",
        f"Differences are from {other}." if other else "",
    )
    page.figures((label, fixed(value, 3)) for label, value in figures.items())
    rows = np.isin(degrees, (*_ROUND_DEGREES, degrees[-1]))
    for kind, title in _KINDS.items():
        page.heading(title)
        page.plot("Each degree by itself.", partial(_draw_curves, table, kind, _BY_DEGREE), height=2.5)
        page.plot(
            "When the model is stopped at a degree.", partial(_draw_curves, table, kind, _ON_STOPPING), 2.5
        )
        columns = [
            Column(SPECTRAL_PARTS[part][0], table[f"{kind}_{part}"][rows], SPECTRUM[f"{kind}_{part}"].unit, 3)
            for part in _ON_STOPPING
        ]
        page.table([Column("Stopped at degree", degrees[rows]), *columns])
    page.finish(
        f"Degrees {degrees[0]} to {degrees[-1]} are given as global RMS values on the sphere of the semimajor axis. "
        "The commission error is that of the degrees which are kept, by the model's sigmas. The omission error is the "
        "signal of those left out, by a rule for degree variances.",
        [literature.TSCHERNING_RAPP, literature.KAULA, *literature.of_model(name)],
    )


def _draw_curves(table: Mapping[str, Array], kind: str, parts: Sequence[str], axes: Any) -> None:
    for part in parts:
        if ((values := table[f"{kind}_{part}"]) > 0).any():
            line = "--" if part.endswith(("tr", "kaula")) else "-"
            axes.semilogy(
                table["degree"], np.where(values > 0, values, np.nan), line, label=SPECTRAL_PARTS[part][0]
            )
    axes.set(xlabel="Degree", ylabel=f"{_KINDS[kind]} ({SPECTRUM[f'{kind}_signal'].unit})")
    show_plain_logarithms(axes.yaxis)
    axes.grid(alpha=0.3)
    axes.legend(fontsize=SMALL)


def write_legendre_report(
    request: Request, latitude: Array, errors: IdentityErrors, fails_from: Array
) -> None:
    """`fails_from` is the degree at which the plain recursion fails at each latitude, or NaN."""
    page = Page(request, f"Legendre functions to degree {len(errors.by_degree) - 1}")
    identities = {"ΣP² = (N+1)²": errors.functions, "Σ(dP)² = N(N+1)²(N+2)/4": errors.derivatives}
    worst = max(errors.functions.max(), errors.derivatives.max())
    plain = "The plain recursion in double precision would also do here."
    if np.isfinite(fails_from).any():
        first = np.nanargmin(fails_from)
        plain = (
            f"The plain recursion in double precision fails from degree {fails_from[first]:.0f} on, first at the "
            f"latitude {plain_number(latitude[first])}°."
        )
    page.result(
        f"Both identities hold to a relative error of {in_powers_of_ten(worst)} at these latitudes.", plain
    )
    page.plot(
        "The error of each degree by itself, at the worst latitude. Errors are drawn from 10⁻¹⁶ to 1.",
        partial(_draw_by_degree, errors),
    )
    page.plot("The errors of all degrees together.", partial(_draw_by_latitude, latitude, identities, errors))
    page.table(
        [
            Column("Latitude", list(map(plain_number, latitude)), "°"),
            *(Column(label, list(map(in_powers_of_ten, values))) for label, values in identities.items()),
            Column("Plain recursion fails from degree", fails_from, "", 0),
        ]
    )
    page.finish(
        "The fully normalised functions P and their derivatives dP by latitude are summed over all degrees and orders "
        "up to N, and compared with the exact sums. For one degree n, the sum of P² over the orders is 2n + 1. The "
        "plain recursion counts as failed where that sum errs by a millionth.",
        [literature.HEISKANEN_MORITZ],
    )


def _drawn(errors: Array) -> Array:
    return np.clip(errors, _LEAST_DRAWN, _MOST_DRAWN)


def _draw_by_degree(errors: IdentityErrors, axes: Any) -> None:
    axes.semilogy(_drawn(errors.by_degree.max(axis=1)), label="This plugin")
    axes.semilogy(_drawn(errors.plain_by_degree.max(axis=1)), "--", label="Plain recursion")
    axes.set(xlabel="Degree", ylabel="Relative error of ΣP² = 2n + 1")
    axes.legend(fontsize=SMALL)


def _draw_by_latitude(
    latitude: Array, identities: Mapping[str, Array], errors: IdentityErrors, axes: Any
) -> None:
    for (label, values), marker in zip(identities.items(), "ox"):
        axes.semilogy(latitude, _drawn(values), marker, label=label)
    axes.semilogy(
        latitude, _drawn(errors.plain_by_degree.max(axis=0)), "+", label="Plain recursion, worst degree"
    )
    axes.set(xlabel="Geocentric latitude (°)", ylabel="Relative error")
    axes.legend(fontsize=SMALL)
