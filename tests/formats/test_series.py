"""Small simulated files in the form of each product, and tables of series and of steps."""

import gzip

import numpy as np
import pytest

from geoid_plugin.common.dates import julian_days
from geoid_plugin.common.ellipsoid import WGS84_SHAPE, local_rotation
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.progress import UNHEARD, RecordingProgress
from geoid_plugin.formats.series.listed import Setting
from geoid_plugin.formats.series.reading import one_for_each_station, read_series
from geoid_plugin.formats.series.steps import read_steps, steps_by_station
from geoid_plugin.formats.tables.table import TableOptions
from geoid_plugin.formats.units import MILLIMETRE
from geoid_plugin.timeseries.trajectory import Cause, Step

# Three days from 2020-03-01, at 30° E and 40° N, where the meridian arc is 4,429,529.03 m.
OFFSETS = np.array([[0, 0, 0], [0.001, 0.002, 0.003], [0.004, -0.005, 0.006]])
SIGMAS = "0.0010 0.0020 0.0030"
XYZ = WGS84_SHAPE.to_cartesian(30.0, 40.0, 100.0)
POSITIONS = XYZ + OFFSETS @ local_rotation(30.0, 40.0)
FIRST = 58909


def rows(form, order=(0, 1, 2), factor=1):
    return "".join(
        form.format(
            day=k + 1, doy=61 + k, mjd=FIRST + k, year=2020.1653 + k / 366, seconds=(FIRST + k - 51544) * 86_400,
            values=" ".join(f"{factor * offset[axis]:.5f}" for axis in order), e=offset[0], n=offset[1], u=offset[2],
            xyz=" ".join(f"{one:.6f}" for one in POSITIONS[k]),
        )
        + "\n"
        for k, offset in enumerate(OFFSETS)
    )  # fmt: skip


NGL = "SITE 20MAR0{day} {year:.4f}"
NEU = "{year:.4f} 2020 {doy} {values} "
# The text, the id, and whether it has a position.
PRODUCTS = {
    "a.tenv3": (
        "site YYMMMDD\n" + rows(f"{NGL} {{mjd}} 2095 0 30.0 0 {{e}} 4429529 {{n}} 100 {{u}} 0.0 {SIGMAS} 0 0 0"),
        "SITE",
        True,
    ),
    "a.tenv": (rows(f"{NGL} {{mjd}} 2095 0 {{values}} 0.0 {SIGMAS} 0 0 0"), "SITE", False),
    "a.txyz2": (rows(f"{NGL} {{xyz}} 0.002 0.002 0.002 0 0 0 0.0"), "SITE", True),
    "a.pos": (
        "PBO Station Position Time Series.\n4-character ID: SITE\n*YYYYMMDD HHMMSS\n"
        + rows("2020030{day} 120000 {mjd}.5 {xyz} 1 1 1 0 0 0 40 30 100 {values} 0.002 0.001 0.003 0 0 0", (1, 0, 2)),
        "SITE",
        True,
    ),
    "a.xyz": (rows("site 2020-03-0{day}T12:00:00 {xyz} 0.002 0.002 0.002 0 0 0"), "site", True),
    "siteClean.neu": ("# Refined Model Terms\n" + rows(NEU + "0.002 0.001 0.003", (1, 0, 2)), "site", False),
    "siteRaw.neu": ("# Yr Day N (mm) E (mm) U (mm)\n" + rows(NEU + "2 1 3 0 0 0", (1, 0, 2), 1000), "site", False),
    "SITE.series": (rows(f"{{year:.8f}} {{values}} {SIGMAS} 0 0 0 {{seconds}}.00 2020 3 {{day}} 12 0 0"),
                    "SITE", False),
    "a.enu": (
        "# SPOTGINS SOLUTION\n# STATION : SITE00TUR\n"
        + "".join(f"# {axis}_pos : {value:.4f}\n" for axis, value in zip("XYZ", XYZ))
        + rows(f"{{mjd}}.5 {{values}} {SIGMAS} 2020030{{day}}120000 {{year:.7f}} G"),
        "SITE00TUR",
        True,
    ),
}  # fmt: skip


@pytest.fixture
def log():
    return RecordingProgress(UNHEARD)


