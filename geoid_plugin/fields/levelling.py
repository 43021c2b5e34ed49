"""The fields of an adjusted levelling network."""

from __future__ import annotations

import numpy as np

from geoid_plugin.fields import adjustment
from geoid_plugin.fields.columns import Columns, verdicts
from geoid_plugin.fields.field import Field, Fields, short_length, statistic
from geoid_plugin.fields.stations import CRITICAL, DATUM_STATION, ENDS
from geoid_plugin.networks import Adjustment
from geoid_plugin.networks.local_frame import sigmas
from geoid_plugin.networks.loops import Loops

_LENGTH = Field("length", "Length", "m", 0, "Empty where it is not known.")


def _fine(name: str, label: str, meaning: str = "") -> Field:
    """Levelling is good to hundredths of a millimetre."""
    return Field(name, label, "m", 5, meaning, "mm")


BENCHMARKS = Fields(
    [Field("id", "Benchmark"), Field("height", "Height", "m", 5), _fine("sigma", "σ"), DATUM_STATION]
)


def benchmark_columns(result: Adjustment) -> Columns:
    return {
        "id": result.ids,
        "height": result.xyz[:, 0],
        "sigma": sigmas(result.covariances)[:, 0],
        "datum": result.datum,
    }


RESIDUALS = Fields(
    [
        *ENDS,
        _LENGTH,
        Field("dh", "Height difference", "m", 5, "As observed."),
        _fine("sigma", "σ", "That which gave it its weight."),
        _fine("residual", "Residual", "Observed minus adjusted."),
        Field("outlier", "Outlier", meaning="Empty where nothing checks the line."),
        adjustment.RESIDUALS["removed"],
    ],
    [
        adjustment.RESIDUALS["test"],
        CRITICAL,
        statistic("w", "Baarda's w"),
        statistic("tau", "Pope's τ"),
        Field("redundancy", "Redundancy", "", 2, "The share of an error that shows in the residual."),
        short_length(
            "mdb", "Detectable blunder", "The smallest blunder that the test finds 80% of the time."
        ),
        adjustment.RESIDUALS["mdb_shift"],
        adjustment.RESIDUALS["bnr"],
    ],
)


def residual_columns(result: Adjustment) -> Columns:
    lines = result.baselines
    checks = result.checks
    return {
        "from": lines.starts,
        "to": lines.ends,
        "length": lines.lengths,
        "dh": lines.vectors[:, 0],
        "sigma": sigmas(lines.covariances)[:, 0],
        "residual": result.residuals[:, 0],
        "outlier": verdicts(result.tests, result.critical),
        "removed": result.removed,
        "test": result.tests,
        "critical": result.critical,
        "w": checks.w[:, 0],
        "tau": checks.tau[:, 0],
        "redundancy": np.where(result.removed, np.nan, checks.redundancy[:, 0]),
        "mdb": checks.detectable[:, 0],
        "mdb_shift": checks.shift,
        "bnr": checks.bias_to_noise,
    }


LOOPS = Fields(
    [
        Field("stations", "Benchmarks"),
        Field("legs", "Legs", meaning="Two legs are a line that was levelled twice."),
        _LENGTH,
        _fine("misclosure", "Misclosure"),
        _fine("allowed", "Allowed", "The tolerance times the root of the loop's kilometres."),
        Field("exceeded", "Exceeded", meaning="Empty where the length is not known."),
    ],
    [
        _fine("root_km", "Misclosure by √km"),
        statistic("test", "Test statistic", "χ², by the lines' own sigmas."),
        CRITICAL,
    ],
)


def loop_columns(loops: Loops, tolerance: float) -> Columns:
    """`tolerance` is that of a loop of one kilometre, in metres."""
    misclosures = loops.misclosures[:, 0]
    roots = np.sqrt(loops.lengths / 1000)
    return {
        "stations": [",".join(route) for route in loops.routes],
        "legs": np.array([len(route) for route in loops.routes], dtype=int),
        "length": loops.lengths,
        "misclosure": misclosures,
        "allowed": tolerance * roots,
        "exceeded": verdicts(np.abs(misclosures) / roots, tolerance),
        "root_km": np.abs(misclosures) / roots,
        "test": loops.tests,
        "critical": np.full(len(loops.tests), loops.critical),
    }
