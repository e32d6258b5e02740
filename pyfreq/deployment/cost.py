"""The cost of an export beside its source, on the same scenarios."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from pyfreq.cautions.of_inputs import of_case, of_scenarios
from pyfreq.cautions.of_loads import FLATTERED_BY_SHEDDING, of_other_loads
from pyfreq.deployment.contents import Contents
from pyfreq.deployment.hold import with_hold
from pyfreq.deployment.origin import Origin
from pyfreq.engines.registry import EngineChoice
from pyfreq.engines.simulators import simulator_of
from pyfreq.grid.case import Case
from pyfreq.grid.notices import announce
from pyfreq.grid.real_inverters import in_words
from pyfreq.metrics.objective import Objective
from pyfreq.metrics.statistics import Draws, compare, sample_terms, turn_weights
from pyfreq.metrics.table import MetricSettings
from pyfreq.montecarlo.evaluation import evaluate
from pyfreq.scenarios.sampling import Sampler, Scenarios
from pyfreq.sizing.limits import FrequencyLimits
from pyfreq.support.provenance import worker_count

DEFAULT_SAMPLES = {"swing": 2000, "detailed": 200}
_CHUNK = 4096
_SWING_WITHOUT_HOLD = (
    "The swing model leaves out the delay of holding each sample, so this is the source's cost and not the "
    "export's. Go by the detailed model."
)


@dataclass(frozen=True)
class CostComparison:
    """`change` is `exported` / `source` - 1, and `interval` the half-width of its paired 95 % interval.

    The interval is 0 where the scenarios are a finite list and all were run. A failure makes a cost NaN.
    `hold_delay` is the most, in s, by which the export's delay exceeded the source's.
    """

    source: float
    exported: float
    change: float
    interval: float
    source_failures: int
    exported_failures: int
    case: str
    model: str
    samples: int
    seed: int
    scenarios: Scenarios
    objective: Objective
    as_trained: bool
    assumptions: tuple[str, ...] = ()  # of the case and the model
    cautions: tuple[str, ...] = ()
    hold_delay: float = 0.0


def compare_costs(
    origin: Origin,
    contents: Contents,
    model: str | None,
    engine: EngineChoice,
    samples: int | None,
    seed: int,
) -> CostComparison:
    """The scenarios are a study's, which training never draws."""
    case, record = origin.grid, origin.record
    assert case is not None
    held = with_hold(case, contents)
    model = model or ("detailed" if record.with_governors or _needs_detail(held) else "swing")
    engine = engine._replace(scenarios=samples or DEFAULT_SAMPLES[model])
    simulator = held_simulator = simulator_of(case, model, *engine)
    left_out = []
    if held is not case and model == "swing":
        held, left_out = case, [_SWING_WITHOUT_HOLD]
    elif held is not case:
        held_simulator = simulator_of(held, model, *engine)
    runs = (case, simulator, origin.law.device), (held, held_simulator, contents.whole)
    scenarios, objective = record.scenarios, record.objective
    sampler, threads = Sampler(case, scenarios), worker_count(None)
    count = samples or max(DEFAULT_SAMPLES[model], sampler.cycle)
    if not scenarios.random:
        count = min(count, sampler.cycle)
    costs, sheds = np.empty((2, count)), False
    settings = MetricSettings(rocof_window=record.limits.window) if record.limits else MetricSettings()
    worst = np.zeros(2)  # the export's deepest fall and steepest RoCoF
    for start in range(0, count, _CHUNK):
        batch = sampler.for_study(seed, start, min(start + _CHUNK, count))
        for row, run in zip(costs, runs, strict=True):
            scores = evaluate(*run, batch, scenarios.duration, objective, settings, threads)
            row[start : start + _CHUNK] = scores["cost"]
            sheds |= "load_shed" in scores and bool((scores["load_shed"] > 0).any())
        worst = np.fmax(worst, np.fmax.reduce([-scores["coi_nadir"], scores["coi_rocof"]], axis=1))
    turns = np.arange(count)
    weight, stratum = turn_weights(turns % sampler.kinds, sampler.contingency_of(turns))
    draws = Draws(stratum, objective.tail, scenarios.random, complete=count >= sampler.cycle)
    source, exported = (sample_terms(row[None], weight, objective.tail) for row in costs)
    change, interval = compare(exported, source, draws).relative.single()
    source_failures, exported_failures = np.isnan(costs).sum(axis=1).tolist()
    cautions = (*of_case(case), *of_scenarios(case, scenarios, [model]), *left_out, *origin.cautions)
    cautions += (*of_other_loads(origin.law.method, origin.law, case),)
    if record.limits:
        cautions += (*_beyond(record.limits, *worst),)
    if sheds:
        cautions += (f"Relays shed load in some of these scenarios. {FLATTERED_BY_SHEDDING}",)
    announce([*origin.assumptions, *simulator.assumptions, *cautions])
    return CostComparison(
        source=float(source.mean()),
        exported=float(exported.mean()),
        change=change,
        interval=interval,
        source_failures=source_failures,
        exported_failures=exported_failures,
        case=case.name,
        model=model,
        samples=count,
        seed=seed,
        scenarios=scenarios,
        objective=objective,
        as_trained=record.trained,
        assumptions=(*case.assumptions, *case.substitutions, *origin.assumptions, *simulator.assumptions),
        cautions=cautions,
        hold_delay=float((held.inverters.delay - case.inverters.delay).max()),
    )


def _beyond(limits: FrequencyLimits, depth: float, rocof: float) -> Iterator[str]:
    """A design has little to spare, so a change that hardly moves the cost can break its limits."""
    if depth > limits.depth:
        yield (
            f"The export breaks its design's limit of {limits.nadir_hz:g} Hz: the frequency falls to "
            f"{limits.nominal_hz - depth:.4f} Hz."
        )
    if limits.rocof and rocof > limits.rocof:
        yield (
            f"The export breaks its design's limit of {limits.rocof:g} Hz/s: the RoCoF reaches "
            f"{rocof:.4g} Hz/s."
        )


def _needs_detail(case: Case) -> bool:
    """Whether the case has what the swing model leaves out, and a detailed model."""
    return bool(in_words(case) or case.loads.modelled) and case.network is not None
