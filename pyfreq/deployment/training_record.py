"""What a controller was designed for, from its record of training."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple, Self

import numpy as np

from pyfreq.control.law import Controller, Law
from pyfreq.control.percent_droop import rating_of
from pyfreq.deployment.fitting.target import Bounds
from pyfreq.grid.case import Case, Inverters
from pyfreq.metrics.objective import Objective
from pyfreq.scenarios.sampling import Scenarios
from pyfreq.sizing.limits import FrequencyLimits
from pyfreq.support import checks
from pyfreq.support.errors import InputError
from pyfreq.training.constraints import Constraints
from pyfreq.training.recipe import PAPER_SCENARIOS


class Hardware(NamedTuple):
    """One inverter's lag and delay in s, and its store, which is infinite if it has no limit."""

    measurement_lag: float
    delay: float
    energy_mwh: float


@dataclass(frozen=True)
class TrainingRecord:
    """A law that was not trained is taken to be for the paper's scenarios and cost."""

    trained: bool = False
    scenarios: Scenarios = PAPER_SCENARIOS
    objective: Objective = Objective()
    constraints: Constraints = Constraints()
    with_governors: bool = False  # on the detailed model, or on the swing model with governors and lags
    fleet: Mapping[int, Hardware] = field(default_factory=dict)  # by bus; older files have none
    limits: FrequencyLimits | None = None  # of a design

    @classmethod
    def of(cls, law: Law) -> Self:
        record: Mapping = law.training
        try:
            return cls(
                "scenarios" in record,
                Scenarios(**record["scenarios"]) if "scenarios" in record else PAPER_SCENARIOS,
                Objective(**record.get("objective", {})),
                Constraints(**record.get("constraints", {})),
                bool(record.get("governors_and_lags")) or record.get("train_on") == "detailed",
                _fleet_of(record["fleet"], law) if "fleet" in record else {},
                _limits_of(record["limits"], law) if "limits" in record else None,
            )
        except (TypeError, ValueError, AttributeError) as error:
            raise InputError(f"the controller's record of its training is damaged: {error}") from None

    def bounds(self, law: Controller, case: Case | None) -> list[Bounds]:
        """The constraints on each inverter of `law`, which is in the order of `case` if there is one."""
        constraints = self.constraints
        if service := constraints.service:  # its slopes differ by piece, and the fit follows them
            return [Bounds(service.deadband)] * len(law.buses)
        rating_mw = rating_of(law.lower, law.upper).max() * law.base_mva
        if not (constraints.preset and constraints.max_mw and rating_mw >= constraints.max_mw * (1 - 1e-9)):
            # The law's own limits are the ratings that it was trained with, whatever the case's fleet.
            case = Case("the controller's grid", law.base_mva, law.nominal_hz, None, (), fleet_within(law))
        if case is None:
            raise InputError(
                f"the {constraints.preset} preset sets slopes by each inverter's rating, which a controller "
                "trained with max_mw does not record; give its grid with --case and --inverters"
            )
        ranges = constraints.ranges(case)
        return [
            Bounds(ranges.least_deadband, ranges.most_deadband, least * law.base_mva, most * law.base_mva)
            for least, most in zip(ranges.least_slope, ranges.most_slope, strict=True)
        ]


def fleet_within(law: Law) -> Inverters:
    """Inverters with the law's own limits, for use without a grid."""
    unused = np.zeros(len(law.buses))
    return Inverters(law.buses, law.lower, law.upper, unused, unused, unused)


def _limits_of(record: Mapping, law: Law) -> FrequencyLimits:
    nadir, rocof, window = (record.get(name) for name in ("nadir_hz", "rocof", "window"))
    return FrequencyLimits.checked(law.nominal_hz, nadir, rocof, window, math.inf)


def _fleet_of(record: Mapping, law: Law) -> dict[int, Hardware]:
    lags, delays, stores = (record.get(name, ()) for name in Hardware._fields)
    buses = record.get("bus", ())
    if set(law.buses.tolist()) - set(buses) or not len(lags) == len(delays) == len(stores) == len(buses):
        raise ValueError(f"its fleet needs bus, {', '.join(Hardware._fields)} for each inverter")
    return {
        bus: Hardware(
            checks.number("measurement_lag", lag, at_least=0),
            checks.number("delay", delay, at_least=0),
            math.inf if store is None else checks.number("energy_mwh", store, above=0),
        )
        for bus, lag, delay, store in zip(buses, lags, delays, stores, strict=True)
    }
