"""`diodes next`."""

import json
import sys

import click

from diodes.cli.diagnose import PLAN_HELP, plan_at
from diodes.cli.inputs import inputs, wires_and_table
from diodes.cli.reporting import EXIT_STATUS
from diodes.cli.waiting import MOST_NAMED, finished, search_news
from diodes.model.measuring import Advice, Prospect
from diodes.model.words import arrows, counted
from diodes.solvers.advice import Advising


@click.command("next")
@click.argument("path", metavar="[FILE]", required=False)
@wires_and_table
@click.option("--plan", "plan_path", metavar="PLACEMENT", help=PLAN_HELP)
@click.option("--faults", type=int, metavar="N", help="The most arcs that differ from the plan.")
@click.option("--time-limit", type=float, metavar="SECONDS")
@click.option("--json", "as_json", is_flag=True, help="Print one line of JSON.")
def next_(
    path: str | None,
    plan_path: str | None,
    faults: int | None,
    time_limit: float | None,
    as_json: bool,
    wires: str | None,
    table: str | None,
    encoding: str | None,
) -> None:
    """Name the hidden cell that is most worth measuring.

    If time runs out, it gives the best found so far and exits with 3.
    """
    if plan_path is not None and faults is None:
        raise click.UsageError("With --plan, give --faults too.")
    ((name, read),) = inputs((path,) if path else (), wires, table, encoding, needs_table=False)
    puzzle = read()
    plan = None if faults is None else plan_at(plan_path, puzzle)
    work = Advising(puzzle, plan, faults, time_limit)
    with finished(name, work, lambda: news(work)) as advice:
        click.echo(advice_line(advice) if as_json else f"{name}: {described(advice)}")
    sys.exit(EXIT_STATUS[advice.status])


def news(work: Advising) -> str:
    best = work.so_far
    if best.cell:
        tables = counted(best.tables, "table")
        return f"The best so far, by {tables}, is from {best.cell[0]} to {best.cell[1]}."
    if best.tables:
        return "One table is possible. Looking for another."
    return search_news(work.progress)


def advice_line(advice: Advice) -> str:
    keys = {
        "cell": advice.cell,
        "status": advice.status,
        "tables": advice.tables,
        "complete": advice.complete,
        "if_current": advice.if_current and advice.if_current._asdict(),
        "if_no_current": advice.if_no_current and advice.if_no_current._asdict(),
    }
    return json.dumps(keys | ({"reason": advice.reason} if advice.reason else {}))


def described(advice: Advice) -> str:
    if advice.cell and advice.if_current and advice.if_no_current:
        tables = counted(advice.tables, "table")
        lines = [
            f"measure from {advice.cell[0]} to {advice.cell[1]}",
            f"{tables} are still possible." if advice.complete else f"Of a sample of {tables}:",
            f"Current {_effect(advice.if_current)}",
            f"No current {_effect(advice.if_no_current)}",
        ]
    elif advice.status == "solved":
        lines = ["nothing left to measure", "Only one table is still possible."]
    else:
        lines = [advice.status]
    return "\n  ".join(lines + ([advice.reason] if advice.reason else []))


def _effect(prospect: Prospect) -> str:
    effect = f"would rule out {prospect.rules_out:,}."
    if prospect.settles:
        effect += f" It would settle {counted(prospect.settles, 'more cell')}."
    if blocks := prospect.blocks:
        arcs = arrows(blocks) if len(blocks) <= MOST_NAMED else f"{len(blocks):,} more arcs"
        effect += f" It would show a diode against {arcs}."
    return effect
