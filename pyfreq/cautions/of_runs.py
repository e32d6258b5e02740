"""Cautions that only a simulated trajectory shows."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import xarray as xr

from pyfreq.cautions.of_breakdowns import of_broken_run
from pyfreq.cautions.of_loads import voltage_relief
from pyfreq.devices.load_settings import CHARACTERISTIC_ABOVE
from pyfreq.grid.case import Case
from pyfreq.metrics.table import DEAD_VOLTAGE, INFINITE_INERTIA, STORE_METRICS
from pyfreq.models.simulator import SAMPLE_STEP
from pyfreq.scenarios.events import Event, Fault, LoadStep
from pyfreq.scenarios.islands import separation_of
from pyfreq.scenarios.stages import stage_of
from pyfreq.scenarios.timeline import timeline
from pyfreq.support.arrays import Floats
from pyfreq.support.formatting import listed, some

NOTABLE_DEVIATION = 0.005  # Hz
_NOTABLE_RELIEF = 0.25  # of the imbalance
_LOW_VOLTAGE = 0.8  # p.u.
_COARSE_STEP = 5 * SAMPLE_STEP
STORE_ENDS = {"empty": "inject", "full": "withdraw"}  # each with what it stops
_NEAR_AN_END = 0.01  # of a store counts as being there, since its charge only approaches an end


class VoltageEffect(NamedTuple):
    """Outside faults. Powers are in MW, and positive for a deficit."""

    lowest: float
    lowest_bus: int
    imbalance: float
    relief: float  # what the loads take back of that at once, as their voltage changes
    mean_relief: float  # up to the extreme of the frequency, which is what makes that shallower

    @property
    def share(self) -> float:
        return self.relief / self.imbalance if self.imbalance else math.nan


def voltage_effect(case: Case, events: tuple[Event, ...], run: xr.Dataset) -> VoltageEffect:
    network, times, voltage = case.require_network("a voltage"), run["time"].values, run["voltage"].values
    periods = timeline(events, times[-1])
    unfaulted, imbalance = np.ones(len(times), dtype=bool), np.zeros(len(times))
    for period in periods:
        during = (times > period.start) & (times <= period.end)
        unfaulted[during] = not any(isinstance(event, Fault) for event in period.events)
        lost = sum(unit.power.real for unit in stage_of(case, period.events).lost_units) * case.base_mva
        imbalance[during] = lost + sum(event.mw for event in period.events if isinstance(event, LoadStep))
    live = np.where(voltage > DEAD_VOLTAGE, voltage, abs(network.voltage))
    lowest = live[unfaulted].min(axis=0)
    relief = voltage_relief(case, live)
    onset = np.abs(imbalance * unfaulted).argmax()
    until = max(onset, np.abs(run["coi_omega"].values).argmax())
    acting = unfaulted & (times >= times[onset]) & (times <= times[until])
    powers = (imbalance[onset], relief[onset], relief[acting].mean())
    return VoltageEffect(float(lowest.min()), int(network.bus[lowest.argmin()]), *map(float, powers))


def of_voltage(effect: VoltageEffect) -> Iterator[str]:
    lowest = f"The lowest voltage is {effect.lowest:.3f} p.u., at bus {effect.lowest_bus}."
    if effect.lowest < CHARACTERISTIC_ABOVE:
        lowest += f" Below {CHARACTERISTIC_ABOVE:g} p.u. loads of every kind turn into impedances."
    sign = np.sign(effect.imbalance)
    at_once, mean, imbalance = (sign * mw for mw in (effect.relief, effect.mean_relief, effect.imbalance))
    if max(at_once, mean) > _NOTABLE_RELIEF * imbalance:
        change = "Falling voltage removes" if sign > 0 else "Rising voltage absorbs"
        mw = ",.0f" if imbalance >= 10 else ".2f"
        yield (
            f"{change} {at_once:{mw}} of the {imbalance:{mw}} MW of imbalance at once ({effect.share:.0%}), "
            f"and {mean:{mw}} MW on average up to the frequency's extreme, since loads follow the voltage. "
            f"Loads that hold their power (--loads power) would take the frequency further. {lowest}"
        )
    elif effect.lowest < _LOW_VOLTAGE:
        yield f"{lowest} Real motors would stall there and relays act, and the model has neither."


def of_run(case: Case, events: tuple[Event, ...], run: xr.Dataset, inertia: Floats) -> Iterator[str]:
    times = run["time"].values
    islands = separation_of(case, events, times[-1]).islands
    if len(islands) > 1:
        settled, weights = run["settling_frequency"].values, np.minimum(inertia, INFINITE_INERTIA)
        ends = (f"{np.average(settled[own], weights=weights[own]):+.3f}" for own in islands)
        yield f"Over the last tenth of the run the islands are at {listed(ends, 12)} Hz."
    if events and ends_at_extreme(run, times[-1]):
        yield "The frequency is still moving away when the run ends, so its true extreme is worse."
    yield from of_broken_run(run)
    yield from _of_stores(run)
    if times[1] > _COARSE_STEP:
        yield f"Samples are {times[1]:g} s apart, so the metrics miss what happens between them."


def _of_stores(run: xr.Dataset) -> Iterator[str]:
    for end, reached in store_ends(run).items():
        if reached.any():
            first = run["time"].values[_at_end(run["charge"], end).any("inverter").values.argmax()]
            yield (
                f"The store at bus {some(run['inverter_bus'].values[reached.values])} ran {end}, first at "
                f"{first:g} s. An inverter cannot {STORE_ENDS[end]} then, whatever its controller asks."
            )


def store_ends(metrics: xr.Dataset) -> dict[str, xr.DataArray]:
    """Whether each store ran empty, and full, in a run or in each trajectory of a study that has stores."""
    pairs = zip(STORE_ENDS, STORE_METRICS, strict=True)
    return {end: _at_end(metrics[name], end) for end, name in pairs if name in metrics}


def _at_end(charge: xr.DataArray, end: str) -> xr.DataArray:
    return (charge if end == "empty" else 1 - charge) <= _NEAR_AN_END


def ends_at_extreme(metrics: xr.Dataset, duration: float | xr.DataArray) -> xr.DataArray:
    """For a run, or for each trajectory of a study."""
    low = -metrics["coi_nadir"] >= metrics["coi_zenith"]
    time = xr.where(low, metrics["coi_nadir_time"], metrics["coi_zenith_time"])
    return (time > duration * (1 - 1e-6)) & (metrics["coi_peak"] > NOTABLE_DEVIATION)
