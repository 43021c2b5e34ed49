from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from functools import partial

import numpy as np

from geoid_plugin.algorithms.heights.benchmarks import Benchmarks, declare_benchmarks, read_benchmarks
from geoid_plugin.algorithms.heights.placing import evaluate
from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.grid import Grid
from geoid_plugin.common.progress import Progress
from geoid_plugin.formats.surface_file import write_surface
from geoid_plugin.qgis_support.algorithm import GeoidAlgorithm
from geoid_plugin.qgis_support.coordinates import extent, unit_name
from geoid_plugin.qgis_support.height_styles import style_flagged_points
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.parameters import Parameters
from geoid_plugin.qgis_support.rasters import write_raster
from geoid_plugin.qgis_support.styles import colour_ramp, style_on_load
from geoid_plugin.reports.surface import write_surface_report
from geoid_plugin.surfaces import Kriging, Multiquadric, Polynomial, Samples
from geoid_plugin.surfaces.base import Surface
from geoid_plugin.surfaces.fitting import Fit, fit_benchmarks
from geoid_plugin.surfaces.local_geoid import LocalGeoid
from geoid_plugin.surfaces.selection import choose_surface

# Models store the index, so the methods that are not built hold their places.
_METHODS = [
    "Automatic",
    "Inverse distance (not available)",
    "Polynomial",
    "Bi-polynomial (not available)",
    "Multiquadric",
    "Ordinary kriging",
]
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
        add.choice("METHOD", "Method", "Automatic takes the simplest of those that predict best.", _METHODS)
        add.integer(
            "DEGREE",
            "Degree",
            "Of the polynomial or the multiquadric's trend.",
            1,
            minValue=0,
            maxValue=10,
            advanced=True,
        )
        add.number(
            "DELTA", "Multiquadric δ", "In metres; cross-validated where empty.", minValue=0, advanced=True
        )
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
        add.output_number("CV_RMS", "Leave-one-out RMS (m)")
        add.output_text("METHOD_USED", "Method used")

    def execute(self, job: Job) -> None:
        build = _builder(job)
        benchmarks = read_benchmarks(job)
        grid, crs = _grid(job, benchmarks), benchmarks.layer.crs
        leave_out = job.choice("OUTLIERS") == 1
        fit = fit_benchmarks(
            benchmarks.ids, benchmarks.samples, build, leave_out, job.progress.part(0.1, 0.6)
        )
        geoid = LocalGeoid(fit.surface, benchmarks.plane, benchmarks.base_model)
        checked = math.isfinite(fit.cv_rms)
        if not checked:
            job.progress.warn(
                "There are too few benchmarks to predict each from the others: the fit is unchecked."
            )
        job.results.update(CV_RMS=fit.cv_rms if checked else None, METHOD_USED=fit.surface.name)

        def strips() -> Iterator[tuple[slice, list[Array]]]:
            for rows in grid.strips():
                x, y = np.meshgrid(grid.x, grid.y[rows])
                progress = job.progress.part(0.6, 1).part(rows.start / grid.rows, rows.stop / grid.rows)
                yield rows, list(evaluate(job, geoid, crs, x.ravel(), y.ravel(), progress)[:2])

        metadata = {"METHOD": fit.surface.name, "BASE_MODEL": geoid.base_model or "none"}
        write_raster(job, grid, crs, {"geoid_height": "m", "sigma": "m"}, strips(), metadata)
        style_on_load(job, "OUTPUT", colour_ramp)
        if path := job.output_file("SURFACE"):
            write_surface(path, geoid)
        if path := job.output_file("REPORT"):
            write_surface_report(path, fit, geoid.base_model, job.progress.notes, job.progress.warnings)
        _write_residuals(job, benchmarks, fit)


def _builder(job: Job) -> Callable[[Samples, Progress], Surface]:
    method, degree, delta = job.choice("METHOD"), job.integer("DEGREE"), job.number("DELTA")
    if method == 0:
        return choose_surface
    if method == 2:
        return lambda samples, _: Polynomial(samples, degree=degree)
    if method == 4 and delta is not None:
        return lambda samples, _: Multiquadric(samples, degree=degree, delta=delta)
    if method == 4:
        return lambda samples, progress: Multiquadric.cross_validated(
            samples, degree=degree, progress=progress
        )
    if method == 5:
        return lambda samples, progress: Kriging.fitted(samples, progress=progress)
    raise InputError(f"{_METHODS[method]}: choose automatic, polynomial, multiquadric or ordinary kriging.")


def _grid(job: Job, benchmarks: Benchmarks) -> Grid:
    layer = benchmarks.layer
    if job.given("EXTENT"):
        west, south, east, north = extent(job, layer.crs)
    else:
        x, y = layer.x[benchmarks.usable], layer.y[benchmarks.usable]
        if layer.crs.isGeographic() and np.ptp(x) > 180:  # across 180°, or across 0° in 0 to 360
            x = min(x % 360, (x + 180) % 360 - 180, key=np.ptp)
        margin = 0.05 * max(np.ptp(x), np.ptp(y)) or (0.01 if layer.crs.isGeographic() else 1000)
        west, south, east, north = x.min() - margin, y.min() - margin, x.max() + margin, y.max() + margin
    size = job.number("PIXEL_SIZE")
    size = max(east - west, north - south) / _PIXELS_ACROSS if size is None else size
    return Grid.covering((west, south, east, north), size, unit_name(layer.crs))


def _write_residuals(job: Job, benchmarks: Benchmarks, fit: Fit) -> None:
    fields = {}
    for name in ("residual", "cv_residual", "cv_sigma", "outlier"):
        values = getattr(fit, name)
        fields[name] = np.ma.masked_all(len(benchmarks.usable), dtype=values.dtype)
        fields[name][benchmarks.usable] = values
    names = benchmarks.layer.write_with("RESIDUALS", fields)
    meanings = "Benchmark", "Suspected blunder"
    style_on_load(
        job,
        "RESIDUALS",
        partial(style_flagged_points, shape="triangle", flag=names["outlier"], meanings=meanings),
    )
