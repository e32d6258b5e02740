"""`pyfreq.design`."""

import json
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

import xarray as xr

from pyfreq.api import design_folder
from pyfreq.api.configuration.decorator import configurable
from pyfreq.api.keywords import also_singular, contingencies
from pyfreq.api.study import study
from pyfreq.engines.registry import ENGINE_CHOICES, resolve_engine
from pyfreq.grid.case import Case
from pyfreq.grid.loading import load_case
from pyfreq.grid.loads.options import LoadKind
from pyfreq.grid.loads.shedding import Shedding
from pyfreq.grid.real_inverters import FleetOptions
from pyfreq.metrics.objective import Objective
from pyfreq.models.detailed.assembly import build_system
from pyfreq.montecarlo.store.netcdf import notes_of, storable
from pyfreq.scenarios.sampling import Scenarios
from pyfreq.sizing import check, wording
from pyfreq.sizing.fleet_size import fleet_mw
from pyfreq.sizing.limits import FrequencyLimits
from pyfreq.sizing.realism import realistic
from pyfreq.sizing.result import Design, Summary
from pyfreq.sizing.search import Findings, Search, screened
from pyfreq.sizing.trials import Trials
from pyfreq.support import checks, recording
from pyfreq.support.errors import InputError
from pyfreq.support.files import PathLike
from pyfreq.support.options import DESIGN, defaults
from pyfreq.support.provenance import worker_count
from pyfreq.training.constraints import Constraints
from pyfreq.training.recipe import Training

DEFAULT = defaults(*DESIGN)
_ENERGY = Objective(gamma=1.0, effort="absolute")
_NEURONS = 6
_CHECK_TOLERANCE = 1e-7  # a study's usual one can miss a nadir by more than a design's clearance


@also_singular("events")
@configurable
def design(
    case: Case | PathLike = DEFAULT.case,
    *,
    nadir: float,
    rocof: float | None = None,
    rocof_window: float = DEFAULT.rocof_window,
    dynamics: PathLike | None = None,
    inverters: Any = None,
    substitute: bool = False,
    frequency: float | None = None,
    island: int | None = None,
    measurement_lag: float | None = None,
    delay: float | None = None,
    energy_mwh: float | None = None,
    loads: LoadKind | None = None,
    reactive_loads: LoadKind | None = None,
    load_damping: float | None = None,
    shedding: Shedding | None = None,
    trips: bool | None = None,
    events: Iterable[Any] = (),
    event_file: PathLike | None = None,
    load_steps: float = DEFAULT.load_steps,
    load_count: int = DEFAULT.load_count,
    load_buses: str | Sequence[int] = DEFAULT.load_buses,
    inertia: float | Sequence[float] = DEFAULT.inertia,
    omega_bound: float = DEFAULT.omega_bound,
    delta_bound: float = DEFAULT.delta_bound,
    samples: int | None = None,
    duration: float = DEFAULT.duration,
    deadband: float | None = None,
    step: float = DEFAULT.step,
    seed: int = DEFAULT.seed,
    workers: int | None = None,
    engine: str = DEFAULT.engine,
    output: PathLike | None = None,
    progress: bool = False,
    config: Any = None,
) -> Design:
    """Find the smallest fleet that keeps the frequency within limits, and its certified controller.

    The fleet is the case's, scaled. Unless told otherwise, the design withstands every unit's trip, with
    constant-current loads and 50 ms each of lag and delay.

    Args:
        case: A name, a file or a `Case`. The keywords that describe it take what `load_case` takes.
        nadir: The lowest frequency that is allowed at the centre of inertia, in Hz, such as 59.5.
        output: A folder for `controller.json`, `fleet.csv`, `study.nc` and `report.html`. By default
            nothing is written.
        config: A TOML file, or a result to repeat. Keywords that are given win over it.

    Returns:
        The size, the controller and the check. If no fleet is needed, or none can do it, it says so.

    Example:
        >>> pyfreq.design("ne39", nadir=59.0)
        <Design: No fleet is needed: ne39 stays above 59 Hz in 10 scenarios.>
    """
    if checks.choice("engine", engine, ENGINE_CHOICES) == "vector":
        raise InputError(
            "the search runs on the vector engine, so the check needs another: julia or sundials"
        )
    threads = worker_count(workers)
    samples = None if samples is None else checks.integer("samples", samples, at_least=1)
    listed = contingencies(events, event_file)
    scenarios = Scenarios(
        trips=not (listed or load_steps) if trips is None else trips,
        events=listed,
        load_steps=load_steps,
        load_count=load_count,
        load_buses=load_buses,
        inertia=inertia,
        omega_bound=omega_bound,
        delta_bound=delta_bound,
        duration=duration,
    )
    if not scenarios.disturbed:
        raise InputError("a design needs a disturbance: trips, events or load steps")
    recipe = Training(
        "dynamic",
        scenarios=scenarios,
        objective=_ENERGY,
        constraints=Constraints(deadband=deadband),
        units=_NEURONS,
        seed=seed,
        step=step,
        train_on="detailed",
    )
    if output is not None:
        design_folder.check(output, [case, dynamics, inverters, shedding, event_file])
    grid = load_case(
        case,
        dynamics,
        inverters=inverters,
        substitute=substitute,
        frequency=frequency,
        island=island,
        measurement_lag=measurement_lag,
        delay=delay,
        energy_mwh=energy_mwh,
        loads=loads,
        reactive_loads=reactive_loads,
        load_damping=load_damping,
        shedding=shedding,
    )
    limits = FrequencyLimits.checked(grid.nominal_hz, nadir, rocof, rocof_window, scenarios.duration)
    grid.require_network("a design")
    if not fleet_mw(grid):
        raise InputError(
            "no inverter of the fleet can inject, so there is nothing to scale; see its lower_mw"
        )
    grid = realistic(grid, FleetOptions(measurement_lag, delay), loads_given=loads is not None)
    engine = resolve_engine(engine, int(build_system(grid).moving.sum()))

    # Shed load would lift the frequency, so the search has no relays.
    bare = _without_relays(grid)
    scenarios, left_out = screened(bare, Trials(bare, scenarios, limits, samples, recipe.seed, threads))
    trials = Trials(bare, scenarios, limits, samples, recipe.seed, threads)
    findings = Search(bare, trials, replace(recipe, scenarios=scenarios), progress).findings()
    found = _checked(grid, findings, trials, left_out, engine, progress)
    return found if output is None else design_folder.write(found, output)


