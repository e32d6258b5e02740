from typing import Any

import click

from pyfreq.cli.design_options import cost_options, disturbance_options, progress_option, training_options
from pyfreq.cli.options import case_options


@click.command("train")
@case_options
@click.option(
    "--method",
    type=click.Choice(["lyapunov", "droop", "deadband-droop", "unconstrained", "policy-gradient"]),
    default="lyapunov",
)
@click.option(
    "--omega-bound", type=float, metavar="HZ", help="Initial speeds.  [default: 0.1; 0 with disturbances]"
)
@click.option(
    "--delta-bound", type=float, metavar="RAD", help="Initial angles.  [default: 0.05; 0 with disturbances]"
)
@disturbance_options
@cost_options
@training_options
@click.option("--cache/--no-cache", default=True, help="Reuse and keep the result in the controller cache.")
@click.option("-o", "--output", default="controller.json", metavar="FILE", help="The controller file.")
@click.option("--plot", metavar="FILE", help="Also draw the curves and the loss (png, svg or pdf).")
@progress_option
def command(**options: Any) -> None:
    """Train a controller and write it as JSON."""
    from pyfreq.api.train import train

    law = train(**options)
    before, after = law.training["loss_before"], law.training["loss_after"]
    click.echo(f"Trained {law.method} for {len(law.buses)} inverters on the {law.training['kernel']} kernel.")
    click.echo(f"Loss on the same scenarios: {before:.4f} at the start, {after:.4f} at the end.")
    click.echo(f"Wrote {' and '.join(filter(None, (options['output'], options['plot'])))}")
