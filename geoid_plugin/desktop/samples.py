"""A project for each of the three main jobs, made from the samples as the walk-throughs make it."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsProject

from geoid_plugin.formats.resources import resource_path
from geoid_plugin.qgis_support.lasting_crs import crs_from


def _run(algorithm: str, *, load: bool = True, **parameters: Any) -> None:
    import processing  # QGIS may load this plugin before that one

    values = {name: str(value) if isinstance(value, Path) else value for name, value in parameters.items()}
    (processing.runAndLoadResults if load else processing.run)(f"geoid:{algorithm}", values)


def _geoid(folder: Path) -> Path | None:
    _run(
        "gravityfieldraster",
        EXTENT="25,45,35,42.5 [EPSG:4326]",
        OUTPUT=folder / "turkiye_geoid.tif",
        CONTOURS=folder / "turkiye_contours.gpkg",
    )
    return None


def _heights(folder: Path) -> Path | None:
    benchmarks = folder / "benchmarks.gpkg"
    surface = folder / "surface.json"
    report = folder / "local_geoid.html"
    _run(
        "importpoints",
        load=False,
        INPUT=resource_path("samples", "simulated_benchmarks.txt"),
        OUTPUT=benchmarks,
    )
    _run(
        "fitgeoid",
        BENCHMARKS=benchmarks,
        OUTPUT=folder / "local_geoid.tif",
        SURFACE=surface,
        RESIDUALS=folder / "benchmark_residuals.gpkg",
        REPORT=report,
    )
    points = resource_path("samples", "simulated_gnss_points.geojson")
    _run("convertheights", INPUT=points, SURFACE=surface, OUTPUT=folder / "converted_heights.gpkg")
    return report


def _deformation(folder: Path) -> Path | None:
    report = folder / "deformation.html"
    _run(
        "detectdeformation",
        EPOCH_1=resource_path("samples", "simulated_epoch_1.csv"),
        EPOCH_2=resource_path("samples", "simulated_epoch_2.csv"),
        STATIONS=resource_path("samples", "simulated_stations.csv"),
        REFERENCE_STATIONS="R1,R2,R3,R4",
        OUTPUT=folder / "displacements.gpkg",
        VECTORS=folder / "displacement_arrows.gpkg",
        ELLIPSES=folder / "displacement_ellipses.gpkg",
        REPORT=report,
    )
    return report


class Sample(NamedTuple):
    name: str
    title: str
    crs: str
    run: Callable[[Path], Path | None]

    def build(self, folder: Path) -> Path | None:
        """Fills the empty project, and saves it in the folder with its results. Gives the report, if there is one."""
        project = QgsProject.instance()
        project.setTitle(self.title)
        self.set_crs()
        folder.mkdir(parents=True, exist_ok=True)
        report = self.run(folder)
        project.write(str(folder / f"{self.name}.qgz"))
        return report

    def set_crs(self) -> None:
        QgsProject.instance().setCrs(crs_from(self.crs))


SAMPLES = (
    Sample("turkiye_geoid", "The geoid of Türkiye", "EPSG:4326", _geoid),
    Sample("heights", "Heights from simulated benchmarks", "EPSG:32636", _heights),
    Sample("deformation", "Movement of a simulated slope", "EPSG:32636", _deformation),
)
