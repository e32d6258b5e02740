"""The metrics of a batch of trajectories, whatever the model and the engine."""

from dataclasses import dataclass
from enum import IntEnum
from typing import Self

import numpy as np

from pyfreq.metrics.table import FLAG, FREQUENCY_METRICS, POWER_METRICS, SHEDDING_METRICS, STORE_METRICS
from pyfreq.support.arrays import Bools, Floats


class Status(IntEnum):
    OK = 0
    SOLVER_FAILED = 1
    TOO_MANY_STEPS = 2
    NOT_FINITE = 3


@dataclass(frozen=True, eq=False)
class Outcome:
    """The metrics of a batch. Those of a failed trajectory are NaN."""

    status: np.ndarray  # (scenario,) int8 of `Status`
    frequency: Floats  # (scenario, FREQUENCY_METRICS, machine + 1); the last column is the centre of inertia
    power: Floats  # (scenario, POWER_METRICS, inverter)
    store: Floats  # (scenario, STORE_METRICS, inverter)
    final_voltage: Floats  # (scenario,): the lowest at a unit's terminal; NaN on the swing model
    shedding: Floats  # (scenario, SHEDDING_METRICS)
    handed_over: Bools  # (scenario,): by the vector engine, to SUNDIALS

    @classmethod
    def blank(cls, scenarios: int, machines: int, inverters: int) -> Self:
        return cls(
            np.zeros(scenarios, dtype=np.int8),
            np.full((scenarios, len(FREQUENCY_METRICS), machines + 1), np.nan),
            np.full((scenarios, len(POWER_METRICS), inverters), np.nan),
            np.full((scenarios, len(STORE_METRICS), inverters), np.nan),
            np.full(scenarios, np.nan),
            np.full((scenarios, len(SHEDDING_METRICS)), np.nan),
            np.zeros(scenarios, dtype=bool),
        )

    def oscillating(self) -> list[int]:
        """The scenarios in which a frequency or an inverter's power keeps swinging."""
        flags = np.hstack([self.of_frequency("oscillating"), self.of_power("oscillating")])
        return np.flatnonzero((flags == 1).any(axis=1)).tolist()

    def forget(self, scenarios: list[int]) -> None:
        for metrics in (self.frequency, self.power, self.store, self.final_voltage, self.shedding):
            metrics[scenarios] = np.nan

    def of_frequency(self, metric: str) -> Floats:
        return self.frequency[:, list(FREQUENCY_METRICS).index(metric)]

    def use_worst_machine(self, scenario: int) -> None:
        """In place of the centre of inertia, which a grid that has split does not have."""
        found = dict(zip(FREQUENCY_METRICS, self.frequency[scenario], strict=True))
        lowest, highest = found["nadir"][:-1].argmin(), found["zenith"][:-1].argmax()
        for name, values in found.items():
            if name in ("peak", "rocof") or FREQUENCY_METRICS[name].units == FLAG:
                values[-1] = values[:-1].max()
            else:
                values[-1] = values[highest if name in ("zenith", "zenith_time") else lowest]

    def of_power(self, metric: str) -> Floats:
        return self.power[:, list(POWER_METRICS).index(metric)]

    def of_store(self, metric: str) -> Floats:
        return self.store[:, list(STORE_METRICS).index(metric)]
