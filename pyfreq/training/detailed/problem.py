"""A recipe on the detailed model: its system, and the step that its curves need."""

import math
from collections.abc import Collection
from functools import lru_cache

import numpy as np
from numpy.typing import DTypeLike

from pyfreq.control.dynamic import washout_droop
from pyfreq.control.monotone import droop
from pyfreq.control.percent_droop import rating_of
from pyfreq.engines.vector.transfer import Transfer
from pyfreq.grid.case import Case
from pyfreq.models.detailed.assembly import assumptions_of, build_system, with_law
from pyfreq.models.detailed.schedule import Schedule, Scheduler
from pyfreq.scenarios.batch import Batch
from pyfreq.scenarios.events import Event
from pyfreq.simd.tiles import lane_count
from pyfreq.support import limits
from pyfreq.support.arrays import Floats
from pyfreq.support.errors import InputError
from pyfreq.training.detailed.fastest_mode import FastestMode
from pyfreq.training.detailed.loads import load_assumptions, with_training_loads
from pyfreq.training.problem import Problem
from pyfreq.training.recipe import Training

# The rule needs step · rate < 1. The rest is room for modes that speed up away from rest.
STEP_TIMES_RATE = 0.8
# Slopes are held to those that make the step at most about this many times shorter.
MOST_SHORTENING = 8
_LANES = lane_count(np.float32)
_SLOPE_LADDER = 1.25  # slopes are rounded up to its powers, so that the step seldom changes
_FLAT, _STEEPEST = 1e-3, 2.0**14  # ratings per Hz


class DetailedProblem(Problem):
    def __init__(
        self,
        case: Case,
        recipe: Training,
        dtype: DTypeLike = np.float32,
        left_out: Collection[tuple[Event, ...]] = (),
    ) -> None:
        super().__init__(case, recipe, dtype, left_out)
        trained = with_training_loads(self.case, recipe.step)
        fleet, open_loop = trained.inverters, build_system(trained)
        law = washout_droop(self.case, 0.0, 0.0, 1.0) if recipe.has_memory else droop(self.case, 0.0)
        # Its curves give way to those in training.
        self.system, self.transfer = with_law(open_loop, law.device), Transfer(open_loop)
        self.assumptions += [*assumptions_of(trained, open_loop), *load_assumptions(case, trained)]
        self._scheduler = Scheduler(self.case, open_loop)
        self._rating = np.maximum(rating_of(fleet.lower, fleet.upper), 1e-9)
        disturbances = self.schedule(self._sampler.for_study(0, 0, self._sampler.cycle))
        lightest = recipe.scenarios.inertia[0]
        self._fastest = FastestMode(trained, self.transfer, disturbances, lightest, self.dtype)
        self._steps_at = lru_cache(maxsize=1024)(self._steps_at_rungs)
        self.steps = self.steps_for(0 * self._rating)
        self.step = recipe.scenarios.duration / self.steps
        if self.steps > math.ceil(recipe.scenarios.duration / recipe.step - 1e-9):
            self.assumptions.append(
                f"Training: the step is shortened to {self.step:.2g} s, for the fastest mode of this grid."
            )
        self._check_events(self.step)
        self._hold_slopes(case, self._steepest_allowed())

    def draw(self, count: int | None = None) -> Batch:
        """Each lane can have a disturbance of its own, so a batch holds all of them about equally often."""
        if count is None and not self.recipe.scenarios.random:
            # As many disturbances as the swing model's batch holds, where each fills a vector.
            count = max(_LANES, self.recipe.batch // _LANES)
        return self._sampler.for_training(self.generator, count or self.recipe.batch, 1)

    def draw_all(self, count: int | None = None) -> Batch:
        cycle = self._sampler.cycle
        return self.draw(math.ceil((count or self.recipe.batch) / cycle) * cycle)

    def schedule(self, batch: Batch) -> Schedule:
        return self._scheduler(self.system, batch, self.recipe.scenarios.duration)

    def steps_for(self, slopes: Floats) -> int:
        """The number of steps for curves that are nowhere steeper than `slopes`."""
        rungs = np.ceil(np.log(np.maximum(slopes / self._rating, _FLAT)) / np.log(_SLOPE_LADDER))
        return self._steps_at(tuple(rungs.tolist()))

    def _steps_at_rungs(self, rungs: tuple[float, ...]) -> int:
        rate = self._fastest(self._rating * _SLOPE_LADDER ** np.array(rungs))
        steps = self.recipe.scenarios.duration * max(1 / self.recipe.step, rate / STEP_TIMES_RATE)
        if steps > limits.MAX_TRAINING_STEPS:
            raise InputError(
                f"the detailed model has a mode of {rate:.3g}/s, which takes {steps:,.0f} steps, of "
                f"{limits.MAX_TRAINING_STEPS:,} at most; shorten the duration, or train on the swing model"
            )
        return math.ceil(steps - 1e-9)

    def _steepest_allowed(self) -> Floats:
        most_rate = STEP_TIMES_RATE * min(
            MOST_SHORTENING / self.step, limits.MAX_TRAINING_STEPS / (2 * self.recipe.scenarios.duration)
        )
        steepness = _STEEPEST
        while steepness > _FLAT and self._fastest(steepness * self._rating) > most_rate:
            steepness /= 2
        return steepness * self._rating
