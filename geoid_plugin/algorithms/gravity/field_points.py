from __future__ import annotations

import numpy as np

from geoid_plugin.algorithms.gravity.options import declare_field, read_field
from geoid_plugin.gravity.field import LOWEST_HEIGHT
from geoid_plugin.qgis_support.algorithm import GeoidAlgorithm
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.parameters import Parameters
from geoid_plugin.qgis_support.points import PointLayer


class GravityFieldPoints(GeoidAlgorithm):
    ID = "gravityfieldpoints"
    TITLE = "Geoid and gravity at points"
    HELP = (
        "Adds the geoid height, gravity or deflections of the vertical from a geopotential model to points."
    )
    TAGS = "geoid, undulation, gravity, anomaly, deflection, egm2008, egm96, icgem, spherical harmonics"

    def declare(self, add: Parameters) -> None:
        add.layer("INPUT", "Points", "In any coordinate system.")
        add.field("HEIGHT_FIELD", "Ellipsoidal height", "In metres. Where empty: Z, or else 0.", "INPUT")
        declare_field(add)
        add.output_layer("OUTPUT", "Gravity field at points", "The input with a field for each quantity.")

    def execute(self, job: Job) -> None:
        points = PointLayer(job, "INPUT")
        if name := points.field("HEIGHT_FIELD"):
            height = points.lengths(name)
        else:
            height = points.z if points.has_z else np.zeros_like(points.x)
            job.progress.info(
                "Heights are taken from Z." if points.has_z else "Points are taken on the ellipsoid."
            )
        longitude, latitude = points.geographic()
        field, names = read_field(job)
        values = field.at_points(names, longitude, latitude, height, progress=job.progress)
        if count := np.isnan(list(values.values())).any(axis=0).sum():
            job.progress.warn(
                f"{count} of {len(height)} points get NULL: they have no position on Earth, no height, "
                f"or a height below {LOWEST_HEIGHT:g} m."
            )
        points.write_with("OUTPUT", values)
