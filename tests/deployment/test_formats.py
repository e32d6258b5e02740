import json
from dataclasses import replace
from xml.etree import ElementTree

import numpy as np
import pytest
from sunspec2.device import Model
from sunspec2.file.client import FileClientDevice

import pyfreq

NS = {"": "urn:ieee:std:2030.5:ns"}
AWKWARD = '=1+1 <b>&"]]>--\x00\n\ud800' + "é" * 40


@pytest.fixture
def law():
    """Bus 4 injects 10 MW at 49.8 Hz and withdraws 5 MW at 50.3 Hz. Bus 7 is a plain droop."""
    return pyfreq.PiecewiseLinear(
        buses=[4, 7],
        lower=[-0.1, -0.2],
        upper=[0.05, 0.2],
        nominal_hz=50.0,
        knots=([-0.2, -0.02, 0.02, 0.3], [-0.5, 0.5]),
        values=([-0.1, 0, 0, 0.05], [-0.2, 0.2]),
    )


def sunspec_models(law, folder, **options):
    pyfreq.export(law, "sunspec", output=folder / "curve.json", **options)
    device = FileClientDevice(str(folder / "curve.json"))
    device.scan()
    return device.models[134]


def sunspec_points(model):
    curve = model.curve[0]
    numbers = range(1, curve.ActPt.value + 1)
    return np.array([[curve.points[f"{name}{k}"].cvalue for name in ("Hz", "W")] for k in numbers])


def xml_of(law, **options):
    return ElementTree.fromstring(pyfreq.export(law, "ieee2030.5", **options).text.encode())


def xml_points(curve):
    scales = [10.0 ** int(curve.findtext(f"{axis}Multiplier", namespaces=NS)) for axis in "xy"]
    return np.array([[int(cell.text) for cell in point] for point in curve.findall("CurveData", NS)]) * scales


def test_csv_is_in_hertz_and_megawatts_injected(law):
    header, *rows = pyfreq.export(law, bus=4).text.splitlines()
    assert header == "bus,frequency_hz,injected_mw"
    assert np.loadtxt(rows, delimiter=",").tolist() == [
        [4, 49.8, 10],
        [4, 49.98, 0],
        [4, 50.02, 0],
        [4, 50.3, -5],
    ]


def test_csv_reads_back_as_the_controller_that_was_scored(ne39, tmp_path):
    generator = np.random.default_rng(0)
    source = pyfreq.stacked_relu(ne39, generator.uniform(0, 3, (10, 2, 9)), np.full((10, 2, 8), 0.013))
    result = pyfreq.export(source, samples=0, output=tmp_path / "curve.csv")
    omega = np.linspace(-1, 1, 2001)[:, None]
    read = pyfreq.load_controller(tmp_path / "curve.csv")
    assert read(omega) == pytest.approx(result.controller(omega), abs=1e-12)
    assert not read(0.0).any()


def test_pysunspec2_reads_a_model_for_each_inverter(law, tmp_path):
    first, second = sunspec_models(law, tmp_path)
    assert sunspec_points(first) == pytest.approx(
        np.array([[49.8, 100], [49.98, 0], [50.02, 0], [50.3, -50]])
    )
    assert sunspec_points(second) == pytest.approx(np.array([[49.5, 100], [50, 0], [50.5, -100]]))
    assert [model.curve[0].CrvNam.value for model in (first, second)] == ["bus 4 custom", "bus 7 custom"]
    assert (first.ActCrv.value, first.ModEna.value, first.curve[0].SnptW.value) == (1, 1, 0)
    for group in (first, first.curve[0]):
        assert all(p.value is not None for p in group.points.values() if p.pdef.get("mandatory") == "M")


def test_the_sunspec_model_survives_its_registers(law, tmp_path):
    (model,) = sunspec_models(replace(law, method=AWKWARD, nominal_hz=60.0), tmp_path, bus=7)
    registers = model.get_mb()
    assert len(registers) == 2 * (model.L.value + 2)
    again = Model(134, model_len=model.L.value, data=registers)
    assert not again.error_info
    assert sunspec_points(again) == pytest.approx(np.array([[59.5, 100], [60, 0], [60.5, -100]]))


