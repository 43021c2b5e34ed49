"""The parameters that go with tables, loaded layers, and files in the wrong place, through Processing."""

from pathlib import Path

import numpy as np
import pytest
from osgeo import ogr
from qgis import core

from tests.layers import column, point_layer, read_raster
from tests.runs import RUNS, algorithms, sample
from tests.tables.support import USERS

TEMPORARY = "TEMPORARY_OUTPUT"
TABLE_INPUTS = [
    ("adjustnetwork", "BASELINES", "BASELINE_COLUMNS", "x"),
    ("adjustnetwork", "STATIONS", "STATION_COLUMNS", "x"),
    ("comparebaselines", "BASELINES_2", "BASELINE_COLUMNS", "d_x"),
    ("detectdeformation", "EPOCH_2", "EPOCH_COLUMNS", "de"),
    ("detectdeformation", "STATIONS", "STATION_COLUMNS", "de"),
    ("kinematicdeformation", "SERIES", "SERIES_COLUMNS", "ve"),
]


def cells_of(path):
    return [line.split(",") for line in Path(path).read_text(encoding="utf-8").splitlines() if line[0] != "#"]


def write_workbook(path, **sheets):
    book = ogr.GetDriverByName("XLSX").CreateDataSource(str(path))
    for name, (header, *rows) in sheets.items():
        layer = book.CreateLayer(name, geom_type=ogr.wkbNone)
        for text in header:
            layer.CreateField(ogr.FieldDefn(text, ogr.OFTString))
        for row in rows:
            feature = ogr.Feature(layer.GetLayerDefn())
            for index, text in enumerate(row):
                feature.SetField(index, text)
            layer.CreateFeature(feature)
    return path


@pytest.mark.parametrize(("name", "parameter", "columns", "field"), TABLE_INPUTS)
@pytest.mark.parametrize("form", ["pairs", "words", "layer"])
def test_every_table_takes_its_columns(run, tmp_path, name, parameter, columns, field, form):
    header, *rows = cells_of(RUNS[name][parameter])
    strange = [f"Pole {letter}" for letter in "αβγδεζηθικλ"[: len(header)]]
    lines = rows if form == "words" else [strange, *rows]
    (path := tmp_path / "t.csv").write_text(
        "\n".join(map(",".join, lines)), encoding="cp1253" if form == "pairs" else "utf-8"
    )
    given = {parameter: path, "ENCODING": "windows-1253"}
    if form == "layer":
        given = {parameter: None, f"{parameter}_TABLE": core.QgsVectorLayer(str(path))}
    said = " ".join(header) if form == "words" else "; ".join(map("=".join, zip(header, strange)))
    found = run(name, **{**RUNS[name], **given, columns: said})
    assert column(found["OUTPUT"], field) == pytest.approx(
        column(run(name, **RUNS[name])["OUTPUT"], field), abs=1e-9
    )


@pytest.mark.usefixtures("run")
def test_an_algorithm_with_a_columns_parameter_has_a_sheet_and_an_encoding():
    names = {
        one.name(): {parameter.name() for parameter in one.parameterDefinitions()} for one in algorithms()
    }
    with_tables = {name for name, own in names.items() if any(one.endswith("_TABLE") for one in own)}
    for name in with_tables | {"importpoints"}:
        assert {"SHEET", "ENCODING"} <= names[name]
        assert "STATION_COLUMNS" in names[name] or name == "importpoints"


