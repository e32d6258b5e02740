"""A study as a pandas table: one row for each trajectory."""

import logging
from collections.abc import Iterator
from functools import partial
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
import xarray as xr

from pyfreq.cautions.of_breakdowns import breakdowns
from pyfreq.grid.real_inverters import SECONDS_PER_HOUR
from pyfreq.metrics.outcome import Status
from pyfreq.montecarlo.store.members import MEMBERS, Reduction, over_members
from pyfreq.montecarlo.store.netcdf import LIBRARY_LOCK, notes_of, source_of
from pyfreq.montecarlo.store.study_file import open_study
from pyfreq.montecarlo.sweep import DIMENSIONS
from pyfreq.scenarios.events import LoadStep
from pyfreq.support import checks
from pyfreq.support.errors import InputError
from pyfreq.support.files import PathLike

_FLAGS = ("lost_synchronism", "oscillating", "handed_over")

# If a trajectory fails. pandas skips NaN, which would drop it from a mean, a minimum or a list of violations.
_HIGH, _LOW, _UNKNOWN = np.inf, -np.inf, np.nan


class Column(NamedTuple):
    variable: str
    units: str
    failed: float
    over_members: Reduction = np.max  # of the machines or inverters, if the variable has them
    absolute: bool = False  # the nominal frequency is added
    bus: str = ""  # a further column, for the bus of the worst machine


COLUMNS = {
    "coi_nadir_hz": Column("coi_nadir", "Hz", _LOW, absolute=True),
    "coi_nadir_time_s": Column("coi_nadir_time", "s", _UNKNOWN),
    "coi_rocof_hz_per_s": Column("coi_rocof", "Hz/s", _HIGH),
    "coi_zenith_hz": Column("coi_zenith", "Hz", _HIGH, absolute=True),
    "coi_zenith_time_s": Column("coi_zenith_time", "s", _UNKNOWN),
    "coi_peak_deviation_hz": Column("coi_peak", "Hz", _HIGH),
    "coi_settling_frequency_hz": Column("coi_settling_frequency", "Hz", _UNKNOWN, absolute=True),
    "coi_settling_time_s": Column("coi_settling_time", "s", _HIGH),
    "coi_shedding_margin_hz": Column("coi_shedding_margin", "Hz", _LOW),
    "worst_nadir_hz": Column("nadir", "Hz", _LOW, np.min, absolute=True, bus="worst_nadir_bus"),
    "worst_rocof_hz_per_s": Column("rocof", "Hz/s", _HIGH, bus="worst_rocof_bus"),
    "worst_zenith_hz": Column("zenith", "Hz", _HIGH, absolute=True),
    "worst_peak_deviation_hz": Column("peak", "Hz", _HIGH),
    "worst_shedding_margin_hz": Column("shedding_margin", "Hz", _LOW, np.min),
    "load_shed_mw": Column("load_shed", "MW", _HIGH),
    "shedding_time_s": Column("shedding_time", "s", _UNKNOWN),
    "fleet_summed_peaks_mw": Column("peak_power", "MW", _HIGH, np.sum),
    "fleet_injected_mwh": Column("energy_injected", "MWh", _HIGH, np.sum),
    "fleet_absorbed_mwh": Column("energy_absorbed", "MWh", _HIGH, np.sum),
    "inverter_peak_mw": Column("peak_power", "MW", _HIGH, partial(np.max, initial=0.0)),
    "inverter_time_at_limit_s": Column("time_at_limit", "s", _HIGH, partial(np.max, initial=0.0)),
    # An inverter without a store has NaN, which these two pass over.
    "lowest_charge": Column("lowest_charge", "1", _LOW, np.fmin.reduce),
    "highest_charge": Column("highest_charge", "1", _HIGH, np.fmax.reduce),
    "final_voltage_pu": Column("final_voltage", "p.u.", _LOW),
    "cost": Column("cost", "1", _HIGH),
    "cost_frequency": Column("cost_frequency", "1", _HIGH),
    "cost_effort": Column("cost_effort", "1", _HIGH),
}


def to_table(study: xr.Dataset | PathLike) -> pd.DataFrame:
    """A table with one row for each trajectory of a study.

    Args:
        study: A study or its file, whole or cut with `.sel`.

    Returns:
        The labels that `replay` takes, the `event` as text, the `status` and the flags. Then come the
        metrics of the centre of inertia (`coi_…`), the worst machine (`worst_…`), the fleet (`fleet_…`) and
        the busiest inverter (`inverter_…`), and the costs. A metric's name ends in its unit. Frequencies
        are absolute, such as 59.7 Hz. A failed trajectory has `failed` set and infinitely bad metrics, so it
        passes no limit. `attrs` holds the `units` of the columns and the study's `cautions`.

    Example:
        >>> study = pyfreq.study("ne39", ["none", "ieee1547"], models="detailed", trips=True)
        >>> table = pyfreq.to_table(study)
        >>> lowest = table.groupby("controller")["coi_nadir_hz"].min()
    """
    dataset, source = open_study(study), source_of(study)
    try:
        table = _table(dataset, source)
    except RuntimeError as error:  # damage inside a file shows only once that part is read
        if "NetCDF" not in str(error):
            raise
        raise InputError(f"{source} is damaged: {error}") from None
    finally:
        if not isinstance(study, xr.Dataset):
            with LIBRARY_LOCK:
                dataset.close()
    if failures := int(table["failed"].sum()):
        logging.getLogger("pyfreq").warning(
            f"{failures:,} of {len(table):,} trajectories failed; their metrics count as infinitely bad."
        )
    return table


