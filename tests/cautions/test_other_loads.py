"""A controller that was made for one kind of load, on a grid with another."""

import pytest

import pyfreq

QUICK = {"events": ["trip:bus=2,at=0"], "duration": 0.2}
WARNING = "was made for other loads (active loads: constant current; reactive loads: constant impedance)"
USES = {
    "simulate": lambda law, **grid: pyfreq.simulate("two-area", law, engine="sundials", **QUICK, **grid),
    "study": lambda law, **grid: pyfreq.study(
        "two-area", {"mine": law}, models="detailed", engine="sundials", samples=1, **QUICK, **grid
    ),
    "export": lambda law, **grid: pyfreq.export(law, case="two-area", engine="sundials", **grid),
}


def trained(**grid):
    return pyfreq.train("two-area", "droop", episodes=2, batch=1, cache=False, **QUICK, **grid)


@pytest.fixture(scope="module")
def saved(tmp_path_factory):
    path = tmp_path_factory.mktemp("law") / "law.json"
    trained(loads="current").save(path)
    return path


@pytest.mark.parametrize("use", USES.values(), ids=USES)
def test_only_leaving_the_loads_out_draws_a_warning(saved, use, caplog):
    use(saved, loads="current")
    assert "other loads" not in caplog.text
    use(saved)
    assert f"{WARNING} than this grid's (constant impedances)" in caplog.text


def test_a_certificate_states_it(saved):
    assert not pyfreq.certify(saved, "two-area", modes=False, loads="current").cautions
    assert WARNING in " ".join(str(pyfreq.certify(saved, "two-area", modes=False)).split())


def test_a_controller_for_impedances_goes_on_any_grid(caplog):
    USES["simulate"](trained(), loads="power")
    assert "other loads" not in caplog.text