def test_one_workbook_serves_several_inputs(run, tmp_path):
    files = RUNS["detectdeformation"]
    book = write_workbook(
        tmp_path / "dam.xlsx",
        Cover=[["Dam", "Year"], ["North", "2024"]],
        Pillars=cells_of(files["STATIONS"]),
        May=cells_of(files["EPOCH_1"]),
        June=cells_of(files["EPOCH_2"]),
    )
    found = run("detectdeformation", **dict.fromkeys(files, book), SHEET="EPOCH_1=may; EPOCH_2=4")
    assert column(found["OUTPUT"], "dn") == pytest.approx(
        column(run("detectdeformation", **files)["OUTPUT"], "dn")
    )
    assert "The sheet “Pillars” of dam.xlsx is read" in found["log"]
    both = {"BASELINES": book, "STATIONS": book}
    first, named = run("adjustnetwork", **both), run("adjustnetwork", **both, SHEET="June")
    assert "only “May” is read. To read “June”" in first["log"]
    assert (
        first["VTPV"]
        != named["VTPV"]
        == run("adjustnetwork", BASELINES=files["EPOCH_2"], STATIONS=book)["VTPV"]
    )
    with pytest.raises(core.QgsProcessingException, match=r"no sheet “July”. Its sheets are Cover, Pillars"):
        run("adjustnetwork", **both, SHEET="July")


def test_a_loaded_list_of_benchmarks_with_its_own_headers_and_a_total(run, tmp_path):
    text = (
        (USERS / "tot_Toplam.csv")
        .read_text()
        .replace("id;east;north;h;H", "Nokta;Y;X;Elipsoit Kotu;Ortometrik Kot")
    )
    (tmp_path / "m.csv").write_text(text)
    source = (tmp_path / "m.csv").as_uri() + "?delimiter=;&xField=Y&yField=X&crs=EPSG:5255"
    results = run("evaluategeoid", BENCHMARKS=core.QgsVectorLayer(source, "marks", "delimitedtext"), MODEL=1)
    assert np.isnan(column(results["OUTPUT"], "difference")).tolist() == [False] * 8 + [True]
    for note in "row of totals", "“Elipsoit Kotu” is read in metres", "were not used: “Y”, “X”":
        assert note in results["log"]


def test_a_fields_unit_is_applied_or_asked_about(run):
    def geoid(**fields):
        marks = point_layer([(33, 40)], **fields)
        return read_raster(run("fitgeoid", BENCHMARKS=marks, BASE_MODEL=2, PIXEL_SIZE=0.01)["OUTPUT"])[2][
            "geoid_height"
        ]

    assert geoid(**{"Undulation [Zentimeter]": [3690.0]}) == pytest.approx(36.9)
    with pytest.raises(core.QgsProcessingException, match="unit “sajen”"):
        geoid(**{"N (sajen)": [17.3]})


def test_heights_that_a_layer_has_are_not_passed_over_in_silence(run):
    points = point_layer([(33, 40)], Korkeus=[1200.5])
    assert (
        "If “Korkeus” of points holds"
        in run("gravityfieldpoints", INPUT=points, MODEL=1, QUANTITIES=[2])["log"]
    )


def test_a_local_grid_stays_local_in_a_model(run):
    import processing

    source, model = core.QgsProcessingModelChildParameterSource, core.QgsProcessingModelAlgorithm()
    steps = {
        "importpoints": {"INPUT": source.fromStaticValue(str(USERS / "small_local_grid.csv"))},
        "fitgeoid": {
            "BENCHMARKS": source.fromChildOutput("importpoints", "OUTPUT"),
            "SURFACE": source.fromStaticValue(TEMPORARY),
        },
        "convertheights": {
            "INPUT": source.fromChildOutput("importpoints", "OUTPUT"),
            "SURFACE": source.fromChildOutput("fitgeoid", "SURFACE"),
        },
    }
    for name, sources in steps.items():
        child = core.QgsProcessingModelChildAlgorithm(f"geoid:{name}")
        child.setChildId(name)
        for key, one in sources.items():
            child.addParameterSources(key, [one])
        if name == "convertheights":
            output = core.QgsProcessingModelOutput("heights")
            output.setChildId(name)
            output.setChildOutputName("OUTPUT")
            child.setModelOutputs({"heights": output})
        model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    key = model.destinationParameterDefinitions()[0].name()
    assert column(processing.run(model, {key: TEMPORARY})[key], "geoid_height") == pytest.approx(
        36.9, abs=0.011
    )


