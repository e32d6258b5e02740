"""The flag must come from the grid, and not from the solver's error."""

import pytest

import pyfreq

JOB = {"models": "detailed", "engine": "sundials", "workers": 1}


@pytest.mark.parametrize(("slope", "oscillates"), [(0, False), (8, True)])
def test_at_a_loose_tolerance_only_an_unstable_grid_is_flagged(slope, oscillates):
    """By its eigenvalues, this grid is stable up to a slope of 6.14."""
    case = pyfreq.load_case("ne39", measurement_lag=0.05, delay=0.05)
    law = {"droop": pyfreq.droop(case, slope)}
    study = pyfreq.study(case, law, load_steps=100, samples=4, duration=30, tolerance=1e-3, **JOB)
    assert (study["oscillating"] == oscillates).all()


def test_a_large_stable_grid_is_not_flagged_at_the_usual_tolerance(reference_data):
    folder = reference_data / "cases" / "curent_demo"
    case = pyfreq.load_case(folder / "ACTIVSg200.RAW", folder / "ACTIVSg200_dynamics.dyr")
    starts = {"inertia": (0.4, 0.6), "delta_bound": 0.02, "omega_bound": [0.02]}
    study = pyfreq.study(case, ["none"], trips=True, samples=38, duration=15, **starts, **JOB)
    assert (study["oscillating"] == 0).all()
