"""Designs on a grid small enough for a closed form, and the command's other answers."""

import json
import re
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

import pyfreq
from pyfreq.sizing import least_energy
from pyfreq.sizing.settling import Settling
from pyfreq.sizing.trials import Trials
from tests.grid.case_files import raw, unit
from tests.loads.grids import RAW

STEP = "load:bus=2,mw=20,at=0"
FLEET = {2: (-10, 5)}


@pytest.fixture(scope="module", autouse=True)
def few_evaluations():
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(least_energy, "STAGES", {"dynamic": ((8,), (4,)), "deadband-droop": ((4,),)})
        yield


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    """One machine without a governor. It slows by 0.03 Hz/s for each MW, and its damping is 20 MW/Hz."""
    folder = tmp_path_factory.mktemp("grid")
    parts = {"bus": ["1,'A',230,3", "2,'B',230,1"], "load": ["2,'1',1,1,1,100,0"]}
    parts |= {"generator": [unit(1, 0, vs=1.0, mva=200, zx=0.001)], "branch": ["1,2,'1',0,0.0005"]}
    (folder / "one.raw").write_text(raw(**parts))
    (folder / "one.dyr").write_text("1 'GENCLS' 1 5 6 /")
    return {"case": folder / "one.raw", "dynamics": folder / "one.dyr"}


@pytest.fixture(scope="module")
def sized(files, tmp_path_factory):
    job = {"nadir": 59.5, "events": [STEP], "duration": 3, "inverters": FLEET}
    return pyfreq.design(**files, **job, output=tmp_path_factory.mktemp("design") / "new")


def test_the_size_is_what_the_damping_leaves_however_short_the_run(sized):
    """At the limit the damping gives 10 MW. Within 3 s, a far smaller fleet would seem to do."""
    assert sized.verdict == "sized" and 10 < sized.mw < 10.1
    assert sized.case.inverters.upper == pytest.approx(-sized.case.inverters.lower / 2)
    run = pyfreq.simulate(sized.case, sized.controller, events=STEP, duration=100, engine="sundials")
    assert -0.5 < run["coi_nadir"] < -0.49
    text = " ".join(sized.summary.sentences)
    assert "they still give 10.0 MW" in text and "Machines swing" not in text
    assert "must then go on giving 10.0 MW" in sized.summary.headline


def test_the_ieee_default_needs_the_rating_whose_droop_gives_the_same(sized):
    assert sized.needs["ieee1547"].mw == pytest.approx(10 * 0.05 * 60 / (0.5 - 0.036), rel=3e-3)


def test_the_files_are_the_design_that_was_checked_and_certified(sized, files):
    controller, fleet, study, page = sized.files
    case = pyfreq.load_case(**files, inverters=fleet, loads="current")
    assert (case.inverters.delay, case.inverters.measurement_lag) == (0.05, 0.05)
    run = pyfreq.simulate(case, controller, events=STEP, duration=3, engine="sundials")
    assert sized.mwh == pytest.approx(run["energy_injected"].item() * 100 / 3600, rel=1e-3)
    assert sized.needs["dynamic"].nadir_hz == pytest.approx(60 + run["coi_nadir"].item(), abs=1e-4)
    assert pyfreq.certify(controller, case, detailed=True).criterion.holds
    assert sized.mwh <= sized.needs["droop"].mwh * 1.001
    stored = pyfreq.open_study(study)
    assert stored.attrs["engine"] != "vector" and stored.attrs["nadir_limit_hz"] == 59.5
    assert "constant current" in stored.attrs["assumptions"] and "[design]" in stored.attrs["configuration"]
    assert sized.summary.headline in page.read_text(encoding="utf-8")
    assert "IEEE 1547 default" in sized._repr_html_()


def test_memory_saves_energy_where_governors_take_over_and_answers_both_ways():
    grid = {"dynamics": RAW.with_suffix(".dyr"), "inverters": {21: 10, 22: 10}, "loads": "impedance"}
    found = pyfreq.design(RAW, **grid, nadir=59.75, events="trip:bus=13,at=0", duration=15)
    assert found.verdict == "sized" and found.mwh < 0.7 * found.needs["droop"].mwh
    assert found.controller.power(0.05, 0.0) == pytest.approx(-found.controller.power(-0.05, 0.0))
    assert not pyfreq.export(found.controller, "c", case=found.case).cost.cautions
    harder = pyfreq.load_case(found.case, loads="current")
    [caution] = pyfreq.export(found.controller, "c", case=harder).cost.cautions
    run = pyfreq.simulate(harder, found.controller, events="trip:bus=13,at=0", delay=0.055)
    said = re.search(r"breaks its design's limit of 59.75 Hz: the frequency falls to ([\d.]+)", caution)
    assert float(said[1]) == pytest.approx(60 + run["coi_nadir"].item(), abs=2e-4)
    smaller = pyfreq.load_case(found.case, inverters=dict.fromkeys((21, 22), 0.98 * found.mw / 2))
    steepest = pyfreq.droop(smaller, found.controller.training["slope_budget"])
    assert pyfreq.simulate(smaller, steepest, events="trip:bus=13,at=0")["coi_nadir"] < -0.25


