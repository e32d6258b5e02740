from contextlib import suppress
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import pyfreq
from pyfreq.control.matching import matched

OMEGA = np.array([-1, -0.3, -0.1, 0, 0.1, 0.3, 1])
WITHDRAWN_MW = [-8, -4, 0, 0, 0, 2, 4]


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    path = tmp_path_factory.mktemp("tables") / "curve.csv"

    def of(text, case=None, encoding="utf-8"):
        path.write_bytes(text.replace("/", "\n").encode(encoding))
        return pyfreq.load_controller(path, case)

    return of


def mw(law, omega):
    return law(np.asarray(omega, dtype=float)[:, None])[:, 0] * law.base_mva


@pytest.mark.parametrize(
    "text",
    [
        "frequency_hz,injected_mw/59.5,8/59.9,0/60.1,0/60.5,-4",
        "deviation_hz,withdrawn_mw/0.5,4/-0.1,0/-0.5,-8/0.1,0/0.1,0",
        "Frequency and power//Frequency (Hz);Injected power (kW)/59,5;8000/59,9;0/60,1;0/60,5;-4000",
        '"Δf [mHz]"\t"Absorbed MW"\tnote/-500\t-8\tfull/-100\t0/100\t0/500\t4',
        "u_pu omega_hz/-0.08 -0.5/0 -0.1/0 0.1/0.04 0.5",
        "Bus No.,f,Discharge (p.u.)/30,59.5,0.08/30,59.9,0/30.0,60.1,0/30,60.5,-0.04",
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_one_curve_as_people_type_it(read, ne39, text, encoding):
    assert mw(read(text, ne39, encoding), OMEGA) == pytest.approx(WITHDRAWN_MW)


@pytest.mark.parametrize("nominal", [50, 60])
def test_buses_and_the_nominal_frequency_come_from_the_table(read, nominal):
    rows = [(7, 0.5, -1), (4, 0.036, 0), (7, -0.5, 1), (4, 1.036, -3)]
    law = read("bus,frequency_hz,injected_mw/" + "/".join(f"{b},{nominal + f},{p}" for b, f, p in rows))
    assert (law.nominal_hz, law.buses.tolist()) == (nominal, [7, 4])
    assert law([0.25, 0.536]) == pytest.approx([0.005, 0.015])
    assert law.knots[1][0] == 0.036


def test_one_curve_serves_a_fleet_within_each_inverter_s_limits(read, ne39, caplog):
    law = matched(read("deviation_hz,withdrawn_mw/-1,-25/1,25", ne39), ne39)
    assert law(1.0) == pytest.approx(np.minimum(ne39.inverters.upper, 0.25))
    assert "stops at its limits" in caplog.text


def test_per_cent_is_of_each_inverter_s_rating(read, ne39):
    law = read("Frequency (Hz),Injected (%)/59,100/61,-100", ne39)
    assert law(0.5) == pytest.approx(ne39.inverters.upper / 2)


def test_a_line_through_the_origin_meets_it_exactly(read):
    assert read("bus,frequency_hz,injected_mw/1,59.9,0.7/1,60.3,-2.1")(0.0) == 0


STAIRS = ["-0.2,-9", "-0.2,-5", "-0.1,-5", "-0.1,0", "0.1,0", "0.1,5"]


def out_of_order(rows):
    """Rows in order of frequency say for themselves which way each step goes."""
    gaps = np.diff([float(row.split(",")[0]) for row in rows])
    return gaps.min() < 0 < gaps.max()


@settings(max_examples=30)
@given(st.permutations(STAIRS).filter(out_of_order))
def test_steps_widen_outward_in_any_row_order(read, ne39, rows):
    law = read("/".join(["deviation_hz,withdrawn_mw", *rows]), ne39)
    omega = [-0.201, -0.2, -0.101, -0.1, 0.1, 0.101]
    assert mw(law, omega) == pytest.approx([-9, -5, -5, 0, 0, 5])


def test_a_step_at_nominal_frequency_passes_through_the_origin(read, ne39):
    law = read("deviation_hz,withdrawn_mw/0,6/0,-2", ne39)
    assert mw(law, [-0.001, 0, 0.001]).tolist() == [-2, 0, 6]


def test_curves_without_the_guarantee_load_with_a_warning(read, ne39, caplog):
    law = read("deviation_hz,withdrawn_mw/0,1/0.1,5/0.1,2/0.2,2", ne39)
    assert mw(law, [0, 0.1, 0.15]) == pytest.approx([1, 5, 2])
    assert "not monotone" in caplog.text and "does not pass through zero at 60 Hz" in caplog.text


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("bus,frequency_hz,power_mw/1,59,1/1,61,-1", "line 1: 'power_mw' does not say which way"),
        ("bus,frequency_hz,injected/1,59,1/1,61,-1", "needs one unit"),
        ("bus,deviation,injected_mw/1,-1,1/1,1,-1", "needs its unit"),
        ("bus,frequency_hz,injected_mw,u_mw/1,59,1,1/1,61,-1,1", "both 'injected_mw' and 'u_mw'"),
        ("inverter,frequency_hz,injected_mw/1,59,1/2,61,-1", "may tell inverters apart"),
        ("1,59,1/1,61,-1", "needs a header line"),
        ("frequency_hz,injected_mw/59,1/61,-1", "names no buses"),
        ("bus,frequency_hz,u_pu/1,59,-1/1,61,1", "gives power in pu"),
        ("bus,frequency_hz,injected_mw/1,-1,1/1,1,-1", "call the column deviation_hz"),
        ("bus,deviation_hz,injected_mw/1,59,1/1,61,-1", "no deviations"),
        ("bus,frequency_hz,injected_mw/1,45,1/1,65,-1", "could be around 50 or 60 Hz"),
        ("bus,frequency_hz,injected_mw/1,399,1/1,401,-1", "not around 50 or 60 Hz"),
        ("bus,frequency_hz,injected_mw/1.5,59,1", "line 2: bus must be a whole number"),
        ("bus,frequency_hz,injected_mw/1,59,1/1,61,", "line 3: injected_mw is blank"),
        ("bus,frequency_hz,injected_mw/1,59,nan/1,61,0", "line 2: injected_mw must be a number"),
        ("bus,frequency_hz,injected_mw/1,59,1e300/1,61,0", "line 2: .* too large"),
        ("bus,frequency_hz,injected_mw/1,59,1/1,61,-1/2,60,0", "line 4: a curve needs at least two points"),
        ("bus,deviation_hz,u_mw/1,0,0/1,0.1,5/1,0.1,0/1,0.2,5", "unclear which way the step goes"),
        ("bus,deviation_hz,u_mw/1,0.1,5/1,0,0/1,0.2,1/1,0.1,3", "unclear which way the step goes"),
    ],
)
def test_a_doubtful_table_gets_a_message(read, text, message):
    with pytest.raises(pyfreq.InputError, match=f"curve.csv.*{message}"):
        read(text)


def test_a_table_for_another_frequency_is_refused(read, ne39):
    with pytest.raises(pyfreq.InputError, match="not around the grid's 50 Hz"):
        read("frequency_hz,injected_mw/59,1/61,-1", replace(ne39, nominal_hz=50.0))


cells = st.sampled_from(["0", "1", "30", "60", "-0.1", "59,9", "1e-11", "1e12", "5e-324", "", '"', "x"])
headers = st.sampled_from(
    ["bus,frequency_hz,injected_mw", "deviation_hz,u_pu", "bus,df_mhz,injected %", "f,mw"]
)
tables = st.tuples(headers, st.lists(st.lists(cells, min_size=3, max_size=3), max_size=6)).map(
    lambda table: "/".join([table[0], *(",".join(row[: table[0].count(",") + 1]) for row in table[1])])
)


@settings(max_examples=150)
@given(tables | st.text(max_size=60), st.booleans())
def test_any_text_gives_a_usable_law_or_a_message(read, ne39, text, with_case):
    with suppress(pyfreq.InputError):
        law = read(text, ne39 if with_case else None)
        assert np.isfinite(law(OMEGA[:, None])).all() and np.isfinite(law.steepest_slope()).all()
