"""A first-order Sugeno system, trained as ANFIS (Jang 1993).

Each axis has some Gaussian subsets, and each pair of subsets is a rule with a plane of its own. Training
alternates least squares for the planes with a gradient step for the subsets' centres and widths.
"""

from __future__ import annotations

from functools import cached_property
from typing import Any

import numpy as np

from geoid_plugin.common.arrays import Array
from geoid_plugin.common.progress import QUIET, Progress
from geoid_plugin.surfaces.base import Samples, Surface

_EPOCHS, _STEP, _FOLDS, _MOST_TRAINED, _MOST_SUBSETS = 40, 0.2, 10, 2000, 5
_RIDGE = 1e-4  # holds a rule that few samples fire to the common plane


def _rules(premises: Array, inputs: Array) -> tuple[Array, Array, Array]:
    """Scaled distances [point, axis, subset], the rules' shares [point, subset, subset], and (1, x, y)."""
    distances = (inputs[:, :, None] - premises[0]) / np.exp(premises[1])
    grades = np.exp((np.min(distances**2, axis=2, keepdims=True) - distances**2) / 2)
    grades /= grades.sum(axis=2, keepdims=True)
    return (
        distances,
        grades[:, 0, :, None] * grades[:, 1, None, :],
        np.column_stack([np.ones(len(inputs)), inputs]),
    )


def _output(premises: Array, planes: Array, inputs: Array) -> Array:
    _, shares, terms = _rules(premises, inputs)
    return np.einsum("pij,ijt,pt->p", shares, planes, terms)


def _train(inputs: Array, values: Array, subsets: int, seed: int, progress: Progress) -> tuple[Array, Array]:
    """Premises [centre and log width, axis, subset] and planes [subset, subset, term]."""
    some = np.lexsort(inputs.T)[:: len(values) // _MOST_TRAINED + 1]
    inputs, values = inputs[some], values[some]
    centres = np.linspace(-1, 1, subsets) + np.random.default_rng(seed).normal(0, 0.05, (2, subsets))
    premises, trials = np.stack([centres, np.full((2, subsets), np.log(1.7 / subsets))]), []
    step = _STEP
    for _ in range(_EPOCHS):
        progress.check()
        distances, shares, terms = _rules(premises, inputs)
        common = np.linalg.lstsq(terms, values, rcond=1e-8)[0]
        design = (shares[..., None] * terms[:, None, None]).reshape(len(values), -1)
        normal = design.T @ design + _RIDGE * np.eye(design.shape[1])
        planes = common + np.linalg.solve(normal, design.T @ (values - terms @ common)).reshape(
            subsets, subsets, 3
        )
        by_rule = np.einsum("ijt,pt->pij", planes, terms)
        output = (shares * by_rule).sum(axis=(1, 2))
        trials.append((np.sum((values - output) ** 2), premises, planes))
        pull = (values - output)[:, None, None] * shares * (by_rule - output[:, None, None])
        pull = np.stack([pull.sum(axis=2), pull.sum(axis=1)], axis=1) * distances
        descent = np.stack([pull.sum(axis=0) / np.exp(premises[1]), (pull * distances).sum(axis=0)])
        step *= 1.1 if len(trials) < 2 or trials[-1][0] < trials[-2][0] else 0.5
        premises = premises + min(step, _STEP) * descent / (np.linalg.norm(descent) + 1e-30)
    return min(trials, key=lambda trial: trial[0])[1:]


class Fuzzy(Surface):
    """`trained` holds the premises and planes of an earlier training, which is then not repeated."""

    def __init__(
        self,
        samples: Samples,
        *,
        subsets: int,
        seed: int = 0,
        trained: Any = None,
        progress: Progress = QUIET,
    ) -> None:
        super().__init__(
            samples, 3 * subsets**2 + 1, f"fuzzy system (ANFIS) of {subsets} × {subsets} subsets"
        )
        self._subsets, self._seed, self._progress = subsets, seed, progress
        trained = trained or _train(self._inputs(samples.xy), samples.values, subsets, seed, progress)
        self._premises, self._planes = map(np.array, trained)

    @classmethod
    def cross_validated(cls, samples: Samples, *, seed: int = 0, progress: Progress = QUIET) -> Fuzzy:
        counts = [count for count in range(2, _MOST_SUBSETS + 1) if 3 * count**2 < len(samples)] or [2]
        return min(
            (cls(samples, subsets=count, seed=seed, progress=progress) for count in counts),
            key=lambda one: one.cv_rms,
        )

    def _inputs(self, xy: Array) -> Array:
        return self.samples.scaled(xy) * [1, not self.samples.along_a_line]

    @cached_property
    def _errors(self) -> Array:
        """No short cut holds for a trained system, so it is trained again without each tenth."""
        inputs, errors = self._inputs(self.samples.xy), self.samples.values.astype(float)
        count = len(errors) if len(errors) <= 3 * _FOLDS else _FOLDS
        folds = np.argsort(np.lexsort(inputs.T)) % count
        for fold in range(count):
            out = folds == fold
            trained = _train(
                inputs[~out], self.samples.values[~out], self._subsets, self._seed, self._progress
            )
            errors[out] -= _output(*trained, inputs[out])
        return errors

    def _sigma(self, distance: Array) -> Array:
        return self.cv_rms * np.sqrt(np.maximum(1, distance / np.median(self.samples.gaps)))

    def _predict(self, xy: Array) -> tuple[Array, Array]:
        return _output(self._premises, self._planes, self._inputs(xy)), self._sigma(
            self.samples.tree.query(xy)[0]
        )

    def leave_one_out(self) -> tuple[Array, Array]:
        return self._errors, np.full(len(self._errors), np.sqrt(np.mean(self._errors**2)))

    def settings(self) -> dict[str, Any]:
        return {
            "subsets": self._subsets,
            "seed": self._seed,
            "trained": [self._premises.tolist(), self._planes.tolist()],
        }
