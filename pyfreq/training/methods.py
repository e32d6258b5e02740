"""The methods of training, and the one place that turns the result of any into a controller."""

from collections.abc import Callable, Iterator
from contextlib import closing
from dataclasses import replace
from functools import partial

import numpy as np

from pyfreq.cautions.of_inputs import WITHOUT_GOVERNORS, of_case, of_scenarios, of_swing_model
from pyfreq.certificate.detailed.budget import RESERVE
from pyfreq.certificate.detailed.criterion import check_criterion
from pyfreq.control.law import Law
from pyfreq.grid.case import Case
from pyfreq.grid.loads.wording import loads_record
from pyfreq.grid.notices import announce
from pyfreq.grid.real_inverters import TITLES, fleet_record, in_words
from pyfreq.support.errors import ComputationError
from pyfreq.support.formatting import listed, some
from pyfreq.training.certification import of_uncertified
from pyfreq.training.descent import descend
from pyfreq.training.detailed.loads import of_shedding
from pyfreq.training.problem import Problem
from pyfreq.training.recipe import Training
from pyfreq.training.rollouts.pool import Exploration
from pyfreq.training.screening import Screening
from pyfreq.training.session import Fit, Session, open_pool, open_rollout, problem_of
from pyfreq.training.shapes.dynamic import TwoStackedRelus, WashoutDroop
from pyfreq.training.shapes.static import Droop, StackedRelu, Unconstrained
from pyfreq.training.starting_point import Scan
from pyfreq.training.tuning import tune_from
from pyfreq.training.washout import tuned_washout
from pyfreq.version import __version__

LEARNING_RATE, DYNAMIC_LEARNING_RATE, POLICY_LEARNING_RATE = 0.05, 0.02, 0.01
NOISE = 0.1  # the policy's standard deviation, as a share of the inverter's rating
# The cost is not convex in the deadband, so tuning starts both from plain droop and from wide deadbands.
_DEADBAND_STARTS = ((0.0,), (0.15, 0.3, 0.45, 0.6, 0.75))
_MOST_BUDGETS = 3
_WITHOUT_GOVERNORS = (
    "Training: the model has no governors, so it asks too much of the inverters after a lasting imbalance; "
    "--governors-and-lags adds them."
)


def lyapunov(session: Session) -> Fit:
    """The paper's method: the stacked ReLU, by exact gradients through the grid's equations."""
    shape = StackedRelu(session.problem, session.scan.best_line().slope, session.scan.reach)
    return descend(session, shape, LEARNING_RATE)


def unconstrained(session: Session) -> Fit:
    """Two dense layers at each inverter, trained like `lyapunov` but with no structure."""
    return descend(session, Unconstrained(session.problem, session.scan.reach), LEARNING_RATE)


def policy_gradient(session: Session) -> Fit:
    """The stacked ReLU by REINFORCE, with Gaussian noise on each command."""
    shape = StackedRelu(session.problem, session.scan.best_line().slope, session.scan.reach)
    return descend(session, shape, POLICY_LEARNING_RATE, partial(exploration, session.problem))


def exploration(problem: Problem, count: int) -> Exploration:
    fleet = problem.case.inverters
    deviation = (NOISE * (fleet.upper - fleet.lower) / 2).astype(problem.dtype)
    size = count, problem.steps + 1, len(fleet.bus)
    noise = problem.generator.standard_normal(size, np.float32)
    precision = np.divide(1, deviation**2, out=np.zeros_like(deviation), where=deviation > 0)
    return Exploration(noise * deviation, precision)


def droop(session: Session) -> Fit:
    """Linear droop, with each inverter's slope tuned on the same cost."""
    shape = Droop(session.problem, session.scan.best_line().slope, session.scan.reach)
    return tune_from(session, [shape], _in_stages(session))


def deadband_droop(session: Session) -> Fit:
    """Droop with each inverter's deadband tuned too."""
    problem, scan = session.problem, session.scan
    lines = map(scan.best_line, _DEADBAND_STARTS)
    starts = (Droop(problem, line.slope, scan.reach, line.deadband) for line in lines)
    return tune_from(session, starts, _in_stages(session))


def _in_stages(session: Session) -> bool:
    """On the swing model a whole tuning of a droop takes seconds, and released seeds fix its course."""
    return session.problem.recipe.train_on == "detailed"


