from __future__ import annotations

from functools import partial

import numpy as np

from geoid_plugin.algorithms.heights.placing import evaluate
from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError
from geoid_plugin.formats.bundled import BUNDLED_MODELS, bundled_geoid_height
from geoid_plugin.formats.columns import ELLIPSOIDAL_HEIGHT, ORTHOMETRIC_HEIGHT
from geoid_plugin.formats.surface_file import read_surface
from geoid_plugin.qgis_support.algorithm import GeoidAlgorithm
from geoid_plugin.qgis_support.height_styles import style_flagged_points
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.parameters import Parameters
from geoid_plugin.qgis_support.points import PointLayer
from geoid_plugin.qgis_support.styles import style_on_load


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
        add.field(
            "HEIGHT_FIELD", "Height", "In metres. Where empty: Z, or else a field with a usual name.", "INPUT"
        )
        add.file("SURFACE", "Fitted surface", "The file from Fit a local geoid to benchmarks.", optional=True)
        add.choice("MODEL", "Or a global model", "Used where no surface is given.", BUNDLED_MODELS)
        add.choice("DIRECTION", "Direction", "H = h − N.", ["To orthometric", "To ellipsoidal"])
        add.output_layer(
            "OUTPUT", "Converted heights", "The input with N, the new height and N's sigma, in metres."
        )

    def execute(self, job: Job) -> None:
        points, to_ellipsoidal = PointLayer(job, "INPUT"), job.choice("DIRECTION") == 1
        height = _heights(job, points, to_ellipsoidal)
        if path := job.file("SURFACE"):
            geoid, sigma, outside = evaluate(
                job, read_surface(path), points.crs, points.x, points.y, job.progress
            )
        else:
            model = BUNDLED_MODELS[job.choice("MODEL")]
            job.progress.info(f"N is {model}'s, fitted to no local height datum; it comes with no sigma.")
            geoid = bundled_geoid_height(model, *points.geographic(), job.progress)
            sigma, outside = np.full(len(geoid), np.nan), np.zeros(len(geoid), dtype=bool)
        if outside.any():
            job.progress.warn(
                f"{outside.sum()} of {len(geoid)} points lie outside the benchmarks: extrapolated."
            )
        if count := np.isnan(height + geoid).sum():
            job.progress.warn(f"{count} of {len(geoid)} points get NULL: they have no height or no position.")
        new = "ellipsoidal_height" if to_ellipsoidal else "orthometric_height"
        fields = {
            "geoid_height": geoid,
            new: height + geoid if to_ellipsoidal else height - geoid,
            "sigma": sigma,
            "extrapolated": np.ma.masked_array(outside, np.isnan(geoid)),
        }
        names, meanings = points.write_with("OUTPUT", fields), ("Converted height (m)", "Extrapolated")
        style = partial(
            style_flagged_points,
            shape="circle",
            flag=names["extrapolated"],
            meanings=meanings,
            label=names[new],
        )
        style_on_load(job, "OUTPUT", style)


def _heights(job: Job, points: PointLayer, orthometric: bool) -> Array:
    role = ORTHOMETRIC_HEIGHT if orthometric else ELLIPSOIDAL_HEIGHT
    if points.has_z and not job.given("HEIGHT_FIELD"):
        return points.z_heights(role)
    if field := points.field("HEIGHT_FIELD", role):
        return points.lengths(field)
    raise InputError(f"{points.name} has no Z. Choose the field that holds its heights.")
