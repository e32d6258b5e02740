"""The controller file: JSON that a person can read."""

import json
import re
from pathlib import Path
from typing import Any

from pyfreq import checks
from pyfreq.control import curve_table
from pyfreq.control.dense import WEIGHTS, DenseNetwork
from pyfreq.control.law import Controller
from pyfreq.control.piecewise import PiecewiseLinear
from pyfreq.errors import InputError
from pyfreq.files import PathLike, check_writable, write_text
from pyfreq.grid.case import Case
from pyfreq.text import read_text

FORMAT = "pyfreq-controller"
FORMAT_VERSION = 1

# A line break cannot stand inside a JSON string, so this never matches a user's text.
_LIST_OF_NUMBERS = re.compile(r"\[\n[-+.\de,\s]*\]")


def controller_to_json(law: Controller) -> str:
    document = {
        "format": FORMAT,
        "format_version": FORMAT_VERSION,
        "convention": "omega: frequency deviation in Hz; u: power withdrawn from the grid, p.u. of base_mva",
        "kind": law.kind,
        "method": law.method,
        "base_mva": law.base_mva,
        "nominal_hz": law.nominal_hz,
        "inverters": [
            {"bus": int(bus), "lower_pu": law.lower[i], "upper_pu": law.upper[i], **law.curve_record(i)}
            for i, bus in enumerate(law.buses)
        ],
        "training": dict(law.training),
    }
    text = json.dumps(document, indent=2, allow_nan=False)
    return _LIST_OF_NUMBERS.sub(lambda found: "[" + " ".join(found[0][1:-1].split()) + "]", text) + "\n"


def controller_from_json(text: str, source: str = "the controller") -> Controller:
    try:
        document = json.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(f"{source} is not a controller file: its JSON is broken ({error})") from None
    if not isinstance(document, dict) or document.get("format") != FORMAT:
        raise InputError(f'{source} is not a controller file: it lacks "format": "{FORMAT}"')
    if document.get("format_version") != FORMAT_VERSION:
        raise InputError(
            f"{source} has format_version {document.get('format_version')!r}, but this pyfreq reads version "
            f"{FORMAT_VERSION}; a later version needs a later pyfreq"
        )
    try:
        return _controller(document)
    except KeyError as error:
        raise InputError(f"{source} is damaged: {error} is missing") from None
    except (TypeError, ValueError, OverflowError) as error:
        raise InputError(f"{source} is damaged: {error}") from None


def _controller(document: dict[str, Any]) -> Controller:
    def column(key: str) -> Any:
        return tuple(inverter[key] for inverter in document["inverters"])

    common = {
        "buses": column("bus"),
        "lower": column("lower_pu"),
        "upper": column("upper_pu"),
        "base_mva": checks.number("base_mva", document["base_mva"], above=0),
        "nominal_hz": checks.number("nominal_hz", document["nominal_hz"], above=0),
        "method": str(document["method"]),
        "training": dict(document["training"]),
    }
    if (
        checks.choice("kind", document["kind"], (PiecewiseLinear.kind, DenseNetwork.kind))
        == DenseNetwork.kind
    ):
        return DenseNetwork(**common, **{name: column(name) for name in WEIGHTS})
    return PiecewiseLinear(**common, knots=column("omega_hz"), values=column("u_pu"))


def save_controller(law: Controller, path: PathLike) -> None:
    write_text(check_writable(path), controller_to_json(law))


def load_controller(path: PathLike, case: Case | None = None) -> Controller:
    """Read a controller file, or a CSV curve. A curve that names no buses needs its `case`."""
    if Path(path).suffix.lower() in curve_table.SUFFIXES:
        return curve_table.read_curve_table(path, case)
    return controller_from_json(read_text(path), str(path))
