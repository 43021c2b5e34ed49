"""The simulated files in users/, through Processing. Each equals the clean file of its kind."""

import re

import numpy as np
import pytest
from pyproj import Transformer
from qgis.core import QgsProcessingException, QgsVectorLayer

from tests.layers import column, read_raster
from tests.runs import RUNS
from tests.tables.support import USERS

TEMPORARY = "TEMPORARY_OUTPUT"
GEOGRAPHIC = "dms_sym dms3_named dms3_merged dms_merged dms_blank packed_ddmmss tr_geo"
PROJECTED = (
    "desc_semi desc_space code_col code_space_mid_blank de_proj es_proj tr_proj zh_gbk en_leica tot_Toplam "
    "two_line_split two_line_units old second_sheet"
)
SERIES = "t_ref t_date_time t_dmy2 t_mm_above t_mm_row t_mm_word t_ymd t_stagger"
OTHERS = (
    "b_en b_tr b_start_end s_dms3 s_fix10 settle_dH settle_dU hemi imp_32613eastftnorthft imp_4807longonlatgon "
    "pnezd hgt_headers small_local_grid site6_blunder cilaos_benchmarks"
)


def file(name):
    return next(USERS.glob(f"{name}.*"))


def places(layer):
    return np.array([tuple(feature.geometry().asPoint()) for feature in layer.getFeatures()])


def test_every_file_has_a_test():
    assert {path.stem for path in USERS.iterdir()} == set(
        f"{GEOGRAPHIC} {PROJECTED} {SERIES} {OTHERS}".split()
    )


@pytest.mark.parametrize("name", f"{GEOGRAPHIC} {PROJECTED}".split())
def test_lists_of_points(run, name):
    rows = np.loadtxt(file("desc_semi"), delimiter=";", skiprows=1, usecols=range(1, 5))
    if name in PROJECTED.split():
        layer = run("importpoints", INPUT=file(name), CRS="EPSG:5255")["OUTPUT"]
        found = places(layer)
    else:
        layer = run("importpoints", INPUT=file(name))["OUTPUT"]
        found = np.transpose(Transformer.from_crs(4326, 5255, always_xy=True).transform(*places(layer).T))
    assert found == pytest.approx(rows[:, :2], abs=0.001)
    assert column(layer, "id").tolist() == [f"B0{k}" for k in range(1, 9)]
    assert column(layer, "ellipsoidal_height") == pytest.approx(rows[:, 2], abs=1e-9)
    assert column(layer, "orthometric_height") == pytest.approx(rows[:, 3], abs=1e-9)
    if name.startswith("desc"):
        assert column(layer, "description")[[1, 2, 6]].tolist() == ["bolt on bridge", "", "old mark 12"]


@pytest.mark.parametrize("name", SERIES.split())
@pytest.mark.parametrize("loaded", [False, True], ids=["file", "layer"])
def test_series(run, name, loaded):
    given = {"SERIES_TABLE": QgsVectorLayer(str(file(name)))} if loaded else {"SERIES": file(name)}
    output = run("kinematicdeformation", **given, MOTION=1)["OUTPUT"]
    ids = np.loadtxt(file("t_ref"), str, delimiter=";", skiprows=1, usecols=0)
    days = np.loadtxt(file("t_ref"), "datetime64[D]", delimiter=";", skiprows=1, usecols=1).astype(float)
    offsets = np.loadtxt(file("t_ref"), delimiter=";", skiprows=1, usecols=(2, 3, 4))
    rates = [np.polyfit(days[ids == one] / 365, offsets[ids == one], 1)[0] for one in ("R1", "P2")]
    assert column(output, "id").tolist() == ["R1", "P2"]
    assert np.column_stack([column(output, axis) for axis in ("ve", "vn", "vu")]) == pytest.approx(
        np.array(rates), abs=1e-5
    )


@pytest.mark.parametrize("header", ["dH", "dU", "dZ", "z", "Elev"])
def test_a_sinking_point_sinks(run, tmp_path, header):
    (tmp_path / "s.csv").write_text(file("settle_dH").read_text().replace("dH", header))
    assert file("settle_dH").read_text().replace("dH", "dU") == file("settle_dU").read_text()
    results = run("kinematicdeformation", SERIES=tmp_path / "s.csv")
    assert results["MOVED_IDS"] == "P2"
    assert column(results["OUTPUT"], "vu")[1] == pytest.approx(-0.05, abs=0.003)


@pytest.mark.parametrize("name", ["b_en", "b_tr", "b_start_end", "s_dms3", "s_fix10"])
def test_baselines_and_stations(run, name):
    changed = {**RUNS["adjustnetwork"], "BASELINES" if name[0] == "b" else "STATIONS": file(name)}
    found, clean = (
        run("adjustnetwork", **one, DATUM=1, DATUM_STATIONS="ISTA")
        for one in (changed, RUNS["adjustnetwork"])
    )
    assert found["VTPV"] == pytest.approx(clean["VTPV"])
    for axis in "xyz":
        assert column(found["OUTPUT"], axis) == pytest.approx(column(clean["OUTPUT"], axis), abs=1e-4)


