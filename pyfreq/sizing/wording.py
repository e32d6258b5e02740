"""A design in sentences and one table. Sizes are rounded up and nadirs down, so that each is a bound."""

import math
from collections.abc import Iterator, Mapping

import numpy as np
import xarray as xr

from pyfreq.cautions.of_breakdowns import NO_MATTER_OF_FREQUENCY
from pyfreq.certificate.detailed.conditions import grid_in_words
from pyfreq.grid.real_inverters import TITLES, in_words
from pyfreq.scenarios.events import Event
from pyfreq.scenarios.sampling import label_of
from pyfreq.sizing.limits import CLEARANCE, FrequencyLimits
from pyfreq.sizing.result import Need, Summary, Verdict
from pyfreq.sizing.search import Findings, Solution
from pyfreq.sizing.trials import Trials
from pyfreq.support.formatting import counted, listed, rounded_down, rounded_up

_TITLES = {
    "dynamic": "dynamic (this design)",
    "droop": "tuned droop",
    "ieee1547": "IEEE 1547 default",
    "none": "no fleet",
}
_HEADER = ["controller", "MW", "MWh", "nadir (Hz)", "RoCoF (Hz/s)", "meets the limits", "certified"]
_NOTABLE_POWER = 0.005  # of the fleet

LeftOut = Mapping[tuple[Event, ...], str]


def summary_of(
    verdict: Verdict,
    findings: Findings,
    needs: dict[str, Need],
    trials: Trials,
    left_out: LeftOut,
    study: xr.Dataset,
) -> Summary:
    engine = study.attrs["engine"]
    name = findings.laws["none"].case.name
    scope = f"in {counted(len(trials.batch), 'scenario')}"
    if left_out:
        scope += f", but not after {counted(len(left_out), 'other trip')} that the grid does not survive"
    sentences: list[str] = []
    if verdict == "sized":
        size = f"{rounded_up(needs['dynamic'].mw)} MW and {rounded_up(needs['dynamic'].mwh, 3)} MWh"
        headline = f"{size} keep {name} {trials.limits} {scope}."
        if lasting_mw := _lasting_mw(findings.laws["dynamic"], needs["dynamic"]):
            headline += f" The fleet must then go on giving {lasting_mw:,.1f} MW, which takes more energy."
        sentences += _of_design(findings.laws["dynamic"], needs["dynamic"], trials)
        sentences += _of_machines(study.sel(controller="dynamic"), trials.limits)
        sentences.append(_of_usual_droop(study.sel(controller="ieee1547"), trials.limits))
    elif verdict == "not needed":
        headline = f"No fleet is needed: {name} stays {trials.limits} {scope}."
        sentences.append(f"The nearest to a limit is {needs['none'].binding}.")
        sentences += _of_machines(study.sel(controller="none"), trials.limits)
    elif verdict == "impossible":
        headline = f"No fleet at these buses keeps {name} {trials.limits} under a certified controller."
        sentences += _why_impossible(findings, needs)
    else:
        headline = (
            f"There is no design for {name}: the check on {engine} does not confirm what the search found."
        )
        need = needs.get("dynamic", needs["none"])
        sentences.append(f"They disagree on {need.binding}, where the grid may be close to a breakdown.")
    sentences.append(
        f"Scenarios: {trials.scenarios.in_words()}. The search ran on the vector engine, and the check on "
        f"{engine}."
    )
    rows = [_row(name, needs[name]) for name in _TITLES if name in needs]
    return Summary(headline, sentences, "What each controller needs, at the centre of inertia", _HEADER, rows)


def _row(name: str, need: Need) -> list[str]:
    sizes = (
        [rounded_up(need.mw), rounded_up(need.mwh, 3)] if need.suffices or name == "none" else ["any", "-"]
    )
    title = "steepest certified droop" if name == "droop" and not need.suffices else _TITLES[name]
    extremes = ["failed"] * 2
    if math.isfinite(need.nadir_hz):
        extremes = [_hz_below(need.nadir_hz), rounded_up(need.rocof, 3)]
    certified = "-" if need.criterion is None else "yes" if need.criterion.holds else "no"
    return [title, *sizes, *extremes, "yes" if need.suffices else "no", certified]


def _hz_below(hz: float) -> str:
    return f"{math.floor(1000 * hz) / 1000:.3f}"


