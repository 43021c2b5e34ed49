"""The ways in which QGIS runs the plugin: background tasks, models, and qgis_process from the zip."""

import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from qgis import core
from qgis.PyQt.QtCore import QEventLoop

from geoid_plugin.formats.resources import resource_path
from tests import demo
from tests.layers import column, read_raster

ROOT = Path(__file__).parent.parent
EXAMPLE_MODEL = "Benchmarks to converted heights"


def sample(name):
    return str(resource_path("samples", name))


RUNS = {
    "gravityfieldraster": {
        "MODEL": 1,
        "EXTENT": "400000,500000,4400000,4500000 [EPSG:32636]",
        "CONTOURS": "TEMPORARY_OUTPUT",
    },
    "gravityfieldpoints": {"MODEL": 1, "INPUT": sample("simulated_gnss_points.geojson")},
    "convertmodel": {"MODEL": 1, "MAX_DEGREE": 30, "HARMONICS": 1},
    "harmonicanalysis": {"INPUT": sample("egm96_degree_30_potential.tif")},
    "modelspectrum": {"MODEL": 1, "REPORT": "TEMPORARY_OUTPUT"},
    "legendrefunctions": {"MAX_DEGREE": 30, "VALUES": "TEMPORARY_OUTPUT", "REPORT": "TEMPORARY_OUTPUT"},
    "fitgeoid": {
        "BASE_MODEL": 1,
        "BENCHMARKS": sample("simulated_benchmarks.geojson"),
        "REPORT": "TEMPORARY_OUTPUT",
    },
    "convertheights": {"MODEL": 1, "INPUT": sample("simulated_gnss_points.geojson")},
    "importpoints": {"INPUT": sample("simulated_benchmarks.txt")},
    "convertdem": {"MODEL": 1, "INPUT": sample("egm96_degree_30_potential.tif")},
    "comparemethods": {
        "BASE_MODEL": 1,
        "BENCHMARKS": sample("simulated_benchmarks.geojson"),
        "REPORT": "TEMPORARY_OUTPUT",
    },
    "evaluategeoid": {
        "MODEL": 1,
        "BENCHMARKS": sample("simulated_benchmarks.geojson"),
        "REPORT": "TEMPORARY_OUTPUT",
    },
    "convertgeoidgrid": {"INPUT": sample("egm2008_ankara.gtx"), "REPORT": "TEMPORARY_OUTPUT"},
    "gravityanomalies": {"INPUT": sample("simulated_gravity.geojson"), "DEM": sample("simulated_dem.tif")},
    "terraineffects": {"INPUT": sample("simulated_gravity.geojson"), "DEM": sample("simulated_dem.tif")},
    "stokes": {"ANOMALIES": sample("simulated_anomalies.tif"), "DEFLECTIONS": True},
    "gravimetricgeoid": {
        "MODEL": 1,
        "GRAVITY_POINTS": sample("simulated_gravity.geojson"),
        "DEM": sample("simulated_dem.tif"),
        "REPORT": "TEMPORARY_OUTPUT",
    },
    "astrogeoid": {
        "INPUT": sample("simulated_gravity.geojson"),
        "BASE_MODEL": 1,
        "RASTER": "TEMPORARY_OUTPUT",
    },
    "pointmassgeoid": {"GRAVITY_POINTS": sample("simulated_gravity.geojson"), "BASE_MODEL": 1},
    "compareorbits": {
        "NAVIGATION": sample("simulated_orbits.rnx.gz"),
        "PRECISE": sample("simulated_orbits.sp3.gz"),
    },
    "virtualstation": {
        "OBSERVATIONS": [sample(f"simulated_{name}.rnx.gz") for name in ("west", "east", "nrth")],
        "NAVIGATION": sample("simulated_orbits.rnx.gz"),
        "POSITION": "32.7,39.85 [EPSG:4326]",
        "HEIGHT": 1200,
        "REPORT": "TEMPORARY_OUTPUT",
    },
    "importnmea": {"INPUT": sample("simulated_drive.nmea"), "TRACKS": "TEMPORARY_OUTPUT"},
    "trackdeviation": {
        "INPUT": sample("simulated_benchmarks.geojson"),
        "CENTRELINES": sample("simulated_roads.geojson"),
        "MAX_DISTANCE": 9000,
    },
    "adjustnetwork": {
        "BASELINES": sample("istanbul_precise.csv"),
        "STATIONS": sample("istanbul_stations.csv"),
    },
    "kinematicdeformation": {"SERIES": sample("simulated_series.csv"), "TRACKS": "TEMPORARY_OUTPUT"},
    "strain": {"INPUT": sample("simulated_displacements.geojson"), "AXES": "TEMPORARY_OUTPUT"},
    "comparebaselines": {
        "BASELINES_1": sample("istanbul_broadcast.csv"),
        "BASELINES_2": sample("istanbul_precise.csv"),
        "REPORT": "TEMPORARY_OUTPUT",
    },
    "detectdeformation": {
        "EPOCH_1": sample("simulated_epoch_1.csv"),
        "EPOCH_2": sample("simulated_epoch_2.csv"),
        "STATIONS": sample("simulated_stations.csv"),
        "REPORT": "TEMPORARY_OUTPUT",
    },
}


