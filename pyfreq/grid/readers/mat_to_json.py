"""A program that prints the named variables and struct fields of the MAT-file on its input as JSON."""

import io
import json
import sys
from typing import Any

import numpy as np
from scipy.io import loadmat


def _named(variables: dict[str, Any], names: list[str]) -> dict[str, Any]:
    return {name: np.asarray(variables[name]).tolist() for name in names if name in variables}


def main(names: list[str]) -> None:
    stored = loadmat(io.BytesIO(sys.stdin.buffer.read()), simplify_cells=True)
    structs = {name: _named(value, names) for name, value in stored.items() if isinstance(value, dict)}
    json.dump({"variables": _named(stored, names), "structs": structs}, sys.stdout, default=str)


if __name__ == "__main__":
    main(sys.argv[1:])
