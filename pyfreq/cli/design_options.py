"""Options that say what a controller is designed for and scored on."""

from typing import Any

import click

from pyfreq.cli.options import together


class Numbers(click.ParamType):
    """Numbers separated by commas, or one of `words`."""

    name = "numbers"

    def __init__(self, kind: type = float, words: tuple[str, ...] = ()) -> None:
        self._kind, self._words = kind, words

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        if not isinstance(value, str) or value in self._words:
            return value
        try:
            return tuple(self._kind(part) for part in value.split(","))
        except ValueError:
            self.fail(
                f"{value!r} is not {' or '.join([*self._words, 'numbers separated by commas'])}", param, ctx
            )


disturbance_options = together(
    click.option("--load-steps", type=float, default=0.0, metavar="MW", help="Random load steps within ±MW."),
    click.option("--load-count", type=int, default=1, help="Load steps in each scenario."),
    click.option(
        "--load-buses",
        type=Numbers(int, ("loads", "machines")),
        default="loads",
        metavar="loads|machines|BUS,...",
        help="Where load steps happen.",
    ),
    click.option("--trips", is_flag=True, help="Every single-unit trip."),
    click.option(
        "--event", "events", multiple=True, metavar="EVENT", help="One scenario; join its events with ';'."
    ),
    click.option("--event-file", metavar="FILE", help="One such scenario on each line."),
    click.option(
        "--inertia",
        type=Numbers(),
        default="1",
        metavar="X|LOW,HIGH",
        help="Factor on inertia, or its range.",
    ),
    click.option("--duration", type=float, metavar="S", help="Horizon.  [default: 2; 10 with disturbances]"),
)

cost_options = together(
    click.option(
        "--gamma",
        type=Numbers(),
        default="2",
        metavar="X[,...]",
        help="Weight of effort, or one per inverter.",
    ),
    click.option(
        "--effort",
        type=click.Choice(["quadratic", "absolute"]),
        default="quadratic",
        help="Mean of u² or |u|.",
    ),
)

training_options = together(
    click.option(
        "--tail", type=float, default=1.0, help="Average over this worst share of scenarios (CVaR)."
    ),
    click.option("--deadband", type=float, metavar="HZ", help="No response within ±HZ."),
    click.option("--max-slope", type=float, metavar="PU/HZ", help="Largest slope of a curve."),
    click.option("--max-mw", type=float, metavar="MW", help="Use at most this much of each inverter."),
    click.option("--preset", type=click.Choice(["ieee1547"]), help="Keep to a grid code's ranges."),
    click.option("--governors-and-lags", is_flag=True, help="Train with governors, PLLs and current lags."),
    click.option("--episodes", type=int, default=600, help="Steps of Adam."),
    click.option("--batch", type=int, default=800, help="Scenarios in each episode."),
    click.option("--units", type=int, default=20, help="Hidden units of each half of a curve."),
    click.option("--learning-rate", type=float, help="Adam's first rate.  [default: the paper's]"),
    click.option(
        "--integrator",
        type=click.Choice(["semi-implicit", "euler"]),
        default="semi-implicit",
        help="Scheme of the training model.",
    ),
    click.option("--step", type=float, default=0.01, metavar="S", help="Time step of the training model."),
    click.option(
        "--kernel",
        type=click.Choice(["auto", "fused", "xla"]),
        default="auto",
        help="auto: the fused kernel, or the Keras cell under XLA on a GPU.",
    ),
    click.option("--seed", type=int, default=0, help="Seed of all random draws."),
    click.option("--workers", type=int, help="Threads on this machine.  [default: all cores]"),
)

progress_option = click.option("--progress/--no-progress", default=True, help="Show progress on stderr.")
