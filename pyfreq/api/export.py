"""`pyfreq.export`."""

import logging
from collections.abc import Iterable
from typing import Any

from pyfreq.api.configuration.decorator import configurable
from pyfreq.control.functions.sampled_law import of_sampling
from pyfreq.control.law import Law
from pyfreq.deployment.certification import recheck
from pyfreq.deployment.cost import CostComparison, compare_costs
from pyfreq.deployment.device import Device
from pyfreq.deployment.formats import table
from pyfreq.deployment.formats.registry import check_memory, format_for
from pyfreq.deployment.origin import built_in_name_of, on_case, on_its_own_grid, with_trained_fleet
from pyfreq.deployment.result import Export
from pyfreq.engines.registry import EngineChoice
from pyfreq.grid.assembly import checked_frequency
from pyfreq.grid.case import Case
from pyfreq.grid.loading import load_case
from pyfreq.grid.loads.options import LoadKind, LoadOptions
from pyfreq.grid.loads.shedding import Shedding
from pyfreq.grid.notices import announce
from pyfreq.grid.real_inverters import FleetOptions
from pyfreq.support import checks, limits, recording, workbooks
from pyfreq.support.errors import InputError
from pyfreq.support.files import PathLike, check_outputs, write_text
from pyfreq.support.formatting import some
from pyfreq.support.options import EXPORT, MODELS, defaults
from pyfreq.training.lookup import ControllerLike, is_file, law_or_recipe, read_alone

DEFAULT = defaults(*EXPORT)
NOTABLE_CHANGE = 0.005

# The formats with room for the configuration. The others are read by programs that expect only their figures.
_COMMENTS = {"c": "c", "ieee2030.5": "xml", "ieee2030.5-droop": "xml"}
_log = logging.getLogger("pyfreq")


class _NotGiven(int):
    """Tells a default from the same number given, which a format that has no use for it must refuse."""


_USUAL_POINTS = _NotGiven(DEFAULT.points)


