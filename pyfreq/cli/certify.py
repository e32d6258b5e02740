"""`pyfreq certify`."""

from typing import Any

import click

from pyfreq.cli.design_options import progress_option
from pyfreq.cli.options import case_options


@click.command("certify")
@click.argument("controller")
@case_options
@click.option(
    "--delta-bound", type=float, default=0.1, metavar="RAD", help="Find the largest ω bound for these angles."
)
@click.option("--omega-bound", type=float, metavar="HZ", help="Fail unless this ω bound is proved.")
@click.option(
    "--imbalance-mw", type=float, default=0.0, metavar="MW", help="Lasting step in generation minus load."
)
@click.option("--imbalance-bus", type=int, metavar="BUS", help="Its bus.  [default: shared by inertia]")
@click.option("--modes/--no-modes", default=None, help="Find the eigenvalues.  [default: up to 2,500 states]")
@progress_option
def command(**options: Any) -> None:
    """Prove a controller stable, or say why not and exit with 1.

    CONTROLLER is a name, a JSON file or a CSV curve.
    """
    from pyfreq.api.certify import certify

    certificate = certify(**options)
    click.echo(certificate)
    if not certificate:
        click.get_current_context().exit(1)
