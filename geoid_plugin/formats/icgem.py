"""Static gravity models in ICGEM's .gfc format."""

from __future__ import annotations

import io
import itertools
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.errors import InputError
from geoid_plugin.common.libraries import scipy
from geoid_plugin.common.progress import QUIET, Progress
from geoid_plugin.formats.files import open_text
from geoid_plugin.gravity.model import HIGHEST_DEGREE, GravityModel

_TIME_KEYS = {"gfct", "trnd", "dot", "acos", "asin"}
_FORTRAN_EXPONENTS = str.maketrans("Dd", "ee")
_BATCH_LINES, _MOST_HEADER_LINES = 50_000, 10_000


def read_icgem(path: Path, progress: Progress = QUIET) -> GravityModel:
    """The model in a .gfc file, plain or compressed."""
    with open_text(path) as file:
        header, number = _read_header(path, file)
        gm = _constant(path, header, "earth_gravity_constant", "gravity_constant")
        radius, degree = _constant(path, header, "radius"), int(_constant(path, header, "max_degree"))
        if degree > HIGHEST_DEGREE:
            raise InputError(f"{path.name} has degree {degree}; the limit is {HIGHEST_DEGREE}.")
        batches, last_lines = [np.empty((0, 4))], [""]
        while lines := list(itertools.islice(file, _BATCH_LINES)):
            progress.check()
            batches.append(_read_rows(path, lines, number, degree))
            number, last_lines = number + len(lines), (last_lines + lines)[-2:]
    rows = np.concatenate(batches)
    n, m = rows[:, :2].astype(int).T
    _check_complete(path, n, m, degree, last_lines, progress)

    coefficients = np.zeros((degree + 1, degree + 1), dtype=complex)
    coefficients[0, 0] = 1  # many files start at degree 2
    coefficients[m, n] = (rows[:, 2] - 1j * rows[:, 3]) * _normalisation(path, header, n, m)
    tide_system = "_".join(header.get("tide_system", "unknown").lower().split()[:2])
    return GravityModel(header.get("modelname", path.stem), gm, radius, coefficients, tide_system)


def _read_header(path: Path, lines: Iterator[str]) -> tuple[dict[str, str], int]:
    header: dict[str, str] = {}
    for number, line in enumerate(itertools.islice(lines, _MOST_HEADER_LINES), 1):
        words = line.split(None, 1) or [""]
        if words[0].lower().startswith("end_of_head"):
            return header, number
        if words[0].lower().startswith("begin_of_head"):
            header.clear()  # what stands above is prose
        elif len(words) == 2:
            header[words[0].lower()] = words[1].strip()
    raise InputError(f"{path.name} is not an ICGEM .gfc file: it has no line “end_of_head”.")


def _constant(path: Path, header: dict[str, str], *keys: str) -> float:
    text = next((header[key] for key in keys if key in header), "")
    try:
        value = float(text.split()[0].translate(_FORTRAN_EXPONENTS))
    except (ValueError, IndexError):
        value = np.nan
    if not 0 <= value < np.inf:
        raise InputError(f"{path.name}: the header needs a line “{keys[0]}” with a positive number.")
    return value


def _read_rows(path: Path, lines: list[str], lines_before: int, degree: int) -> Array:
    """Rows of n, m, C, S."""
    wanted = [line for line in lines if not line.isspace() and line[0] not in "#%"]
    if (rows := _parse(wanted, degree)) is not None:
        return rows
    bad = next(line for line in wanted if _parse([line], degree) is None)
    number = lines_before + lines.index(bad) + 1
    if bad.split()[0].lower() in _TIME_KEYS:
        raise InputError(
            f"{path.name}, line {number}: the model varies with time, and only static models are read. "
            "Give a static one."
        )
    hint = "" if bad.endswith("\n") else " The file is cut off here; fetch it again."
    raise InputError(
        f"{path.name}, line {number}: “{bad.strip()[:80]}” is not a row “gfc n m C S” with m ≤ n ≤ {degree}.{hint}"
    )


def _parse(lines: list[str], degree: int) -> Array | None:
    if not lines:
        return np.empty((0, 4))
    text = io.StringIO("".join(lines).translate(_FORTRAN_EXPONENTS).lower())
    try:
        table = np.loadtxt(text, dtype=[("key", "S4"), ("values", float, 4)], usecols=range(5), ndmin=1)
    except ValueError:
        return None
    rows = table["values"]
    n, m = rows[:, 0], rows[:, 1]
    sound = (table["key"] == b"gfc") & (m >= 0) & (m <= n) & (n <= degree) & (n % 1 == 0) & (m % 1 == 0)
    return rows if sound.all() and np.isfinite(rows).all() else None


def _check_complete(
    path: Path, n: Array, m: Array, degree: int, last_lines: list[str], progress: Progress
) -> None:
    if not len(n):
        raise InputError(f"{path.name} has a header but no coefficients.")
    pairs, counts = np.unique(n * (degree + 1) + m, return_counts=True)
    if counts.max() > 1:
        twice = divmod(int(pairs[counts.argmax()]), degree + 1)
        raise InputError(f"{path.name} gives degree {twice[0]}, order {twice[1]} more than once.")
    # Some models stop at a lower order than degree. But then the last degree has as many as the one before,
    # and the last order runs to the last degree.
    short_degree = n.max() < degree or m[n == degree].max() < m[n == degree - 1].max(initial=0)
    by_order = (np.diff(m) >= 0).all()
    before, last = last_lines[0].split(), last_lines[-1].split()
    short_row = (
        not last_lines[-1].endswith("\n")
        and len(last) == 5 <= len(before)
        and (len(before) > 5 or len(last[4].lstrip("-")) < len(before[4].lstrip("-")))
    )
    if short_degree or short_row or (by_order and n[-1] < degree):
        raise InputError(
            f"{path.name} is cut off: the last row read is degree {n[-1]}, order {m[-1]}, and its header says "
            f"max_degree {degree}. Fetch the file again, or correct the header."
        )
    if m.max() < degree:
        progress.info(f"{path.name} has no orders above {m.max()}.")
    if missing := int((np.minimum(np.arange(2, degree + 1), m.max()) + 1).sum() - (n >= 2).sum()):
        progress.warn(f"{path.name} lacks {missing} coefficient rows, which are taken as zero.")


def _normalisation(path: Path, header: dict[str, str], n: Array, m: Array) -> Array:
    norm = header.get("norm", "fully_normalized").lower()
    if norm.startswith("fully"):
        return np.ones(len(n))
    if not norm.startswith("unnormali") or n.max() > 140:  # beyond, such coefficients underflow
        raise InputError(f"{path.name}: norm is “{norm}”; give a fully_normalized model.")
    factorials = scipy.special.gammaln(n + m + 1) - scipy.special.gammaln(n - m + 1)
    return np.exp(factorials / 2) / np.sqrt(np.where(m == 0, 1, 2) * (2 * n + 1))