def _table(study: xr.Dataset, source: str) -> pd.DataFrame:
    if "status" not in study:
        raise InputError(f"{source} lacks `status`, without which a failed trajectory could not be told")
    rows = study["status"].variable.compute()
    if rows.dtype.kind not in "iu" or not np.isin(rows.values, list(Status)).all():
        raise InputError(f"{source} no longer holds single trajectories; cut a study with .sel or .isel only")
    failed = rows.values.ravel() != Status.OK
    columns = dict(_labels(study, rows, source))
    units = {name: study[name].attrs.get("units", "1") for name in columns if name in study.variables}
    columns["status"] = pd.Categorical.from_codes(rows.values.ravel(), [s.name.lower() for s in Status])
    columns["failed"] = failed
    flags = {name: _flat(study[name].variable, rows) for name in (*_FLAGS, "final_voltage") if name in study}
    if {"lost_synchronism", "final_voltage"} <= flags.keys():
        collapsed = breakdowns(flags)["collapses the voltage"]
        flags["voltage_collapsed"] = np.where(np.isnan(flags["final_voltage"]), np.nan, collapsed)
    flags.pop("final_voltage", None)
    for name, values in flags.items():
        columns[name] = pd.arrays.BooleanArray(values == 1, failed | np.isnan(values))
    for name, column in COLUMNS.items():
        if column.variable in study:  # an older study lacks the metrics that came later
            columns[name], units[name] = _metric(study, column, rows, failed, source), column.units
            if column.bus and "machine_bus" in study.coords:
                columns[column.bus] = _worst_bus(study, column, rows, failed)
    table = pd.DataFrame(columns, copy=False)
    table.attrs = {"units": units, **notes_of(study)}
    return table


def _labels(study: xr.Dataset, rows: xr.Variable, source: str) -> Iterator[tuple[str, Any]]:
    for name in ("model", "controller", *DIMENSIONS, "sample"):
        if name in study.coords:
            label = study[name].variable
            yield name, _flat(label, rows) if label.dtype.kind in "fiu" else _texts(label, rows)
    if "event" not in study.coords and "contingency" in study and "contingency_events" in study.coords:
        yield "event", _texts(_events(study, source), rows)
    if "inertia_scale" in study:
        yield "inertia_scale", _flat(study["inertia_scale"].variable, rows)


def _events(study: xr.Dataset, source: str) -> xr.Variable:
    """Of each scenario, with its random load steps, in the form that `simulate` takes."""
    numbers, labels = study["contingency"].variable.compute(), np.atleast_1d(study["contingency_events"])
    if not np.isin(numbers.values, np.arange(len(labels))).all():
        raise InputError(f"{source} is damaged: a scenario's events are not in the file")
    texts = labels.astype(object)[numbers.values.ravel()]
    if "step_mw" in study and "step_bus" in study and numbers.size:
        buses, sizes = (
            study[name].variable.transpose(*numbers.dims, ...).values.reshape(numbers.size, -1)
            for name in ("step_bus", "step_mw")
        )
        for row, step in zip(*np.nonzero(sizes), strict=True):
            event = LoadStep(bus=int(buses[row, step]), mw=float(sizes[row, step]), at=0.0)
            texts[row] = f"{texts[row]};{event}".lstrip(";")
    return xr.Variable(numbers.dims, texts.reshape(numbers.shape))


def _metric(study: xr.Dataset, column: Column, rows: xr.Variable, failed: np.ndarray, source: str) -> Any:
    values = _reduced(study[column.variable].variable, column.over_members, rows)
    if column.absolute:
        values += checks.number(f"the nominal_hz of {source}", study.attrs.get("nominal_hz"))
    if column.units in ("MW", "MWh") and study[column.variable].attrs.get("units") != column.units:
        values *= checks.number(f"the base_mva of {source}", study.attrs.get("base_mva"))
        values /= SECONDS_PER_HOUR if column.units == "MWh" else 1
    values[failed] = column.failed
    return values


def _worst_bus(study: xr.Dataset, column: Column, rows: xr.Variable, failed: np.ndarray) -> Any:
    position = np.argmin if column.over_members is np.min else np.argmax
    machine = _reduced(study[column.variable].variable, position, rows).astype(int)
    return pd.arrays.IntegerArray(np.atleast_1d(study["machine_bus"])[machine], failed.copy())


def _reduced(variable: xr.Variable, reduction: Reduction, rows: xr.Variable) -> np.ndarray:
    """One value for each row."""
    if set(variable.dims) - set(MEMBERS) != set(rows.dims):
        raise InputError("the study's variables no longer share their dimensions; cut it with .sel or .isel")
    return over_members(variable, reduction, rows.dims).ravel()


def _flat(variable: xr.Variable, rows: xr.Variable) -> np.ndarray:
    return variable.to_base_variable().compute().set_dims(rows.sizes).values.flatten()


def _texts(variable: xr.Variable, rows: xr.Variable) -> pd.Categorical:
    """Each text is held once, however many rows have it."""
    codes, texts = pd.factorize(np.ravel(variable.values))
    return pd.Categorical.from_codes(
        _flat(xr.Variable(variable.dims, codes.reshape(variable.shape)), rows), texts
    )
