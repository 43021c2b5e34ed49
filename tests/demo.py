"""`make run`: the three main jobs on the samples, through real QGIS, with a picture of each result."""

import sys
from pathlib import Path

from geoid_plugin.formats.resources import resource_path
from tests.qgis_app import render, run, run_and_load

SAMPLES = resource_path("samples")


def geoid_of_turkiye(folder):
    layers = run_and_load(
        "gravityfieldraster",
        EXTENT="25,45,35,42.5 [EPSG:4326]",
        PIXEL_SIZE=1 / 60,
        OUTPUT=folder / "turkiye_geoid.tif",
        CONTOURS=folder / "turkiye_contours.gpkg",
    )
    render([layers["CONTOURS"], layers["OUTPUT"]], folder / "turkiye_geoid.png")


def heights(folder):
    marks = folder / "benchmarks.gpkg"
    run("importpoints", INPUT=SAMPLES / "simulated_benchmarks.txt", OUTPUT=marks)
    fitted = run_and_load(
        "fitgeoid",
        BENCHMARKS=marks,
        OUTPUT=folder / "local_geoid.tif",
        SURFACE=folder / "surface.json",
        RESIDUALS=folder / "benchmark_residuals.gpkg",
        REPORT=folder / "local_geoid.html",
    )
    converted = run_and_load(
        "convertheights",
        INPUT=SAMPLES / "simulated_gnss_points.geojson",
        SURFACE=folder / "surface.json",
        OUTPUT=folder / "converted_heights.gpkg",
    )
    render([converted["OUTPUT"], fitted["RESIDUALS"], fitted["OUTPUT"]], folder / "heights.png", 1.1)


def deformation(folder):
    run_and_load(
        "adjustnetwork",
        BASELINES=SAMPLES / "istanbul_precise.csv",
        STATIONS=SAMPLES / "istanbul_stations.csv",
        OUTPUT=folder / "istanbul_stations.gpkg",
        REPORT=folder / "istanbul_adjustment.html",
    )
    layers = run_and_load(
        "detectdeformation",
        EPOCH_1=SAMPLES / "simulated_epoch_1.csv",
        EPOCH_2=SAMPLES / "simulated_epoch_2.csv",
        STATIONS=SAMPLES / "simulated_stations.csv",
        REFERENCE_STATIONS="R1,R2,R3,R4",
        OUTPUT=folder / "displacements.gpkg",
        VECTORS=folder / "displacement_arrows.gpkg",
        ELLIPSES=folder / "displacement_ellipses.gpkg",
        REPORT=folder / "deformation.html",
    )
    render([layers["OUTPUT"], layers["VECTORS"], layers["ELLIPSES"]], folder / "deformation.png", 1.2)


def main(folder):
    folder.mkdir(parents=True, exist_ok=True)
    for job in (geoid_of_turkiye, heights, deformation):
        job(folder)
    print(f"The results are in {folder}:", *sorted(path.name for path in folder.iterdir()), sep="\n  ")


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
