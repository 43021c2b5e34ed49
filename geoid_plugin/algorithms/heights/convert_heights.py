from __future__ import annotations

from functools import partial

import numpy as np

from geoid_plugin.algorithms.heights.geoids import UNITS, declare_conversion, evaluate, geoid_name, read_geoid
from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError
from geoid_plugin.fields.heights import CONVERTED_HEIGHTS
from geoid_plugin.formats.tables import roles
from geoid_plugin.qgis_support.algorithm import GeoidAlgorithm
from geoid_plugin.qgis_support.height_styles import style_flagged_points
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.parameters import Parameters
from geoid_plugin.qgis_support.points import PointLayer


class ConvertHeights(GeoidAlgorithm):
    ID = "convertheights"
    TITLE = "Convert heights"
    HELP = (
        "Turns GNSS ellipsoidal heights into orthometric heights, H = h − N, or back. N comes from a surface "
        "fitted to benchmarks or, without one, from a global model, which may differ from a national height "
        "datum by a metre or more."
    )
    TAGS = "geoid, gnss, gps, height, orthometric, ellipsoidal, elevation, msl, egm2008"

    def declare(self, add: Parameters) -> None:
        add.layer("INPUT", "Points", "In any coordinate system.")
        add.field("HEIGHT_FIELD", "Height", "Where empty: Z, or else a field with a usual name.", "INPUT")
        declare_conversion(add)
        add.flag("WRITE_Z", "Write the new height as Z", "A point with no new height gets no Z value.")
        add.output_layer(
            "OUTPUT",
            "Converted heights",
            "The input with N, the new height and N's sigma.",
            CONVERTED_HEIGHTS,
        )
        add.output_text("GEOID_USED", "Geoid used")

    def execute(self, job: Job) -> None:
        points, to_ellipsoidal = PointLayer(job, "INPUT"), job.choice("DIRECTION") == 1
        height, unit = _heights(job, points, to_ellipsoidal)
        source = read_geoid(job)
        geoid, sigma, outside = evaluate(job, source, points.crs, points.x, points.y, job.progress)
        if unit != 1:
            job.progress.info(f"The results are in the heights' own unit, {unit:.7g} m.")
        geoid, sigma = geoid / unit, sigma / unit
        if outside.any():
            job.progress.warn(
                f"{outside.sum()} of {len(geoid)} points lie outside the benchmarks: extrapolated."
            )
        if count := np.isnan(height + geoid).sum():
            job.progress.warn(
                f"{count} of {len(geoid)} points get NULL: they lack a height or a position, or lie off the grid."
            )
        new = "ellipsoidal_height" if to_ellipsoidal else "orthometric_height"
        fields = {
            "geoid_height": geoid,
            new: height + geoid if to_ellipsoidal else height - geoid,
            "sigma": sigma,
            "extrapolated": np.ma.masked_array(outside, np.isnan(geoid)),
        }
        names = points.write_with("OUTPUT", fields, fields[new] if job.flag("WRITE_Z") else None)
        style = partial(
            style_flagged_points,
            shape="circle",
            flag=names["extrapolated"],
            meanings=("Converted height", "Extrapolated"),
            label=names[new],
        )
        job.results["GEOID_USED"] = geoid_name(job, source)
        kind = "Ellipsoidal heights" if to_ellipsoidal else "Heights"
        job.show("OUTPUT", style, title=f"{kind} by {job.results['GEOID_USED']}")
        job.presentation.set_units(
            "OUTPUT", {names[name]: _symbol(unit) for name in ("geoid_height", new, "sigma")}
        )


def _symbol(metres: float) -> str:
    """Of a unit of length."""
    known = {
        1: "m",
        0.01: "cm",
        0.001: "mm",
        UNITS["International feet"]: "ft",
        UNITS["US survey feet"]: "US ft",
    }
    return known.get(metres, f"{metres:.7g} m")


def _heights(job: Job, points: PointLayer, orthometric: bool) -> tuple[Array, float]:
    """As written, and the metres in their unit; one in the field's name goes before HEIGHT_UNIT."""
    role = roles.ORTHOMETRIC_HEIGHT if orthometric else roles.ELLIPSOIDAL_HEIGHT
    unit = list(UNITS.values())[job.choice("HEIGHT_UNIT")]
    if points.has_z and not job.given("HEIGHT_FIELD"):
        return points.z_heights(role, in_metres=unit == 1), unit
    field = points.field("HEIGHT_FIELD", role)
    if field is None and (field := points.field("HEIGHT_FIELD", roles.PLAIN_HEIGHT)):
        job.progress.warn(
            f"The name “{field}” does not say which height it is. It is taken as the {role.meaning}."
        )
    if field is None:
        raise InputError(f"{points.name} has no Z. Choose the field that holds its heights.")
    stated = points.unit(field)
    if not stated and unit == 1 and field != role.field and points.is_in_feet:
        job.progress.warn(
            f"The coordinates of {points.name} are in feet, but “{field}” is taken as metres. If it is in feet too, "
            f"say so in {job.label('HEIGHT_UNIT')}."
        )
    return points.numbers(field), stated.size if stated else unit
