"""The detailed model on OrdinaryDiffEq, in the worker that `boundary` keeps."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from pyfreq.arrays import Floats
from pyfreq.control.law import Curves
from pyfreq.simulation.detailed.schedule import Schedule
from pyfreq.simulation.detailed.system import System
from pyfreq.simulation.engines.julia.boundary import julia
from pyfreq.simulation.engines.julia.packing import pack_batch, pack_system
from pyfreq.simulation.outcome import (
    FREQUENCY_METRICS,
    POWER_METRICS,
    MetricSettings,
    Outcome,
    Status,
    Trajectory,
)


class JuliaEngine:
    """Calls take turns, and each spreads its scenarios over Julia's threads."""

    def __init__(self, system: System, solver: str | None, tolerance: float | None) -> None:
        settings: dict[str, Any] = {"solver": "auto" if solver is None else str(solver)}
        if tolerance is not None:
            settings["tolerance"] = float(tolerance)
        chosen, versions = julia.call("describe", settings), julia.versions()
        self._fixed = pack_system(system) | settings
        self._description = {
            "engine": "julia",
            "solver": chosen["solver"],
            "tolerance": f"{chosen['tolerance']:g}",
            "engine_version": describe_versions(versions),
        }

    @property
    def description(self) -> Mapping[str, str]:
        return self._description

    def measure(
        self, curves: Curves, schedule: Schedule, times: Floats, settings: MetricSettings, threads: int
    ) -> Outcome:
        options = {f"settings.{name}": float(value) for name, value in settings._asdict().items()}
        found = self._call("measure", curves, schedule, times, threads=int(threads), **options)
        return Outcome(
            status=np.array(found["status"], dtype=np.int8),
            frequency=np.stack([found[name] for name in FREQUENCY_METRICS], axis=1),
            power=np.stack([found[name] for name in POWER_METRICS], axis=1),
        )

    def trace(self, curves: Curves, schedule: Schedule, times: Floats) -> Trajectory:
        signals = self._call("trace", curves, schedule, times)
        return Trajectory(Status(signals.pop("status")), signals)

    def _call(
        self, function: str, curves: Curves, schedule: Schedule, times: Floats, **options: float
    ) -> dict[str, Any]:
        grid = np.ascontiguousarray(times, dtype=np.float64)
        return julia.call(function, self._fixed | pack_batch(curves, schedule) | options | {"times": grid})


def describe_versions(versions: Mapping[str, str]) -> str:
    return "Julia {julia}, OrdinaryDiffEq {OrdinaryDiffEq}, juliacall {juliacall}".format_map(versions)


def create_engine(system: System, solver: str | None, tolerance: float | None) -> JuliaEngine:
    return JuliaEngine(system, solver, tolerance)
