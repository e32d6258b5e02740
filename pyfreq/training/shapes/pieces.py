"""A stacked ReLU in TensorFlow."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from pyfreq.control.monotone import stacked_relu
from pyfreq.control.piecewise import PiecewiseLinear
from pyfreq.control.services import Service
from pyfreq.grid.case import Case
from pyfreq.training.constraints import Ranges
from pyfreq.training.framework import tf
from pyfreq.training.shapes.shape import Tensor

_SPARE_GAP = 0.1  # Hz; any would do


class Pieces(NamedTuple):
    """Slopes outward from a deadband, above and below nominal frequency, as in `stacked_relu`."""

    slopes: Tensor  # (curve, 2, neuron)
    gaps: Tensor  # (curve, 2, neuron - 1)
    deadband: Tensor  # (curve,)

    @classmethod
    def lines(cls, slope: Tensor, deadband: Tensor) -> "Pieces":
        gaps = tf.zeros((slope.shape[0], 2, 0), slope.dtype)
        return cls(tf.tile(slope[:, None, None], (1, 2, 1)), gaps, deadband)

    @classmethod
    def of_droop(cls, service: Service | None, case: Case, slope: Tensor, deadband: Tensor) -> "Pieces":
        """A straight line, or the curve of a service."""
        return cls._of_service(service, case, slope, deadband) if service else cls.lines(slope, deadband)

    @classmethod
    def _of_service(cls, service: Service, case: Case, steepest: Tensor, deadband: Tensor) -> "Pieces":
        """Its bounds hold `steepest` and `deadband` still. They enter so that they have a gradient."""
        slopes = service.slopes(case)
        shares = slopes / np.maximum(slopes.max(axis=(1, 2), keepdims=True), 1e-30)
        gaps = np.broadcast_to(service.widths, slopes.shape)[..., :-1]
        dtype = steepest.dtype
        return cls(steepest[:, None, None] * tf.constant(shares, dtype), tf.constant(gaps, dtype), deadband)

    def padded(self, neurons: int) -> "Pieces":
        """The same curves, with their last piece cut into more."""
        more = neurons - self.slopes.shape[2]
        if more <= 0:
            return self
        slopes = tf.concat([self.slopes, tf.tile(self.slopes[..., -1:], (1, 1, more))], axis=2)
        gaps = tf.pad(self.gaps, [[0, 0], [0, 0], [0, more]], constant_values=_SPARE_GAP)
        return Pieces(slopes, gaps, self.deadband)

    def network(self) -> Callable[[Tensor], Tensor]:
        """The curves without limits, for ω of shape (..., curve)."""
        weights, distances = self._neurons()

        # Computing the neurons again on the way back is faster than keeping them for every step.
        @tf.recompute_grad
        def network(omega: Tensor, weights: Tensor, distances: Tensor) -> Tensor:
            above = tf.reduce_sum(weights[:, 0] * tf.nn.relu(omega[..., None] - distances[:, 0]), axis=-1)
            below = tf.reduce_sum(weights[:, 1] * tf.nn.relu(-omega[..., None] - distances[:, 1]), axis=-1)
            return above - below

        return lambda omega: network(omega, weights, distances)

    def tables(self) -> tuple[Tensor, ...]:
        """The first six fields of `CurveTables`."""
        slopes, (weights, distances) = self.slopes, self._neurons()
        flat, no_tanh = (tf.zeros((slopes.shape[0], width), slopes.dtype) for width in (1, 0))
        offsets = tf.cumsum(weights * distances, axis=2)
        knots = tf.concat([-distances[:, 1, ::-1], distances[:, 0]], axis=1)
        slope = tf.concat([slopes[:, 1, ::-1], flat, slopes[:, 0]], axis=1)
        intercept = tf.concat([offsets[:, 1, ::-1], flat, -offsets[:, 0]], axis=1)
        # The curve is continuous, so the loss depends on its knots only through its lines.
        return tf.stop_gradient(knots), slope, intercept, no_tanh, no_tanh, no_tanh

    def controller(self, case: Case, ranges: Ranges, service: Service | None = None) -> PiecewiseLinear:
        if service:
            return service.curve(case, case.nominal_hz)
        slopes, gaps, deadband = (np.array(part, dtype=float) for part in self)
        # Single precision can leave a value just outside its range.
        slopes = np.clip(slopes, ranges.least_slope[:, None, None], ranges.most_slope[:, None, None])
        deadband = np.clip(deadband, ranges.least_deadband, ranges.most_deadband)
        return stacked_relu(case, slopes, gaps, deadband)

    def _neurons(self) -> tuple[Tensor, Tensor]:
        """The ReLU that starts each piece: its weight and its distance from the origin."""
        one_later = [[0, 0], [0, 0], [1, 0]]
        weights = self.slopes - tf.pad(self.slopes[..., :-1], one_later)
        return weights, self.deadband[:, None, None] + tf.pad(tf.cumsum(self.gaps, axis=2), one_later)
