from __future__ import annotations

import math
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import numpy as np

from geoid_plugin.algorithms.heights.benchmarks import (
    Benchmarks,
    declare_benchmarks,
    read_base,
    read_benchmarks,
)
from geoid_plugin.algorithms.heights.exporting import check_grid_output, in_degrees, unwrapped
from geoid_plugin.algorithms.heights.geoids import evaluate, grid_crs
from geoid_plugin.algorithms.heights.methods import DATUM_SHIFT, declare_method, read_method
from geoid_plugin.common.arrays import Array
from geoid_plugin.common.grid import Grid
from geoid_plugin.formats.grids.files import FILE_FILTER, proj_string, write_grid
from geoid_plugin.formats.surface_file import write_surface
from geoid_plugin.qgis_support.algorithm import GeoidAlgorithm
from geoid_plugin.qgis_support.coordinates import extent, transform, unit_name, wkt
from geoid_plugin.qgis_support.height_styles import style_flagged_points
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.parameters import Parameters
from geoid_plugin.qgis_support.rasters import write_raster
from geoid_plugin.qgis_support.styles import colour_ramp, style_on_load
from geoid_plugin.reports.surface import write_surface_report
from geoid_plugin.surfaces.fitting import Fit, fit_benchmarks
from geoid_plugin.surfaces.local_geoid import LocalGeoid

_MOST_BASE_NODES = 1_000_000  # of a base grid that a surface file holds whole
_PIXELS_ACROSS = 300


class FitGeoid(GeoidAlgorithm):
    ID = "fitgeoid"
    TITLE = "Fit a local geoid to benchmarks"
    HELP = (
        "Fits a surface to the geoid heights N = h − H of benchmarks, on top of a global model, and tests it by "
        "predicting each benchmark from the others. Give the saved surface to Convert heights."
    )
    TAGS = "geoid, gnss, levelling, benchmark, orthometric, kriging, multiquadric, polynomial, interpolation"

    def declare(self, add: Parameters) -> None:
        declare_benchmarks(add)
        declare_method(add)
        add.extent(
            "EXTENT", "Raster extent", "Around the benchmarks where empty.", optional=True, advanced=True
        )
        add.number(
            "PIXEL_SIZE",
            "Pixel size",
            f"In the units of the benchmarks' coordinate system; {_PIXELS_ACROSS} across where empty.",
            advanced=True,
        )
        add.output_raster("OUTPUT", "Local geoid", "The geoid height and its sigma, in metres.")
        add.output_file("SURFACE", "Surface", "For Convert heights.", "JSON files (*.json)")
        add.output_layer("RESIDUALS", "Residuals", "The benchmarks, with observed minus modelled in metres.")
        add.output_file(
            "REPORT", "Report", "The method, its accuracy and each benchmark.", "HTML files (*.html)"
        )
        controller = "In degrees, for PROJ or a field controller: .tif, .gtx, .isg, .byn, .gri or .ggf."
        add.output_file("GRID", "Geoid grid", controller, FILE_FILTER, createByDefault=False)
        add.output_number("CV_RMS", "Leave-one-out RMS (m)")
        add.output_text("METHOD_USED", "Method used")

    def execute(self, job: Job) -> None:
        check_grid_output(job, "GRID")
        base = read_base(job)
        benchmarks = read_benchmarks(job, base, azimuthal=job.choice("METHOD") == DATUM_SHIFT)
        build = read_method(job, benchmarks.plane)
        grid, crs = _grid(job, benchmarks), benchmarks.layer.crs
        leave_out = job.choice("OUTLIERS") == 1
        fit = fit_benchmarks(
            benchmarks.ids, benchmarks.samples, build, leave_out, job.progress.part(0.1, 0.6)
        )
        geoid = LocalGeoid(fit.surface, benchmarks.plane, _stored_base(job, base, benchmarks))
        checked = math.isfinite(fit.cv_rms)
        if not checked:
            job.progress.warn(
                "There are too few benchmarks to predict each from the others: the fit is unchecked."
            )
        job.results.update(CV_RMS=fit.cv_rms if checked else None, METHOD_USED=fit.surface.name)

        def strips() -> Iterator[tuple[slice, list[Array]]]:
            for rows, northings in grid.strips():
                x, y = np.meshgrid(grid.x, northings)
                progress = job.progress.part(0.6, 1).part(rows.start / grid.rows, rows.stop / grid.rows)
                yield rows, list(evaluate(job, geoid, crs, x.ravel(), y.ravel(), progress)[:2])

        metadata = {"METHOD": fit.surface.name, "BASE_MODEL": str(geoid.base or "none")}
        write_raster(job, grid, crs, {"geoid_height": "m", "sigma": "m"}, strips(), metadata)
        style_on_load(job, "OUTPUT", colour_ramp)
        if path := job.output_file("SURFACE"):
            write_surface(path, geoid)
        if path := job.output_file("GRID"):
            nodes = in_degrees(
                job, geoid, Path(job.results["GRID"]).stem, crs, grid.x, grid.y, job.progress.part(1, 1)
            )
            write_grid(path, nodes, job.progress)
        if path := job.output_file("REPORT"):
            write_surface_report(
                path,
                fit,
                geoid.base,
                proj_string(job.results.get("GRID", "")),
                job.progress.notes,
                job.progress.warnings,
            )
        _write_residuals(job, benchmarks, fit)


def _stored_base(job: Job, base: str | Grid | None, benchmarks: Benchmarks) -> str | Grid | None:
    if benchmarks.base is None or not isinstance(base, Grid):
        return base if benchmarks.base else None
    layer, usable = benchmarks.layer, benchmarks.usable
    part = base.around(
        *transform(job, layer.crs, grid_crs(base), layer.x[usable], layer.y[usable]), _MOST_BASE_NODES
    )
    if part is not base:
        job.progress.info(
            f"The surface holds only the {len(part.x)} × {len(part.y)} nodes of {base} around the benchmarks."
        )
    return part


def _grid(job: Job, benchmarks: Benchmarks) -> Grid:
    layer = benchmarks.layer
    if job.given("EXTENT"):
        west, south, east, north = extent(job, layer.crs)
    else:
        x, y = layer.x[benchmarks.usable], layer.y[benchmarks.usable]
        x = unwrapped(x) if layer.crs.isGeographic() else x
        margin = 0.05 * max(np.ptp(x), np.ptp(y)) or (0.01 if layer.crs.isGeographic() else 1000)
        west, south, east, north = x.min() - margin, y.min() - margin, x.max() + margin, y.max() + margin
    size = job.number("PIXEL_SIZE")
    size = max(east - west, north - south) / _PIXELS_ACROSS if size is None else size
    return Grid.covering((west, south, east, north), size, unit_name(layer.crs), wkt(layer.crs))


def _write_residuals(job: Job, benchmarks: Benchmarks, fit: Fit) -> None:
    names = benchmarks.write_with(
        "RESIDUALS", {name: getattr(fit, name) for name in ("residual", "cv_residual", "cv_sigma", "outlier")}
    )
    meanings = "Benchmark", "Suspected blunder"
    style_on_load(
        job,
        "RESIDUALS",
        partial(style_flagged_points, shape="triangle", flag=names["outlier"], meanings=meanings),
    )
