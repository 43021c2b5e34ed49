"""National formats, each written here from its description. The real files are in tests/validation."""

import struct

import numpy as np
import pytest

from geoid_plugin.common import InputError
from geoid_plugin.formats.grids import binary, national
from geoid_plugin.formats.grids.files import read_grid

X, Y = np.meshgrid(140 + np.arange(19) / 30, -34 + np.arange(5) / 60)  # rows from the south
N = np.round(20 + 3 * (X - 140) + 40 * (Y + 34), 3)


def rows(values):
    return "\n".join(" ".join(f"{one:.3f}" for one in row) for row in values) + "\n"


def french(order, with_places=False):
    x, y, n = ({1: one.T, 2: one[::-1], 3: one[::-1].T, 4: one}[order].ravel() for one in (X, Y, N - 2))
    nodes = np.c_[x, y, n, 0 * n + 7] if with_places else np.c_[n, 0 * n + 7]
    header = (
        f"140 140.6 -34 -33.9333333 0.0333333333 0.0166666667 {order} {int(with_places)} 1 1 2. Réseau simulé"
    )
    return f"{header}\n{rows(nodes)}"


def ausgeoid():
    def angle(degrees, width):
        whole, minutes = divmod(round(abs(degrees) * 60), 60)
        return f"{whole:{width}d}{minutes:3d}  0.000"

    nodes = zip(N.ravel(), Y.ravel(), X.ravel())
    lines = [f"GEO{n:9.3f} S{angle(y, 2)} E{angle(x, 3)}     -2.51     -5.36" for n, y, x in nodes]
    return "\n".join(
        ["AUSGeoid2020_20180201   www.ga.gov.au", *lines, "GEO -999.000 S34  0  0.000 E140 38  0.000 0 0\n"]
    )


TEXTS = {
    **{f"french {order}": french(order, with_places=order == 2) for order in (1, 2, 3, 4)},
    "spanish": f" -33.933333333 140.0 1.000 2.000 5 19\n{rows(N[::-1])}",
    "american": f"-34.0 140.0 0.016667 0.033333 5 19 1\n{rows(N)}",
    "japanese": f"-34.0 140.0 0.016667 0.033333 5 19 1 ver2.2\n{rows(N)}",
    "australian": ausgeoid(),
    "austrian": "BREITE;LAENGE;UNDULATION;EPSG_3D\n"
    + "".join(f"{y:.7f};{x:.7f};{n:.3f};4937\n" for y, x, n in zip(Y.ravel(), X.ravel(), N.ravel())),
}


def assert_is_the_grid(path):
    inner = (slice(1, -1),) * 2
    assert read_grid(path).at(X[inner], Y[inner]) == pytest.approx(N[inner], abs=2e-5)


@pytest.mark.parametrize("encoding, line_end", [("utf-8", "\n"), ("cp1252", "\r"), ("utf-16", "\r\n")])
@pytest.mark.parametrize("kind", TEXTS)
def test_a_text_grid_is_read_however_it_was_saved(tmp_path, monkeypatch, kind, encoding, line_end):
    monkeypatch.setattr(national, "_CHARACTERS_AT_ONCE", 700)
    (path := tmp_path / "grid").write_bytes(TEXTS[kind].replace("\n", line_end).encode(encoding))
    assert_is_the_grid(path)


@pytest.mark.parametrize("kind", ["french 1", "spanish", "american", "australian"])
def test_a_text_grid_that_is_cut_off_is_refused(tmp_path, kind):
    (path := tmp_path / "grid").write_text(TEXTS[kind][:-20], encoding="utf-8")
    with pytest.raises(InputError, match="cut off"):
        read_grid(path)


@pytest.mark.parametrize("order", "<>")
def test_binary_gravsoft_has_padded_rows(tmp_path, order):
    header = struct.pack(f"{order}i6d3i", 777, -34, Y.max(), 140, X.max(), 1 / 60, 1 / 30, 0, 0, 0)
    padded = np.pad(N[::-1], [(0, 0), (0, 32 - 19)]).astype(f"{order}f4")
    (path := tmp_path / "grid").write_bytes(header + padded.tobytes())
    assert_is_the_grid(path)
    path.write_bytes(header + padded.tobytes() * 2)
    with pytest.raises(InputError, match="no geoid grid"):
        read_grid(path)


@pytest.mark.parametrize("flags, expected", [(0x80, 0), (0x04, np.nan)])
def test_a_ggfs_nodata_counts_only_with_its_flag(tmp_path, flags, expected):
    (text := tmp_path / "grid").write_text(TEXTS["american"].replace("20.000", "0.000", 1))
    data = bytearray(binary.ggf_bytes(read_grid(text)))
    data[120:128], data[138] = bytes(8), flags
    (path := tmp_path / "g.ggf").write_bytes(data)
    assert read_grid(path).values[0, 0] == pytest.approx(expected, nan_ok=True)


def test_a_closed_format_is_named_with_where_to_get_another(tmp_path):
    (path := tmp_path / "TG20.gem").write_bytes(bytes(range(256)) * 4)
    with pytest.raises(InputError, match=r"a Leica geoid file.*cdn\.proj\.org"):
        read_grid(path)
