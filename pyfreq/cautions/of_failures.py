"""Why a simulation failed, as far as its trajectory and its inputs tell."""

from collections.abc import Iterable, Iterator

import numpy as np
import xarray as xr

from pyfreq.control.law import Law
from pyfreq.control.percent_droop import rating_of
from pyfreq.grid.case import Case
from pyfreq.metrics.outcome import Status
from pyfreq.models.detailed.assembly import build_system
from pyfreq.models.detailed.interpreter import direct_partials, evaluate

_SYMPTOMS = {
    Status.SOLVER_FAILED: "the solver could not continue",
    Status.TOO_MANY_STEPS: "the solver needed too many steps",
    Status.NOT_FINITE: "the states grew without bound",
}
_RUNAWAY = 0.2  # of the nominal frequency
_COLLAPSED = 0.5  # p.u.
_STEEP = 100.0  # ratings per Hz
_FAST = 1e-4  # s
_TIGHT = 1e-10
_LIGHT = 0.01  # s of H


def failure_of(case: Case, law: Law, run: xr.Dataset) -> str:
    sampled = np.flatnonzero(run["omega"].notnull().any("machine"))
    reached = run["time"].values[sampled[-1]] if len(sampled) else 0.0
    causes = [*(_in_trajectory(run, sampled[-1]) if len(sampled) else ()), *_in_inputs(case, law, run)]
    symptom = _SYMPTOMS[Status(run["status"].item())]
    return "; ".join([f"the simulation failed after {reached:g} s: {symptom}", *causes])


def _in_trajectory(run: xr.Dataset, last: int) -> Iterator[str]:
    omega, turned = run["omega"].values[last], run["delta"].values[last] - run["delta"].values[0]
    buses = run["machine_bus"].values
    if np.nanmax(turned) - np.nanmin(turned) > 2 * np.pi:
        apart = f"{buses[np.nanargmax(turned)]} and {buses[np.nanargmin(turned)]}"
        yield f"the machines at buses {apart} had lost synchronism"
    if np.nanmax(abs(omega)) > _RUNAWAY * run.attrs["nominal_hz"]:
        furthest = np.nanargmax(abs(omega))
        yield f"the machine at bus {buses[furthest]} had run away to {omega[furthest]:+.3g} Hz from nominal"
    if "voltage" in run and (voltage := run["voltage"].values[last]).min() < _COLLAPSED:
        yield f"the voltage at bus {run['bus'].values[voltage.argmin()]} was down to {voltage.min():.2f} p.u."


def _in_inputs(case: Case, law: Law, run: xr.Dataset) -> Iterator[str]:
    slopes = law.steepest_slope()
    if (steep := slopes > _STEEP * rating_of(law.lower, law.upper)).any():
        yield f"the curve at bus {law.buses[steep][0]} is very steep, at {slopes[steep][0]:.3g} p.u./Hz"
    for bus, seconds in _inertia_constants(case, run.attrs["model"]):
        if 0 < seconds * run.attrs["inertia_scale"] < _LIGHT:
            yield f"the machine at bus {bus} has next to no inertia"
            break
    if run.attrs["model"] == "detailed":
        system = build_system(case)
        partials = direct_partials(system, system.rest, evaluate(system, system.rest).signals)
        rates = abs(partials.diagonal()[: len(system.rest)])
        if rates.max() > 1 / _FAST:
            yield f"the {system.state_names[rates.argmax()]} has a time constant of {1 / rates.max():.2g} s"
        if float(run.attrs["tolerance"]) < _TIGHT:
            yield f"the tolerance of {run.attrs['tolerance']} is close to rounding"


def _inertia_constants(case: Case, model: str) -> Iterable[tuple[int, float]]:
    """H by bus. A swing model that is given as such has no ratings, so there H is on the case's base."""
    if model == "swing" and case.swing is not None:
        return zip(case.machine_bus.tolist(), case.swing.inertia * case.nominal_hz / 2, strict=True)
    return ((machine.bus, machine.inertia_seconds) for machine in case.machines)
