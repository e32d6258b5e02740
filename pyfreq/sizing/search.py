"""From a case and limits to the smallest fleet, its controller, and what simpler laws would need."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from pyfreq.certificate.detailed.budget import RESERVE, slope_budget
from pyfreq.certificate.detailed.criterion import Criterion, check_criterion
from pyfreq.control.law import Law
from pyfreq.control.monotone import droop, ieee1547_default, no_control, slope_of_droop
from pyfreq.grid.case import Case
from pyfreq.grid.loads.wording import loads_record
from pyfreq.grid.notices import announce
from pyfreq.grid.real_inverters import FleetOptions, fleet_record
from pyfreq.scenarios.events import Event
from pyfreq.scenarios.sampling import Scenarios, unit_trips
from pyfreq.sizing.fleet_size import (
    Size,
    fleet_mw,
    largest_imbalance_mw,
    least_sufficient,
    scaled,
    smallest_fleet,
)
from pyfreq.sizing.settling import Settling
from pyfreq.sizing.trials import Showing, Trials
from pyfreq.support.arrays import Floats
from pyfreq.support.background import meanwhile
from pyfreq.support.errors import ComputationError, InputError
from pyfreq.support.progress import Advance, tracking
from pyfreq.training.recipe import Training
from pyfreq.training.screening import Screening
from pyfreq.version import __version__

# At the very smallest size only the steepest droop will do. This share more leaves room to save energy.
ROOM = 0.005
_AMPLE = 2.0  # times the largest imbalance: a fleet that settles any frequency
_STEEP_DROOP = 0.001
_MOST_BUDGETS = 3


@dataclass(frozen=True, eq=False)
class Solution:
    """A law on its fleet."""

    case: Case
    law: Law
    showing: Showing
    settles_at: float  # Hz from nominal, however long it takes; NaN if it fails before that
    criterion: Criterion | None = None

    @property
    def settles(self) -> bool:
        return -self.settles_at <= self.showing.limits.depth

    @property
    def suffices(self) -> bool:
        return self.showing.is_clear and self.settles


@dataclass(frozen=True, eq=False)
class Findings:
    """`laws` has `none`. If that does not suffice it has `droop`, and if that does, `dynamic` too."""

    laws: dict[str, Solution]
    budget: Floats | None = None
    obstacle: str = ""  # why no slopes can be certified


def screened(case: Case, trials: Trials) -> tuple[Scenarios, dict[tuple[Event, ...], str]]:
    """Without the trips that break the grid even under an ample fleet with no delay, and those trips."""
    scenarios, ample = trials.scenarios, scaled(case, _AMPLE * largest_imbalance_mw(case, trials))
    if not scenarios.trips:
        return scenarios, {}
    ideal = replace(ample, inverters=FleetOptions(0.0, 0.0).applied(ample.inverters, case.base_mva))
    screening = Screening(ideal, Training(scenarios=scenarios, train_on="detailed"), trials.threads)
    if not screening.left_out:
        return scenarios, {}
    kept = (*(trip for trip in unit_trips(case) if trip not in screening.left_out), *scenarios.events)
    if not (kept or scenarios.load_steps):
        raise InputError("no trip is left: each loses synchronism or collapses the voltage")
    left_out = {trip: words for trip, words in screening.broken.items() if trip in screening.left_out}
    return replace(scenarios, trips=False, events=kept), left_out


class Search:
    def __init__(self, case: Case, trials: Trials, recipe: Training, progress: bool) -> None:
        self._case, self._trials, self._recipe, self._progress = case, trials, recipe, progress
        self._deadband = recipe.constraints.deadband or 0.0
        self._imbalance_mw = largest_imbalance_mw(case, trials)
        with tracking("Simulating without a fleet", None, progress):
            self._unaided = self._solution(case, no_control(case))

    def findings(self) -> Findings:
        laws = {"none": self._unaided}
        if self._unaided.suffices:
            return Findings(laws)
        with tracking("Sizing a fleet with the IEEE 1547 default", None, self._progress):
            laws["ieee1547"] = self._certified(self._sized(ieee1547_default))
        try:
            with tracking("Finding the slopes that the certificate allows", None, self._progress):
                budget = self._budget()
        except InputError as error:
            return Findings(laws, obstacle=str(error))
        for _ in range(_MOST_BUDGETS):
            with tracking("Sizing a fleet with the steepest certified droop", None, self._progress):
                steepest = self._sized(partial(droop, slope=budget, deadband=self._deadband))
            if not steepest.suffices:
                return Findings(laws | {"droop": steepest}, budget)
            trained = self._trained(steepest, budget)
            criteria = (one.criterion for one in trained.values() if one.criterion)
            criterion = min(criteria, key=lambda found: found.margin)
            if criterion.holds:
                return Findings(laws | trained, budget)
            if not criterion.margin:
                break
            announce([f"Designing again with gentler slopes. {criterion.reason}"])
            budget = budget * criterion.margin * (1 - RESERVE)
        raise ComputationError(f"no certified controller was found. {criterion.reason}")

    def _solution(self, case: Case, law: Law, showing: Showing | None = None) -> Solution:
        showing = showing or self._trials.run(case, law)
        settles_at = Settling(case, showing).deviation(law.lasting_response) if showing.is_clear else math.nan
        return Solution(case, law, showing, settles_at)

    def _certified(self, solution: Solution) -> Solution:
        if not solution.suffices:
            return solution
        job = self._trials.outages, self._trials.scenarios.inertia
        return replace(solution, criterion=check_criterion(solution.case, solution.law, *job))

    def _budget(self) -> Floats:
        ample = scaled(self._case, _AMPLE * self._imbalance_mw)
        steep = slope_of_droop(ample, _STEEP_DROOP)
        least = Settling(ample, self._unaided.showing).least_slope(steep, 0.0)
        job = self._trials.outages, self._trials.scenarios.inertia
        return slope_budget(ample, *job, steep if least is None else least)

    def _sized(self, law_of: Callable[[Case], Law]) -> Solution:
        size = smallest_fleet(self._case, self._trials, law_of, self._unaided.showing)
        mw = self._size_that_settles(size, law_of) if size.showing.is_clear else size.mw
        fleet = scaled(self._case, mw)
        return self._solution(fleet, law_of(fleet), size.showing if mw == size.mw else None)

    def _size_that_settles(self, size: Size, law_of: Callable[[Case], Law]) -> float:
        def excess(mw: float) -> float:
            fleet = scaled(self._case, mw)
            return Settling(fleet, size.showing).excess(law_of(fleet).lasting_response)

        ample = _AMPLE * max(size.mw, self._imbalance_mw)
        if excess(size.mw) <= 0 or excess(ample) > 0:
            return size.mw
        return least_sufficient(excess, size.mw, ample, 1e-3)

    def _trained(self, steepest: Solution, budget: Floats) -> dict[str, Solution]:
        from pyfreq.sizing.least_energy import STAGES, Slopes, least_energy  # loads TensorFlow

        fleet = scaled(self._case, (1 + ROOM) * fleet_mw(steepest.case))
        if not self._solution(fleet, droop(fleet, budget, self._deadband)).suffices:
            fleet = steepest.case
        least = Settling(fleet, steepest.showing).least_slope(budget, self._deadband)
        slopes = Slopes(budget, budget if least is None else least)

        def trained(method: str, advance: Advance) -> Solution:
            recipe = replace(self._recipe, method=method)
            law, showing = least_energy(fleet, self._trials, recipe, slopes, advance)
            law = replace(law, method=method, training=_record(fleet, recipe, self._trials, budget))
            return self._solution(fleet, law, showing)

        # A training is one vector of scenarios, so it keeps only one core busy.
        with meanwhile(partial(trained, "deadband-droop"), self._trials.threads) as tuned_droop:
            with tracking(
                "Training the controller", sum(map(sum, STAGES["dynamic"])), self._progress
            ) as advance:
                dynamic = trained("dynamic", advance)
            with tracking("Tuning a droop, and certifying both", None, self._progress):
                return {"dynamic": self._certified(dynamic), "droop": self._certified(tuned_droop())}


def _record(case: Case, recipe: Training, trials: Trials, budget: Floats) -> dict[str, Any]:
    settings = replace(recipe, constraints=replace(recipe.constraints, certified=True)).record()
    return {
        name: settings[name] for name in ("method", "scenarios", "objective", "constraints", "train_on")
    } | {
        "limits": trials.limits._asdict(),
        "case": case.name,
        "fleet": fleet_record(case),
        "loads": loads_record(case),
        "slope_budget": budget.tolist(),
        "assumptions": list(case.assumptions),
        "substitutions": list(case.substitutions),
        "pyfreq_version": __version__,
    }
