"""ANTEX 1.4 antenna calibrations."""

from __future__ import annotations

import itertools
import math
from pathlib import Path

import numpy as np

from geoid_plugin.common.errors import InputError
from geoid_plugin.common.progress import QUIET, Progress
from geoid_plugin.formats.gnss.header import ANTEX, Lines, open_lines, satellite_name
from geoid_plugin.gnss.antennas import FREQUENCY_PAIRS, Antenna, PhaseCentre
from geoid_plugin.gnss.signals import BANDS
from geoid_plugin.gnss.time import seconds_of

_USED = {frequency for pair in FREQUENCY_PAIRS.values() for frequency in pair}
_USED |= {band.antex for bands in BANDS.values() for band in bands}


def read_antex(path: Path, progress: Progress = QUIET) -> list[Antenna]:
    file = open_lines(path, ANTEX, progress)
    with file.naming_faults():
        file.read_header()
        if file.stated("PCV TYPE / REFANT").startswith("R"):
            raise InputError(f"{file.name} has relative calibrations. Give absolute ones, such as the IGS's.")
        antennas = []
        for at in [at for at, line in enumerate(file.lines) if line[60:].strip() == "START OF ANTENNA"]:
            progress.check()
            file.at = at
            antennas.append(_antenna(file))
    if not antennas:
        raise InputError(f"{file.name} has no antennas.")
    return antennas


def _phase_centre(file: Lines, stated: dict[str, str]) -> PhaseCentre:
    """The offsets come first, then the row NOAZI, and then one for each azimuth if there are any."""
    offsets, without_azimuth = file.lines[file.at + 1 : file.at + 3]
    later = (file.lines[at] for at in itertools.count(file.at + 3))
    by_azimuth = list(
        itertools.takewhile(lambda line: not line[60:].strip().startswith(("END", "START")), later)
    )
    azimuth_step = float(stated["DAZI"])
    if azimuth_step and by_azimuth and len(by_azimuth) != round(360 / azimuth_step) + 1:
        raise ValueError("azimuths are missing")
    rows = by_azimuth if azimuth_step and by_azimuth else [without_azimuth]
    pattern = np.array([row[8:].split() for row in rows], dtype=float) / 1000
    first, last, step = map(float, stated["ZEN1 / ZEN2 / DZEN"].split())
    count = min(pattern.shape[1], round((last - first) / max(step, 1e-3)) + 1)
    offset = np.array(offsets[:30].split(), dtype=float).reshape(3) / 1000
    return PhaseCentre(offset, first + step * np.arange(count), pattern[:, :count])


def _antenna(file: Lines) -> Antenna:
    stated, centres = {}, {}
    while (label := (line := file.lines[file.at])[60:].strip()) != "END OF ANTENNA":
        stated[label] = line[:60]
        if label == "START OF FREQUENCY" and (name := satellite_name(line[3:6])) in _USED:
            centres[name] = _phase_centre(file, stated)
        file.at += 1
    since, until = (
        seconds_of(*map(float, stated[label].split())) if label in stated else always
        for label, always in (("VALID FROM", -math.inf), ("VALID UNTIL", math.inf))
    )
    names = stated["TYPE / SERIAL NO"]
    return Antenna(names[:20].rstrip(), names[20:40].strip(), centres, (since, until))