@pytest.mark.parametrize(
    ("name", "crs", "first"),
    [
        ("hemi", None, (-70.6693, -33.4489)),
        ("imp_32613eastftnorthft", "EPSG:32613", (1432787.539044 * 0.3048, 14099813.74212828 * 0.3048)),
        ("imp_4807longonlatgon", "EPSG:4807", (0.45261217, 50.91677594)),
        ("pnezd", "EPSG:32636", (480010, 4420020)),
        ("hgt_headers", "EPSG:32636", (480010, 4420020)),
        ("site6_blunder", "EPSG:32636", (480010, 4420020)),
    ],
)
def test_first_positions(run, name, crs, first):
    assert places(run("importpoints", INPUT=file(name), CRS=crs)["OUTPUT"])[0] == pytest.approx(
        first, abs=1e-8
    )


@pytest.mark.parametrize("columns", [None, "id north east h -"])
def test_a_controllers_list_keeps_its_descriptions_and_converts(run, columns):
    layer = run("importpoints", INPUT=file("pnezd"), CRS="EPSG:32636", COLUMNS=columns)["OUTPUT"]
    output = run("convertheights", INPUT=layer, MODEL=1)["OUTPUT"]
    assert column(output, "description").tolist() == ["CP NAIL", "EP", ""]
    heights = column(output, "orthometric_height") + column(output, "geoid_height")
    assert heights == pytest.approx([936.9, 937.9, 938.9])


def test_abbreviated_heights_are_numbers_and_keep_their_own_fields(run):
    layer = run("importpoints", INPUT=file("hgt_headers"), CRS="EPSG:32636")["OUTPUT"]
    values = [column(layer, name)[0] for name in ("ellipsoidal_height", "orthometric_height", "Ellip. Hgt.")]
    assert values == [936.9, 900, "936.9"]


def test_an_island_where_egm96_is_metres_off(run):
    imported = run("importpoints", INPUT=file("cilaos_benchmarks"))
    bands = read_raster(run("fitgeoid", BENCHMARKS=imported["OUTPUT"], PIXEL_SIZE=0.005)["OUTPUT"])[2]
    assert "feet" not in imported["log"]
    assert np.median(bands["geoid_height"]) == pytest.approx(7.41, abs=0.03)


@pytest.mark.parametrize("suffix", [None, "gpkg", "shp"])
def test_a_local_grid_stays_local(run, tmp_path, suffix):
    def output(name):
        return tmp_path / f"{name}.{suffix}" if suffix else TEMPORARY

    marks = run("importpoints", INPUT=file("small_local_grid"), OUTPUT=output("marks"))["OUTPUT"]
    fit = run("fitgeoid", BENCHMARKS=marks, SURFACE=TEMPORARY, RESIDUALS=output("residuals"))
    converted = run("convertheights", INPUT=fit["RESIDUALS"], SURFACE=fit["SURFACE"])["OUTPUT"]
    assert column(converted, "geoid_height") == pytest.approx(36.9, abs=0.011)
    assert not converted.crs().isGeographic()
    with pytest.raises(QgsProcessingException, match="no position on Earth"):
        run("convertheights", INPUT=marks)


def test_a_local_grid_is_not_written_as_degrees(run, tmp_path):
    with pytest.raises(QgsProcessingException, match="cannot hold a local grid"):
        run("importpoints", INPUT=file("small_local_grid"), OUTPUT=tmp_path / "marks.geojson")


def test_the_text_in_a_message_can_be_pasted(run, tmp_path):
    (tmp_path / "s.csv").write_text(
        file("settle_dH").read_text().replace("id;", "Mira;").replace("dH", "Asse 3")
    )
    with pytest.raises(QgsProcessingException, match="SERIES_COLUMNS") as caught:
        run("kinematicdeformation", SERIES=tmp_path / "s.csv")
    offer, refusal = re.findall("put “(.*?)”", str(caught.value))
    assert (offer, refusal) == ("id=Mira; up=Asse 3", "id=-; up=-")
    results = run("kinematicdeformation", SERIES=tmp_path / "s.csv", SERIES_COLUMNS=offer)
    assert results["MOVED_IDS"] == "P2"
    assert "“Asse 3” as the vertical component, in metres" in results["log"]
    flat = run("kinematicdeformation", SERIES=tmp_path / "s.csv", SERIES_COLUMNS="id=Mira; up=-")
    assert (flat["MOVED"], "Not used: “Asse 3”" in flat["log"]) == (0, True)
