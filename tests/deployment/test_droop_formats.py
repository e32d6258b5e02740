import json
from dataclasses import replace
from xml.etree import ElementTree

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from sunspec2.device import Model
from sunspec2.file.client import FileClientDevice

import pyfreq
from pyfreq.control.dense import DenseNetwork
from pyfreq.grid.readers.dyr import read_dyr

FORMATS = ("sunspec-711", "ieee2030.5-droop", "dyr")
NS = {"": "urn:ieee:std:2030.5:ns"}
OMEGA = np.linspace(-5, 5, 20001)
# The CONs that follow 7 ICONs and the 15 CONs of reactive control.
ACTIVE_CONS = ["Kpg", "Kig", "Tp", "fdbd1", "fdbd2", "femax", "femin", "Pmax", "Pmin", "Tg", "Ddn", "Dup"]


def one_curve(omega, mw, **settings):
    limits = {"lower": [min(0, *mw) / 100], "upper": [max(0, *mw) / 100], "nominal_hz": 50.0}
    return pyfreq.PiecewiseLinear(buses=[4], knots=[omega], values=[np.divide(mw, 100)], **limits | settings)


def mw_of(law, omega=OMEGA):
    return law(omega[:, None])[:, 0] * law.base_mva


@pytest.fixture
def law():
    """On 20 MW at 50 Hz, a droop of 2 % from 36 mHz below nominal, and of 5 % from 20 mHz above."""
    return one_curve([-0.536, -0.036, 0.02, 1.02], [-10, 0, 0, 8])


def sunspec_model(law, folder, **options):
    pyfreq.export(law, "sunspec-711", samples=0, output=folder / "droop.json", **options)
    device = FileClientDevice(str(folder / "droop.json"))
    device.scan()
    return device.models[711][0]


def repca1(text):
    (entry,) = read_dyr(text, "the export").entries
    assert (entry.model, len(entry.values), entry.values[6]) == ("REPCA1", 34, "1")
    return dict(zip(ACTIVE_CONS, map(float, entry.values[22:]), strict=True))


def device_withdraws(form, text, rating, operating, nominal=50):
    """What a device does with the file, by the formulas of IEEE 1547 or REPCA1's diagram at rest."""
    if form == "dyr":
        con, change = repca1(text), 0.0
        error = -OMEGA / nominal - np.clip(-OMEGA / nominal, con["fdbd1"], con["fdbd2"])
        droop = np.minimum(con["Ddn"] * error, 0) + np.maximum(con["Dup"] * error, 0)
        for _ in range(8):
            change = con["Kpg"] * np.clip(droop - change, con["femin"], con["femax"])
        assert con["Kig"] == 0
        return operating - rating * np.clip(operating / rating + change, con["Pmin"], con["Pmax"])
    if form == "sunspec-711":
        control = json.loads(text)["models"][0]["Ctl"][1]
        numbers, least = [control[name] for name in ("DbOf", "DbUf", "KOf", "KUf")], control["PMin"] / 100
    else:
        root = ElementTree.fromstring(text.encode())
        numbers, least = (
            [root.findtext(f".//{tag}", namespaces=NS) for tag in ("dBOF", "dBUF", "kOF", "kUF")],
            -1,
        )
    over, under, k_over, k_under = (int(number) / 1000 for number in numbers)
    change = (np.maximum(-OMEGA - under, 0) / k_under - np.maximum(OMEGA - over, 0) / k_over) / nominal
    return operating - rating * np.clip(operating / rating + change, least, 1)


def test_pysunspec2_reads_the_droop_and_its_registers(law, tmp_path):
    model = sunspec_model(law, tmp_path, rating=20, operating_point=10, hz_exponent=-4, droop_exponent=-2)
    registers = model.get_mb()
    again = Model(711, model_len=model.L.value, data=registers)
    assert len(registers) == 2 * (model.L.value + 2) and not again.error_info
    assert (again.Db_SF.value, again.K_SF.value, again.Ena.value, again.AdptCtlReq.value) == (-4, -2, 1, 2)
    expected = {"DbOf": 0.02, "DbUf": 0.036, "KOf": 0.05, "KUf": 0.02, "RspTms": 0, "PMin": 10}
    for control, read_only in zip(again.Ctl, (1, 0), strict=True):
        assert control.get_dict(computed=True) == pytest.approx(expected | {"ReadOnly": read_only})
    assert all(p.value is not None for p in again.points.values() if p.pdef.get("mandatory") == "M")


