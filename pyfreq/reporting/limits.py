"""The limits that a run or a study is drawn and judged against."""

from typing import NamedTuple

import xarray as xr

from pyfreq.grid.case_file import case_from_json
from pyfreq.support import checks
from pyfreq.support.errors import InputError


class Limits(NamedTuple):
    nominal_hz: float
    nadir_hz: float
    name: str  # of `nadir_hz`
    rocof: float | None = None  # Hz/s
    of_design: bool = False  # they were asked for, and apply at the centre of inertia

    @property
    def label(self) -> str:
        return f"{self.name}, {self.nadir_hz:g} Hz"

    def in_words(self) -> str:
        rocof = "" if self.rocof is None else f" and the RoCoF limit of {self.rocof:g} Hz/s"
        return f"the {self.name} of {self.nadir_hz:g} Hz{rocof}"


def limits_of(result: xr.Dataset, source: str) -> Limits:
    """A design's limits; or else the load-shedding threshold, unless the case's relays act before it."""

    def number(name: str, below: float | None = None) -> float:
        if name not in result.attrs:
            raise InputError(f"{source} is damaged or incomplete: it lacks {name}")
        value = checks.number(f"the {name} of {source}", result.attrs[name], above=0)
        if below is not None and not below / 2 < value < below:
            raise InputError(
                f"the {name} of {source} must be a frequency just below {below:g}, not {value:g}"
            )
        return value

    nominal = number("nominal_hz")
    rocof = number("rocof_limit") if "rocof_limit" in result.attrs else None
    if "nadir_limit_hz" in result.attrs:
        return Limits(nominal, number("nadir_limit_hz", below=nominal), "nadir limit", rocof, of_design=True)
    threshold = round(nominal - number("shedding_threshold"), 9)
    first_stage = number("first_stage_hz") if "first_stage_hz" in result.attrs else None
    if "load_shed" in result and "case_json" in result.attrs:
        first_stage = case_from_json(result.attrs["case_json"]).loads.first_stage_hz
    if first_stage and first_stage >= threshold:
        return Limits(nominal, first_stage, "first load-shedding stage", rocof)
    return Limits(nominal, threshold, "load-shedding threshold", rocof)
