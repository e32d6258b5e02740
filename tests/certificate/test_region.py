import itertools

import numpy as np
import pytest
import scipy.optimize
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import pyfreq
from pyfreq.certificate import region
from pyfreq.certificate.boundary import least_on_boundary
from pyfreq.certificate.potential import Potential

seeds = st.integers(0, 2**32 - 1)


def potential_energy(model, delta):
    """W_p as the paper writes it."""
    now, rest = (x[..., None] - x[..., None, :] for x in (delta, model.equilibrium))
    pushed = (delta - model.equilibrium) @ (model.coupling * np.sin(rest)).sum(axis=1)
    return -(model.coupling * (np.cos(now) - np.cos(rest))).sum(axis=(-1, -2)) / 2 - pushed


def least_by_general_solver(model):
    moving = np.isfinite(model.inertia)
    pairs = np.argwhere((model.coupling > 0) & (moving[:, None] | moving))
    across = np.eye(len(moving))[pairs[:, 0]] - np.eye(len(moving))[pairs[:, 1]]
    free = moving.copy()
    free[0] &= not moving.all()
    placed = np.eye(len(moving))[:, free]
    room, across = np.pi / 2 - across @ model.equilibrium, across @ placed

    def least_on(face):
        others = (across != across[face]).any(axis=1)
        solution = scipy.optimize.minimize(
            lambda shift: potential_energy(model, model.equilibrium + placed @ shift),
            np.zeros(free.sum()),
            method="SLSQP",
            constraints=[
                {"type": "eq", "fun": lambda shift: room[face] - across[face] @ shift},
                {"type": "ineq", "fun": lambda shift: (room - across @ shift)[others]},
            ],
            tol=1e-11,
        )
        return solution.fun if solution.success else np.inf

    return min(map(least_on, range(len(pairs))))


@pytest.mark.parametrize("flow", [0.0, 0.5, -1.2, 1.9])
def test_two_machines_have_the_analytic_level_and_bounds(two_machines, flow):
    rest = np.arcsin(abs(flow) / 2)

    def energy(angle):
        return 2 * (np.cos(rest) - np.cos(angle) - np.sin(rest) * (angle - rest)) / (2 * np.pi)

    def worst(bound):
        return max(energy(rest + 2 * bound), energy(rest - 2 * bound))

    level = energy(np.pi / 2)
    found = pyfreq.certify("none", two_machines(flow), delta_bound=0.05).region
    assert level * (1 - 1e-5) < found.level < level
    assert found.omega_bound == pytest.approx(np.sqrt((level - worst(0.05)) / 2), rel=1e-5)
    widest = scipy.optimize.brentq(
        lambda bound: worst(bound) - level * (1 - 1e-12), 0, (np.pi / 2 - rest) / 2
    )
    assert widest * (1 - 1e-4) < found.largest_delta_bound < widest


@settings(max_examples=20)
@given(seeds, st.integers(2, 5), st.sampled_from([0.0, 0.4, 1.0]), st.sampled_from([0.1, 0.7]))
def test_the_level_is_a_tight_lower_bound_and_the_cheap_one_is_sound(
    random_grid, seed, size, density, spread
):
    model = pyfreq.swing_model(random_grid(np.random.default_rng(seed), size, density, spread))
    potential, least = Potential(model, model.equilibrium), least_by_general_solver(model)
    solved, cheap = least_on_boundary(potential), least_on_boundary(potential, budget=0)
    assert least * (1 - 1e-4) < solved.lower < least
    assert least / 2 < cheap.lower <= solved.lower
    assert min(solved.upper, cheap.upper) > least * (1 - 1e-7)


@pytest.mark.parametrize("infinite", [(1,), (1, 3)])
def test_infinite_buses_hold_their_angles(infinite_bus_case, infinite):
    case = infinite_bus_case(infinite)
    model, found = pyfreq.swing_model(case), pyfreq.certify(pyfreq.droop(case, 1.0), case)
    assert found.region.level * 2 * np.pi == pytest.approx(least_by_general_solver(model), rel=1e-5)
    moving = np.isfinite(model.inertia)
    corners = model.equilibrium + 0.1 * moving * np.array(list(itertools.product([-1, 1], repeat=3)))
    kinetic = model.inertia[moving].sum() * found.omega_bound**2 / 2
    worst = kinetic + potential_energy(model, corners).max() / (2 * np.pi)
    assert worst == pytest.approx(found.region.level, rel=1e-5)


