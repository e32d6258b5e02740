"""What a simulator is asked for and what it returns, whatever the model and the engine."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from enum import IntEnum
from typing import NamedTuple, Protocol

import numpy as np

from pyfreq.arrays import Floats
from pyfreq.control.law import Curves
from pyfreq.scenarios.batch import Batch


class Status(IntEnum):
    OK = 0
    SOLVER_FAILED = 1
    TOO_MANY_STEPS = 2
    NOT_FINITE = 3


class MetricSettings(NamedTuple):
    rocof_window: float = 0.5  # s
    settling_band: float = 0.01  # Hz either side of the settling frequency
    shedding_threshold: float = 0.7  # Hz below nominal


# Rows of `Outcome.frequency` and `Outcome.power`.
FREQUENCY_METRICS = (
    "peak",
    "nadir",
    "nadir_time",
    "zenith",
    "zenith_time",
    "rocof",
    "settling_frequency",
    "settling_time",
    "shedding_margin",
    "lost_synchronism",
    "oscillating",
)
POWER_METRICS = (
    "mean_square_power",
    "peak_power",
    "energy_injected",
    "energy_absorbed",
    "time_at_limit",
    "power_oscillating",
)

SAMPLE_STEP = 0.01


def sample_times(duration: float, step: float = SAMPLE_STEP) -> Floats:
    """Evenly spaced times from 0 to `duration`, at most `step` apart."""
    return np.linspace(0.0, duration, max(1, math.ceil(duration / step - 1e-9)) + 1)


@dataclass(frozen=True, eq=False)
class Outcome:
    """The metrics of a batch. Those of a failed trajectory are NaN."""

    status: np.ndarray  # (scenario,) int8 of `Status`
    frequency: Floats  # (scenario, FREQUENCY_METRICS, machine + 1); the last column is the centre of inertia
    power: Floats  # (scenario, POWER_METRICS, inverter)


@dataclass(frozen=True, eq=False)
class Trajectory:
    """One scenario in time. A machine is NaN once it has tripped, and everything is after a failure.

    `signals` has `omega` (Hz) and `delta` (rad) over (time, machine) and `u` (p.u.) over (time, inverter).
    The detailed model adds `efd` and `pm` (time, machine), `voltage` (time, bus) and `pll_omega`
    (time, inverter).
    """

    status: Status
    signals: Mapping[str, Floats]


class Simulator(Protocol):
    """One model of one case on one engine. Results never depend on `threads` or on how a batch is cut."""

    @property
    def description(self) -> Mapping[str, str]:
        """`engine` and `solver`, and whatever else a result should record, such as tolerances."""

    @property
    def inertia(self) -> Floats:
        """M of each machine in p.u. s/Hz; infinite for an infinite bus."""

    def measure(
        self, curves: Curves, batch: Batch, times: Floats, settings: MetricSettings, threads: int = 1
    ) -> Outcome:
        """The metrics of every scenario, from samples at the evenly spaced `times`."""

    def trace(self, curves: Curves, batch: Batch, times: Floats) -> Trajectory:
        """The signals of the batch's first scenario."""
