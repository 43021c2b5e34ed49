"""The report of a plate's rotation, and of the velocities that remain."""

from __future__ import annotations

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.fields import plate as fields
from geoid_plugin.networks.euler import MILLIARCSECOND, PlateFit
from geoid_plugin.networks.local_frame import Space
from geoid_plugin.reports import literature
from geoid_plugin.reports.page import Page
from geoid_plugin.reports.request import Request
from geoid_plugin.reports.stations import Movements, directions_in_words, in_order, map_of_movements
from geoid_plugin.reports.tables import MOST_RESULTS, Column, chosen_rows, declared, fixed


def verdict(result: PlateFit, ids: Array, alpha: float) -> str:
    latitude, longitude, rate = result.rotation.pole
    origin = f"was fitted to {result.members.sum():,} stations" if result.members.any() else "was given"
    where = " at those stations" * bool(result.members.any())
    parallel = f"{fixed(abs(latitude), 2)}° {'N' if latitude >= 0 else 'S'}"
    meridian = f"{fixed(abs(longitude), 2)}° {'E' if longitude >= 0 else 'W'}"
    text = f"The rotation {origin}: {fixed(rate, 4)}° in a million years about {parallel}, {meridian}."
    text += f" What remains{where} has an RMS of {fixed(1000 * result.rms, 2)} mm/yr."
    if np.isnan(result.tests).all():
        return text
    if len(moved := ids[result.tests > result.critical(alpha)]):
        moving = f"{len(moved):,} of {len(ids):,} stations move against the plate: {in_order(moved, 20)}."
        return f"{text} {moving}"
    return f"{text} No station moves significantly against the plate."


def write_plate_report(
    request: Request, result: PlateFit, ids: Array, xyz: Array, alpha: float, exaggeration: float | None
) -> None:
    page = Page(request, "Velocities relative to a plate")
    space = Space(2)
    moved = result.tests > result.critical(alpha)
    page.result(verdict(result, ids, alpha))
    remaining = space.padded(result.residuals)
    movements = Movements(
        ids.tolist(), xyz, space, remaining, fields.ellipses(result, alpha), moved, moved & False
    )
    map_of_movements(page, movements, exaggeration, alpha, "mm/yr")

    coordinates, _ = request.coordinates_of(xyz)
    values = fields.remaining_columns(result, result.residuals, alpha)
    rates = declared(fields.REMAINING, values, "ve_res±sve_res vn_res±svn_res")
    page.heading("The velocities that remain")
    page.paragraph(
        "They are ± 1σ.",
        directions_in_words(space),
        coordinates.sentence(),
        f"A station moves against the plate if its test statistic exceeds {result.critical(alpha):.2f}.",
    )
    page.table(
        [
            Column("Station", ids.tolist()),
            *coordinates.columns(decimals=2),
            *(column._replace(decimals=2) for column in rates),
            *declared(fields.REMAINING, values, "test_res"),
            Column.of_words("Gave the rotation", np.where(result.members, "yes", "no").tolist()),
        ],
        chosen_rows(
            np.hypot(*result.residuals.T),
            "Velocities that remain",
            names=ids,
            marked=moved,
            most=MOST_RESULTS,
        ),
    )
    _rotation(page, result)
    page.finish(
        "A rigid plate turns about the Earth's centre, so the velocity at a position r on the ellipsoid is ω × r. A "
        "rotation that is not given is fitted by weighted least squares, with the stations taken as uncorrelated. Its "
        "sigmas are enlarged where they fit worse than their own sigmas allow. The named plates are those of the "
        f"ITRF2014 plate motion model. The significance level of {alpha:g} is shared among all stations.",
        [literature.TURCOTTE_SCHUBERT, literature.ALTAMIMI],
    )


def _rotation(page: Page, result: PlateFit) -> None:
    rotation = result.rotation
    is_fitted = bool(result.members.any())
    labels = ["Latitude of the pole (°)", "Longitude of the pole (°)", "Rate (° in a million years)"]
    labels += [f"About {axis} (mas/yr)" for axis in "XYZ"]
    values = [*rotation.pole, *rotation.vector / MILLIARCSECOND]
    sigmas = [*rotation.pole_sigmas, *np.sqrt(np.diag(rotation.covariance)) / MILLIARCSECOND]
    page.heading("The rotation")
    page.paragraph(
        "It is anticlockwise as seen from above the pole.",
        "The values are ± 1σ. A small network leaves the pole vague, but not the velocities that remain."
        * is_fitted,
        f"The stations fit it to {fixed(result.misfit)} times their sigmas."
        * bool(np.isfinite(result.misfit)),
    )
    page.table(
        [Column.of_words("Quantity", labels), Column("Value", values, "", 4, sigmas if is_fitted else None)]
    )
