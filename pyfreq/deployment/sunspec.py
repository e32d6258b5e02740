"""SunSpec model 134 (curve-based frequency-watt), as the JSON of a pysunspec2 device."""

import json
from collections.abc import Sequence
from typing import Any

from pyfreq.deployment.curve import ExportedCurve, Format, Registers, label

FORMAT_VERSION = 1
_POINTS = 20
_LENGTH = 10 + 58  # registers after the header: the fixed block and one curve


def _model(curve: ExportedCurve, method: str) -> dict[str, Any]:
    pairs = curve.written()
    points: dict[str, int | None] = {}
    for number in range(1, _POINTS + 1):
        points[f"Hz{number}"], points[f"W{number}"] = (
            pairs[number - 1] if number <= len(pairs) else (None,) * 2
        )
    name = label(curve, method, 16).encode("ascii", errors="replace").decode()
    # WRef shares W_SF, so it could hold 655 W at most. Unset, it is WMax.
    return {
        "ID": 134,
        "L": _LENGTH,
        "ActCrv": 1,
        "ModEna": 1,
        "NCrv": 1,
        "NPt": _POINTS,
        "Hz_SF": curve.scaling.hz_exponent,
        "W_SF": curve.scaling.power_exponent,
        "curve": [{"ActPt": len(pairs), **points, "CrvNam": name, "SnptW": 0, "WRef": None, "ReadOnly": 0}],
    }


def _write(curves: Sequence[ExportedCurve], method: str) -> str:
    inverters = [
        {
            "bus": curve.bus,
            "rating_mw": float(f"{curve.scaling.rating_mw:.12g}"),
            "operating_point_mw": float(f"{curve.scaling.operating_point_mw:.12g}"),
        }
        for curve in curves
    ]
    document = {
        "name": method,
        "format_version": FORMAT_VERSION,
        "inverters": inverters,
        "models": [_model(curve, method) for curve in curves],
    }
    return json.dumps(document, indent=2) + "\n"


# Frequency is a uint16, whose largest value means "not implemented", and power an int16.
_REGISTERS = Registers("WMax", 2**16 - 2, finest_hz_exponent=-3, finest_power_exponent=-2, caps_output=False)
FORMAT = Format("sunspec", most_points=_POINTS, write=_write, registers=_REGISTERS)
