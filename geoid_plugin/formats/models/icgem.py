"""ICGEM's .gfc format, and the variant of it in which this plugin keeps ellipsoidal harmonics."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.progress import QUIET, Progress
from geoid_plugin.formats.models.rows import Rows, header_degree, header_number, normalisation
from geoid_plugin.formats.models.time_variable import TimeRows
from geoid_plugin.gravity.model import TIDE_SYSTEMS, GravityModel

END_OF_HEADER = "end_of_head"
_ELLIPSOIDAL = "ellipsoidal_gravity_field"
_SURFACE = "surface_function"


def read_icgem(
    source: str, head: list[str], file: Iterator[str], epoch: float | None, progress: Progress
) -> tuple[GravityModel, bool]:
    """The model, and whether it varies with time. `head` holds the lines up to the end of the header."""
    header: dict[str, str] = {}
    for words in (line.split(None, 1) for line in head):
        if words and words[0].lower().startswith("begin_of_head"):
            header.clear()  # what stands above is prose
        elif len(words) == 2:
            header[words[0].lower()] = words[1].strip()
    if "max_used_degree" in header:
        raise InputError(
            f"{source} holds values from ICGEM's calculation service, and no model. "
            "Give it as a grid or a list."
        )
    product = header.get("product_type", "gravity_field").lower()
    if product not in ("gravity_field", _ELLIPSOIDAL):
        raise InputError(f"{source} is no gravity model: its product_type is “{product}”.")
    header.setdefault("earth_gravity_constant", header.get("gravity_constant", ""))
    sizes = ["semimajor_axis", "linear_eccentricity"] if product == _ELLIPSOIDAL else ["radius"]
    gm, radius, *focus = (
        header_number(source, header.get(key), key) for key in ("earth_gravity_constant", *sizes)
    )
    degree = header_degree(source, header.get("max_degree"), "max_degree")

    reader = Rows(source, "gfc", degree, header.get("errors", "").lower() != "no")
    timed = TimeRows(source, epoch, "2.0" in header.get("format", ""), degree)
    rows = reader.read(file, len(head), progress, timed.take)
    if len(varying := timed.rows()):
        rows = np.concatenate([varying, rows])
    norm = header.get("norm", "fully_normalized")
    if norm.lower().startswith("unnormali"):
        rows[:, 2:] *= normalisation(source, rows)
    elif not norm.lower().startswith("fully"):
        raise InputError(f"{source}: norm is “{norm}”; give a fully_normalized model.")
    coefficients, sigmas = reader.to_arrays(rows, degree, progress)
    stated = header.get("tide_system", "").lower().replace(" ", "_").replace("-", "_")
    tide_system = next(filter(stated.startswith, TIDE_SYSTEMS), "unknown")
    name = header.get("modelname", source)
    model = GravityModel(
        name, gm, radius, coefficients, tide_system, sigmas=sigmas, linear_eccentricity=sum(focus)
    )
    return model, bool(len(varying))


def write_icgem(path: Path, model: GravityModel, *, progress: Progress = QUIET) -> None:
    """Writes the model as an ICGEM .gfc file, with 17 digits, so that it reads back equal."""
    # An ellipsoidal file has no "radius", without which a reader of spherical models cannot go on.
    shape = {"radius": model.radius}
    if model.linear_eccentricity:
        shape = {"semimajor_axis": model.radius, "linear_eccentricity": model.linear_eccentricity}
    header = {
        "product_type": _ELLIPSOIDAL if model.linear_eccentricity else "gravity_field",
        "modelname": "_".join(model.name.split()),
        "earth_gravity_constant": f"{model.gm:.16e}",
        **shape,
        "tide_system": model.tide_system,
    }
    _write(Path(path), header, model.coefficients, model.sigmas, progress)


def write_surface_function(path: Path, coefficients: Array, latitude: str, progress: Progress) -> None:
    """Coefficients in a raster's own unit, which are no gravity model. `latitude` names the kind used."""
    _write(path, {"product_type": _SURFACE, "latitude": latitude}, coefficients, None, progress)


def _write(
    path: Path, header: dict[str, object], values: Array, sigmas: Array | None, progress: Progress
) -> None:
    errors = "no" if sigmas is None else "formal"
    header = {**header, "max_degree": len(values) - 1, "norm": "fully_normalized", "errors": errors}
    layout = "gfc %5d %5d %24.16e %24.16e" + ("\n" if sigmas is None else " %.10e %.10e\n")
    with path.open("w", encoding="utf-8", newline="\n") as file:
        file.writelines(
            [
                "begin_of_head\n",
                *(f"{key:24}{value}\n" for key, value in header.items()),
                f"{END_OF_HEADER}\n",
            ]
        )
        for n in range(len(values)):
            progress.report((n / len(values)) ** 2)
            columns = [
                np.full(n + 1, n),
                np.arange(n + 1),
                values[: n + 1, n].real,
                0.0 - values[: n + 1, n].imag,
            ]
            if sigmas is not None:
                columns += [sigmas[: n + 1, n].real, sigmas[: n + 1, n].imag]
            file.write(layout * (n + 1) % tuple(np.column_stack(columns).ravel().tolist()))
