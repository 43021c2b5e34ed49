"""Model files that state their constants in their first lines. They are written here from EGM96, in each layout."""

import numpy as np
import pytest

from geoid_plugin.common import InputError
from geoid_plugin.common.progress import UNHEARD, RecordingProgress
from geoid_plugin.formats import bundled_model, read_model
from geoid_plugin.gravity import GravityField

MODEL = bundled_model("EGM96").truncated(6)
ROWS = [
    (n, m, MODEL.coefficients[m, n].real, -MODEL.coefficients[m, n].imag)
    for n in range(2, 7)
    for m in range(n + 1)
]


def read(tmp_path, text, **options):
    (tmp_path / "model.txt").write_text(text)
    log = RecordingProgress(UNHEARD)
    return read_model(tmp_path / "model.txt", progress=log, **options), " ".join(log.warnings)


def rows(layout):
    return "".join(layout.format(*row) + "\n" for row in ROWS)


def fortran(value):
    """As E21.14, which fills its columns when it is negative."""
    digits, exponent = f"{abs(value):.13e}".replace(".", "").split("e")
    return f"{'-' if value < 0 else ' '}0.{digits}E{int(exponent) + bool(value):+03d}"


def grgs(kind="DOT"):
    constants = "".join(fortran(one).strip() for one in (6378136.3, 298.257, 3.986004415e14, 7.292115e-5))
    head = f"FIELD\n AE 1/F GM OMEGA\n{constants}\nREFERENCE DATE : 1997.00\nMAXIMAL DEGREE :   6  x\n L  M\n"
    rate = f"  2  1{kind}{fortran(-1e-11)}{fortran(2e-11)}  .100000E-11  .000000E+00\n"
    body = (f"{n:3}{m:3}   {fortran(c)}{fortran(s)}  .100000E-10  .100000E-10 00\n" for n, m, c, s in ROWS)
    return head + rate + "".join(body)


def keyed():
    head = "FIRST\nEARTH 0.3986004415D+15 0.63781363D+07\nSHM  6  6 1.00 fully normalized exclusive permanent tide\n"
    body = rows("GRCOF2 {} {} {:.15E} {:.15E} 0.1D-11 0.1D-11   yynn")
    return head + body + "GRDOTA 2 1 -.1D-10 0.2D-10 0.0D+00 0.0D+00 19970101   nnnn\n"


PDS_HEAD = " 6.3781363E+03, 3.986004415E+05, 0.0E+00,    6,    6,    1, 0.0E+00, 0.0E+00\n"
PDS_ROWS = rows("{:5},{:5},{:23.16E},{:23.16E}, 1.0E-11, 1.0E-11")


@pytest.mark.parametrize(
    "text",
    [
        "398600.44150E+09  6378136.30  a remark\n" + rows("{} {} {:.15E} {:.15E}"),
        "  3.986004415E+14  6.3781363E+06  6  6\n" + rows("{} {} {:.15E} {:.15E} 1e-11 1e-11"),
        "6 6 3.986004415e14 6378136.3\n" + rows("{} {} {:.15E} {:.15E}"),
        "A title of 2008, to 2190\n6378136,3\t398600,4415\n"
        + rows("{}\t{}\t{:.15E}\t{:.15E}").replace(".", ","),
        PDS_HEAD + PDS_ROWS,
        (PDS_HEAD + PDS_ROWS).replace(" ", ""),
        grgs(),
        keyed(),
    ],
)
def test_the_constants_come_from_the_first_lines(tmp_path, text):
    model, _ = read(tmp_path, text)
    assert (model.gm, model.radius) == pytest.approx((3.986004415e14, 6378136.3), rel=1e-15)
    assert model.coefficients == pytest.approx(MODEL.coefficients, rel=1e-13, abs=0)


def test_numbers_in_a_title_are_no_constants(tmp_path):
    with pytest.raises(InputError, match="Give the model's GM"):
        read(tmp_path, "2008 2190 EGM\n" + rows("{} {} {:.15E} {:.15E}"))


@pytest.mark.parametrize("text", [grgs(), keyed()])
def test_rates_count_from_their_reference_date(tmp_path, text):
    (at_reference, warning), (later, silence) = read(tmp_path, text), read(tmp_path, text, epoch=2007.0)
    change = later.coefficients - at_reference.coefficients
    assert change[1, 2] == pytest.approx(-1e-10 - 2e-10j, abs=1e-22)
    assert np.count_nonzero(change) == 1
    assert ("its own reference date, 1997.00" in warning, silence) == (True, "")


@pytest.mark.parametrize(
    "text, message",
    [
        (grgs("S1A"), "rows of the kind “S1A”"),
        (keyed().replace("19970101", ""), "line 29: this rate needs"),
        (PDS_HEAD + PDS_ROWS[: PDS_ROWS.index("    6,    0")], "is cut off"),
    ],
)
def test_a_file_that_cannot_be_used_is_refused(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, text, gm=3.986e14, radius=6378137)


def test_topography_is_read_with_a_warning_and_gives_no_field(tmp_path):
    model, warning = read(
        tmp_path, "0 0 -2382.7 0.0\n1 0 644.9 0.0\n1 1 603.2 401.8\n", gm=3.986e14, radius=6378137
    )
    assert "may hold topography" in warning
    with pytest.raises(InputError, match="no model of a gravity potential"):
        GravityField(model)


def test_an_unnormalised_pds_file(tmp_path):
    head = "6.3781363E+03, 3.986004415E+05, 0.0, 2, 2, 0, 0.0, 0.0\n"
    model, _ = read(tmp_path, head + "2, 0, -1.08263E-03, 0.0\n2, 1, 0.0, 0.0\n2, 2, 1.5745E-06, 0.0\n")
    assert model.coefficients[[0, 2], 2] == pytest.approx([-4.8417e-4, 2.4392e-6], rel=1e-4)


@pytest.mark.parametrize("decimals, expected", [(2, "rounded to 3 digits"), (5, "0.0071 m off"), (7, "")])
def test_rounded_coefficients_are_pointed_out(tmp_path, decimals, expected):
    text = rows(f"{{}} {{}} {{:.{decimals}E}} {{:.{decimals}E}}")
    _, warning = read(tmp_path, text, gm=MODEL.gm, radius=MODEL.radius)
    assert expected in warning
    assert bool(warning) == bool(expected)
