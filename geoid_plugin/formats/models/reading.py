"""Reading a model file of any format, which is told by its content."""

from __future__ import annotations

import itertools
import re
from dataclasses import replace
from functools import partial
from pathlib import Path

from geoid_plugin.common.errors import InputError
from geoid_plugin.common.progress import QUIET, Progress, RecordingProgress
from geoid_plugin.formats.files import open_text
from geoid_plugin.formats.models import egm, grace, icgem
from geoid_plugin.formats.models.cache import CacheEntry
from geoid_plugin.formats.models.rows import Rows
from geoid_plugin.gravity.model import HIGHEST_DEGREE, GravityModel

_MOST_HEADER_LINES, _LONGEST_LINE = 10_000, 5000
_WORTH_CACHING = 5_000_000  # bytes
_LIST_ROW = re.compile(r"\s*\d+\s+\d+(\s+[-+.,\deEdD]+){2,6}\s*")


def read_model(
    path: Path,
    *,
    epoch: float | None = None,
    gm: float | None = None,
    radius: float | None = None,
    cache: Path | None = None,
    progress: Progress = QUIET,
) -> GravityModel:
    """An ICGEM, GRACE or GeographicLib model, or a bare list; plain or compressed.

    `epoch` (a decimal year) is for models that vary with time; `gm` (m³/s²) and `radius` (m) are for lists,
    which do not state them. Large static files are read faster the next time if a `cache` folder is given.
    """
    path = Path(path)
    if ".egm.cof" in path.name:
        path = path.with_name(f"{path.name.partition('.egm.cof')[0]}.egm")
    entry = (
        CacheEntry(cache, path) if cache and path.is_file() and path.stat().st_size > _WORTH_CACHING else None
    )
    if entry and (cached := entry.load()):
        model, varies = cached[0], False
        for warning in cached[1]:
            progress.warn(warning)
    else:
        recording = RecordingProgress(progress)
        model, varies = _read(path, epoch, gm is not None and radius is not None, recording)
        if entry and not varies:
            entry.store(model, recording.warnings)
    if epoch is not None and not varies:
        progress.info(f"{model.name} does not vary with time; the epoch plays no part.")
    if model.gm:
        if gm is not None or radius is not None:
            progress.warn(f"{path.name} states its own GM and radius, which are used instead of those given.")
        return model
    if not gm or not radius:
        raise _constants_needed(path)
    return replace(model, name=path.name.split(".")[0], gm=gm, radius=radius)


def _constants_needed(path: Path) -> InputError:
    return InputError(
        f"{path.name} is a list with no header. Give the model's GM and radius (MODEL_GM, MODEL_RADIUS); "
        "EGM2008's are 3.986004415e14 m³/s² and 6378136.3 m."
    )


def _read(
    path: Path, epoch: float | None, constants_given: bool, progress: Progress
) -> tuple[GravityModel, bool]:
    """The model, with GM 0 for a list, and whether it varies with time."""
    with open_text(path, progress) as stream:
        file = iter(partial(stream.readline, _LONGEST_LINE), "")
        opening = list(itertools.islice(file, _MOST_HEADER_LINES))
        if opening and opening[0].startswith(egm.SIGNATURE):
            return egm.read_egm(path), False
        for index, line in enumerate(opening):
            if line.lstrip().lower().startswith(icgem.END_OF_HEADER):
                rest = itertools.chain(opening[index + 1 :], file)
                return icgem.read_icgem(path.name, opening[: index + 1], rest, epoch, progress)
            if line.lower().startswith(grace.KEY):
                return grace.read_grace(
                    path.name, opening[:index], itertools.chain(opening[index:], file), progress
                ), False
        start = next((index for index, line in enumerate(opening) if _LIST_ROW.fullmatch(line)), None)
        if start is None:
            raise InputError(
                f"{path.name} is not an ICGEM .gfc file (it has no line “{icgem.END_OF_HEADER}”), a GRACE GSM file, "
                "a GeographicLib .egm file or a list of rows “n m C S”."
            )
        if not constants_given:
            raise _constants_needed(path)
        reader = Rows(path.name, "", HIGHEST_DEGREE)
        rows = reader.read(itertools.chain(opening[start:], file), start, progress)
    # A list promises no degree, so one that stops part way through the last is whole up to the one before.
    n, m = rows[:, 0], rows[:, 1]
    degree = int(n.max())
    if degree > 2 and m[n == degree].max() < m[n == degree - 1].max(initial=0):
        progress.warn(
            f"{path.name} is cut off at degree {degree}, order {m[-1]:.0f}; it is used to degree {degree - 1}."
        )
        rows, degree = rows[n < degree], degree - 1
    coefficients, sigmas = reader.to_arrays(rows, degree, progress)
    return GravityModel("", 0.0, 0.0, coefficients, sigmas=sigmas), False
