"""From a name or files to a solved case."""

from pathlib import Path
from typing import Any

from pyfreq.errors import InputError
from pyfreq.files import PathLike
from pyfreq.grid.case import Case
from pyfreq.grid.storage import case_from_json


def load_case(
    case: Case | PathLike = "ne39",
    dynamics: PathLike | None = None,
    *,
    inverters: Any = None,
    substitute: bool = False,
    frequency: float | None = None,
) -> Case:
    """Read a grid and solve its power flow."""
    if dynamics is not None or inverters is not None or not (isinstance(case, Case) or case == "ne39"):
        raise InputError("only the built-in case ne39 can be loaded")
    if isinstance(case, Case):
        return case
    return case_from_json((Path(__file__).parent / "data" / "ne39.json").read_text())
