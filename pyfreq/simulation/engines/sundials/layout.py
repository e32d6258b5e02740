"""The parts of a `Work` that depend only on the system, and that all threads share."""

from typing import Any

import numpy as np

from pyfreq.arrays import Floats, Ints
from pyfreq.simulation.detailed.equations import chain
from pyfreq.simulation.detailed.kernels import generated
from pyfreq.simulation.detailed.signals import PHASES, SIGNALS
from pyfreq.simulation.detailed.system import ANGLE, SPEED, System
from pyfreq.simulation.engines.sundials.native import KERNEL, compiled
from pyfreq.simulation.engines.sundials.ordering import Pattern
from pyfreq.simulation.engines.sundials.work import CALL_SIZE

_PATTERN_FIELDS = ("nodes", "first_reached", "row_start", "row_reached", "diagonal", "column", "bus_node")


class Layout:
    def __init__(self, system: System) -> None:
        self.system = system
        self.pattern = Pattern(system.admittance, system.unit_bus)
        self.moving = np.flatnonzero(system.moving)
        unit_y = np.searchsorted(self.moving, system.unit_start)
        sizes = np.diff(unit_y)
        self._tables = [(group.offsets, np.ascontiguousarray(group.constants)) for group in system.groups]
        self.shared: dict[str, Any] = {
            **{name: getattr(self.pattern, name) for name in _PATTERN_FIELDS},
            **self._calls(),
            **self._links(unit_y),
            "machines": system.machines,
            "units": system.units,
            "size": len(self.moving),
            "moving": self.moving,
            "unit_x": system.unit_start,
            "unit_y": unit_y,
            "unit_node": self.pattern.bus_node[system.unit_bus],
            "nominal_hz": np.array([system.nominal_hz]),
            "first_block": np.cumsum([0, *(sizes * (sizes + 4))], dtype=np.int64),
        }
        self._widest = int(sizes.max())

    def scratch(self) -> dict[str, Any]:
        """The arrays that each thread needs for itself."""
        system, pattern = self.system, self.pattern
        return {
            "rating": system.rating.copy(),
            "x": system.rest.copy(),
            "rates": np.zeros(len(system.rest)),
            "signals": system.signals.copy(),
            "place": np.zeros(pattern.nodes, dtype=np.int64),
            "voltage": np.zeros((pattern.nodes, 2)),
            **{name: np.zeros_like(pattern.intact) for name in ("reduced", "factors", "coupled")},
            "partials": np.zeros(self.shared["first_slope"] + system.units - system.machines),
            "tangents": np.zeros((len(SIGNALS) + self._widest, self._widest + 2)),
            "blocks": np.zeros(self.shared["first_block"][-1]),
        }

    def error_scales(self) -> tuple[Floats, Floats]:
        """The absolute and the relative error that a tolerance of 1 allows in each moving state."""
        system = self.system
        absolute, relative = np.ones((2, len(system.rest)))
        first = system.unit_start[:-1]
        # Angles drift without bound when the frequency is off nominal, so their size means nothing.
        relative[first + ANGLE] = 0.0
        # A swing of 1 rad at about 1 Hz is a swing of 1 Hz.
        absolute[first[: system.machines] + SPEED] = 1 / system.nominal_hz
        return absolute[self.moving], relative[self.moving]

    def _calls(self) -> dict[str, Any]:
        modules = [generated(group.model) for group in self.system.groups]
        counts = [len(group.unit) for group in self.system.groups]
        first_partial = np.cumsum([0, *(n * len(m.ENTRIES) for n, m in zip(counts, modules, strict=True))])
        calls, first_call = [], [0]
        for phase in (*PHASES, "partials"):
            for at, (module, (offsets, constants)) in enumerate(zip(modules, self._tables, strict=True)):
                if hasattr(module, phase):
                    address = compiled(getattr(module, phase), KERNEL).address
                    results = first_partial[at] if phase == "partials" else 0
                    calls.append((address, counts[at], offsets.ctypes.data, constants.ctypes.data, results))
            first_call.append(len(calls))
        return {
            "calls": np.array(calls, dtype=np.int64).reshape(-1, CALL_SIZE),
            "first_call": np.array(first_call, dtype=np.int64),
            "first_slope": int(first_partial[-1]),
        }

    def _links(self, unit_y: Ints) -> dict[str, Any]:
        """The chain of partial derivatives in the order of its use, among the moving states only."""
        system, width = self.system, len(SIGNALS)
        unit, row, column = chain(system)
        kept = np.ones(len(unit), dtype=bool)
        for local in (row, column):
            is_state = local >= width
            state = system.unit_start[unit[is_state]] + local[is_state] - width
            kept[is_state] &= system.moving[state]
            local[is_state] = width + np.searchsorted(self.moving, state) - unit_y[unit[is_state]]
        order = np.lexsort((row, unit))
        order = order[kept[order]]
        return {
            "links": np.column_stack([order, row[order], column[order]]),
            "first_link": np.searchsorted(unit[order], np.arange(system.units + 1)),
        }
