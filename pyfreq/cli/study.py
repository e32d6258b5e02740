from pathlib import Path
from typing import Any

import click

from pyfreq.cli import design_options as design
from pyfreq.cli.options import case_options, engine_options, metric_options


def _sweeps(ctx: click.Context, param: click.Parameter, texts: tuple[str, ...]) -> dict[str, Any]:
    sweeps: dict[str, Any] = {}
    for text in texts:
        name, equals, values = text.partition("=")
        name = name.replace("-", "_")
        if not equals or (name in sweeps and (name != "event" or "trips" in (values, sweeps[name]))):
            raise click.BadParameter(f"{text!r}: give each dimension once, as NAME=VALUE,VALUE", ctx, param)
        if name == "event":
            sweeps[name] = values if values == "trips" else [*sweeps.get(name, ()), values]
        else:
            sweeps[name] = design.Numbers().convert(values, param, ctx)
    return sweeps


def _controllers(ctx: click.Context, param: click.Parameter, texts: tuple[str, ...]) -> dict[str, str] | None:
    named = {}
    for text in texts:
        label, equals, source = text.partition("=")
        if not equals or Path(text).exists():
            label, source = Path(text).stem, text
        if label in named:
            raise click.BadParameter(
                f"two controllers are called {label!r}; name them as LABEL=FILE", ctx, param
            )
        named[label] = source
    return named or None


@click.command("study")
@case_options
@click.option(
    "--controller",
    "controllers",
    multiple=True,
    callback=_controllers,
    metavar="[LABEL=]NAME|FILE",
    help="none, published-droop, ieee1547, a method, a JSON file or a CSV curve; may be repeated.  "
    "[default: lyapunov, droop, and published-droop or none]",
)
@click.option(
    "--model", "models", multiple=True, type=click.Choice(["swing", "detailed"]), help="[default: both]"
)
@click.option(
    "--omega-bound",
    type=float,
    metavar="HZ",
    help="Largest bound on initial speeds.  [default: 0.15; 0 with disturbances]",
)
@click.option("--omega-step", type=float, default=0.025, metavar="HZ", help="Step between bounds, from 0.")
@click.option(
    "--delta-bound", type=float, metavar="RAD", help="Initial angles.  [default: 0.1; 0 with disturbances]"
)
@click.option(
    "--samples", type=int, help="At each point.  [default: 200; one per disturbance if nothing is random]"
)
@design.disturbance_options
@click.option(
    "--sweep",
    multiple=True,
    callback=_sweeps,
    metavar="NAME=VALUE,...",
    help="A further dimension: inertia, load-steps, delta-bound, duration, event=trips, "
    "or a repeated event=EVENT.",
)
@design.cost_options
@metric_options
@design.training_options
@engine_options
@click.option("--scheduler", metavar="ADDRESS", help="Run on this Dask scheduler.")
@click.option("-o", "--output", default="study.nc", metavar="FILE", help="The netCDF file.")
@click.option("--plot/--no-plot", default=True, help="Draw a figure beside the file.")
@design.progress_option
def command(**options: Any) -> None:
    """Compare controllers by Monte Carlo and write netCDF."""
    from pyfreq.api.study import study
    from pyfreq.cli.tables import print_study

    options["models"] = options["models"] or None
    print_study(study(**options))
    figure = f" and {Path(options['output']).with_suffix('.png')}" if options["plot"] else ""
    click.echo(f"Wrote {options['output']}{figure}")
