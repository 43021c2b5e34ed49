"""geoid:gravimetricgeoid"""

from __future__ import annotations

import numpy as np

from geoid_plugin.algorithms.gravity import options
from geoid_plugin.algorithms.gravity.negative_heights import declare_negative_heights
from geoid_plugin.algorithms.regional import inputs
from geoid_plugin.algorithms.regional.integral_options import declare_integral, read_integral
from geoid_plugin.algorithms.reporting import declare_report, report_request
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.grid import Grid
from geoid_plugin.gravity import GravityField
from geoid_plugin.qgis_support.algorithm import GeoidAlgorithm
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.node_grids import read_nodes, write_nodes
from geoid_plugin.qgis_support.parameters import Parameters
from geoid_plugin.regional import vening_meinesz
from geoid_plugin.regional.gravimetric import Topography, gravimetric_geoid
from geoid_plugin.regional.gridding import bounds_of
from geoid_plugin.reports.regional import LEFT_OUT_OF_SIGMA, write_gravimetric_report


class GravimetricGeoid(GeoidAlgorithm):
    ID = "gravimetricgeoid"
    TITLE = "Gravimetric geoid"
    TAGS = (
        "geoid, quasigeoid, gravity, remove compute restore, stokes, collocation, helmert, gravsoft, regional"
    )
    HELP = (
        "Computes a regional geoid and quasigeoid from free-air anomalies and a DEM. It removes a global model and "
        "the terrain, grids scattered points by collocation, integrates, restores, and adds the indirect effect.\n"
        "The gravity should reach about a degree beyond the area that is needed. The result is fitted to no height "
        "datum: give it to Fit a local geoid to benchmarks as the base grid."
    )

    def declare(self, add: Parameters) -> None:
        add.raster("ANOMALIES", "Free-air anomalies (mGal)", "Give a raster of them in mGal.", optional=True)
        inputs.declare_gravity_points(add, optional=True)
        add.raster("DEM", "DEM", "Its heights are in metres above the sea.", optional=True)
        add.raster(
            "TERRAIN_CORRECTION",
            "Terrain corrections (mGal)",
            "By default they are computed from the DEM.",
            optional=True,
        )
        options.declare_model(add)
        declare_integral(add.advanced(), automatic=True)
        inputs.declare_terrain(add)
        inputs.declare_grid(add)
        declare_negative_heights(add)
        add.choice(
            "OUTLIERS",
            "Points that disagree",
            "Gravity points that differ from their neighbours by over six sigmas and 5 mGal are always named.",
            ["Flag, and still use", "Leave out"],
            optional=True,
        )
        add.output_raster(
            "OUTPUT",
            "Gravimetric geoid",
            "Band 1 is the geoid and band 2 the quasigeoid. The parts follow, and a sigma if the gravity came "
            "as points.",
        )
        declare_report(add, "It gives the statistics after each step.")
        add.output_number("RESIDUAL_STD", "Standard deviation of the residual anomalies (mGal)")
        add.output_text("KERNEL_USED", "Kernel")
        add.output_text("OUTLIER_IDS", "Gravity points that disagree with their neighbours")

    def execute(self, job: Job) -> None:
        log = job.progress
        if job.given("ANOMALIES") == job.given("GRAVITY_POINTS"):
            raise InputError(f"Give either {job.label('ANOMALIES')} or {job.label('GRAVITY_POINTS')}.")
        points = inputs.read_gravity_points(job) if job.given("GRAVITY_POINTS") else None
        if points:
            grid = inputs.read_grid_layout(job, points.longitude, points.latitude)
            around = np.r_[points.longitude, grid.x[[0, -1]]], np.r_[points.latitude, grid.y[[0, -1]]]
        else:
            grid = inputs.read_anomaly_grid(job, whole=True, within=inputs.read_extent(job))
            around = grid.x, grid.y
        model = options.read_chosen_model(job)
        first, last = options.read_band(job, model)
        field = GravityField(
            model,
            ellipsoid=options.read_ellipsoid(job),
            min_degree=first,
            max_degree=last,
            progress=log.part(0, 0),
        )
        topography = Topography(
            inputs.read_dem(job, bounds_of(*around)) if job.given("DEM") else None,
            _read_corrections(job),
            1000 * job.number("RADIUS"),
            job.number("DENSITY"),
        )
        kernel, method = read_integral(job, grid, model_degree=last)
        result = gravimetric_geoid(
            grid,
            field,
            kernel,
            points=points,
            topography=topography,
            method=method,
            leave_out_blunders=job.choice("OUTLIERS") == 1,
            progress=log.part(0, 0.8),
        )

        bands = {name: (values, "m") for name, values in result.parts.items()}
        bands["residual_anomaly"] = result.grid.values, "mGal"
        if job.flag("DEFLECTIONS"):
            smooth = field.on_grid(["xi", "eta"], grid.x, grid.y, progress=log.part(0.8, 0.8))
            rest = vening_meinesz(result.grid, kernel, method=method, progress=log.part(0.8, 1))
            bands |= {
                name: (smooth[name] + part + 0 * result.grid.values, "arcsec")
                for name, part in zip(smooth, rest)
            }
        if result.sigma is not None:
            bands["sigma"] = result.sigma, "m"
            log.info(f"The band sigma holds the errors of the gridding alone. {LEFT_OUT_OF_SIGMA}")
        settings = {
            "MODEL": f"{model.name}, degrees {first} to {last}",
            "ELLIPSOID": field.ellipsoid.name,
            "TIDE_SYSTEM": model.tide_system,
            "KERNEL": str(kernel),
            "METHOD": method,
        }
        write_nodes(job, grid, bands, settings, title=f"Gravimetric geoid, on {model.name}")
        if request := report_request(job):
            in_words = {name.replace("_", " ").capitalize(): text for name, text in settings.items()}
            write_gravimetric_report(
                request, result, model.name, {**in_words, "Tide system": options.tide_in_words(model)}
            )
        job.results.update(RESIDUAL_STD=float(np.nanstd(result.grid.values)), KERNEL_USED=str(kernel))
        blunders = result.collocation.blunders if result.collocation else []
        job.results["OUTLIER_IDS"] = ",".join(blunder.id for blunder in blunders)


def _read_corrections(job: Job) -> Grid | None:
    if not job.given("TERRAIN_CORRECTION"):
        return None
    grid = read_nodes(job, "TERRAIN_CORRECTION")
    if np.nanmean(grid.values) < 0 or np.nanmax(grid.values) > 300:
        raise InputError(
            f"{grid} runs from {np.nanmin(grid.values):.4g} to {np.nanmax(grid.values):.4g}. Terrain corrections are "
            "positive, and in mGal."
        )
    return grid
