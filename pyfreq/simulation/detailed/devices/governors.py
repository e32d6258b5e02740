"""Turbines and their governors. Each sets `pm`, and finds the reference that holds its machine at rest."""

from pyfreq.simulation.detailed.symbolic.blocks import lag, lead_lag
from pyfreq.simulation.detailed.symbolic.model import Model, device


@device("TGOV1", source="the PSS/E steam turbine and governor")
def tgov1(m: Model) -> None:
    p, s = m.p, m.s
    m.require(p.R > 0, "R must be positive")
    reference = m.constant("reference", s.pm)
    valve = lag(m, "valve", reference - s.slip / p.R, p.T1, limits=(p.VMIN, p.VMAX))
    m.output(pm=lead_lag(m, "reheater", valve, p.T2, p.T3) - p.Dt * s.slip)