@pytest.fixture
def read(tmp_path, log):
    def reader(files, columns="", **setting):
        listed = []
        for name, text in files.items():
            (tmp_path / name).write_bytes(text if isinstance(text, bytes) else text.encode())
            listed += read_series(tmp_path / name, Setting(**setting), TableOptions(columns), log)
        return one_for_each_station(listed, log)

    return reader


@pytest.mark.parametrize("name", PRODUCTS)
def test_each_product_gives_the_same_east_north_and_up(read, log, name):
    text, station, is_placed = PRODUCTS[name]
    series = read({name: text})[0].series
    assert (series.id, log.warnings) == (station, [])
    assert julian_days(series.years) == pytest.approx(FIRST + np.arange(3) + 0.5, abs=1e-5)
    assert series.offsets == pytest.approx(OFFSETS, abs=2e-6)
    sigmas = [0.002] * 3 if "xyz" in name else [0.001, 0.002, 0.003]
    assert np.diag(series.covariances[0]) ** 0.5 == pytest.approx(sigmas)
    assert series.xyz == (
        pytest.approx(XYZ, abs=0.05) if is_placed else pytest.approx([np.nan] * 3, nan_ok=True)
    )


def test_a_product_is_told_by_its_content_and_a_broken_row_is_named(read, log):
    text = PRODUCTS["a.tenv3"][0].replace("\n", "\r\n")
    assert len(read({"download.txt": gzip.compress(text[:-30].encode("utf-16"))})[0].series.years) == 2
    assert "line 4 is no whole row of NGL's tenv3" in log.warnings[0]


def test_gages_table_brings_its_id_and_position(read, log):
    head = (
        "PBO Station Position Time Series.\nFormat Version, 1.2.0\n4-character ID, SITE\nBegin Date, 2020-03-01\n"
        "Reference position, 40.0 North Latitude, 30.0 East Longitude, 100.0 meters elevation\n"
        "Date, North (mm), East (mm), Vertical (mm), North Std. Deviation (mm), East Std. Deviation (mm), "
        "Vertical Std. Deviation (mm), Quality,\n"
    )
    body = "".join(
        f"2020-03-0{k + 1},{n}, {e}, {u}, 2.0, 1.0, 3.0, final,\n"
        for k, (e, n, u) in enumerate(1000 * OFFSETS)
    )
    series = read({"x.csv": head + body})[0].series
    assert (series.id, log.warnings, series.xyz) == ("SITE", [], pytest.approx(XYZ))
    assert series.offsets == pytest.approx(OFFSETS)
    assert np.diag(series.covariances[0]) == pytest.approx([1e-6, 4e-6, 9e-6])


def test_files_of_one_component_are_joined_with_their_steps(read):
    header = "# sampling period 1.0\n# offset 58910.0\n# log 58911.0 10.0\n"
    (listed,) = read(
        {
            "site_0.mom": header + rows("{mjd} {values}", [0], 1000),
            "site.n": rows("2020 {doy}.0 {values} 1.5", [1], 1000),
        }
    )
    assert listed.series.offsets == pytest.approx(OFFSETS * [1, 1, np.nan], nan_ok=True)
    assert listed.steps == (Step(58910), Step(58911, Cause.EARTHQUAKE, 10))


def test_sopacs_steps_are_read(read):
    header = "#   offset 1: 0.0046 +/- 0.0010 m (2020.1680)\n# * offset 2: 1.0 +/- 0.1 mm (2020-03-03 [2020.1708])\n"
    (listed,) = read({"site.neu": header + PRODUCTS["siteClean.neu"][0]})
    assert listed.steps == (Step(58910), Step(58911, Cause.EARTHQUAKE))


@pytest.mark.parametrize(
    "form", ["id,date,east,north,up\nA,2020-03-0{day},{e},{n},{u}", "id date x y z\nA 2020-03-0{day} {xyz}"]
)
def test_files_of_different_dates_are_joined_and_of_the_same_dates_kept_apart(read, log, form):
    header, row = form.split("\n")
    first, *later = (f"{line}\n" for line in rows(row).splitlines())
    (joined,) = read({"2.txt": f"{header}\n{''.join(later)}", "1.txt": f"{header}\n{first}"})
    assert joined.series.offsets == pytest.approx(OFFSETS, abs=2e-6)
    twins = read(dict.fromkeys(["a.txt", "b.txt"], f"{header}\n{rows(row)}"))
    assert [one.series.id for one in twins] == [
        "A (1: a.txt)",
        "A (2: b.txt)",
    ] and "cannot be joined" in log.warnings[-1]


