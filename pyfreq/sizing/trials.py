"""The scenarios that a design must withstand, and how a law fares in them."""

from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from pyfreq.cautions.of_breakdowns import breakdowns
from pyfreq.certificate.detailed.conditions import inertia_factors
from pyfreq.control.law import Law
from pyfreq.engines.simulators import simulator_of
from pyfreq.grid.case import Case
from pyfreq.grid.real_inverters import SECONDS_PER_HOUR
from pyfreq.metrics.objective import Objective
from pyfreq.metrics.outcome import Status
from pyfreq.metrics.table import MetricSettings
from pyfreq.montecarlo.evaluation import Arrays, evaluate
from pyfreq.scenarios.batch import Batch
from pyfreq.scenarios.sampling import Sampler, Scenarios, label_of
from pyfreq.sizing.limits import CLEARANCE, FrequencyLimits
from pyfreq.support.arrays import Floats, Ints
from pyfreq.support.formatting import shortened

RANDOM_SAMPLES = 64
_BROKEN = 100.0  # Hz; the excess of a trajectory that breaks down, beyond that of any other


@dataclass(frozen=True, eq=False)
class Showing:
    """One law on some scenarios, which are the first axis."""

    limits: FrequencyLimits
    batch: Batch
    extremes: Floats  # (scenario, 2), as `FrequencyLimits.allowed`
    final: Floats  # the frequency deviation at the end
    injected_mwh: Floats  # (scenario, inverter)
    breakdown: tuple[str, ...]  # what goes wrong besides the frequency, or ""

    @classmethod
    def of(cls, metrics: Arrays, batch: Batch, limits: FrequencyLimits, base_mva: float) -> Self:
        kinds = breakdowns(metrics) | {"makes the simulation fail": metrics["status"] != Status.OK}
        return cls(
            limits,
            batch,
            np.column_stack([-metrics["coi_nadir"], metrics["coi_rocof"] * limits.window]),
            metrics["coi_settling_frequency"],
            metrics["energy_injected"] * base_mva / SECONDS_PER_HOUR,
            tuple(next((words for words in kinds if kinds[words][k]), "") for k in range(len(batch))),
        )

    @property
    def excess(self) -> Floats:
        """In Hz, by which each scenario passes the limit that it comes nearest to."""
        beyond = (self.extremes - self.limits.allowed).max(axis=1)
        return np.where(np.array(self.breakdown, dtype=bool) | np.isnan(beyond), _BROKEN, beyond)

    @property
    def is_clear(self) -> bool:
        return bool(self.excess.max() <= -CLEARANCE)

    @property
    def mwh(self) -> Floats:
        """For each inverter, the most that it injects in any scenario."""
        return self.injected_mwh.max(axis=0)

    def most_severe(self, count: int) -> Ints:
        return np.argsort(-self.excess, kind="stable")[:count]

    def label(self, scenario: int) -> str:
        events = shortened(label_of(self.batch.events(scenario)), 200) or "a random start"
        inertia = self.batch.inertia_scale[scenario]
        return events if inertia == 1 else f"{events} at {inertia:.3g} times the inertia"


class Trials:
    """Every disturbance at each factor on inertia that the certificate takes, with a study's own draws."""

    def __init__(
        self,
        case: Case,
        scenarios: Scenarios,
        limits: FrequencyLimits,
        samples: int | None,
        seed: int,
        threads: int,
    ) -> None:
        self.scenarios, self.limits, self.seed, self.threads = scenarios, limits, seed, threads
        self.factors = inertia_factors(scenarios.inertia)
        sampler = Sampler(case, replace(scenarios, inertia=1.0))
        self.outages = sampler.outages
        self.is_random = sampler.scenarios.random
        self.samples = max(sampler.cycle, (samples or RANDOM_SAMPLES) if self.is_random else 0)
        draws = sampler.for_study(seed, 0, self.samples)[np.tile(np.arange(self.samples), len(self.factors))]
        self.batch = replace(draws, inertia_scale=np.repeat(self.factors, self.samples))

    def run(self, case: Case, law: Law, rows: Ints | slice = slice(None)) -> Showing:
        batch, settings = self.batch[rows], MetricSettings(rocof_window=self.limits.window)
        job = batch, self.scenarios.duration, Objective(), settings, self.threads
        metrics = evaluate(case, simulator_of(case, "detailed", "vector"), law.device, *job)
        return Showing.of(metrics, batch, self.limits, case.base_mva)
