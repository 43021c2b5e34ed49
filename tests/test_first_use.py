"""What a newcomer needs to be told, on the way through each main job."""

import dataclasses

import pytest
from qgis.core import QgsProcessingException

from geoid_plugin.formats.gnss.writing import write_observations
from tests.gnss import simulation
from tests.runs import RUNS

pytestmark = pytest.mark.usefixtures("coarse_plots")


def test_a_model_file_says_that_its_geoid_has_no_degree_zero(run, tmp_path):
    run("convertmodel", MODEL=1, MAX_DEGREE=20, OUTPUT=(model := tmp_path / "m.gfc"))
    points = RUNS["gravityfieldpoints"]["INPUT"]
    note = "have no term of degree 0"
    assert note in run("gravityfieldpoints", INPUT=points, MODEL_FILE=model)["log"]
    assert note not in run("gravityfieldpoints", INPUT=points, MODEL_FILE=model, ZERO_DEGREE=2)["log"]
    assert note not in run("gravityfieldpoints", INPUT=points, MODEL=1)["log"]


def test_a_column_named_after_n_is_offered_as_the_geoid_height(run, tmp_path):
    (tmp_path / "p.csv").write_text(
        "lat,lon,N_f477_synthesis_m,N_intpt_grid_m\n38.62,269.77,-31.629,-31.628\n"
    )
    with pytest.raises(QgsProcessingException, match="put “N=N_f477_synthesis_m” into"):
        run("importpoints", INPUT=tmp_path / "p.csv")


def test_the_report_describes_the_surface_and_the_way_back_names_both_heights(run, tmp_path):
    run("fitgeoid", **RUNS["fitgeoid"] | {"METHOD": 2}, SURFACE=(surface := tmp_path / "site.json"))
    benchmarks = RUNS["fitgeoid"]["BENCHMARKS"]  # they have levelled heights already
    there = run("convertheights", INPUT=benchmarks, SURFACE=surface, REPORT=tmp_path / "r.html")
    report = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert "site.json was fitted to 48 benchmarks by polynomial of degree" in report

    back = {"INPUT": there["OUTPUT"], "SURFACE": surface, "DIRECTION": 1}
    warning = "and not “orthometric_height_2”, which an earlier conversion added"
    assert warning in run("convertheights", **back)["log"]
    assert warning not in run("convertheights", **back, HEIGHT_FIELD="orthometric_height")["log"]


def test_the_deformation_report_has_the_dates_and_the_warning_of_antennas(run, tmp_path):
    epochs = {}
    for number, first in (1, 0), (2, 40):
        files = []
        for name, antenna in ("HERE", "ONE"), ("NEAR", "OTHER"):
            station = simulation.station(name, minutes=20, first=first)
            station = dataclasses.replace(station, site=dataclasses.replace(station.site, antenna=antenna))
            write_observations(path := tmp_path / f"{name}{number}.rnx", station, [])
            files.append(str(path))
        epochs[f"EPOCH_{number}"] = baselines = tmp_path / f"{number}.json"
        run("processbaselines", **RUNS["processbaselines"] | {"OBSERVATIONS": files}, BASELINES=baselines)
    run("detectdeformation", **epochs, REPORT=tmp_path / "r.html")
    report = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert "The epochs are dated 2024-01-07 and 2024-01-07." in report
    assert "Epoch 2: Unlike antennas have no model: " in report
