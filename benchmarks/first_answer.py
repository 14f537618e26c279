"""How long a fresh install takes to give its first answer.

python -m benchmarks.first_answer [--only command|app] [--release]

Each command is a new process with no kernels cached, beside a new process that solves the same
file with clingo. The app is a new server with no kernels cached, opened as soon as it answers.
"""

import os
import subprocess
import sys
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from time import perf_counter

import click
from playwright.sync_api import sync_playwright

import diodes
from benchmarks.game import print_table
from benchmarks.release import RELEASE, environment, released
from tests.browser.harness import Server, Visitor, launch_browser
from tests.solvers.oracles import PROGRAM, spoiled
from tests.support import ROOT

MOST_RATIO, MOST_SECONDS = 10, 2.0
WITH_CLINGO = f"""
import json, sys, clingo
puzzle = json.load(open(sys.argv[1], encoding="utf-8"))
index = {{node: i for i, node in enumerate(puzzle["nodes"])}}
facts = []
for u, v in puzzle["wires"]:
    facts.append(f"arc({{index[u]}},{{index[v]}}). arc({{index[v]}},{{index[u]}}).")
for s, row in enumerate(puzzle["table"]):
    for t, cell in enumerate(row):
        if cell in "01":
            facts.append(f"source({{s}}). {{'yes' if cell == '1' else 'no'}}({{s}},{{t}}).")
control = clingo.Control(["--warn=none"])
control.add({PROGRAM!r} + " ".join(facts))
control.ground([("base", [])])
print(control.solve(on_model=print))
"""
CASES = {
    "n = 6, half hidden": lambda seed: diodes.generate(nodes=6, seed=seed),
    "n = 12, half hidden": lambda seed: diodes.generate(nodes=12, seed=seed),
    "3×4 grid, 80% hidden": lambda seed: diodes.generate("grid", 12, hidden=0.8, seed=seed),
    "An expert puzzle": lambda seed: diodes.graded_puzzle("expert", seed),
    "n = 12, 2 cells spoiled": lambda seed: spoiled(diodes.generate(nodes=12, seed=seed), 2, seed),
}
# What shows that the page has come, and then its answer.
PAGES = {
    "Build's first verdict": (
        "build",
        "text=Solve it",
        "strong[data-status=solved]",
    ),
    "Solve's first run": ("solve", "text=Verify it", "text=Play it through"),
}


def seconds_for(arguments: list[str], source: Path, variables: dict[str, str]) -> float:
    with TemporaryDirectory() as cache:
        started = perf_counter()
        run = subprocess.run(
            [sys.executable, *arguments],
            cwd=source,
            env=variables | {"NUMBA_CACHE_DIR": cache},
            capture_output=True,
        )
        seconds = perf_counter() - started
    if not run.stdout:
        raise RuntimeError(run.stderr.decode())
    return seconds


def command_row(name: str, case: str, source: Path, runs: int) -> tuple[list[object], bool]:
    variables, ours, clingos = environment(source), [], []
    with TemporaryDirectory() as folder:
        for seed in range(runs):
            diodes.save(CASES[case](seed), path := str(Path(folder, "puzzle.json")))
            clingos.append(seconds_for(["-c", WITH_CLINGO, path], source, variables))
            ours.append(seconds_for(["-m", "diodes", "solve", path], source, variables))
    ratio, worst = median(ours) / median(clingos), max(ours) / median(clingos)
    times = (f"{median(seconds):.3g} s" for seconds in (ours, clingos))
    return [name, runs, *times, f"{ratio:.3g}", f"{worst:.3g}"], ratio <= MOST_RATIO


def seconds_after_page(browser: object, path: str, page: str, answer: str) -> float:
    with (
        TemporaryDirectory() as cache,
        Server(env=os.environ | {"NUMBA_CACHE_DIR": cache}) as server,
    ):
        visitor = Visitor(browser, server.url)
        visitor.page.goto(f"{server.url}/{path}")
        visitor.page.locator(page).first.wait_for()
        started = perf_counter()
        visitor.page.locator(answer).first.wait_for(state="attached")
        seconds = perf_counter() - started
        visitor.leave()
    return seconds


@click.command(context_settings={"show_default": True})
@click.option("--only", type=click.Choice(["command", "app"]))
@click.option("--runs", type=click.IntRange(1), default=5)
@click.option("--release", is_flag=True, help="Also time the release's command once.")
def main(only: str | None, runs: int, release: bool) -> None:
    """Exits with 1 if a target is missed."""
    met = True
    if only != "app":
        measured = [command_row(case, case, ROOT, runs) for case in CASES]
        met, rows = all(ok for _, ok in measured), [row for row, _ in measured]
        if release:
            with released() as folder:
                case = "n = 12, half hidden"
                rows.append(command_row(f"{case}, at {RELEASE}", case, folder, 1)[0])
        print_table("Puzzle | Runs | `diodes solve` | clingo | Ratio | At the slowest", rows)
    if only != "command":
        with sync_playwright() as playwright:
            browser = launch_browser(playwright)
            times = {
                name: [seconds_after_page(browser, *page) for _ in range(runs)]
                for name, page in PAGES.items()
            }
        rows = [
            [name, runs, f"{median(it):.2f} s", f"{max(it):.2f} s"] for name, it in times.items()
        ]
        print_table("After the page | Runs | Median | Slowest", rows)
        met = met and all(median(seconds) <= MOST_SECONDS for seconds in times.values())
    sys.exit(0 if met else 1)


if __name__ == "__main__":
    main()
