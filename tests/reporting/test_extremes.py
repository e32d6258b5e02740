"""The figures that lead, against the trajectories themselves, and how they are judged."""

import json
import math

import numpy as np
import pytest
import xarray as xr
from hypothesis import given, settings
from hypothesis import strategies as st

import pyfreq
from pyfreq.cli.export_report import print_export
from pyfreq.cli.tables import print_study
from pyfreq.control.monotone import ieee1547_default
from pyfreq.control.percent_droop import droop_in_words, percent_droop
from pyfreq.grid.case_file import case_to_json
from pyfreq.reporting.design_summary import design_summary
from pyfreq.reporting.extremes import Extremes, extremes
from pyfreq.reporting.headline import opening
from pyfreq.reporting.limits import Limits, limits_of
from pyfreq.reporting.study_view import Study
from pyfreq.reporting.tables.slope_table import slope_table
from pyfreq.reporting.worst_cases import replayed, worst_cases

MINE = "<b>x</b>"
CALM = {"failed": 0, "lost synchronism": 0, "oscillated": 0}
SAFE = Extremes(59.7, 60.0, 0.5, 59.4, math.nan, math.nan, 10.0, 1.0, CALM)


@pytest.fixture(scope="module")
def loaded(real_study):
    return xr.load_dataset(real_study)


@pytest.fixture
def study(loaded):
    return loaded.copy(deep=True)


def view(study):
    return Study(study, "study")


def test_the_figures_are_those_of_the_trajectories(study, monkeypatch):
    part = study.sel(controller=[MINE], omega_bound=0.05, sample=[0, 1, 2])
    runs = xr.concat([pyfreq.replay(part, sample=k) for k in range(3)], "run", "all", compat="equals")
    monkeypatch.setattr("pyfreq.montecarlo.store.members._BLOCK_VALUES", 4)
    found, mw = extremes(view(part), "swing")[MINE], -100 * runs["u"]
    assert found.nadir_hz == pytest.approx(60 + runs["coi_omega"].min().item(), abs=1e-4)
    assert found.lowest_machine_hz == pytest.approx(60 + runs["omega"].min().item(), abs=1e-4)
    assert found.peaks_mw == pytest.approx(abs(mw).max("time").sum("inverter").max().item(), rel=1e-3)
    injected = mw.clip(min=0).integrate("time").sum("inverter") / 3600
    assert found.injected_mwh == pytest.approx(injected.max().item(), rel=1e-3)


def test_the_worst_case_is_drawn_in_absolute_frequency_with_the_limit(study):
    frequency, power = pyfreq.plot_worst_case(study.assign_attrs(nadir_limit_hz=55.0)).axes
    lowest = [np.min(line.get_ydata()) for line in frequency.lines]
    stored = 60 + study["coi_nadir"].min(["model", "omega_bound", "sample"]).values.astype(float)
    np.testing.assert_allclose(lowest, [*stored.repeat(2), 55], atol=1e-4)  # lines, dots and the limit
    assert frequency.get_ylim()[0] < 55
    assert 1 < power.lines[0].get_ydata()[-1] <= 70 and not power.lines[1].get_ydata().any()
    with pytest.raises(pyfreq.InputError, match="cannot be replayed"):
        pyfreq.plot_worst_case(study.drop_vars("initial_delta"))


def test_a_failure_and_a_slip_never_hide_behind_the_lowest_nadir(study, fail):
    fail(study, controller="none", omega_bound=0.0, sample=4)
    study["lost_synchronism"].loc["swing", "none", 0.0, 1] = 1
    study["coi_nadir"].loc["swing", "none", 0.05, 3] = -0.9
    part = view(study.sel(controller=["none"]))
    cases = [(case.trouble, *case.where.values()) for case in worst_cases(part, "swing")]
    assert cases == [("failed", 0.0, 4), ("lost synchronism", 0.0, 1), ("", 0.05, 3)]
    failed, slipped, deeper = replayed(part, "swing").warnings
    assert "failed in the study" in failed and "lost synchronism" in slipped and "59.100 Hz" in deeper
    headline = opening(part, extremes(part, "swing")).headline
    assert headline.endswith("unknown; trajectories failed under “none”, lost synchronism under “none”.")


@pytest.mark.parametrize(
    ("change", "breaches"),
    [
        ({}, []),
        ({"nadir_hz": 59.4999, "rocof": 1.01}, ["nadir", "RoCoF"]),
        ({"rocof": math.nan}, ["RoCoF"]),
        ({"shed_mw": 5.0}, ["load shed"]),
        ({"troubles": CALM | {"lost synchronism": 1}}, ["lost synchronism"]),
        ({"troubles": CALM | {"failed": 1}}, ["failed"]),
    ],
)
def test_what_is_broken_or_unknown_does_not_meet_the_limits(change, breaches):
    assert SAFE._replace(**change).breaches(Limits(60.0, 59.5, "nadir limit", 1.0, True)) == breaches


