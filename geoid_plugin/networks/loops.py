"""What following the baselines from station to station gives: rough positions, and misclosures."""

from __future__ import annotations

import itertools
import math
from collections import deque
from dataclasses import dataclass

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.progress import QUIET, Progress
from geoid_plugin.networks.baselines import Baselines
from geoid_plugin.networks.blocks import inverse_forms, sum_by
from geoid_plugin.networks.significance import f_critical

# For each station, its neighbours, each with the most precise baseline between the two.
_Links = dict[str, dict[str, int]]


@dataclass(frozen=True, eq=False)
class Loops:
    """A loop of two legs is a repeated baseline. Lengths are in metres."""

    routes: tuple[tuple[str, ...], ...]  # the stations in order
    legs: tuple[tuple[int, ...], ...]  # the baselines in order
    lengths: Array
    misclosures: Array  # (k, 3) Earth-centred, or (k, 1) in height
    tests: Array  # χ² over the number of components, by the covariances as given
    critical: float

    @property
    def ppm(self) -> Array:
        """Each misclosure in millionths of its loop's length."""
        return (
            1e6 * np.linalg.norm(self.misclosures, axis=1) / np.where(self.lengths > 0, self.lengths, np.nan)
        )


def _links(baselines: Baselines) -> _Links:
    links: _Links = {name: {} for name in baselines.station_ids}
    for i in np.argsort(np.einsum("kii->k", baselines.covariances), kind="stable").tolist():
        links[baselines.starts[i]].setdefault(baselines.ends[i], i)
        links[baselines.ends[i]].setdefault(baselines.starts[i], i)
    return links


def approximate_positions(baselines: Baselines, given: Array) -> Array:
    """`given` (n, 3) follows the baselines' `station_ids`. Its NaNs are filled from the nearest known station."""
    links = _links(baselines)
    xyz = {name: position for name, position in zip(links, given) if math.isfinite(position[0])}
    waiting = deque(xyz)
    while waiting:
        here = waiting.popleft()
        for there, i in links[here].items():
            if there not in xyz:
                xyz[there] = xyz[here] + (1 if baselines.starts[i] == here else -1) * baselines.vectors[i]
                waiting.append(there)
    return np.array([xyz.get(name, (np.nan,) * baselines.width) for name in links])


def close_loops(baselines: Baselines, alpha: float = 0.05, progress: Progress = QUIET) -> Loops:
    """Each repeat of a baseline against the most precise one, and a loop of fewest legs through each of those."""
    links = _links(baselines)
    lengths = baselines.lengths.tolist()
    found: dict[frozenset[int], tuple[tuple[str, ...], tuple[int, ...]]] = {}
    covered: set[int] = set()
    for i, (start, end) in enumerate(zip(baselines.starts, baselines.ends)):
        progress.check()
        if links[start][end] != i:
            route = [start, end]
        elif common := links[start].keys() & links[end].keys():
            route = [
                start,
                end,
                min((lengths[links[start][c]] + lengths[links[end][c]], c) for c in common)[1],
            ]
        elif i in covered or not (route := _detour(links, start, end)):
            continue
        legs = (i, *(links[a][b] for a, b in zip(route[1:], [*route[2:], start])))
        found.setdefault(frozenset(legs), (tuple(route), legs))
        covered.update(legs)
    return _closed(
        baselines, [route for route, _ in found.values()], [legs for _, legs in found.values()], alpha
    )


def _detour(links: _Links, start: str, end: str) -> list[str]:
    """The shortest loop through a link, searched from both its ends; empty where there is none."""
    trees: tuple[dict[str, str], ...] = {start: ""}, {end: ""}
    fronts = [[start], [end]]
    while all(fronts):
        side = int(len(trees[1]) < len(trees[0]))
        front = fronts[side]
        fronts[side] = []
        for here, there in ((a, b) for a in front for b in links[a]):
            if there not in trees[side] and {here, there} != {start, end}:
                trees[side][there] = here
                if there in trees[1 - side]:
                    back, ahead = (_to_root(tree, there) for tree in trees)
                    return [start, *ahead[::-1], *back[1:-1]][: len(ahead) + len(back) - 1]
                fronts[side].append(there)
    return []


def _to_root(tree: dict[str, str], name: str) -> list[str]:
    path = [name]
    while tree[path[-1]]:
        path.append(tree[path[-1]])
    return path


def _closed(
    baselines: Baselines, routes: list[tuple[str, ...]], legs: list[tuple[int, ...]], alpha: float
) -> Loops:
    count = len(routes)
    signs = [
        [1 if baselines.starts[i] == name else -1 for name, i in zip(*loop)] for loop in zip(routes, legs)
    ]
    loop = np.repeat(np.arange(count), [len(one) for one in legs]).astype(int)
    leg, sign = (np.fromiter(itertools.chain(*values), int) for values in (legs, signs))
    misclosures = sum_by(loop, sign[:, None] * baselines.vectors[leg], count)
    covariances = sum_by(loop, baselines.covariances[leg], count)
    for k in range(count if baselines.cross_covariances else 0):
        for (i, one), (j, other) in itertools.combinations(sorted(zip(legs[k], signs[k])), 2):
            if (block := baselines.cross_covariances.get((i, j))) is not None:
                covariances[k] += one * other * (block + block.T)
    return Loops(
        tuple(routes),
        tuple(legs),
        sum_by(loop, baselines.lengths[leg], count),
        misclosures,
        inverse_forms(covariances, misclosures) / baselines.width,
        f_critical(alpha / max(count, 1), baselines.width, math.inf),
    )
