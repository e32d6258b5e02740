"""A family of scenarios, and seeded draws from it."""

from collections.abc import Collection, Iterable
from dataclasses import asdict, dataclass
from typing import Any

import numpy as np

from pyfreq.grid.case import Case
from pyfreq.scenarios.batch import Batch
from pyfreq.scenarios.events import Event, LoadStep, Trip, parse_events
from pyfreq.scenarios.stages import check_events
from pyfreq.support import checks, limits
from pyfreq.support.arrays import Floats, Ints
from pyfreq.support.errors import InputError
from pyfreq.support.formatting import counted, listed, shortened
from pyfreq.support.options import DEFAULT, LOAD_BUS_SETS

LARGEST_OMEGA_BOUND = 10.0
MOST_LOAD_STEPS = 1000

# Training and studies draw from separate streams, so a study never scores on what was trained on.
_STUDY_STREAM, _TRAINING_STREAM = 1, 2


@dataclass(frozen=True, kw_only=True)
class Scenarios:
    """What a controller is trained or scored on.

    A scenario meets one disturbance, if any is given. Load steps, trips and events take turns. Steps and
    trips happen at t = 0.

    Args:
        delta_bound: Each machine starts within ± this many rad of the equilibrium.
        omega_bound: Each machine starts within ± this many Hz of it.
        load_steps: Random load steps lie within ± this many MW. 0 means none.
        load_count: The load steps in one scenario.
        load_buses: Where they happen: "loads", "machines", or a list of buses.
        trips: Whether the loss of each single unit is a disturbance.
        events: Further disturbances. Each entry holds the events of one scenario, joined by ";".
        inertia: A factor on every machine's inertia, or its range as (low, high).
        duration: The length of a scenario in s.

    Example:
        >>> scenarios = pyfreq.Scenarios(trips=True, inertia=(0.5, 1), duration=10)
        >>> scenarios.in_words()
        'every single-unit trip, inertia times 0.5 to 1, 10 s'
    """

    delta_bound: float = 0.0
    omega_bound: float = 0.0
    load_steps: float = DEFAULT.load_steps
    load_count: int = DEFAULT.load_count
    load_buses: Any = DEFAULT.load_buses
    trips: bool = False
    events: Any = ()
    inertia: Any = DEFAULT.inertia
    duration: float = 2.0

    def __post_init__(self) -> None:
        checked = {
            "delta_bound": checks.number("delta_bound", self.delta_bound, at_least=0, at_most=np.pi),
            "omega_bound": checks.number(
                "omega_bound", self.omega_bound, at_least=0, at_most=LARGEST_OMEGA_BOUND
            ),
            "load_steps": checks.number("load_steps", self.load_steps, at_least=0),
            "load_count": checks.integer("load_count", self.load_count, at_least=1, at_most=MOST_LOAD_STEPS),
            "load_buses": _load_buses(self.load_buses),
            "trips": checks.flag("trips", self.trips),
            "events": contingencies_of(self.events),
            "inertia": _inertia_range(self.inertia),
            "duration": checks.number("duration", self.duration, above=0, at_most=limits.MAX_DURATION_S),
        }
        for name, value in checked.items():
            object.__setattr__(self, name, value)

    @property
    def disturbed(self) -> bool:
        return bool(self.load_steps or self.trips or self.events)

    @property
    def random(self) -> bool:
        """Whether two draws with the same disturbance can differ."""
        return bool(self.delta_bound or self.omega_bound or self.load_steps or np.ptp(self.inertia))

    def disturbances_in_words(self) -> list[str]:
        kinds = {
            f"{counted(self.load_count, 'random load step')} within ±{self.load_steps:g} MW": self.load_steps,
            "every single-unit trip": self.trips,
            listed((shortened(label_of(events), 120) for events in self.events), 8): self.events,
        }
        return [text for text, given in kinds.items() if given]

    def in_words(self) -> str:
        parts = self.disturbances_in_words()
        if self.delta_bound or self.omega_bound:
            parts.insert(0, f"starts within ±{self.delta_bound:g} rad and ±{self.omega_bound:g} Hz")
        if self.inertia != (1, 1):
            parts.append(f"inertia times {' to '.join(dict.fromkeys(f'{end:g}' for end in self.inertia))}")
        return ", ".join([*parts, f"{self.duration:g} s"])

    def record(self) -> dict[str, Any]:
        """The settings as JSON values, from which `Scenarios(**record)` makes them again."""
        return asdict(self) | {"events": [label_of(events) for events in self.events]}


def contingencies_of(events: Any) -> tuple[tuple[Event, ...], ...]:
    """Read a list in which each entry is the events of one scenario."""
    return tuple(
        map(parse_events, [events] if isinstance(events, Event) else checks.several("events", events))
    )


def label_of(events: Iterable[Event]) -> str:
    return ";".join(map(str, events))


def unit_trips(case: Case) -> tuple[tuple[Event, ...], ...]:
    """The loss at t = 0 of each unit that is not an infinite bus."""
    case.require_network("tripping units")
    units = [(m.bus, m.id) for m in case.machines if not m.is_infinite_bus]
    units += [(unit.bus, unit.id) for unit in case.static_units]
    units += [(plant.bus, plant.id) for plant in case.plants]
    return tuple((Trip(bus=bus, id=name, at=0.0),) for bus, name in units)