@pytest.mark.parametrize(
    ("header", "row", "expected", "warning"),
    [
        ("date,dh,sigma", "{u},0.001", OFFSETS[:, 2:], ""),
        ("date,north,sn", "{n},0.001", OFFSETS * [np.nan, 1, np.nan], "not the other horizontal"),
        ("date,p5,rain", "{u},12.5", OFFSETS[:, 2:], "which component “p5” is"),
        ("date,lon,lat,ver", "{values}", OFFSETS, "taken as offsets"),
    ],
)
def test_tables_of_fewer_or_misnamed_components(read, log, header, row, expected, warning):
    body = rows("2020-03-0{day}," + row, factor=1000).replace(" ", ",")
    assert read({"a.csv": f"{header}\n{body}"})[0].series.offsets == pytest.approx(expected, nan_ok=True)
    assert warning in " ".join(log.warnings) and bool(log.warnings) == bool(warning)


def test_unknown_columns_beside_a_height_are_asked_about(read):
    with pytest.raises(InputError, match="east=foo; north=bar"):
        read({"a.csv": "date,foo,bar,up\n" + rows("2020-03-0{day},{e},{n},{u}")})


def test_a_column_for_each_station(read):
    first, second = read({"a.csv": "date;P1 (mm);P2 (mm)\n1.3.2020;0,5;1\n2.3.2020;1,5;\n3.3.2020;2,5;-3\n"})
    assert (first.series.id, second.series.id) == ("P1", "P2")
    assert [*first.series.offsets.ravel(), *second.series.offsets.ravel()] == pytest.approx(
        [0, 0.001, 0.002, 0, -0.004]
    )


def test_millimetres_without_a_unit_are_told_by_their_scatter_or_by_the_user(read, log):
    files = {"a.csv": "date east north up se sn su\n" + rows("2020-03-0{day} {values} 1 2 3", factor=1000)}
    for setting in {}, {"unit": MILLIMETRE}:
        series = read(files, **setting)[0].series
        assert (series.offsets, series.covariances[0, 2, 2]) == (pytest.approx(OFFSETS), pytest.approx(9e-6))
    assert len(log.warnings) == 1 and "taken as millimetres" in log.warnings[0]
    assert read(files, tables_in_metres=True)[0].series.offsets == pytest.approx(1000 * OFFSETS)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("id,date\nsite,2020-03-02\nOTHER,2020-03-03\n", Step(58910)),
        ("SITE 2020:062\n", Step(58910)),
        ("2020-03-02\n", Step(58910)),
        ("Atlamalar\nİstasyon;Tarih;Neden\nSITE;02.03.2020;Elazığ depremi\n", Step(58910, Cause.EARTHQUAKE)),
        ("# site date remark\nSITE 2020-03-02 new antenna and radome\n", Step(58910, Cause.EQUIPMENT)),
        ("id,date,decay (days)\nOTHER,2019-01-01,\nSITE,2020-03-02,0.5\n", Step(58910, decay=0.5)),
        (
            "OTHR  10APR04  1  Receiver\nSITE  20MAR02  2   357.0   200.5  6.7 us1\n",
            Step(58910, Cause.EARTHQUAKE),
        ),
    ],
)
def test_lists_of_steps(tmp_path, log, text, expected):
    (path := tmp_path / "steps.txt").write_text(text, encoding="utf-8")
    (step,) = steps_by_station(read_steps(path, TableOptions(), log), ["SITE00TUR"], log)["SITE00TUR"]
    assert (step.day, step.cause, step.decay) == (pytest.approx(expected.day), expected.cause, expected.decay)
    assert ("have no series" in " ".join(log.warnings)) == ("OTH" in text)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("id,date\n", "no row with a date"),
        ("id,date\n,2020-03-02\n", "line 2: the id is missing"),
        ("id,date\nA,2020-03-02\nB,soon\n", "line 3.*soon"),
        ("id,date,decay (years)\nA,2020-03-02,0.1\n", "in days"),
        ("Yer,date\nA,2020-03-02\n", "id=Yer"),
    ],
)
def test_faulty_lists_of_steps(tmp_path, text, message):
    (path := tmp_path / "steps.txt").write_text(text)
    with pytest.raises(InputError, match=message):
        read_steps(path, TableOptions(), UNHEARD)
