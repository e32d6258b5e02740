"""Reads a study's file lazily, without loading an engine."""

import json
from functools import partial
from pathlib import Path

import xarray as xr

from pyfreq.control.files.controller_file import controller_from_json
from pyfreq.control.law import Law
from pyfreq.montecarlo.store.netcdf import Stored, read_dataset
from pyfreq.support.errors import InputError
from pyfreq.support.migrations import StoredFormat

FORMAT = StoredFormat[xr.Dataset]("pyfreq-study")


def open_study(study: Stored) -> xr.Dataset:
    """Open a study of this or any earlier release.

    Args:
        study: Its file, or a dataset.

    Returns:
        The study in the present format. A file's values are read only when they are used, so close it
        afterwards, or open it in a `with` block.

    Example:
        >>> _ = pyfreq.study("ne39", "ieee1547", models="swing", samples=10, output="study.nc")
        >>> with pyfreq.open_study("study.nc") as study:
        ...     lowest = float(study["coi_nadir"].min(skipna=False))
    """
    return read_dataset(study, FORMAT, partial(xr.open_dataset, cache=False))


def load_study(path: Path) -> xr.Dataset:
    """The whole of a study, with its file closed."""
    return read_dataset(path, FORMAT, xr.load_dataset)


def stored_controller(study: xr.Dataset, name: str, source: str = "the study") -> Law:
    """The exact law that a study ran under `name`."""
    try:
        document = json.loads(study.attrs["controllers_json"])[name]
    except (KeyError, TypeError, ValueError):
        raise InputError(f"{source} is damaged or relabelled: it holds no controller {name!r}") from None
    return controller_from_json(json.dumps(document), f"{name!r} in {source}")
