from typing import Any

import click

from pyfreq.cli.design_options import cost_options, progress_option
from pyfreq.cli.options import case_options, engine_options, metric_options

_EVENTS = """\b
Events:
  load:bus=4,mw=100,at=1[,until=5]
  trip:bus=32[,id=1],at=1
  line:from=101,to=102[,circuit=1],at=1
  fault:bus=39,at=1,until=1.05"""


@click.command("simulate", epilog=_EVENTS)
@case_options
@click.option("--controller", default="none", metavar="NAME|FILE", help="A name, a JSON file or a CSV curve.")
@click.option("--model", type=click.Choice(["swing", "detailed"]), default="detailed")
@click.option(
    "--event", "events", multiple=True, metavar="EVENT", help="May be repeated; all happen in the run."
)
@click.option("--duration", type=float, default=10.0, metavar="S", help="Length of the run.")
@click.option("--sample-step", type=float, default=0.01, metavar="S", help="Time between stored samples.")
@click.option("--inertia", type=float, default=1.0, help="Factor on every machine's inertia.")
@click.option(
    "--omega-bound", type=float, default=0.0, metavar="HZ", help="Start at random speeds within ±HZ."
)
@click.option(
    "--delta-bound", type=float, default=0.0, metavar="RAD", help="Start at random angles within ±RAD."
)
@click.option("--seed", type=int, default=0, help="Seed of that start.")
@cost_options
@metric_options
@engine_options
@click.option("-o", "--output", default="run.nc", metavar="FILE", help="The netCDF file.")
@click.option("--plot", metavar="FILE", help="Also draw the run (png, svg or pdf).")
@progress_option
def command(**options: Any) -> None:
    """Simulate one trajectory and write it as netCDF."""
    from pyfreq.api.simulate import simulate
    from pyfreq.cli.tables import print_run

    print_run(simulate(**options))
    click.echo(f"Wrote {' and '.join(filter(None, (options['output'], options['plot'])))}")
