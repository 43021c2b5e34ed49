from __future__ import annotations

import math

from geoid_plugin.algorithms.gravity import options
from geoid_plugin.algorithms.reporting import declare_report, report_request
from geoid_plugin.common.errors import InputError
from geoid_plugin.fields.gravity import SPECTRUM
from geoid_plugin.formats.bundled import BUNDLED_MODELS, bundled_model
from geoid_plugin.gravity import GravityModel
from geoid_plugin.gravity.field import check_same_body
from geoid_plugin.gravity.model import TIDE_SYSTEMS
from geoid_plugin.gravity.spectrum import spectrum_table, tscherning_rapp
from geoid_plugin.qgis_support.algorithm import GeoidAlgorithm
from geoid_plugin.qgis_support.features import write_table
from geoid_plugin.qgis_support.job import Job
from geoid_plugin.qgis_support.parameters import Parameters
from geoid_plugin.reports.gravity import write_spectrum_report

_FIGURES = {
    "GEOID_COMMISSION": "Commission error of the geoid (m)",
    "ANOMALY_COMMISSION": "Commission error of the anomaly (mGal)",
    "GEOID_OMISSION": "Omission error of the geoid, Tscherning–Rapp (m)",
    "ANOMALY_OMISSION": "Omission error of the anomaly, Tscherning–Rapp (mGal)",
    "GEOID_BAND": "Geoid within the band, Tscherning–Rapp (m)",
    "ANOMALY_BAND": "Anomaly within the band, Tscherning–Rapp (mGal)",
}


class ModelSpectrum(GeoidAlgorithm):
    ID = "modelspectrum"
    PAGE = "models"
    TITLE = "Spectrum of a geopotential model"
    HELP = (
        "Gives a model's signal and error by degree, its difference from a second model, and the commission and "
        "omission errors of stopping at each degree, for the geoid and the gravity anomaly."
    )
    TAGS = "degree variance, omission, commission, kaula, tscherning, rapp, truncation, compare"

    def declare(self, add: Parameters) -> None:
        options.declare_model(add)
        add.choice("SECOND_MODEL", "Compare with", "A bundled model.", ["None", *BUNDLED_MODELS])
        add.file("SECOND_MODEL_FILE", "Or with a model file", "Of any format that is read.", optional=True)
        add.output_layer("OUTPUT", "Spectrum", "A row a degree; RMS in metres and mGal.", SPECTRUM, "table")
        declare_report(add, "The spectra, plotted.")
        for name, label in _FIGURES.items():
            add.output_number(name, label)

    def execute(self, job: Job) -> None:
        ellipsoid = options.read_ellipsoid(job)
        model = options.read_chosen_model(job).with_harmonics(0, progress=job.progress.part(0, 0.4))
        first, last = options.read_band(job, model)
        if last < 2:
            raise InputError("A spectrum starts at degree 2.")
        other = _second_model(job, model)
        for one in filter(None, (model, other)):
            check_same_body(one, ellipsoid)
        if model.sigmas is None:
            job.progress.warn(
                f"{model.name} comes without sigmas, so its errors are unknown. ICGEM's files have them."
            )
        table = spectrum_table(model.truncated(last), other, ellipsoid, max(first, 2))
        totals = [
            table[f"{kind}_{name}"][-1]
            for name in ("commission", "omission_tr")
            for kind in ("geoid", "anomaly")
        ]
        figures = dict(zip(_FIGURES, map(float, (*totals, *tscherning_rapp().band(first, last)))))
        job.results.update({name: value if math.isfinite(value) else None for name, value in figures.items()})
        if request := report_request(job):
            labelled = {_FIGURES[name]: value for name, value in figures.items()}
            write_spectrum_report(request, model.name, other.name if other else None, table, labelled)
        write_table(job, "OUTPUT", table)
        job.show("OUTPUT", title=f"Spectrum of {model.name}")


def _second_model(job: Job, first: GravityModel) -> GravityModel | None:
    if path := job.file("SECOND_MODEL_FILE"):
        other = options.open_model_file(job, path).with_harmonics(0, progress=job.progress.part(0.4, 0.8))
    elif job.choice("SECOND_MODEL"):
        other = bundled_model(BUNDLED_MODELS[job.choice("SECOND_MODEL") - 1])
    else:
        return None
    if first.tide_system in TIDE_SYSTEMS and other.tide_system in TIDE_SYSTEMS:
        return other.in_tide_system(first.tide_system)
    job.progress.warn(
        "A tide system is unknown, so the difference at degree 2 may be that of the tide systems."
    )
    return other
