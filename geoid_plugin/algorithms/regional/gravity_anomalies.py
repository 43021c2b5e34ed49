"""geoid:gravityanomalies"""

from __future__ import annotations

import numpy as np

from geoid_plugin.algorithms.gravity.options import declare_ellipsoid, read_ellipsoid
from geoid_plugin.algorithms.regional import inputs
from geoid_plugin.algorithms.regional.terrain_effects import warn_of_coverage
from geoid_plugin.common.errors import InputError, listing
from geoid_plugin.fields.regional import ANOMALIES
from geoid_plugin.formats.bundled import bundled_geoid_height
from geoid_plugin.formats.tables import roles
from geoid_plugin.qgis_support.algorithm import GeoidAlgorithm
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.parameters import Parameters
from geoid_plugin.qgis_support.points import PointLayer
from geoid_plugin.qgis_support.styles import coloured_points
from geoid_plugin.regional import Terrain, gravity_anomalies
from geoid_plugin.regional.anomalies import LARGEST_ANOMALY, UNITS, observed_unit
from geoid_plugin.regional.gridding import bounds_of


class GravityAnomalies(GeoidAlgorithm):
    ID = "gravityanomalies"
    TITLE = "Gravity anomalies"
    TAGS = "gravity, gravimetry, free-air, bouguer, anomaly, normal gravity, atmospheric correction"
    HELP = (
        "Turns observed gravity into free-air and Bouguer anomalies, in mGal. Normal gravity is taken in closed "
        "form at each point's height, so no free-air gradient is assumed.\n"
        "With a DEM it also gives the terrain correction and the complete Bouguer anomaly."
    )

    def declare(self, add: Parameters) -> None:
        add.layer("INPUT", "Gravity points", "With observed gravity and heights.")
        add.field(
            "GRAVITY_FIELD", "Observed gravity", "In mGal, µGal, Gal or m/s²; its size tells which.", "INPUT"
        )
        inputs.declare_heights(add, "INPUT")
        add.raster("DEM", "DEM", "In metres above the sea, for the complete Bouguer anomaly.", optional=True)
        more = add.advanced()
        more.choice(
            "HEIGHT_TYPE",
            "The heights are",
            "Ellipsoidal ones are converted with EGM2008.",
            ["Above the sea", "Ellipsoidal"],
        )
        more.flag(
            "ATMOSPHERE", "Atmospheric correction", "Adds up to 0.87 mGal, as a geoid needs.", default=True
        )
        inputs.declare_terrain(add)
        declare_ellipsoid(add)
        add.output_layer("OUTPUT", "Anomalies", "The points with their anomalies in mGal.", ANOMALIES)

    def execute(self, job: Job) -> None:
        points, log = PointLayer(job, "INPUT"), job.progress
        if not (field := points.field("GRAVITY_FIELD", roles.GRAVITY)):
            raise InputError(f"Choose the field of {points.name} that holds the observed gravity.")
        (longitude, latitude), gravity, heights = (
            points.geographic(),
            points.numbers(field),
            inputs.read_heights(job, points),
        )
        if np.isnan(heights).all():
            raise InputError(f"{points.name} has no heights. Choose {job.label('HEIGHT_FIELD')}.")
        complete = inputs.usable(job, points, longitude, gravity, heights)
        if job.choice("HEIGHT_TYPE") == 1:
            heights = heights - bundled_geoid_height("EGM2008", longitude, latitude, log.part(0, 0.3))
        log.info(f"“{field}” is in {(unit := observed_unit(gravity))}.")
        density = job.number("DENSITY")
        columns = gravity_anomalies(
            UNITS[unit] * gravity,
            latitude,
            heights,
            ellipsoid=read_ellipsoid(job),
            atmosphere=job.flag("ATMOSPHERE"),
            density=density,
        )
        if (wrong := np.abs(columns["free_air_anomaly"]) > LARGEST_ANOMALY).any():
            log.warn(
                "Anomalies too large to be real; check the gravity, height and latitude of "
                f"{listing(points.ids()[wrong])}."
            )
        if job.given("DEM"):
            dem = inputs.read_dem(job, bounds_of(longitude[complete], latitude[complete]))
            terrain = Terrain(dem, None, 1000 * job.number("RADIUS"), density)
            effects = terrain.effects(
                ["terrain_correction"], longitude, latitude, heights, progress=log.part(0.3, 1)
            )
            warn_of_coverage(job, terrain, effects["coverage"][complete])
            columns["terrain_correction"] = effects["terrain_correction"]
            columns["complete_bouguer_anomaly"] = columns["bouguer_anomaly"] + effects["terrain_correction"]
        names = points.write_with("OUTPUT", columns)
        job.show("OUTPUT", coloured_points(names["bouguer_anomaly"], columns["bouguer_anomaly"]))
