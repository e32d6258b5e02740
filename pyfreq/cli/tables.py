"""What `study` and `simulate` print."""

import itertools
import math
import textwrap
from collections.abc import Iterable, Sequence

import xarray as xr
from rich import box
from rich.console import Console
from rich.table import Table

from pyfreq.cli.terminal import show
from pyfreq.metrics.statistics import verdict_of
from pyfreq.montecarlo.store.netcdf import notes_of
from pyfreq.montecarlo.summary import summarise
from pyfreq.reporting import run_summary
from pyfreq.reporting.estimates import deciding_model
from pyfreq.reporting.extremes import extremes
from pyfreq.reporting.headline import opening
from pyfreq.reporting.limits import limits_of
from pyfreq.reporting.study_view import Study
from pyfreq.reporting.tables.extremes_table import extremes_table, key_to_columns
from pyfreq.support.formatting import counted, printable

# With more controllers than this, only the first is compared with the others.
_MOST_FOR_ALL_PAIRS = 4


def _print(title: str, header: Sequence[str], rows: Iterable[Sequence[str]], labels: int) -> None:
    table = Table(box=box.SIMPLE_HEAD, pad_edge=False, collapse_padding=True)
    for position, name in enumerate(header):
        table.add_column(name, justify="left" if position < labels else "right", overflow="fold")
    for row in rows:
        table.add_row(*map(printable, row))
    console = Console(markup=False, highlight=False, emoji=False)
    console.width = console.width if console.is_terminal else 200
    console.print(printable(title), style="bold")
    console.print(table)


def print_cautions(result: xr.Dataset) -> None:
    """Beside the figures too, since these may be copied without what was said on the way."""
    for caution in notes_of(result)["cautions"]:
        show(textwrap.fill(f"Caution: {caution}", 100, subsequent_indent="  ") + "\n")


def _estimate(value: float, interval: float, form: str) -> str:
    if math.isnan(value):
        return "undefined"
    return f"{value:{form}}" + (f" ± {interval:{form.lstrip('+')}}" if interval > 0 else "")


def print_study(study: xr.Dataset) -> None:
    view, summary = Study(study, "the study"), summarise(study, metrics=["cost"])
    deciding = deciding_model(view)
    found = {model: extremes(view, model) for model in dict.fromkeys([deciding, *view.models])}
    if view.leading_metric != "cost":
        headline, sentences, _ = opening(view, found[deciding])
        show(textwrap.fill(" ".join([headline, *sentences]), 100, break_on_hyphens=False) + "\n")
    for model, of_controllers in found.items():
        table = extremes_table(view, model, of_controllers)
        rows = [[cell if isinstance(cell, str) else cell.text for cell in row] for row in table.rows]
        _print(table.caption, table.header, rows, table.labels)
    show("\n".join(key_to_columns(view)) + "\n")
    if "shedding" in summary and "detailed" in summary["model"]:
        _print_shedding(summary.sel(model="detailed"))
    print_cautions(study)
    if not view.limits.of_design:
        _print_costs(summary)


def _print_costs(summary: xr.Dataset) -> None:
    names, tail = [str(name) for name in summary["controller"].values], summary.attrs["tail"]
    costs, differences = [], []
    for model in map(str, summary["model"].values):
        for name in names:
            row = summary.sel(model=model, controller=name)
            cost = row.sel(metric="cost")
            figures = [cost["percentiles"].sel(percentile=95), cost["worst"]]
            if tail < 1:
                figures.insert(0, row["tail_cost"])
            mean = _estimate(row["mean_cost"].item(), row["mean_cost_interval"].item(), ".4f")
            spread = [_estimate(figure.item(), math.nan, ".3f") for figure in figures]
            costs.append([model, name, mean, *spread])
        for name, baseline in itertools.combinations(names, 2):
            if len(names) <= _MOST_FOR_ALL_PAIRS or name == names[0]:
                pair = summary.sel(model=model, controller=name, baseline=baseline)
                change = _estimate(
                    100 * pair["relative_difference"].item(), 100 * pair["relative_interval"].item(), "+.2f"
                )
                verdict = verdict_of(pair["difference"].item(), pair["difference_interval"].item())
                differences.append([model, name, baseline, change, verdict])
    exact = summary.attrs["exact"]
    count = summary["trajectories"].max().item()
    header = ["model", "controller", "mean", *([f"worst {tail:.0%}"] if tail < 1 else []), "p95", "worst"]
    certainty = "exact since nothing is random" if exact else "with 95 % intervals"
    _print(f"Cost over {counted(count, 'scenario')}, {certainty}", header, costs, 2)
    if differences:
        header = ["model", "controller", "against", "change in %", ""]
        compared = "Mean cost" if tail == 1 else f"Mean of the worst {tail:.0%} of costs"
        certainty = "exact" if exact else "with paired 95 % intervals"
        _print(f"{compared} on the same samples, {certainty}", header, differences, 3)


