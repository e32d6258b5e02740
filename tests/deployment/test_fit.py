from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.integrate import quad
from scipy.optimize import differential_evolution

import pyfreq
from pyfreq.control.dense import DenseNetwork
from pyfreq.control.monotone import ieee1547_default

FORMATS = ("csv", "sunspec", "ieee2030.5")
OMEGA = np.linspace(-5, 5, 20001)[:, None]


def one_curve(omega, mw, **settings):
    limits = {"lower": [min(0, *mw) / 100], "upper": [max(0, *mw) / 100]}
    return pyfreq.PiecewiseLinear(buses=[1], knots=[omega], values=[np.divide(mw, 100)], **limits | settings)


def export(law, form="csv", **options):
    return pyfreq.export(law, form, samples=0, **options)


def slopes_of(curve):
    return np.diff(curve.withdrawn_mw) / np.diff(curve.deviation_hz)


def weighted_rms(error):
    def mean(function):
        return quad(lambda x: function(x) / (1 + (x / 0.1) ** 2), -5, 5, points=np.arange(-4, 5) / 20)[0]

    return np.sqrt(mean(lambda x: error(x) ** 2) / mean(lambda x: 1))


@pytest.mark.parametrize("form", FORMATS)
def test_a_curve_that_the_format_can_hold_comes_out_unchanged(form):
    omega, mw = [-0.4, -0.1, -0.03, 0.05, 0.2, 0.25], [-10, -2, 0, 0, 1, 10]
    (curve,) = export(one_curve(omega, mw), form).curves
    assert curve.deviation_hz == pytest.approx(omega)
    assert curve.withdrawn_mw == pytest.approx(mw)
    assert curve.largest_error_mw < 1e-9


def test_the_fit_is_as_good_as_a_global_search():
    omega = np.linspace(0, 0.2, 41)
    law = one_curve(omega, 20 * (omega / 0.2) ** 3)
    x = np.linspace(0, 0.3, 1501)

    def error(free):
        knots, values = [0, *np.sort(free[:3])], [0, *np.sort(free[3:]), 20]
        squares = (np.interp(x, knots, values) - 100 * law(x[:, None])[:, 0]) ** 2
        return np.sqrt(np.trapezoid(squares / (1 + (x / 0.1) ** 2), x) / (0.2 * np.arctan(50)))

    best = differential_evolution(error, [(0, 0.3)] * 3 + [(0, 20)] * 2, seed=0, popsize=8)
    (curve,) = export(law, points=4).curves
    assert curve.rms_error_mw <= 1.01 * best.fun


def test_the_reported_errors_are_those_of_the_exported_curve():
    law = one_curve([-0.2, -0.1, -0.05, 0, 0.05, 0.15, 0.2], [-9, -3, -1, 0, 2, 3, 12])
    result = export(law, "sunspec", points=4)
    (curve,) = result.curves
    assert curve.largest_error_mw == pytest.approx(
        100 * abs(result.controller(OMEGA) - law(OMEGA)).max(), 1e-2
    )
    with np.errstate(all="ignore"):
        rms = weighted_rms(lambda x: 100 * (result.controller(x) - law(x))[0])
    assert curve.rms_error_mw == pytest.approx(rms, rel=1e-3)


def test_more_points_fit_better():
    omega = np.linspace(-0.3, 0.3, 61)
    law = one_curve(omega, 20 * np.tanh(10 * omega) ** 3)
    errors = [export(law, points=points).curves[0].rms_error_mw for points in (3, 6, 10, 20)]
    assert (np.diff(errors) < 0).all()


def test_a_far_last_point_spoils_neither_the_fit_nor_the_registers(caplog):
    law = one_curve([-1000, -0.1, 0, 0.1, 1000], [-1.1, -1, 0, 1, 1.1], lower=[-0.2], upper=[0.2])
    result = export(law, "sunspec", points=4)
    (curve,) = result.curves
    assert all(55_000 <= hz <= 65_000 for hz, _ in curve.written())
    assert curve.largest_error_mw < 0.003
    assert "Beyond ±5 Hz" in caplog.text


def test_a_curve_is_fitted_as_its_limits_clip_it():
    (curve,) = export(one_curve([-1, 1], [-100, 100], lower=[-0.1], upper=[0.2])).curves
    assert curve.deviation_hz[[0, -1]] == pytest.approx([-0.1, 0.2])
    assert curve.largest_error_mw < 1e-9


