"""What a network file holds, and the collector that every reader of a program's format fills."""

from __future__ import annotations

import itertools
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from geoid_plugin.common.arrays import Array, ArrayLike
from geoid_plugin.common.dates import iso_date
from geoid_plugin.common.errors import InputError, listing
from geoid_plugin.common.progress import Progress
from geoid_plugin.networks import Baselines, Stations
from geoid_plugin.networks.blocks import as_blocks
from geoid_plugin.networks.epoch import AnyEpoch

UPPER_TRIANGLE = np.array([[0, 1, 2], [1, 3, 4], [2, 4, 5]])  # xx, xy, xz, yy, yz, zz as a matrix
_MOST_AS_BASELINES = 300  # stations; every pair of them takes a block
_ONE_CAMPAIGN = 31 / 365  # years


@dataclass(frozen=True, eq=False)
class Survey:
    name: str
    baselines: Baselines | None = None
    stations: Stations | None = None
    control: Baselines | None = None  # the positions that have a covariance
    epoch: AnyEpoch | None = None  # from SINEX, which has no baselines
    years: tuple[float, ...] = ()  # the dates that it states
    frames: tuple[str, ...] = ()
    names: Mapping[str, str] = field(default_factory=dict)  # where the ids are serial numbers

    @property
    def year(self) -> float | None:
        return float(np.mean(self.years)) if self.years else None

    @property
    def station_ids(self) -> tuple[str, ...]:
        """Of the stations that were measured."""
        if self.baselines:
            return self.baselines.station_ids
        return self.epoch.ids if self.epoch else ()

    @classmethod
    def joined(cls, parts: Sequence[Survey]) -> Survey:
        """The measurements of several files. A station keeps the first position that it is given."""
        positions: dict[str, Array] = {}
        for stations in (part.stations for part in reversed(parts) if part.stations):
            positions.update(zip(stations.ids, stations.xyz))
        fixed = tuple(name for part in parts if part.stations for name in part.stations.fixed)
        control = [part.control for part in parts if part.control]
        return cls(
            listing(part.name for part in parts),
            Baselines.joined([part.require_baselines() for part in parts]),
            Stations(tuple(positions), np.array(list(positions.values())), fixed) if positions else None,
            Baselines.joined(control) if control else None,
            years=sum((part.years for part in parts), ()),
            frames=tuple(dict.fromkeys(frame for part in parts for frame in part.frames)),
            names={number: name for part in parts for number, name in part.names.items()},
        )

    def require_baselines(self) -> Baselines:
        """A SINEX solution is the same as correlated baselines from its first station."""
        if self.baselines:
            return self.baselines
        if not self.epoch or not 1 < len(self.epoch.ids) <= _MOST_AS_BASELINES:
            raise InputError(
                f"{self.name} has no baselines. A SINEX file can stand for them if it has 2 to "
                f"{_MOST_AS_BASELINES} stations."
            )
        first, *others = self.epoch.ids
        blocks = as_blocks(self.epoch.variance_factor * self.epoch.whole().cofactors)
        relative = blocks[1:, 1:] - blocks[:1, 1:] - blocks[1:, :1] + blocks[0, 0]
        return Baselines(
            (first,) * len(others), tuple(others), self.epoch.xyz[1:] - self.epoch.xyz[0], *_split(relative)
        )

    def control_among(self, ids: Sequence[str]) -> Baselines | None:
        """Its weighted control; of a SINEX solution, the stations among `ids`."""
        if not self.epoch or not (shared := tuple(name for name in self.epoch.ids if name in ids)):
            return self.control
        part = self.epoch.whole().subset(shared)
        return Baselines.of_positions(
            shared, part.xyz, *_split(as_blocks(part.variance_factor * part.cofactors))
        )

    def warn_of_mixture(self, progress: Progress) -> None:
        warn_of_frames(self.frames, f"The measurements of {self.name}", progress)
        if self.years and np.ptp(self.years) > _ONE_CAMPAIGN:
            progress.warn(
                f"The epochs in {self.name} differ, from {iso_date(min(self.years))} to {iso_date(max(self.years))}. "
                "They are adjusted together, as if nothing had moved."
            )


