"""Whether the export of a certified controller is certified too.

Certified training leaves a margin of about 1 %, which a steeper fit or a held sample can use up.
"""

from typing import NamedTuple

from pyfreq.certificate.detailed.criterion import Criterion
from pyfreq.control.law import Controller, Law
from pyfreq.control.piecewise import PiecewiseLinear
from pyfreq.deployment.contents import Contents, among_sources
from pyfreq.deployment.hold import with_hold
from pyfreq.deployment.origin import Origin
from pyfreq.grid.case import Case
from pyfreq.scenarios.sampling import Sampler
from pyfreq.support.errors import InputError
from pyfreq.training.certification import QuickCheck, check_quickly


class Recheck(NamedTuple):
    """`criterion` is None unless the check was whole, or failed."""

    criterion: Criterion | None = None
    cautions: tuple[str, ...] = ()


def recheck(origin: Origin, contents: Contents, *, skip: bool) -> Recheck:
    """The criterion for what the file holds, after the outages and at the inertias of the training."""
    if not origin.record.constraints.certified:
        return Recheck()
    case = origin.grid
    if skip or case is None:
        return _unchecked("--samples 0 skips the check" if skip else "the check needs its grid")
    try:
        criterion, left_out = _check(with_hold(case, contents), _fleets_law(origin.law, contents), origin)
    except InputError as error:
        return _unchecked(f"the check cannot run ({error})")
    if criterion is not None and not criterion.holds:
        return Recheck(criterion, (_failure(criterion, case, origin, contents),))
    if left_out:
        return _unchecked(f"checking it {left_out} takes minutes, and is left to `pyfreq certify --detailed`")
    return Recheck(criterion)


def _check(case: Case, law: Law, origin: Origin) -> QuickCheck:
    scenarios = origin.record.scenarios
    return check_quickly(case, law, Sampler(case, scenarios).outages, scenarios.inertia)


def _fleets_law(source: Law, contents: Contents) -> Law:
    if isinstance(source, Controller) and isinstance(contents.controller, PiecewiseLinear):
        return among_sources(source, contents.controller)
    return source


def _unchecked(why: str) -> Recheck:
    return Recheck(None, (f"The controller was certified, but its export may not be: {why}.",))


def _failure(criterion: Criterion, case: Case, origin: Origin, contents: Contents) -> str:
    of_source = _check(case, origin.law, origin).criterion
    if of_source is not None and not of_source.holds:
        return (
            f"On this grid and fleet, neither the controller nor its export is certified. {criterion.reason}"
        )
    if contents.sample_time is None:
        return f"The controller is certified, but its export is not. {criterion.reason}"
    return (
        f"The controller is certified, but not with the delay of holding each sample. {criterion.reason} "
        "Give a shorter --sample-time, or train for a longer --delay."
    )
