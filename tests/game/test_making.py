from dataclasses import replace
from random import Random

import networkx as nx
import pytest

import diodes
from diodes.game.grading import Difficulty, difficulty_of, forced_marks
from diodes.game.levels import LEVELS
from diodes.game.making import make_puzzle
from diodes.game.slicing import finished
from diodes.model.reachability import Circuit
from tests.game.playing import Player, graded, solutions_by_clingo
from tests.support import open_graph, puzzle_of


def wired(graph, **extras):
    return replace(
        diodes.Puzzle.from_graph(nx.convert_node_labels_to_integers(graph), {}), **extras
    )


def difficulty(puzzle):
    return finished(difficulty_of(puzzle, forced_marks(puzzle, diodes.analyze(puzzle))))


GRID = wired(nx.grid_2d_graph(3, 4))


@pytest.mark.parametrize("edition", [1, 2])
@pytest.mark.parametrize("level", LEVELS)
def test_a_graded_puzzle_is_graded_as_its_level(level, edition):
    puzzle = graded(level, 1, edition)
    assert difficulty(puzzle)[:2] == (level, len(puzzle.answer))


def test_a_table_that_needs_few_of_its_diodes_is_trivial():
    one_way_ring = puzzle_of("ABCD", "AB BC CD DA", ["-111", "1-11", "11-1", "111-"])
    assert difficulty(one_way_ring) == Difficulty("easy", 0, 0)
    assert difficulty(one_way_ring).trivial
    assert not difficulty(graded("easy", 0)).trivial


def test_a_puzzle_that_needs_a_choice_has_no_level():
    assert difficulty(puzzle_of("ABC", "AB BC", ["-?0", "?-?", "??-"])).level is None


@pytest.mark.parametrize("level", LEVELS)
def test_a_made_puzzle_has_its_level_and_is_won_by_forced_hints(level):
    made = make_puzzle(GRID, level, seed=1)
    assert (made.level, difficulty(made.puzzle).level, made.warnings) == (level, level, [])
    assert solutions_by_clingo(made.puzzle) == [set(made.puzzle.answer)]
    assert (made.puzzle.network, made.puzzle.given) == (GRID.network, {})
    kinds = [advice.kind for advice in Player.starting(made.puzzle).following(made.puzzle)]
    assert set(kinds) == {"forced", "solved"}


@pytest.mark.parametrize("seed", range(24))
def test_on_any_wires_there_is_one_solution_and_every_given_arc_is_needed(seed):
    chance = Random(seed)
    nodes = chance.randint(2, 7)
    source = wired(nx.gnm_random_graph(nodes, chance.randint(1, 2 * nodes), seed=seed))
    mine = [arc for arc in source.network.arcs if chance.random() < 0.5]
    keep = seed % 3 > 0
    made = make_puzzle(replace(source, answer=mine), LEVELS[seed % 4], seed, keep_answer=keep)
    puzzle = made.puzzle
    assert solutions_by_clingo(puzzle) == [set(mine if keep else puzzle.answer)]
    assert difficulty(puzzle) == made.difficulty
    assert keep or not puzzle.given
    # Flipping a given arc changes no cell, so any puzzle with this answer must give it.
    closure = nx.transitive_closure(open_graph(puzzle.network, puzzle.answer), reflexive=True)
    for arc in puzzle.given:
        flipped = open_graph(puzzle.network, set(puzzle.answer) ^ {arc})
        assert set(nx.transitive_closure(flipped, reflexive=True).edges) == set(closure.edges)


def test_a_large_network_keeps_its_one_solution():
    puzzle = make_puzzle(wired(nx.gnm_random_graph(22, 55, seed=2)), "hard").puzzle
    assert solutions_by_clingo(puzzle) == [set(puzzle.answer)]


def test_a_level_out_of_reach_gives_the_nearest_and_says_so():
    made = make_puzzle(wired(nx.path_graph(6)), "expert")
    assert (made.level, made.puzzle.title) == ("medium", "Medium puzzle")
    assert made.warnings == [
        "No expert puzzle was found on this network. This is the nearest level, medium."
    ]


def test_diodes_that_no_table_shows_are_given_with_a_warning():
    ring = wired(nx.cycle_graph(4), answer=[("1", "0"), ("2", "1"), ("3", "2"), ("0", "3")])
    made = make_puzzle(ring, "easy", keep_answer=True)
    assert made.puzzle.given_blocked == ring.answer
    assert "Current has a way round 4 of the 4 diodes" in made.warnings[0]


def test_a_seed_gives_one_puzzle_and_other_seeds_give_others():
    puzzles = [make_puzzle(GRID, "hard", seed).puzzle for seed in (0, 0, 1, 2, 3)]
    assert puzzles[0] == puzzles[1]
    assert len({Circuit(GRID.network, puzzle.answer).rows for puzzle in puzzles}) == 4


def test_the_drawing_and_an_own_title_stay_but_a_stock_title_goes():
    stock = graded("easy", 0)
    made = make_puzzle(stock, "easy", seed=5).puzzle
    assert (made.title, made.positions) == ("Easy puzzle", stock.positions)
    assert make_puzzle(replace(stock, title="Old town"), "easy").puzzle.title == "Old town"
    assert make_puzzle(stock.network, "easy", title="Mine").puzzle.title == "Mine"


@pytest.mark.parametrize(
    ("source", "options", "words"),
    [
        (wired(nx.empty_graph(3)), {}, "needs wires"),
        (wired(nx.path_graph(51)), {}, "at most 50 nodes"),
        (GRID, {"keep_answer": True}, "no diodes of its own"),
        (GRID, {"seed": -1}, "The seed"),
    ],
)
def test_what_cannot_be_made_is_refused(source, options, words):
    with pytest.raises(diodes.InputError, match=words):
        make_puzzle(source, "easy", **options)