def test_one_ieee_droop_is_a_standing_control(law, caplog):
    text = pyfreq.export(
        replace(law, method="<b>&\x00"), "ieee2030.5-droop", rating=20, operating_point=10
    ).text
    root = ElementTree.fromstring(text.encode())
    assert (
        root.tag.endswith("}DefaultDERControl")
        and root.findtext("description", namespaces=NS) == "bus 4 <b>&"
    )
    # The order is that of the sequence in sep.xsd.
    fields = [(e.tag.partition("}")[2], e.text) for e in root.find("DERControlBase/opModFreqDroop", NS)]
    assert fields == [("dBOF", "20"), ("dBUF", "36"), ("kOF", "50"), ("kUF", "20"), ("openLoopTms", "0")]
    assert "(openLoopTms) is 0" in caplog.text and "outside the ranges" not in caplog.text


def test_a_fleet_of_ieee_droops_is_a_list_of_events(ne39, caplog):
    root = ElementTree.fromstring(
        pyfreq.export(pyfreq.droop(ne39, 2), "ieee2030.5-droop", samples=0).text.encode()
    )
    assert root.tag.endswith("}DERControlList") and len({e.text for e in root.iterfind("*/mRID", NS)}) == 10
    tags = [element.tag.partition("}")[2] for element in root[0]]
    assert tags == ["mRID", "description", "creationTime", "EventStatus", "interval", "DERControlBase"]
    assert "outside the ranges of IEEE 1547" in caplog.text


def test_repca1_has_the_fields_where_a_real_record_has_them(reference_data):
    entries = read_dyr((reference_data / "cases/curent_demo/Hawaii40_20231026.dyr").read_text(), "").entries
    real = next(entry.values for entry in entries if entry.model == "REPCA1")
    # That plant only curtails, with the usual droop of 5 %.
    ours = repca1(pyfreq.export(one_curve([0, 2.5], [0, 10]), "dyr").text)
    arrives = ours["Kpg"] / (1 + ours["Kpg"])
    assert (len(real), *map(float, real[-2:])) == pytest.approx((34, ours["Ddn"] * arrives, ours["Dup"]))


def test_repca1_holds_the_lag_and_says_what_it_lacks(law, caplog):
    text = pyfreq.export(
        replace(law, method="a\n1 'GENCLS' 1 0 0 /"), "dyr", measurement_lag=0.05, delay=0.02
    ).text
    con = repca1(text)
    assert con["Tg"] / (1 + con["Kpg"]) == pytest.approx(0.05)
    assert "leaves out up to 0.02 s" in caplog.text and "REGCA1" in text
    assert not any("/" in line[2:] for line in text.splitlines() if line.startswith("//"))


@pytest.mark.parametrize("form", FORMATS)
def test_a_droop_that_the_format_can_hold_comes_out_unchanged(law, form):
    result = pyfreq.export(law, form, rating=20, operating_point=10)
    assert np.abs(mw_of(result.controller) - mw_of(law)).max() < 1e-9
    assert result.curves[0].largest_error_mw < 1e-9


PIECES = st.lists(st.tuples(st.floats(0.005, 0.3), st.sampled_from([0, 0.3, 1, 4])), min_size=1, max_size=3)


@pytest.mark.parametrize("form", FORMATS)
@settings(max_examples=8)
@given(below=PIECES, above=PIECES, operating=st.floats(-5, 5))
def test_the_controller_is_the_file_s_and_is_never_steeper(form, below, above, operating):
    points = np.vstack([-np.cumsum(below, axis=0)[::-1], [0, 0], np.cumsum(above, axis=0)])
    law = one_curve(*points.T)
    result = pyfreq.export(law, form, rating=17.3, operating_point=operating)
    exported, source = mw_of(result.controller), mw_of(law)
    by_device = device_withdraws(form, result.text, 17.3, operating)
    assert np.abs(exported - np.clip(by_device, 100 * law.lower, 100 * law.upper)).max() < 1e-7
    assert result.controller.steepest_slope() <= law.steepest_slope() * (1 + 1e-9)
    assert np.abs(exported[source == 0]).max() < 1e-9


@pytest.mark.parametrize(
    "law",
    [
        one_curve([-0.3, -0.1, 0, 0.05, 0.4], [-10, -1, 0, 6, 10]),
        DenseNetwork(
            buses=[4],
            lower=[-0.1],
            upper=[0.1],
            nominal_hz=50.0,
            hidden_weight=[[3.0]],
            hidden_bias=[[0.0]],
            output_weight=[[0.12]],
            output_bias=[0.0],
        ),
    ],
)
def test_no_setting_of_the_format_is_nearer(law):
    (droop,) = pyfreq.export(law, "ieee2030.5-droop", rating=10).curves
    size = np.linspace(0, 1.5, 751)
    weight, deadband = 1 / (1 + (size / 0.1) ** 2), np.arange(120)[:, None, None] / 1000
    gains = np.arange(1, 25)
    slope = 10 / (50 * gains[:, None] / 1000)
    choices = np.clip(slope * (size - deadband), 0, 10)
    for sign, side in ((-1, droop.under), (1, droop.over)):
        errors = (choices - sign * mw_of(law, sign * size)) ** 2 @ weight
        errors[:, slope[:, 0] > 100 * law.steepest_slope()] = np.inf
        best = np.unravel_index(errors.argmin(), errors.shape)
        assert (side.deadband_steps, side.gain_steps) == (best[0], gains[best[1]])


