"""The solvers of the detailed model. An engine takes plain arrays and returns plain arrays."""

import importlib
import logging
from collections.abc import Mapping
from typing import TYPE_CHECKING, Protocol

from pyfreq.errors import InputError

if TYPE_CHECKING:
    from pyfreq.arrays import Floats
    from pyfreq.control.law import Curves
    from pyfreq.simulation.detailed.schedule import Schedule
    from pyfreq.simulation.detailed.system import System
    from pyfreq.simulation.outcome import MetricSettings, Outcome, Trajectory

ENGINES = ("auto", "julia", "sundials")


class Engine(Protocol):
    """One system on one solver. Both methods may be called from several threads at once."""

    @property
    def description(self) -> Mapping[str, str]:
        """`engine`, `solver` and tolerances, as a result should record them."""

    def measure(
        self,
        curves: "Curves",
        schedule: "Schedule",
        times: "Floats",
        settings: "MetricSettings",
        threads: int,
    ) -> "Outcome":
        """The metrics of every scenario."""

    def trace(self, curves: "Curves", schedule: "Schedule", times: "Floats") -> "Trajectory":
        """The signals of the first scenario."""


def resolve_engine(name: str) -> str:
    """The engine that `name` stands for. `auto` is Julia once its check has passed; it downloads nothing."""
    if name not in ENGINES:
        raise InputError(f"unknown engine {name!r}; choose one of {', '.join(ENGINES)}")
    if name == "sundials":
        return name
    julia = importlib.import_module(f"{__name__}.julia")
    if name == "julia":
        julia.require_julia()
        return name
    if julia.julia_is_verified():
        logging.getLogger("pyfreq").info("Engine: julia")
        return "julia"
    logging.getLogger("pyfreq").info("Engine: sundials (`pyfreq julia install` sets up the Julia engine)")
    return "sundials"


def create_engine(name: str, system: "System", solver: str | None, tolerance: float | None) -> Engine:
    """None stands for the engine's own default."""
    module = importlib.import_module(f"{__name__}.{resolve_engine(name)}.engine")
    return module.create_engine(system, solver, tolerance)