def test_rating_operating_point_and_the_device_s_scale_factors(law, tmp_path):
    options = {"bus": 4, "rating": 50, "operating_point": 30, "hz_exponent": -2, "power_exponent": 0}
    expected = np.array([[49.8, 80], [49.98, 60], [50.02, 60], [50.3, 50]])
    (model,) = sunspec_models(law, tmp_path, **options)
    assert (model.Hz_SF.value, model.W_SF.value) == (-2, 0)
    assert sunspec_points(model) == pytest.approx(expected)
    assert xml_points(xml_of(law, **options)) == pytest.approx(expected)
    record = json.loads((tmp_path / "curve.json").read_text())["inverters"]
    assert record == [{"bus": 4, "rating_mw": 50, "operating_point_mw": 30}]


def test_the_scored_controller_is_the_rounded_one(law, tmp_path):
    options = {"bus": 4, "rating": 33, "operating_point": 7, "hz_exponent": -1, "power_exponent": 0}
    hz, percent = sunspec_points(sunspec_models(law, tmp_path, **options)[0]).T
    result = pyfreq.export(law, "sunspec", **options)
    withdrawn = (np.interp(50, hz, percent) - percent) * 0.33
    assert 100 * result.controller(hz[:, None] - 50)[:, 0] == pytest.approx(withdrawn)
    assert result.curves[0].largest_error_mw > 1


def test_an_ieee_curve_is_a_cap_that_stays_above_zero(law, caplog):
    curve = xml_of(law, bus=4)
    # The order is that of the sequence in sep.xsd.
    assert [element.tag.partition("}")[2] for element in curve] == [
        *("mRID", "description", "creationTime", *["CurveData"] * 4, "curveType"),
        *("openLoopTms", "rampDecTms", "rampIncTms", "xMultiplier", "yMultiplier", "yRefType"),
    ]
    assert curve.tag == "{urn:ieee:std:2030.5:ns}DERCurve"
    assert (curve.findtext("curveType", namespaces=NS), curve.findtext("yRefType", namespaces=NS)) == (
        "0",
        "1",
    )
    assert xml_points(curve)[:, 1] == pytest.approx([100, 33.33, 33.33, 0], abs=0.011)
    assert "No operating point given" in caplog.text and "setMaxW" in caplog.text


def test_a_negative_cap_is_announced(law, caplog):
    assert xml_points(xml_of(law, bus=7, operating_point=0))[:, 1] == pytest.approx([100, 0, -100])
    assert "cap falls below zero at bus 7" in caplog.text


def test_a_fleet_is_a_list_of_curves_with_their_own_identifiers(law):
    curves = xml_of(law)
    assert curves.tag.endswith("}DERCurveList") and curves.attrib == {"all": "2", "results": "2"}
    identifiers = {bytes.fromhex(curve.findtext("mRID", namespaces=NS)) for curve in curves}
    assert [len(identifier) for identifier in identifiers] == [16, 16]


def test_a_user_s_text_stays_text(law):
    law = replace(law, method=AWKWARD)
    description = xml_of(law, bus=4).findtext("description", namespaces=NS)
    assert description.startswith('bus 4 =1+1 <b>&"]]>--') and len(description.encode()) <= 32
    assert "=" not in pyfreq.export(law).text


@pytest.mark.parametrize(
    ("form", "options", "message"),
    [
        ("ieee2030.5", {"points": 11}, "points for ieee2030.5 must be at most 10"),
        ("sunspec", {"points": 21}, "at most 20"),
        ("csv", {"points": 1}, "at least 2"),
        ("xml", {}, "unknown format"),
        ("csv", {"bus": 5}, "no curve for bus 5; it has 4, 7"),
        ("csv", {"rating": 5}, "rating does not apply to csv"),
        ("sunspec", {"rating": 20, "operating_point": 15}, "bus 4 runs from 10 to 25 MW, beyond the rating"),
        ("sunspec", {"rating": 0}, "rating must be at least"),
        ("sunspec", {"operating_point": float("nan")}, "finite"),
        ("sunspec", {"hz_exponent": -4}, "hz_exponent must be at least -3"),
        ("csv", {"frequency": 60}, "is for 50 Hz"),
    ],
)
def test_what_a_format_cannot_hold_is_refused(law, tmp_path, form, options, message):
    with pytest.raises(pyfreq.InputError, match=message):
        pyfreq.export(law, form, output=tmp_path / "curve", **options)
    assert not list(tmp_path.iterdir())
