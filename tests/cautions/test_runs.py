"""What a trajectory shows is said on the terminal and stored with it."""

import numpy as np
import pytest
import xarray as xr

import pyfreq
from pyfreq.cautions.of_runs import VoltageEffect, of_voltage

ENGINE = {"engine": "sundials"}
SPLIT = "line:from=22,to=23,at=1;line:from=21,to=23,at=1"


def test_a_shedding_threshold_may_be_the_frequency_itself(command):
    result = command("simulate --event trip:bus=39,at=1 --shedding-threshold 59.5 --engine sundials")
    assert "0.2091 Hz below it" in result.stdout and "0.5 Hz below nominal" in result.stderr
    assert xr.load_dataset("run.nc")["shedding_margin"].min() == pytest.approx(-0.209, abs=5e-4)


@pytest.mark.parametrize("threshold", [-0.5, 0.5, 59.5])
def test_three_ways_to_give_one_threshold(ne39, threshold):
    run = pyfreq.simulate(ne39, model="swing", initial_omega=-0.2, duration=0.1, shedding_threshold=threshold)
    assert run["coi_shedding_margin"] == pytest.approx(0.3)


@pytest.mark.parametrize("threshold", [0, 49.0, 60, 60.5, 99.2, 500])
def test_a_threshold_that_fits_no_reading_is_refused(ne39, threshold):
    with pytest.raises(pyfreq.InputError, match="shedding_threshold .* 60 Hz"):
        pyfreq.simulate(ne39, model="swing", shedding_threshold=threshold)


def test_the_share_that_voltage_removes(small_grid, caplog):
    run = pyfreq.simulate(small_grid("voltage_relief"), events="trip:bus=13,at=1", **ENGINE)
    assert run["lowest_voltage"] == run["voltage"].min() < 0.9
    assert 90 * run["voltage_relief"] == pytest.approx(75, abs=1)
    # What is left of the 90 MW slows the two machines, each of H = 5 s on 400 MVA. Losses change too.
    slowing = run["coi_omega"].sel(time=[1.01, 1.02], method="nearest").diff("time").item() / 0.01
    assert -slowing / 60 * 2 * 5 * 800 < 0.3 * 90
    assert "76 of the 90 MW" in run.attrs["cautions"] and run.attrs["cautions"] in caplog.text


def test_a_study_names_the_voltage_relief_of_its_worst_scenario(small_grid, tmp_path):
    settings = {"events": ["trip:bus=13,at=1"], "models": "detailed", "plot": False, **ENGINE}
    study = pyfreq.study(small_grid("voltage_relief"), ["none"], output=tmp_path / "s.nc", **settings)
    for result in (study, pyfreq.summarise(study), pyfreq.replay(study)):
        assert "76 of the 90 MW" in result.attrs["cautions"]


def test_a_split_is_named_and_hides_no_fall(small_grid):
    case = small_grid("six_buses")
    run = pyfreq.simulate(case, events=SPLIT, duration=30, **ENGINE)
    assert "splits the grid into 2 islands" in run.attrs["cautions"]
    assert "+0.179 and -0.373 Hz" in run.attrs["cautions"]
    assert (
        run["coi_nadir"] == pytest.approx(run["omega"].min().item(), abs=1e-4) and run["coi_nadir"] < -0.373
    )
    assert run["coi_zenith"] == pytest.approx(run["omega"].max().item(), abs=1e-4)

    study = pyfreq.study(case, ["none"], events=[SPLIT], duration=30, **ENGINE)
    assert "splits the grid" in study.attrs["cautions"]
    np.testing.assert_array_equal(study["coi_nadir"], study["nadir"].min("machine"))


def test_load_that_an_outage_cuts_off_is_named(small_grid):
    events = f"{SPLIT};trip:bus=13,at=1"
    run = pyfreq.simulate(small_grid("voltage_relief"), events=events, duration=2, **ENGINE)
    assert "cuts off 290.0 MW of load" in run.attrs["cautions"]


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"duration": 1.5}, "still moving away"),
        ({"sample_step": 1.0}, "Samples are 1 s apart"),
        ({"rocof_window": 500}, "RoCoF is over the whole run"),
        ({"inertia": 50}, "a factor, not H"),
    ],
)
def test_settings_that_flatter_a_grid(ne39, settings, words):
    run = pyfreq.simulate(ne39, events="load:bus=4,mw=300,at=1", **ENGINE, **settings)
    assert words in run.attrs["cautions"]


def test_an_ordinary_run_has_no_caution(ne39):
    assert pyfreq.simulate(ne39, events="load:bus=39,mw=100,at=1", **ENGINE).attrs["cautions"] == ""


def test_a_failure_without_a_controller_is_not_blamed_on_a_curve(ne39):
    light = pyfreq.swing_case([1e-9, 5], [1, 1], [[0, 10], [10, 0]], inverters={1: 10})
    with pytest.raises(pyfreq.ComputationError, match="bus 1 has next to no inertia") as failure:
        pyfreq.simulate(light, model="swing", initial_omega=0.1)
    assert "curve" not in str(failure.value)
    with pytest.raises(pyfreq.ComputationError, match="curve at bus 30 is very steep"):
        pyfreq.simulate(ne39, controller=pyfreq.droop(ne39, 1e9), model="swing")


def test_a_trip_that_loses_synchronism_is_named_in_a_run_and_in_a_study():
    job = {"duration": 4, "engine": "sundials"}
    run = pyfreq.simulate("two-area", events="trip:bus=3,at=0", **job)
    assert np.ptp(run["delta"][-1].dropna("machine").values) > 2 * np.pi
    assert "The run loses synchronism, at bus" in run.attrs["cautions"]
    cautions = pyfreq.study("two-area", ["none"], models="detailed", trips=True, **job).attrs["cautions"]
    assert "the grid loses synchronism after trip:bus=3,id=1,at=0 (1 trajectory). That is no" in cautions


@pytest.mark.parametrize("engine", ["sundials", "vector"])
def test_a_collapse_of_the_voltage_is_named(small_grid, engine):
    grid, heavy = small_grid("voltage_relief"), "load:bus=21,mw=4000,at=0"
    job = {"events": [heavy], "duration": 1, "engine": engine}
    run = pyfreq.simulate(grid, **job)
    terminals = run["voltage"].sel(bus=grid.machine_bus)[-1]
    assert run["final_voltage"] == terminals.min() < 0.7 and not run["lost_synchronism"]
    assert f"The voltage collapses, and ends at {terminals.min().item():.2f}" in run.attrs["cautions"]
    job["events"].append("load:bus=13,mw=9,at=0")
    study = pyfreq.study(grid, ["none"], models="detailed", **job)
    assert study["final_voltage"].values.ravel()[0] == pytest.approx(terminals.min().item(), abs=1e-4)
    assert f"collapses the voltage after {heavy} (1 trajectory)." in study.attrs["cautions"]


def test_the_relief_of_a_small_imbalance_is_not_rounded_away():
    (caution,) = of_voltage(VoltageEffect(0.99, 1, imbalance=1.25, relief=0.4, mean_relief=0.3))
    assert "0.40 of the 1.25 MW" in caution and "0.30 MW on average" in caution
