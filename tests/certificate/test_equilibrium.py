import numpy as np
import pytest

import pyfreq


@pytest.mark.parametrize(("mw", "omega"), [(0, 0), (-30, -0.3 / 4.5), (90, 0.5 / 2.5), (-150, -0.5 / 0.5)])
def test_two_machines_settle_where_lemma_1_says(two_machines, mw, omega):
    """Neither inverter is saturated, then one is, then both are."""
    case = two_machines()
    found = pyfreq.certify(pyfreq.droop(case, 2.0), case, imbalance_mw=mw, imbalance_bus=2 if mw else None)
    assert found.equilibrium.omega == pytest.approx(omega, abs=1e-12)
    flow = 0.5 - 0.3 * omega - np.clip(2 * omega, -0.4, 0.4)
    assert -np.diff(found.equilibrium.delta) == pytest.approx(np.arcsin(flow / 2))


def test_an_imbalance_without_a_bus_is_shared_by_inertia(two_machines):
    found = pyfreq.certify("none", two_machines(), imbalance_mw=20)
    assert -np.diff(found.equilibrium.delta) == pytest.approx(np.arcsin((0.5 + 0.05 - 0.3 * 0.4) / 2))


def test_an_imbalance_that_leaves_rest_outside_the_region_says_so(two_machines):
    found = pyfreq.certify("none", two_machines(), imbalance_mw=20)
    assert found.certified and found.omega_bound is None and found.region.largest_delta_bound is None
    assert "close to the equilibrium only" in str(found)


def test_inverters_away_from_machines_settle_as_the_simulator_does():
    case = pyfreq.load_case("ne39", inverters={4: 80.0, 16: 50.0, 39: 20.0})
    law = pyfreq.droop(case, [5.0, 2.0, 30.0], deadband=0.02)
    rest = pyfreq.certify(law, case, imbalance_mw=-90, imbalance_bus=8, modes=False).equilibrium
    run = pyfreq.simulate(case, law, model="swing", events="load:bus=8,mw=90,at=0", duration=100).isel(
        time=-1
    )
    assert run["omega"].values == pytest.approx(rest.omega, abs=1e-6)
    assert run["u"].values == pytest.approx(rest.u, abs=1e-5)
    assert np.ptp(run["delta"].values - rest.delta) < 1e-5


def test_an_infinite_bus_holds_the_frequency(infinite_bus_case):
    case = infinite_bus_case()
    rest = pyfreq.certify("none", case, imbalance_mw=-40, imbalance_bus=4).equilibrium
    run = pyfreq.simulate(case, model="swing", events="load:bus=4,mw=40,at=0", duration=50)
    assert rest.omega == 0
    assert run["delta"][-1].values == pytest.approx(rest.delta, abs=1e-6)


def test_an_imbalance_that_nothing_takes_up_or_carries_is_refused(two_machines):
    undamped = two_machines(damping=0)
    beyond_fleet = pyfreq.certify(pyfreq.droop(undamped, 2.0), undamped, imbalance_mw=-101)
    assert "cannot take up the imbalance" in beyond_fleet.failures[0]
    beyond_line = pyfreq.certify("none", two_machines(), imbalance_mw=-300, imbalance_bus=2)
    assert "couplings carry the power" in beyond_line.failures[0]


def test_an_equilibrium_outside_90_degrees_is_refused():
    coupling = np.array([[0, 5, 0.01], [5, 0, 5], [0.01, 5, 0]])
    case = pyfreq.swing_case(1.0, 0.3, coupling, [4, 0, -4], inverters={1: 10.0})
    found = pyfreq.certify("none", case)
    assert not found.proved
    half = found.widest_angle / 2
    assert 5 * np.sin(half) + 0.01 * np.sin(2 * half) == pytest.approx(4)
    assert "outside the region of 90°" in found.failures[0]
    assert not found.modes["swing", "origin"].unstable


@pytest.mark.parametrize(
    ("damping", "deadband", "limits", "proved"),
    [
        (0, 0.0, 40.0, True),
        (0, 0.01, 40.0, False),
        (0, 0.0, (0.0, 40.0), False),
        ((0, 0.1), 0.01, 40.0, True),
    ],
)
def test_without_damping_only_a_rising_curve_or_a_neighbour_proves_convergence(
    two_machines, damping, deadband, limits, proved
):
    case = two_machines(damping=damping, inverters={1: limits})
    found = pyfreq.certify(pyfreq.droop(case, 2.0, deadband), case)
    assert found.proved is proved
    assert "exponential" not in str(found)


def test_twin_undamped_machines_that_swing_for_ever_are_refused():
    case = pyfreq.swing_case(1.0, [1, 0, 0], [[0, 1, 1], [1, 0, 0], [1, 0, 0]], inverters={1: 50.0})
    law = pyfreq.droop(case, 2.0)
    assert "bus 2, 3 has neither damping" in pyfreq.certify(law, case).failures[0]
    run = pyfreq.simulate(case, law, model="swing", initial_omega=[0, 0.01, -0.01], duration=50)
    assert abs(run["omega"][-500:]).max() == pytest.approx(0.01, rel=1e-3)
