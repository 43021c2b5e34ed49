"""Importing lists, comparing methods and evaluating geoids."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException

from geoid_plugin.formats.bundled import bundled_geoid_height
from tests.algorithms.test_heights import PLACES, benchmarks
from tests.layers import column, point_layer

HEIGHTS = "130.444 93.528"
LISTS = {
    "header": (f"Id Lat Lon h H\n0101 41 29 {HEIGHTS}", {}),
    "minutes": (f"id lon lat h H\n0101 29°00'E 41°00'N {HEIGHTS}", {}),
    "no header": (f"0101 41.0 29.0 {HEIGHTS}", {}),
    "no header, other order": ("0101 29.0 41.0 93.528 130.444", {}),
    "named": ("0101 x 93.528 29 41 130.444", {"COLUMNS": "id - H lon lat h"}),
    "E and N": (f"id E N h H\n0101 668202.3 4540683.5 {HEIGHTS}", {"CRS": "EPSG:32635"}),
    "X is north": (f"id X Y h H\n0101 4540683.5 668202.3 {HEIGHTS}", {"CRS": "EPSG:32635"}),
}


def assert_is_the_point(layer, more=None):
    point = next(layer.getFeatures()).geometry().asPoint()
    assert (point.x(), point.y()) == ((29, 41) if layer.crs().isGeographic() else (668202.3, 4540683.5))
    expected = {"id": "0101", "ellipsoidal_height": 130.444, "orthometric_height": 93.528, **(more or {})}
    assert [(name, column(layer, name)[0]) for name in layer.fields().names()] == list(expected.items())


@pytest.mark.parametrize("form", LISTS)
def test_lists_as_they_are_saved(run, tmp_path, form):
    (tmp_path / "list").write_text(LISTS[form][0], encoding="utf-16")
    output = run("importpoints", INPUT=tmp_path / "list", **LISTS[form][1])["OUTPUT"]
    assert_is_the_point(output, {"description": "x"} if form == "named" else None)


def test_a_workbook(run, tmp_path):
    (tmp_path / "l.csv").write_text("Survey,of,the,new,bridge\n" + LISTS["header"][0].replace(" ", ","))
    gdal.VectorTranslate(str(tmp_path / "l.xlsx"), str(tmp_path / "l.csv"), format="XLSX")
    assert_is_the_point(run("importpoints", INPUT=tmp_path / "l.xlsx")["OUTPUT"])


@pytest.mark.parametrize("text", ["A 41 29 130.4", "A 41 29 130.4 12.0", "id a b h\nA 41 29 130.4"])
def test_a_list_that_could_be_read_two_ways_asks(run, tmp_path, text):
    (tmp_path / "list").write_text(text)
    with pytest.raises(QgsProcessingException, match=r"COLUMNS|not an angle"):
        run("importpoints", INPUT=tmp_path / "list")


def test_a_comparison_at_check_points(run):
    places = np.array([(32.7, 39.7), (32.8, 39.8)])
    truth = bundled_geoid_height("EGM96", *places.T) + 0.6 + 0.1 * (places[:, 1] - 39.75)
    checks = point_layer(places, N=truth + np.array([0.03, -0.06]))
    results = run(
        "comparemethods",
        BENCHMARKS=benchmarks(),
        BASE_MODEL=1,
        CHECK_POINTS=checks,
        DIFFERENCES="TEMPORARY_OUTPUT",
    )
    table = results["OUTPUT"]
    row = column(table, "method").tolist().index("polynomial 2")
    figures = [column(table, name)[row] for name in ("min", "max", "mae", "rms", "within")]
    assert figures == pytest.approx([-0.06, 0.03, 0.045, 0.04743, 1], abs=1e-4)
    assert (np.diff(column(table, "rms")) >= 0).all()
    assert results["DIFFERENCES"].featureCount() == 2 * table.featureCount() == 36


def test_a_datum_shift_takes_out_a_shift_of_the_origin(run):
    lon, lat = np.radians(PLACES.T)
    shift = np.array([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)]).T @ [3, -4, 1]
    layer = point_layer(PLACES, N=bundled_geoid_height("EGM96", *PLACES.T) + shift)
    for count in (1, 4, 5, 7):
        results = run(
            "evaluategeoid", BENCHMARKS=layer, MODEL=1, PARAMETER_COUNT=count, REPORT="TEMPORARY_OUTPUT"
        )
        assert [results["MEAN"], results["STD"]] == pytest.approx([shift.mean(), shift.std(ddof=1)])
        assert results["STD_FITTED"] == pytest.approx(results["STD"] * (count == 1), abs=1e-6)


def test_hemisphere_letters_expose_swapped_columns_and_a_total_is_no_point(run, tmp_path):
    (tmp_path / "list").write_text("id,lat,lon,h\nA,29.5E,41N,100\nTotal,,,100\n")
    with pytest.raises(QgsProcessingException, match="swapped"):
        run("importpoints", INPUT=tmp_path / "list")
    assert run("importpoints", INPUT=tmp_path / "list", COLUMNS="id lon lat h")["OUTPUT"].featureCount() == 1
