"""What `export` prints."""

import math

from pyfreq.api.export import Export
from pyfreq.cli.terminal import show
from pyfreq.control.percent_droop import percent_droop
from pyfreq.deployment.contents import FittedCurve
from pyfreq.deployment.cost import CostComparison
from pyfreq.deployment.fitting.curve import ExportedCurve
from pyfreq.deployment.fitting.droop import ExportedDroop
from pyfreq.deployment.result import verdict_in_words
from pyfreq.support.formatting import aligned, counted


def print_export(result: Export) -> None:
    if result.curves:
        rows = [_cells(curve, result.controller.nominal_hz) for curve in result.curves]
        show("\n".join(aligned([list(rows[0]), *(list(row.values()) for row in rows)])))
    else:
        functions = counted(len(result.controller.buses), "function")
        show(f"{functions} with the law's own numbers, for a sample time of {result.sample_time:g} s.")
    show("No cost was simulated." if result.cost is None else _cost_report(result.cost))
    if result.criterion is not None:
        show(verdict_in_words(result.criterion))


def _cells(curve: FittedCurve, nominal_hz: float) -> dict[str, str]:
    """One row, by the columns' headings."""
    if isinstance(curve, ExportedDroop):
        under, over = curve.under, curve.over
        droops = percent_droop([under.slope_mw_per_hz, over.slope_mw_per_hz], curve.rating_mw, nominal_hz)
        shape = {
            "deadband under/over (mHz)": f"{1000 * under.deadband_hz:.4g}/{1000 * over.deadband_hz:.4g}",
            "slope under/over (MW/Hz)": f"{under.slope_mw_per_hz:.4g}/{over.slope_mw_per_hz:.4g}",
            "droop (%)": "/".join("-" if math.isnan(droop) else f"{droop:.3g}" for droop in droops),
        }
        device = _device_cells(curve.rating_mw, curve.operating_point_mw)
    else:
        assert isinstance(curve, ExportedCurve)
        shape = {"points": f"{len(curve.points)}"}
        device = _device_cells(curve.scaling.rating_mw, curve.scaling.operating_point_mw)
    errors = {
        "RMS error (MW)": f"{curve.rms_error_mw:.4f}",
        "largest error (MW)": f"{curve.largest_error_mw:.4f}",
    }
    return {"bus": f"{curve.bus}"} | shape | errors | device


def _device_cells(rating: float | None, operating: float) -> dict[str, str]:
    return (
        {} if rating is None else {"rating (MW)": f"{rating:.6g}", "operating point (MW)": f"{operating:.6g}"}
    )


def _cost_report(cost: CostComparison) -> str:
    objective = cost.objective
    mean = "Mean cost" if objective.tail == 1 else f"Mean of the worst {100 * objective.tail:g} % of costs"
    gamma = (
        f"gamma {objective.gamma:g}" if isinstance(objective.gamma, float) else "a gamma for each inverter"
    )
    change = f"{100 * cost.change:+.3f} %"
    if math.isnan(cost.change):
        change = f"undefined; {cost.source_failures} and {cost.exported_failures} simulations failed"
    elif not cost.scenarios.random and cost.interval == 0:
        change += " (every scenario was run)"
    elif not math.isnan(cost.interval):
        noise = ", within noise" if abs(cost.change) <= cost.interval else ""
        change += f" ± {100 * cost.interval:.3f} % (paired 95 % interval{noise})"
    whose = "as in training" if cost.as_trained else "the paper's, since the controller records none"
    hold = f" (with {1000 * cost.hold_delay:g} ms more delay, for the hold)" if cost.hold_delay else ""
    return (
        f"\nScenarios ({whose}): {cost.scenarios.in_words()}\n"
        f"{mean} on the {cost.model} model of {cost.case}, {cost.samples:,} scenarios, seed {cost.seed}, "
        f"{objective.effort} effort, {gamma}:\n"
        f"  source    {cost.source:.5f}\n  exported  {cost.exported:.5f}{hold}\n  change    {change}"
    )
