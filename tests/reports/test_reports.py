"""Every report is drawn without QGIS, so that this also runs on the oldest matplotlib and on Windows."""

import base64
import io
import re
from dataclasses import replace
from functools import partial
from html import escape
from pathlib import Path

import numpy as np
import pytest
from matplotlib import image, rc_context
from matplotlib.figure import Figure

from geoid_plugin import reports
from geoid_plugin.common.grid import Grid
from geoid_plugin.common.progress import UNHEARD
from geoid_plugin.formats import bundled_model
from geoid_plugin.formats.gnss.orbit_files import read_navigation, read_sp3
from geoid_plugin.formats.resources import resource_path
from geoid_plugin.gnss.observations import Site
from geoid_plugin.gnss.orbit_errors import compare_orbits
from geoid_plugin.gnss.tracks import statistics
from geoid_plugin.gnss.virtual_station import virtual_station
from geoid_plugin.gravity import WGS84, GravityField
from geoid_plugin.gravity.spectrum import spectrum_table
from geoid_plugin.networks import adjust, analyse_epochs, detect_deformation, triangle_strain
from geoid_plugin.networks.comparison import match_baselines
from geoid_plugin.networks.loops import close_loops
from geoid_plugin.regional import Kernel
from geoid_plugin.regional.astrogeodetic import level
from geoid_plugin.regional.gravimetric import Topography, gravimetric_geoid
from geoid_plugin.regional.gridding import GravityPoints
from geoid_plugin.regional.point_masses import fit_point_masses
from geoid_plugin.reports import (
    adjustment,
    baseline_comparison,
    deformation,
    gravity,
    heights,
    kinematics,
    regional,
    strain,
    surface,
    tracks,
)
from geoid_plugin.reports import orbits as orbit_report
from geoid_plugin.reports import virtual_station as station_report
from geoid_plugin.reports.epochs import EpochSummary
from geoid_plugin.reports.page import as_written
from geoid_plugin.surfaces import Kriging, Polynomial, Samples
from geoid_plugin.surfaces.comparison import error_statistics
from geoid_plugin.surfaces.fitting import fit_benchmarks
from tests.gnss import simulation
from tests.networks.simulation import known, survey

NAME = r"Łódź $\nosuch$ <1>"  # matplotlib fails if it takes this for a formula
WARNINGS = [f"Look at {NAME}."]
LONGITUDE, LATITUDE = np.random.default_rng(0).uniform([32, 40], [32.4, 40.4], (40, 2)).T
WAVE = np.sin(9 * LONGITUDE) * np.cos(7 * LATITUDE)
IDS = [NAME, *(f"P{number}" for number in range(1, len(WAVE)))]
GRID = Grid(NAME, np.arange(81.0).reshape(9, 9), 32, 40, 0.05, 0.05)


def network(seed):
    """Three stations, of which one has the awkward name."""
    starts, ends = ("R1", "R2", "R3") * 2, ("R2", "R3", "R1") * 2
    baselines = survey(seed, pairs=list(zip(starts, ends)))
    starts, ends = (tuple(NAME if name == "R3" else name for name in side) for side in (starts, ends))
    return adjust(replace(baselines, starts=starts, ends=ends), known("R1"), progress=UNHEARD)


def epochs(count):
    solutions = [network(seed).epoch() for seed in range(count)]
    return solutions, [EpochSummary(NAME, one, 6, 0) for one in solutions]


def fit(method):
    values = 0.05 * WAVE + np.random.default_rng(1).normal(0, 0.003, len(WAVE))
    samples = Samples(1e5 * np.c_[LONGITUDE - 32, LATITUDE - 40], values)
    result = fit_benchmarks(IDS, samples, lambda some, _: method(some), False, UNHEARD)
    return samples, replace(result, outlier=np.array(IDS) == NAME)


def gravity_points():
    return GravityPoints(LONGITUDE, LATITUDE, 10 * WAVE, np.full(len(WAVE), 40.0), np.array(IDS))


def broadcast():
    return read_navigation([resource_path("samples", "simulated_orbits.rnx.gz")])


def of_adjustment(path):
    result = network(0)
    loops = close_loops(result.baselines, result.alpha, UNHEARD)
    adjustment.write_adjustment_report(path, result, loops, NAME, 1000, WARNINGS)


def of_baselines(path):
    first, second = network(0), network(1)
    result = match_baselines(first.baselines, second.baselines, UNHEARD)
    shifts = np.tile(first.xyz - second.xyz, 2)
    baseline_comparison.write_comparison_report(path, result, (NAME, "b"), [first, second], shifts, WARNINGS)


def of_deformation(path):
    solutions, summaries = epochs(2)
    result = detect_deformation(*solutions, progress=UNHEARD)
    deformation.write_deformation_report(path, result, summaries, 1000, WARNINGS, UNHEARD)


def of_kinematics(path):
    solutions, summaries = epochs(4)
    result = analyse_epochs(solutions, [2020, 2021, 2022, 2023], progress=UNHEARD)
    kinematics.write_kinematic_report(path, result, summaries, WARNINGS, UNHEARD)


def of_strain(path):
    covariances = np.tile(1e-6 * np.eye(2), (len(WAVE), 1, 1))
    result = triangle_strain(LONGITUDE, LATITUDE, 0.01 * np.c_[WAVE, -WAVE], covariances)
    strain.write_strain_report(path, result, IDS, 2.6, WARNINGS)


