"""The trainable forms of a curve."""

from abc import abstractmethod
from collections.abc import Callable

import numpy as np

from pyfreq.control.dense import DenseNetwork
from pyfreq.control.law import Controller
from pyfreq.support.arrays import Floats
from pyfreq.training.framework import tf
from pyfreq.training.problem import Problem
from pyfreq.training.shapes.pieces import Pieces
from pyfreq.training.shapes.shape import KNOT_PACE, Response, Shape, Tensor


class StaticShape(Shape):
    def response(self) -> Response:
        unlimited = self._network()
        return lambda omega, _: (self._limited(unlimited(omega)), None)

    @abstractmethod
    def _network(self) -> Callable[[Tensor], Tensor]: ...


class _Stacked(StaticShape):
    @abstractmethod
    def _pieces(self) -> Pieces: ...

    def _network(self) -> Callable[[Tensor], Tensor]:
        return self._pieces().network()

    def tables(self) -> tuple[Tensor, ...]:
        return self._pieces().tables()

    def controller(self) -> Controller:
        return self._pieces().controller(self._problem.case, self._problem.ranges, self._problem.service)


class StackedRelu(_Stacked):
    """Starts as the line `slope`, with its knots spread evenly over `reach` Hz."""

    def __init__(self, problem: Problem, slope: Floats, reach: float) -> None:
        super().__init__(problem)
        ranges, neurons = problem.ranges, problem.recipe.units
        self._slope, self._gap = slope[:, None, None], reach / neurons
        ends = (np.sqrt(end[:, None, None] / self._slope) for end in (ranges.least_slope, ranges.most_slope))
        # A slope is the square of its variable, so that it can grow steep in few steps.
        self._slope_root = self._variable(np.ones((self._inverters, 2, neurons)), *ends)
        self._gap_change = self._variable(np.zeros((self._inverters, 2, neurons - 1)))
        # Flat pieces make a deadband of their own, unless a preset forbids them.
        spare = (
            (ranges.most_deadband - ranges.least_deadband) / self._gap if ranges.least_slope.any() else 0.0
        )
        self._more_deadband = self._variable(np.zeros(self._inverters), 0.0, spare)

    def _pieces(self) -> Pieces:
        return Pieces(
            self._constant(self._slope) * tf.square(self._slope_root.value),
            self._gap * tf.square(1 + KNOT_PACE * self._gap_change.value),
            self._problem.ranges.least_deadband + self._gap * self._more_deadband.value,
        )


class Droop(_Stacked):
    """One slope for each inverter, and with `deadband` one deadband, which starts there."""

    def __init__(self, problem: Problem, slope: Floats, reach: float, deadband: float | None = None) -> None:
        super().__init__(problem)
        ranges = problem.ranges
        self._slope, self._reach = np.where(slope > 0, slope, 1.0), reach  # 0 where a preset allows no other
        ends = (np.sqrt(end / self._slope) for end in (ranges.least_slope, ranges.most_slope))
        self._slope_root = self._variable(np.ones(self._inverters), *ends)
        widest = ranges.least_deadband if deadband is None else ranges.most_deadband
        start = np.full(self._inverters, deadband or 0.0) / reach
        self._deadband = self._variable(start, ranges.least_deadband / reach, widest / reach)

    def _pieces(self) -> Pieces:
        slope = self._constant(self._slope) * tf.square(self._slope_root.value)
        deadband = self._reach * self._deadband.value
        return Pieces.of_droop(self._problem.service, self._problem.case, slope, deadband)


class Unconstrained(StaticShape):
    """Two dense layers from Glorot's random start, with ω in units of `reach` and u of the rating."""

    def __init__(self, problem: Problem, reach: float) -> None:
        super().__init__(problem)
        fleet, size = problem.case.inverters, (self._inverters, problem.recipe.units)
        self._reach, self._rating = reach, (fleet.upper - fleet.lower)[:, None] / 2
        spread = np.sqrt(6 / (1 + problem.recipe.units))
        self._hidden_weight = self._variable(problem.generator.uniform(-spread, spread, size))
        self._hidden_bias = self._variable(np.zeros(size))
        self._output_weight = self._variable(problem.generator.uniform(-spread, spread, size))
        self._output_bias = self._variable(np.zeros((self._inverters, 1)))

    def _weights(self) -> tuple[Tensor, ...]:
        rating = self._constant(self._rating)
        inner, outer = self._hidden_weight.value / self._reach, self._output_weight.value * rating
        return inner, tf.identity(self._hidden_bias.value), outer, self._output_bias.value * rating

    def _network(self) -> Callable[[Tensor], Tensor]:
        inner, bias, outer, offset = self._weights()
        return lambda omega: (
            tf.reduce_sum(outer * tf.tanh(inner * omega[..., None] + bias), -1) + offset[:, 0]
        )

    def tables(self) -> tuple[Tensor, ...]:
        inner, bias, outer, offset = self._weights()
        return self._empty(), tf.zeros_like(offset), offset, inner, bias, outer

    def controller(self) -> Controller:
        case = self._problem.case
        inner, bias, outer, offset = (np.array(part, dtype=float) for part in self._weights())
        return DenseNetwork(
            buses=case.inverters.bus,
            lower=case.inverters.lower,
            upper=case.inverters.upper,
            base_mva=case.base_mva,
            nominal_hz=case.nominal_hz,
            hidden_weight=inner,
            hidden_bias=bias,
            output_weight=outer,
            output_bias=offset[:, 0],
        )
