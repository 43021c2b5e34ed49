"""The fields of baselines that were processed from observations."""

from __future__ import annotations

import numpy as np

from geoid_plugin.fields.columns import Columns, named
from geoid_plugin.fields.field import XYZ, Field, Fields, components, short_length
from geoid_plugin.fields.stations import ENDS, LENGTH, LOCAL_SIGMAS, XYZ_COVARIANCES, upper_triangles
from geoid_plugin.gnss.advice import advice_for, quality_of
from geoid_plugin.gnss.campaign import Campaign
from geoid_plugin.gnss.time import stamp
from geoid_plugin.networks.local_frame import local_covariances, sigmas

PROCESSED = Fields(
    [
        *ENDS,
        LENGTH,
        Field("fixed", "Fixed", meaning="Its ambiguities are whole numbers, beyond doubt. Else it is float."),
        Field(
            "quality",
            "Quality",
            meaning="good; weak, if it is fixed but has advice; or float.",
            holds_words=True,
        ),
        *LOCAL_SIGMAS,
        Field("advice", "Advice", holds_words=True),
    ],
    [
        *components(Field("dx dy dz", "Δ{}", "m", 4, "Earth-centred, from mark to mark."), XYZ),
        Field("session", "Session"),
        Field("start", "Start", meaning="GPS time."),
        Field("minutes", "Duration", "min", 0),
        Field("signals", "Signals"),
        Field("satellites", "Satellites", "", 1, "In common at an epoch, on average."),
        Field("slips", "Cycle slips"),
        Field("share", "Share fixed", "%", 0, "Of the observations. A float baseline makes no use of them."),
        short_length("rms", "Residual RMS", "Of the phase."),
        *XYZ_COVARIANCES,
    ],
)


def processed_columns(campaign: Campaign) -> Columns:
    lines = campaign.lines
    baselines = campaign.baselines
    places = np.array([campaign.positions[name] for name in baselines.starts])
    return {
        "from": baselines.starts,
        "to": baselines.ends,
        "length": baselines.lengths,
        "fixed": np.array([line.is_fixed for line in lines]),
        "quality": list(map(quality_of, lines)),
        **named("se sn su", sigmas(local_covariances(places, baselines.covariances))),
        "advice": [" ".join(advice_for(line)) for line in lines],
        **named("dx dy dz", baselines.vectors),
        "session": np.array(campaign.sessions),
        "start": [stamp(line.start) for line in lines],
        "minutes": np.array([line.duration / 60 for line in lines]),
        "signals": [line.signals for line in lines],
        "satellites": np.array([line.mean_satellites for line in lines]),
        "slips": np.array([line.slips for line in lines]),
        "share": np.array([100 * line.fixed_share for line in lines]),
        "rms": np.array([line.residuals.rms for line in lines]),
        **named("cxx cxy cxz cyy cyz czz", upper_triangles(baselines.covariances)),
    }
