"""The study's objective with its interval: the mean cost or, for a tail objective, the tail mean."""

import math
from typing import NamedTuple

import numpy as np
from scipy.special import stdtrit

from pyfreq.arrays import Floats
from pyfreq.montecarlo.summary import CONFIDENCE
from pyfreq.reporting.reading import Study

# With fewer samples than this in the tail, their spread says nothing about the error.
LEAST_IN_TAIL = 5


class Estimate(NamedTuple):
    """For each label of a dimension, or once for the whole study. A failure makes the value NaN."""

    value: Floats
    interval: Floats  # half-width; NaN if the samples are too few

    def percent_of(self, baseline: Floats) -> "Estimate":
        scale = 100 / np.where(baseline > 0, baseline, np.nan)
        return Estimate(self.value * scale, self.interval * scale)

    def single(self) -> tuple[float, float]:
        return self.value.item(), self.interval.item()


def has_intervals(study: Study) -> bool:
    return study.samples >= 2 if study.tail == 1 else study.samples * study.tail >= LEAST_IN_TAIL


def scores(study: Study, model: str, controller: str, by: str | None = None) -> Floats:
    """One independent term for each sample, over (label, sample), whose mean is the objective.

    Points of a sweep can share their random draws, so the pooled ones are averaged within each sample.
    """
    cost = study.values("cost", model, controller)
    grouped = cost[None] if by is None else np.moveaxis(cost, study.swept.index(by), 0)
    grouped = grouped.reshape(len(grouped), -1, study.samples)
    if study.tail < 1:
        # Rockafellar and Uryasev: the tail mean is the mean of q + max(cost - q, 0) / tail at the quantile q.
        edge = np.quantile(grouped, 1 - study.tail, axis=(1, 2), method="inverted_cdf", keepdims=True)
        grouped = edge + np.maximum(grouped - edge, 0) / study.tail
    return grouped.mean(axis=1)


def estimate(study: Study, terms: Floats) -> Estimate:
    """From `scores`, or from the difference of two, which pairs the samples."""
    mean = terms.mean(axis=1)
    if not has_intervals(study):
        return Estimate(mean, np.full_like(mean, np.nan))
    error = terms.std(axis=1, ddof=1) / math.sqrt(study.samples)
    return Estimate(mean, stdtrit(study.samples - 1, (1 + CONFIDENCE) / 2) * error)


class Comparison(NamedTuple):
    difference: Estimate
    percent: Estimate

    @property
    def outcome(self) -> str:
        difference, interval = self.difference.single()
        if math.isnan(difference):
            return "failures"
        if math.isnan(interval):
            return "no interval"
        return "within noise" if abs(difference) <= interval else "better" if difference < 0 else "worse"


def compare(study: Study, terms: Floats, baseline_terms: Floats) -> Comparison:
    difference = estimate(study, terms - baseline_terms)
    return Comparison(difference, difference.percent_of(baseline_terms.mean(axis=1)))


class Standing:
    """All controllers on one model, over the whole study."""

    def __init__(self, study: Study, model: str) -> None:
        self.study, self.model = study, model
        self._terms = {name: scores(study, model, name) for name in study.controllers}
        self.cost = {name: estimate(study, terms).single() for name, terms in self._terms.items()}
        finished = [name for name, (cost, _) in self.cost.items() if math.isfinite(cost)]
        self.ranked = sorted(finished, key=lambda name: self.cost[name][0])

    def compare(self, name: str, baseline: str) -> Comparison:
        return compare(self.study, self._terms[name], self._terms[baseline])

    @property
    def contest(self) -> list[str]:
        """The best other controller and the best tuned baseline; without both, the best two there are."""
        tuned = [name for name in self.ranked if name in self.study.tuned]
        others = [name for name in self.ranked if name not in tuned]
        return [others[0], tuned[0]] if tuned and others else self.ranked[:2]

    @property
    def baseline(self) -> str:
        """The hardest fair opponent, for figures that have room for only one."""
        tuned = (name for name in self.ranked if name in self.study.tuned)
        return next(tuned, (self.contest or self.study.controllers)[-1])


def deciding_model(study: Study) -> str:
    return "detailed" if "detailed" in study.models else study.models[0]
