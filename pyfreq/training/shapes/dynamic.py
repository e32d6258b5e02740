"""The trainable forms of a law with a flywheel.

Each inverter has a ceiling on the sum of its two curves' steepest slopes. A variable reserves a part of it
for the lasting curve, and the fading curve's slopes shrink with that part, so no values exceed the ceiling.
"""

from abc import abstractmethod
from typing import NamedTuple

import numpy as np

from pyfreq.control.dynamic import DynamicLaw, with_whole_span
from pyfreq.support.arrays import Floats
from pyfreq.training.constraints import Ranges
from pyfreq.training.framework import tf
from pyfreq.training.problem import Problem
from pyfreq.training.shapes.pieces import Pieces
from pyfreq.training.shapes.shape import KNOT_PACE, Response, Shape, Tensor
from pyfreq.training.starting_point import Washout

_SHORTEST_STEPS = 4  # a flywheel that caught up in fewer steps would upset an explicit rule
_LONGEST_DURATIONS = 100  # a slower one stands still for all that the cost can tell
_LOOSE = 1e-3  # of the slopes' scale; the flywheel keeps the inertia for this slope, so that it is never 0


class Parts(NamedTuple):
    lasting: Pieces
    fading: Pieces
    flywheel: Tensor  # (inverter,)


class _WithFlywheel(Shape):
    has_memory = True

    def __init__(self, problem: Problem, start: Washout, reach: float) -> None:
        super().__init__(problem)
        ranges, self._reach = problem.ranges, reach
        gentle = 0.01 * (problem.case.inverters.upper - problem.case.inverters.lower + 1e-9) / reach
        self._scale = np.maximum(start.slope + start.transient_slope, gentle)
        self._shortest = _SHORTEST_STEPS * problem.step
        # Unlike a square, a plain variable can leave zero again, where the lasting slope often ends.
        ends = ranges.least_slope / self._scale, ranges.most_slope / self._scale
        self._reserved = self._variable(start.slope / self._scale, *ends)
        widths = ranges.least_deadband / reach, ranges.most_deadband / reach
        self._deadband = self._variable(start.deadband / reach, *widths)

    def _reserved_slope(self) -> Tensor:
        return self._constant(self._scale) * self._reserved.value

    def _plain_lasting(self) -> Pieces:
        slope, deadband = self._reserved_slope(), self._reach * self._deadband.value
        return Pieces.of_droop(self._problem.service, self._problem.case, slope, deadband)

    def _unit_of_fading(self) -> Tensor:
        """The slope that a fading variable of 1 stands for. Such a variable is at most ceiling / scale."""
        return self._constant(self._scale) * (
            1 - self._reserved_slope() / self._constant(self._problem.ceiling)
        )

    def _fading_start(self, start: Washout) -> Floats:
        left = np.maximum(1 - start.slope / self._problem.ceiling, 1e-9)
        return start.transient_slope / (self._scale * left)

    @abstractmethod
    def parts(self) -> Parts: ...

    def response(self) -> Response:
        parts = self.parts()
        lasting_curve, fading_curve = parts.lasting.network(), parts.fading.network()

        def response(omega: Tensor, speed: Tensor) -> tuple[Tensor, Tensor]:
            lasting = self._limited(lasting_curve(omega))
            power = self._limited(lasting + fading_curve(omega - speed))
            return power, (power - lasting) / parts.flywheel

        return response

    def tables(self) -> tuple[Tensor, ...]:
        lasting, fading, flywheel = self.parts()
        alike = lasting.padded(fading.slopes.shape[2]), fading.padded(lasting.slopes.shape[2])
        both = Pieces(*(tf.concat(pair, axis=0) for pair in zip(*alike, strict=True)))
        return *both.tables(), flywheel

    def controller(self) -> DynamicLaw:
        problem, parts = self._problem, self.parts()
        lasting = parts.lasting.controller(problem.case, problem.ranges, problem.service)
        left = np.maximum(problem.ceiling - lasting.steepest_slope(), 0.0)
        fading = parts.fading.controller(with_whole_span(problem.case), Ranges(0 * left, left, 0.0, 0.0))
        return DynamicLaw.of_curves(lasting, fading, np.array(parts.flywheel, dtype=float))


class WashoutDroop(_WithFlywheel):
    """For each inverter a lasting slope with its deadband, a transient slope, and a time constant."""

    def __init__(self, problem: Problem, start: Washout, reach: float) -> None:
        super().__init__(problem, start, reach)
        self._fading = self._variable(self._fading_start(start), 0.0, problem.ceiling / self._scale)
        longest = _LONGEST_DURATIONS * problem.recipe.scenarios.duration
        self._log_time = self._variable(np.log(start.time_constant), np.log(self._shortest), np.log(longest))

    def parts(self) -> Parts:
        transient = self._unit_of_fading() * self._fading.value
        return Parts(
            self._plain_lasting(),
            Pieces.lines(transient, tf.zeros_like(transient)),
            tf.exp(self._log_time.value) * tf.maximum(transient, self._constant(_LOOSE * self._scale)),
        )

    def settings(self) -> Washout:
        lasting, fading, _ = self.parts()
        found = (
            self._reserved_slope(),
            fading.slopes[:, 0, 0],
            tf.exp(self._log_time.value),
            lasting.deadband,
        )
        return Washout(*(np.array(part, dtype=float) for part in found))


class TwoStackedRelus(_WithFlywheel):
    """Starts as the washout `start`, with the knots of both curves spread evenly over `reach` Hz."""

    def __init__(self, problem: Problem, start: Washout, reach: float) -> None:
        super().__init__(problem, start, reach)
        neurons = problem.recipe.units
        each, self._gap = np.ones((self._inverters, 2, neurons)), reach / neurons
        # Of the way from the least slope to the reserved. A service leaves no such choice.
        self._lasting_share = None if problem.service else self._variable(each, 0.0, 1.0)
        most = problem.ceiling / self._scale
        self._fading = self._variable(
            each * self._fading_start(start)[:, None, None], 0.0, most[:, None, None]
        )
        self._gap_change = self._variable(np.zeros((2, self._inverters, 2, neurons - 1)))
        inertia = start.time_constant * np.maximum(start.transient_slope, _LOOSE * self._scale)
        self._log_flywheel = self._variable(np.log(inertia))

    def parts(self) -> Parts:
        fading = self._unit_of_fading()[:, None, None] * self._fading.value
        gaps = self._gap * tf.square(1 + KNOT_PACE * self._gap_change.value)
        deadband = self._reach * self._deadband.value
        lightest = self._shortest * tf.reduce_max(fading, axis=(1, 2))
        return Parts(
            self._lasting(gaps[0], deadband),
            Pieces(fading, gaps[1], tf.zeros_like(deadband)),
            tf.maximum(tf.exp(self._log_flywheel.value), lightest),
        )

    def _lasting(self, gaps: Tensor, deadband: Tensor) -> Pieces:
        if self._lasting_share is None:
            return self._plain_lasting()
        least = self._constant(self._problem.ranges.least_slope[:, None, None])
        slopes = least + (self._reserved_slope()[:, None, None] - least) * self._lasting_share.value
        return Pieces(slopes, gaps, deadband)
