"""Design and validate the frequency-response curves of grid inverters.

Names load on first use, so importing pyfreq starts neither TensorFlow, Numba nor Julia.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from pyfreq.errors import ComputationError, InputError, PyfreqError
from pyfreq.version import __version__

if TYPE_CHECKING:
    from pyfreq.api.case import case as case
    from pyfreq.api.certify import certify as certify
    from pyfreq.api.certify import lyapunov_function as lyapunov_function
    from pyfreq.api.export import export as export
    from pyfreq.api.report import report as report
    from pyfreq.api.simulate import simulate as simulate
    from pyfreq.api.study import study as study
    from pyfreq.api.train import train as train
    from pyfreq.control.law import Controller as Controller
    from pyfreq.control.monotone import droop as droop
    from pyfreq.control.monotone import stacked_relu as stacked_relu
    from pyfreq.control.piecewise import PiecewiseLinear as PiecewiseLinear
    from pyfreq.control.storage import load_controller as load_controller
    from pyfreq.grid.case import Case as Case
    from pyfreq.grid.from_arrays import case_from_arrays as case_from_arrays
    from pyfreq.grid.from_arrays import swing_case as swing_case
    from pyfreq.grid.loading import load_case as load_case
    from pyfreq.grid.reduction import swing_model as swing_model
    from pyfreq.montecarlo.replay import replay as replay
    from pyfreq.montecarlo.storage import open_study as open_study
    from pyfreq.montecarlo.summary import summarise as summarise
    from pyfreq.reporting.cost_figures import plot_cost as plot_cost
    from pyfreq.reporting.cost_figures import plot_differences as plot_differences
    from pyfreq.reporting.law_figures import plot_curves as plot_curves
    from pyfreq.reporting.law_figures import plot_loss as plot_loss
    from pyfreq.reporting.overviews import plot_study as plot_study
    from pyfreq.reporting.run_figures import plot_run as plot_run
    from pyfreq.reporting.scenario_figures import plot_distributions as plot_distributions
    from pyfreq.reporting.scenario_figures import plot_models as plot_models
    from pyfreq.scenarios.sampling import Scenarios as Scenarios
    from pyfreq.simulation.objective import Objective as Objective
    from pyfreq.training.constraints import Constraints as Constraints
    from pyfreq.training.recipe import Training as Training

_HOMES = {
    "report": "api.report",
    "plot_cost": "reporting.cost_figures",
    "plot_differences": "reporting.cost_figures",
    "plot_curves": "reporting.law_figures",
    "plot_loss": "reporting.law_figures",
    "plot_study": "reporting.overviews",
    "plot_run": "reporting.run_figures",
    "plot_distributions": "reporting.scenario_figures",
    "plot_models": "reporting.scenario_figures",
    "certify": "api.certify",
    "lyapunov_function": "api.certify",
    "export": "api.export",
    "simulate": "api.simulate",
    "study": "api.study",
    "train": "api.train",
    "Controller": "control.law",
    "PiecewiseLinear": "control.piecewise",
    "droop": "control.monotone",
    "stacked_relu": "control.monotone",
    "swing_model": "grid.reduction",
    "replay": "montecarlo.replay",
    "open_study": "montecarlo.storage",
    "summarise": "montecarlo.summary",
    "Scenarios": "scenarios.sampling",
    "Objective": "simulation.objective",
    "Constraints": "training.constraints",
    "Training": "training.recipe",
    "Case": "grid.case",
    "case": "api.case",
    "case_from_arrays": "grid.from_arrays",
    "swing_case": "grid.from_arrays",
    "load_case": "grid.loading",
    "load_controller": "control.storage",
}

__all__ = ["ComputationError", "InputError", "PyfreqError", "__version__", *_HOMES]


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'pyfreq' has no attribute {name!r}")
    return getattr(import_module(f"pyfreq.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return sorted(__all__)
