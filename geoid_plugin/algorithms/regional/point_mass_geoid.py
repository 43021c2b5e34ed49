"""geoid:pointmassgeoid"""

from __future__ import annotations

import math

import numpy as np

from geoid_plugin.algorithms.gravity.negative_heights import declare_negative_heights
from geoid_plugin.algorithms.regional import inputs
from geoid_plugin.algorithms.regional.base import Base, declare_base, declare_known, read_known
from geoid_plugin.algorithms.reporting import declare_report, report_request
from geoid_plugin.common.ellipsoid import WGS84_SHAPE
from geoid_plugin.fields.regional import MASSES
from geoid_plugin.qgis_support.algorithm import GeoidAlgorithm
from geoid_plugin.qgis_support.features import write_points
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.node_grids import write_nodes
from geoid_plugin.qgis_support.parameters import HEIGHT_ERROR, Parameters, Usual
from geoid_plugin.qgis_support.styles import coloured_points
from geoid_plugin.regional.point_masses import fit_point_masses
from geoid_plugin.reports.regional import write_point_mass_report


class PointMassGeoid(GeoidAlgorithm):
    ID = "pointmassgeoid"
    TITLE = "Point-mass geoid"
    TAGS = "geoid, gravity, point masses, equivalent sources, density model, newton, cross-validation"
    HELP = (
        "Fits buried masses to the gravity, and to geoid heights where given, and finds the geoid from them by "
        "Newton's law. Their depth and damping are chosen by cross-validation.\n"
        "It uses no DEM, so in mountains Gravimetric geoid does better. The masses are a numerical model, not geology."
    )

    def declare(self, add: Parameters) -> None:
        more = add.advanced()
        inputs.declare_gravity_points(add, optional=False)
        declare_base(add)
        declare_known(add)
        more.number(
            "GEOID_SIGMA",
            "Sigma of the known heights (m)",
            "It weights them against the gravity.",
            0.02,
            decimals=3,
            usual=HEIGHT_ERROR,
        )
        more.number(
            "DEPTH",
            "Depth (m)",
            "The masses lie this far below the stations. By default it is chosen by cross-validation.",
            decimals=0,
            usual=Usual(100, math.inf, "m", "km", 1000),
        )
        more.number(
            "DAMPING",
            "Damping",
            "Give it as a share of the normal matrix's diagonal. By default it is chosen by cross-validation.",
            decimals=9,
        )
        inputs.declare_grid(add)
        declare_negative_heights(add)
        add.output_raster("OUTPUT", "Point-mass geoid", "It has the geoid height in metres.")
        add.output_layer(
            "MASSES",
            "Masses",
            "Each has its mass in kg and its depth in metres.",
            MASSES,
            createByDefault=False,
        )
        declare_report(add, "It describes the cross-validation and the fit.")
        add.output_number("CV_RMS", "Cross-validated RMS (mGal)")
        add.output_number("DEPTH_USED", "Depth (m)")

    def execute(self, job: Job) -> None:
        points = inputs.read_gravity_points(job)
        base = Base(job)
        log = job.progress
        grid = inputs.read_grid_layout(job, points.longitude, points.latitude)
        if np.isnan(points.heights).any():
            log.warn("Gravity points without a height are taken to be at sea level.")
        steps = {"Free-air anomalies": points.anomalies}
        residuals = points.anomalies - base.at(
            "gravity_anomaly", points.longitude, points.latitude, points.heights
        )
        if base.field:
            # Stations favour valleys, so their mean is not the area's; the model knows that better.
            steps["Less the model"] = residuals
            residuals = residuals - residuals.mean()
        else:
            log.warn("Without a base model the geoid lacks all that lies outside the area, which is metres.")
        result = fit_point_masses(
            points,
            residuals,
            depth=job.number("DEPTH"),
            damping=job.number("DAMPING"),
            known=read_known(job, base),
            known_sigma=job.number("GEOID_SIGMA"),
            progress=log.part(0, 0.6),
        )
        rest = result.geoid(*grid.nodes(), log.part(0.6, 1))
        bands = {"geoid_height": (base.geoid_on(grid) + rest, "m"), "residual": (rest, "m")}
        write_nodes(
            job,
            grid,
            bands,
            {"BASE_MODEL": base.name, "DEPTH": f"{result.depth:.0f}", "DAMPING": f"{result.damping:g}"},
            title=base.title("Point-mass geoid"),
        )
        longitude, latitude, height = WGS84_SHAPE.to_geodetic(result.xyz)
        columns = {"mass": result.masses, "depth": np.full(len(height), result.depth), "height": height}
        write_points(job, "MASSES", longitude, latitude, columns)
        job.show("MASSES", coloured_points("mass", result.masses))
        if request := report_request(job):
            write_point_mass_report(request, result, steps, grid, rest, base.name)
        job.results.update(CV_RMS=result.cv_rms, DEPTH_USED=result.depth)
