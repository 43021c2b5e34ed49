from __future__ import annotations

import numpy as np

from geoid_plugin.algorithms.heights.benchmarks import (
    declare_benchmarks,
    frame_of_layer,
    read_base,
    read_benchmarks,
)
from geoid_plugin.algorithms.heights.frames import declare_frame_switch
from geoid_plugin.algorithms.heights.methods import declare_degree
from geoid_plugin.algorithms.reporting import declare_report, report_request
from geoid_plugin.common.errors import InputError
from geoid_plugin.fields.heights import METHOD_DIFFERENCES, RANKING
from geoid_plugin.qgis_support.algorithm import GeoidAlgorithm
from geoid_plugin.qgis_support.coordinates import stated_crs
from geoid_plugin.qgis_support.features import write_features, write_table
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.parameters import HEIGHT_ERROR, Parameters
from geoid_plugin.qgis_support.styles import coloured_points
from geoid_plugin.reports.heights import Comparison, write_comparison_report
from geoid_plugin.surfaces.comparison import compare_methods, error_statistics
from geoid_plugin.surfaces.fitting import merge_coincident, screen_benchmarks


class CompareMethods(GeoidAlgorithm):
    ID = "comparemethods"
    TITLE = "Compare methods of fitting a geoid"
    HELP = (
        "Fits seventeen kinds of surface to the benchmarks and, where these are few, also collocation with a prior. "
        "It ranks them by their errors at check points or, without these, at each benchmark when it is left out."
    )
    TAGS = "geoid, cross-validation, kriging, multiquadric, polynomial, inverse distance, anfis, accuracy"

    def declare(self, add: Parameters) -> None:
        declare_benchmarks(add)
        add.layer(
            "CHECK_POINTS", "Check points", "They need the same fields as the benchmarks.", optional=True
        )
        add.number(
            "TOLERANCE",
            "Tolerance (m)",
            "The errors that are within this size are counted.",
            0.05,
            decimals=3,
            minValue=0,
            usual=HEIGHT_ERROR,
        )
        declare_degree(add, "This is the degree of the trend of the multiquadrics and of universal kriging.")
        declare_frame_switch(add)
        add.output_layer(
            "OUTPUT",
            "Ranking",
            "It has a row for each variant, the best first. Errors are in metres.",
            RANKING,
            "table",
        )
        add.output_layer(
            "DIFFERENCES",
            "Differences",
            "It has observed minus predicted, for each point and variant.",
            METHOD_DIFFERENCES,
        )
        declare_report(add, "It gives the ranking.")
        add.output_text("BEST_METHOD", "Best variant")
        add.output_number("BEST_RMS", "Its RMS (m)")

    def execute(self, job: Job) -> None:
        marks = read_benchmarks(job, read_base(job))
        checks = (
            read_benchmarks(
                job, marks.base, "CHECK_POINTS", plane=marks.plane, frame=frame_of_layer(marks.layer)
            )
            if job.given("CHECK_POINTS")
            else None
        )
        leave_out = job.choice("OUTLIERS") == 1
        screened = screen_benchmarks(
            marks.ids, marks.samples, marks.prior, leave_out, job.progress.part(0.1, 0.3)
        )
        used = screened.kept[screened.place]
        samples, place = merge_coincident(marks.samples.select(used))
        found = compare_methods(
            samples,
            checks.samples if checks else None,
            job.integer("DEGREE"),
            marks.prior,
            job.progress.part(0.3, 1),
        )
        names = list(found)
        errors = np.array(list(found.values()))
        if not checks:
            errors = errors[:, place] + marks.samples.values[used] - samples.values[place]
        if np.isnan(errors[0]).any():
            raise InputError("There are too few benchmarks to test any method.")
        statistics = error_statistics(errors, job.number("TOLERANCE"))
        job.results.update(BEST_METHOD=names[0], BEST_RMS=float(statistics["rms"][0]))
        count = errors.shape[1]
        write_table(
            job,
            "OUTPUT",
            {"rank": np.arange(len(names)) + 1, "method": names, "count": [count] * len(names), **statistics},
        )
        tested, chosen = (checks, np.ones(count, dtype=bool)) if checks else (marks, used)
        ids = np.array(tested.ids)[chosen]
        if request := report_request(job):
            xy = tested.samples.xy[chosen]
            comparison = Comparison(names, errors, ids.tolist(), xy, job.number("TOLERANCE"), bool(checks))
            write_comparison_report(request, comparison)
        geometries = [
            tested.layer.features[index].geometry() for index in np.flatnonzero(tested.usable)[chosen]
        ]
        crs = stated_crs(tested.layer.source.sourceCrs())
        columns = {
            "id": np.tile(ids, len(names)),
            "method": np.repeat(names, count),
            "difference": errors.ravel(),
        }
        write_features(
            job,
            "DIFFERENCES",
            tested.layer.geometry_type,
            crs,
            geometries * len(names),
            columns,
        )
        job.show("DIFFERENCES", coloured_points("difference", errors[0], only={"method": names[0]}))
