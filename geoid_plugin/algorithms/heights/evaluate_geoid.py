from __future__ import annotations

import numpy as np

from geoid_plugin.algorithms.heights import geoids
from geoid_plugin.algorithms.heights.benchmarks import declare_benchmarks, read_base, read_benchmarks
from geoid_plugin.algorithms.heights.frames import Frame, declare_frame_switch
from geoid_plugin.algorithms.heights.methods import datum_shift, declare_parameter_count
from geoid_plugin.algorithms.reporting import declare_report, report_request
from geoid_plugin.common.errors import InputError
from geoid_plugin.fields.heights import EVALUATION
from geoid_plugin.qgis_support.algorithm import GeoidAlgorithm
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.parameters import Parameters
from geoid_plugin.qgis_support.styles import coloured_points
from geoid_plugin.reports.heights import write_evaluation_report
from geoid_plugin.surfaces.fitting import fit_benchmarks


class EvaluateGeoid(GeoidAlgorithm):
    ID = "evaluategeoid"
    TITLE = "Evaluate a geoid at benchmarks"
    HELP = (
        "Judges a fitted surface, a geoid grid or a global model against GNSS and levelling: as it is, after a "
        "datum shift, and in ppm by distance."
    )
    TAGS = "geoid, validation, gnss, levelling, datum shift, ppm, accuracy"

    def declare(self, add: Parameters) -> None:
        declare_benchmarks(add, base_is_advanced=True)
        geoids.declare_geoid(add)
        declare_parameter_count(add)
        declare_frame_switch(add)
        add.output_layer(
            "OUTPUT",
            "Differences",
            "It has the benchmarks, with observed minus geoid before and after the shift.",
            EVALUATION,
        )
        declare_report(add, "It gives the statistics and a map.")
        add.output_number("MEAN", "Mean difference (m)")
        add.output_number("STD", "Standard deviation (m)")
        add.output_number("STD_FITTED", "Standard deviation after the datum shift (m)")

    def execute(self, job: Job) -> None:
        if geoids.given_one(job, geoids.FILE_SOURCES) or job.choice("MODEL"):
            judged = geoids.read_geoid(job)
        else:
            judged = geoids.Named(base := read_base(job), str(base))
        name = judged.name
        marks = read_benchmarks(job, judged.geoid, azimuthal=True, frame=Frame(judged.datums.frame, name))
        if marks.base is None:
            raise InputError("Give a geoid to judge, and benchmarks with a position on Earth.")
        fit = fit_benchmarks(
            marks.ids,
            marks.samples,
            lambda samples, _: datum_shift(job, samples, marks.plane),
            marks.prior,
            job.choice("OUTLIERS") == 1,
            job.progress,
        )
        before = marks.samples.values[fit.used]
        after = fit.residual[fit.used]
        checked = len(fit.surface.samples) > job.integer("PARAMETER_COUNT")
        if not checked:
            job.progress.warn(
                "The datum shift has as many parameters as there are benchmarks, and proves nothing."
            )
        spread = float(np.std(before, ddof=1)) if len(before) > 1 else None
        job.results.update(
            MEAN=float(before.mean()),
            STD=spread,
            STD_FITTED=float(np.std(after, ddof=1)) if checked else None,
        )
        if request := report_request(job):
            write_evaluation_report(request, name, marks.samples, fit, marks.coordinates(job), marks.heights)
        names = marks.write_with(
            "OUTPUT", {"difference": marks.samples.values, "residual": fit.residual, "outlier": fit.outlier}
        )
        job.show(
            "OUTPUT",
            coloured_points(names["difference"], marks.samples.values),
            title=f"Benchmarks minus {name}",
        )
