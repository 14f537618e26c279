"""The browser's iteration, held to Python's step by step."""

import numpy as np
import pytest

import diodes
from diodes.board.payload import arc_numbers, puzzle_data, puzzle_from
from diodes.game.levels import graded_puzzle
from diodes.game.making import make_puzzle
from diodes.model.generators import generate
from tests.support import broken_by_networkx
from tests.web.node import evaluate

THINK = """async (requests) => {
    const [{ withShown }, { SETTINGS, thinking }, { inSlices }] = await Promise.all(
        ["duel/calls", "duel/solver", "slices"].map((module) => import(`./rules/${module}.js`)));
    return Promise.all(requests.map(async ([puzzle, shown, iterations, seed]) => ({
        ...(await inSlices(thinking(puzzle, shown, iterations, seed))),
        puzzle: withShown(puzzle, shown),
        settings: SETTINGS,
    })));
}"""


def thoughts(*requests):
    return evaluate(THINK, requests)


def shown_in(puzzle, wires):
    answer = arc_numbers(puzzle.network, puzzle.answer)
    return [{"wire": w, "truth": (2 * w in answer) + 2 * (2 * w + 1 in answer)} for w in wires]


def test_a_seed_gives_the_very_run_that_python_makes():
    graded = [graded_puzzle(level, seed, 2) for level in ("medium", "hard") for seed in range(3)]
    cases = [(puzzle, shown_in(puzzle, range(count))) for count, puzzle in enumerate(graded)]
    cases += [(generate("grid", 9, diodes=12, seed=seed), []) for seed in range(2)]
    kept = [
        make_puzzle(generate("grid", 9, diodes=8, seed=seed), "hard", keep_answer=True).puzzle
        for seed in range(2)
    ]
    assert all(puzzle.given_blocked and puzzle.given_open for puzzle in kept)
    cases += [(puzzle, shown_in(puzzle, range(2))) for puzzle in kept]
    seeds = [0, 1, 7, 2**32 - 1, 20261224 * 8, 12345, 3, 4, 5, 6]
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
