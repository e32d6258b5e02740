"""A recipe on a case: the scenarios, the step and the allowed curves."""

from collections.abc import Collection

import numpy as np
from numpy.typing import DTypeLike

from pyfreq.control.services import Service
from pyfreq.grid.case import Case
from pyfreq.scenarios.batch import Batch
from pyfreq.scenarios.events import Event
from pyfreq.scenarios.sampling import Sampler, training_generator
from pyfreq.simd.tiles import lane_count
from pyfreq.support.arrays import Floats
from pyfreq.support.errors import InputError
from pyfreq.training.certification import budget_of
from pyfreq.training.constraints import Ranges
from pyfreq.training.recipe import Training


class Problem:
    """What every model's problem has. `step` is the longest that it takes, and `steps` their number."""

    step: float
    steps: int
    ranges: Ranges
    ceiling: Floats  # on the sum of an inverter's steepest slopes: the step's, or the certificate's budget
    slope_cap: Floats  # infinite unless the step sets the steepest slope
    _asked: Ranges
    _budget: Floats

    def __init__(
        self, case: Case, recipe: Training, dtype: DTypeLike, left_out: Collection[tuple[Event, ...]] = ()
    ) -> None:
        recipe.check(case)
        self.recipe, self.dtype = recipe, np.dtype(dtype)
        self.case = recipe.constraints.limited(case)
        self.generator = training_generator(recipe.seed)
        self.assumptions: list[str] = []
        self._sampler = Sampler(case, recipe.scenarios, left_out)

    def draw(self, count: int | None = None) -> Batch:
        return self._sampler.for_training(self.generator, count or self.recipe.batch, lane_count(np.float32))

    def draw_all(self, count: int | None = None) -> Batch:
        """Like `draw`, but with every disturbance, however small a batch is."""
        cycle = self._sampler.cycle
        return self.draw(max(count or self.recipe.batch, cycle * lane_count(np.float32) if cycle > 1 else 1))

    def _check_events(self, step: float) -> None:
        for events in self.recipe.scenarios.events:
            for event in events:
                if event.end is not None and event.end - event.at < step * (1 - 1e-6):
                    raise InputError(f"the event {event} is shorter than the training step of {step:g} s")

    @property
    def outages(self) -> tuple[tuple[Event, ...], ...]:
        return self._sampler.outages

    def shrink_budget(self, factor: float) -> None:
        self._budget = factor * self._budget
        self._set_ranges()

    def hold_within(self, budget: Floats, least_slope: Floats) -> None:
        """With a budget that was found elsewhere, and a lasting droop of at least `least_slope`."""
        if least_slope.any():
            self._asked = self._asked._replace(
                least_slope=np.maximum(self._asked.least_slope, least_slope),
                most_deadband=self._asked.least_deadband,
            )
        self._budget = budget
        self._set_ranges()

    def _hold_slopes(self, case: Case, stable: Floats) -> None:
        """Set `ranges`, with no slope steeper than the step can follow or the certificate's budget allows."""
        self._asked, self._stable = self.recipe.constraints.ranges(case), stable
        self._budget = np.full(len(stable), np.inf)
        if self.recipe.constraints.certified:
            self._budget = budget_of(self.case, self.outages, self.recipe.scenarios.inertia)
        self._set_ranges()

    @property
    def service(self) -> Service | None:
        """It prescribes the lasting curve; both slopes of `ranges` are then its steepest."""
        return self.recipe.constraints.service

    def _set_ranges(self) -> None:
        ranges, stable, budget, case = self._asked, self._stable, self._budget, self.case
        for allowed, limit, remedy in (
            (budget, "the certificate", "ask for less, or shorten the inverters' delay"),
            (stable, f"a training step of {self.step:g} s", "shorten the step"),
        ):
            if (too_steep := ranges.least_slope > allowed).any():
                i, asking = (
                    too_steep.argmax(),
                    "min_slope" if self.recipe.constraints.min_slope else "the preset",
                )
                raise InputError(
                    f"{asking} needs {ranges.least_slope[i]:.3g} p.u./Hz at bus {case.inverters.bus[i]}, but "
                    f"{limit} allows only {allowed[i]:.3g}; {remedy}"
                )
        self.ceiling = np.minimum(stable, budget)
        otherwise = budget if self.recipe.has_memory else np.minimum(budget, ranges.most_slope)
        self.slope_cap = np.where(stable < otherwise, stable, np.inf)
        self.ranges = ranges._replace(most_slope=np.minimum(ranges.most_slope, self.ceiling))
