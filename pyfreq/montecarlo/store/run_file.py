"""One trajectory as a dataset: the run format."""

import json
from collections.abc import Iterable
from dataclasses import asdict

import xarray as xr

from pyfreq.cautions.of_loads import of_shed_load
from pyfreq.cautions.of_runs import of_run, of_voltage, voltage_effect
from pyfreq.control.law import Law
from pyfreq.grid.case import Case
from pyfreq.grid.real_inverters import in_words, settings_of
from pyfreq.metrics import variables
from pyfreq.metrics.measurement import Meter
from pyfreq.metrics.objective import Objective
from pyfreq.metrics.outcome import Outcome, Status
from pyfreq.metrics.table import MetricSettings
from pyfreq.metrics.variables import labelled
from pyfreq.models.simulator import Simulator
from pyfreq.montecarlo.evaluation import scores
from pyfreq.montecarlo.store.netcdf import Notes, Stored, case_coordinates, file_attributes, read_dataset
from pyfreq.montecarlo.sweep import DIMENSIONS
from pyfreq.montecarlo.trajectories.signals import SIGNALS, centre_of_inertia
from pyfreq.scenarios.batch import Batch
from pyfreq.scenarios.sampling import label_of
from pyfreq.support.arrays import Floats
from pyfreq.support.migrations import StoredFormat
from pyfreq.support.provenance import versions

FORMAT = StoredFormat[xr.Dataset]("pyfreq-run")


def run_scenario(
    case: Case,
    model: str,
    simulator: Simulator,
    law: Law,
    scenario: Batch,
    times: Floats,
    objective: Objective,
    settings: MetricSettings,
    cautions: Iterable[str],
) -> xr.Dataset:
    """Simulate the first scenario of a batch, and add to `cautions`. A failure shows in `status`."""
    trajectory = simulator.trace(law.device, scenario, times)
    signals, events = trajectory.signals, scenario.events(0)
    outcome = Outcome.blank(1, len(case.machine_bus), len(law.buses))
    outcome.status[0], outcome.handed_over[0] = trajectory.status, trajectory.handed_over
    outcome.final_voltage[0] = trajectory.final_voltage
    if trajectory.status == Status.OK:
        meter = Meter(simulator.inertia, law.lower, law.upper, times[1] - times[0], settings)
        meter.measure(signals, scenario.last_switches(times[-1])[0], outcome, 0)
    openings = trajectory.openings if trajectory.status == Status.OK and case.loads.first_stage_hz else None
    if openings is not None:
        outcome.shedding[0] = openings.metrics()

    data = {
        name: (("time", *SIGNALS[name].dims), signal, SIGNALS[name].attrs) for name, signal in signals.items()
    }
    centre = centre_of_inertia(signals["omega"], simulator.inertia)
    data["coi_omega"] = labelled("time", centre, "frequency deviation at the centre of inertia", "Hz")
    if openings is not None:
        data["shed"] = labelled("time", openings.shed_by(times) * case.base_mva, "load shed so far", "MW")
    for name, values in scores(case, scenario[:1], outcome, objective, times[-1]).items():
        described = variables.OUTCOME_VARIABLES[name]
        data[name] = (
            described.dims,
            values[0],
            described.attrs | (variables.STATUS_ATTRS if name == "status" else {}),
        )
    settings_of_fleet = settings_of(case.inverters, case.base_mva)
    for name in in_words(case):
        data[name] = labelled("inverter", settings_of_fleet[name], *DIMENSIONS[name])
    coordinates = case_coordinates(case) | {"time": labelled("time", times, "time", "s")}
    if case.network is not None and "voltage" in signals:
        coordinates["bus"] = labelled("bus", case.network.bus, "bus number")
    engine = dict(simulator.description)
    if "trace_tolerance" in engine:
        engine["tolerance"] = engine.pop("trace_tolerance")
    attributes = {
        "model": model,
        **engine,
        "controller": law.method,
        "events": label_of(events),
        "inertia_scale": scenario.inertia_scale[0],
        **asdict(objective),
        **settings._asdict(),
        "versions": json.dumps(versions()),
        "controller_json": law.to_json(),
    }
    if openings is not None and case.loads.first_stage_hz:
        attributes["first_stage_hz"] = case.loads.first_stage_hz
    run, found = xr.Dataset(data, coordinates), list(cautions)
    if trajectory.status == Status.OK:
        found += of_run(case, events, run, simulator.inertia)
        found += of_shed_load(run)
        if "voltage" in run:
            effect = voltage_effect(case, events, run)
            run["lowest_voltage"] = labelled((), effect.lowest, "lowest bus voltage outside faults", "p.u.")
            run["voltage_relief"] = labelled(
                (), effect.share, "share of the imbalance that voltage removes at once"
            )
            found += of_voltage(effect)
    return run.assign_attrs(
        file_attributes(FORMAT, case, Notes(simulator.assumptions, tuple(found)), attributes)
    )


def open_run(run: Stored) -> xr.Dataset:
    """A run, from its file or as given, in the present format."""
    return read_dataset(run, FORMAT, xr.load_dataset)
