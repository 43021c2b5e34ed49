"""geoid:compareorbits"""

from __future__ import annotations

import numpy as np

from geoid_plugin.algorithms.gnss import orbits
from geoid_plugin.algorithms.reporting import declare_report, report_request
from geoid_plugin.common.ellipsoid import WGS84_SHAPE
from geoid_plugin.common.errors import listing
from geoid_plugin.fields.gnss import ORBIT_ERRORS, SATELLITES, satellite_columns
from geoid_plugin.formats.gnss.orbit_files import read_sp3
from geoid_plugin.gnss.broadcast import SYSTEMS
from geoid_plugin.gnss.orbit_errors import SatelliteErrors, compare_orbits, mean_range, rms
from geoid_plugin.gnss.time import as_datetimes
from geoid_plugin.qgis_support import gnss_styles
from geoid_plugin.qgis_support.algorithm import GeoidAlgorithm
from geoid_plugin.qgis_support.features import write_lines, write_points
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.parameters import Parameters
from geoid_plugin.reports.orbits import write_orbit_report

_PARTS = "radial", "along", "cross"


class CompareOrbits(GeoidAlgorithm):
    ID = "compareorbits"
    TITLE = "Compare broadcast and precise orbits"
    TAGS = "gnss, gps, galileo, beidou, glonass, ephemeris, sp3, rinex, igs, orbit error, ground track"
    HELP = (
        "Gives broadcast minus precise orbits, in metres: radial, along the track and across it, by satellite and "
        "time. Unhealthy and grossly wrong records are named and left out.\n"
        "The report turns that into the error of a baseline, which says whether precise orbits are worth the wait."
    )

    def declare(self, add: Parameters) -> None:
        orbits.declare_orbits(add, precise_is_optional=False)
        add.choices("SYSTEMS", "Systems", "Choose the satellite systems to compare.", list(SYSTEMS.values()))
        add.output_layer(
            "OUTPUT",
            "Orbit errors",
            "It has a point under each satellite at each time, with the orbit's error in metres.",
            ORBIT_ERRORS,
        )
        add.output_layer(
            "SATELLITES",
            "Satellites",
            "It has each satellite's ground track, with the RMS of its errors in metres.",
            SATELLITES,
            "line",
        )
        declare_report(add, "It gives statistics, plots, and the effect on baselines.")
        add.output_number("RMS_3D", "3D RMS (m)")
        add.output_number("PPM", "Baseline error (ppm)")

    def execute(self, job: Job) -> None:
        log = job.progress
        systems = "".join(list(SYSTEMS)[index] for index in job.choices("SYSTEMS"))
        navigation = orbits.read_broadcast(job)
        precise = read_sp3(job.input_file("PRECISE"), log)
        results = compare_orbits(navigation, precise, systems, orbits.read_antennas(job), log.part(0.3, 0.7))
        if bare := [one.satellite for one in results if not one.with_offset]:
            which = (
                f"The ANTEX file has none for {listing(bare)}"
                if job.given("ANTEX")
                else "No ANTEX file is given"
            )
            log.warn(
                f"Satellite antenna offsets are not applied. {which}, so antennas are compared with centres of mass, "
                "which adds a radial difference of about a metre."
            )
        _write_layers(job, results)
        if request := report_request(job):
            write_orbit_report(request, results)
        total = float(rms(results)[3])
        job.results.update(RMS_3D=total, PPM=1e6 * total / mean_range(results))


def _write_layers(job: Job, results: list[SatelliteErrors]) -> None:
    names = np.array([one.satellite for one in results])
    counts = [len(one.times) for one in results]
    tracks = [WGS84_SHAPE.to_geodetic(one.xyz)[:2] for one in results]
    columns = {
        "satellite": names.repeat(counts),
        "time": as_datetimes(np.concatenate([one.times for one in results])),
        **dict(zip(_PARTS, np.concatenate([one.errors for one in results]).T)),
        "error_3d": np.concatenate([one.lengths for one in results]),
    }
    longitude, latitude = np.concatenate(tracks, axis=1)
    write_points(job, "OUTPUT", longitude, latitude, columns)
    job.show("OUTPUT", gnss_styles.orbit_errors)
    write_lines(job, "SATELLITES", tracks, satellite_columns(results))
    job.show("SATELLITES", gnss_styles.faint_lines)