def _load_buses(buses: Any) -> str | tuple[int, ...]:
    if isinstance(buses, str):
        return checks.choice("set of load buses", buses, LOAD_BUS_SETS)
    numbers = tuple(checks.integer("a load bus", bus) for bus in checks.numbers("load_buses", buses))
    if not numbers:
        raise InputError("load_buses is empty")
    return numbers


def _inertia_range(inertia: Any) -> tuple[float, float]:
    ends = [
        checks.number("inertia", end, at_least=0.01, at_most=100)
        for end in checks.numbers("inertia", inertia)
    ]
    if len(ends) not in (1, 2) or ends[0] > ends[-1]:
        raise InputError(f"inertia must be one factor, or the lowest and the highest, not {inertia!r}")
    return ends[0], ends[-1]


class Sampler:
    """Draws scenarios for one case. Making it checks them against the case. `left_out` are trips."""

    def __init__(
        self, case: Case, scenarios: Scenarios, left_out: Collection[tuple[Event, ...]] = ()
    ) -> None:
        self.scenarios, self._machines = scenarios, len(case.machine_bus)
        self._steps = scenarios.load_count if scenarios.load_steps else 0
        self._buses = _step_buses(case, scenarios) if self._steps else np.zeros(1, dtype=np.int64)
        # The empty contingency is the one that gets the random load steps.
        kinds: list[Any] = [((),)] if self._steps or not scenarios.disturbed else []
        trips = [trip for trip in unit_trips(case) if trip not in left_out] if scenarios.trips else []
        kinds += filter(None, (trips, scenarios.events))
        if not kinds:
            raise InputError("no trip is left: each loses synchronism or collapses the voltage")
        self.contingencies: tuple[tuple[Event, ...], ...] = tuple(item for kind in kinds for item in kind)
        for events in self.contingencies:
            check_events(case, events, scenarios.duration)
        self._sizes = np.array([len(kind) for kind in kinds])
        self._width = 2 * self._machines + 1 + 2 * self._steps

    @property
    def outages(self) -> tuple[tuple[Event, ...], ...]:
        """The trips and listed events, without the empty contingency."""
        return tuple(filter(None, self.contingencies))

    @property
    def cycle(self) -> int:
        """The number of consecutive draws in which every disturbance occurs."""
        return int(len(self._sizes) * self._sizes.max())

    @property
    def kinds(self) -> int:
        """How many of load steps, trips and listed events take turns."""
        return len(self._sizes)

    def contingency_of(self, turns: Ints) -> Ints:
        rounds, kind = np.divmod(turns, self.kinds)
        return (np.cumsum(self._sizes) - self._sizes)[kind] + rounds % self._sizes[kind]

    def for_study(self, seed: int, start: int, stop: int) -> Batch:
        """Samples `start` to `stop`. Each depends only on the seed, its number and the ω bound."""
        bound = round(self.scenarios.omega_bound * 1e9)
        stream = np.random.PCG64([seed, _STUDY_STREAM, bound]).advance(start * self._width)
        uniform = np.random.Generator(stream).random((stop - start, self._width))
        return self._batch(uniform, np.arange(start, stop))

    def for_training(self, generator: np.random.Generator, count: int, block: int) -> Batch:
        """`count` scenarios, with the same disturbance in each `block` so that they fill whole vectors."""
        if not self.scenarios.random:
            count = min(count, block * self.cycle)
        blocks = -(-count // block)
        if blocks >= self.cycle:
            turns = generator.integers(2**31) + np.arange(blocks)
        else:
            turns = generator.choice(self.cycle, blocks, replace=False) + self.cycle * generator.integers(
                2**20
            )
        return self._batch(generator.random((count, self._width)), np.repeat(turns, block)[:count])

    def _batch(self, uniform: Floats, turns: Ints) -> Batch:
        scenarios, machines = self.scenarios, self._machines
        contingency = self.contingency_of(turns)
        edges = np.cumsum([machines, machines, 1, self._steps])
        delta, omega, inertia, bus, size = np.split(uniform, edges, axis=1)
        low, high = scenarios.inertia
        return Batch(
            delta=(2 * delta - 1) * scenarios.delta_bound,
            omega=(2 * omega - 1) * scenarios.omega_bound,
            inertia_scale=low + (high - low) * inertia[:, 0],
            contingency=contingency,
            contingencies=self.contingencies,
            step_bus=self._buses[(bus * len(self._buses)).astype(np.int64)],
            step_mw=(2 * size - 1) * scenarios.load_steps * (contingency == 0)[:, None],
        )


def training_generator(seed: int) -> np.random.Generator:
    return np.random.default_rng([seed, _TRAINING_STREAM])


def _step_buses(case: Case, scenarios: Scenarios) -> Ints:
    if not isinstance(scenarios.load_buses, str):
        for bus in scenarios.load_buses:
            check_events(case, [LoadStep(bus=bus, mw=scenarios.load_steps, at=0.0)], scenarios.duration)
        return np.array(scenarios.load_buses, dtype=np.int64)
    if scenarios.load_buses == "machines" or case.network is None:
        return np.unique(case.machine_bus)
    buses = case.network.bus[case.network.load.real > 0]
    if not len(buses):
        raise InputError(f"{case.name} has no loads; name the buses for load steps with load_buses")
    return buses
