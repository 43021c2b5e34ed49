"""The SOLUTION file: an adjusted network, with the baselines that it rests on.

The baselines stand in for the full covariance matrix. They take far less room, and they let an epoch
be adjusted free again even if this solution had fixed stations.
"""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from geoid_plugin.common.errors import InputError
from geoid_plugin.formats.files import parse_versioned_json, read_text, versioned_json
from geoid_plugin.formats.networks.survey import Survey
from geoid_plugin.networks import Adjustment, Baselines, Stations

_KIND, _VERSION = "geoid-network-solution", 1


def write_solution(
    path: Path, result: Adjustment, year: float | None = None, frames: Sequence[str] = ()
) -> None:
    kept = result.baselines.subset(~result.removed)
    stations = zip(result.ids, result.xyz.tolist(), result.covariances.tolist(), result.datum.tolist())
    baselines = zip(kept.starts, kept.ends, kept.vectors.tolist(), kept.covariances.tolist())
    content = {
        "datum": "weighted" if result.control else "fixed" if result.fixed else "free",
        "year": year,
        "frames": list(frames),
        "vtpv": result.vtpv,
        "dof": result.dof,
        "stations": [dict(zip(("id", "xyz", "covariance", "datum"), row)) for row in stations],
        "baselines": [dict(zip(("from", "to", "vector", "covariance"), row)) for row in baselines],
        "cross_covariances": [[i, j, block.tolist()] for (i, j), block in kept.cross_covariances.items()],
    }
    Path(path).write_text(versioned_json(_KIND, _VERSION, content), encoding="utf-8")


def read_solution(path: Path) -> Survey:
    """The baselines that were kept, and the adjusted positions."""
    document = parse_versioned_json(read_text(path), Path(path).name, _KIND, _VERSION)
    try:
        baselines, stations = document["baselines"], document["stations"]
        fixed = document["datum"] == "fixed"
        return Survey(
            Path(path).name,
            Baselines(
                tuple(str(row["from"]) for row in baselines),
                tuple(str(row["to"]) for row in baselines),
                np.array([row["vector"] for row in baselines], dtype=float),
                np.array([row["covariance"] for row in baselines], dtype=float),
                {
                    (int(i), int(j)): np.array(block, dtype=float)
                    for i, j, block in document["cross_covariances"]
                },
            ),
            Stations(
                tuple(str(row["id"]) for row in stations),
                np.array([row["xyz"] for row in stations], dtype=float),
                tuple(str(row["id"]) for row in stations if fixed and row["datum"]),
            ),
            years=(float(document["year"]),) if document.get("year") else (),
            frames=tuple(map(str, document.get("frames", ()))),
        )
    except (KeyError, TypeError, ValueError) as error:
        raise InputError(f"{Path(path).name} is damaged ({error}). Adjust the network again.") from None
