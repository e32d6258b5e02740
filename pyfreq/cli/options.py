"""Options that several commands share."""

from collections.abc import Callable
from typing import Any

import click

Decorator = Callable[[Callable[..., Any]], Callable[..., Any]]


def together(*options: Decorator) -> Decorator:
    def decorate(function: Callable[..., Any]) -> Callable[..., Any]:
        for option in reversed(options):
            function = option(function)
        return function

    return decorate


case_options = together(
    click.option(
        "--case", default="ne39", metavar="NAME|FILE", help="ne39, two-area, or a MATPOWER or PSS/E RAW file."
    ),
    click.option("--dynamics", metavar="FILE", help="PSS/E DYR file."),
    click.option("--inverters", metavar="FILE", help="CSV of the fleet: bus, lower_mw, upper_mw."),
    click.option("--substitute", is_flag=True, help="Replace unsupported dynamic models with stand-ins."),
    click.option("--frequency", type=float, metavar="HZ", help="Nominal frequency, where the file has none."),
)

engine_options = together(
    click.option(
        "--engine",
        type=click.Choice(["auto", "julia", "sundials"]),
        default="auto",
        help="Engine of the detailed model. auto: Julia once `pyfreq julia install` has passed.",
    ),
    click.option("--solver", metavar="NAME", help="The engine's method, such as Rodas5P in Julia."),
    click.option("--tolerance", type=float, help="Relative tolerance of the detailed model's solver."),
)

metric_options = together(
    click.option("--rocof-window", type=float, default=0.5, metavar="S", help="Window of the RoCoF."),
    click.option(
        "--settling-band", type=float, default=0.01, metavar="HZ", help="Band of the settling time."
    ),
    click.option(
        "--shedding-threshold", type=float, default=0.7, metavar="HZ", help="Drop at which load is shed."
    ),
)
