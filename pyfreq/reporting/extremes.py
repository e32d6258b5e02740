"""The worst of each figure over a study's scenarios, in Hz, MW and MWh, and the limits that it breaks."""

import math
from typing import NamedTuple

import numpy as np

from pyfreq.grid.real_inverters import SECONDS_PER_HOUR
from pyfreq.montecarlo.store.members import MEMBERS, Reduction, over_members
from pyfreq.reporting.limits import Limits
from pyfreq.reporting.study_view import Study
from pyfreq.support import checks


class Extremes(NamedTuple):
    """Of one controller on one model. A figure is NaN if a trajectory failed, or if the study lacks it."""

    nadir_hz: float  # at the centre of inertia, as are the next two
    zenith_hz: float
    rocof: float
    lowest_machine_hz: float
    mean_peak_hz: float  # of the absolute deviation, over machines and scenarios
    shed_mw: float
    peaks_mw: float  # summed over the inverters, whenever and in whichever direction each has its peak
    injected_mwh: float
    troubles: dict[str, int]

    def breaches(self, limits: Limits) -> list[str]:
        """Why the limits do not count as met. What is unknown is not met."""
        if self.troubles["failed"]:
            return ["failed"]
        broken = {
            "lost synchronism": self.troubles["lost synchronism"] > 0,
            "nadir": not self.nadir_hz >= limits.nadir_hz,
            "RoCoF": limits.rocof is not None and not self.rocof <= limits.rocof,
            "load shed": self.shed_mw > 0,
        }
        return [reason for reason, found in broken.items() if found]


def extremes(study: Study, model: str) -> dict[str, Extremes]:
    study.require(["coi_nadir", "nadir"], ["base_mva"])
    base = checks.number(f"the base_mva of {study.source}", study.dataset.attrs["base_mva"], above=0)
    return {name: _extremes(study, model, name, base) for name in study.controllers}


def _extremes(study: Study, model: str, controller: str, base_mva: float) -> Extremes:
    troubles = {trouble: counts[model, controller] for trouble, counts in study.troubles.items()}
    nominal = study.limits.nominal_hz

    def each(name: str, reduction: Reduction = np.sum) -> np.ndarray:
        if troubles["failed"] or name not in study.dataset:
            return np.array(math.nan)
        study.require_outcomes([name], MEMBERS)
        variable = study.at(name, model=model, controller=controller).variable
        return over_members(variable, reduction, (*study.swept, "sample"))

    return Extremes(
        nadir_hz=nominal + each("coi_nadir").min().item(),
        zenith_hz=nominal + each("coi_zenith").max().item(),
        rocof=each("coi_rocof").max().item(),
        lowest_machine_hz=nominal + each("nadir", np.min).min().item(),
        mean_peak_hz=math.nan if study.disturbed else (study.weights * each("peak", np.mean)).mean().item(),
        shed_mw=each("load_shed").max().item(),
        peaks_mw=base_mva * each("peak_power").max().item(),
        injected_mwh=base_mva / SECONDS_PER_HOUR * each("energy_injected").max().item(),
        troubles=troubles,
    )
