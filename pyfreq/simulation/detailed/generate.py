"""Prints every device for every engine: `python -m pyfreq.simulation.detailed.generate`."""

import importlib
import pkgutil
from functools import cache
from pathlib import Path

from pyfreq.files import write_text
from pyfreq.simulation.detailed import devices
from pyfreq.simulation.detailed.symbolic.model import DEFINITIONS
from pyfreq.simulation.detailed.symbolic.program import Program, lower

# Modules with a function `generated_files(programs) -> {path: text}`.
PRINTERS = (
    "pyfreq.simulation.detailed.symbolic.numba_printer",
    "pyfreq.simulation.detailed.symbolic.julia_printer",
)


@cache
def programs() -> tuple[Program, ...]:
    """Every model that a file in `devices` defines, in order of name."""
    for family in pkgutil.iter_modules(devices.__path__):
        importlib.import_module(f"{devices.__name__}.{family.name}")
    return tuple(lower(DEFINITIONS[name]) for name in sorted(DEFINITIONS))


def stale_files() -> dict[Path, str]:
    """The generated files that differ from what the definitions give, with the text they should have."""
    files: dict[Path, str] = {}
    for printer in PRINTERS:
        files |= importlib.import_module(printer).generated_files(programs())
    return {
        path: text for path, text in files.items() if not path.exists() or path.read_text("utf-8") != text
    }


def main() -> None:
    for path, text in stale_files().items():
        write_text(path, text)
        print(f"wrote {path}")


if __name__ == "__main__":
    main()
