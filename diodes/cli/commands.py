"""Every command."""

from diodes.cli.analyze import analyze
from diodes.cli.app import app
from diodes.cli.convert import convert
from diodes.cli.diagnose import diagnose
from diodes.cli.dimacs import dimacs
from diodes.cli.experiment import experiment
from diodes.cli.export import export
from diodes.cli.generate import generate
from diodes.cli.next import next_
from diodes.cli.repair import repair
from diodes.cli.solve import solve
from diodes.cli.standalone import site, standalone
from diodes.cli.template import template
from diodes.cli.verify import verify
from diodes.cli.worksheet import worksheet

COMMANDS = [
    analyze,
    app,
    convert,
    diagnose,
    dimacs,
    experiment,
    export,
    generate,
    next_,
    repair,
    site,
    solve,
    standalone,
    template,
    verify,
    worksheet,
]
