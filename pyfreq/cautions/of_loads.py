"""Cautions about loads."""

from collections.abc import Iterator

import numpy as np
import xarray as xr

from pyfreq.control.law import Law
from pyfreq.grid.case import Case
from pyfreq.grid.load_admittance import load_admittance
from pyfreq.grid.loads.wording import ignored_by_swing, loads_record
from pyfreq.support.arrays import Floats

FLATTERED_BY_SHEDDING = "That lifts the frequency, and the cost does not count the load that is lost."


def of_shed_load(run: xr.Dataset) -> Iterator[str]:
    if "load_shed" in run and run["load_shed"] > 0:
        mw, first = run["load_shed"].item(), run["shedding_time"].item()
        yield f"Relays shed {mw:,.1f} MW of load, first at {first:.2f} s. {FLATTERED_BY_SHEDDING}"


def of_swing_loads(case: Case) -> Iterator[str]:
    if ignored := ignored_by_swing(case):
        yield f"The swing model keeps its own damping, and ignores {ignored}. Go by the detailed model."


def of_other_loads(name: str, law: Law, case: Case) -> Iterator[str]:
    """Loads are impedances unless they are given again, which flatters a law that was made for others."""
    trained, here = law.training.get("loads"), loads_record(case)
    if isinstance(trained, str) and trained and trained != here:
        yield (
            f"The controller {name} was made for other loads ({' '.join(trained.split())}) than this grid's "
            f"({here or 'constant impedances'}), so it may look safer here than it is. --loads, "
            "--reactive-loads and --load-damping set them."
        )


def voltage_relief(case: Case, voltage: Floats) -> Floats:
    """The MW that the loads draw less than at rest, for magnitudes over (time, bus)."""
    network = case.require_network("a voltage")
    at_rest = np.abs(network.voltage)
    relief = (at_rest**2 - voltage**2) @ load_admittance(case).real
    for load in case.loads.modelled:
        at = network.index(load.bus)
        as_impedance = (voltage[:, at] / at_rest[at]) ** 2
        relief += load.power.real * (as_impedance - load.active.at_voltage(voltage[:, at], at_rest[at]))
    return relief * case.base_mva