@settings(max_examples=30)
@given(seeds, st.integers(2, 9), st.sampled_from([0.0, 0.4, 1.0]))
def test_no_corner_of_a_box_exceeds_either_bound(random_grid, seed, size, density):
    rng = np.random.default_rng(seed)
    model = pyfreq.swing_model(random_grid(rng, size, density))
    potential, width = Potential(model, model.equilibrium), rng.uniform(0.01, 0.2)
    centre = model.equilibrium + rng.uniform(-0.05, 0.05, size)
    worst = potential_energy(
        model, centre + width * np.array(list(itertools.product([-1, 1], repeat=size)))
    ).max()
    assert region.greatest_in_box(potential, centre, width) == pytest.approx(worst, rel=1e-5)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(region, "MOST_MACHINES_ENUMERATED", 0)
        assert worst <= region.greatest_in_box(potential, centre, width) < 2 * worst


@settings(max_examples=40)
@given(seeds, st.integers(2, 8), st.sampled_from([0.0, 0.4]), st.booleans())
def test_monotone_controllers_converge_from_the_certified_set_with_falling_energy(
    random_grid, seed, size, density, imbalanced
):
    rng = np.random.default_rng(seed)
    case = random_grid(rng, size, density)
    model, inverters = pyfreq.swing_model(case), len(case.inverters.bus)
    slopes = rng.exponential(3, (inverters, 2, 4)) * (rng.random((inverters, 2, 4)) < 0.7)
    law = pyfreq.stacked_relu(case, slopes, rng.exponential(0.05, (inverters, 2, 3)))
    mw = rng.uniform(-15, 15) if imbalanced else 0.0
    imbalance = {"imbalance_mw": mw, "imbalance_bus": 1} if imbalanced else {}
    found = pyfreq.certify(law, case, **imbalance)
    assert found.certified, str(found)
    rest = found.equilibrium

    # A start in a random direction, just inside the edge of the certified set.
    angles, speeds = rng.normal(size=size), rng.normal(size=size) * rng.choice([0, 0.3, 3])
    scale = np.geomspace(1e-3, 10, 2000)[:, None]
    delta, omega = rest.delta + scale * angles, rest.omega + scale * speeds
    ray = pyfreq.lyapunov_function((delta, omega), law, case, **imbalance)
    edge = int(np.argmin((ray["energy"] < found.region.level).values & ray["within_90_degrees"].values)) - 1
    assume(edge >= 0)
    assert ray["energy"][edge] > 0.98 * found.region.level

    start = {"initial_delta": delta[edge] - model.equilibrium, "initial_omega": omega[edge]}
    events = [f"load:bus=1,mw={-mw},at=0"] * imbalanced
    run = pyfreq.simulate(case, law, model="swing", events=events, duration=70, sample_step=0.02, **start)
    along = pyfreq.lyapunov_function(run, case=case)
    assert along["within_90_degrees"].all()
    for name, derivative in [("energy", "energy_derivative"), ("value", "derivative")]:
        assert along[name].diff("time").max() < 1e-8 * found.region.level
        assert along[derivative].max() < 1e-12
        assert along[name].min() > -1e-12
    assert run["omega"][-1].values == pytest.approx(rest.omega, abs=1e-4)
    assert np.ptp(run["delta"][-1].values - rest.delta) < 1e-3


def test_the_paper_s_unbounded_region_does_not_hold(two_machines):
    case = two_machines()
    law = pyfreq.droop(case, 1.0)
    bound = pyfreq.certify(law, case, delta_bound=0).omega_bound
    widest = [
        np.ptp(
            pyfreq.simulate(case, law, model="swing", initial_omega=[speed, -speed])["delta"].values, axis=1
        ).max()
        for speed in (bound, 5 * bound)
    ]
    assert widest[0] < np.pi / 2 < np.pi < widest[1]


def test_a_large_grid_gets_a_sound_level_and_says_how(random_grid):
    case = random_grid(np.random.default_rng(0), 60, density=0.1, spread=0.2)
    found = pyfreq.certify("none", case, delta_bound=0.005, modes=False)
    assert found.region.level == pytest.approx(found.region.level_ceiling, rel=1e-5)
    assert found.omega_bound > 0
    assert "bounded, not found" in str(found)


def test_a_single_machine_converges_from_every_start():
    case = pyfreq.swing_case(1.0, 0.2, [[0.0]], inverters={1: 10.0})
    found = pyfreq.certify(pyfreq.droop(case, 1.0), case, imbalance_mw=3)
    assert found.equilibrium.omega == pytest.approx(0.03 / 1.2)
    assert str(found).splitlines()[0].endswith("for every start")
