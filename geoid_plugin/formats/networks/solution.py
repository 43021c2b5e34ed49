"""The SOLUTION file: an adjusted network, with the baselines that it rests on.

The baselines stand in for the full covariance matrix. They take far less room, and they let an epoch
be adjusted free again even if this solution had fixed stations.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from geoid_plugin.common.errors import InputError
from geoid_plugin.formats.files import parse_versioned_json, read_text, versioned_json
from geoid_plugin.formats.height_systems import Heights
from geoid_plugin.formats.networks.survey import Benchmarks, Survey
from geoid_plugin.networks import Adjustment, Baselines, Stations
from geoid_plugin.networks.levelling import HeightDifferences, KnownHeights
from geoid_plugin.networks.stations import Sites

_KIND, _VERSION = "geoid-network-solution", 1
_LEVELLING_KIND, _LEVELLING_VERSION = "geoid-network-levelling", 1


def write_solution(
    path: Path, result: Adjustment, year: float | None = None, frames: Sequence[str] = ()
) -> None:
    kept = result.baselines.subset(~result.removed)
    stations = zip(result.ids, result.xyz.tolist(), result.covariances.tolist(), result.datum.tolist())
    baselines = zip(kept.starts, kept.ends, kept.vectors.tolist(), kept.covariances.tolist())
    content = {
        "datum": _datum(result),
        "year": year,
        "frames": list(frames),
        "vtpv": result.vtpv,
        "dof": result.dof,
        "stations": [dict(zip(("id", "xyz", "covariance", "datum"), row)) for row in stations],
        "baselines": [dict(zip(("from", "to", "vector", "covariance"), row)) for row in baselines],
        "cross_covariances": [[i, j, block.tolist()] for (i, j), block in kept.cross_covariances.items()],
    }
    Path(path).write_text(versioned_json(_KIND, _VERSION, content), encoding="utf-8")


def _datum(result: Adjustment) -> str:
    return "weighted" if result.control else "fixed" if result.fixed else "free"


def write_levelling_solution(path: Path, result: Adjustment, year: float | None, sites: Sites) -> None:
    """A length or a site that is not known is null."""
    kept = result.baselines.subset(~result.removed)
    places = [None if np.isnan(place).any() else place.tolist() for place in sites.of(result.ids)]
    stations = zip(
        result.ids,
        result.xyz[:, 0].tolist(),
        result.covariances.ravel().tolist(),
        result.datum.tolist(),
        places,
    )
    lengths = np.ma.masked_invalid(kept.lengths).tolist()
    lines = zip(
        kept.starts, kept.ends, kept.vectors[:, 0].tolist(), kept.covariances.ravel().tolist(), lengths
    )
    content = {
        "datum": _datum(result),
        "year": year,
        "vtpv": result.vtpv,
        "dof": result.dof,
        "sites_on_earth": sites.on_earth,
        "stations": [dict(zip(("id", "height", "variance", "datum", "site"), row)) for row in stations],
        "lines": [dict(zip(("from", "to", "dh", "variance", "length"), row)) for row in lines],
        "cross_covariances": [[i, j, block.item()] for (i, j), block in kept.cross_covariances.items()],
    }
    Path(path).write_text(versioned_json(_LEVELLING_KIND, _LEVELLING_VERSION, content), encoding="utf-8")


def _levelling_solution(name: str, document: dict[str, Any]) -> Survey:
    lines, stations = document["lines"], document["stations"]
    datum = tuple(str(row["id"]) for row in stations if row["datum"])
    is_free = document["datum"] == "free"
    known = KnownHeights({str(row["id"]): float(row["height"]) for row in stations}, () if is_free else datum)
    places = {
        str(row["id"]): np.array(row["site"], dtype=float).reshape(3) for row in stations if row["site"]
    }
    return Survey(
        name,
        levelling=HeightDifferences(
            tuple(str(row["from"]) for row in lines),
            tuple(str(row["to"]) for row in lines),
            np.array([[row["dh"]] for row in lines], dtype=float),
            np.array([[[row["variance"]]] for row in lines], dtype=float),
            {
                (int(i), int(j)): np.array([[value]], dtype=float)
                for i, j, value in document["cross_covariances"]
            },
            distances=np.array([row["length"] for row in lines], dtype=float),
        ),
        benchmarks=Benchmarks(known, None, datum if is_free else ()),
        sites=Sites(places, bool(document["sites_on_earth"])) if places else None,
        years=(float(document["year"]),) if document["year"] else (),
        heights=Heights.ORTHOMETRIC,
    )


def read_solution(path: Path) -> Survey:
    """The observations that were kept, and the adjusted positions."""
    name, text = Path(path).name, read_text(path)
    is_levelling = re.search(rf'"format":\s*"{_LEVELLING_KIND}"', text)
    kind, version = (_LEVELLING_KIND, _LEVELLING_VERSION) if is_levelling else (_KIND, _VERSION)
    document = parse_versioned_json(text, name, kind, version)
    try:
        return (_levelling_solution if is_levelling else _gnss_solution)(name, document)
    except (KeyError, TypeError, ValueError) as error:
        raise InputError(f"{name} is damaged ({error}). Adjust the network again.") from None


def _gnss_solution(name: str, document: dict[str, Any]) -> Survey:
    baselines, stations = document["baselines"], document["stations"]
    fixed = document["datum"] == "fixed"
    return Survey(
        name,
        Baselines(
            tuple(str(row["from"]) for row in baselines),
            tuple(str(row["to"]) for row in baselines),
            np.array([row["vector"] for row in baselines], dtype=float),
            np.array([row["covariance"] for row in baselines], dtype=float),
            {(int(i), int(j)): np.array(block, dtype=float) for i, j, block in document["cross_covariances"]},
        ),
        Stations(
            tuple(str(row["id"]) for row in stations),
            np.array([row["xyz"] for row in stations], dtype=float),
            tuple(str(row["id"]) for row in stations if fixed and row["datum"]),
        ),
        years=(float(document["year"]),) if document.get("year") else (),
        frames=tuple(map(str, document.get("frames", ()))),
    )