def test_every_algorithm_is_run_here_and_has_help(run):
    algorithms = core.QgsApplication.processingRegistry().providerById("geoid").algorithms()
    algorithms = [
        algorithm for algorithm in algorithms if not isinstance(algorithm, core.QgsProcessingModelAlgorithm)
    ]
    assert {algorithm.name() for algorithm in algorithms} == set(RUNS)
    assert all(parameter.help() for algorithm in algorithms for parameter in algorithm.parameterDefinitions())


@pytest.mark.parametrize("name", RUNS)
def test_repeated_background_runs(run, name):
    algorithm = core.QgsApplication.processingRegistry().algorithmById(f"geoid:{name}")
    outcomes = []
    for _ in range(3):
        context, feedback, loop = core.QgsProcessingContext(), core.QgsProcessingFeedback(), QEventLoop()
        task = core.QgsProcessingAlgRunnerTask(
            algorithm, {**RUNS[name], "OUTPUT": "TEMPORARY_OUTPUT"}, context, feedback
        )
        task.executed.connect(lambda succeeded, _, loop=loop: (outcomes.append(succeeded), loop.quit()))
        core.QgsApplication.taskManager().addTask(task)
        loop.exec()
    assert outcomes == [True] * 3, feedback.textLog()


def test_the_example_model_goes_from_benchmarks_to_heights(run, tmp_path):
    output = str(tmp_path / "çıktı dosyası.gpkg")
    layers = {
        "BENCHMARKS": sample("simulated_benchmarks.geojson"),
        "POINTS": sample("simulated_gnss_points.geojson"),
    }
    run(
        EXAMPLE_MODEL,
        **layers,
        **{"convertheights:Converted heights": output, "fitgeoid:Report": tmp_path / "r.html"},
    )
    errors = column(output, "orthometric_height") - column(output, "simulated_truth")
    assert len(errors) == 20
    assert (abs(errors) < 3 * column(output, "sigma")).all()


def test_the_zip_runs_through_qgis_process(tmp_path):
    subprocess.run([sys.executable, ROOT / ".ci/build_zip.py", tmp_path], check=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.zip"))) as archive:
        archive.extractall(tmp_path / "plugins")
    environment = {
        **os.environ,
        "QGIS_PLUGINPATH": str(tmp_path / "plugins"),
        "QGIS_CUSTOM_CONFIG_PATH": str(tmp_path),
    }
    # Debian 12's wrapper script is broken, and QGIS must find Debian's Python rather than another on the path.
    environment.update(PATH="/usr/bin:/bin", QT_QPA_PLATFORM="offscreen")
    program = shutil.which("qgis_process.bin") or "qgis_process"
    extent = "EXTENT=-119.5,-118.5,36.5,37.5 [EPSG:4326]"
    for arguments in (
        ["plugins", "enable", "geoid_plugin"],
        [
            "run",
            "geoid:gravityfieldraster",
            "--",
            extent,
            "PIXEL_SIZE=1",
            "QUANTITIES=0,2",
            f"OUTPUT={tmp_path}/n.tif",
        ],
    ):
        subprocess.run([program, *arguments], env=environment, cwd=tmp_path, check=True)
    bands = read_raster(tmp_path / "n.tif")[2]
    assert list(bands) == ["geoid_height", "gravity_anomaly"]
    assert bands["geoid_height"] == pytest.approx(-26.151, abs=1e-3)  # NGA's test point


def test_the_demo_draws_each_job(run, tmp_path):
    from qgis.PyQt.QtGui import QImage

    demo.main(tmp_path)
    for name in ("turkiye_geoid", "heights", "deformation"):
        image = QImage(str(tmp_path / f"{name}.png"))
        assert len({image.pixel(x, y) for x in range(0, 1000, 5) for y in range(0, image.height(), 5)}) > 20
