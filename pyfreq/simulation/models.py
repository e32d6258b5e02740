"""The two models, by name."""

from pyfreq import checks
from pyfreq.grid.case import Case
from pyfreq.simulation.outcome import Simulator

MODELS = ("swing", "detailed")


def simulator_of(
    case: Case, model: str, engine: str = "auto", solver: str | None = None, tolerance: float | None = None
) -> Simulator:
    """The engine, solver and tolerance are those of the detailed model."""
    if checks.choice("model", model, MODELS) == "swing":
        from pyfreq.simulation.swing.simulator import SwingSimulator

        return SwingSimulator(case)
    from pyfreq.simulation.detailed.simulator import DetailedSimulator

    return DetailedSimulator(case, engine=engine, solver=solver, tolerance=tolerance)