def test_a_geopackage_with_no_crs_is_a_local_grid(run, tmp_path):
    import processing

    marks = point_layer([(0, 0), (60, 5), (55, 70)], N=[36.9] * 3)
    marks.setCrs(core.QgsCoordinateReferenceSystem())
    saved = processing.run("native:savefeatures", {"INPUT": marks, "OUTPUT": str(tmp_path / "m.gpkg")})[
        "OUTPUT"
    ]
    fit = run("fitgeoid", BENCHMARKS=saved, RESIDUALS=TEMPORARY)
    assert read_raster(fit["OUTPUT"])[2]["geoid_height"] == pytest.approx(36.9)
    assert fit["RESIDUALS"].crs().description() == "Local grid"


@pytest.mark.parametrize(
    ("text", "crs", "first"),
    [
        (
            "id,E (m),N (m)\nA,742136.6,449675.8",
            "EPSG:6457",
            (742136.6 * 3937 / 1200, 449675.8 * 3937 / 1200),
        ),
        ("id,E (ft),N (ft)\nA,2434825.5,1475311.5", "EPSG:6457", (2434825.5, 1475311.5)),
        ("id,lat,lon\nA,45°,0°27′", "EPSG:4807", (0.5, 50)),
        ("id,lat,lon\nA,50,0.5", "EPSG:4807", (0.5, 50)),
        ("id,X,Y,Z\nA,0,6378237,0", "EPSG:4978", (90, 0)),
        ("WGS84 UTM 12N\n435739.5 4566700.5 1496.5 4181 2824 a.jpg gcp5", None, (435739.5, 4566700.5)),
        ("EPSG:4326\n-111.7 41.2 1496.5 4181 2824 a.jpg", None, (-111.7, 41.2)),
    ],
)
def test_coordinates_come_in_the_unit_of_their_system(run, tmp_path, text, crs, first):
    (tmp_path / "p.txt").write_text(text, encoding="utf-8")
    layer = run("importpoints", INPUT=tmp_path / "p.txt", CRS=crs)["OUTPUT"]
    assert tuple(next(layer.getFeatures()).geometry().asPoint()) == pytest.approx(first, abs=1e-6, rel=0)
    assert layer.crs().authid().startswith("EPSG")


@pytest.mark.parametrize(
    ("name", "parameters", "warning"),
    [
        (
            "adjustnetwork",
            {"CENTRING_H": 2},
            "is 2 m, which is unusually large. If 2 mm is meant, give 0.002",
        ),
        ("adjustnetwork", {"WEIGHTS": 1, "PPM_H": 1e-6}, "give 1."),
        ("kinematicdeformation", {"POSITION_NOISE": 2}, "If 2 mm is meant"),
        ("comparemethods", {"TOLERANCE": 5}, "If 5 cm is meant"),
    ],
)
def test_an_absurd_parameter_gets_a_warning(run, name, parameters, warning):
    assert warning in run(name, **RUNS[name], **parameters)["log"]
    assert "unusually" not in run(name, **RUNS[name])["log"]


@pytest.mark.parametrize(
    ("name", "parameter", "file", "kind"),
    [
        ("convertheights", "SURFACE", "simulated_dem.tif", "a TIFF raster, and not a fitted surface"),
        ("convertheights", "GEOID_GRID", "simulated_roads.geojson", "a GeoJSON layer, and not a geoid grid"),
        ("importpoints", "INPUT", "simulated_drive.nmea", "an NMEA log, and not a table"),
        ("importpoints", "INPUT", "egm2008_ankara.gtx", "a binary file, and not a table"),
        ("adjustnetwork", "BASELINES", "simulated_east.rnx.gz", "a RINEX file"),
        ("adjustnetwork", "BASELINES", "simulated_benchmarks.geojson", "a GeoJSON layer"),
        ("kinematicdeformation", "SERIES", "simulated_orbits.sp3.gz", "an SP3 file"),
    ],
)
def test_a_file_in_the_wrong_place_is_named_for_what_it_is(run, name, parameter, file, kind):
    with pytest.raises(core.QgsProcessingException, match=f"{file} is {kind}"):
        run(name, **{**RUNS[name], parameter: sample(file)})
