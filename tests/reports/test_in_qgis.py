"""What a report takes from the QGIS project."""

import re
from pathlib import Path

import numpy as np
import pytest
from osgeo import osr
from qgis import core

from geoid_plugin.formats.bundled import bundled_geoid_height
from tests.layers import column, point_layer
from tests.runs import RUNS


def report(run, name="adjustnetwork", **more):
    results = run(name, **RUNS[name], **more, REPORT="TEMPORARY_OUTPUT")
    return results, Path(results["REPORT"]).read_text(encoding="utf-8")


def first_row(page, station):
    return re.findall(r"<td[^>]*>([^<]*)</td>", re.search(rf'<td class="text">{station}</td>.*', page)[0])


def test_the_title_block_comes_from_the_project_unless_it_is_given(run, project):
    metadata, owner = project.metadata(), core.QgsAbstractMetadataBase.Contact("A contact")
    owner.role, owner.organization = "owner", "The owner"
    metadata.setTitle("The dam")
    metadata.setAuthor("An engineer")
    metadata.addContact(owner)
    project.setMetadata(metadata)
    entries = re.findall(r"<dt>(\w+)</dt><dd>([^<]*)", report(run, "strain", REPORT_AUTHOR="Another")[1])
    assert entries[:3] == [("Project", "The dam"), ("Client", "The owner"), ("Author", "Another")]


def test_coordinates_are_in_the_projects_system(run, project):
    project.setCrs(core.QgsCoordinateReferenceSystem("EPSG:32635"))
    results, page = report(run)
    index = column(results["OUTPUT"], "id").tolist().index("TUBI")
    xyz = [column(results["OUTPUT"], axis)[index] for axis in "xyz"]
    systems = [osr.SpatialReference() for _ in range(2)]
    systems[0].SetFromUserInput("+proj=geocent +datum=WGS84")
    systems[1].SetFromUserInput("+proj=utm +zone=35 +datum=WGS84")
    expected = osr.CoordinateTransformation(*systems).TransformPoint(*xyz)
    assert list(map(float, first_row(page, "TUBI")[1:4])) == pytest.approx(expected, abs=6e-5)
    assert "UTM zone 35N (EPSG:32635). They keep the reference frame" in page


@pytest.mark.parametrize("crs", ["EPSG:3857", "EPSG:32615", ""])
def test_a_system_that_does_not_suit_gives_way_to_degrees(run, project, crs):
    project.setCrs(core.QgsCoordinateReferenceSystem(crs))
    assert first_row(report(run)[1], "TUBI")[1].startswith("40.78")


def test_a_change_of_datum_is_pointed_out(run, project):
    assert "transformed them from another datum" in report(run, CRS="EPSG:23035")[1]


def test_the_table_of_displacements_holds_lengths_and_no_tests(run, project):
    _, page = report(run, "detectdeformation")
    headings = [re.findall(r"<th[^e>]*>([^<]*)", row) for row in re.findall(r"<thead>.*", page)]
    assert not any("Test" in heading for heading in headings[0])
    assert first_row(page, "P3")[-3:] == ["32.1", "149", "moved"]


def test_no_model_test_is_claimed_for_estimated_weights(run, project):
    assert "The global model test failed" in report(run)[1]
    assert not re.search("model test (passed|failed)", report(run, ESTIMATE_FACTORS=True)[1])


@pytest.mark.parametrize(
    ("crs", "place", "headings"),
    [
        ("EPSG:2048", (19.2, -33.5), ["Westing (m)", "Southing (m)"]),
        ("EPSG:2232", (-105, 39), ["Easting (US ft)", "Northing (US ft)"]),
        ("EPSG:4807", (2, 47), ["Latitude (grad)", "Longitude (grad)"]),
    ],
)
def test_the_headings_suit_the_system(run, project, crs, place, headings):
    project.setCrs(core.QgsCoordinateReferenceSystem(crs))
    marks = point_layer([place], N=bundled_geoid_height("EGM96", *np.transpose([place])))
    page = Path(
        run("fitgeoid", BENCHMARKS=marks, BASE_MODEL=1, REPORT="TEMPORARY_OUTPUT")["REPORT"]
    ).read_text("utf-8")
    assert list(map("".join, re.findall(r"<th>([^<]*)<span>([^<]*)", page)))[:2] == headings


@pytest.mark.parametrize("crs", ["EPSG:32636", ""])
@pytest.mark.parametrize(
    ("name", "count"), [("fitgeoid", 1), ("fitgeoid", 2), ("fitgeoid", 9), ("comparemethods", 9)]
)
def test_few_benchmarks_in_a_line_with_one_height(run, name, count, crs):
    marks = point_layer([(480_000 + 100 * k, 4_400_000) for k in range(count)], crs, N=[37.0] * count)
    marks.setCrs(core.QgsCoordinateReferenceSystem(crs))
    results = run(name, BENCHMARKS=marks, BASE_MODEL=2, REPORT="TEMPORARY_OUTPUT")
    page = re.sub(r'src="[^"]*"', "", Path(results["REPORT"]).read_text(encoding="utf-8"))
    assert "<img" in page and not re.search(r"\b(nan|inf)\b", page)


def test_two_stations_joined_by_one_baseline(run, tmp_path):
    (tmp_path / "s.csv").write_text("id,lat,lon,h\nA,40,179.9999,100\n")
    for number in 1, 2:
        (tmp_path / f"{number}.csv").write_text(
            f"from,to,dx,dy,dz,sx,sy,sz\nA,B,1,-90.0{number},5,0.003,0.003,0.003\n"
        )
    files = {"STATIONS": tmp_path / "s.csv", "REPORT": tmp_path / "r.html"}
    for name, inputs in (
        ("adjustnetwork", {"BASELINES": "1.csv"}),
        ("detectdeformation", {"EPOCH_1": "1.csv", "EPOCH_2": "2.csv"}),
        ("comparebaselines", {"BASELINES_1": "1.csv", "BASELINES_2": "2.csv"}),
    ):
        run(name, **files, **{key: tmp_path / file for key, file in inputs.items()})
        page = re.sub(r'src="[^"]*"', "", files["REPORT"].read_text(encoding="utf-8"))
        assert "<img" in page and not re.search(r"\b(nan|inf)\b", page)
