import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import pyfreq
from pyfreq.certificate.tanh_network import TanhCurve
from pyfreq.control.dense import DenseNetwork

seeds = st.integers(0, 2**32 - 1)


@pytest.fixture
def certify_curve(two_machines):
    def certify(knots, values, limit=0.4):
        law = pyfreq.PiecewiseLinear(buses=[1], lower=[-limit], upper=[limit], knots=[knots], values=[values])
        return pyfreq.certify(law, two_machines(inverters={1: 40.0}))

    return certify


def network(weight, bias, output, offset=0.0, limit=10.0):
    return TanhCurve.of(*(np.array(x, dtype=float) for x in (weight, bias, output)), offset, -limit, limit)


def test_a_dip_far_too_narrow_for_sampling_is_refused(certify_curve):
    found = certify_curve([-1, 0, 0.1, 0.1 + 1e-10, 1], [-0.4, 0, 0.1, 0.1 - 1e-13, 0.4])
    assert not found and not found.proved
    assert 0.1 < found.curves[0].falls_at < 0.1 + 1e-10
    assert "bus 1 is not monotone" in str(found)


def test_what_the_limits_hide_does_not_count(certify_curve):
    found = certify_curve([-1, 0, 1, 1.01, 2], [-0.4, 0, 0.5, 9, 0.45])
    assert found.certified
    assert found.curves[0].reach == (-0.4, 0.4)
    assert found.curves[0].steepest_slope == pytest.approx(0.5)


def test_a_fall_that_starts_beyond_the_limit_is_located_where_it_shows(certify_curve):
    found = certify_curve([0, 1, 2], [0, 10, 0.2])
    assert found.controller.slope(found.curves[0].falls_at) == pytest.approx(-9.8)


def test_an_offset_is_refused_but_rounding_is_not(certify_curve):
    assert certify_curve([-0.1, 0.7], [-0.03, 0.21]).certified
    found = certify_curve([-1, 1], [-0.29, 0.31])
    assert not found.proved
    assert "misses the origin: at nominal frequency it withdraws 1 MW" in found.failures[0]
    assert found.equilibrium.omega == pytest.approx(-0.01 / (0.5 + 0.3))


def test_limits_are_those_of_the_case_and_concern_what_the_curve_reaches(certify_curve):
    assert certify_curve([-1, 1], [-0.4, 0.4], limit=5).certified
    found = certify_curve([-1, 0, 1], [-0.4, 0, 0.5], limit=5)
    assert not found.proved
    assert "limits of -40 to 40 MW, only within -40 to 50 MW" in found.failures[0]


@pytest.mark.parametrize(("lower", "values", "slope"), [(-40, [-0.3, 0, 0.1], 0.3), (0, [-0.3, 0, 0.1], 0.1)])
def test_the_origin_slope_is_the_steeper_side_that_acts(two_machines, lower, values, slope):
    law = pyfreq.PiecewiseLinear(
        buses=[1], lower=[lower / 100], upper=[0.4], knots=[[-1, 0, 1]], values=[values]
    )
    found = pyfreq.certify(law, two_machines(inverters={1: (lower, 40.0)}))
    assert found.curves[0].origin_slope == pytest.approx(slope)


def test_a_network_with_a_falling_unit_is_proved_monotone_exactly_when_it_is():
    # The slope of tanh(ω) - a tanh(2ω) is least at 0, where it is 1 - 2a.
    assert network([1, 2], [0, 0], [1, -0.4999]).find_fall() is None
    assert abs(network([1, 2], [0, 0], [1, -0.5001]).find_fall()) < 0.01


def test_a_network_that_only_touches_zero_slope_stays_undecided():
    assert np.isnan(network([1, 2], [0, 0], [1, -0.5]).find_fall())


def test_a_narrow_dip_in_a_network_is_found():
    assert network([1, 1e7], [0, -0.3e7], [1, -1e-6]).find_fall() == pytest.approx(0.3, abs=1e-6)


def test_a_fall_far_out_is_found_unless_the_limit_hides_it():
    # The slopes are 8 exp(-4ω) and -4e-30 exp(-2ω) far out, and cross at ω = 34.9.
    units = [2, 1], [0, 0], [1, -1e-30]
    assert abs(network(*units).find_fall()) > np.log(2e30) / 2
    assert network(*units, limit=0.9).find_fall() is None


@settings(max_examples=150)
@given(seeds, st.integers(1, 8))
def test_the_verdict_on_a_network_agrees_with_its_values(seed, units):
    rng = np.random.default_rng(seed)
    weight, bias = rng.normal(0, 3, units), rng.normal(0, 1, units)
    output = np.sign(weight) * rng.normal(0.15, 0.15, units)
    limit = rng.uniform(0.05, 1)
    curve = network(weight, bias, output, limit=limit)
    falls_at = curve.find_fall()
    if falls_at is None:
        u = np.clip(np.tanh(np.linspace(-20, 20, 8001)[:, None] * weight + bias) @ output, -limit, limit)
        assert np.diff(u).min() > -1e-15
        assert curve.reach(monotone=True)[0] - 1e-12 <= u[0] <= u[-1] <= curve.reach(monotone=True)[1] + 1e-12
    else:
        z = np.longdouble(falls_at) * weight + bias
        assert (weight * output / np.cosh(z) ** 2).sum() < 0
        assert abs(np.tanh(z) @ output) < limit


@pytest.mark.parametrize(("second", "certified"), [(-0.05, True), (-0.2, False)])
def test_a_dense_network_is_judged_by_its_curve(two_machines, second, certified):
    law = DenseNetwork(
        buses=[1],
        lower=[-0.4],
        upper=[0.4],
        hidden_weight=[[1, 2, 0]],
        hidden_bias=[[0, 0, 1]],
        output_weight=[[0.3, second, 0.1]],
        output_bias=[-0.1 * np.tanh(1)],
    )
    found = pyfreq.certify(law, two_machines(inverters={1: 40.0}))
    assert found.certified is certified
    assert found.curves[0].through_origin
    assert found.curves[0].origin_slope == pytest.approx(0.3 + 2 * second)


@given(seeds, st.sampled_from([4, 16, 64, 256]))
def test_the_stacked_relu_approximates_monotone_functions_as_theorem_2_says(two_machines, seed, units):
    """The error on knots β apart is at most β times the function's Lipschitz constant."""
    rng = np.random.default_rng(seed)
    height, rate, centre = rng.uniform(0, 1, 5), rng.uniform(0.5, 20, 5), rng.uniform(-1, 1, 5)
    shapes = [
        np.tanh,
        np.arctan,
        lambda z: np.clip(z, -1, 1),
        lambda z: z + np.sin(z),
        lambda z: np.maximum(z, 0),
    ]

    def target(x):
        parts = zip(shapes, height, rate, centre, strict=True)
        return sum(h * (f(r * (x - c)) - f(-r * c)) for f, h, r, c in parts)

    lipschitz, spacing = height @ (rate * [1, 1, 1, 2, 1]), 1 / units
    outward = np.outer([1, -1], np.linspace(0, 1, units + 1))
    case = two_machines(inverters={1: 1e4})
    slopes = np.abs(np.diff(target(outward))) / spacing
    law = pyfreq.stacked_relu(case, slopes[None], np.full((1, 2, units - 1), spacing))

    points = np.linspace(-1, 1, 2001)
    assert law(outward[..., None])[..., 0] == pytest.approx(target(outward), abs=1e-9)
    assert np.abs(law(points[:, None])[:, 0] - target(points)).max() <= lipschitz * spacing
    assert pyfreq.certify(law, case, modes=False).certified
