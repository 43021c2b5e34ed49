"""One table, however it was saved."""

import gzip
import io
import zipfile

import pytest

from geoid_plugin.common import InputError
from geoid_plugin.formats.cells import parse_angle
from geoid_plugin.formats.files import parse_versioned_json, versioned_json
from geoid_plugin.formats.tables import kinds, roles
from geoid_plugin.formats.tables.angle_columns import read_longitudes_and_latitudes
from geoid_plugin.formats.tables.opening import read_table
from geoid_plugin.formats.tables.reading import Reading
from geoid_plugin.formats.tables.table import TableOptions

CLEAN = "id,lat,h,H\n0101,41.5,130.444,94.028\nŞile,-0.51,1200.5,1163.25\n"
EUROPEAN = CLEAN.replace(",", ";").replace(".", ",")


@pytest.fixture(autouse=True)
def western_computer(monkeypatch):
    """On another Windows, its own code page would go before any guess."""
    monkeypatch.setattr("geoid_plugin.formats.code_pages._own_code_page", lambda: "")


def zipped(text):
    with zipfile.ZipFile(buffer := io.BytesIO(), "w") as archive:
        archive.writestr("inner.csv", text)
    return buffer.getvalue()


def read(folder, content, **options):
    (folder / "t.csv").write_bytes(content.encode() if isinstance(content, str) else content)
    return read_table(folder / "t.csv", kinds.POINTS, options=TableOptions(**options))


