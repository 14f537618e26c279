"""The browser's iteration, held to Python's step by step."""

import json
import shutil
import subprocess

import numpy as np
import pytest

import diodes
from diodes.board.payload import arc_numbers, puzzle_data, puzzle_from
from diodes.game.levels import graded_puzzle
from diodes.model.generators import generate
from tests.support import ROOT, broken_by_networkx

pytestmark = pytest.mark.skipif(not shutil.which("node"), reason="Needs Node.")

SCRIPT = """
import { readFileSync } from "node:fs";
import { withShown } from "./duel/calls.js";
import { SETTINGS, thinking } from "./duel/solver.js";

const runs = JSON.parse(readFileSync(0, "utf8")).map(([puzzle, shown, iterations, seed]) => {
  const work = thinking(puzzle, shown, iterations, seed);
  let step = work.next();
  while (!step.done) step = work.next();
  return { ...step.value, puzzle: withShown(puzzle, shown), settings: SETTINGS };
});
console.log(JSON.stringify(runs));
"""


def thoughts(*requests):
    command = ["node", "--input-type=module", "--eval", SCRIPT]
    folder = ROOT / "diodes" / "web" / "rules"
    return json.loads(
        subprocess.check_output(command, cwd=folder, input=json.dumps(requests).encode())
    )


def shown_in(puzzle, wires):
    answer = arc_numbers(puzzle.network, puzzle.answer)
    return [{"wire": w, "truth": (2 * w in answer) + 2 * (2 * w + 1 in answer)} for w in wires]


def test_a_seed_gives_the_very_run_that_python_makes():
    graded = [graded_puzzle(level, seed, 2) for level in ("medium", "hard") for seed in range(3)]
    cases = [(puzzle, shown_in(puzzle, range(count))) for count, puzzle in enumerate(graded)]
    cases += [(generate("grid", 9, diodes=12, seed=seed), []) for seed in range(2)]
    seeds = [0, 1, 7, 2**32 - 1, 20261224 * 8, 12345, 3, 4]
    requests = [
        (puzzle_data(puzzle), shown, 300, seed)
        for (puzzle, shown), seed in zip(cases, seeds, strict=True)
    ]
    found = thoughts(*requests)
    assert {thought["solved"] for thought in found} == {True, False}
    for (puzzle, _), seed, thought in zip(cases, seeds, found, strict=True):
        result = diodes.solve(
            puzzle_from(thought["puzzle"]),
            **thought["settings"],
            seed=seed,
            max_iterations=300,
            history=True,
        )
        frames = thought["frames"]
        assert result.history.iterations.tolist() == list(range(1, len(frames) + 1))
        assert np.array_equal([frame["xb"] for frame in frames], result.history.concur)
        assert np.array_equal([frame["error"] for frame in frames], result.history.error)
        assert thought["solved"] == (result.status == "solved")
        if thought["solved"]:
            arcs = zip(puzzle.network.arcs, thought["estimate"], strict=True)
            assert not broken_by_networkx(puzzle, [arc for arc, value in arcs if value >= 0.5])


@pytest.mark.parametrize("level", ["medium", "hard"])
def test_the_clues_that_a_shown_wire_adds_are_true(level):
    puzzles = [graded_puzzle(level, seed, 2) for seed in range(10, 16)]
    requests = [
        (puzzle_data(puzzle), shown_in(puzzle, range(1, len(puzzle.network.wires))), 1, 0)
        for puzzle in puzzles
    ]
    for puzzle, thought in zip(puzzles, thoughts(*requests), strict=True):
        known = puzzle_from(thought["puzzle"])
        assert len(known.table.measurements) > len(puzzle.table.measurements)
        assert not broken_by_networkx(known, puzzle.answer)
