"""Solves CVODE's Newton systems, (I - γ J) x = b, exactly and without forming J.

A unit's rates depend on its own states (A) and its terminal voltage (B), and its source current on its
states (C). With G = (I - γ A)⁻¹, the change of the voltages solves (Y - Σ C G γB) v = Σ C G b, which has the
network's own pattern. Then x = G b + G γB v. So the work grows only as the grid does.

A unit with n states keeps n + 4 rows of n numbers: the columns of G, those of G γB, and the rows of C.
"""

import numpy as np

from pyfreq.simulation.engines.sundials.model import (
    CONTROL_PARTIALS,
    SOURCE,
    SOURCE_PARTIALS,
    VOLTAGE,
    WIDTH,
    run_phase,
)
from pyfreq.simulation.engines.sundials.native import Handle, Indices, Reals, helper, shifted, vector_data
from pyfreq.simulation.engines.sundials.network import clear_currents, copy_reduced, eliminate, solve_reached
from pyfreq.simulation.engines.sundials.work import WorkPointer

SWITCH = 0.5  # a partial derivative that changes by this share of itself has switched
NEGLIGIBLE = 0.1  # smaller ones count as this large, so that passing through zero is no switch


@helper
def _differentiate(work: WorkPointer, unit: int, n: int) -> None:
    """Fill `tangents`: each signal, then each rate, against the n states and the two parts of the voltage."""
    w = work[0]
    t, width = w.tangents, n + 2
    for at in range((WIDTH + n) * width):
        t[at] = 0.0
    if w.rating[unit] == 0:
        return
    t[VOLTAGE * width + n] = t[(VOLTAGE + 1) * width + n + 1] = 1.0
    for link in range(w.first_link[unit], w.first_link[unit + 1]):
        partial, row, column = w.partials[w.links[3 * link]], w.links[3 * link + 1], w.links[3 * link + 2]
        if column >= WIDTH:
            t[row * width + column - WIDTH] += partial
        elif partial != 0:
            for at in range(width):
                t[row * width + at] += partial * t[column * width + at]


@helper
def _invert(block: Reals, n: int) -> None:
    """Gauss-Jordan in place, carrying two more rows along.

    There is no pivoting: a poor pivot makes CVODE shorten its step, which moves the matrix towards I.
    """
    for k in range(n):
        scale = 1.0 / block[k * n + k]
        block[k * n + k] = 1.0
        for at in range(n):
            block[k * n + at] *= scale
        for row in range(n + 2):
            factor = block[row * n + k]
            if row != k and factor != 0:
                block[row * n + k] = 0.0
                for at in range(n):
                    block[row * n + at] -= factor * block[k * n + at]


@helper
def _dot(first: Reals, second: Reals, n: int) -> float:
    total = 0.0
    for at in range(n):
        total += first[at] * second[at]
    return total


@helper
def _factorise_stale(work: WorkPointer) -> None:
    """Renew the blocks of the units that are marked stale, and then the network's matrix."""
    w = work[0]
    copy_reduced(work, w.coupled, w.first_reached)
    for unit in range(w.units):
        if w.stale[unit]:
            w.stale[unit] = 0
            _factorise_unit(work, unit)
        pivot = 4 * w.diagonal[w.unit_node[unit]]
        for at in range(4):
            w.coupled[pivot + at] -= w.feedback[4 * unit + at]
    eliminate(work, w.coupled, w.first_reached, w.nodes)


@helper
def _factorise_unit(work: WorkPointer, unit: int) -> None:
    w = work[0]
    n = w.unit_y[unit + 1] - w.unit_y[unit]
    block, gamma, rating = shifted(w.blocks, w.first_block[unit]), w.gamma[0], w.rating[unit]
    _differentiate(work, unit, n)
    for state in range(n):
        for column in range(n + 2):
            block[column * n + state] = -gamma * w.tangents[(WIDTH + state) * (n + 2) + column]
        block[state * n + state] += 1.0
        for part in range(2):
            block[(n + 2 + part) * n + state] = rating * w.tangents[(SOURCE + part) * (n + 2) + state]
    _invert(block, n)
    for at in range(4):
        source, response = shifted(block, (n + 2 + at // 2) * n), shifted(block, (n + at % 2) * n)
        w.feedback[4 * unit + at] = _dot(source, response, n)


@helper
def _switched(now: float, before: float) -> bool:
    return abs(now - before) > SWITCH * max(abs(now), abs(before), NEGLIGIBLE)


@helper
def _follow_switches(work: WorkPointer) -> None:
    """Renew the units in which a limit or a kink has been crossed since they were factorised.

    A matrix that is stiffer than the equations shrinks the corrections. CVODE would take that for
    convergence, and a state that has left its limit would drift unchecked.
    """
    w = work[0]
    run_phase(work, np.int64(CONTROL_PARTIALS), w.partials)
    switches = 0
    for at in range(w.switching):
        switches += _switched(w.partials[at], w.factorised[at])
    if switches:
        for at in range(w.switching):
            if _switched(w.partials[at], w.factorised[at]):
                w.factorised[at] = w.partials[at]
                w.stale[w.owner[at]] = 1
        _factorise_stale(work)


def factorise(
    time: float,
    y: Handle,
    derivative: Handle,
    matrix: Handle,
    may_reuse: int,
    is_fresh: Indices,
    gamma: float,
    work: WorkPointer,
    spare_1: Handle,
    spare_2: Handle,
    spare_3: Handle,
) -> int:
    """CVODE's callback. Like `solve`, it follows a call of the right-hand side, whose signals it uses."""
    w = work[0]
    run_phase(work, np.int64(CONTROL_PARTIALS), w.partials)
    run_phase(work, np.int64(SOURCE_PARTIALS), w.partials)
    for at in range(w.switching):
        w.factorised[at] = w.partials[at]
    for unit in range(w.units):
        w.stale[unit] = 1
    w.gamma[0] = gamma
    _factorise_stale(work)
    is_fresh[0] = 1
    return 0


def solve(solver: WorkPointer, matrix: Handle, solution: Handle, given: Handle, tolerance: float) -> int:
    """The linear solver's callback. Its content, the first field of `solver`, is the `Work`."""
    work = solver[0]
    w = work[0]
    _follow_switches(work)
    all_x, all_b = vector_data(solution), vector_data(given)
    clear_currents(work)
    for unit in range(w.units):
        n, node = w.unit_y[unit + 1] - w.unit_y[unit], 2 * w.unit_node[unit]
        block = shifted(w.blocks, w.first_block[unit])
        x, b = shifted(all_x, w.unit_y[unit]), shifted(all_b, w.unit_y[unit])
        real = imaginary = 0.0
        for state in range(n):
            total = 0.0
            for column in range(n):
                total += block[column * n + state] * b[column]
            x[state] = total
            real += block[(n + 2) * n + state] * total
            imaginary += block[(n + 3) * n + state] * total
        w.voltage[node] += real
        w.voltage[node + 1] += imaginary
    solve_reached(work, w.coupled)
    for unit in range(w.units):
        n, node = w.unit_y[unit + 1] - w.unit_y[unit], 2 * w.unit_node[unit]
        response, x = shifted(w.blocks, w.first_block[unit] + n * n), shifted(all_x, w.unit_y[unit])
        real, imaginary = w.voltage[node], w.voltage[node + 1]
        for state in range(n):
            x[state] += response[state] * real + response[n + state] * imaginary
    return 0
