"""`pyfreq case`."""

from typing import Any

import click

from pyfreq.cli.options import case_options


@click.command("case")
@case_options
@click.option(
    "--modes", type=int, metavar="N", help="Least damped modes to print; 0 skips them.  [default: 5]"
)
@click.option("--full", is_flag=True, help="List every machine, bus and substitution.")
@click.option(
    "--copy-to", metavar="FOLDER", help="Write a built-in case's RAW, DYR and inverter files there."
)
def command(**options: Any) -> None:
    """Show what was read and assumed, the power flow, the inertia and the modes."""
    from pyfreq.api.case import case

    for number, paragraph in enumerate(case(**options).paragraphs()):
        click.echo(f"\n{paragraph}" if number else paragraph)
