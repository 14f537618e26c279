"""The `diodes` command."""

import io
import sys
from typing import Any

import click

from diodes.cli.analyze import analyze
from diodes.cli.app import app
from diodes.cli.convert import convert
from diodes.cli.dimacs import dimacs
from diodes.cli.experiment import experiment
from diodes.cli.export import export
from diodes.cli.generate import generate
from diodes.cli.reporting import BAD_INPUT, INTERRUPTED, complain
from diodes.cli.solve import solve
from diodes.cli.template import template
from diodes.cli.verify import verify
from diodes.cli.worksheet import worksheet
from diodes.model.errors import InputError


class Commands(click.Group):
    def invoke(self, ctx: click.Context) -> Any:
        # Puzzle files are UTF-8 wherever they are piped, and names may be in any script.
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):
                stream.reconfigure(encoding="utf-8", errors="backslashreplace")
        try:
            return super().invoke(ctx)
        except InputError as error:
            complain(error)
            ctx.exit(BAD_INPUT)
        except KeyboardInterrupt:
            # Click would exit with 1, which here means "impossible".
            click.echo("Stopped.", err=True)
            ctx.exit(INTERRUPTED)


@click.group(
    cls=Commands,
    commands=[
        analyze,
        app,
        convert,
        dimacs,
        experiment,
        export,
        generate,
        solve,
        template,
        verify,
        worksheet,
    ],
)
@click.version_option(package_name="diodes")
@click.help_option("-h", "--help")
def main() -> None:
    """Find diodes that match a table of currents.

    Exit status: 0 solved or verified, 1 impossible or not verified, 2 bad input, 3 undecided.
    """
