"""Cautions that are known before anything is simulated."""

import math
from collections.abc import Collection, Iterator
from functools import lru_cache

from pyfreq.cautions.of_loads import of_other_loads, of_swing_loads
from pyfreq.control.functions.sampled_law import of_sampling
from pyfreq.control.law import Law
from pyfreq.control.services import SERVICES
from pyfreq.devices.delay import FAITHFUL_HZ, faithful_hz, sections_for
from pyfreq.grid.case import Case
from pyfreq.grid.real_inverters import TITLES, in_words
from pyfreq.metrics.table import MetricSettings
from pyfreq.models.detailed.assembly import build_system
from pyfreq.models.detailed.growth import growth_rate
from pyfreq.scenarios.events import Event
from pyfreq.scenarios.islands import separation_of
from pyfreq.scenarios.sampling import Scenarios, label_of
from pyfreq.support.errors import InputError
from pyfreq.support.formatting import listed, shortened, some

WITHOUT_GOVERNORS = (
    "The swing model has no governors, so after a lasting imbalance its frequency is not the grid's, and it "
    "asks too much of the inverters. Go by the detailed model."
)
_MOST_OF_THE_FLEET = 0.9
_CREDIBLE_INERTIA_FACTOR = 3.0
_MOST_NAMED = 20


@lru_cache(maxsize=4)
def of_case(case: Case) -> tuple[str, ...]:
    return (*_of_stability(case), *of_fleet(case))


def _of_stability(case: Case) -> Iterator[str]:
    try:
        rate = growth_rate(build_system(case))
    except InputError:  # there is no detailed model, which is refused where one is needed
        return
    if rate:
        yield (
            "The case is unstable at rest: without inverter control, a small disturbance of its detailed "
            f"model doubles in about {math.log(2) / rate:.2g} s. Results may show that, and not the event; "
            "`pyfreq case` lists the modes."
        )


def of_fleet(case: Case) -> Iterator[str]:
    fleet = case.inverters
    if fleet.upper.any() and not fleet.lower.any():
        yield (
            "No inverter can inject, so the fleet does nothing while the frequency is low. The most that an "
            "inverter injects is lower_mw, as a negative number; upper_mw is the most that it withdraws."
        )
    if fleet.lower.any() and not fleet.upper.any():
        yield "No inverter can withdraw (upper_mw is 0), so none acts while the frequency is high."


def of_law(name: str, law: Law, case: Case) -> Iterator[str]:
    """`law` has been matched to the case."""
    yield from of_sampling(name, law)
    yield from of_other_loads(name, law, case)
    used, there = (
        (x.lower.sum() * case.base_mva, x.upper.sum() * case.base_mva) for x in (law, case.inverters)
    )
    if any(abs(own) < _MOST_OF_THE_FLEET * abs(whole) for own, whole in zip(used, there, strict=True)):
        yield (
            f"The controller {name} stays within {used[0]:z,.1f} to {used[1]:z,.1f} MW in all, and leaves "
            f"the rest of the fleet's {there[0]:z,.1f} to {there[1]:z,.1f} MW unused."
        )
    if law.method in SERVICES:
        yield SERVICES[law.method].scope
    if law.nominal_hz != case.nominal_hz:
        yield (
            f"The controller {name} was made for {law.nominal_hz:g} Hz; its deviations are taken from the "
            f"case's {case.nominal_hz:g} Hz."
        )


def of_scenarios(case: Case, scenarios: Scenarios, models: Collection[str]) -> Iterator[str]:
    if "swing" in models and scenarios.disturbed and any(machine.governor for machine in case.machines):
        yield WITHOUT_GOVERNORS
    if "swing" in models:
        yield from of_swing_model(case)
        yield from of_swing_loads(case)
    if "detailed" in models:
        yield from _of_delay(float(case.inverters.delay.max(initial=0.0)))
    if scenarios.inertia[1] > _CREDIBLE_INERTIA_FACTOR:
        yield f"Inertia is up to {scenarios.inertia[1]:g} times the case's: the setting is a factor, not H."
    separating = [
        text for events in scenarios.events for text in _of_events(case, events, scenarios.duration)
    ]
    yield from separating[:_MOST_NAMED]
    if len(separating) > _MOST_NAMED:
        yield f"The like holds in {len(separating) - _MOST_NAMED:,} more places."


def of_swing_model(case: Case) -> Iterator[str]:
    if ignored := [TITLES[name] for name in in_words(case)]:
        remedy = "" if case.network is None else " Go by the detailed model."
        yield (
            f"The swing model ignores the inverters' {listed(ignored)}, so it can make the grid look safer "
            f"than it is.{remedy}"
        )


def _of_delay(longest: float) -> Iterator[str]:
    if longest > 0 and (reach := faithful_hz(longest, sections_for(longest))) < FAITHFUL_HZ:
        yield (
            f"The model of a delay of {longest:g} s holds its phase only up to {reach:.1f} Hz, and inverters "
            f"can oscillate at up to {FAITHFUL_HZ:g} Hz. It may miss that, or show it falsely."
        )


def _of_events(case: Case, events: tuple[Event, ...], duration: float) -> Iterator[str]:
    separation, label = separation_of(case, events, duration), shortened(label_of(events), 200)
    if len(separation.islands) > 1:
        buses = "; ".join(
            f"bus {some(dict.fromkeys(case.machine_bus[own]), 4)}" for own in separation.islands
        )
        yield (
            f"{label} splits the grid into {len(separation.islands)} islands, with the machines at {buses}. "
            "They have no common centre of inertia, so the coi_ metrics are those of the worst machine."
        )
    if separation.dead_load:
        dead_mw = separation.dead_load * case.base_mva
        yield f"{label} cuts off {dead_mw:,.1f} MW of load, which no metric counts."


def of_settings(settings: MetricSettings, duration: float) -> Iterator[str]:
    if settings.rocof_window > max(duration, MetricSettings().rocof_window):
        yield f"The RoCoF is over the whole run of {duration:g} s, since its window is longer than that."
