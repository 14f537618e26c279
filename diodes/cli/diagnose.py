"""`diodes diagnose`."""

import json
import sys

import click

from diodes.cli.inputs import inputs, placement_from, wires_and_table
from diodes.cli.reporting import EXIT_STATUS, conflict_line
from diodes.cli.waiting import MOST_NAMED, finished, search_news
from diodes.model.errors import InputError
from diodes.model.measuring import Diagnosis
from diodes.model.network import Placement
from diodes.model.puzzle import Puzzle
from diodes.model.words import arrow, arrows, counted, some_arrows
from diodes.solvers.diagnosis import Diagnosing

KEYS = ("status", "faults", "blocked", "fewest", "unique", "alternative")
REMARKS = ("conflict", "minimal", "doubted", "reason")
PLAN_HELP = "The diodes that the network should have, if not the input's own: any file with diodes."


@click.command()
@click.argument("path", metavar="[FILE]", required=False)
@wires_and_table
@click.option("--plan", "plan_path", metavar="PLACEMENT", help=PLAN_HELP)
@click.option("--time-limit", type=float, metavar="SECONDS")
@click.option("--json", "as_json", is_flag=True, help="Print one line of JSON.")
def diagnose(
    path: str | None,
    plan_path: str | None,
    time_limit: float | None,
    as_json: bool,
    wires: str | None,
    table: str | None,
    encoding: str | None,
) -> None:
    """Find the fewest arcs to change in a plan so that it matches the table.

    If time runs out, it gives the fewest found so far and exits with 3.
    """
    ((name, read),) = inputs((path,) if path else (), wires, table, encoding)
    puzzle = read()
    work = Diagnosing(puzzle, plan_at(plan_path, puzzle), time_limit)
    with finished(name, work, lambda: news(work)) as found:
        click.echo(diagnosis_line(found) if as_json else f"{name}: {described(found)}")
    unproved = found.status == "solved" and not found.fewest
    sys.exit(EXIT_STATUS["undecided" if unproved else found.status])


def plan_at(path: str | None, puzzle: Puzzle) -> Placement:
    if path is None:
        if puzzle.answer is None:
            raise click.UsageError("The input has no diodes of its own, so give a --plan.")
        return puzzle.answer
    if (plan := placement_from(path, puzzle.network, as_plan=True)) is None:
        raise InputError(f"{path}: This holds no placement, so it cannot be the plan.")
    return plan


def news(work: Diagnosing) -> str:
    best = work.so_far
    if best.faults is None:
        return search_news(work.progress)
    faults = counted(len(best.faults), "fault")
    faults += f" ({some_arrows(best.faults, MOST_NAMED)})" if best.faults else ""
    if best.fewest:
        return f"It takes {faults}. Looking for any other set of that size."
    return f"The best so far has {faults}. It takes at least {work.at_least:,}."


def diagnosis_line(found: Diagnosis) -> str:
    remarks = [key for key in REMARKS if getattr(found, key) is not None]
    return json.dumps({key: getattr(found, key) for key in (*KEYS, *remarks)}, default=list)


def described(found: Diagnosis) -> str:
    lines: list[str] = [found.status] if found.faults is None else _faults(found, found.faults)
    if found.reason:
        lines.append(found.reason)
    if found.conflict:
        lines.append(conflict_line(found.conflict, found.minimal, arrow))
    if found.status == "impossible":
        lines.append("No placement matches this table. `diodes repair` finds what to doubt.")
    return "\n  ".join(lines)


def _faults(found: Diagnosis, faults: Placement) -> list[str]:
    if not faults:
        return ["the plan matches the table"]
    standing = "the fewest that explain the table" if found.fewest else "the best so far"
    lines, blocked = [f"{counted(len(faults), 'fault')}, {standing}"], set(found.blocked or ())
    for arc in faults:
        fault = "a diode that is not in the plan" if arc in blocked else "the diode is missing"
        lines.append(f"{arrow(arc)}: {fault}")
    if found.alternative:
        lines.append(f"Changing {arrows(found.alternative)} instead would also do.")
    elif found.unique:
        lines.append("No other set of that size would do.")
    return lines