def washout_droop(session: Session) -> Fit:
    """Deadband droop plus a washout, with each inverter's four figures tuned."""
    return tuned_washout(session)


def dynamic(session: Session) -> Fit:
    """Two stacked ReLUs and a flywheel, trained like `lyapunov` from the tuned `washout_droop`."""
    tuned = tuned_washout(session).shape
    assert isinstance(tuned, WashoutDroop)
    start = tuned.settings()
    shape = TwoStackedRelus(session.problem, start, session.scan.reach_with(start))
    return descend(session, shape, DYNAMIC_LEARNING_RATE)


_METHODS = {
    method.__name__.replace("_", "-"): method
    for method in (lyapunov, dynamic, unconstrained, policy_gradient, droop, deadband_droop, washout_droop)
}


def _fit(session: Session) -> Fit:
    """A service leaves a static curve nothing to train, and `droop` only scores it."""
    recipe = session.problem.recipe
    return (droop if recipe.constraints.service and not recipe.has_memory else _METHODS[recipe.method])(
        session
    )


def _certified(session: Session) -> Fit:
    """The result decides where the grid settles, which the budget could only bracket. So it is checked."""
    problem = session.problem
    for _ in range(_MOST_BUDGETS):
        fit = _fit(session)
        law = fit.shape.controller()
        criterion = check_criterion(problem.case, law, problem.outages, problem.recipe.scenarios.inertia)
        if criterion.holds:
            return fit
        if not criterion.margin:
            break
        announce([f"Training again with a smaller budget. {criterion.reason}"])
        problem.shrink_budget(criterion.margin * (1 - RESERVE))
    raise ComputationError(f"no certified controller was found. {criterion.reason}")


def run_training(case: Case, recipe: Training, threads: int, advance: Callable[[], None]) -> Law:
    screening = Screening(recipe.constraints.limited(case), recipe, threads)
    problem = problem_of(case, recipe, screening.left_out)
    cautions = [*_of_inputs(case, recipe), *screening.cautions()]
    announce([*problem.assumptions, *cautions])
    with closing(open_pool(problem, threads)) as pool, closing(open_rollout(problem, threads)) as rollout:
        session = Session(problem, rollout, Scan(problem, pool), advance)
        fit = _certified(session) if recipe.constraints.certified else _fit(session)
    law = fit.shape.controller()
    found = [*fit.cautions, *_of_slopes(law, problem), *of_shedding(case, recipe, law, threads)]
    if not recipe.constraints.certified:
        found += of_uncertified(case, law, problem.outages, recipe.scenarios.inertia)
    announce(found)
    record = recipe.record() | {
        "kernel": rollout.name,
        "step": problem.step,
        "case": case.name,
        "fleet": fleet_record(case),
        "loads": loads_record(case),
        "slope_budget": problem.ceiling.tolist() if recipe.constraints.certified else None,
        "assumptions": [*case.assumptions, *problem.assumptions],
        "cautions": cautions + found,
        "substitutions": list(case.substitutions),
        "pyfreq_version": __version__,
        "loss_before": fit.before,
        "loss_after": fit.after,
        "loss_history": [float(f"{loss:.7g}") for loss in fit.history],
    }
    return replace(law, method=recipe.method, training=record)


def _of_inputs(case: Case, recipe: Training) -> Iterator[str]:
    """Those of a run on the training's model, with the remedies that training has."""
    if service := recipe.constraints.service:
        yield from service.cautions_as_preset(case, recipe.has_memory)
    ignoring = list(of_swing_model(case))
    for text in (*of_case(case), *of_scenarios(case, recipe.scenarios, [recipe.train_on])):
        if text in ignoring:
            ignored = listed(TITLES[name] for name in in_words(case))
            yield f"Training: the swing model ignores the inverters' {ignored}; --train-on detailed does not."
        elif text != WITHOUT_GOVERNORS:
            yield text
        elif not recipe.governors_and_lags:
            yield _WITHOUT_GOVERNORS


def _of_slopes(law: Law, problem: Problem) -> Iterator[str]:
    held = law.steepest_slope() > 0.999 * problem.slope_cap
    if held.any() and problem.recipe.method != "unconstrained":
        yield (
            f"Training: the slope at bus {some(law.buses[held])} is as steep as the step of "
            f"{problem.step:.2g} s allows; a shorter --step lets it rise further."
        )
