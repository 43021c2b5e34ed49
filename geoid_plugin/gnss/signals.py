"""The frequencies of each system, and which of a receiver's signals are taken on them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.gnss.broadcast import LIGHT_SPEED
from geoid_plugin.gnss.observations import Observations


class Signal(NamedTuple):
    """RINEX's types of observation."""

    code: str
    phase: str

    @property
    def strength(self) -> str:
        """RINEX's code for its signal strength."""
        return f"S{self.phase[1:]}"

    @property
    def is_civil(self) -> bool:
        """Whether its code is an open one."""
        return self.code[0] == "C" and self.code[2:] not in ("P", "W", "Y", "D")


class Band(NamedTuple):
    """`antex` is its name in antenna models. Its `signals` come best first, those of RINEX 2 among them."""

    name: str
    antex: str
    megahertz: float
    signals: tuple[Signal, ...]


def _signals(number: int, attributes: str) -> list[Signal]:
    """A blank attribute is RINEX 2's."""
    return [Signal(f"C{number}{one}".strip(), f"L{number}{one}".strip()) for one in attributes]


_L1 = (*_signals(1, "C W"), Signal("C1W", "L1C"), *_signals(1, "P"), Signal("C1P", "L1C"), Signal("P1", "L1"))
# The first band of a system is always used. The second is the one of the others that two receivers share most.
BANDS = {
    "G": (
        Band("L1", "G01", 1575.42, _L1),
        Band("L2", "G02", 1227.60, (*_signals(2, "WPYDLXS"), Signal("P2", "L2"), Signal("C2", "L2"))),
        Band("L5", "G05", 1176.45, tuple(_signals(5, "QXI "))),
    ),
    "E": (
        Band("E1", "E01", 1575.42, tuple(_signals(1, "CXB "))),
        Band("E5a", "E05", 1176.45, tuple(_signals(5, "QXI "))),
        Band("E5b", "E07", 1207.14, tuple(_signals(7, "QXI "))),
    ),
    "C": (
        Band("B1I", "C02", 1561.098, (*_signals(2, "IXQ"), *_signals(1, "I"))),
        Band("B3I", "C06", 1268.52, tuple(_signals(6, "IXQ"))),
        Band("B2a", "C05", 1176.45, tuple(_signals(5, "PXD"))),
        Band("B2I", "C07", 1207.14, tuple(_signals(7, "IXQ"))),
    ),
}
_NEARLY_ALL = 0.9
_ENOUGH_FOR_TWO = 0.55  # of the first band's observations; with fewer, more satellites are worth more


class Tracking(NamedTuple):
    """The one or two bands on which a system is used."""

    system: str
    bands: tuple[Band, ...]

    @property
    def frequencies(self) -> Array:
        """In Hz."""
        return 1e6 * np.array([band.megahertz for band in self.bands])

    @property
    def wavelengths(self) -> Array:
        """In metres."""
        return LIGHT_SPEED / self.frequencies

    @property
    def ionosphere(self) -> Array:
        """Its delay on each band, where that on the first is 1."""
        return (self.frequencies[0] / self.frequencies) ** 2

    @property
    def ionosphere_free(self) -> Array:
        """The weights of the bands in that combination. One band stays as it is."""
        if len(self.bands) == 1:
            return np.ones(1)
        return np.array([self.ionosphere[1], -1]) / (self.ionosphere[1] - 1)


GPS_L1_L2 = Tracking("G", BANDS["G"][:2])


def _counts(observations: Observations, system: str, band: Band) -> list[int]:
    """For each of the band's signals, how often both its code and its phase are there."""
    records = observations.systems.get(system)

    def count(signal: Signal) -> int:
        if records is None or not set(signal) <= set(records.types):
            return 0
        code, phase = (records.values[:, records.types.index(kind)] for kind in signal)
        return int(np.isfinite(code + phase).sum())

    return list(map(count, band.signals))


def signal_on(observations: Observations, system: str, band: Band) -> Signal | None:
    """The best that most satellites have."""
    counts = _counts(observations, system, band)
    usable = (
        signal for signal, count in zip(band.signals, counts) if count and count >= _NEARLY_ALL * max(counts)
    )
    return next(usable, None)


def essentials(observations: Observations) -> Observations:
    """With only the codes and phases that could be used, which saves most of the memory."""
    systems = {}
    for system, records in observations.systems.items():
        signals = (signal_on(observations, system, band) for band in BANDS.get(system, ()))
        if types := tuple(dict.fromkeys(kind for signal in signals if signal for kind in signal)):
            columns = [records.types.index(kind) for kind in types]
            systems[system] = replace(
                records,
                types=types,
                values=records.values[:, columns],
                lock_flags=records.lock_flags[:, columns],
            )
    return replace(observations, systems=systems)


def common_tracking(receivers: Sequence[Observations], systems: str) -> list[Tracking]:
    """For each of the `systems` that all of them have."""
    trackings = []
    for system in systems:
        first, *others = BANDS[system]
        counts = np.array([[max(_counts(one, system, band)) for band in BANDS[system]] for one in receivers])
        if not counts[:, 0].all():
            continue
        shares = (counts[:, 1:] / counts[:, :1]).min(axis=0)
        second = next(band for band, share in zip(others, shares) if share >= _NEARLY_ALL * shares.max())
        trackings.append(Tracking(system, (first, second) if shares.max() >= _ENOUGH_FOR_TWO else (first,)))
    return trackings
