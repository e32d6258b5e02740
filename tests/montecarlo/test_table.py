"""The table of a study, against runs that are simulated apart from it."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import xarray as xr

import pyfreq

STORED = sorted(
    path for path in Path(__file__).parents[1].glob("stored/*/*.nc") if path.stem not in ("run", "playback")
)
LABELS = ["model", "controller", "omega_bound", "inertia", "sample"]


@pytest.fixture(scope="module")
def study(ne39):
    events = {"load_steps": 200, "load_count": 2, "events": ["trip:bus=32,at=0.1"], "duration": 0.5}
    laws = ["none", "published-droop"]
    return pyfreq.study(ne39, laws, models="swing", samples=3, sweep={"inertia": [0.5, 1]}, **events)


@pytest.mark.parametrize("position", [7, 8])
def test_a_row_is_what_its_event_gives(ne39, study, position):
    table = pyfreq.to_table(study)
    assert len(table) == 12 and list(table)[:6] == [*LABELS, "event"]
    row = table.iloc[position]
    run = pyfreq.simulate(
        ne39, row.controller, model="swing", events=row.event, inertia=row.inertia, duration=0.5
    )
    assert pyfreq.replay(study, **row[LABELS]).attrs["events"] == row.event
    injected_mw, lowest = -100 * run["u"], run["omega"].min("time")
    expected = {
        "coi_nadir_hz": 60 + run["coi_omega"].min(),
        "worst_nadir_hz": 60 + lowest.min(),
        "worst_nadir_bus": run["machine_bus"][lowest.argmin("machine")],
        "worst_rocof_hz_per_s": run["rocof"].max(),
        "fleet_summed_peaks_mw": abs(injected_mw).max("time").sum(),
        "inverter_peak_mw": abs(injected_mw).max(),
        "fleet_injected_mwh": injected_mw.clip(min=0).integrate("time").sum() / 3600,
        "fleet_absorbed_mwh": -injected_mw.clip(max=0).integrate("time").sum() / 3600,
        "cost": run["cost"],
    }
    for name, value in expected.items():
        assert row[name] == pytest.approx(value.item(), rel=1e-6, abs=1e-9), name
    assert (row.status, row.failed, table.attrs["units"]["fleet_injected_mwh"]) == ("ok", False, "MWh")


@pytest.mark.parametrize(
    "cut",
    [
        {"controller": "none"},
        {"sample": [2, 0], "inertia": 1},
        {"sample": []},
        {"model": "swing", "controller": "none", "omega_bound": 0, "inertia": 0.5, "sample": 2},
    ],
)
def test_a_cut_study_gives_those_rows_in_blocks_of_any_size(study, cut, monkeypatch):
    whole = pyfreq.to_table(study)
    monkeypatch.setattr("pyfreq.montecarlo.store.members._BLOCK_VALUES", 1)
    part = pyfreq.to_table(study.sel(cut).transpose()).sort_values(LABELS)
    rows = whole[np.all([whole[name].isin(np.atleast_1d(labels)) for name, labels in cut.items()], axis=0)]
    assert part.to_csv(index=False) == rows.to_csv(index=False)


def test_a_failed_trajectory_passes_no_limit(ne39, caplog):
    laws = {"fine": "none", "stiff": pyfreq.droop(ne39, 1e9)}
    study = pyfreq.study(ne39, laws, models="swing", omega_bound=[0.1], samples=1, duration=0.1)
    table = pyfreq.to_table(study)
    assert table["status"].tolist() == ["ok", "too_many_steps"] and table["failed"].tolist() == [False, True]
    assert (table["coi_nadir_hz"] < 59.5).tolist() == [False, True]
    assert table["cost"].mean() == table["fleet_injected_mwh"].max() == np.inf
    assert table["lost_synchronism"][1] is pd.NA and table["worst_nadir_bus"][1] is pd.NA
    assert "1 of 2 trajectories failed; their metrics" in caplog.text


@pytest.mark.parametrize("path", STORED, ids=lambda path: f"{path.parent.name}/{path.name}")
def test_every_released_file(path):
    table, stored = pyfreq.to_table(path), xr.load_dataset(path)
    np.testing.assert_array_equal(table["cost"], stored["cost"].values.ravel())
    np.testing.assert_allclose(table["worst_zenith_hz"] - 60, stored["zenith"].max("machine").values.ravel())
    assert ("lowest_charge" in table) == ("lowest_charge" in stored)


def test_what_holds_no_trajectories_is_refused(study):
    with pytest.raises(pyfreq.InputError, match="no longer holds single trajectories"):
        pyfreq.to_table(study.mean("sample", keep_attrs=True))
    with pytest.raises(pyfreq.InputError, match="lacks `status`"):
        pyfreq.to_table(study[["cost"]])
    with pytest.raises(pyfreq.InputError, match="not a pyfreq study"):
        pyfreq.to_table(STORED[0].with_name("run.nc"))
