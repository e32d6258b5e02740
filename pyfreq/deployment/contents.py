"""What every format is given, and what it gives back."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import ClassVar, Protocol

import numpy as np

from pyfreq.control.device import LawDevice
from pyfreq.control.law import Controller, Law
from pyfreq.control.piecewise import PiecewiseLinear
from pyfreq.deployment.device import Device
from pyfreq.deployment.origin import Origin
from pyfreq.support.arrays import Floats


class FittedCurve(Protocol):
    """One inverter's curve as a file holds it. The errors compare it with the source's."""

    @property
    def bus(self) -> int: ...
    @property
    def deviation_hz(self) -> Floats: ...
    @property
    def withdrawn_mw(self) -> Floats: ...
    @property
    def rms_error_mw(self) -> float: ...
    @property
    def largest_error_mw(self) -> float: ...


@dataclass(frozen=True, eq=False)
class Contents:
    """`controller` is the inverters in the file, and `whole` the fleet in which they follow the file."""

    text: str
    curves: tuple[FittedCurve, ...]
    controller: Law
    whole: LawDevice
    sample_time: float | None = None


@dataclass(frozen=True)
class Format(ABC):
    holds_memory: ClassVar[bool] = False

    name: str
    options: tuple[str, ...]  # the fields of `Device` that mean something to it

    @abstractmethod
    def check(self, device: Device) -> None:
        """Refuse settings out of range, before anything is loaded."""

    @abstractmethod
    def contents(self, origin: Origin, inverters: Sequence[int], device: Device) -> Contents:
        """The file for the inverters at the positions `inverters`."""


def law_as_exported(source: Controller, curves: Sequence[FittedCurve]) -> PiecewiseLinear:
    """The inverters that were exported, exactly as the file has them."""
    rows = _rows(source, [curve.bus for curve in curves])
    knots = [np.union1d(curve.deviation_hz, 0.0) for curve in curves]
    values = [
        np.where(x == 0, 0.0, np.interp(x, curve.deviation_hz, curve.withdrawn_mw)) / source.base_mva
        for x, curve in zip(knots, curves, strict=True)
    ]
    return PiecewiseLinear(
        buses=source.buses[rows],
        lower=source.lower[rows],
        upper=source.upper[rows],
        base_mva=source.base_mva,
        nominal_hz=source.nominal_hz,
        method=f"exported {source.method}",
        knots=tuple(knots),
        values=tuple(values),
    )


def among_sources(source: Controller, exported: PiecewiseLinear) -> PiecewiseLinear:
    """The whole fleet, in which the inverters that were not exported keep the source's straight pieces."""
    whole = source.curves()
    points = dict(zip(source.buses.tolist(), zip(whole.knots, whole.values, strict=True), strict=True))
    points |= zip(exported.buses.tolist(), zip(exported.knots, exported.values, strict=True), strict=True)
    knots, values = zip(*points.values(), strict=True)
    lower, upper = source.lower.copy(), source.upper.copy()
    rows = _rows(source, exported.buses.tolist())
    lower[rows], upper[rows] = exported.lower, exported.upper
    return replace(exported, buses=source.buses, lower=lower, upper=upper, knots=knots, values=values)


def with_exported(source: Controller, exported: PiecewiseLinear) -> LawDevice:
    """The whole fleet, in which the inverters that were not exported keep the source's neurons too."""
    whole, mixed = source.curves(), among_sources(source, exported)
    kept = ~np.isin(source.buses, exported.buses)
    if not kept.any():
        return mixed.device
    curves = mixed.curves()._replace(
        hidden_weight=whole.hidden_weight,
        hidden_bias=whole.hidden_bias,
        output_weight=whole.output_weight * kept[:, None],
    )
    return LawDevice.static(curves)


def _rows(law: Law, buses: Sequence[int]) -> list[int]:
    position = {bus: i for i, bus in enumerate(law.buses.tolist())}
    return [position[bus] for bus in buses]