def test_a_machine_that_swings_below_the_limit_is_told():
    job = {"events": "trip:bus=39,at=0", "duration": 5}
    found = pyfreq.design("ne39", nadir=59.03, **job)
    lowest = 60 + pyfreq.simulate(found.case, **job, engine="sundials")["omega"].min().item()
    said = re.search(r"the lowest falls to ([\d.]+) Hz", " ".join(found.summary.sentences))
    assert found.verdict == "not needed" and lowest - 0.0011 < float(said[1]) <= lowest < 59.03


def test_a_limit_on_the_rocof_alone_can_call_for_a_fleet(files):
    job = {"nadir": 58.5, "events": [STEP], "duration": 2, "inverters": FLEET}
    assert pyfreq.design(**files, **job).verdict == "not needed"
    found = pyfreq.design(**files, **job, rocof=0.45)
    run = pyfreq.simulate(found.case, found.controller, events=STEP, duration=2, engine="sundials")
    assert 0.44 < run["coi_rocof"] < 0.45
    late = pyfreq.export(found.controller, "c", case=found.case, sample_time=0.1)
    assert any("breaks its design's limit of 0.45 Hz/s" in caution for caution in late.cost.cautions)


def test_no_fleet_is_needed_and_an_earlier_design_is_named(command, tmp_path):
    (tmp_path / "design").mkdir()
    (tmp_path / "design/controller.json").write_text("mine")
    result = command("design two-area --nadir 55 --duration 4 --loads impedance --delay 20ms")
    text = " ".join(result.stdout.split())
    assert result.exit_code == 0 and "No fleet is needed" in text and "stayed from an earlier design" in text
    assert "but not after 1 other trip" in text and "leaves out trip:bus=3,id=1,at=0" in text
    assert "no measurement lag" in result.stderr and "no delay, so" not in result.stderr
    assert (tmp_path / "design/controller.json").read_text() == "mine"


def test_the_command_says_why_no_fleet_can_do_it(command, files, tmp_path):
    grid = f"--case {files['case']} --dynamics {files['dynamics']} --event {STEP} --duration 3"
    result = command(f"design {grid} --nadir 59.98 --delay 0.2")
    text = " ".join(result.stdout.split())
    assert result.exit_code == 1 and "No fleet at these buses" in text and "a delay of 200 ms" in text
    assert sorted(path.name for path in (tmp_path / "design").iterdir()) == ["report.html", "study.nc"]
    words = json.loads(pyfreq.open_study(tmp_path / "design/study.nc").attrs["design_json"])
    assert words["headline"] in text


def test_relays_do_not_count_as_help_and_every_inertia_is_met(files):
    job = {"nadir": 58.9, "events": [STEP], "duration": 2, "inertia": (0.8, 1), "inverters": FLEET}
    plain, relayed = (pyfreq.design(**files, **job, shedding=s) for s in (None, [(59.8, 0.2, 0.1, 0.1)]))
    fall = 1 - np.exp(-2 * 0.03 * 20 / 0.8)
    assert plain.needs["none"].nadir_hz == pytest.approx(60 - fall, abs=2e-3)
    assert "0.8 times the inertia" in plain.needs["none"].binding
    assert relayed.needs["none"].nadir_hz == pytest.approx(60 - fall, abs=2e-3)
    assert any("from a check without relays" in caution for caution in relayed.cautions)
    assert relayed.study["load_shed"].max() > 0


def test_the_check_can_overrule_the_search_where_relays_act(files, monkeypatch):
    """The search is made to halve the fall of 0.78 Hz. Only shed load would keep it above the limit."""
    honest = Trials.run

    def flattering(*job):
        showing = honest(*job)
        return replace(showing, extremes=showing.extremes / 2)

    monkeypatch.setattr(Trials, "run", flattering)
    monkeypatch.setattr(Settling, "deviation", lambda *_: 0.0)
    job = {"nadir": 59.4, "events": [STEP], "duration": 2, "inertia": 0.8, "inverters": FLEET}
    found = pyfreq.design(**files, **job, shedding=[(59.8, 0.2, 0.1, 0.1)])
    assert found.study["coi_nadir"].min() > -0.6
    assert found.verdict == "unconfirmed"
    assert found.needs["none"].nadir_hz == pytest.approx(59 + np.exp(-1.5), abs=2e-3)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"nadir": 0.5}, "such as 59.5; not 0.5"),
        ({"nadir": 49.5}, "on this 60 Hz grid"),
        ({"nadir": 60}, "from 54 to 59.99"),
        ({"rocof": 0}, "rocof in Hz/s"),
        ({"engine": "vector"}, "needs another"),
        ({"trips": False}, "needs a disturbance"),
        ({"inverters": {30: (0, 10)}}, "no inverter of the fleet can inject"),
        ({"output": Path(__file__)}, "it is a file"),
        ({"output": Path(__file__).parent / "no/such"}, "does not exist"),
    ],
)
def test_bad_input_is_named_before_any_work(ne39, options, cause):
    with pytest.raises(pyfreq.InputError, match=cause):
        pyfreq.design(ne39, **{"nadir": 59.5} | options)


def test_two_cases_are_refused(command):
    result = command("design ne39 --case two-area --nadir 59.5")
    assert result.exit_code == 2 and "more than one case" in result.stderr


def test_a_designs_own_fleet_is_not_replaced(sized, files):
    fleet = sized.files[1]
    with pytest.raises(pyfreq.InputError, match="it is an input too"):
        pyfreq.design(**files, nadir=59.5, inverters=fleet, output=fleet.parent)
