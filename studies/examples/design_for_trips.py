"""The trip benchmark: design for every single-unit trip with 50 ms each of lag and delay, and score it.

python studies/examples/design_for_trips.py [--case two-area] [--seeds 3] [--controller NAME ...]
"""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import click
import numpy as np
import xarray as xr

import pyfreq
from pyfreq.control.law import Law
from pyfreq.montecarlo.store.study_file import stored_controller
from pyfreq.scenarios.sampling import label_of, unit_trips

LAG = DELAY = 0.05
INERTIA = (0.4, 0.6)
OBJECTIVE = pyfreq.Objective(gamma=0.4, effort="absolute")
RIPPLE_FROM, RIPPLE_UNTIL = 50.0, 60.0
FREE = "free "
CONTROLLERS = (
    *("dynamic", "washout-droop", "lyapunov", "deadband-droop", "droop"),
    *("free dynamic", "free washout-droop", "free deadband-droop", "ieee1547", "none"),
)
BASELINES = ("deadband-droop", "free deadband-droop", "washout-droop")


def case_with_fleet_for_the_largest_loss(name: str, dynamics: str | None = None) -> pyfreq.Case:
    """Shared equally among the machine buses of a built-in grid; elsewhere by the machines' rating."""
    grid = pyfreq.load_case(name, dynamics)
    largest_mw = max(machine.power.real for machine in grid.machines) * grid.base_mva
    buses, place = np.unique(grid.machine_bus, return_inverse=True)
    shares = np.bincount(place, [m.mva for m in grid.machines]) if dynamics else np.ones(len(buses))
    fleet = dict(zip(buses.tolist(), largest_mw * shares / shares.sum(), strict=True))
    return pyfreq.load_case(grid, inverters=fleet, measurement_lag=LAG, delay=DELAY)


def trips_of(case: pyfreq.Case, duration: float = 15.0) -> pyfreq.Scenarios:
    """Those that leave the grid in step without control. The others are no problem of frequency."""
    job: dict[str, Any] = {"trips": True, "inertia": INERTIA[0], "duration": 2 * duration, "engine": "vector"}
    slipped = pyfreq.study(case, ["none"], models="detailed", **job)["lost_synchronism"].values.ravel()
    kept = [events for events, lost in zip(unit_trips(case), slipped, strict=True) if not lost]
    for events in set(unit_trips(case)) - set(kept):
        print(f"Left out, since it loses synchronism: {label_of(events)}")
    return pyfreq.Scenarios(
        events=kept, inertia=INERTIA, delta_bound=0.02, omega_bound=0.02, duration=duration
    )


def recipe(name: str, scenarios: pyfreq.Scenarios, seed: int, batch: int, episodes: int) -> pyfreq.Training:
    """Certified, unless the name says that it is free."""
    return pyfreq.Training(
        name.removeprefix(FREE),
        scenarios=scenarios,
        objective=OBJECTIVE,
        constraints=pyfreq.Constraints(certified=not name.startswith(FREE)),
        train_on="detailed",
        seed=seed,
        batch=batch,
        episodes=episodes,
    )


def score(
    case: pyfreq.Case, controllers: Mapping, scenarios: pyfreq.Scenarios, seed: int, samples: int
) -> xr.Dataset:
    """A study draws from another stream than training does, so it sees other scenarios."""
    return pyfreq.study(
        case,
        controllers,
        models="detailed",
        engine="sundials",
        events=scenarios.events,
        inertia=scenarios.inertia,
        delta_bound=scenarios.delta_bound,
        omega_bound=[scenarios.omega_bound],
        duration=scenarios.duration,
        effort=OBJECTIVE.effort,
        gamma=OBJECTIVE.gamma,
        samples=samples,
        seed=seed,
    )


def largest_ripple(case: pyfreq.Case, law: Law, scenarios: pyfreq.Scenarios) -> float:
    """In Hz from peak to peak, of any machine after any trip, at the least and the greatest inertia."""
    ripples = []
    for events in scenarios.events:
        for inertia in scenarios.inertia:
            job = {"events": events, "inertia": inertia, "duration": RIPPLE_UNTIL, "engine": "sundials"}
            late = pyfreq.simulate(case, law, **job)["omega"].sel(time=slice(RIPPLE_FROM, None))
            ripples.append((late.max("time") - late.min("time")).max().item())
    return max(ripples)


def print_table(study: xr.Dataset, ripples: Mapping[str, float]) -> None:
    summary = pyfreq.summarise(study).squeeze("model")
    baselines = [name for name in BASELINES if name in summary["baseline"]]
    energy = (study["energy_injected"] + study["energy_absorbed"]).sum("inverter", skipna=False)
    against = "".join(f"{f'% from {name}':>28}" for name in baselines)
    print(f"{'controller':20}{'mean cost':>16}{against}  nadir, Hz    MWh  ripple, mHz  failed  slipped")
    for name in summary["controller"].values:
        row = summary.sel(controller=name)
        changes = (
            f"{100 * pair['relative_difference'].item():+.2f} ± {100 * pair['relative_interval'].item():.2f}"
            for pair in (row.sel(baseline=baseline) for baseline in baselines)
        )
        mwh = energy.sel(controller=name).mean().item() * study.attrs["base_mva"] / 3600
        print(
            f"{name:20}{row['mean_cost'].item():8.3f} ±{row['mean_cost_interval'].item():6.3f}"
            + "".join(f"{change:>28}" for change in changes)
            + f"{row['worst'].sel(metric='coi_nadir').item():11.3f}{mwh:7.2f}"
            f"{1000 * ripples.get(name, np.nan):13.2f}"
            f"{row['failures'].item():8}{row['lost_synchronism'].item():9}",
            flush=True,
        )


@click.command()
@click.option("--case", "name", default="ne39", help="A built-in grid, or a RAW file.")
@click.option("--dynamics", help="Its DYR file.")
@click.option("--controller", "names", type=click.Choice(CONTROLLERS), multiple=True, default=CONTROLLERS)
@click.option("--seeds", default=3, help="Trainings of each controller.")
@click.option("--batch", default=40)
@click.option("--episodes", default=300)
@click.option("--samples", default=300, help="Scenarios that are scored.")
@click.option("--duration", default=15.0)
@click.option("--ripple/--no-ripple", default=True, help="Follow each trip for a minute.")
@click.option("--output", type=click.Path(file_okay=False, path_type=Path), default="results/trips")
def main(
    name: str,
    dynamics: str | None,
    names: tuple[str, ...],
    seeds: int,
    batch: int,
    episodes: int,
    samples: int,
    duration: float,
    ripple: bool,
    output: Path,
) -> None:
    output.mkdir(parents=True, exist_ok=True)
    case = case_with_fleet_for_the_largest_loss(name, dynamics)
    scenarios = trips_of(case, duration)
    for seed in range(seeds):
        fixed = {name: name for name in names if name in ("ieee1547", "none")}
        trained = {
            name: recipe(name, scenarios, seed, batch, episodes) for name in names if name not in fixed
        }
        study = score(case, trained | fixed, scenarios, seed, samples)
        study.to_netcdf(output / f"seed-{seed}.nc")
        followed = trained if ripple else ()
        laws = {name: stored_controller(study, name) for name in followed}
        print(f"{case.name}, seed {seed}")
        print_table(study, {name: largest_ripple(case, law, scenarios) for name, law in laws.items()})
    print(f"Wrote {pyfreq.report(study, output=output / 'trips.html')}")


if __name__ == "__main__":
    main()
