"""RINEX, SP3 and NMEA, with the faults that were reported against other tools."""

import shutil
import subprocess
from datetime import date

import numpy as np
import pytest

from geoid_plugin.common import InputError
from geoid_plugin.common.progress import UNHEARD, RecordingProgress
from geoid_plugin.formats.gnss.antex import read_antex
from geoid_plugin.formats.gnss.nmea import read_nmea
from geoid_plugin.formats.gnss.observation_file import read_observations
from geoid_plugin.formats.gnss.orbit_files import read_navigation, read_sp3
from geoid_plugin.formats.gnss.writing import write_observations
from geoid_plugin.formats.lzw import decompress
from geoid_plugin.gnss.time import seconds_of, to_gps
from tests.gnss import simulation
from tests.gnss.simulation import NOON, sentence

TYPES = ["L1", "L2", "C1", "P1", "P2", "D1", "D2", "S1", "S2", "C5", "L5"]
HEADER = f"""{"     2.11           OBSERVATION DATA    M":60}RINEX VERSION / TYPE
{"    11" + "".join(f"{kind:>6}" for kind in TYPES[:9]):60}# / TYPES OF OBSERV
{"      " + "".join(f"{kind:>6}" for kind in TYPES[9:]):60}# / TYPES OF OBSERV
{"":60}END OF HEADER
"""
ROW = f"{100.125:14.3f}18{'':16}{-0.5:14.3f}\n\n{7:14.3f}\n"
EVENT = f"{'':28}4  1\n{'An event with no date':60}COMMENT\n"
RINEX_2 = (
    f"{HEADER} 99 12 31 23 59 30.0000000  0 13{''.join(f' {k:2}' for k in range(1, 13))}\n{'':32}R01\n{ROW * 13}"
    f"{EVENT} 00  1  1  0  0  0.0000000  0  1G05\n{ROW}"
)
COMPACT = f"""{"3.0                 COMPACT RINEX FORMAT":60}CRINEX VERS   / TYPE
{"     3.04           OBSERVATION DATA    G":60}RINEX VERSION / TYPE
{"G    2 C1C L1C":60}SYS / # / OBS TYPES
{"":60}END OF HEADER
> 2024 01 07 12 00  0.0000000  0  1      G07

3&1000 3&5000   15
                   3

1000 -100   &
                 1 &

2000
                   3

500 3&42
"""


@pytest.fixture
def file(tmp_path):
    def write(content):
        (tmp_path / "data").write_bytes(content.encode() if isinstance(content, str) else content)
        return tmp_path / "data"

    return write


def test_rinex_2_without_optional_headers_with_eleven_types_and_an_undated_event(file):
    found = read_observations(file(RINEX_2))
    assert np.diff(found.times).tolist() == [30]
    assert [found.table("G", kind, 12)[0][1, 4] for kind in ("L1", "L2", "C1", "L5")] == pytest.approx(
        [100.125, np.nan, -0.5, 7], nan_ok=True
    )
    assert (found.table("R", "L1", 1)[1][0, 0], np.isfinite(found.table("G", "L1", 12)[0]).sum()) == (1, 13)


def test_types_that_change_part_way(file):
    change = f"{'':28}4  1\n{'     2    C1    L1':60}# / TYPES OF OBSERV\n"
    change += f" 00  1  1  0  0 30.0000000  0  1G05\n{1:14.3f}  {2:14.3f}\n"
    assert read_observations(file(RINEX_2 + change)).table("G", "L1", 5)[0][:, 4].tolist() == [
        100.125,
        100.125,
        2,
    ]


def test_hatanakas_differences_worked_by_hand(file):
    found = read_observations(file(COMPACT))
    assert (found.times - NOON).tolist() == [0, 30, 60, 90]
    assert found.table("G", "C1C", 7)[0][:, 6].tolist() == [1, 2, 5, 10.5]
    phases, flags = (one[:, 6] for one in found.table("G", "L1C", 7))
    assert (phases, flags.tolist()) == (pytest.approx([5, 4.9, np.nan, 0.042], nan_ok=True), [1, 0, 0, 0])


