import gzip
import os

import numpy as np
import pytest

from geoid_plugin.common import InputError
from geoid_plugin.formats import bundled_model, read_model, write_icgem

HEAD = """radius of the prose above is not a keyword
begin_of_head
modelname simulated
earth_gravity_constant 0.3986004415D+15
radius 6378136.3
max_degree 3
tide_system zero tide
end_of_head ====
"""
PAIRS = [(n, m) for n in (2, 3) for m in range(n + 1)]
ROWS = [f"gfc {n} {m} {n}.{m}0D-06 -.{m}00d-06 1.0e-9 1.0e-9\n" for n, m in PAIRS]
CLEAN = HEAD + "".join(ROWS)
BY_ORDER = HEAD + "".join(sorted(ROWS, key=lambda row: row.split()[2]))
NO_SIGMAS = CLEAN.replace(" 1.0e-9 1.0e-9", "")


def read(folder, content):
    (folder / "model.gfc").write_bytes(content.encode() if isinstance(content, str) else content)
    return read_model(folder / "model.gfc")


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        BY_ORDER,
        NO_SIGMAS,
        NO_SIGMAS.rstrip(),
        CLEAN.replace("\n", "\r"),
        CLEAN.encode("utf-16"),
        gzip.compress(CLEAN.encode()),
        CLEAN.replace("earth_gravity", "gravity") + "\n\n",
    ],
    ids=range(8),
)
def test_every_form_gives_the_same_model(tmp_path, content):
    model = read(tmp_path, content)
    assert (model.gm, model.radius, model.tide_system) == (3.986004415e14, 6378136.3, "zero_tide")
    assert model.coefficients[0, 0] == 1
    for n, m in PAIRS:
        assert model.coefficients[m, n] * 1e6 == pytest.approx(n + m / 10 + 0.1j * m)


def test_unnormalised_coefficients_are_normalised(tmp_path):
    model = read(tmp_path, CLEAN.replace("end_of", "norm unnormalized\nend_of"))
    assert model.coefficients[[0, 2], 2].real * 1e6 == pytest.approx([2 / 5**0.5, 2.2 * (12 / 5) ** 0.5])


@pytest.mark.parametrize(
    "content, message",
    [
        (HEAD + "".join(ROWS[:3]), "cut off.*degree 2"),
        (HEAD + "".join(ROWS[:5]), "cut off.*degree 3, order 1"),
        ("".join(BY_ORDER.splitlines(True)[:-2]), "cut off"),
        (NO_SIGMAS[:-5], "cut off"),
        (CLEAN + "trnd 2 0 1e-11 0 0 0\n", "line 16.*varies with time"),
        (CLEAN.replace("gfc 2 0", "gfct 2 0"), "varies with time"),
        (CLEAN + ROWS[0], "degree 2, order 0 more than once"),
        (CLEAN.replace("3.10D", "3.1xD"), "line 13"),
        (CLEAN.replace("radius 6", "r 6"), "radius"),
        (CLEAN.replace("max_degree 3", "max_degree 999999"), "limit"),
        ("".join(ROWS), "not an ICGEM"),
    ],
    ids=range(11),
)
def test_a_faulty_file_is_named(tmp_path, content, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, content)


def varying(rows, version=""):
    return HEAD.replace("end_of", f"{version}\nend_of") + rows + "".join(ROWS[1:])


@pytest.mark.parametrize("sigmas", ["", "0 0", "0 0 0 0"])
def test_format_1_counts_every_term_from_the_gfct_date(tmp_path, sigmas):
    rows = f"gfct 2 0 1.0d0 0 {sigmas} 20050101\ntrnd 2 0 .1D0 0 {sigmas}\n"
    rows += f"acos 2 0 0.01 0 {sigmas} 1.0\nasin 2 0 0.001 0 {sigmas} 2.0\n"
    (tmp_path / "m").write_text(varying(rows))
    assert read_model(tmp_path / "m", epoch=2007.5).coefficients[0, 2] == pytest.approx(
        1 + 0.25 - 0.01 + 0.001
    )


def test_format_2_takes_the_interval_of_the_epoch(tmp_path):
    spans = "20000101.0000 20040101.0000", "20040101.0000 20041226.0060"
    rows = "".join(
        f"gfct 2 0 {i + 1} 0 0 0 {span}\ntrnd 2 0 0.1 0 0 0 {span}\n" for i, span in enumerate(spans)
    )
    (tmp_path / "m").write_text(varying(rows, "format icgem2.0"))
    values = [read_model(tmp_path / "m", epoch=epoch).coefficients[0, 2] for epoch in (2003, 2004, 2004.5)]
    assert values == pytest.approx([1.3, 2, 2.05])
    with pytest.raises(InputError, match=r"between 2000\.000 and 2004\.984"):
        read_model(tmp_path / "m", epoch=2010)


def test_a_list_needs_its_constants_and_tells_where_it_stops(tmp_path):
    (tmp_path / "m").write_text("".join(ROWS).replace("gfc", "") + "4 0 1e-6 0 0 0\n")
    with pytest.raises(InputError, match="MODEL_GM"):
        read_model(tmp_path / "m")
    with pytest.warns(UserWarning, match="cut off at degree 4"):
        model = read_model(tmp_path / "m", gm=4e14, radius=6e6)
    assert (model.gm, model.radius) == (4e14, 6e6)
    assert (model.coefficients == read(tmp_path, CLEAN).coefficients).all()


def test_a_grace_file_with_the_older_header(tmp_path):
    head = "FIRST GSM-2\nEARTH 0.3986004415E+15 0.6378136460E+07\n"
    head += "SHM 3 3 1.00 fully normalized exclusive permanent tide\n"
    rows = "".join(ROWS).replace("gfc", "GRCOF2").replace("\n", " 20020405.0000 20020501.0000 yynn\n")
    model = read(tmp_path, head + rows)
    assert (model.radius, model.tide_system, model.sigmas[1, 2]) == (6378136.46, "tide_free", 1e-9 + 1e-9j)


def test_the_cache_serves_the_same_file_and_notices_a_change(tmp_path, monkeypatch):
    path, cache = tmp_path / "m.gfc", tmp_path / "cache"
    write_icgem(path, original := bundled_model("EGM2008").truncated(420))
    assert np.array_equal(read_model(path, cache=cache).coefficients, original.coefficients)
    with monkeypatch.context() as patch:
        patch.setattr(np, "loadtxt", None)  # parsing again would fail
        assert np.array_equal(read_model(path, cache=cache).coefficients, original.coefficients)
    next(cache.iterdir()).write_bytes(b"damaged")
    assert read_model(path, cache=cache).degree == 420
    before = path.stat()
    path.write_text(path.read_text().replace("-4.8416", "-4.9416", 1))
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert read_model(path, cache=cache).coefficients[0, 2] == pytest.approx(-4.94165e-4)
