import pickle
from itertools import islice

import numpy as np
import pytest

import diodes
from diodes.solvers.solutions import Count, Counting
from tests.solvers.oracles import any_puzzle, every_solution, grounded
from tests.support import DEGENERATE, broken_by_networkx


def test_the_solutions_are_those_of_enumeration_each_once():
    sizes = set()
    for puzzle in [*map(any_puzzle, range(200)), *DEGENERATE.values()]:
        expected = sorted(map(puzzle.network.placement_of, every_solution(puzzle)[0]))
        assert sorted(diodes.solutions(puzzle)) == expected
        assert Counting(puzzle, 20).finish() == (min(len(expected), 21), len(expected) <= 20)
        sizes.add(int(np.digitize(len(expected), [1, 2, 21])))
    assert sizes == {0, 1, 2, 3}


def test_counts_on_larger_networks_are_clingos():
    for seed in range(60):
        puzzle = any_puzzle(seed, nodes=(7, 11), most_wires=16)
        control = grounded(puzzle, "301")
        with control.solve(yield_=True) as models:
            expected = sum(1 for _ in models)
        assert Counting(puzzle, 300).finish() == (expected, expected <= 300), seed


def test_the_first_few_of_astronomically_many_come_at_once():
    puzzle = diodes.generate(nodes=70, hidden=0.9, seed=1)
    some = list(islice(diodes.solutions(puzzle), 5))
    assert len(set(some)) == 5
    assert not broken_by_networkx(puzzle, some[-1])
    assert Counting(puzzle).finish() == Count(1001, exact=False)


@pytest.mark.parametrize("slices", [0, 1, 3])
def test_a_count_that_is_stopped_is_a_lower_bound(slices):
    puzzle = diodes.generate(nodes=4, hidden=0.7, seed=2)
    run = Counting(puzzle)
    for _ in range(slices):
        assert run.advance() is None
    found, exact = pickle.loads(pickle.dumps(run.stop()))
    assert (found <= len(every_solution(puzzle)[0]), found > 0, exact) == (True, slices > 0, False)