def test_written_observations_read_back_and_a_cut_epoch_is_left_out(tmp_path, file):
    write_observations(tmp_path / "w.rnx", original := simulation.station("WEST", 3, antenna_height=1.2))
    found = read_observations(tmp_path / "w.rnx")
    np.testing.assert_allclose(
        found.table("G", "L2W", 32)[0], original.table("G", "L2W", 32)[0], rtol=0, atol=5.1e-4
    )
    assert (found.site.eccentricity.tolist(), found.times.tolist()) == ([0, 0, 1.2], original.times.tolist())
    with pytest.warns(UserWarning, match="cut off in its last epoch"):
        assert len(read_observations(file((tmp_path / "w.rnx").read_text()[:-6])).times) == 5


def lzw(data, widest):
    """A plain encoder for .Z, which clears its table when that is full."""
    table, word, groups = {}, b"", [(9, [])]
    for byte in data:
        if not word or word + bytes([byte]) in table:
            word += bytes([byte])
            continue
        width, codes = groups[-1]
        codes.append(table.get(word, word[0]))
        if (code := 257 + len(table)) == 1 << width:
            table = {} if width == widest else {**table, word + bytes([byte]): code}
            codes += [256] * (width == widest)
            groups.append((9 if width == widest else width + 1, []))
        else:
            table[word + bytes([byte])] = code
        word = bytes([byte])
    groups[-1][1].append(table.get(word, word[0]))
    packed = b"\x1f\x9d" + bytes([128 + widest])
    for width, codes in groups:
        size = -(-len(codes) * width // 8) if codes is groups[-1][1] else -(-len(codes) // 8) * width
        packed += sum(code << width * k for k, code in enumerate(codes)).to_bytes(size, "little")
    return packed


@pytest.mark.skipif(not shutil.which("gzip"), reason="This needs gzip, which Windows lacks.")
@pytest.mark.parametrize("widest", [10, 16])
def test_unix_compress_as_gzip_unpacks_it(widest):
    packed = lzw(text := simulation.sp3().encode(), widest)
    assert (
        decompress(packed, 10**6)
        == subprocess.run(["gzip", "-d"], input=packed, capture_output=True, check=True).stdout
        == text
    )
    with pytest.raises(OverflowError):
        decompress(packed, 1000)


def test_each_sp3_orbit_stays_with_its_satellite(file):
    many = "".join(f"P{system}{k:02d}{k:14.6f}{1:14.6f}{2:14.6f}\n" for system in "ECR" for k in range(1, 41))
    found = read_sp3(file(simulation.sp3(skip=[(3, 2)]).replace("EOF", many + "EOF")))
    assert (len(found.positions), found.positions["C40"][-1].tolist()) == (150, [40_000, 1000, 2000])
    assert np.isnan(found.positions["G02"][3]).all()
    np.testing.assert_allclose(
        found.positions["G03"][3], simulation.satellites(-4500, -4500)[2], atol=1e-3, rtol=0
    )
    np.testing.assert_allclose(
        found.at("G03", NOON + np.array([333.0]))[0], simulation.satellites(333, 333)[2], atol=3e-3, rtol=0
    )


def test_time_systems():
    assert seconds_of(2024, 1, 7) == 2296 * 604_800
    assert [
        to_gps(seconds_of(year, 1, 1), "UTC") - seconds_of(year, 1, 1) for year in (1980, 2010, 2017)
    ] == [0, 15, 18]


def test_a_file_of_another_kind_is_refused_by_what_it_is(file):
    with pytest.raises(InputError, match="holds SP3 orbits, not RINEX navigation"):
        read_navigation([file(simulation.sp3())])


def gga(time, quality=1):
    return sentence(f"GPGGA,{time},4830.000,S,00215.000,W,{quality},08,1.1,100.5,M,47.0,M,,")


def rmc(time, day):
    return sentence(f"GNRMC,{time},A,4830.000,S,00215.000,W,10.0,90.0,{day},,,A")


@pytest.mark.parametrize(
    ("sentences", "day"),
    [
        ([gga(235959), rmc(235959, 311223), gga("000000"), rmc("000000", "010124"), gga("000001")], None),
        ([gga(235959), gga("000000"), rmc("000001", "010124"), gga("000001")], None),
        ([gga(120000, 0), gga(235959), gga("000000"), gga("000001")], date(2023, 12, 31)),
    ],
)
def test_the_date_advances_once_at_midnight(file, sentences, day):
    fixes = read_nmea(file("\r\n".join(sentences)), day)
    assert (fixes.seconds - np.datetime64("2024-01-01", "s").astype(int)).tolist() == [-1, 0, 1]
    assert [fixes.values[name][0] for name in ("latitude", "longitude", "satellites")] == [-48.5, -2.25, 8]


def test_a_position_with_no_time_takes_the_clocks_and_a_clock_alone_is_no_lost_fix(file):
    bodies = "GPZDA,000001,01,08,2014,7", "GPGLL,2230.0,S,01715.0,W  ", "GPZDA,000002.17,01,08,2014,,"
    fixes = read_nmea(
        file("\n".join([*map(sentence, bodies), gga("000002.16")])),
        progress=(log := RecordingProgress(UNHEARD)),
    )
    assert fixes.seconds - np.datetime64("2014-08-01", "s").astype(int) == pytest.approx([1, 2.16])
    assert (fixes.values["latitude"].tolist(), log.notes) == ([-22.5, -48.5], [])


def test_a_last_line_that_says_so(file):
    assert len(read_observations(file(f"{RINEX_2}{'':60}END OF FILE\n")).times) == 2


def test_an_antenna_that_promises_azimuths_and_has_none(file):
    rows = [("     1.4", "ANTEX VERSION / SYST"), ("", "END OF HEADER"), ("", "START OF ANTENNA")]
    rows += [("PATCH", "TYPE / SERIAL NO"), ("5.0", "DAZI"), ("0.0 90.0 90.0", "ZEN1 / ZEN2 / DZEN")]
    rows += [
        ("   G01", "START OF FREQUENCY"),
        ("0 0 50", "NORTH / EAST / UP"),
        ("   NOAZI    0.00    4.00", ""),
    ]
    rows += [("   G01", "END OF FREQUENCY"), ("", "END OF ANTENNA")]
    (antenna,) = read_antex(file("".join(f"{text:60}{label}\n" for text, label in rows)))
    assert antenna.centres["G01"].range_change(np.eye(3)) == pytest.approx([0.004, 0.004, -0.05])


def test_binary_is_passed_over_and_bad_sentences_are_counted(file):
    parts = [gga(100000), gga(100001).replace("4830", "4831"), gga(100002)[:30], gga(100003), gga(100004)]
    with pytest.warns(UserWarning, match="2 sentences have a bad checksum"):
        fixes = read_nmea(file(b"\xb5b\x00$\xff".join(part.encode() for part in parts)))
    assert (fixes.seconds.tolist(), fixes.dated) == ([36_000, 36_003, 36_004], False)


@pytest.mark.filterwarnings("ignore::UserWarning")
@pytest.mark.parametrize(
    ("read", "text"),
    [
        (read_observations, RINEX_2),
        (read_observations, COMPACT),
        (lambda path: read_navigation([path]), simulation.navigation()[:2200]),
        (read_sp3, simulation.sp3()[:2500]),
        (read_nmea, simulation.drive()[0][:900]),
    ],
    ids=["rinex", "hatanaka", "navigation", "sp3", "nmea"],
)
def test_a_damaged_file_gives_a_message_or_data(file, read, text):
    outcomes = set()
    for at in np.random.default_rng(0).integers(len(text), size=80):
        for damaged in (
            text[:at],
            text[:at] + text[at + 9 :],
            text[:at] + "x" + text[at + 1 :],
            text[:at] + "\n" + text[at:],
        ):
            try:
                outcomes.add(bool(read(file(damaged))))
            except InputError:
                outcomes.add(False)
    assert outcomes == {True, False}


def test_a_marker_name_with_accents_padded_in_bytes(file):
    first, rest = RINEX_2.encode().split(b"\n", 1)
    assert (
        read_observations(
            file(b"\n".join([first, "Köprü".encode().ljust(60) + b"MARKER NAME", rest]))
        ).site.name
        == "Köprü"
    )
