"""The vertices of a geometry in well-known binary, as arrays that share its bytes."""

from __future__ import annotations

import struct
from collections.abc import Sequence

import numpy as np

from geoid_plugin.common.arrays import Array

_POINT = 1
_RUNS_OF_POINTS = (2, 8)  # a line string and a circular string
_RINGS = (3, 17)  # a polygon and a triangle
_OLD_Z_FLAG = 0x80000000


def vertex_runs(wkb: bytearray) -> list[Array]:
    """An array [vertex, x y and then any of z and m] for each point, line or ring. Changing one changes `wkb`.

    >>> vertex_runs(bytearray(struct.pack("<BII6d", 1, 1002, 2, 1, 2, 3, 4, 5, 6)))[0].tolist()
    [[1.0, 2.0, 3.0], [4.0, 5.0, 6.0]]
    """
    runs: list[Array] = []
    if wkb:
        _walk(wkb, 0, runs)
    return runs


def plain_points(shapes: Sequence[bytes]) -> Array | None:
    """[point, x y and any z] at one stroke, if all are of the type Point or all of PointZ."""
    starts = {shape[:5] for shape in shapes}
    for width, code in (2, _POINT), (3, 1000 + _POINT), (3, _OLD_Z_FLAG | _POINT):
        if starts == {struct.pack("<BI", 1, code)}:
            return np.array(
                np.frombuffer(b"".join(shapes), [("start", "V5"), ("place", "<f8", width)])["place"]
            )
    return None


def _walk(wkb: bytearray, at: int, runs: list[Array]) -> int:
    """Adds the runs of the geometry that starts there, and gives its end."""
    order = "<" if wkb[at] else ">"
    (code,) = struct.unpack_from(f"{order}I", wkb, at + 1)
    thousands, kind = divmod(code & ~_OLD_Z_FLAG, 1000)
    width = (2, 3, 3, 4)[thousands] + bool(code & _OLD_Z_FLAG)
    at += 5

    def count() -> int:
        nonlocal at
        at += 4
        return int(struct.unpack_from(f"{order}I", wkb, at - 4)[0])

    def take(vertices: int) -> None:
        nonlocal at
        if vertices:
            runs.append(np.frombuffer(wkb, f"{order}f8", vertices * width, at).reshape(vertices, width))
        at += 8 * vertices * width

    if kind == _POINT:
        take(1)
    elif kind in _RUNS_OF_POINTS:
        take(count())
    elif kind in _RINGS:
        for _ in range(count()):
            take(count())
    else:  # every other kind is a list of whole geometries
        for _ in range(count()):
            at = _walk(wkb, at, runs)
    return at
