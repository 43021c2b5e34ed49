"""Simulated GPS orbits, stations and a drive. `python -m tests.gnss.simulation` writes the samples again.

The ranges come from circular orbits in an inertial frame, so they share no code with the plugin's.
"""

import gzip
import json
import operator
from functools import reduce

import numpy as np
from pyproj import Geod

from geoid_plugin.common.ellipsoid import WGS84_SHAPE, local_rotation
from geoid_plugin.formats.gnss.writing import write_observations
from geoid_plugin.formats.resources import resource_path
from geoid_plugin.gnss.observations import Observations, Records, Site
from geoid_plugin.gnss.time import moment, seconds_of

C, SPIN, RADIUS, TILT = 299_792_458.0, 7.2921151467e-5, 26_560_000.0, np.radians(55)
NOON, NUMBERS = seconds_of(2024, 1, 7, 12), np.arange(30)  # half a day into a GPS week
NODES, PHASES = np.radians(60 * (NUMBERS % 6)), np.radians(72 * (NUMBERS // 6) + 13 * (NUMBERS % 6))
MOTION = (3.986005e14 / RADIUS**3) ** 0.5
WAVELENGTHS, IONOSPHERE = C / np.array([1575.42e6, 1227.6e6]), np.array([1, (154 / 120) ** 2])
PLACES = {
    "WEST": (32.4, 39.7, 900),
    "EAST": (33.3, 39.8, 1000),
    "NRTH": (32.8, 40.4, 1400),
    "HERE": (32.7, 39.85, 1200),
    "NEAR": (32.712, 39.855, 1210),
    "NEXT": (32.72, 39.865, 1190),
}
CLOCKS = {"WEST": 2e-4, "EAST": -7e-4, "NRTH": 9e-4, "HERE": 2e-4}  # a virtual station has its master's
CLOCKS |= {"NEAR": -3e-4, "NEXT": 5e-4}
XYZ = {name: WGS84_SHAPE.to_cartesian(*place) for name, place in PLACES.items()}


def satellites(sent, received):
    """Where they were so many seconds after noon, in the Earth's frame of the time `received`."""
    angle, node = PHASES + MOTION * sent, NODES - SPIN * (received + 43_200)
    x, y = RADIUS * np.cos(angle), RADIUS * np.sin(angle)
    return np.stack(
        [
            x * np.cos(node) - y * np.cos(TILT) * np.sin(node),
            x * np.sin(node) + y * np.cos(TILT) * np.cos(node),
            y * np.sin(TILT),
        ],
        axis=-1,
    )


def station(name, minutes=40, noise=1.0, antenna_height=0.0, first=0, interval=30):
    """With a clock, unknown ambiguities, and an ionosphere and a wet delay that slope across the network."""
    random, (longitude, latitude, height) = np.random.default_rng(sum(name.encode())), PLACES[name]
    rotation, tags = (
        local_rotation(longitude, latitude),
        np.arange(60.0 * first, 60 * (first + minutes), interval)[:, None],
    )
    clock, here, flight = (
        CLOCKS[name] + 1e-9 * tags,
        XYZ[name] + antenna_height * rotation[2],
        0.07,
    )
    for _ in range(4):
        lines = satellites(tags - clock - flight, tags - clock) - here
        flight = np.linalg.norm(lines, axis=2) / C
    sines, (east, north, _) = (
        lines @ rotation[2] / (C * flight),
        local_rotation(32.7, 39.85) @ (XYZ[name] - XYZ["HERE"]) / 1e5,
    )
    troposphere = (2.42 * np.exp(-height / 7800) + 0.04 * east) * 1.001 / np.sqrt(0.002001 + sines**2)
    slope = 0.3 * (np.sin(NUMBERS + tags / 2000) * east + np.cos(3 * NUMBERS) * north)
    ranges, delays = (C * (flight + clock) + troposphere)[..., None], (4 + slope)[..., None] * IONOSPHERE
    ambiguities = random.integers(-(10**6), 10**6, (30, 2)) + random.uniform(size=2)
    errors = noise * random.standard_normal((2, *delays.shape)) / np.maximum(sines, 0.1)[..., None]
    codes, cycles = (
        ranges + delays + 0.15 * errors[0],
        (ranges - delays + 0.0008 * errors[1]) / WAVELENGTHS + ambiguities,
    )
    epochs, numbers = np.nonzero(sines > 0.1)
    values = np.stack([codes, cycles], axis=3)[epochs, numbers].reshape(-1, 4)
    records = Records(
        ("C1C", "L1C", "C2W", "L2W"), epochs, numbers + 1, values, np.zeros(values.shape, np.uint8)
    )
    return Observations(
        Site(name, XYZ[name], np.array([0, 0, antenna_height])), NOON + tags[:, 0], {"G": records}
    )


def navigation(hours=(0,), change=None):
    """RINEX 3 text. `change(number, hour, values)` may alter a record."""
    lines = [
        f"{'     3.04           N: GNSS NAV DATA    G':60}RINEX VERSION / TYPE",
        f"{'Simulated':60}COMMENT",
        f"{'':60}END OF HEADER",
    ]
    for k in NUMBERS:
        for hour in hours:
            values = np.zeros(31)
            values[[6, 10, 11, 13, 15]] = (
                PHASES[k] + MOTION * 3600 * hour,
                RADIUS**0.5,
                43_200 + 3600 * hour,
                NODES[k],
                TILT,
            )
            if change:
                change(k + 1, hour, values)
            text = f"{moment(NOON + 3600 * hour):%Y %m %d %H %M %S}" + "".join(
                f"{value:19.12E}" for value in values
            )
            lines += [
                (f"G{k + 1:02d} " if not at else "    ") + text[at : at + 76]
                for at in range(0, len(text), 76)
            ]
    return "\n".join(lines) + "\n"


def sp3(shift=(0, 0, 0), skip=()):
    """Text with the orbits moved by `shift`: radial, along and across the track, in metres."""
    lines = [
        "#dP2024  1  7 10  0  0.00000000      17 ORBIT IGS20 FIT  SIM",
        "## 2296",
        "%c G  cc GPS ccc",
        "/* Simulated",
    ]
    for k, time in enumerate(np.arange(-7200.0, 7201, 900)):
        xyz = satellites(time, time)
        along = (satellites(time + 1, time) - satellites(time - 1, time)) / (2 * RADIUS * MOTION)
        xyz = xyz + shift[0] * xyz / RADIUS + shift[1] * along + shift[2] * np.cross(xyz / RADIUS, along)
        lines.append(f"*  {moment(NOON + time):%Y %m %d %H %M %S}.00000000")
        lines += [
            f"PG{n + 1:02d}" + "".join(f"{x / 1000:14.6f}" for x in (*xyz[n], 0))
            for n in NUMBERS
            if (k, n + 1) not in skip
        ]
    return "\n".join([*lines, "EOF\n"])


def sentence(body):
    return f"${body}*{reduce(operator.xor, body.encode()):02X}"


def drive():
    """An NMEA log of a drive 2 m right of a road that runs east, across another, and both roads."""
    geod, random, lines = Geod(ellps="WGS84"), np.random.default_rng(0), []
    for k in range(120):
        count = 11 if k < 70 else 6
        longitude, latitude, _ = geod.fwd(
            32.6 + k / 6000, 39.75, 180, 2 + random.normal(0, 1 if count > 6 else 3)
        )
        time, place = (
            f"08{k // 60:02d}{k % 60:02d}.00",
            f"39{latitude % 1 * 60:08.5f},N,032{longitude % 1 * 60:08.5f},E",
        )
        lines += [
            f"GNGGA,{time},{place},1,{count:02d},{10 / count:.1f},950.0,M,37.0,M,,",
            f"GNRMC,{time},A,{place},27.8,90.0,070124,,,A",
        ]
    roads = [[32.595, 39.75], [32.625, 39.75]], [[32.61, 39.745], [32.61, 39.755]]
    features = [
        {"type": "Feature", "properties": {}, "geometry": {"type": "LineString", "coordinates": road}}
        for road in roads
    ]
    return "\n".join(map(sentence, lines)) + "\n", json.dumps(
        {"type": "FeatureCollection", "features": features}
    ) + "\n"


if __name__ == "__main__":
    texts = {"orbits.rnx": navigation(), "orbits.sp3": sp3((1.0, -0.8, 0.4))}
    for name in ("WEST", "EAST", "NRTH"):
        write_observations(path := resource_path("samples", "unpacked"), station(name), ["Simulated"])
        texts[f"{name.lower()}.rnx"] = path.read_text()
        path.unlink()
    for name, text in texts.items():
        resource_path("samples", f"simulated_{name}.gz").write_bytes(gzip.compress(text.encode(), mtime=0))
    for name, text in zip(("drive.nmea", "roads.geojson"), drive()):
        resource_path("samples", f"simulated_{name}").write_text(text)
