"""Simulated daily series, and the dense textbook likelihood. Neither shares anything with the code under test."""

import numpy as np
from scipy import linalg, optimize, signal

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