def _split(blocks: Array) -> tuple[Array, dict[tuple[int, int], Array]]:
    """The blocks on the diagonal, and those above it."""
    return np.einsum("kkij->kij", blocks), {
        pair: blocks[pair] for pair in itertools.combinations(range(len(blocks)), 2)
    }


def warn_of_frames(frames: Sequence[str], subject: str, progress: Progress) -> None:
    if len({frame.upper().replace(" ", "") for frame in frames}) > 1:
        progress.warn(
            f"{subject} are in different frames ({listing(dict.fromkeys(frames))}), and are not transformed."
        )


def covariance_of(sigmas: ArrayLike, correlations: ArrayLike) -> Array:
    """From x, y, z and xy, xz, yz along the last axis."""
    # A negative sigma must not be squared into a valid variance; as zero it is refused by name.
    sigmas = np.maximum(sigmas, 0)
    matrices = np.insert(np.asarray(correlations, dtype=float), [0, 2, 3], 1.0, axis=-1)[..., UPPER_TRIANGLE]
    return matrices * sigmas[..., :, None] * sigmas[..., None, :]


class Vectors:
    """Baselines, or control, as they are read."""

    def __init__(self) -> None:
        self._rows: list[tuple[str, str, ArrayLike, ArrayLike, str, ArrayLike]] = []
        self._cross: dict[tuple[int, int], Array] = {}

    def add(
        self,
        start: str,
        end: str,
        vector: ArrayLike,
        covariance: ArrayLike,
        where: str,
        factors: ArrayLike = (1, 1, 1),
    ) -> int:
        """Gives its number. `factors` multiply its sigmas in east, north and up."""
        if not (start.strip() and end.strip()):
            raise InputError(f"{where}: a station's id is missing.")
        self._rows.append((start.strip(), end.strip(), vector, covariance, where, factors))
        return len(self._rows) - 1

    def link(self, i: int, j: int, block: Array) -> None:
        self._cross[min(i, j), max(i, j)] = block if i < j else block.T

    def baselines(self) -> Baselines | None:
        if not self._rows:
            return None
        starts, ends, vectors, covariances, origins, factors = zip(*self._rows)
        arrays = [np.array(values, dtype=float) for values in (vectors, covariances, factors)]
        return Baselines(starts, ends, arrays[0], arrays[1], self._cross, origins, arrays[2])


class Collector:
    def __init__(self, source: str, text: str, progress: Progress) -> None:
        self.source, self.text, self.progress = source, text, progress
        self.vectors, self.control = Vectors(), Vectors()
        self.positions: dict[str, ArrayLike] = {}
        self.fixed: list[str] = []
        self.years: list[float] = []
        self.frames: list[str] = []
        self.names: dict[str, str] = {}
        self.left_out: Counter[str] = Counter()

    def lines(self) -> Iterator[tuple[str, str]]:
        """Each line that is not blank, after the words that place it in a message."""
        for number, line in enumerate(self.progress.watched(self.text.split("\n")), 1):
            if line.strip():
                yield f"{self.source}, line {number}", line.rstrip()

    def survey(self) -> Survey:
        if self.left_out:
            kinds = listing((f"{kind} ({count:,})" for kind, count in self.left_out.items()), 30)
            self.progress.warn(f"Left out of {self.source}: {kinds}.")
        stations = None
        if self.positions:
            try:
                xyz = np.array(list(self.positions.values()), dtype=float)
                stations = Stations(tuple(self.positions), xyz, tuple(self.fixed))
            except InputError as error:
                raise InputError(f"{self.source}: {error}") from None
        return Survey(
            self.source,
            self.vectors.baselines(),
            stations,
            self.control.baselines(),
            years=tuple(self.years),
            frames=tuple(dict.fromkeys(filter(None, self.frames))),
            names=self.names,
        )
