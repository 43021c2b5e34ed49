"""Real lists of points, and real files of formats that are not read."""

import numpy as np
import pytest

from tests.layers import column

SURVEY_FOOT = 1200 / 3937


def first_point(layer):
    return tuple(next(layer.getFeatures()).geometry().asPoint())


@pytest.mark.parametrize(
    ("crs", "place"), [("EPSG:6457", (2434825.516, 1475311.472)), (None, (-89.66795146, 40.71660662))]
)
def test_an_emlid_export_in_feet(run, data, crs, place):
    layer = run("importpoints", INPUT=data / "users/heights/emlid_flow_ftus.csv", CRS=crs)["OUTPUT"]
    assert first_point(layer) == pytest.approx(place, abs=1e-8, rel=0)
    assert column(layer, "id").tolist() == ["base point", "P1", "P2"]
    surface = run("fitgeoid", BENCHMARKS=layer, SURFACE="TEMPORARY_OUTPUT")["SURFACE"]
    for geoid, feet in ({"SURFACE": surface}, 570.143), ({"TRANSFORM_FRAME": False}, 571.535):
        heights = column(run("convertheights", INPUT=layer, **geoid)["OUTPUT"], "orthometric_height_2")
        assert heights[1] / SURVEY_FOOT == pytest.approx(feet, abs=0.005)


def test_ground_control_of_opendronemap_and_arcgis(run, data):
    marks = run("importpoints", INPUT=data / "users/heights/usda_gcp_list.txt")["OUTPUT"]
    assert (*first_point(marks), column(marks, "height")[0]) == pytest.approx(
        (435739.658, 4566700.307, 1496.366), abs=1e-3
    )
    assert (marks.crs().authid(), column(marks, "id")[0], column(marks, "image_name")[0]) == (
        "EPSG:32612",
        "gcp5",
        "DSC00011.JPG",
    )
    exported = run("importpoints", INPUT=data / "users/heights/usda_gcp_ref.txt", CRS="EPSG:32612")["OUTPUT"]
    last = list(exported.getFeatures())[-1]
    assert (*last.geometry().asPoint(), last["Altitude"]) == pytest.approx(
        (*first_point(marks), 1496.366), abs=1e-6
    )


@pytest.mark.parametrize("name", ["four_benchmarks", "four_benchmarks_check"])
def test_ngs_marks(run, data, name):
    path = data / f"users/heights/{name}.csv"
    layer, rows = run("importpoints", INPUT=path)["OUTPUT"], np.genfromtxt(path, delimiter=",", names=True)
    assert first_point(layer) == (rows["lon"][0], rows["lat"][0])
    assert column(layer, "orthometric_height").tolist() == rows["H"].tolist()
