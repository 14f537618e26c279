"""`diodes experiment`."""

import sys
from pathlib import Path
from typing import Any

import click

from diodes.cli.reporting import EXIT_STATUS
from diodes.lab.experiments import EXPERIMENTS, REACH, Design
from diodes.lab.solvers import SOLVERS
from diodes.model.errors import InputError
from diodes.model.families import FAMILIES

LISTS = ("--nodes", "--method", "--beta")


class TakingLists(click.Command):
    """Reads `--nodes 4 6` as `--nodes 4 --nodes 6`, which is the only form that Click knows."""

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        spelled_out: list[str] = []
        option = ""
        for arg in args:
            if arg.startswith("--") or arg in EXPERIMENTS:
                option = arg.partition("=")[0]
            elif option in LISTS and spelled_out[-1] != option:
                spelled_out.append(option)
            spelled_out.append(arg)
        return super().parse_args(ctx, spelled_out)


@click.command(cls=TakingLists)
@click.argument("name", type=click.Choice(list(EXPERIMENTS)))
@click.option("--out", metavar="DIR", required=True, help="The folder for trials and figures.")
@click.option("--nodes", metavar="N...", type=int, multiple=True, help="The sizes of network.")
@click.option("--trials", metavar="N", type=int, help="For each point.  [default: the paper's]")
@click.option("--seed", metavar="N", type=int, default=0, show_default=True)
@click.option("--family", type=click.Choice(FAMILIES), help="[default: the paper's]")
@click.option("--method", "methods", type=click.Choice(SOLVERS), multiple=True, help="One or more.")
@click.option("--beta", "betas", metavar="BETA...", type=float, multiple=True, help="Step sizes.")
@click.option("--cap", metavar="N", type=int, help="Most iterations, placements or conflicts.")
@click.option("--workers", metavar="N", type=click.IntRange(1, 1024), help="[default: all cores]")
@click.option("--scheduler", metavar="ADDRESS", help="Run on this Dask cluster instead.")
def experiment(
    name: str, out: str, workers: int | None, scheduler: str | None, **settings: Any
) -> None:
    """Run one of the paper's experiments. If it is stopped, the same command goes on from there."""
    # These bring in Numba and Plotly, which are slow to import.
    from diodes.lab.claims import BY_FIGURE
    from diodes.lab.figures import FIGURES
    from diodes.lab.outcome import Outcome
    from diodes.lab.report import table_one, write_report
    from diodes.lab.runner import WorkerLost, run

    if workers is not None and scheduler is not None:
        raise InputError("A cluster has its own workers, so drop --workers or --scheduler.")
    design = Design(name, **settings)
    for method, reach in REACH.items():
        if design.out_of_reach(method, max(design.nodes, default=0)):
            click.echo(f"{method} stops at {reach} nodes, unless --method names it.", err=True)
    try:
        outcome = Outcome(design, run(design, Path(out), cores=workers, scheduler=scheduler))
    except WorkerLost as error:
        click.echo(f"Error: The workers failed. {error}", err=True)
        click.echo("The trials so far are kept, and the same command goes on.", err=True)
        sys.exit(EXIT_STATUS["undecided"])
    files = write_report(outcome, Path(out))
    click.echo(f"Wrote trials.csv, {', '.join(files)} to {out}.", err=True)
    if name == "scaling":
        click.echo(f"Mean seconds:\n{_aligned(table_one(outcome))}")
    for claim in dict.fromkeys(claim for figure in FIGURES[name] for claim in BY_FIGURE[figure]):
        if finding := claim.measure(outcome):
            click.echo(f"{claim.title}\n  The paper: {claim.paper}\n  This run: {finding.text}")


def _aligned(rows: list[list[str]]) -> str:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join("   ".join(map(str.rjust, row, widths)) for row in rows)