def _print_shedding(summary: xr.Dataset) -> None:
    columns = (
        summary[key].values for key in ("controller", "shedding", "most_load_shed", "earliest_shedding")
    )
    rows = [
        (str(name), str(count), _estimate(mw, 0, ",.1f"), f"{first:.2f}" if count else "-")
        for name, count, mw, first in zip(*columns, strict=True)
    ]
    header = ["controller", "scenarios that shed", "most (MW)", "earliest (s)"]
    _print("Load shedding on the detailed model", header, rows, 1)


def print_run(run: xr.Dataset) -> None:
    limits = limits_of(run, "the run")

    def frequency(name: str) -> str:
        deviation = run[name].item()
        return f"{limits.nominal_hz + deviation:.4f} Hz ({deviation:+z.4f} Hz)"

    def fleet(sign: int, energy: str) -> str:
        return f"up to {run_summary.peak_mw(run, sign):,.1f} MW; {run_summary.fleet_mwh(run, energy):.4f} MWh"

    lowest, settled = limits.nominal_hz + run["nadir"].min().item(), run["coi_settling_time"].item()
    margin = f"{abs(lowest - limits.nadir_hz):.4f} Hz {'below' if lowest < limits.nadir_hz else 'above'}"
    rows = [
        ("nadir", f"{frequency('coi_nadir')} at {run['coi_nadir_time'].item():.2f} s"),
        (f"RoCoF over {run.attrs['rocof_window']:g} s", f"{run['coi_rocof'].item():.4f} Hz/s"),
        ("lowest machine", f"{lowest:.4f} Hz"),
        (limits.name, f"{limits.nadir_hz:g} Hz; that machine is {margin} it"),
    ]
    if "shed" in run:
        mw, first = run["load_shed"].item(), run["shedding_time"].item()
        rows.append(("load shed", f"{mw:,.1f} MW, first at {first:.2f} s" if mw else "none"))
    rows += [("fleet injects", fleet(-1, "energy_injected")), ("fleet absorbs", fleet(1, "energy_absorbed"))]
    if "charge" in run:
        lowest, highest = run["lowest_charge"].min().item(), run["highest_charge"].max().item()
        rows.append(("state of charge", f"{lowest:z.1%} to {highest:z.1%}"))
    rows += [
        ("zenith", f"{frequency('coi_zenith')} at {run['coi_zenith_time'].item():.2f} s"),
        ("settling frequency", frequency("coi_settling_frequency")),
        ("settling time", "not settled" if math.isnan(settled) else f"{settled:.2f} s"),
        ("lost synchronism", "yes" if run["lost_synchronism"] else "no"),
        ("sustained oscillation", "yes" if run["oscillating"] else "no"),
    ]
    if "lowest_voltage" in run:
        rows.append(("lowest voltage", f"{run['lowest_voltage'].item():.3f} p.u."))
        if not math.isnan(relief := run["voltage_relief"].item()):
            rows.append(("imbalance removed by voltage", f"{relief:z.0%}"))
    rows.append(("cost", f"{run['cost'].item():.4f}"))
    title = f"{run_summary.title(run)} ({run.attrs['engine']})"
    _print(title, ["", "frequency at the centre of inertia"], rows, 2)
    print_cautions(run)
