"""Making puzzles on many kinds of network of up to 25 nodes, and saving runs as GIFs.

python -m benchmarks.making [--seeds N]

Times are process CPU time. It exits with 1 if a puzzle has another solution, or a target is missed.
"""

import sys
from dataclasses import replace
from functools import partial
from itertools import product
from random import Random

import click
import networkx as nx
import numpy as np

import diodes
from benchmarks.game import print_table, spread, timed
from diodes import Puzzle
from diodes.files.writing.animation import animating
from diodes.game.levels import LEVELS
from diodes.game.making import make_puzzle
from diodes.game.slicing import finished
from tests.solvers.oracles import grounded

TARGET_SECONDS, TARGET_BYTES = 3, 5_000_000
CONFLICTS = 10_000


def streets(rows: int, columns: int, seed: int) -> Puzzle:
    """A grid with a sixth of its streets missing, and half of the rest one-way."""
    chance, graph = (
        Random(seed),
        nx.convert_node_labels_to_integers(nx.grid_2d_graph(rows, columns)),
    )
    graph.remove_edges_from(chance.sample(list(graph.edges), len(graph.edges) // 6))
    puzzle = Puzzle.from_graph(graph, {})
    one_way = chance.sample(puzzle.network.wires, len(graph.edges) // 2)
    return replace(puzzle, answer=[wire[:: chance.choice((1, -1))] for wire in one_way])


NETWORKS = {
    "streets, 8": partial(streets, 2, 4),
    "streets, 16": partial(streets, 4, 4),
    "streets, 25": partial(streets, 5, 5),
    "grid, 12": lambda seed: diodes.generate("grid", 12, seed=seed),
    "grid, 25": lambda seed: diodes.generate("grid", 25, seed=seed),
    "random, 25": lambda seed: diodes.generate("random", 25, seed=seed),
    "bipartite, 24": lambda seed: diodes.generate("bipartite", 24, seed=seed),
}


def is_unique_by_clingo(puzzle: Puzzle) -> bool | None:
    """None if clingo gave up, as it may need minutes on a large sparse table."""
    index = puzzle.network.node_index
    same = ", ".join(
        f"{'not ' * ((u, v) in puzzle.answer)}o({index[u]},{index[v]})"
        for u, v in puzzle.network.arcs
    )
    return grounded(puzzle, f"--solve-limit={CONFLICTS}", extra=f":- {same}.").solve().unsatisfiable


def making_rows(seeds: int) -> tuple[list[list[object]], list[float]]:
    rows, all_seconds = [], []
    for name, source in NETWORKS.items():
        seconds, checking, proved = [], [], 0
        reached = dict.fromkeys(product((False, True), LEVELS), 0)
        for (keep, level), seed in product(list(reached), range(seeds)):
            made, taken = timed(partial(make_puzzle, keep_answer=keep), source(seed), level, seed)
            unique, checked = timed(is_unique_by_clingo, made.puzzle)
            if unique is False or not diodes.verify(made.puzzle, made.puzzle.answer):
                sys.exit(f"{name}, {level}, seed {seed} does not have exactly one solution.")
            proved += bool(unique)
            reached[keep, level] += made.level == level
            seconds.append(taken)
            checking.append(checked)
        new, kept = (", ".join(str(reached[keep, it]) for it in LEVELS) for keep in (False, True))
        rows.append([name, spread(seconds), spread(checking), proved, new, kept])
        all_seconds += seconds
    return rows, all_seconds


def gif_rows() -> tuple[list[list[str]], int]:
    rows, sizes = [], []
    for family, nodes in (("bipartite", 6), ("grid", 25), ("bipartite", 24)):
        puzzle = diodes.generate(family, nodes, seed=1)
        run = diodes.solve(puzzle, "paper", history=True, max_iterations=2000)
        gif, seconds = timed(finished, animating(puzzle, run.history, "A run"))
        sizes.append(len(gif))
        rows.append([f"{family}, {nodes}", f"{len(gif) / 1e6:.1f} MB", f"{seconds:.1f} s"])
    return rows, max(sizes)


@click.command()
@click.option("--seeds", default=3, show_default=True, help="For each network, level and kind.")
def main(seeds: int) -> None:
    rows, seconds = making_rows(seeds)
    print_table("Network | Making | clingo | Proved | Reached, new | Reached, kept", rows)
    in_time = int(np.sum(np.array(seconds) < TARGET_SECONDS))
    click.echo(f"{in_time} of {len(seconds)} took under {TARGET_SECONDS} s.")
    rows, largest = gif_rows()
    print_table("Run | Size | Drawing", rows)
    sys.exit(20 * in_time < 19 * len(seconds) or largest >= TARGET_BYTES)


if __name__ == "__main__":
    main()
