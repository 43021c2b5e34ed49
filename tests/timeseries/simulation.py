"""Simulated daily series, and the dense textbook likelihood. Neither shares anything with the code under test.

Run as a module, it writes the samples of continuous stations and of velocities.
"""

import json

import numpy as np
from scipy import linalg, optimize, signal

from geoid_plugin.common.ellipsoid import WGS84_SHAPE, local_rotation
from geoid_plugin.formats.resources import resource_path

YEAR = 365.25
FIRST_DAY = 56_000.5
WHITE = np.array([0.001, 0.001, 0.003])
FLICKER = np.array([0.004, 0.004, 0.012])  # m / yr^(1/4)


def impulse_response(count, index):
    """Of fractional integration (Hosking 1981)."""
    return np.cumprod(np.r_[1, (np.arange(count - 1) + index / 2) / np.arange(1, count)])


def noise(random, count, index=1.0, white=WHITE, amplitude=FLICKER):
    driving = random.standard_normal((count, len(white))) * amplitude / YEAR ** (index / 4)
    coloured = signal.fftconvolve(driving, impulse_response(count, index)[:, None], axes=0)[:count]
    return coloured + random.standard_normal(driving.shape) * white


def station(random, years, velocity=(0, 0, 0), index=1.0, steps=()):
    """Days and positions with seasons, gaps and 1% of outliers. `steps` are pairs of a day and three sizes."""
    count = round(years * YEAR)
    days = FIRST_DAY + np.arange(count)
    values = noise(random, count, index) + np.outer(days - days[0], velocity) / YEAR
    for period, size in (YEAR, 2), (YEAR / 2, 0.7):
        values += size * WHITE * np.cos(2 * np.pi * (days[:, None] / period + random.random(3)))
    for day, size in steps:
        values += np.outer(days >= day, size)
    wrong = random.random(count) < 0.01
    values[wrong] += 15 * WHITE * random.standard_normal((wrong.sum(), 3))
    present = random.random(count) > 0.05
    for start in random.integers(0, count, round(years / 2)):
        present[start : start + random.integers(5, 45)] = False
    return days[present], values[present]


def dense_covariance(days, index):
    """Of power-law noise that starts at the first of these whole days, and is driven by a variance of 1."""
    places = np.round(days - days[0]).astype(int)
    count = places[-1] + 1
    root = linalg.toeplitz(impulse_response(count, index), np.zeros(count))[places]
    return root @ root.T


def dense_fit(design, values, covariance):
    """−2 ln of the restricted likelihood with its scale profiled out; the parameters, their sigmas and the scale."""
    root = linalg.cholesky(covariance, lower=True)
    whitened = linalg.solve_triangular(root, np.column_stack([design, values]), lower=True)
    parameters, (squares,), *_ = np.linalg.lstsq(whitened[:, :-1], whitened[:, -1], rcond=None)
    normals, dof = whitened[:, :-1].T @ whitened[:, :-1], len(values) - design.shape[1]
    deviance = 2 * np.log(np.diag(root)).sum() + np.linalg.slogdet(normals)[1] + dof * np.log(squares / dof)
    return deviance, parameters, np.sqrt(squares / dof * np.diag(np.linalg.inv(normals))), squares / dof


def dense_estimate(days, design, values, index):
    """The parameters, their sigmas, the white noise and the power law's amplitude, at the likelihood's maximum."""
    coloured = dense_covariance(days, index)

    def fit(log_ratio):
        return dense_fit(design, values, np.eye(len(days)) + np.exp(log_ratio) * coloured)

    best = optimize.minimize_scalar(
        lambda x: fit(x)[0], bounds=(-8, 4), method="bounded", options={"xatol": 0.02}
    ).x
    _, parameters, sigmas, scale = fit(best)
    return parameters, sigmas, scale**0.5, (scale * np.exp(best)) ** 0.5 * YEAR ** (index / 4)


def iso_dates(days):
    return (np.datetime64("1858-11-17") + np.floor(days).astype("timedelta64[D]")).astype(str)


def write_continuous_sample():
    """Every third day for 2.5 years: one at rest, one that creeps, and one whose antenna was changed."""
    lines, random = ["# Simulated positions, in m", "id,date,x,y,z"], np.random.default_rng(1)
    for name, longitude, latitude, velocity, steps in (
        ("ROCK", 32.80, 39.90, (0, 0, 0), ()),
        ("SLID", 32.83, 39.89, (0.012, -0.018, -0.009), ()),
        ("MAST", 32.82, 39.92, (0, 0, 0), [(FIRST_DAY + 500, (0.009, 0.006, -0.02))]),
    ):
        days, values = (one[::3] for one in station(random, 2.5, velocity, steps=steps))
        xyz = WGS84_SHAPE.to_cartesian(longitude, latitude, 950.0) + values @ local_rotation(
            longitude, latitude
        )
        lines += [
            f"{name},{date},{x:.4f},{y:.4f},{z:.4f}" for date, (x, y, z) in zip(iso_dates(days + 4000), xyz)
        ]
    resource_path("samples", "simulated_continuous.csv").write_text("\n".join(lines) + "\n")


def write_velocity_sample():
    """Eurasia's rotation, and a locked strike-slip fault along 40.5° N whose south side moves 20 mm a year west."""
    random = np.random.default_rng(2)
    longitude, latitude = random.uniform([30, 39.7], [34, 42.7], (50, 2)).round(4).T
    xyz = WGS84_SHAPE.to_cartesian(longitude, latitude, 0.0)
    plate = np.cross(np.radians(np.array([-0.085, -0.531, 0.770]) / 3.6e6), xyz)
    velocities = np.einsum("nij,nj->ni", local_rotation(longitude, latitude)[:, :2], plate)
    velocities[:, 0] += 0.02 * (np.arctan((latitude - 40.5) * 111 / 12) / np.pi - 0.5)
    velocities += 0.0004 * random.standard_normal(velocities.shape)
    features = [
        {
            "type": "Feature",
            "properties": {"id": f"V{number + 1:02d}", "ve": east, "vn": north, "sve": 0.0004, "svn": 0.0004},
            "geometry": {"type": "Point", "coordinates": [longitude[number], latitude[number]]},
        }
        for number, (east, north) in enumerate(velocities.round(5).tolist())
    ]
    text = json.dumps({"type": "FeatureCollection", "features": features})
    resource_path("samples", "simulated_velocities.geojson").write_text(text + "\n")


if __name__ == "__main__":
    write_continuous_sample()
    write_velocity_sample()
