"""Design and validate the frequency-response curves of grid inverters.

Names load on first use, so importing pyfreq starts neither TensorFlow, Numba nor Julia.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from pyfreq.errors import ComputationError, InputError, PyfreqError
from pyfreq.version import __version__

if TYPE_CHECKING:
    from pyfreq.api.case import case as case
    from pyfreq.control.storage import load_controller as load_controller
    from pyfreq.grid.case import Case as Case
    from pyfreq.grid.from_arrays import case_from_arrays as case_from_arrays
    from pyfreq.grid.from_arrays import swing_case as swing_case
    from pyfreq.grid.loading import load_case as load_case

_HOMES = {
    "Case": "grid.case",
    "case": "api.case",
    "case_from_arrays": "grid.from_arrays",
    "swing_case": "grid.from_arrays",
    "load_case": "grid.loading",
    "load_controller": "control.storage",
}

__all__ = ["ComputationError", "InputError", "PyfreqError", "__version__", *_HOMES]


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'pyfreq' has no attribute {name!r}")
    return getattr(import_module(f"pyfreq.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return sorted(__all__)
