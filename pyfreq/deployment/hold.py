"""The delay that comes from holding each sample."""

from dataclasses import replace

import numpy as np

from pyfreq.deployment.contents import Contents
from pyfreq.grid.case import Case

# In s. The engines' steps shrink with a delay, so a shorter one is simulated as this.
SHORTEST_DELAY = 0.001


def with_hold(case: Case, contents: Contents) -> Case:
    """A held output is half a sample late on average. A file without samples leaves the case as it is."""
    if contents.sample_time is None:
        return case
    fleet = case.inverters
    later = np.maximum(fleet.delay + contents.sample_time / 2, SHORTEST_DELAY)
    in_file = np.isin(fleet.bus, contents.controller.buses)
    return replace(case, inverters=replace(fleet, delay=np.where(in_file, later, fleet.delay)))
