from dataclasses import replace

import numpy as np
import pytest

from geoid_plugin.common import InputError
from geoid_plugin.common.ellipsoid import WGS84_SHAPE
from geoid_plugin.formats.gnss.orbit_files import read_sp3
from geoid_plugin.gnss.antennas import Antenna, PhaseCentre
from geoid_plugin.gnss.observations import Site, joined
from geoid_plugin.gnss.virtual_station import NULL_ANTENNA, virtual_station
from tests.gnss import simulation
from tests.gnss.simulation import NOON, WAVELENGTHS, XYZ, station

HERE, NAMES = Site("V", XYZ["HERE"], np.zeros(3)), ("WEST", "EAST", "NRTH")


def misfit(result, minutes=40, first=0):
    """The largest double difference of phase against a real receiver there, less whole cycles, in metres."""
    truth, worst = station("HERE", minutes, noise=0, first=first), []
    rows = np.searchsorted(truth.times, result.observations.times)
    for kind, wavelength in zip(("L1C", "L2W"), WAVELENGTHS):
        single = result.observations.table("G", kind, 32)[0] - truth.table("G", kind, 32)[0][rows]
        turns = np.exp(2j * np.pi * single)
        errors = wavelength * np.angle(turns * np.conj(np.nansum(turns, axis=1, keepdims=True))) / (2 * np.pi)
        worst.append(np.nanpercentile(np.abs(errors), 95))
    return max(worst)


def test_it_is_what_a_receiver_there_would_have_seen(orbits):
    result = virtual_station(
        [station(name, antenna_height=1.5 * (name == "WEST")) for name in NAMES], orbits, HERE
    )
    assert result.fixed_share > 0.9
    assert misfit(result) < 0.006
    assert np.nanmax(np.abs(result.ionosphere)) > 0.05  # which a plain shift would have missed
    codes = result.observations.table("G", "C2W", 32)[0] - station("HERE", noise=0).table("G", "C2W", 32)[0]
    assert np.nanstd(codes - np.nanmean(codes, axis=1, keepdims=True)) < 0.6


def test_precise_orbits_serve_too(orbits, tmp_path):
    (tmp_path / "p.sp3").write_text(simulation.sp3())
    assert (
        misfit(virtual_station(list(map(station, NAMES)), orbits, HERE, precise=read_sp3(tmp_path / "p.sp3")))
        < 0.006
    )


def test_a_whole_day_in_two_files_with_an_outage(orbits):
    files = [station(name, 1440, first=-720) for name in NAMES[:2]]
    files.append(joined([station("NRTH", 600, first=120), station("NRTH", 800, first=-720)]))
    result = virtual_station(files, orbits, HERE)
    assert (len(result.observations.times), result.fixed_share > 0.95) == (2800, True)
    assert misfit(result, 1440, -720) < 0.006


@pytest.mark.parametrize("slip", [(1, 1), (9, 7), (0, 1), (1000, 0)])
@pytest.mark.parametrize("where", [0, 1])
def test_a_slip_is_flagged_and_does_no_harm(orbits, slip, where):
    files = list(map(station, NAMES))
    records = files[where].systems["G"]
    number = np.bincount(records.numbers).argmax()
    records.values[(records.numbers == number) & (records.epochs >= 37), 1::2] += slip
    result = virtual_station(files, orbits, HERE)
    assert np.flatnonzero(result.observations.table("G", "L1C", 32)[1][:, number - 1]).tolist() == [37]
    assert misfit(result) < 0.006


def test_a_satellite_that_cannot_be_fixed_is_left_out(orbits):
    files = list(map(station, NAMES))
    records = files[2].systems["G"]
    number = np.argsort(np.bincount(records.numbers), kind="stable")[-2]
    records.values[records.numbers == number, 1] += 0.5
    assert number not in virtual_station(files, orbits, HERE).observations.systems["G"].numbers


@pytest.mark.parametrize("where", [0, 1])
def test_a_quarter_cycle_at_any_station_does_not_reach_the_file(orbits, where):
    files = [station(name, noise=0.3) for name in ("HERE", "NEAR", "NEXT")]
    records = files[where].systems["G"]
    number = np.bincount(records.numbers).argmax()
    records.values[records.numbers == number, 3] += 0.25
    result = virtual_station(files, orbits, HERE)
    assert (number in result.observations.systems["G"].numbers, misfit(result) < 0.006) == (True, True)


def test_an_antenna_model_takes_out_its_offset(orbits):
    centre = PhaseCentre(np.array([0, 0, 0.3]), np.array([0.0, 90]), np.zeros((1, 2)))
    tall = station("WEST", antenna_height=0.3)
    files = [
        replace(tall, site=replace(tall.site, eccentricity=np.zeros(3), antenna="TALL            DOME")),
        *map(station, NAMES[1:]),
    ]
    with pytest.warns(UserWarning, match="no antenna model for EAST"):
        result = virtual_station(
            files,
            orbits,
            HERE,
            antennas=[Antenna("TALL            NONE", "", {"G01": centre, "G02": centre})],
        )
    assert (result.observations.site.antenna, misfit(result) < 0.006) == (NULL_ANTENNA, True)


def test_a_window_and_a_point_outside(orbits):
    outside = replace(HERE, xyz=WGS84_SHAPE.to_cartesian(32.2, 39.6, 900))
    with pytest.warns(UserWarning, match="outside the network"):
        result = virtual_station(list(map(station, NAMES)), orbits, outside, window=(NOON + 600, NOON + 660))
    assert (result.observations.times - NOON).tolist() == [600, 630, 660]


def test_refusals(orbits):
    west, east, north = map(station, NAMES)
    for files, site, message in [
        ([west, east], HERE, "three or more"),
        ([west, east, station("NRTH", first=60)], HERE, "in common.*NRTH 2024-01-07 13:00:00"),
        ([west, east, north], replace(HERE, xyz=WGS84_SHAPE.to_cartesian(39.85, 32.7, 0)), "far outside"),
        (
            [west, east, replace(north, site=replace(north.site, xyz=north.site.xyz + 500))],
            HERE,
            "NRTH misses its position",
        ),
        (
            [replace(one, times=one.times + 864_000) for one in (west, east, north)],
            HERE,
            "no GPS orbits for 2024-01-17",
        ),
    ]:
        with pytest.raises(InputError, match=message):
            virtual_station(files, orbits, site)
