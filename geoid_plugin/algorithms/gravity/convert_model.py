from __future__ import annotations

from dataclasses import replace

import numpy as np

from geoid_plugin.algorithms.gravity import options
from geoid_plugin.common.errors import InputError
from geoid_plugin.formats.models.icgem import write_icgem
from geoid_plugin.gravity.plausibility import check_same_body
from geoid_plugin.qgis_support.algorithm import GeoidAlgorithm
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.parameters import Parameters


class ConvertModel(GeoidAlgorithm):
    ID = "convertmodel"
    PAGE = "models"
    TITLE = "Convert a geopotential model"
    HELP = (
        "Writes a model as an ICGEM .gfc file: truncated, at an epoch, in another tide system, or transformed "
        "between spherical and ellipsoidal harmonics. The transformation is exact, and so adds some degrees."
    )
    TAGS = "icgem, gfc, truncate, tide, ellipsoidal harmonics, jekeli, export, egm2008"

    def declare(self, add: Parameters) -> None:
        options.declare_model(add)
        add.choice("HARMONICS", "Harmonics", "Choose the kind of harmonics to write.", options.HARMONICS)
        focus = (
            "This is for ellipsoidal harmonics. By default it is that of the model, or else that of the "
            "ellipsoid."
        )
        add.number(
            "LINEAR_ECCENTRICITY", "Linear eccentricity (m)", focus, decimals=6, minValue=0, advanced=True
        )
        add.output_file(
            "OUTPUT", "Model", "It is a text file with rows such as “gfc n m C S”.", options.MODEL_FILES
        )

    def execute(self, job: Job) -> None:
        model = options.read_chosen_model(job)
        first, last = options.read_band(job, model)
        model = model.truncated(last)
        if first:
            kept = np.arange(last + 1) >= first
            sigmas = None if model.sigmas is None else model.sigmas * kept
            model = replace(model, coefficients=model.coefficients * kept, sigmas=sigmas)
        focus = job.number("LINEAR_ECCENTRICITY") if job.choice("HARMONICS") else 0
        if focus is None and not (focus := model.linear_eccentricity):
            check_same_body(model, options.read_ellipsoid(job))
            focus = options.read_ellipsoid(job).linear_eccentricity
        if job.choice("HARMONICS") and not focus:
            raise InputError("Ellipsoidal harmonics need a linear eccentricity above 0.")
        converted = model.with_harmonics(focus, progress=job.progress.part(0, 0.3))
        if converted is not model:
            job.progress.info(
                f"The exact transformation reaches degree {converted.degree}, and carries no sigmas."
            )
        if model.zeta_to_n is not None:
            job.progress.info("The format holds neither the zeta-to-N series nor the geoid's offset.")
        write_icgem(job.required_file(), converted, progress=job.progress.part(0.3, 1))
