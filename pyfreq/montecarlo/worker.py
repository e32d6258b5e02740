"""What runs on a worker, here or on a cluster. It needs no files, and no TensorFlow unless it trains."""

import threading
from functools import lru_cache
from importlib.util import find_spec

import numpy as np

from pyfreq.control.law import Curves
from pyfreq.control.storage import controller_from_json, controller_to_json
from pyfreq.errors import ComputationError
from pyfreq.grid.case import Case
from pyfreq.grid.storage import case_from_json
from pyfreq.montecarlo.plan import CODE, Chunk, Engine, Plan
from pyfreq.provenance import source_digest
from pyfreq.scenarios.sampling import Sampler, Scenarios
from pyfreq.simulation.models import simulator_of
from pyfreq.simulation.outcome import Simulator, sample_times
from pyfreq.simulation.variables import OUTCOME_VARIABLES, outcome_arrays
from pyfreq.training.cache import train_afresh
from pyfreq.training.recipe import Training

Arrays = dict[str, np.ndarray]

_setting_up = threading.RLock()


@lru_cache(maxsize=2)
def case_of(case_json: str) -> Case:
    return case_from_json(case_json)


@lru_cache(maxsize=4)
def _simulator(case_json: str, model: str, engine: Engine) -> Simulator:
    return simulator_of(case_of(case_json), model, *engine)


@lru_cache(maxsize=16)
def sampler_of(case_json: str, scenarios: Scenarios) -> Sampler:
    return Sampler(case_of(case_json), scenarios)


@lru_cache(maxsize=64)
def _curves(controller_json: str) -> Curves:
    return controller_from_json(controller_json).curves()


def describe(case_json: str, model: str, engine: Engine) -> dict[str, str]:
    """Set a model up, which refuses one that cannot run, and say what will solve it."""
    with _setting_up:
        return dict(_simulator(case_json, model, engine).description)


def run_chunk(plan: Plan, chunk: Chunk, threads: int = 1, code: str | None = None) -> Arrays:
    """The stored variables of one chunk. `code` is the planner's `source_digest`, if that ran elsewhere."""
    if code not in (None, source_digest(*CODE)):
        raise ComputationError("a worker runs other pyfreq code than this machine; install the same on all")
    scenarios = plan.sweep.at(chunk.point)
    with _setting_up:
        simulator = _simulator(plan.case_json, list(plan.models)[chunk.model], plan.engine)
        sampler = sampler_of(plan.case_json, scenarios)
    curves = _curves(list(plan.controllers.values())[chunk.controller])
    batch = sampler.for_study(plan.seed, chunk.start, chunk.stop)
    outcome = simulator.measure(curves, batch, sample_times(scenarios.duration), plan.metrics, threads)
    arrays = outcome_arrays(outcome, plan.objective, scenarios.duration)
    return {name: _stored(values, OUTCOME_VARIABLES[name].dtype) for name, values in arrays.items()}


def _stored(values: np.ndarray, dtype: str) -> np.ndarray:
    return np.nan_to_num(values, nan=-1).astype("i1") if dtype == "flag" else values.astype(dtype)


def can_train() -> bool:
    return find_spec("tensorflow") is not None


def train_remotely(case_json: str, recipe: Training, threads: int) -> str:
    return controller_to_json(train_afresh(case_of(case_json), recipe, threads))
