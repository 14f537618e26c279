import datetime
import math
import zlib
from collections import Counter
from itertools import combinations

import networkx as nx
import pytest

import diodes
from diodes.game.levels import EDITIONS, LEVELS, daily, graded_puzzle
from diodes.game.path import PATH
from diodes.game.position import Mark, empty_board, named, numbered
from diodes.game.reasoning import settled_with_what_if
from diodes.game.rules import EASIEST_FIRST, settled
from diodes.model import layout
from tests.game.playing import EVERY_SHAPE, graded, solutions_by_clingo
from tests.support import open_graph

RULES_OF = {"easy": 2, "medium": 3, "hard": 5, "expert": 6}
LESSONS = [lesson.puzzle for chapter in PATH for lesson in chapter.lessons]


def diodes_found(puzzle, rules):
    """By the first `rules` rules, of which "what if" is the sixth."""
    network = puzzle.network
    end = settled(empty_board(network, puzzle.table), EASIEST_FIRST[:rules])
    if rules > len(EASIEST_FIRST):
        ways = [Mark(numbered(network, arc), way) for arc in network.arcs for way in (False, True)]
        end = settled_with_what_if(end, ways)
    return set(named(network, end.diodes))


def diodes_by_networkx(puzzle):
    """Direct, only way and leak, word for word."""
    network, measured, blocked, opened = puzzle.network, puzzle.table.measurements, set(), set()

    def flows(without, current):
        graph = open_graph(network, without)
        return [nx.has_path(graph, *cell) for cell in measured if measured[cell] == current]

    while True:
        undecided = set(network.arcs) - blocked - opened
        opened |= {arc for arc in undecided if not all(flows(blocked | {arc}, True))}
        shut = set(network.arcs) - opened
        blocked |= {arc for arc in undecided if any(flows(shut - {arc}, False))}
        if not undecided & (blocked | opened):
            return blocked


@pytest.mark.parametrize("edition", EDITIONS)
@pytest.mark.parametrize(("level", "seed"), EVERY_SHAPE)
def test_one_solution_that_needs_the_levels_rules(level, seed, edition):
    puzzle = graded(level, seed, edition)
    answer = set(puzzle.answer)
    assert solutions_by_clingo(puzzle) == [answer]
    assert diodes_found(puzzle, RULES_OF[level]) == answer
    below = RULES_OF[LEVELS[LEVELS.index(level) - 1]] if level != "easy" else 0
    assert not diodes.verify(puzzle, diodes_found(puzzle, below))
    assert diodes_found(puzzle, RULES_OF["medium"]) == diodes_by_networkx(puzzle)


@pytest.mark.parametrize(("chapter", "rules"), list(enumerate([1, 3, 3, 4, 5, 6])))
def test_each_puzzle_of_the_path_has_one_solution_and_needs_its_chapters_rule(chapter, rules):
    for puzzle, _ in PATH[chapter].lessons:
        assert solutions_by_clingo(puzzle) == [set(puzzle.answer)]
        assert diodes_found(puzzle, rules) == set(puzzle.answer)
        assert not diodes.verify(puzzle, diodes_found(puzzle, rules - 1))
    assert len({(it.network.wires, it.table.rows) for it in LESSONS}) == len(LESSONS) == 40


def test_the_only_way_lesson_needs_that_rule():
    puzzle = PATH[1].lessons[0].puzzle
    direct, _, leak, *_ = EASIEST_FIRST
    assert not settled(empty_board(puzzle.network, puzzle.table), [direct, leak]).diodes


def test_every_shape_draws_without_clutter():
    for puzzle in LESSONS + [graded(*key, edition) for key in EVERY_SHAPE for edition in EDITIONS]:
        points, wires = puzzle.positions, puzzle.network.wires
        assert layout.layout(puzzle) == list(points.values())
        assert len(points) <= 12
        assert nx.is_connected(nx.Graph(wires))
        assert min(math.dist(p, q) for p, q in combinations(points.values(), 2)) >= 130
        along = {
            (u, v): [
                complex(*points[u]) * (1 - k / 20) + complex(*points[v]) * k / 20 for k in range(21)
            ]
            for u, v in wires
        }
        for one, other in combinations(wires, 2):
            if not set(one) & set(other):
                assert min(abs(p - q) for p in along[one] for q in along[other]) > 60


@pytest.mark.parametrize(
    ("level", "checksum"),
    [("easy", 2173654135), ("medium", 3598242002), ("hard", 118116609), ("expert", 1755007308)],
)
def test_a_level_and_a_seed_always_mean_the_same_puzzle(level, checksum):
    """Printed worksheets and the puzzle of the day rely on this."""
    texts = (diodes.dumps(graded(level, seed)) for seed in range(5))
    assert zlib.crc32("".join(texts).encode()) == checksum


@pytest.mark.parametrize(
    ("level", "checksum"),
    [("easy", 2911665480), ("medium", 4082796930), ("hard", 2264799972), ("expert", 3643078743)],
)
def test_the_second_edition_never_changes_either(level, checksum):
    texts = (diodes.dumps(graded(level, seed, 2)) for seed in range(5))
    assert zlib.crc32("".join(texts).encode()) == checksum


def test_the_second_edition_is_mostly_one_way_but_not_only():
    keys = EVERY_SHAPE + [(level, seed) for level in LEVELS[:3] for seed in range(5, 15)]
    seen = Counter()
    for level, seed in keys:
        puzzle = graded(level, seed, 2)
        diodes_on = Counter(map(frozenset, puzzle.answer))
        wires = Counter(diodes_on[frozenset(wire)] for wire in puzzle.network.wires)
        assert 2 * wires[1] >= wires.total() >= 3 * wires[2]
        assert puzzle.title.endswith(f"no. 2-{seed}")
        seen += wires
    assert min(seen[0], seen[2]) > seen.total() / 20


@pytest.mark.parametrize("edition", [0, 3, "2"])
def test_an_edition_that_does_not_exist_is_refused(edition):
    with pytest.raises(diodes.InputError, match="The edition"):
        graded_puzzle("easy", 0, edition)


def test_a_week_has_every_level_and_no_seed_twice():
    days = [daily(datetime.date(2026, 12, 28) + datetime.timedelta(i)) for i in range(7)]
    assert days[0] == ("easy", 20261228)
    assert {level for level, _ in days} == set(LEVELS)
    assert len({seed for _, seed in days}) == 7


@pytest.mark.parametrize(
    ("level", "seed", "words"),
    [("tough", 0, "Choose easy, medium"), ("easy", -1, "The seed"), ("easy", 0.5, "The seed")],
)
def test_bad_requests_are_refused(level, seed, words):
    with pytest.raises(diodes.InputError, match=words):
        graded_puzzle(level, seed)
