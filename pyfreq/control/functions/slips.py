"""Functions that run, but were plainly written for another convention than pyfreq's."""

import numpy as np

from pyfreq.control.functions.calling import Caller
from pyfreq.control.percent_droop import rating_of
from pyfreq.grid.case import Case
from pyfreq.support.arrays import Floats
from pyfreq.support.errors import InputError

_NOTABLE = 0.01  # of a curve's largest power
# A function in MW levels off at many times the limit, or gets there soon after it begins to respond.
_SURELY_MW, _PERHAPS_MW, _SOON_HZ = 20.0, 4.0, 0.1


def check_convention(caller: Caller, case: Case, omega: Floats, values: Floats) -> str:
    """Refuse what is plainly wrong, and return any doubt that is left.

    `values` are the function's own at `omega`, which rises, and has 0 in its middle.
    """
    doubt = ""
    middle, rating = len(omega) // 2, rating_of(case.inverters.lower, case.inverters.upper)
    _refuse_absolute_frequency(caller, case, values, values[middle])
    ratings = rating if values.shape[1] > 1 else [rating.max(initial=0.0)]
    for position, (column, limit) in enumerate(zip(values.T, ratings, strict=True)):
        place = f" at bus {case.inverters.bus[position]}" if values.shape[1] > 1 else ""
        for outward in (slice(middle, None, -1), slice(middle, None)):
            side, response = omega[outward], column[outward] - column[middle]
            if not limit or not response.any():
                continue
            onset = int(np.argmax(np.abs(response) > _NOTABLE * min(limit, np.abs(response).max())))
            if response[onset] * side[onset] < 0:
                does = "withdraws more as the frequency falls"
                does = does if side[onset] < 0 else "injects more as the frequency rises"
                raise InputError(
                    f"{caller.subject} has its sign the wrong way round{place}: it {does}, which drives the "
                    "frequency away. Positive power is withdrawn, so a droop is lambda w: 5 * w"
                )
            row = _telling_row(np.abs(side), np.abs(response), onset)
            excess = (
                f"gives {column[outward][row]:.4g} at a deviation of {side[row]:.3g} Hz{place}, where the "
                f"limit is {limit:.4g} p.u. If that is MW, divide it by the base of {case.base_mva:g} MVA"
            )
            if abs(response[row]) > _SURELY_MW * limit:
                raise InputError(
                    f"{caller.subject} seems to return MW: it {excess}; if not, clip it to the limits"
                )
            if abs(response[row]) > _PERHAPS_MW * limit:
                doubt = f" The function {excess}."
    return doubt


def _telling_row(distance: Floats, response: Floats, onset: int) -> int:
    """Where the response has levelled off, or else soon after its onset."""
    soon = min(int(np.searchsorted(distance, distance[onset] + _SOON_HZ)), len(distance) - 1)
    halfway = int(np.searchsorted(distance, distance[-1] / 2))
    level = np.isclose(response[halfway], response[-1], rtol=_NOTABLE)
    return halfway if level and response[halfway] > response[soon] else soon


def _refuse_absolute_frequency(caller: Caller, case: Case, values: Floats, at_zero: Floats) -> None:
    """Such a function is idle at nominal frequency and not at 0, or it responds only around the nominal."""
    constant = not np.ptp(values, axis=0).any()
    if not constant and not at_zero.any():
        return
    for nominal in dict.fromkeys((case.nominal_hz, 50.0, 60.0)):
        try:
            around = caller(nominal + np.array([0.0, -2.0, 2.0]))
        except InputError:  # it need not reach so far
            continue
        idle = np.abs(around[0]).max() < _NOTABLE * np.abs(at_zero).max()
        if np.ptp(around, axis=0).any() and (constant or idle) and np.abs(around).max() > 1e-9:
            raise InputError(
                f"{caller.subject} seems to take the absolute frequency, around {nominal:g} Hz, but it is "
                f"given the deviation, which is 0 at rest. Pass lambda w: f({nominal:g} + w)"
            )