def of_spectrum(path):
    table = spectrum_table(bundled_model("EGM96").truncated(20), None, WGS84, 2)
    gravity.write_spectrum_report(path, NAME, None, table, {"Omission": 1.0}, WARNINGS)


def of_legendre_functions(path):
    gravity.write_legendre_report(path, 20, np.array([0.0, 45.0]), np.array([[0, 1e-15], [1e-14, 1e-15]]))


def of_surface(path):
    _, result = fit(partial(Kriging, model="matern52", sill=1e-3, range=2e4, nugget=1e-5))
    surface.write_surface_report(path, result, "EGM96", "", [], WARNINGS)


def of_methods(path):
    errors = 0.01 * np.array([WAVE, 2 * WAVE])
    figures = error_statistics(errors, 0.02)
    heights.write_comparison_report(path, ["Kriging", "Plane"], errors, figures, 0.02, False, WARNINGS)


def of_evaluation(path):
    heights.write_evaluation_report(path, NAME, *fit(partial(Polynomial, degree=1)), WARNINGS)


def of_grid(path):
    heights.write_grid_report(path, GRID, "", WARNINGS)


def of_gravimetric_geoid(path):
    field = GravityField(bundled_model("EGM96").truncated(20))
    topography = Topography(GRID, radius=20_000)
    result = gravimetric_geoid(
        GRID, field, Kernel(), points=gravity_points(), topography=topography, progress=UNHEARD
    )
    regional.write_gravimetric_report(path, result, {"MODEL": NAME}, WARNINGS)


def of_astro_geoid(path):
    deflections = np.c_[WAVE, -WAVE]
    result = level(LONGITUDE, LATITUDE, deflections, progress=UNHEARD)
    regional.write_astro_report(path, result, IDS, deflections, deflections, "EGM96", WARNINGS)


def of_point_masses(path):
    result = fit_point_masses(gravity_points(), 10 * WAVE, progress=UNHEARD)
    rest = result.geoid(*GRID.nodes())
    regional.write_point_mass_report(path, result, {"Anomalies": 10 * WAVE}, GRID, rest, "EGM96", WARNINGS)


def of_orbits(path):
    precise = read_sp3(resource_path("samples", "simulated_orbits.sp3.gz"))
    results = compare_orbits(broadcast(), precise, progress=UNHEARD)
    orbit_report.write_orbit_report(path, results[:3], WARNINGS)


def of_virtual_station(path):
    stations = [simulation.station(name) for name in ("WEST", "EAST", "NRTH")]
    result = virtual_station(stations, broadcast(), Site("V", simulation.XYZ["HERE"], np.zeros(3)))
    sites = [replace(one.site, name=NAME) for one in stations]
    station_report.write_virtual_station_report(path, result, sites, WARNINGS)


def of_track(path):
    tracks.write_deviation_report(path, [tracks.Row("all", "", statistics(WAVE, 2e-4))], WAVE, 2e-4, WARNINGS)


PLOT_COUNTS = {
    of_adjustment: 0,
    of_baselines: 1,
    of_deformation: 2,
    of_kinematics: 1,
    of_strain: 0,
    of_spectrum: 4,
    of_legendre_functions: 1,
    of_surface: 2,
    of_methods: 1,
    of_evaluation: 1,
    of_grid: 0,
    of_gravimetric_geoid: 3,
    of_astro_geoid: 1,
    of_point_masses: 1,
    of_orbits: 2,
    of_virtual_station: 3,
    of_track: 1,
}


def test_no_report_is_left_out_here():
    sources = "".join(path.read_text(encoding="utf-8") for path in Path(reports.__file__).parent.glob("*.py"))
    assert len(re.findall(r"def write_\w+_report\(", sources)) == len(PLOT_COUNTS)


@pytest.mark.parametrize("write", PLOT_COUNTS)
def test_the_report_has_its_plots_and_keeps_text_as_text(tmp_path, write):
    write(tmp_path / "report.html")
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    plots = [base64.b64decode(data) for data in re.findall(r'base64,([^"]+)', page)]
    assert len(plots) == PLOT_COUNTS[write]
    assert all(image.imread(io.BytesIO(plot)).std() > 0.02 for plot in plots)
    assert (escape(NAME) in page) == (write is not of_legendre_functions)


def width_of(text):
    """In pixels, of what is drawn. Neither sign kerns, so widths add up."""
    figure = Figure(figsize=(2, 0.5))
    with rc_context({"text.usetex": True}):  # as a user's matplotlibrc may ask
        as_written(figure.text(0.1, 0.4, text))
    figure.savefig(picture := io.BytesIO(), format="png")
    inked = (image.imread(io.BytesIO(picture.getvalue()))[..., 0] < 0.9).any(axis=0)
    return np.ptp(np.flatnonzero(inked))


def test_dollars_and_backslashes_are_drawn_once_each():
    bare = width_of("||")
    dollar = width_of("|$|") - bare
    backslash = width_of("|\\|") - bare
    assert dollar == pytest.approx(width_of("|1|") - bare, abs=1)  # it is as wide as a digit
    assert width_of("|$1$|") - bare == pytest.approx(3 * dollar, abs=2)
    assert width_of("|\\$\\$|") - bare == pytest.approx(2 * (dollar + backslash), abs=2)
