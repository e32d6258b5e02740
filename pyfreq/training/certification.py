"""What training asks of the detailed model's certificate: a budget of slopes before, and a verdict after."""

import logging
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from pyfreq.certificate.detailed.budget import slope_budget
from pyfreq.certificate.detailed.conditions import inertia_factors, lasting_outages
from pyfreq.certificate.detailed.criterion import Criterion, check_criterion
from pyfreq.control.law import Law
from pyfreq.grid.case import Case
from pyfreq.models.detailed.assembly import build_system
from pyfreq.scenarios.events import Event
from pyfreq.support.arrays import Floats
from pyfreq.support.errors import InputError

Contingencies = tuple[tuple[Event, ...], ...]

# Linearised grids times the cube of their states. Unasked, a check takes no more than this: about a minute.
_MOST_WORK = 1e10


@lru_cache(maxsize=4)
def budget_of(case: Case, outages: Contingencies, inertia: tuple[float, float]) -> Floats:
    """Kept, since a study trains several methods within the same budget."""
    logging.getLogger("pyfreq").info("Finding the slopes that the certificate allows.")
    return slope_budget(case, outages, inertia)


class QuickCheck(NamedTuple):
    criterion: Criterion | None  # None if not even the intact grid was checked
    left_out: str  # where the criterion was not checked, if anywhere


def check_quickly(case: Case, law: Law, outages: Contingencies, inertia: tuple[float, float]) -> QuickCheck:
    """As much of the criterion as a user who did not ask for it can be kept waiting for."""
    work = int(build_system(case).moving.sum()) ** 3 * len(inertia_factors(inertia))
    if work > _MOST_WORK:
        return QuickCheck(None, "on a grid of this size")
    if work * (1 + len(lasting_outages(outages))) > _MOST_WORK:
        return QuickCheck(check_criterion(case, law, (), inertia), "after the training's trips and events")
    return QuickCheck(check_criterion(case, law, outages, inertia), "")


def of_uncertified(
    case: Case, law: Law, outages: Contingencies, inertia: tuple[float, float]
) -> Iterator[str]:
    """Cautions for a law that was trained without a budget."""
    if case.network is None:
        return
    try:
        build_system(case)
    except InputError:
        yield "Training: the result is not certified, since the detailed model cannot start from this case."
        return
    criterion, left_out = check_quickly(case, law, outages, inertia)
    if criterion is not None and not criterion.holds:
        remedy = " --certified holds the slopes within it." if criterion.margin else ""
        yield f"Training: the result is not certified on the detailed model. {criterion.reason}{remedy}"
    elif left_out:
        yield (
            f"Training: the result may not be certified; checking it {left_out} takes minutes, and is "
            "left to `pyfreq certify --detailed`."
        )
