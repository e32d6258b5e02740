"""Where training starts: the best of a coarse scan of lines or washouts. It needs no gradients."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from pyfreq.control.dynamic import washout_droop
from pyfreq.control.law import Law
from pyfreq.control.monotone import droop
from pyfreq.control.percent_droop import rating_of
from pyfreq.metrics.objective import tail_weights
from pyfreq.support.arrays import Floats
from pyfreq.support.errors import ComputationError, InputError
from pyfreq.training.problem import Problem
from pyfreq.training.rollouts.pool import Pool

# Slopes to try, in ratings per `reach`.
_STEEPNESS = 2.0 ** np.arange(-4, 5)
_FLATTEST = 1e-6


class Line(NamedTuple):
    loss: float
    slope: Floats
    deadband: float


class Washout(NamedTuple):
    """The arguments of `washout_droop`, for each inverter."""

    slope: Floats
    transient_slope: Floats
    time_constant: Floats
    deadband: Floats


class Scan:
    """`reach` is how far past the deadband the frequency goes without control, in nine cases of ten."""

    def __init__(self, problem: Problem, pool: Pool) -> None:
        self._problem, self._pool, self._batch = problem, pool, pool.prepare(problem.draw_all())
        peaks = self._peaks(self._line(np.zeros(1), 0.0))
        if not np.isfinite(peaks).all():
            raise ComputationError("the training model diverges even without control; shorten the step")
        deadband = problem.ranges.least_deadband
        silent = 0.0 if problem.recipe.has_memory else deadband / len(problem.case.machine_bus)
        if peaks.max() <= silent or peaks.max() < 1e-6:
            raise InputError(
                f"nothing to train: these scenarios never leave the deadband of ±{deadband:g} Hz"
            )
        typical = float(np.quantile(peaks[peaks > 1e-6], 0.9))
        self.reach = max(typical - deadband, typical / 4)

    def reach_with(self, washout: Washout) -> float:
        """How far the frequency goes under that law, in nine cases of ten."""
        return max(float(np.quantile(self._peaks(washout_droop(self._problem.case, *washout)), 0.9)), 1e-6)

    def best_line(self, deadbands: Iterable[float] = (0.0,)) -> Line:
        """The best line whose deadband exceeds the least by one of `deadbands`, in units of `reach`."""
        ranges, lines = self._problem.ranges, []
        for extra in deadbands:
            deadband = min(ranges.least_deadband + extra * self.reach, ranges.most_deadband)
            for slope in self._slopes(ranges.least_slope + _FLATTEST, ranges.most_slope):
                lines.append(Line(self._loss(self._line(slope, deadband)), slope, deadband))
        return min(lines, key=lambda line: line.loss)

    def best_washout(self, time_constant: float, slope: Floats, deadband: float) -> Washout:
        """With the best transient slope beside that lasting one."""
        each, left = np.ones(len(slope)), self._problem.ceiling - slope
        washouts = (
            Washout(slope, transient, time_constant * each, deadband * each)
            for transient in self._slopes(0 * each, left)
        )
        return min(washouts, key=lambda washout: self._loss(washout_droop(self._problem.case, *washout)))

    def _slopes(self, least: Floats, most: Floats) -> list[Floats]:
        fleet = self._problem.case.inverters
        rating = rating_of(fleet.lower, fleet.upper)
        slopes = (np.clip(steepness * rating / self.reach, least, most) for steepness in _STEEPNESS)
        return list({slope.tobytes(): slope for slope in slopes}.values())

    def _line(self, slope: Floats, deadband: float) -> Law:
        """As the kind of law that the pool runs."""
        case = self._problem.case
        slope = np.broadcast_to(slope, len(case.inverters.bus))
        if self._problem.recipe.has_memory:
            return washout_droop(case, slope, 0.0, 1.0, deadband)
        return droop(case, slope, deadband)

    def _peaks(self, law: Law) -> Floats:
        return self._costs(law)[:, 0] / len(self._problem.case.machine_bus)

    def _loss(self, law: Law) -> float:
        costs = self._costs(law).sum(axis=1)
        return np.nan_to_num(tail_weights(costs, self._problem.recipe.objective.tail) @ costs, nan=np.inf)

    def _costs(self, law: Law) -> Floats:
        return self._pool.evaluate(law.device.tables("training").parts, self._batch).costs
