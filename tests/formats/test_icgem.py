import gzip

import pytest

from geoid_plugin.common import InputError
from geoid_plugin.formats.icgem import read_icgem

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
    return read_icgem(folder / "model.gfc")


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
