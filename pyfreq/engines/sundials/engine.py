"""The engine's public face: batches of metrics, and single traces."""

from collections.abc import Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import lru_cache, partial

from pyfreq.engines.sundials.integrator import METHODS, Integrator, callbacks
from pyfreq.engines.sundials.library import library
from pyfreq.engines.sundials.structure import Structure
from pyfreq.metrics.measurement import Meter
from pyfreq.metrics.outcome import Outcome, Status
from pyfreq.metrics.table import MetricSettings
from pyfreq.models.detailed.breakers import breakers_of
from pyfreq.models.detailed.schedule import Schedule
from pyfreq.models.detailed.system import System
from pyfreq.models.simulator import Trajectory
from pyfreq.support.arrays import Floats
from pyfreq.support.errors import InputError
from pyfreq.support.threads import share_work

DEFAULT_SOLVER = "bdf"
BATCH_TOLERANCE = 5e-6
TRACE_TOLERANCE = 3e-8
# The tolerance bounds a mean over all states, so on a large grid one machine's error can look like a swing.
CONFIRMING_TOLERANCE = 2.5e-7


class SundialsEngine:
    def __init__(self, solver: str | None, tolerance: float | None) -> None:
        name = "auto" if solver is None else str(solver).lower()
        self._method = DEFAULT_SOLVER if name == "auto" else name
        if self._method not in METHODS:
            raise InputError(f"the sundials engine has no solver {solver!r}; choose {' or '.join(METHODS)}")
        self._batch_tolerance = BATCH_TOLERANCE if tolerance is None else tolerance
        self._trace_tolerance = TRACE_TOLERANCE if tolerance is None else tolerance
        self._structure = lru_cache(maxsize=64)(Structure)
        callbacks()

    @property
    def description(self) -> Mapping[str, str]:
        return {
            "engine": "sundials",
            "solver": self._method,
            "sundials_version": library().version,
            "tolerance": f"{self._batch_tolerance:g}",
            "trace_tolerance": f"{self._trace_tolerance:g}",
        }

    def measure(
        self, system: System, schedule: Schedule, times: Floats, settings: MetricSettings, threads: int
    ) -> Outcome:
        structure, count = self._structure(system), len(schedule.initial)
        outcome = Outcome.blank(count, len(system.inertia), len(system.lower))
        meter = Meter(system.inertia, system.lower, system.upper, times[1] - times[0], settings)
        breakers = breakers_of(system)

        def work_through(scenarios: Sequence[int], tolerance: float, tasks: Iterator[int]) -> None:
            with Integrator(structure, self._method, tolerance, times, False) as integrator:
                for scenario in (scenarios[task] for task in tasks):
                    status = outcome.status[scenario] = integrator.run(schedule, scenario)
                    if status == Status.OK:
                        last_switch = schedule.start[schedule.first_stage[scenario + 1] - 1]
                        meter.measure(integrator.signals, last_switch, outcome, scenario)
                        outcome.final_voltage[scenario] = integrator.lowest_voltage()
                        timers = integrator.last_states()[breakers.state]
                        outcome.shedding[scenario] = breakers.openings(timers, times[-1]).metrics()

        with ThreadPoolExecutor(max(threads, 1)) as pool:
            share_work(partial(work_through, range(count), self._batch_tolerance), count, pool, threads)
            if self._batch_tolerance > CONFIRMING_TOLERANCE and (doubtful := outcome.oscillating()):
                outcome.forget(doubtful)
                again = partial(work_through, doubtful, CONFIRMING_TOLERANCE)
                share_work(again, len(doubtful), pool, threads)
        return outcome

    def trace(self, system: System, schedule: Schedule, times: Floats) -> Trajectory:
        with Integrator(
            self._structure(system), self._method, self._trace_tolerance, times, True
        ) as integrator:
            status, breakers = integrator.run(schedule, 0), breakers_of(system)
            openings = breakers.openings(integrator.last_states()[breakers.state], times[-1])
            return Trajectory(status, integrator.signals, openings=openings)


create_engine = SundialsEngine
