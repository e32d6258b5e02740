"""What every control law has in common."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, ClassVar, NamedTuple, Self

import numpy as np
from numpy.typing import ArrayLike

from pyfreq.arrays import Floats, Ints
from pyfreq.errors import InputError
from pyfreq.files import PathLike


class Curves(NamedTuple):
    """Any control law as plain arrays, one row for each inverter, which is what engines take.

    u = clip(interpolate(ω, knots, values) + Σ output_weight · tanh(hidden_weight · ω + hidden_bias))

    The interpolation is flat beyond its ends. Knots rise strictly, and there are at least two.
    A piecewise-linear law has no hidden units.
    """

    knots: Floats
    values: Floats
    hidden_weight: Floats
    hidden_bias: Floats
    output_weight: Floats
    lower: Floats
    upper: Floats


@dataclass(frozen=True, eq=False, kw_only=True)
class Controller(ABC):
    """A curve u(ω) for each inverter: ω in Hz, u in p.u. of `base_mva`. Positive u withdraws power."""

    kind: ClassVar[str]

    buses: Ints
    lower: Floats
    upper: Floats
    base_mva: float = 100.0
    nominal_hz: float = 60.0
    method: str = "custom"
    training: Mapping[str, Any] = field(default_factory=dict, repr=False)

    def __post_init__(self) -> None:
        buses = np.asarray(self.buses)
        if buses.ndim != 1 or not np.issubdtype(buses.dtype, np.integer) or len(set(buses)) != len(buses):
            raise InputError("a controller's buses must be a list of distinct whole numbers")
        object.__setattr__(self, "buses", buses.astype(np.int64))
        for name in ("lower", "upper"):
            limit = np.asarray(getattr(self, name), dtype=np.float64)
            if limit.shape != buses.shape or not np.isfinite(limit).all():
                raise InputError(f"a controller needs one finite {name} limit for each bus")
            object.__setattr__(self, name, limit)
        for bus in buses[(self.lower > 0) | (self.upper < 0)]:
            raise InputError(f"the limits at bus {bus} must include zero: lower <= 0 <= upper")

    def __call__(self, omega: ArrayLike) -> Floats:
        """Power withdrawn at the frequency deviations `omega`, of shape (..., inverter)."""
        return np.clip(self._unlimited(self._per_inverter(omega)), self.lower, self.upper)

    def slope(self, omega: ArrayLike) -> Floats:
        """du/dω in p.u./Hz; at a kink, the slope to its right."""
        points = self._per_inverter(omega)
        u, slope = self._unlimited(points), self._unlimited_slope(points)
        at_top = (u > self.upper) | ((u == self.upper) & (slope > 0))
        at_bottom = (u < self.lower) | ((u == self.lower) & (slope < 0))
        return np.where(at_top | at_bottom, 0.0, slope)

    @property
    def loss_history(self) -> Floats:
        """The training loss of each episode; empty if the law was not trained."""
        return np.asarray(self.training.get("loss_history", ()), dtype=np.float64)

    def save(self, path: PathLike) -> None:
        """Write the law as JSON."""
        from pyfreq.control.storage import save_controller

        save_controller(self, path)

    def _per_inverter(self, omega: ArrayLike) -> Floats:
        points = np.asarray(omega, dtype=np.float64)
        if points.ndim and points.shape[-1] not in (1, len(self.buses)):
            raise InputError(
                f"the last axis of omega has {points.shape[-1]} entries, but there are "
                f"{len(self.buses)} inverters; use omega[..., None] to give all of them the same values"
            )
        return np.broadcast_to(points, (*points.shape[:-1], len(self.buses)))

    @abstractmethod
    def _unlimited(self, omega: Floats) -> Floats: ...

    @abstractmethod
    def _unlimited_slope(self, omega: Floats) -> Floats: ...

    @abstractmethod
    def steepest_slope(self) -> Floats:
        """For each inverter, a bound on |du/dω| that a piecewise-linear law attains."""

    @abstractmethod
    def curves(self) -> Curves:
        """The law as plain arrays."""

    @abstractmethod
    def rearranged(self, order: Ints, base_mva: float) -> Self:
        """The same law with its inverters in another order, on another base."""

    @abstractmethod
    def curve_record(self, inverter: int) -> dict[str, Any]:
        """One inverter's curve, as it stands in the controller file."""
