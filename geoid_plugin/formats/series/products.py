"""The series that analysis centres publish and that analysis programs take, told by the form of their rows."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.dates import SECONDS_A_DAY, decimal_years, julian_days, parse_dates
from geoid_plugin.common.ellipsoid import WGS84_SHAPE
from geoid_plugin.common.errors import InputError, listing
from geoid_plugin.common.libraries import pyproj
from geoid_plugin.common.progress import Progress
from geoid_plugin.formats.series import headers
from geoid_plugin.formats.series.listed import NOWHERE, UNSTEADY, Listed, scatter, unpacked_name, with_axes
from geoid_plugin.formats.units import METRE, MILLIMETRE, Unit
from geoid_plugin.networks import Series
from geoid_plugin.networks.local_frame import diagonal_matrices, local_covariances

_NOON = 0.5  # a daily solution belongs to the middle of its day
_J2000 = 51544.5  # as a modified Julian date
_LARGEST_SIGMA = 0.1  # metres, of a usual day


class _Rows(NamedTuple):
    """`cells` has the texts by [row, column], and `header` the lines above them."""

    source: str
    header: str
    cells: Array

    def numbers(self, *columns: int) -> Array:
        return self.cells[:, list(columns)].astype(float)

    def column(self, column: int) -> Array:
        return self.cells[:, column].astype(float)


class _Content(NamedTuple):
    """`values` and `sigmas` are [row, component], for the `axes` among east, north and up.

    `unit` is None where the format leaves it open. `ids` has one for each row, where the rows have them.
    """

    days: Array
    values: Array
    sigmas: Array | None
    unit: Unit | None = METRE
    axes: tuple[int, ...] = (0, 1, 2)
    xyz: Array | None = None  # for each row
    ids: Array | None = None
    is_earth_centred: bool = False


def _tenv3(rows: _Rows) -> _Content:
    values = rows.numbers(7, 9, 11) + rows.numbers(8, 10, 12)
    # North is counted from the equator along a meridian, and east from that meridian along the parallel.
    meridians = rows.column(6)
    east, north, height = values.T
    start = meridians.tolist(), [0.0] * len(north), [0.0] * len(north)
    latitudes = np.array(pyproj.Geod(ellps="GRS80").fwd(*start, north.tolist())[1])
    radii = WGS84_SHAPE.to_cartesian(0 * latitudes, latitudes, 0.0)[:, 0]
    xyz = WGS84_SHAPE.to_cartesian(meridians + np.degrees(east / radii), latitudes, height)
    return _Content(rows.column(3) + _NOON, values, rows.numbers(14, 15, 16), xyz=xyz, ids=rows.cells[:, 0])


def _tenv(rows: _Rows) -> _Content:
    return _Content(
        rows.column(3) + _NOON, rows.numbers(6, 7, 8), rows.numbers(10, 11, 12), ids=rows.cells[:, 0]
    )


def _txyz(rows: _Rows) -> _Content:
    days = np.floor(julian_days(rows.column(2))) + _NOON
    return _earth_centred(rows, days, rows.numbers(3, 4, 5), rows.numbers(6, 7, 8), rows.numbers(9, 11, 10))


def _sopac_xyz(rows: _Rows) -> _Content:
    days = julian_days(parse_dates(rows.cells[:, 1].tolist(), lambda _: rows.source))
    return _earth_centred(rows, days, rows.numbers(2, 3, 4), rows.numbers(5, 6, 7), rows.numbers(8, 9, 10))


def _earth_centred(rows: _Rows, days: Array, xyz: Array, sigmas: Array, correlations: Array) -> _Content:
    """`correlations` are xy, xz and yz."""
    matrices = np.column_stack([np.ones(len(xyz)), correlations])[:, [[0, 1, 2], [1, 0, 3], [2, 3, 0]]]
    local = local_covariances(xyz, matrices * sigmas[:, None] * sigmas[:, :, None])
    local_sigmas = np.sqrt(np.abs(np.einsum("kii->ki", local)))
    return _Content(days, xyz, local_sigmas, ids=rows.cells[:, 0], is_earth_centred=True)


def _pbo(rows: _Rows) -> _Content:
    return _Content(
        rows.column(2), rows.numbers(16, 15, 17), rows.numbers(19, 18, 20), xyz=rows.numbers(3, 4, 5)
    )


def _sopac_neu(rows: _Rows) -> _Content:
    days = julian_days(rows.column(1)) + rows.column(2) - 1 + _NOON
    # Older files are in metres, and newer ones in millimetres.
    unit = MILLIMETRE if "(mm)" in rows.header.rstrip("#\n ").rpartition("\n")[2] else None
    return _Content(days, rows.numbers(4, 3, 5), rows.numbers(7, 6, 8), unit)


def _jpl(rows: _Rows) -> _Content:
    return _Content(_J2000 + rows.column(10) / SECONDS_A_DAY, rows.numbers(1, 2, 3), rows.numbers(4, 5, 6))


def _spotgins(rows: _Rows) -> _Content:
    return _Content(rows.column(0), rows.numbers(1, 2, 3), rows.numbers(4, 5, 6))


def _hector(rows: _Rows) -> _Content:
    return _Content(rows.column(0), rows.numbers(1), None, unit=None, axes=())


def _est_noise(rows: _Rows) -> _Content:
    days = julian_days(rows.column(0)) + rows.column(1) - 1
    return _Content(days, rows.numbers(2), rows.numbers(3), unit=None, axes=())


class Product(NamedTuple):
    """`row` is a pattern of cells. Where the rows alone would be no proof, the `header` must match too."""

    name: str
    row: str
    read: Callable[[_Rows], _Content]
    header: str = ""
    id_letters: int | None = None  # how many of the file's name are the id

    def pattern(self) -> re.Pattern[str]:
        row = self.row.replace(" ", r"\s+").replace(
            "NUMBER", r"[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?"
        )
        row = row.replace("YEAR", r"(?:19|20)\d\d").replace("MJD", r"[4-7]\d{4}(?:\.\d*)?")
        return re.compile(rf"\s*{row}\s*", re.ASCII)


_NGL = r"\S+ \d\d[A-Z]{3}\d\d YEAR\.\d+"
_ONLY_COMMENTS = r"\A(?:\s*#.*\n)*\s*\Z"
_PRODUCTS = (
    Product("NGL's tenv3", _NGL + "(?: NUMBER){17}(?:(?: NUMBER){3})?", _tenv3),
    Product("NGL's tenv", _NGL + " MJD(?: NUMBER){12}", _tenv),
    Product("NGL's txyz2", _NGL + "(?: NUMBER){10}", _txyz),
    Product("PBO's pos", r"\d{8} \d{6} MJD(?: NUMBER){21}(?: \S+)*", _pbo),
    Product(
        "SOPAC's xyz",
        r"\S+ YEAR-\d\d-\d\dT[\d:.]+(?: -?\d{1,7}\.\d+){3}(?: NUMBER){6}",
        _sopac_xyz,
        _ONLY_COMMENTS,
    ),
    Product(
        "SOPAC's neu",
        r"YEAR\.\d+ YEAR \d{1,3}(?: NUMBER){6,12}",
        _sopac_neu,
        rf"{_ONLY_COMMENTS}|\bN ?\(m+\)\s+E ?\(m+\)",
        id_letters=4,
    ),
    Product("JPL's series", r"YEAR\.\d+(?: NUMBER){10} YEAR(?: NUMBER){5}", _jpl),
    Product("SPOTGINS", r"MJD(?: NUMBER){6}(?: \S+)*", _spotgins, "SPOTGINS"),
    Product("Hector's mom", "MJD NUMBER(?: NUMBER)?", _hector, r"# *sampling period|\A\s*\Z"),
    Product("est_noise's otr", r"YEAR(?:\.0*)? \d{1,3}(?:\.\d*)? NUMBER NUMBER", _est_noise, r"\A\s*\Z"),
)
_SNIFFED_LINES = 400


def product_of(start: str) -> Product | None:
    """By the first lines of a file."""
    lines = start.split("\n")[:_SNIFFED_LINES]
    for product in _PRODUCTS:
        pattern = product.pattern()
        first = next((number for number, line in enumerate(lines) if pattern.fullmatch(line)), None)
        if first is None:
            continue
        rest = [line for line in lines[first:] if _may_be_a_row(line)]
        header = "".join(f"{line}\n" for line in lines[:first])
        if 2 * sum(bool(pattern.fullmatch(line)) for line in rest) >= len(rest) and re.search(
            product.header, header
        ):
            return product
    return None


def _may_be_a_row(line: str) -> bool:
    return bool(line.strip()) and not line.lstrip().startswith(("#", "*", "%"))


def read_product(
    product: Product, source: str, text: str, unit: Unit | None, progress: Progress
) -> list[Listed]:
    """`unit` is for a format that states none."""
    rows = _rows(product, source, text, progress)
    content = product.read(rows)
    name = headers.station_in(rows.header) or headers.station_of_file(source)[: product.id_letters]
    unit = content.unit or unit or _unit_by_size(content, source, progress)
    content = content._replace(
        values=unit.size * content.values,
        sigmas=None if content.sigmas is None else unit.size * content.sigmas,
        axes=content.axes or (headers.axis_of_file(source, progress),),
    )
    progress.info(
        f"{source} has {len(rows.cells):,} positions, and is read as {product.name}, in {unit.name}."
    )
    if re.search("detrend|resid", unpacked_name(source).name, re.IGNORECASE):
        progress.warn(f"By its name, {source} has had its trend taken out, and so shows no velocity.")
    ids = np.full(len(content.days), name) if content.ids is None else content.ids
    return [_listed(one, rows, content, np.flatnonzero(ids == one)) for one in dict.fromkeys(ids.tolist())]


def _rows(product: Product, source: str, text: str, progress: Progress) -> _Rows:
    lines = text.split("\n")
    pattern = product.pattern()
    is_row = [bool(pattern.fullmatch(line)) for line in progress.watched(lines)]
    first = is_row.index(True)
    # Files that were joined repeat their headers.
    repeats = set(lines[:first])
    faulty = [
        number + 1
        for number, line in enumerate(lines[first:], first)
        if not is_row[number] and _may_be_a_row(line) and line not in repeats
    ]
    if faulty:
        progress.warn(f"{source}, line {listing(faulty)} is no whole row of {product.name}, and is left out.")
    cells = [line.split() for line, is_one in zip(lines, is_row) if is_one]
    width = min(map(len, cells))
    return _Rows(source, "\n".join(lines[:first]), np.array([row[:width] for row in cells], dtype=object))


def _unit_by_size(content: _Content, source: str, progress: Progress) -> Unit:
    has_large_sigmas = content.sigmas is not None and np.median(content.sigmas) > _LARGEST_SIGMA
    if not has_large_sigmas and scatter(content.values) <= UNSTEADY:
        return METRE
    progress.warn(f"{source} states no unit. By their scatter, its values are taken as millimetres.")
    return MILLIMETRE


def _listed(name: str, rows: _Rows, content: _Content, chosen: Array) -> Listed:
    chosen = chosen[np.argsort(content.days[chosen], kind="stable")]
    years = decimal_years(content.days[chosen])
    values = content.values[chosen]
    if not np.isfinite(values).all():
        raise InputError(f"{rows.source} has a number that is too large to be a position.")
    covariances = None
    if content.sigmas is not None and (content.sigmas[chosen] > 0).all():
        covariances = diagonal_matrices(with_axes(content.sigmas[chosen], list(content.axes)) ** 2)
    steps = headers.steps_in(rows.header)
    if content.is_earth_centred:
        return Listed(replace(Series.of_positions(name, years, values), covariances=covariances), rows.source)
    xyz = headers.position_in(rows.header) if content.xyz is None else content.xyz[chosen[0]]
    values = with_axes(values, list(content.axes))
    series = Series(name, NOWHERE if xyz is None else xyz, years, values - values[0], covariances)
    return Listed(series, rows.source, series.space.padded(values[:1])[0], steps)
