"""What the detailed model's rollout is given, and the memory that it works in."""

import math
from typing import NamedTuple

import numpy as np

from pyfreq.engines.vector.layout import Grids, LaneSchedule, Layout
from pyfreq.support.arrays import Floats, Ints

# A tape of up to this many bytes is kept whole. A longer one is filled again, segment by segment.
_WHOLE_TAPE_BYTES = 2**24
SCORES = FREQUENCY_COST, EFFORT_COST, SENSITIVITY = range(3)


class Course(NamedTuple):
    """What all scenarios have in common."""

    step: float
    steps: int
    nominal_hz: float
    slips: Ints  # the machines' states
    slip_floor: float  # below it a peak is penalised, since load would be shed
    machine_units: Ints
    power_rows: Ints  # the inverters' signals of the power that they inject
    command_rows: Ints
    effort_weight: Floats  # γ / steps
    absolute_effort: bool
    injection_only: bool  # absolute effort counts injected power twice, and withdrawn power not at all
    after_law: int  # the first call of an evaluation that comes after the law's
    law_adjoint: Ints  # its calls


class Centre(NamedTuple):
    """For a loss that goes by the frequency at the centre of inertia, and not by the machines' peaks."""

    shares: np.ndarray  # (tile, machine, lane): Hz for each p.u. of a machine's slip, if there are machines
    frequency: np.ndarray  # (tile, step + 1, lane): the rollout fills it, in Hz
    by_frequency: np.ndarray  # (tile, step + 1, lane): the derivative of the loss


class Request(NamedTuple):
    """What to compute for a batch."""

    weight: np.ndarray  # (tile, lane): of each scenario in the loss; without tiles, only costs are computed
    noise: np.ndarray  # (tile, period, inverter, lane); with periods, the gradient is REINFORCE's
    precision: np.ndarray  # (inverter,): 1 / variance of the noise
    baseline: np.ndarray  # (tile, lane): the cost without noise
    centre: Centre


class Tape(NamedTuple):
    """One thread's memory. The last axis of each array of numbers is the lane."""

    checkpoints: np.ndarray  # (segment, state): where each begins
    checkpoint_rates: np.ndarray  # and the rates of the step before
    x: np.ndarray  # (step + 1, state) of one segment
    signals: np.ndarray  # (step, unit · signal)
    rates: np.ndarray  # (2, state): of a segment's even and odd steps
    hindsight: np.ndarray  # (1,): the weight of the step before
    stage: Ints  # (lane,)
    peak: np.ndarray  # (machine,): the signed peak of the slip
    peak_step: np.ndarray
    by_x: np.ndarray  # the derivatives of the loss
    by_earlier: np.ndarray  # by the rates of the step before
    by_signals: np.ndarray
    by_constants: np.ndarray  # (constant,), summed over the lanes


def segment_steps(layout: Layout, steps: int) -> int:
    """All steps if their tape is small, and else the number that needs the least memory in all."""
    checkpoint_bytes, step_bytes = _bytes(layout)
    if steps * step_bytes <= _WHOLE_TAPE_BYTES:
        return steps
    return math.ceil(math.sqrt(steps * checkpoint_bytes / step_bytes))


def tape_bytes(layout: Layout, steps: int) -> int:
    (checkpoint_bytes, step_bytes), length = _bytes(layout), segment_steps(layout, steps)
    return length * step_bytes + -(-steps // length) * checkpoint_bytes


def _bytes(layout: Layout) -> tuple[int, int]:
    """Of a checkpoint, and of all that one step leaves on the tape."""
    row = layout.lanes * layout.dtype.itemsize
    return 2 * row * len(layout.system.rest), row * (len(layout.system.rest) + layout.system.signals.size)


def new_tape(layout: Layout, steps: int, constants: int) -> Tape:
    states, machines, length = (
        len(layout.system.rest),
        len(layout.system.inertia),
        segment_steps(layout, steps),
    )
    return Tape(
        checkpoints=layout.zeros(-(-steps // length), states),
        checkpoint_rates=layout.zeros(-(-steps // length), states),
        x=layout.zeros(length + 1, states),
        signals=layout.new_signals(length),
        rates=layout.zeros(2, states),
        hindsight=layout.zeros(1),
        stage=np.zeros(layout.lanes, dtype=np.int64),
        peak=layout.zeros(machines),
        peak_step=layout.zeros(machines),
        by_x=layout.zeros(states),
        by_earlier=layout.zeros(states),
        by_signals=layout.zeros(layout.system.signals.size),
        by_constants=np.zeros(constants, layout.dtype),
    )


class Tile(NamedTuple):
    """The scenarios from `first` on. Spare lanes repeat the batch's last."""

    stages: LaneSchedule
    grids: Grids
    first: int