@configurable
def export(
    controller: ControllerLike,
    format: str = "csv",
    *,
    points: int = _USUAL_POINTS,
    bus: int | Iterable[int] = (),
    rating: float | None = None,
    operating_point: float | None = None,
    hz_exponent: int | None = None,
    power_exponent: int | None = None,
    droop_exponent: int | None = None,
    sample_time: float | None = None,
    case: Case | PathLike | None = None,
    dynamics: PathLike | None = None,
    inverters: Any = None,
    substitute: bool = False,
    frequency: float | None = None,
    island: int | None = None,
    measurement_lag: float | None = None,
    delay: float | None = None,
    energy_mwh: float | None = None,
    loads: LoadKind | None = None,
    reactive_loads: LoadKind | None = None,
    load_damping: float | None = None,
    shedding: Shedding | None = None,
    model: str | None = None,
    samples: int | None = None,
    seed: int = DEFAULT.seed,
    engine: str = DEFAULT.engine,
    solver: str | None = None,
    tolerance: float | None = None,
    output: PathLike | None = None,
    progress: bool = False,
    config: Any = None,
) -> Export:
    """Put a law into a device's format, and simulate what that holds.

    The other keywords are the options of `pyfreq export`.

    Args:
        controller: A law, a file, a name or a `Training`.
        format: "csv", "sunspec" and "ieee2030.5" hold at most `points` points of each curve. "sunspec-711",
            "ieee2030.5-droop" and "dyr" hold the nearest deadband droop. All of these but "csv" are for a
            device of `rating` MW that starts from `operating_point` MW. "c" holds any law, sampled every
            `sample_time` s.
        case: The grid of the cost. Without it, the cost is simulated only for a built-in grid's controller.
        output: The file to write. By default nothing is written.
        config: A TOML file, or a result to repeat. Keywords that are given win over it.

    Returns:
        The file's text, its errors and its cost, and whether a certified controller's export is certified.

    Example:
        >>> pyfreq.export("ieee1547", "sunspec-711", case="two-area", samples=0)
        <Export of ieee1547: 4 inverters>
    """
    device = Device(
        points=None if points is _USUAL_POINTS else checks.integer("points", points, at_least=2),
        rating=rating,
        operating_point=operating_point,
        hz_exponent=hz_exponent,
        power_exponent=power_exponent,
        droop_exponent=droop_exponent,
        sample_time=sample_time,
    )
    form = format_for(format, device)
    seed = checks.integer("seed", seed, at_most=limits.MAX_SEED)
    if samples is not None:
        samples = checks.integer("samples", samples, at_most=limits.MAX_BATCH)
    if model is not None:
        model = checks.choice("model", model, MODELS)
    check_outputs([output], [controller, case, dynamics, inverters, shedding])
    as_workbook = output is not None and workbooks.is_workbook(output)
    if as_workbook and form is not table.FORMAT:
        raise InputError(f"cannot write {form.name} as {output}; only the csv format fits a workbook")
    fleet_is_given = case is not None or inverters is not None
    if case is None and (isinstance(controller, Law) or is_file(controller)):
        controller = read_alone(
            controller, None if frequency is None else checked_frequency("frequency", frequency)
        )
        of_loads = LoadOptions(loads, reactive_loads, load_damping, shedding)
        if dynamics is not None or inverters is not None or island is not None or of_loads.given:
            case = built_in_name_of(controller)
    if case is None and isinstance(controller, Law):
        check_memory(form, controller)
        origin = on_its_own_grid(controller)
    else:
        grid = load_case(
            DEFAULT.case if case is None else case,
            dynamics,
            inverters=inverters,
            substitute=substitute,
            frequency=frequency,
            island=island,
            measurement_lag=measurement_lag,
            delay=delay,
            energy_mwh=energy_mwh,
            loads=loads,
            reactive_loads=reactive_loads,
            load_damping=load_damping,
            shedding=shedding,
        )
        wanted = law_or_recipe(grid, controller)
        check_memory(form, wanted)
        origin = on_case(wanted, grid, progress)
    if not fleet_is_given:
        origin = with_trained_fleet(origin, FleetOptions(measurement_lag, delay, energy_mwh))
    for caution in of_sampling(origin.law.method, origin.law):
        _log.warning(caution)
    contents, cost = form.contents(origin, _positions(origin.law, bus), device), None
    if origin.grid is not None and samples != 0:
        cost = compare_costs(origin, contents, model, EngineChoice(engine, solver, tolerance), samples, seed)
        _announce_cost(cost)
    elif samples != 0:
        _log.warning(
            "No cost was simulated, since the controller is not for a built-in grid with its own fleet. "
            "Give its grid with --case, --dynamics and --inverters."
        )
    criterion, cautions = recheck(origin, contents, skip=samples == 0)
    announce(cautions)
    text = contents.text
    if form.name in _COMMENTS:
        text += recording.as_comment(_COMMENTS[form.name])
    if output is not None and as_workbook:
        header, *rows = (line.split(",") for line in text.splitlines())
        workbooks.write_workbook(output, [header, *([float(cell) for cell in row] for row in rows)])
    elif output is not None:
        write_text(output, text)
    configuration = recording.current_configuration()
    return Export(
        text,
        contents.curves,
        contents.controller,
        cost,
        contents.sample_time,
        configuration,
        criterion,
        cautions,
    )


def _positions(law: Law, bus: int | Iterable[int]) -> list[int]:
    position = {number: i for i, number in enumerate(law.buses.tolist())}
    wanted = [checks.integer("bus", number) for number in (bus if isinstance(bus, Iterable) else [bus])]
    if unknown := [number for number in wanted if number not in position]:
        raise InputError(f"the controller has no curve for bus {unknown[0]}; it has {some(position, 20)}")
    return [position[number] for number in dict.fromkeys(wanted or position)]


def _announce_cost(cost: CostComparison) -> None:
    if cost.source_failures or cost.exported_failures:
        _log.warning(
            f"Of {cost.samples:,} simulations, {cost.source_failures:,} failed with the source and "
            f"{cost.exported_failures:,} with the export, so the costs cannot be compared."
        )
    elif cost.change > NOTABLE_CHANGE:
        _log.warning(f"The export costs {100 * cost.change:.2f} % more than its source.")
