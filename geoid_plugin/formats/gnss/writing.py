"""Writing observations as RINEX 3.04."""

from __future__ import annotations

import textwrap
import unicodedata
from collections.abc import Sequence
from datetime import datetime, timezone
from pathlib import Path

import numpy as np

from geoid_plugin.common.progress import QUIET, Progress
from geoid_plugin.gnss.observations import Observations
from geoid_plugin.gnss.time import moment


def write_observations(
    path: Path, observations: Observations, comments: Sequence[str] = (), progress: Progress = QUIET
) -> None:
    """Of a non-physical GPS station with up to 13 types, whose rows are in order of time."""
    site = observations.site
    times = observations.times
    records = observations.systems["G"]
    header = [
        (f"{3.04:9.2f}{'':11}{'OBSERVATION DATA':20}G", "RINEX VERSION / TYPE"),
        (f"{'Geoid for QGIS':40}{datetime.now(timezone.utc):%Y%m%d %H%M%S} UTC", "PGM / RUN BY / DATE"),
        *((line, "COMMENT") for comment in comments for line in textwrap.wrap(comment, 60)),
        (site.name, "MARKER NAME"),
        ("NON_PHYSICAL", "MARKER TYPE"),
        ("", "OBSERVER / AGENCY"),
        (f"{'':20}VIRTUAL", "REC # / TYPE / VERS"),
        (f"{'':20}{site.antenna}", "ANT # / TYPE"),
        ("".join(f"{value:14.4f}" for value in site.xyz), "APPROX POSITION XYZ"),
        ("".join(f"{value:14.4f}" for value in site.eccentricity[[2, 0, 1]]), "ANTENNA: DELTA H/E/N"),
        (f"G{len(records.types):5d} {' '.join(records.types)}", "SYS / # / OBS TYPES"),
        *([(f"{np.median(np.diff(times)):10.3f}", "INTERVAL")] if len(times) > 1 else []),
        *((_header_time(times[k]), f"TIME OF {which} OBS") for k, which in ((0, "FIRST"), (-1, "LAST"))),
        *((f"G {kind}", "SYS / PHASE SHIFT") for kind in records.types if kind[0] == "L"),
        ("", "END OF HEADER"),
    ]
    ends = np.searchsorted(records.epochs, np.arange(len(times) + 1))
    with path.open("w", encoding="ascii", newline="\n") as file:
        file.writelines(f"{_ascii(text):60.60}{label}\n" for text, label in header)
        for time, first, stop in progress.watched(zip(times.tolist(), ends, ends[1:]), 500):
            when = moment(time)
            file.write(
                f"> {when:%Y %m %d %H %M}{when.second + when.microsecond / 1e6:11.7f}  0{stop - first:3d}\n"
            )
            for row in range(first, stop):
                pairs = zip(records.values[row].tolist(), records.lock_flags[row].tolist())
                fields = (
                    f"{value:14.3f}{flag or ' '} " if np.isfinite(value) else " " * 16
                    for value, flag in pairs
                )
                file.write(f"G{records.numbers[row]:02d}{''.join(fields)}".rstrip() + "\n")


def _header_time(time: float) -> str:
    when = moment(float(time))
    return (
        "".join(f"{part:6d}" for part in when.timetuple()[:5])
        + f"{when.second + when.microsecond / 1e6:13.7f}     GPS"
    )


def _ascii(text: str) -> str:
    return "".join(c for c in unicodedata.normalize("NFKD", text.replace("ı", "i")) if " " <= c <= "~")