def test_the_opening_says_who_meets_a_limit_and_names_a_rise(study):
    swinging = SAFE._replace(troubles=CALM | {"oscillated": 2})
    found = {MINE: swinging, "none": SAFE._replace(nadir_hz=59.45, lowest_machine_hz=59.2, zenith_hz=60.8)}
    assert opening(view(study.assign_attrs(nadir_limit_hz=59.5)), found).headline == (
        f"On the swing model, {MINE} (which oscillates) meets the nadir limit of 59.5 Hz; “none” does not."
    )
    below, rise, _ = opening(view(study), found).sentences
    assert below == "A machine falls below the load-shedding threshold of 59.3 Hz under “none”."
    assert rise.endswith("up to 60.800 Hz.")


@pytest.mark.parametrize(
    ("stage", "label"),
    [(59.5, "first load-shedding stage, 59.5 Hz"), (59, "load-shedding threshold, 59.3 Hz")],
)
def test_the_higher_of_the_threshold_and_the_first_stage_is_the_limit(loaded, small_case, stage, label):
    case = pyfreq.load_case(small_case, shedding=[(stage, 0.05, 0.1, 0.05)])
    relayed = loaded.assign(load_shed=0.0).assign_attrs(case_json=case_to_json(case))
    assert limits_of(relayed, "study").label == label
    assert limits_of(pyfreq.simulate(case, duration=0.1, engine="sundials"), "run").label == label


def test_without_disturbances_the_table_leads_with_the_machines_peaks(study, capsys):
    stored = json.loads(study.attrs["settings"])
    stored["scenarios"]["events"] = []
    study["contingency"][:] = 0
    print_study(study.assign_attrs(settings=json.dumps(stored)))
    shown = " ".join(capsys.readouterr().out.split())
    mean_peak = 1000 * study["cost_frequency"].sel(controller="none").mean().item() / 10
    assert f"none {mean_peak:#.3g} 59." in shown and "RoCoF" not in shown
    assert shown.index("osc.: scenarios") < shown.index("slip: scenarios") < shown.index("Cost over")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("{", "cannot be read"),
        ('{"headline": "a", "sentences": "b"}', "a list of sentences"),
        ('{"headline": "a", "sentences": []}', "needs a table"),
        ('{"headline": "a", "sentences": [], "table": {"caption": "", "header": [1]}}', "header of text"),
        ('{"headline":"a","sentences":[],"table":{"caption":"","header":["a"],"rows":[[]]}}', "as long as"),
    ],
)
def test_a_damaged_design_is_named(loaded, text, message):
    with pytest.raises(pyfreq.InputError, match=f"study is damaged: its design_json .*{message}"):
        design_summary(view(loaded.assign_attrs(design_json=text)))


@settings(max_examples=15)
@given(slope=st.floats(0.05, 100))
def test_a_droop_is_the_change_of_frequency_that_reaches_the_limit(small_case, slope):
    law = pyfreq.droop(small_case, slope)
    hz = 60 * percent_droop(law.steepest_slope(), law.upper, 60.0) / 100
    np.testing.assert_allclose(law(hz / 2), law.upper / 2)


def test_the_terminal_opens_with_the_nadir(study, capsys):
    print_study(study.assign_attrs(nadir_limit_hz=55.0))
    shown = " ".join(capsys.readouterr().out.split())
    assert shown.startswith(f"On the swing model, {MINE} and “none” meet the nadir limit of 55 Hz.")
    assert f"none yes {60 + study['coi_nadir'].min().item():.3f}" in shown and "Cost" not in shown


def test_slopes_stand_beside_their_droops(small_case):
    laws = {"a": pyfreq.washout_droop(small_case, 1.0, 4.0, 2.0), "b": pyfreq.droop(small_case, 0.0)}
    table = slope_table(laws)
    assert table.header == ["bus", "a, at once", "a, lasting", "b"]
    assert table.rows[1] == ["35", "500.0\n0.167 %", "100.0\n0.833 %", "0"]  # 50 MW in 0.1 and in 0.5 Hz
    assert droop_in_words([5.0, math.nan, 1234.5]) == "5 to 1,234 %"


def test_the_standard_s_default_is_certified_and_exported_as_a_droop_of_5_percent(small_case, capsys):
    law = ieee1547_default(small_case)
    assert "a droop of 5 % on its" in str(pyfreq.certify(law, case=small_case, modes=False))
    print_export(pyfreq.export(law, "ieee2030.5-droop", case=small_case, samples=0))
    assert capsys.readouterr().out.count(" 5/5 ") == 2
