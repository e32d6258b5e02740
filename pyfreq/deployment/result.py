"""The result of an export, and its display."""

import math
from dataclasses import dataclass

from pyfreq.certificate.detailed.criterion import Criterion
from pyfreq.control.law import Law
from pyfreq.deployment.contents import FittedCurve
from pyfreq.deployment.cost import CostComparison
from pyfreq.support.display import Display, Displayed, bus_table
from pyfreq.support.formatting import counted, rounded_down


@dataclass(frozen=True, eq=False)
class Export(Displayed):
    """What `pyfreq.export` returns.

    Attributes:
        text: The file's content.
        curves: Each inverter's curve as the file holds it, with its errors in MW. C source has none.
        controller: The law that the file amounts to.
        cost: That law's cost against the source's, or None if nothing was simulated.
        sample_time: For C source, the time between calls in s.
        configuration: The TOML that repeats the export.
        criterion: For a controller that was trained to be certified, the circle criterion for what the file
            holds. None if it was not checked in full.
        cautions: Why such an export is not certified, or may not be.
    """

    text: str
    curves: tuple[FittedCurve, ...]
    controller: Law
    cost: CostComparison | None
    sample_time: float | None = None
    configuration: str = ""
    criterion: Criterion | None = None
    cautions: tuple[str, ...] = ()

    def _title(self) -> str:
        law = self.controller
        return f"Export of {law.method.removeprefix('exported ')}: {counted(len(law.buses), 'inverter')}"

    def _display(self) -> Display:
        sentences = ["No cost was simulated."] if self.cost is None else _in_words(self.cost)
        if self.sample_time is not None:
            sentences.append(f"It holds the law's own numbers, for a sample time of {self.sample_time:g} s.")
        if self.criterion is not None:
            sentences.append(verdict_in_words(self.criterion))
        sentences += [f"Caution: {caution}" for caution in self.cautions]
        errors = {
            "RMS error (MW)": [curve.rms_error_mw for curve in self.curves],
            "largest error (MW)": [curve.largest_error_mw for curve in self.curves],
        }
        table = bus_table([curve.bus for curve in self.curves], errors)
        return Display(sentences, table, [("Configuration", self.configuration)])


def verdict_in_words(criterion: Criterion) -> str:
    verdict = "meets" if criterion.holds else "does not meet"
    margin = f", with a margin of {rounded_down(criterion.margin)}" if 0 < criterion.margin < math.inf else ""
    return f"The export {verdict} the circle criterion on the linearised detailed model{margin}."


def _in_words(cost: CostComparison) -> list[str]:
    if math.isnan(cost.change):
        change = f"cannot be compared: {cost.source_failures} and {cost.exported_failures} simulations failed"
    else:
        interval = f" ± {100 * cost.interval:.3f} %" if cost.interval > 0 else ""
        change = f"goes from {cost.source:.5f} to {cost.exported:.5f}: {100 * cost.change:+.3f} %{interval}"
    scope = f"Over {counted(cost.samples, 'scenario')} on the {cost.model} model of {cost.case}"
    return [f"{scope}, the cost {change}.", *(f"Caution: {caution}" for caution in cost.cautions)]
