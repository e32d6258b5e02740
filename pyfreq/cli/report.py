"""`pyfreq report`."""

import click


@click.command("report")
@click.argument("study")
@click.option("-o", "--output", default="report.html", metavar="FILE", help="The HTML page.")
def command(study: str, output: str) -> None:
    """Write a study's netCDF file as one self-contained HTML page."""
    from pyfreq.api.report import report

    click.echo(f"Wrote {report(study, output)}")
