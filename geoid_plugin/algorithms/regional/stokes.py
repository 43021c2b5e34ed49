"""geoid:stokes"""

from __future__ import annotations

import numpy as np

from geoid_plugin.algorithms.regional import inputs
from geoid_plugin.algorithms.regional.integral_options import declare_integral, read_integral
from geoid_plugin.qgis_support.algorithm import GeoidAlgorithm
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.node_grids import write_nodes
from geoid_plugin.qgis_support.parameters import Parameters
from geoid_plugin.regional import stokes, vening_meinesz
from geoid_plugin.regional.integrals import check_gaps


class Stokes(GeoidAlgorithm):
    ID = "stokes"
    TITLE = "Stokes's integral"
    TAGS = "geoid, stokes, fft, wong-gore, meissl, vening meinesz, gravity, residual, kernel"
    HELP = (
        "Turns a raster of residual gravity anomalies into residual geoid heights, in metres.\n"
        "Nothing outside the raster counts, so remove a global model first and restore it afterwards; Gravimetric "
        "geoid does all of that. Results near the edge are the weakest."
    )

    def declare(self, add: Parameters) -> None:
        add.raster("ANOMALIES", "Residual anomalies", "Give a raster of them in mGal.")
        declare_integral(add, automatic=False)
        inputs.declare_unit(add)
        add.output_raster(
            "OUTPUT", "Residual geoid", "It is in metres, on the pixels of the anomalies, in degrees."
        )

    def execute(self, job: Job) -> None:
        grid = inputs.read_anomaly_grid(job, whole=False)
        log = job.progress
        check_gaps(grid, log)
        kernel, method = read_integral(job, grid)
        share = 1 / 3 if job.flag("DEFLECTIONS") else 1
        bands = {"geoid_height": (stokes(grid, kernel, method=method, progress=log.part(0, share)), "m")}
        if job.flag("DEFLECTIONS"):
            xi, eta = vening_meinesz(grid, kernel, method=method, progress=log.part(share, 1))
            bands |= {"xi": (xi, "arcsec"), "eta": (eta, "arcsec")}
        for values, _ in bands.values():
            values[np.isnan(grid.values)] = np.nan
        write_nodes(
            job, grid, bands, {"KERNEL": str(kernel), "METHOD": method}, title=f"Residual geoid from {grid}"
        )