def _of_machines(checked: xr.Dataset, limits: FrequencyLimits) -> Iterator[str]:
    lowest_hz = limits.nominal_hz + float(checked["nadir"].min())
    if lowest_hz < limits.nadir_hz - CLEARANCE:
        yield (
            "The limits hold at the centre of inertia. Machines swing about it, and the lowest falls to "
            f"{_hz_below(lowest_hz)} Hz, so a relay near it may see less than {limits.nadir_hz:g} Hz."
        )


def _of_usual_droop(checked: xr.Dataset, limits: FrequencyLimits) -> str:
    """The report draws this, beside a table in which that droop has a fleet of its own."""
    nadir_hz = limits.nominal_hz + float(checked["coi_nadir"].min(skipna=False))
    outcome = f"reaches {_hz_below(nadir_hz)} Hz" if math.isfinite(nadir_hz) else "fails"
    return f"On this design's fleet, where the report compares them, the IEEE 1547 default {outcome}."


def _lasting_mw(solution: Solution, need: Need) -> float:
    """What the fleet injects once the frequency has settled, or 0 if that is hardly anything."""
    withdrawn = solution.law.lasting_response(np.array([solution.settles_at])).sum()
    mw = float(-solution.case.base_mva * withdrawn)
    return mw if mw > _NOTABLE_POWER * need.mw else 0.0


def _of_design(solution: Solution, need: Need, trials: Trials) -> Iterator[str]:
    criterion = need.criterion
    assert criterion is not None
    yield f"The binding scenario is {need.binding}."
    grid = grid_in_words(criterion.outage, criterion.inertia)
    where = f", at {criterion.frequency_hz:.3g} Hz on {grid}" if criterion.frequency_hz else ""
    yield (
        "The controller is certified by the circle criterion, on the linearised grid before and after each "
        f"disturbance that lasts. Its margin is {rounded_down(criterion.margin)}{where}."
    )
    energy = f"The MWh are what the inverters inject within {trials.scenarios.duration:g} s, without losses."
    if lasting_mw := _lasting_mw(solution, need):
        energy += (
            f" Once the frequency has settled they still give {lasting_mw:,.1f} MW, which takes "
            f"{rounded_up(lasting_mw / 4, 3)} MWh for each quarter of an hour until other reserves "
            "relieve them."
        )
    yield energy


def _why_impossible(findings: Findings, needs: dict[str, Need]) -> Iterator[str]:
    if findings.budget is None:
        yield f"The reason is that {findings.obstacle}."
        return
    solution, need = findings.laws["droop"], needs["droop"]
    case, showing = solution.case, solution.showing
    worst = showing.most_severe(1)[0]
    if showing.breakdown[worst]:
        yield f"At every size that was tried, {need.binding} {showing.breakdown[worst]}."
        return
    if showing.excess.max() > 0:
        outcome = f"the nadir is {need.nadir_hz:.3f} Hz and the RoCoF {need.rocof:.3g} Hz/s at best"
    else:
        outcome = "the frequency settles below the limit in the end"
    timing = listed(f"a {TITLES[name]} of {words}" for name, words in in_words(case).items()) or "no delay"
    yield (
        f"With {timing}, the certificate allows these inverters {findings.budget.sum() * case.base_mva:,.0f} "
        f"MW/Hz in all. However large they are, {outcome}; {need.binding} sets that."
    )
    yield "A wider limit would do. A shorter delay, or inverters at more buses, may allow steeper slopes."


def cautions_of(findings: Findings, trials: Trials, left_out: LeftOut, sheds: bool) -> Iterator[str]:
    for words in dict.fromkeys(left_out.values()):
        trips = listed((label_of(events) for events in left_out if left_out[events] == words), 10)
        yield (
            f"The design leaves out {trips}, after which the grid {words} even with a large fleet that has "
            f"no delay. {NO_MATTER_OF_FREQUENCY}, and needs another remedy."
        )
    if sheds:
        yield (
            "Relays act in the check, so the design's verdict and table come from a check without relays. "
            "The stored study and the report's figures have them."
        )
    if trials.is_random:
        yield (
            f"The scenarios are {trials.samples:,} random draws, so others may pass the limits; --samples "
            "draws more, and --event names the worst."
        )
    usual = findings.laws.get("ieee1547")
    if usual and usual.criterion and not usual.criterion.holds:
        yield f"At its size the IEEE 1547 default is not certified. {usual.criterion.reason}"
