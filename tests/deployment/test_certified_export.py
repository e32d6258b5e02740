"""Whether a certified controller is still certified as its file holds it."""

from dataclasses import replace

import numpy as np
import pytest

import pyfreq
from pyfreq.training import certification

RUN = {"engine": "sundials"}


def grid_with(delay):
    return pyfreq.load_case("ne39", measurement_lag=0.05, delay=delay)


@pytest.fixture(scope="module")
def grid():
    return grid_with(0.05)


def criterion_of(law, grid):
    return pyfreq.certify(law, grid, detailed=True, trips=True, modes=False).criterion


def as_certified(law):
    scenarios = pyfreq.Scenarios(trips=True, duration=0.2)
    recipe = pyfreq.Training(scenarios=scenarios, constraints=pyfreq.Constraints(certified=True))
    return replace(law, training=recipe.record())


@pytest.fixture(scope="module")
def slope(grid):
    """1 % within the criterion, as certified training leaves it."""
    return criterion_of(pyfreq.droop(grid, 1), grid).margin / 1.01


@pytest.fixture(scope="module")
def law(grid, slope):
    return as_certified(pyfreq.droop(grid, slope))


def test_a_quick_sample_keeps_the_certificate(grid, law):
    result = pyfreq.export(law, "c", sample_time=0.0002, case=grid, **RUN)
    assert result.criterion.holds and not result.cautions
    assert result.criterion.margin == pytest.approx(criterion_of(law, grid_with(0.0501)).margin, rel=1e-3)


def test_a_slow_sample_loses_it_and_the_user_is_told(grid, law, caplog):
    result = pyfreq.export(law, "c", sample_time=0.04, case=grid, **RUN)
    assert result.criterion.margin == pytest.approx(criterion_of(law, grid_with(0.07)).margin, rel=1e-3)
    assert not result.criterion.holds
    assert "certified, but not with the delay of holding each sample" in caplog.text
    assert "shorter --sample-time" in result._repr_html_()


def test_a_curve_that_is_rounded_to_a_steeper_one_loses_it(grid, slope):
    # Full power comes at 0.14 Hz, which a device that counts tenths of a Hz cannot hold.
    limit = np.full(10, 0.14 * slope)
    grid = replace(grid, inverters=replace(grid.inverters, lower=-limit, upper=limit))
    law = as_certified(pyfreq.droop(grid, slope))
    result = pyfreq.export(law, "sunspec", case=grid, hz_exponent=-1, **RUN)
    assert result.controller.steepest_slope().max() > 1.01 * slope
    assert "The controller is certified, but its export is not." in result.cautions[0]


def test_inverters_that_are_not_exported_count_too(grid, law):
    result = pyfreq.export(law, "csv", bus=30, case=grid, **RUN)
    assert result.criterion.margin == pytest.approx(criterion_of(law, grid).margin, rel=1e-3)


def test_a_slower_fleet_is_not_blamed_on_the_export(law):
    (caution,) = pyfreq.export(law, "c", case=grid_with(0.15), **RUN).cautions
    assert "neither the controller nor its export is certified" in caution


def test_a_check_that_is_left_out_is_not_a_pass(grid, law, monkeypatch):
    skipped = pyfreq.export(law, case=grid, samples=0)
    assert skipped.criterion is None and "may not be: --samples 0 skips" in skipped.cautions[0]
    states = int(certification.build_system(grid).moving.sum())
    monkeypatch.setattr(certification, "_MOST_WORK", states**3)
    in_part = pyfreq.export(law, case=grid, **RUN)
    assert in_part.criterion is None and "after the training's trips" in in_part.cautions[0]


def test_a_controller_that_never_was_certified_is_not_checked(grid):
    result = pyfreq.export(pyfreq.droop(grid, np.full(10, 50)), case=grid, samples=0)
    assert result.criterion is None and not result.cautions


def test_the_command_prints_the_verdict(law, command):
    law.save("law.json")
    line = "export law.json --format c --measurement-lag 50ms --delay 50ms --engine sundials -o law.c"
    assert "The export meets the circle criterion" in command(f"{line} --sample-time 0.2ms").stdout
    assert "The export does not meet the circle" in command(f"{line} --sample-time 40ms").stdout