def _without_relays(grid: Case) -> Case:
    return replace(grid, loads=grid.loads.without_relays())


def _checked(
    grid: Case, findings: Findings, trials: Trials, left_out: wording.LeftOut, engine: str, progress: bool
) -> Design:
    laws = findings.laws
    fleet = laws.get("droop", laws["none"]).case
    grid = replace(grid, inverters=fleet.inverters, published_droop=fleet.published_droop)
    on_this_fleet = {name: laws[name].law for name in ("dynamic", "droop") if name in laws}
    usual = {"ieee1547": "ieee1547"} if on_this_fleet else {}
    controllers = on_this_fleet | usual | {"none": "none"}
    dataset = unshed = _study(grid, controllers, trials, engine, progress)
    if sheds := "load_shed" in dataset and bool((dataset["load_shed"] > 0).any()):
        unshed = _study(_without_relays(grid), controllers, trials, engine, progress)
    checked = laws | {name: check.as_checked(laws[name], unshed, name) for name in (*on_this_fleet, "none")}
    needs = {name: check.need_of(solution) for name, solution in checked.items()}
    verdict = check.verdict_of(laws, needs)
    summary = wording.summary_of(verdict, replace(findings, laws=checked), needs, trials, left_out, unshed)
    cautions = (*wording.cautions_of(findings, trials, left_out, sheds), *notes_of(dataset)["cautions"])
    dataset.attrs |= _attributes(trials.limits, summary) | {"cautions": storable("\n".join(cautions))}
    controller = laws["dynamic"].law if verdict == "sized" else None
    if controller is not None:
        record = {"cautions": list(cautions), recording.KEY: recording.current_configuration()}
        controller = replace(controller, training={**controller.training, **record})
    return Design(verdict, needs, controller, grid, dataset, summary, cautions)


def _study(
    grid: Case, controllers: dict[str, Any], trials: Trials, engine: str, progress: bool
) -> xr.Dataset:
    scenarios, (lightest, *others) = trials.scenarios, trials.factors.tolist()
    inertia: dict[str, Any] = {"sweep": {"inertia": [lightest, *others]}} if others else {"inertia": lightest}
    return study(
        grid,
        controllers,
        models="detailed",
        trips=scenarios.trips,
        events=scenarios.events,
        load_steps=scenarios.load_steps,
        load_count=scenarios.load_count,
        load_buses=scenarios.load_buses,
        omega_bound=[scenarios.omega_bound],
        delta_bound=scenarios.delta_bound,
        duration=scenarios.duration,
        samples=trials.samples,
        seed=trials.seed,
        gamma=_ENERGY.gamma,
        effort=_ENERGY.effort,
        rocof_window=trials.limits.window,
        shedding_threshold=grid.loads.first_stage_hz or trials.limits.depth,
        engine=engine,
        tolerance=_CHECK_TOLERANCE,
        workers=trials.threads,
        progress=progress,
        **inertia,
    )


def _attributes(limits: FrequencyLimits, summary: Summary) -> dict[str, Any]:
    table = {"caption": summary.caption, "header": summary.header, "rows": summary.rows}
    words = json.dumps({"headline": summary.headline, "sentences": summary.sentences, "table": table})
    steepest = {"rocof_limit": limits.rocof} if limits.rocof else {}
    return {"nadir_limit_hz": limits.nadir_hz, "design_json": words} | steepest
