"""Reads the second engine's study of a design, and gives the verdict."""

from dataclasses import replace

import numpy as np
import xarray as xr

from pyfreq.montecarlo.evaluation import Arrays
from pyfreq.sizing.fleet_size import fleet_mw
from pyfreq.sizing.result import Need, Verdict
from pyfreq.sizing.search import Solution
from pyfreq.sizing.trials import Showing

_METRICS = ["status", "lost_synchronism", "final_voltage", "coi_nadir", "coi_rocof", "coi_settling_frequency"]


def as_checked(solution: Solution, study: xr.Dataset, name: str) -> Solution:
    """With the figures of a study without relays. It has the trials' scenarios, inertia outermost."""
    own, known = study.sel(controller=name), solution.showing
    metrics: Arrays = {metric: own[metric].values.ravel() for metric in _METRICS}
    metrics["energy_injected"] = own["energy_injected"].values.reshape(len(known.batch), -1)
    return replace(solution, showing=Showing.of(metrics, known.batch, known.limits, solution.case.base_mva))


def need_of(solution: Solution) -> Need:
    showing = solution.showing
    depth, change = np.max(showing.extremes, axis=0)
    return Need(
        suffices=bool(solution.settles and showing.excess.max() <= 0),
        mw=0.0 if solution.law.method == "none" else fleet_mw(solution.case),
        mwh=float(showing.mwh.sum()),
        nadir_hz=float(showing.limits.nominal_hz - depth),
        rocof=float(change / showing.limits.window),
        binding=showing.label(showing.most_severe(1)[0]),
        criterion=solution.criterion,
    )


def verdict_of(searched: dict[str, Solution], needs: dict[str, Need]) -> Verdict:
    if searched["none"].suffices:
        return "not needed" if needs["none"].suffices else "unconfirmed"
    if "dynamic" not in searched:
        return "impossible"
    return "sized" if needs["dynamic"].suffices else "unconfirmed"
