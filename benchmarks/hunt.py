"""Whether the fault hunt rewards skill, and how quickly its page answers on a slow CPU.

python -m benchmarks.hunt skill [--hunts N]
python -m benchmarks.hunt speed [--hunts N]

Each exits with 1 if a target is missed.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable
from itertools import product
from random import Random
from statistics import mean

import click
import networkx as nx
import numpy as np
from playwright.sync_api import sync_playwright

from diodes.game.hunt.hunt import Hunt
from diodes.game.hunt.levels import graded_hunt
from diodes.game.levels import LEVELS
from diodes.model.table import Cell
from diodes.solvers.methods import METHODS, ready
from tests.browser.harness import PHONE, Server, Visitor, launch_browser
from tests.support import open_graph

WIRE_BY_WIRE_TARGET = 1.4
SLOWED = 4
# For the 95th percentile, by what is timed and how much the CPU is slowed.
TARGETS_MS = {("measurement", 1): 1000 / 60, ("review", SLOWED): 1000}
# Each time runs from the click until the page is laid out with the answer.
PLAY = r"""async (board, [cells, faults]) => {
    const frame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    const sentence = board.querySelector(".sentence");
    const press = async (selector, answered = () => sentence.textContent !== "Thinking…") => {
        await frame();
        const [target, start] = [board.querySelector(selector), performance.now()];
        target.dispatchEvent(new MouseEvent("click", { bubbles: true }));
        while (!answered()) await new Promise((done) => setTimeout(done));
        board.getBoundingClientRect();
        return performance.now() - start;
    };
    const measurement = [];
    for (const cell of cells) measurement.push(await press(`[data-cell="${cell}"]`));
    for (const arc of faults) await press(`[data-arc="${arc}"]`);
    await press("[aria-label=Declare]");
    const review = [await press("[aria-label=Review]")];
    if (+sentence.textContent.match(/\d+/) !== cells.length) throw sentence.textContent;
    const address = location.href;
    const dealt = () => location.href !== address;
    return { measurement, review, dealing: [await press("[aria-label='Next hunt']", dealt)] };
}"""


def wire_by_wire(hunt: Hunt) -> Iterable[Cell]:
    return hunt.network.arcs


def at_random(hunt: Hunt) -> Iterable[Cell]:
    cells = list(hunt.drawing.table.cells())
    return Random(hunt.seed).sample(cells, len(cells))


def longest_route_first(hunt: Hunt) -> Iterable[Cell]:
    """Then the cells in which the plan has no current."""
    lengths = dict(nx.all_pairs_shortest_path_length(open_graph(hunt.network, hunt.plan)))
    return sorted(at_random(hunt), key=lambda cell: -lengths[cell[0]].get(cell[1], 0))


STRATEGIES: dict[str, Callable[[Hunt], Iterable[Cell]]] = {
    "wire by wire": wire_by_wire,
    "at random": at_random,
    "longest route first": longest_route_first,
}


def measured(hunt: Hunt, order: Iterable[Cell], skipping: bool = True) -> list[Cell]:
    """The cells in this order until one suspect is left, `skipping` any that they all agree on."""
    suspects, cells = hunt.suspects({}), []
    for cell in order:
        if all(suspects.split(cell)) if skipping else len(suspects) > 1:
            cells.append(cell)
            suspects = suspects.after(cell, hunt.reading(cell))
    assert len(suspects) == 1
    return cells


@click.group(context_settings={"show_default": True})
def main() -> None:
    pass


@main.command()
@click.option("--hunts", type=click.IntRange(1), default=200)
def skill(hunts: int) -> None:
    """Simple strategies against par."""
    missed = False
    for level in LEVELS:
        pars, suspects, costs = [], [], defaultdict(list)
        for hunt in (graded_hunt(level, seed) for seed in range(hunts)):
            pars.append(hunt.par)
            suspects.append(len(hunt.suspects({})))
            for name, strategy in STRATEGIES.items():
                costs[name].append(len(measured(hunt, strategy(hunt))))
            blind = measured(hunt, wire_by_wire(hunt), skipping=False)
            costs["wire by wire, skipping none"].append(len(blind))
        print(f"{level}: {mean(suspects):,.0f} suspects, par {mean(pars):.1f}")
        for name, counts in costs.items():
            leads = np.subtract(pars, counts)
            print(
                f"  {name}: {mean(counts):.1f}, {mean(counts) / mean(pars):.2f} times par. "
                f"Beats it in {np.mean(leads > 0):.1%}, and ties in {np.mean(leads == 0):.1%}."
            )
        ratio = mean(costs["wire by wire"]) / mean(pars)
        missed |= level != "easy" and ratio < WIRE_BY_WIRE_TARGET
    raise SystemExit(missed)


def timings(visitor: Visitor, level: str, hunts: int, slowed: int) -> dict[str, list[float]]:
    """Played wire by wire, which makes a long review and keeps many suspects for long."""
    throttle = visitor.context.new_cdp_session(visitor.page)
    times = defaultdict(list)
    for seed in range(hunts):
        hunt = graded_hunt(level, seed)
        nodes, arcs = hunt.network.node_index, hunt.network.arc_index
        cells = [[nodes[node] for node in cell] for cell in measured(hunt, wire_by_wire(hunt))]
        board = visitor.open(f"game/?level={level}&no={seed}#hunt").page.locator("main")
        throttle.send("Emulation.setCPUThrottlingRate", {"rate": slowed})
        for name, each in board.evaluate(PLAY, [cells, [arcs[it] for it in hunt.faults]]).items():
            times[name] += each
        throttle.send("Emulation.setCPUThrottlingRate", {"rate": 1})
    return times


@main.command()
@click.option("--hunts", type=click.IntRange(1), default=6)
def speed(hunts: int) -> None:
    """In Chromium at a phone's size. Milliseconds: median / 95th percentile / longest."""
    missed = False
    # Or the server would be compiling them while the page is timed.
    for method in METHODS:
        ready(method)
    with sync_playwright() as playwright, Server() as server:
        browser = launch_browser(playwright)
        for level, slowed in product(("expert", "medium"), (1, SLOWED)):
            visitor = Visitor(browser, server.url, PHONE)
            for name, times in timings(visitor, level, hunts, slowed).items():
                spread = np.percentile(times, [50, 95, 100])
                print(
                    f"{level}, slowed {slowed}x, {name}:", " / ".join(map("{:.1f}".format, spread))
                )
                missed |= spread[1] > TARGETS_MS.get((name, slowed), np.inf)
            visitor.leave()
    raise SystemExit(int(missed))


if __name__ == "__main__":
    main()
