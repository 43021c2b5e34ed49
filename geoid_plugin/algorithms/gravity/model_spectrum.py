from __future__ import annotations

import math

from geoid_plugin.algorithms.gravity import options
from geoid_plugin.algorithms.reporting import declare_report, report_request
from geoid_plugin.common.errors import InputError
from geoid_plugin.fields.gravity import SPECTRUM
from geoid_plugin.gravity import GravityModel
from geoid_plugin.gravity.plausibility import check_same_body
from geoid_plugin.gravity.spectrum import LAST_DEGREE, spectrum_table, tscherning_rapp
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
        "omission errors of stopping at each degree, for the geoid and the gravity anomaly.\n"
        "It also gives the signal in any band of degrees by Tscherning and Rapp's rule, even beyond the model's end."
    )
    TAGS = "degree variance, omission, commission, kaula, tscherning, rapp, truncation, compare"

    def declare(self, add: Parameters) -> None:
        options.declare_model(add)
        options.declare_second_model(add, "Compare with")
        add.output_layer(
            "OUTPUT",
            "Spectrum",
            "It has a row for each degree, with the RMS in metres and in mGal.",
            SPECTRUM,
            "table",
        )
        declare_report(add, "It plots the spectra.")
        for name, label in _FIGURES.items():
            add.output_number(name, label)

    def execute(self, job: Job) -> None:
        ellipsoid = options.read_ellipsoid(job)
        model = options.read_chosen_model(job).with_harmonics(0, progress=job.progress.part(0, 0.4))
        first, last = _read_band(job, model)
        other = options.read_second_model(job, model)
        for one in filter(None, (model, other)):
            check_same_body(one, ellipsoid)
        if model.sigmas is None:
            job.progress.warn(
                f"{model.name} comes without sigmas, so its errors are unknown. ICGEM's files have them."
            )
        # The table stops where the model does, unless all of the band lies beyond.
        last_row = last if first > model.degree else min(last, model.degree)
        table = spectrum_table(model, other, ellipsoid, first, last_row)
        totals = [
            table[f"{kind}_{name}"][-1]
            for name in ("commission", "omission_tr")
            for kind in ("geoid", "anomaly")
        ]
        figures = dict(zip(_FIGURES, map(float, (*totals, *tscherning_rapp().band(first, last)))))
        job.results.update({name: value if math.isfinite(value) else None for name, value in figures.items()})
        if request := report_request(job):
            labelled = {_FIGURES[name]: value for name, value in figures.items()}
            write_spectrum_report(request, model.name, other.name if other else None, table, labelled, last)
        write_table(job, "OUTPUT", table)
        job.show("OUTPUT", title=f"Spectrum of {model.name}")


def _read_band(job: Job, model: GravityModel) -> tuple[int, int]:
    """Unlike the band of a synthesis, it may reach beyond the model."""
    first = max(2, job.integer("MIN_DEGREE") or 0)
    last = job.integer("MAX_DEGREE")
    if last is None:
        last = model.degree
    if not first <= last <= LAST_DEGREE:
        raise InputError(
            f"Degrees {first} to {last} are not a band. A spectrum starts at degree 2, and ends by {LAST_DEGREE:,}."
        )
    if last > model.degree:
        job.progress.warn(
            f"{model.name} ends at degree {model.degree}. Beyond it there are only the rules' figures."
        )
    job.progress.info(
        f"{model.name}, degrees {first} to {last}; tide system: {options.tide_in_words(model)}."
    )
    return first, last
