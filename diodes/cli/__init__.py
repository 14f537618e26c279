"""The `diodes` command."""

import sys
from typing import Any, NoReturn

import click

from diodes.cli import streams
from diodes.cli.commands import LazyCommands
from diodes.cli.reporting import BAD_INPUT, CLOSED_PIPE, INTERRUPTED, complain
from diodes.files import disk
from diodes.model.errors import InputError


class Commands(click.Group):
    """Whatever the command, a failure gets one line, and a status that is no verdict."""

    def main(self, *args: Any, **options: Any) -> Any:
        with streams.guarded(), disk.keeping_inputs():
            try:
                return super().main(*args, **options)
            except streams.OutputLost as lost:
                if lost.is_closed_pipe:
                    sys.exit(CLOSED_PIPE)
                _fail(str(lost))

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except (Exception, KeyboardInterrupt) as error:
            if _is_from_ctrl_c(error):
                # Click would exit with 1, which here means "impossible".
                click.echo("Stopped.", err=True)
                ctx.exit(INTERRUPTED)
            if isinstance(error, InputError):
                _fail(str(error))
            if isinstance(error, OSError):
                _fail(f"{error.filename or 'The system'}: {error.strerror or error}.")
            raise


def _is_from_ctrl_c(error: BaseException | None) -> bool:
    """A library that is interrupted as it loads may raise an error of its own instead."""
    while error is not None and not isinstance(error, KeyboardInterrupt):
        error = error.__cause__ or error.__context__
    return error is not None


def _fail(message: str) -> NoReturn:
    complain(InputError(message))
    sys.exit(BAD_INPUT)


@click.group(cls=Commands, commands=LazyCommands())
@click.version_option(package_name="diodes")
@click.help_option("-h", "--help")
def main() -> None:
    """Find diodes that match a table of currents.

    Exit status: 0 solved or verified, 1 impossible or not verified, 2 bad input or output that
    could not be written, 3 undecided.
    """