@pytest.mark.parametrize("form", FORMATS)
def test_no_response_and_no_power_export_as_zero(form):
    for limit in (0.0, 0.1):
        result = export(one_curve([0], [0], lower=[-limit], upper=[limit]), form)
        assert not result.controller(OMEGA).any()


def test_the_ieee_1547_default_is_exact(ne39):
    (curve,) = export(ieee1547_default(ne39), "sunspec", bus=30).curves
    assert curve.written() == [(56964, 10000), (59964, 0), (60036, 0), (63036, -10000)]


def test_too_few_points_for_a_deadband_are_refused(ne39):
    with pytest.raises(pyfreq.InputError, match="3 points cannot .* bus 30 .* more points"):
        export(ieee1547_default(ne39), points=3)


def test_a_source_that_is_not_monotone_is_announced_and_measured_as_it_is(caplog):
    law = one_curve([-0.1, 0, 0.1, 0.2, 0.3], [-10, 0, 10, 4, 10])
    (curve,) = export(law).curves
    assert (slopes_of(curve) >= 0).all()
    assert curve.largest_error_mw >= 3
    assert "not monotone through the origin at bus 1" in caplog.text


def test_a_dense_network_that_misses_the_origin_is_brought_through_it(caplog):
    weights = {
        "hidden_weight": [[8.0]],
        "hidden_bias": [[0.0]],
        "output_weight": [[0.3]],
        "output_bias": [0.01],
    }
    law = DenseNetwork(buses=[1], lower=[-0.2], upper=[0.2], **weights)
    result = export(law)
    assert result.controller(0.0) == 0
    assert 1 <= result.curves[0].largest_error_mw < 1.5
    assert "not monotone" in caplog.text


shares = st.lists(st.sampled_from([0.0, 1.0]) | st.floats(0, 1), min_size=16, max_size=16)
gaps = st.lists(st.floats(1e-4, 0.3), min_size=14, max_size=14)
constraints = st.sampled_from(
    [
        {},
        {"deadband": 0.0205},
        {"max_slope": 0.7},
        {"deadband": 0.0333, "max_slope": 3.0},
        {"preset": "ieee1547"},
    ]
)


@settings(max_examples=40)
@given(shares, gaps, constraints, st.sampled_from(FORMATS), st.integers(4, 10), st.sampled_from([0, 7.7, 20]))
def test_any_fit_keeps_what_training_kept(ne39, shares, gaps, constraints, form, points, lower_mw):
    case = pyfreq.load_case(ne39, inverters={30: (-lower_mw, 20)})
    ranges = pyfreq.Constraints(**constraints).ranges(case)
    least, most = ranges.least_slope[0], ranges.most_slope[0]
    slopes = least + np.reshape(shares, (1, 2, 8)) * (min(most, 5) - least)
    law = pyfreq.stacked_relu(case, slopes, np.reshape(gaps, (1, 2, 7)), ranges.least_deadband)
    result = export(replace(law, training={"constraints": constraints}), form, points=points, case=case)
    (curve,) = result.curves
    assert 2 <= len(curve.points) <= points
    assert (np.diff(curve.deviation_hz) > 0).all()
    quiet = np.linspace(-1, 1, 21) * ranges.least_deadband
    assert abs(np.interp(quiet, curve.deviation_hz, curve.withdrawn_mw)).max() < 1e-12
    assert -lower_mw - 1e-8 <= curve.withdrawn_mw.min() <= curve.withdrawn_mw.max() <= 20 + 1e-8
    active = slopes_of(curve)[(curve.withdrawn_mw[1:] != 0) | (curve.withdrawn_mw[:-1] != 0)] / 100
    assert (active >= least * (1 - 1e-6)).all() and (active <= most * (1 + 1e-6)).all()
    assert result.controller(OMEGA[[0, -1]]) == pytest.approx(law(OMEGA[[0, -1]]), abs=1e-3)


def test_a_preset_with_limited_power_needs_the_ratings(ne39):
    case = pyfreq.load_case(ne39, inverters={4: 60})
    constraints = {"preset": "ieee1547", "max_mw": 10}
    law = pyfreq.droop(pyfreq.Constraints(**constraints).limited(case), 0.5, 0.036)
    law = replace(law, training={"constraints": constraints})
    with pytest.raises(pyfreq.InputError, match="--case"):
        export(law)
    assert slopes_of(export(law, case=case).curves[0]) == pytest.approx([50, 0, 50])
