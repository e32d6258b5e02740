from dataclasses import replace

import numpy as np
import pytest

import pyfreq
from pyfreq.control.monotone import slope_of_droop
from pyfreq.training.cache import Entry

QUICK = {"episodes": 60, "batch": 96, "units": 6}
OMEGA = np.linspace(-0.5, 0.5, 2001)[:, None]


def gain(summary, controller, baseline):
    return -summary["relative_difference"].sel(controller=controller, baseline=baseline).item()


def test_the_papers_problem(ne39):
    summary = pyfreq.summarise(pyfreq.study(ne39, models="swing"))
    assert gain(summary, "lyapunov", "published-droop") >= 0.13
    assert gain(summary, "lyapunov", "droop") >= -0.003


def test_absolute_effort_finds_a_deadband_unaided(ne39):
    scenarios = {"omega_bound": [0.1], "delta_bound": 0.05}
    study = pyfreq.study(ne39, models="swing", effort="absolute", gamma=0.4, samples=1000, **scenarios)
    summary = pyfreq.summarise(study)
    assert gain(summary, "lyapunov", "droop") >= 0.08
    assert gain(summary, "lyapunov", "deadband-droop") >= -0.003


def test_tuned_droop_is_the_analytic_optimum():
    # After a step P one machine settles at ω = P / (D + k) at once, so the cost is ω + γ (k ω)².
    # Its least value is where k = (D + k) / (2 γ P D).
    damping, power, gamma = 2.0, 0.5, 1.5
    case = pyfreq.swing_case(0.1, damping, [[0]], inverters={1: 100})
    law = pyfreq.train(case, "droop", events="load:bus=1,mw=50,at=0", gamma=gamma, duration=20)
    assert law.steepest_slope()[0] == pytest.approx(damping / (2 * gamma * power * damping - 1), rel=0.01)


@pytest.mark.parametrize("method", ["unconstrained", "policy-gradient", "deadband-droop"])
def test_each_method_is_trained_saved_and_simulated_on_both_models(ne39, method, tmp_path):
    law = pyfreq.train(ne39, method, output=tmp_path / "law.json", **QUICK)
    loaded = pyfreq.load_controller(tmp_path / "law.json")
    np.testing.assert_array_equal(loaded(OMEGA), law(OMEGA))
    assert loaded.method == method and len(loaded.loss_history) > 5
    study = pyfreq.study(
        ne39, [tmp_path / "law.json", "none"], omega_bound=[0.1], delta_bound=0.05, samples=10
    )
    assert (
        pyfreq.summarise(study)["relative_difference"].sel(controller="law", baseline="none") < -0.02
    ).all()


def test_a_heavier_weight_quietens_its_inverter(ne39):
    slopes = pyfreq.train(ne39, "droop", gamma=[2] * 9 + [40], batch=48).steepest_slope()
    assert slopes[-1] < 0.2 * slopes[:-1].min()


@pytest.mark.parametrize("method", ["lyapunov", "deadband-droop"])
def test_constraints_hold_even_when_the_optimum_lies_outside(ne39, method):
    law = pyfreq.train(ne39, method, gamma=0.01, deadband=0.02, max_slope=1.5, max_mw=12, **QUICK)
    assert not law([[-0.02], [0.02]]).any()
    assert law.steepest_slope().max() == pytest.approx(1.5, abs=1e-12)
    assert np.abs(law(100 * OMEGA)).max() == pytest.approx(0.12)


def test_the_preset_keeps_to_ieee_1547(ne39):
    law = pyfreq.train(ne39, preset="ieee1547", gamma=[0.01] * 5 + [1000] * 5, **QUICK)
    slopes, responding = law.slope(OMEGA), law(OMEGA) != 0
    assert not law([[-0.036], [0.036]]).any()
    assert (slopes <= slope_of_droop(ne39, 0.02) + 1e-9).all()
    assert (slopes >= slope_of_droop(ne39, 0.05) - 1e-9)[responding].all()
    assert responding[:, :5].any(axis=0).all()


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ({"preset": "ieee1547", "deadband": 0.005}, "allows 0.017 to 1 Hz"),
        ({"preset": "ieee1547", "max_slope": 0.01}, "needs at least .* a droop of 5 %"),
        ({"method": "unconstrained", "deadband": 0.02}, "cannot hold a deadband"),
        ({"deadband": 3}, "never leave the deadband"),
        ({"omega_bound": 0, "delta_bound": 0}, "nothing to train on"),
        ({"inverters": {30: 0}}, "no inverter"),
        ({"gamma": [1, 2]}, "2 weights, but there are 10 inverters"),
        ({"events": ["fault:bus=4,at=1,until=1.001"]}, "shorter than the training step"),
        ({"episodes": 0}, "episodes must be at least 1"),
    ],
)
def test_what_cannot_be_met_is_refused_with_the_reason(settings, cause):
    with pytest.raises(pyfreq.InputError, match=cause):
        pyfreq.train(**settings)


@pytest.mark.parametrize("rate", [30.0, 1e30])
def test_diverging_training_is_an_error_and_saves_nothing(ne39, tmp_path, rate):
    with pytest.raises(pyfreq.ComputationError, match="diverged"):
        pyfreq.train(ne39, learning_rate=rate, output=tmp_path / "law.json", **QUICK)
    assert not list(tmp_path.iterdir())


def test_the_seed_decides_the_result_and_the_workers_do_not(ne39):
    def trained(**settings):
        return pyfreq.train(ne39, cache=False, **QUICK | {"episodes": 5, "batch": 200}, **settings)(OMEGA)

    one = trained(workers=1)
    np.testing.assert_array_equal(trained(workers=3), one)
    assert (trained(seed=1) != one).any()


def test_the_cache_key_follows_case_and_recipe_and_a_damaged_entry_is_replaced(ne39, caplog):
    recipe = pyfreq.Training("droop", batch=16)
    others = [(pyfreq.load_case("ne39", inverters={30: 5}), recipe), (ne39, replace(recipe, seed=1))]
    others += [(ne39, replace(recipe, objective=pyfreq.Objective(gamma=1)))]
    assert len({Entry(*pair).path for pair in [(ne39, recipe), *others]}) == 4
    law = pyfreq.train(ne39, "droop", batch=16)
    Entry(ne39, recipe).path.write_text("{")
    np.testing.assert_array_equal(pyfreq.train(ne39, "droop", batch=16)(OMEGA), law(OMEGA))
    assert "cached controller is unusable" in caplog.text
    assert Entry(ne39, recipe).read() is not None
