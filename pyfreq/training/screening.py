"""Finds the disturbances that break the grid whatever its inverters do, before they can drive a training."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from pyfreq.cautions.of_breakdowns import NO_MATTER_OF_FREQUENCY, breakdowns
from pyfreq.control.law import Law
from pyfreq.control.monotone import droop, no_control, slope_of_droop
from pyfreq.engines.simulators import simulator_of
from pyfreq.grid.case import Case
from pyfreq.metrics.objective import Objective
from pyfreq.metrics.outcome import Status
from pyfreq.metrics.table import MetricSettings
from pyfreq.metrics.variables import outcome_arrays
from pyfreq.models.simulator import Simulator, sample_times
from pyfreq.scenarios.events import Event
from pyfreq.scenarios.sampling import Sampler, Scenarios, label_of, unit_trips
from pyfreq.support.formatting import listed, shortened
from pyfreq.training.recipe import Training

Contingency = tuple[Event, ...]

_FIRM_DROOP = 0.01  # full power at 0.6 Hz
_MOST_NAMED = 10


class Screening:
    """Runs each trip and listed event from rest at the least inertia, on the model of the training.

    One that breaks the grid without control is tried again with a firm droop, which may be all it needs.
    """

    def __init__(self, case: Case, recipe: Training, threads: int) -> None:
        scenarios, self._model = recipe.scenarios, recipe.train_on
        suspects = list(Sampler(case, scenarios).outages)
        self.broken: dict[Contingency, str] = {}
        if suspects:
            run = partial(_broken, case, simulator_of(case, self._model, "vector"), scenarios, threads)
            if without_control := run(no_control(case), suspects):
                self.broken = run(droop(case, slope_of_droop(case, _FIRM_DROOP)), list(without_control))
        # What the user has listed stays. So does every trip on the swing model, as released seeds demand.
        optional = set(unit_trips(case)) if scenarios.trips and self._model == "detailed" else set()
        self.left_out = frozenset(optional.intersection(self.broken) - set(scenarios.events))

    def cautions(self) -> Iterator[str]:
        groups: dict[tuple[str, bool], list[str]] = {}
        for events, words in self.broken.items():
            groups.setdefault((words, events in self.left_out), []).append(shortened(label_of(events), 120))
        for (words, is_left_out), labels in groups.items():
            fate = (
                "so the controller is neither trained nor certified for that"
                if is_left_out
                else "yet its cost may drive the result; list only the other disturbances with --event"
            )
            yield (
                f"Training: on the {self._model} model {listed(labels, _MOST_NAMED)} {words}, with or "
                f"without a droop. {NO_MATTER_OF_FREQUENCY}, {fate}."
            )


def _broken(
    case: Case,
    simulator: Simulator,
    scenarios: Scenarios,
    threads: int,
    law: Law,
    suspects: list[Contingency],
) -> dict[Contingency, str]:
    family = Scenarios(events=suspects, inertia=scenarios.inertia[0], duration=scenarios.duration)
    batch = Sampler(case, family).for_study(0, 0, len(suspects))
    outcome = simulator.measure(law.device, batch, sample_times(family.duration), MetricSettings(), threads)
    found = breakdowns(outcome_arrays(outcome, Objective(), family.duration, case.base_mva))
    found["makes the simulation fail"] = outcome.status != Status.OK
    return {suspects[k]: words for words, where in found.items() for k in np.flatnonzero(where)}
