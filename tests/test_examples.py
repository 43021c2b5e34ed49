"""The example models, in the toolbox and in the designer."""

from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from qgis import core

from geoid_plugin.formats.gnss.writing import write_observations
from geoid_plugin.formats.resources import resource_path
from tests.gnss import simulation
from tests.layers import column
from tests.qgis_app import run_and_load, start_qgis
from tests.runs import RUNS, algorithm, algorithms, sample


@pytest.mark.parametrize(
    "path", sorted(resource_path("examples").glob("*.model3")), ids=lambda path: path.stem
)
def test_each_is_valid_as_a_file_and_in_the_toolbox(run, path):
    model = core.QgsProcessingModelAlgorithm()
    assert model.fromFile(str(path))
    for one in model, algorithm(model.name()):
        assert [one.validateChildAlgorithm(step) for step in one.childAlgorithms()] == [(True, [])] * len(
            model.childAlgorithms()
        )
        assert one.canExecute()[0]
        assert one.destinationParameterDefinitions()


def test_no_two_groups_share_a_name_and_each_has_its_icon():
    groups = {one.groupId(): one.group() for one in start_qgis()[1].algorithms()}
    assert len(set(groups.values())) == len(groups) == 6
    icons = {one.groupId(): Path(one.svgIconPath()).read_bytes() for one in algorithms()}
    assert len(set(icons.values())) == 5


def test_from_benchmarks_to_heights(run, tmp_path):
    output = str(tmp_path / "çıktı dosyası.gpkg")
    run(
        "Benchmarks to converted heights",
        BENCHMARKS=sample("simulated_benchmarks.geojson"),
        POINTS=sample("simulated_gnss_points.geojson"),
        **{"convertheights:Converted heights": output, "fitgeoid:Report": tmp_path / "r.html"},
    )
    errors = column(output, "orthometric_height") - column(output, "simulated_truth")
    assert len(errors) == 20
    assert (abs(errors) < 3 * column(output, "sigma")).all()


def test_from_two_campaigns_to_displacements(run):
    name = "Two campaigns to displacements"
    loaded = run_and_load(name, **RUNS["detectdeformation"], **temporary_outputs(name))
    layers = {layer.name(): layer for layer in loaded.values()}
    assert sorted(layers) == [
        "Confidence ellipses (× 5,000)",
        "Displacement arrows (× 5,000)",
        "Displacements",
    ]
    assert sorted(one["id"] for one in layers["Displacements"].getFeatures('"moved"')) == ["P2", "P3", "P5"]


def temporary_outputs(name):
    return {one.name(): "TEMPORARY_OUTPUT" for one in algorithm(name).destinationParameterDefinitions()}


def test_from_rinex_to_displacements(run, tmp_path):
    campaigns = {"OBSERVATIONS_1": [], "OBSERVATIONS_2": []}
    for later, paths in enumerate(campaigns.values()):
        for name in "HERE", "NEAR", "NEXT":
            sunk = simulation.station(
                name, 20, first=30 * later, antenna_height=-0.08 * later * (name == "NEXT")
            )
            paths.append(str(tmp_path / f"{name}{later}.rnx"))
            write_observations(
                Path(paths[-1]), replace(sunk, site=replace(sunk.site, eccentricity=np.zeros(3))), []
            )
    name, orbits = "RINEX of two campaigns to displacements", RUNS["processbaselines"]["NAVIGATION"]
    loaded = run_and_load(name, **campaigns, NAVIGATION=orbits, **temporary_outputs(name))
    (moved,) = next(layer for layer in loaded.values() if layer.name() == "Displacements").getFeatures(
        '"moved"'
    )
    assert (moved["id"], moved["du"]) == ("NEXT", pytest.approx(-0.08, abs=3 * moved["su"]))


def test_broadcast_against_precise_orbits(run):
    name = "Broadcast against precise orbits"
    inputs = {**RUNS["processbaselines"], "PRECISE": [sample("simulated_orbits.sp3.gz")]}
    (layer,) = run_and_load(name, **inputs, **temporary_outputs(name)).values()
    differences = np.linalg.norm([column(layer, f"d_{axis}") for axis in "xyz"], axis=0)
    # The sample's orbits differ by 1.3 m, which is some millimetres in 80 km.
    assert (len(differences), differences.min() > 0.0005, differences.max() < 0.03) == (2, True, True)


def test_from_levelling_to_a_fitted_geoid(run, tmp_path):
    name, benchmarks = "Levelling to a fitted geoid", sample("simulated_benchmarks.geojson")
    outputs = temporary_outputs(name)
    outputs["fitgeoid:Fitted surface"] = tmp_path / "surface.json"
    run(name, **RUNS["adjustlevelling"], POINTS=benchmarks, ID_FIELD="id", **outputs)
    found = run("convertheights", INPUT=benchmarks, SURFACE=tmp_path / "surface.json")["OUTPUT"]
    measured = column(found, "ellipsoidal_height") - column(found, "orthometric_height")
    assert abs(column(found, "geoid_height") - measured)[:12].max() < 0.04
