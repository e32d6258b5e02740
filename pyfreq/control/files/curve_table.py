"""Curves from a CSV table, whether pyfreq exported it or a person typed it."""

import logging
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from pyfreq.control.files.curve_columns import Columns, find_columns
from pyfreq.control.files.curve_points import STEP_WIDTH_HZ, ordered_curve
from pyfreq.control.percent_droop import rating_of
from pyfreq.control.piecewise import PiecewiseLinear
from pyfreq.grid.case import Case
from pyfreq.support import limits, workbooks
from pyfreq.support.arrays import Floats
from pyfreq.support.errors import InputError
from pyfreq.support.files import PathLike
from pyfreq.support.tables import Row, read_table, table_lines

SUFFIXES = (".csv", ".tsv", ".txt", *workbooks.SUFFIXES)

_USUAL_HZ = (50.0, 60.0)
# A curve for one side only starts beyond its deadband, so it need not span the nominal frequency.
_NEAR_HZ = 2.0
_LARGEST_NUMBER = 1e12
_BASE_MVA = 100.0

_log = logging.getLogger("pyfreq")


def read_curve_table(
    path: PathLike, case: Case | None = None, nominal_hz: float | None = None
) -> PiecewiseLinear:
    """The table's curves, monotone or not. One without a bus column goes to every inverter of `case`.

    `nominal_hz` stands in for the case's, where there is no case.
    """
    lines = table_lines(path)
    columns = find_columns(path, lines)
    rows = read_table(path, columns.names, units=columns.units, lines=lines)
    if case is None and (columns.bus is None or columns.power_unit in ("pu", "percent")):
        lack = "names no buses" if columns.bus is None else f"gives power in {columns.power_unit}"
        raise InputError(f"{path} {lack}, so it needs its grid: give --case, or `case` in Python")
    omega, nominal_hz = _deviations(path, columns, rows, case.nominal_hz if case else nominal_hz)
    power = columns.sign * _numbers(rows, columns.power) + 0.0
    members = _rows_by_bus(rows, columns.bus)
    curves = {
        bus: ordered_curve(omega[own], power[own], [rows[k].where for k in own])
        for bus, own in members.items()
    }
    if any(len(set(zip(omega[k], power[k], strict=True))) > len(set(omega[k])) for k in members.values()):
        _log.warning(f"{path}: a repeated frequency is read as a step, {STEP_WIDTH_HZ * 1e3:g} mHz wide.")
    if case and columns.bus is None:
        curves = dict.fromkeys(case.inverters.bus.tolist(), curves[0])
    values = [y * _per_unit(path, columns.power_unit, bus, case) for bus, (_, y) in curves.items()]
    law = PiecewiseLinear(
        buses=np.array(list(curves)),
        lower=np.array([y.min(initial=0.0) for y in values]),
        upper=np.array([y.max(initial=0.0) for y in values]),
        base_mva=case.base_mva if case else _BASE_MVA,
        nominal_hz=nominal_hz,
        method="table",
        knots=tuple(x for x, _ in curves.values()),
        values=tuple(values),
    )
    _announce_shape(path, law, columns)
    return _within_fleet(path, law, case) if case and columns.bus is None else law


def _numbers(rows: Sequence[Row], column: str) -> Floats:
    numbers = np.array([row.number(column) for row in rows])
    if (too_large := np.abs(numbers) > _LARGEST_NUMBER).any():
        k = int(too_large.argmax())
        raise InputError(f"{rows[k].where}: {column} {numbers[k]:g} is too large")
    return numbers


def _rows_by_bus(rows: Sequence[Row], column: str | None) -> dict[int, list[int]]:
    if column is None:
        return {0: list(range(len(rows)))}
    members = defaultdict(list)
    for k, bus in enumerate(_numbers(rows, column).tolist()):
        if not bus.is_integer():
            raise InputError(f"{rows[k].where}: {column} must be a whole number, not {bus:g}")
        members[int(bus)].append(k)
        if len(members) > limits.MAX_MACHINES:
            raise InputError(f"{rows[k].where}: more than the limit of {limits.MAX_MACHINES:,} inverters")
    return members


def _deviations(
    path: PathLike, columns: Columns, rows: Sequence[Row], nominal_hz: float | None
) -> tuple[Floats, float]:
    """Each row's deviation in Hz, and the nominal frequency."""
    hz = _numbers(rows, columns.frequency) * columns.hz_per_unit
    low, high = hz.min(), hz.max()
    span = f"{path}: {columns.frequency} runs from {low:g} to {high:g} Hz"

    def near(frequency: float) -> bool:
        return bool(low - _NEAR_HZ <= frequency <= high + _NEAR_HZ)

    if columns.deviation:
        if not near(0.0):
            raise InputError(f"{span}, which are no deviations; call absolute frequencies frequency_hz")
        if nominal_hz is None:
            _log.warning(f"{path} holds deviations and no case is given, so 60 Hz is taken as nominal.")
        return np.round(hz, 10) + 0.0, nominal_hz or 60.0
    fitting = [usual for usual in ((nominal_hz,) if nominal_hz else _USUAL_HZ) if near(usual)]
    if low < 0 or (near(0.0) and not fitting):
        raise InputError(f"{span}; if these are deviations from nominal, call the column deviation_hz")
    if not fitting:
        wanted = f"the grid's {nominal_hz:g} Hz" if nominal_hz else "50 or 60 Hz"
        raise InputError(f"{span}, which is not around {wanted}; a deviation_hz column suits any grid")
    if len(fitting) > 1:
        raise InputError(f"{span}, which could be around 50 or 60 Hz; give the case, or use deviation_hz")
    # Rounding makes 60.036 - 60 the same number as 0.036.
    return np.round(hz - fitting[0], 10) + 0.0, fitting[0]


def _per_unit(path: PathLike, unit: str, bus: int, case: Case | None) -> float:
    if unit != "percent" or case is None:
        base_mva = case.base_mva if case else _BASE_MVA
        return {"mw": 1 / base_mva, "kw": 1e-3 / base_mva, "pu": 1.0}[unit]
    fleet = case.inverters
    if bus not in fleet.bus:
        raise InputError(f"{path} does not fit {case.name}: the case has no inverter at bus {bus}")
    return rating_of(fleet.lower, fleet.upper)[fleet.bus == bus].item() / 100


def _announce_shape(path: PathLike, law: PiecewiseLinear, columns: Columns) -> None:
    if any((np.diff(y) < 0).any() for y in law.values):
        _log.warning(
            f"{path} is not monotone: somewhere it injects more as frequency rises. Positive "
            f"{columns.power} is read as power {'withdrawn from' if columns.sign > 0 else 'injected into'} "
            "the grid."
        )
    if law(0.0).any():
        _log.warning(
            f"{path} does not pass through zero at {law.nominal_hz:g} Hz. Its power is read as a change "
            "from the operating point, so the grid will not stay at rest."
        )


def _within_fleet(path: PathLike, law: PiecewiseLinear, case: Case) -> PiecewiseLinear:
    """One curve for a whole fleet cannot know each inverter's limits."""
    fleet = case.inverters
    held = (law.lower < fleet.lower * (1 + 1e-9)) | (law.upper > fleet.upper * (1 + 1e-9))
    if held.any():
        _log.warning(f"{path} asks more than {held.sum()} of the inverters have; each stops at its limits.")
    return replace(law, lower=fleet.lower, upper=fleet.upper)
