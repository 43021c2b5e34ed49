"""A small run of every algorithm on the samples, for the tests that hold for all of them."""

from qgis import core

from geoid_plugin.formats.resources import resource_path
from tests.qgis_app import start_qgis


def sample(name):
    return str(resource_path("samples", name))


RUNS = {
    "gravityfieldraster": {
        "MODEL": 1,
        "EXTENT": "400000,500000,4400000,4500000 [EPSG:32636]",
    },
    "gravityfieldpoints": {"MODEL": 1, "INPUT": sample("simulated_gnss_points.geojson")},
    "convertmodel": {"MODEL": 1, "MAX_DEGREE": 30, "HARMONICS": 1},
    "harmonicanalysis": {"INPUT": sample("egm96_degree_30_potential.tif")},
    "modelspectrum": {"MODEL": 1},
    "legendrefunctions": {"MAX_DEGREE": 30},
    "fitgeoid": {
        "METHOD": 5,  # the automatic one is slower, and has tests of its own
        "BASE_MODEL": 1,
        "BENCHMARKS": sample("simulated_benchmarks.geojson"),
    },
    "convertheights": {"MODEL": 1, "INPUT": sample("simulated_gnss_points.geojson")},
    "importpoints": {"INPUT": sample("simulated_benchmarks.txt")},
    "convertdem": {"MODEL": 1, "INPUT": sample("egm96_degree_30_potential.tif")},
    "convertpointcloud": {"MODEL": 1, "INPUT": sample("simulated_cloud.las")},
    "exportpoints": {"INPUT": sample("simulated_benchmarks.geojson"), "CRS": "EPSG:32636"},
    "comparemethods": {
        "BASE_MODEL": 1,
        "BENCHMARKS": sample("simulated_benchmarks.geojson"),
    },
    "evaluategeoid": {
        "MODEL": 1,
        "BENCHMARKS": sample("simulated_benchmarks.geojson"),
    },
    "convertgeoidgrid": {"INPUT": sample("egm2008_ankara.gtx")},
    "gravityanomalies": {"INPUT": sample("simulated_gravity.geojson"), "DEM": sample("simulated_dem.tif")},
    "terraineffects": {"INPUT": sample("simulated_gravity.geojson"), "DEM": sample("simulated_dem.tif")},
    "stokes": {"ANOMALIES": sample("simulated_anomalies.tif"), "DEFLECTIONS": True},
    "gravimetricgeoid": {
        "MODEL": 1,
        "GRAVITY_POINTS": sample("simulated_gravity.geojson"),
        "DEM": sample("simulated_dem.tif"),
    },
    "astrogeoid": {
        "INPUT": sample("simulated_gravity.geojson"),
        "BASE_MODEL": 1,
    },
    "pointmassgeoid": {"GRAVITY_POINTS": sample("simulated_gravity.geojson"), "BASE_MODEL": 1},
    "compareorbits": {
        "NAVIGATION": sample("simulated_orbits.rnx.gz"),
        "PRECISE": sample("simulated_orbits.sp3.gz"),
    },
    "processbaselines": {
        "OBSERVATIONS": [sample(f"simulated_{name}.rnx.gz") for name in ("west", "east", "nrth")],
        "NAVIGATION": [sample("simulated_orbits.rnx.gz")],
    },
    "virtualstation": {
        "OBSERVATIONS": [sample(f"simulated_{name}.rnx.gz") for name in ("west", "east", "nrth")],
        "NAVIGATION": sample("simulated_orbits.rnx.gz"),
        "POSITION": "32.7,39.85 [EPSG:4326]",
        "HEIGHT": 1200,
    },
    "importnmea": {"INPUT": sample("simulated_drive.nmea")},
    "trackdeviation": {
        "INPUT": sample("simulated_benchmarks.geojson"),
        "CENTRELINES": sample("simulated_roads.geojson"),
        "MAX_DISTANCE": 9000,
    },
    "adjustnetwork": {
        "BASELINES": sample("istanbul_precise.csv"),
        "STATIONS": sample("istanbul_stations.csv"),
    },
    "adjustlevelling": {
        "OBSERVATIONS": sample("simulated_levelling.csv"),
        "STATIONS": sample("simulated_known_heights.csv"),
    },
    "kinematicdeformation": {"SERIES": sample("simulated_series.csv")},
    "analyseseries": {"SERIES": [sample("simulated_continuous.csv")]},
    "strainraster": {"INPUT": sample("simulated_velocities.geojson"), "PIXEL_SIZE": 0.1},
    "eulerpole": {"INPUT": sample("simulated_velocities.geojson")},
    "strain": {"INPUT": sample("simulated_displacements.geojson")},
    "comparebaselines": {
        "BASELINES_1": sample("istanbul_broadcast.csv"),
        "BASELINES_2": sample("istanbul_precise.csv"),
        "STATIONS": sample("istanbul_stations.csv"),
    },
    "detectdeformation": {
        "EPOCH_1": sample("simulated_epoch_1.csv"),
        "EPOCH_2": sample("simulated_epoch_2.csv"),
        "STATIONS": sample("simulated_stations.csv"),
    },
}


def algorithm(name):
    if not core.QgsApplication.instance():  # the desktop has started by itself
        start_qgis()
    return core.QgsApplication.processingRegistry().algorithmById(f"geoid:{name}")


def algorithms():
    """All but the example models."""
    return [
        one for one in start_qgis()[1].algorithms() if not isinstance(one, core.QgsProcessingModelAlgorithm)
    ]


def with_all_outputs(name, folder=None, vector="gpkg"):
    """The run's parameters, with every output asked for: temporary, or as files in the folder."""
    outputs = {}
    for one in algorithm(name).destinationParameterDefinitions():
        suffix = vector if one.type() == "sink" else one.defaultFileExtension()
        outputs[one.name()] = str(folder / f"{one.name()} ü.{suffix}") if folder else "TEMPORARY_OUTPUT"
    return {**RUNS[name], **outputs}
