"""Whether a controller belongs to a case."""

import numpy as np

from pyfreq.control.law import Controller
from pyfreq.errors import InputError
from pyfreq.grid.case import Case

# A table in MW rounds its limits.
LIMIT_TOLERANCE = 1e-4


def matched(law: Controller, case: Case, name: str = "the controller") -> Controller:
    """`law` in the order and on the base of the case's inverters, or the reason why it does not fit."""
    fleet = case.inverters
    problems = [
        f"{what} {', '.join(map(str, buses[:10]))}{' and more' if len(buses) > 10 else ''}"
        for what, buses in (
            ("the case has no inverter at bus", np.setdiff1d(law.buses, fleet.bus)),
            ("it has no curve for bus", np.setdiff1d(fleet.bus, law.buses)),
        )
        if len(buses)
    ]
    if problems:
        raise InputError(f"{name} does not fit {case.name}: {'; '.join(problems)}")
    position = {bus: i for i, bus in enumerate(law.buses.tolist())}
    law = law.rearranged(np.array([position[bus] for bus in fleet.bus.tolist()], dtype=int), case.base_mva)
    slack = LIMIT_TOLERANCE * (fleet.upper - fleet.lower)
    for i in np.flatnonzero((law.upper > fleet.upper + slack) | (law.lower < fleet.lower - slack)):
        asked, given = (
            f"{x.lower[i] * case.base_mva:g} to {x.upper[i] * case.base_mva:g} MW" for x in (law, fleet)
        )
        raise InputError(
            f"{name} uses {asked} at bus {fleet.bus[i]}, but the inverter there has {given}; "
            "give the fleet that it was designed for with --inverters"
        )
    return law
