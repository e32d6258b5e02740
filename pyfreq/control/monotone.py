"""Laws that are monotone and pass through the origin by construction."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from pyfreq.control.percent_droop import rating_of
from pyfreq.control.piecewise import PiecewiseLinear
from pyfreq.control.services import SERVICES
from pyfreq.grid.case import Case, Inverters
from pyfreq.support.arrays import Floats
from pyfreq.support.errors import InputError

# IEEE 1547-2018 defaults, and the ranges over which it lets them be set.
IEEE1547_DEADBAND_HZ = 0.036
IEEE1547_DROOP = 0.05
IEEE1547_DEADBAND_RANGE_HZ = (0.017, 1.0)
IEEE1547_DROOP_RANGE = (0.02, 0.05)

# A curve that has not reached its limit by this deviation is flat from there on.
_REACH_HZ = 1e3


def stacked_relu(
    case: Case, slopes: ArrayLike, gaps: ArrayLike, deadband: ArrayLike = 0.0
) -> PiecewiseLinear:
    """The paper's stacked ReLU within the limits of the case's inverters.

    The pieces run outward from the deadband, first above and then below nominal frequency. Signs are
    ignored, so that any weights give a monotone curve through the origin.

    Args:
        case: The grid, from `load_case`.
        slopes: Of each piece in p.u./Hz, over (inverter, 2, neuron).
        gaps: The distances between knots in Hz, over (inverter, 2, neuron - 1).
        deadband: In Hz; one number, or one for each inverter.

    Returns:
        A static law.

    Example:
        >>> case = pyfreq.load_case("two-area")
        >>> law = pyfreq.stacked_relu(case, [[[1, 2]] * 2] * 4, [[[0.1]] * 2] * 4)
    """
    fleet = _fleet_of(case)
    slopes, gaps = np.abs(_numbers("slopes", slopes)), np.abs(_numbers("gaps", gaps))
    if slopes.ndim != 3 or slopes.shape[:2] != (len(fleet.bus), 2):
        raise InputError(f"slopes must have the shape ({len(fleet.bus)}, 2, neurons), not {slopes.shape}")
    if gaps.shape != (*slopes.shape[:2], slopes.shape[2] - 1):
        raise InputError(f"gaps must have one neuron fewer than slopes, not the shape {gaps.shape}")
    starts = np.abs(per_inverter(case, "deadband", deadband))
    if not (np.isfinite(slopes).all() and np.isfinite(gaps).all()):
        raise InputError("slopes and gaps must be finite")
    knots, values = [], []
    for i in range(len(fleet.bus)):
        x_above, y_above = _half_curve(slopes[i, 0], gaps[i, 0], starts[i], fleet.upper[i])
        x_below, y_below = _half_curve(slopes[i, 1], gaps[i, 1], starts[i], -fleet.lower[i])
        knots.append(np.concatenate([-x_below[:0:-1], x_above]))
        values.append(np.concatenate([0.0 - y_below[:0:-1], y_above]))
    return PiecewiseLinear(
        buses=fleet.bus,
        lower=fleet.lower,
        upper=fleet.upper,
        base_mva=case.base_mva,
        nominal_hz=case.nominal_hz,
        knots=tuple(knots),
        values=tuple(values),
    )


def _half_curve(slopes: Floats, gaps: Floats, deadband: float, limit: float) -> tuple[Floats, Floats]:
    """Points from the origin outward, ending where the curve meets its limit."""
    x, y = [0.0], [0.0]
    for slope, width in zip([0.0, *slopes], [deadband, *gaps, _REACH_HZ], strict=True):
        if y[-1] >= limit:
            break
        saturates = y[-1] + slope * width >= limit
        end = x[-1] + ((limit - y[-1]) / slope if saturates else width)
        if saturates or end > x[-1]:
            x.append(max(end, np.nextafter(x[-1], np.inf)))
            y.append(limit if saturates else y[-1] + slope * width)
    while len(y) > 1 and y[-1] == y[-2]:
        del x[-1], y[-1]
    return np.array(x), np.array(y)


def _fleet_of(case: Case) -> Inverters:
    if not isinstance(case, Case):
        raise InputError(f"case must be a Case, which pyfreq.load_case gives, not {case!r}")
    return case.inverters


def _numbers(name: str, value: ArrayLike) -> Floats:
    try:
        return np.asarray(value, dtype=float)
    except (TypeError, ValueError):
        raise InputError(f"{name} must hold numbers, not {value!r}") from None


def per_inverter(case: Case, name: str, value: ArrayLike) -> Floats:
    count = len(_fleet_of(case).bus)
    values = _numbers(name, value)
    if values.shape not in ((), (count,)) or not np.isfinite(values).all():
        raise InputError(f"{name} must be one finite number, or one for each of the {count} inverters")
    return np.broadcast_to(values, count)


def droop(case: Case, slope: ArrayLike, deadband: ArrayLike = 0.0) -> PiecewiseLinear:
    """A straight line outside a deadband, within the limits of the case's inverters.

    Args:
        case: The grid, from `load_case`.
        slope: In p.u./Hz; one number, or one for each inverter.
        deadband: In Hz; one number, or one for each inverter.

    Returns:
        A static law.

    Example:
        >>> law = pyfreq.droop(pyfreq.load_case("two-area"), 2.0, deadband=0.036)
    """
    slopes = per_inverter(case, "slope", slope)
    if (slopes < 0).any() or (per_inverter(case, "deadband", deadband) < 0).any():
        raise InputError("a droop's slope and deadband cannot be negative")
    both_sides = np.repeat(slopes[:, None, None], 2, axis=1)
    return stacked_relu(case, both_sides, both_sides[..., 1:], deadband)


def no_control(case: Case) -> PiecewiseLinear:
    return replace(droop(case, 0.0), method="none")


def published_droop(case: Case) -> PiecewiseLinear:
    if case.published_droop is None:
        raise InputError(
            f"{case.name} has no published droop gains; only ne39 with its own inverters has. "
            "Use 'droop' to tune them"
        )
    return replace(droop(case, case.published_droop), method="published-droop")


def slope_of_droop(case: Case, fraction: float) -> Floats:
    """The slopes at which a frequency change of `fraction` moves each inverter by its rating."""
    rating = rating_of(case.inverters.lower, case.inverters.upper)
    return rating / (fraction * case.nominal_hz)


def ieee1547_default(case: Case) -> PiecewiseLinear:
    law = droop(case, slope_of_droop(case, IEEE1547_DROOP), IEEE1547_DEADBAND_HZ)
    return replace(law, method="ieee1547")


FIXED_LAWS: dict[str, Callable[[Case], PiecewiseLinear]] = {
    "none": no_control,
    "published-droop": published_droop,
    "ieee1547": ieee1547_default,
    **{name: service.baseline for name, service in SERVICES.items()},
}