FORMS = {
    "clean": CLEAN,
    **{name: CLEAN.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1254")},
    "gzip": gzip.compress(CLEAN.encode()),
    "zip": zipped(CLEAN),
    "mac": CLEAN.replace("\n", "\r"),
    "semicolons": EUROPEAN,
    "tabs": EUROPEAN.replace(";", "\t"),
    "blanks": CLEAN.replace(",", "   ").replace(" h ", " h (m) "),
    "blanks and decimal commas": EUROPEAN.replace(";", " "),
    "title": "Survey, 2024\n% datum\n,,,\n" + CLEAN.replace("\n", "\n\n"),
    "commented header": "# " + CLEAN,
    "trailing separators": CLEAN.replace("\n", ",,\n"),
    "units": CLEAN.replace("id,lat,h", "ID,Latitude,h [mm]")
    .replace("130.444", "130444")
    .replace("1200.5", "1200500"),
    "row of units": CLEAN.replace("H\n", "H\n,deg,mm,m\n")
    .replace("130.444", "130444")
    .replace("1200.5", "1200500"),
    "sexagesimal": CLEAN.replace("41.5", "41°30'N").replace("-0.51", "S 0 30 36"),
    "line break in a cell": CLEAN.replace("id,", '"point\nid",'),
    "thousands": CLEAN.replace("1200.5", '"1,200.5"'),
}


@pytest.mark.parametrize("form", FORMS)
def test_an_ordinary_file_reads_as_a_clean_one(tmp_path, form):
    reading = Reading(read(tmp_path, FORMS[form]), kinds.POINTS)
    assert reading.texts(roles.ID) == ["0101", "Şile"]
    assert list(map(parse_angle, reading.texts(roles.LATITUDE))) == pytest.approx([41.5, -0.51])
    assert reading.value(roles.ELLIPSOIDAL_HEIGHT) == pytest.approx([130.444, 1200.5])
    assert reading.value(roles.ORTHOMETRIC_HEIGHT) == pytest.approx([94.028, 1163.25])


def test_a_file_without_a_header_keeps_its_first_row(tmp_path):
    table = read(tmp_path, CLEAN.split("\n", 1)[1])
    assert (table.names, table.lines) == ((), [1, 2])


@pytest.mark.parametrize(
    "content, message",
    [
        ("", "empty"),
        ("id,lat,h,H\n", "no rows"),
        (CLEAN.replace("1200.5", "12OO.5"), "line 3: “12OO.5” in “h”"),
        (CLEAN.replace("1200.5", "1200,5"), "line 3 has 5 values"),
        (CLEAN.replace("130.444", '"1,304"'), "line 2.*thousands"),
        (CLEAN.replace(",1200.5", "").replace(",", " "), "line 3 has 3 values"),
        (CLEAN.replace("lat", "h (GNSS)").replace(",h,", ",h (m),"), "could each be"),
        (gzip.compress(CLEAN.encode())[:-12], "cut off"),
    ],
    ids=range(8),
)
def test_a_doubtful_file_is_refused_with_the_cause(tmp_path, content, message):
    with pytest.raises(InputError, match=message):
        Reading(read(tmp_path, content), kinds.POINTS).value(roles.ELLIPSOIDAL_HEIGHT)


def test_stored_files_state_their_kind_and_version(tmp_path):
    text = versioned_json("thing", 2, {"value": 0.1})
    assert parse_versioned_json(text, "f.json", "thing", 2)["value"] == 0.1
    for kind, message in ("thing", "newer release"), ("other", "not a other"):
        with pytest.raises(InputError, match=message):
            parse_versioned_json(text, "f.json", kind, 1)


def test_a_first_row_with_gaps_is_not_taken_for_a_title(tmp_path):
    table = read(tmp_path, "id,x,y,z,fixed\nR2,,n/a,,1\nA,1,2,3,0\nB,4,5,6,0\n")
    assert table.texts(0) == ["R2", "A", "B"]


def test_rarer_units_are_applied(tmp_path):
    table = read(tmp_path, "lat (gon),lon (rad),h (US survey feet),H (dm)\n50,1,3937,120\n")
    reading = Reading(table, kinds.POINTS)
    heights = reading.values([roles.ELLIPSOIDAL_HEIGHT, roles.ORTHOMETRIC_HEIGHT])[0]
    assert [*(one[0] for one in read_longitudes_and_latitudes(reading)), *heights] == pytest.approx(
        [57.29578, 45, 1200, 12]
    )


def test_a_short_row_and_a_lone_comma_are_not_passed_in_silence(tmp_path):
    with pytest.warns(UserWarning, match="line 4: there are too few"):
        table = read(tmp_path, 'id,h,H\nA,130.444,94.028\nB,"1,304",5\nC,94.1\n')
    with pytest.raises(InputError, match="thousands"):
        table.numbers(1)


def test_thousands_set_apart_by_spaces(tmp_path):
    table = read(tmp_path, "id;x;y\nR1;4 097 130,9076;2\u202f609\u202f234,5\nR2;4 097 131,5;２６".encode())
    assert (table.numbers(1).tolist(), table.numbers(2).tolist()) == (
        [4097130.9076, 4097131.5],
        [2609234.5, 26],
    )


def test_one_id_however_its_letters_were_stored(tmp_path):
    table = read(tmp_path, "id,h\nSüße\0,1\nSu\u0308ße,2\n".encode() + b"S\xfc" + "ße,3\n'=A1,4".encode())
    assert table.texts(0) == ["Süße"] * 3 + ["=A1"]


def test_another_code_page_is_the_computers_own_or_gets_a_warning(tmp_path, monkeypatch):
    content = "id,h\nОзеро,1".encode("cp1251")
    with pytest.warns(UserWarning, match="code page"):
        assert read(tmp_path, content).texts(0) == ["Озеро"]
    content = "id,h\nŁódź,1".encode("cp1250")
    assert read(tmp_path, content, encoding="windows-1250").texts(0) == ["Łódź"]
    with pytest.raises(InputError, match="encoding “klingon” is not known"):
        read(tmp_path, content, encoding="klingon")
    monkeypatch.setattr("geoid_plugin.formats.code_pages._own_code_page", lambda: "cp1250")
    assert read(tmp_path, content).texts(0) == ["Łódź"]


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("Пункт;Высота\nРп1;1", "cp1251"),
        ("Пункт;Высота\nРп1;1", "cp866"),
        ("Пункт;Высота\nРп1;1", "koi8-r"),
        ("点号;高程\n水准1;1", "gbk"),
        ("點號;高程\n水準1;1", "big5"),
        ("Nokta;Yükseklik\nİğneada;1", "cp1254"),
        ("Punkt;Höhe\nStraße;1", "cp850"),
    ],
)
def test_the_headers_words_show_the_code_page(tmp_path, text, encoding):
    assert read(tmp_path, text.encode(encoding)).texts(0) == [text.split("\n")[1][:-2]]
