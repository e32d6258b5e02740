"""Files written by each released format version must open whole, for ever. Never write them again."""

from pathlib import Path

import numpy as np
import pytest
import xarray as xr

import pyfreq

FOLDERS = sorted((Path(__file__).parent / "stored").iterdir())


@pytest.mark.parametrize("folder", FOLDERS, ids=lambda folder: folder.name)
def test_stored_files_open_and_replay(folder, tmp_path):
    study = pyfreq.open_study(folder / "study.nc")
    for name in ("lyapunov", "unconstrained"):
        law = pyfreq.load_controller(folder / f"{name}.json")
        assert len(law.loss_history) == law.training["episodes"]
        np.testing.assert_allclose(
            law(study["curve_omega"].values[:, None]).T, study["curve"].sel(controller=name)
        )
        for model in ("swing", "detailed"):
            labels = {"model": model, "controller": name, "sample": 1}
            replayed = pyfreq.replay(study, engine="sundials", **labels)
            assert replayed["cost"].item() == pytest.approx(study["cost"].sel(labels).item(), rel=1e-3)
    assert not pyfreq.summarise(study)["failures"].any()
    assert "lyapunov" in pyfreq.report(study, output=tmp_path / "report.html").read_text(encoding="utf-8")

    run = xr.load_dataset(folder / "run.nc")
    assert pyfreq.plot_run(folder / "run.nc").axes
    assert np.isfinite(pyfreq.lyapunov_function(run)["energy"]).all()