def test_a_gain_between_two_steps_takes_the_flatter():
    (droop,) = pyfreq.export(one_curve([-0.205, 0.205], [-10, 10]), "sunspec-711").curves  # a droop of 0.0041
    assert (droop.under.gain_steps, droop.over.gain_steps) == (5, 5)


def test_a_range_that_forces_a_steeper_slope_is_announced(law, caplog):
    pyfreq.export(law, "sunspec-711", rating=100, droop_exponent=-6)
    assert "steeper than the source's steepest at bus 4" in caplog.text


def test_a_preset_s_ranges_are_kept(ne39, caplog):
    steps = pyfreq.stacked_relu(ne39, np.tile([0.07, 0.16], (10, 2, 1)), np.full((10, 2, 1), 1.5), 0.036)
    record = pyfreq.Training(constraints=pyfreq.Constraints(preset="ieee1547")).record()
    pyfreq.export(replace(steps, training=record), "ieee2030.5-droop", bus=30, samples=0)
    assert "outside the ranges" not in caplog.text and "flatter" not in caplog.text


def test_a_limit_that_the_file_cannot_hold_is_scored_at_the_fleet_s(caplog):
    case = pyfreq.load_case("two-area", inverters={1: 40})
    law = pyfreq.droop(pyfreq.load_case(case, inverters={1: 10}), 2)
    law = replace(
        law, training=pyfreq.Training(scenarios=pyfreq.Scenarios(omega_bound=0.5, duration=0.3)).record()
    )
    results = [pyfreq.export(law, form, case=case, rating=120, samples=8) for form in FORMATS]
    limits = [mw_of(result.controller)[[0, -1]] for result in results]
    assert np.array(limits) == pytest.approx(np.array([[-40, 9.6], [-40, 40], [-10, 10]]))
    assert abs(results[1].cost.change) > 1e-3 and abs(results[2].cost.change) < 1e-9
    assert "sunspec-711 cannot stop" in caplog.text and "dyr cannot stop" not in caplog.text


@pytest.mark.parametrize("form", FORMATS)
def test_an_inverter_without_power_does_nothing(form):
    assert not mw_of(pyfreq.export(one_curve([0], [0]), form).controller).any()


@pytest.mark.parametrize(
    ("form", "options", "message"),
    [
        ("dyr", {"points": 10}, "points does not apply to dyr; it is for csv, sunspec and ieee2030.5"),
        ("c", {"rating": 20}, "rating does not apply to c;"),
        ("csv", {"sample_time": 0.01}, "sample_time does not apply to csv; it is for c$"),
        ("sunspec", {"droop_exponent": -3}, "it is for sunspec-711$"),
        ("sunspec-711", {"power_exponent": -2}, "power_exponent does not apply"),
        ("ieee2030.5-droop", {"hz_exponent": -3}, "hz_exponent does not apply"),
        ("sunspec-711", {"droop_exponent": 1}, "droop_exponent must be at most 0"),
        ("dyr", {"rating": 9}, "beyond the rating"),
        ("c", {"sample_time": 0}, "sample_time must be at least"),
    ],
)
def test_what_means_nothing_to_a_format_is_refused(law, tmp_path, form, options, message):
    with pytest.raises(pyfreq.InputError, match=message):
        pyfreq.export(law, form, output=tmp_path / "droop", **options)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("form", ["csv", "sunspec", "ieee2030.5", *FORMATS])
def test_memory_is_refused_with_the_format_that_holds_it(ne39, form):
    with pytest.raises(pyfreq.InputError, match=f"has memory, which {form} cannot hold; use --format c$"):
        pyfreq.export(pyfreq.washout_droop(ne39, 1, 3, 2), form)


@pytest.mark.parametrize("controller", ["dynamic", pyfreq.Training("washout-droop")])
def test_a_method_with_memory_is_refused_before_it_is_trained(monkeypatch, controller):
    monkeypatch.setattr("pyfreq.training.lookup.train_cached", lambda *_: pytest.fail("it was trained"))
    with pytest.raises(pyfreq.InputError, match="has memory, which csv cannot hold"):
        pyfreq.export(controller, "csv")


def test_the_command_prints_the_droop_and_refuses_typed_points(command, law):
    law.save("law.json")
    line = "export law.json --format sunspec-711 --rating 20 --operating-point 10 -o droop.json"
    assert command(line).stdout.splitlines()[1].split()[:3] == ["4", "36/20", "20/8"]
    refused = command(f"{line} --points 10")
    assert refused.exit_code == 2 and "points does not apply" in refused.stderr
