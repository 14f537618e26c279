from collections import Counter
from dataclasses import replace

import networkx as nx
import numpy as np
import pytest

import diodes
from diodes.game.hints import hint
from diodes.game.path import PATH
from diodes.game.reasoning import SHORT
from tests.game.playing import EVERY_SHAPE, Player, graded, scribbler, solutions_by_clingo
from tests.solvers.oracles import any_puzzle, every_solution
from tests.support import SQUARE, broken_by_networkx, open_graph, puzzle_of


def check_presentation(puzzle, advice):
    for step in advice.steps:
        assert 0 < len(step.text) <= 300
        assert set(step.cells) <= set(puzzle.table.measurements)
        assert set(step.nodes) <= set(puzzle.network.nodes)
        assert {*step.route, *step.diodes, *step.arcs} <= set(puzzle.network.arcs)
    if advice.move:
        assert len(advice.steps) >= 3
        assert advice.steps[-1].arcs == (advice.move[0],)


def check_against(solutions, puzzle, player, advice):
    """`solutions` are all there are, each as a set of diodes."""
    kept = [s for s in solutions if player.blocked <= s and not player.opened & s]
    unmarked = set(puzzle.network.arcs) - player.blocked - player.opened
    forced = {arc for arc in unmarked if len({arc in s for s in kept}) == 1}
    cases = {
        "impossible": not solutions,
        "solved": player.blocked in solutions,
        "mistake": not kept,
        "forced": forced,
        "choice": True,
    }
    assert advice.kind == next(kind for kind, applies in cases.items() if applies)
    arc, action = advice.move or (None, None)
    if advice.kind == "forced":
        assert all((arc in s) == (action == "block") for s in kept)
        assert advice.given_choices == any((arc in s) != (action == "block") for s in solutions)
        assert advice.given_choices == ("your earlier choices" in advice.steps[-1].text)
    elif advice.kind == "choice":
        assert action == "block"
        assert any(arc in s for s in kept)
    elif advice.kind == "mistake":
        marks = player.blocked | player.opened
        hopeless = {a for a in marks if all((a in s) != (a in player.blocked) for s in solutions)}
        assert arc in (hopeless or marks)


def test_hints_agree_with_enumeration_from_any_position():
    seen = Counter()
    for seed in range(200):
        puzzle = any_puzzle(seed, nodes=(3, 6))
        arcs, player = puzzle.network.arcs, scribbler(puzzle, seed)
        solutions = [{arcs[a] for a in np.flatnonzero(row)} for row in every_solution(puzzle)[0]]
        for advice in player.following(puzzle):
            check_against(solutions, puzzle, player, advice)
            check_presentation(puzzle, advice)
            assert not advice.move or advice.move[0] not in puzzle.given
            seen[advice.kind] += 1
            seen["givens"] += bool(puzzle.given and advice.move)
            seen["given choices"] += advice.given_choices
            seen["by search"] += any("the whole puzzle" in step.text for step in advice.steps)
    assert len(seen) == 8
    assert min(seen.values()) >= 10


def test_given_arcs_count_as_marked_and_no_mark_may_change_one():
    puzzle = puzzle_of("ABC", "AB BC", ["-?0", "?-?", "??-"], given_open=[("A", "B")])
    advice = hint(puzzle, [], [])
    assert (advice.kind, advice.move) == ("forced", (("B", "C"), "block"))
    assert "A→B is open." in advice.steps[1].text
    assert advice == hint(puzzle, [], [("A", "B")])
    assert hint(replace(puzzle, given_blocked=[("B", "C")]), [], []).kind == "solved"
    with pytest.raises(diodes.InputError, match="A→B is given as open"):
        hint(puzzle, [("A", "B")], [])


@pytest.mark.parametrize(("level", "seed"), EVERY_SHAPE)
def test_hints_win_a_graded_puzzle_by_rules_alone(level, seed):
    puzzle, player, words = graded(level, seed), Player(), ""
    for advice in player.following(replace(puzzle, answer=None)):
        check_against([set(puzzle.answer)], puzzle, player, advice)
        check_presentation(puzzle, advice)
        # A node that a current must avoid may get a step of its own, ahead of the conclusion.
        asides = [step for step in advice.steps if step.barred and " way " not in step.text]
        assert len(advice.steps) - len(asides) <= 3 + SHORT
        words += " ".join(step.text for step in advice.steps)
    assert "the whole puzzle" not in words
    assert ("What if" in words) == (level == "expert")
    assert ("somehow" in words or "cannot pass" in words) == (level in ("hard", "expert"))
    assert bool(player.opened) == (level != "easy")


@pytest.mark.parametrize(("level", "seed"), EVERY_SHAPE)
def test_hints_lead_back_from_mistakes(level, seed):
    puzzle = graded(level, seed)
    player = scribbler(puzzle, 5)
    assert player.blocked - set(puzzle.answer) or player.opened & set(puzzle.answer)
    for advice in player.following(puzzle):
        check_against([set(puzzle.answer)], puzzle, player, advice)
        check_presentation(puzzle, advice)


@pytest.mark.parametrize("seed", range(5))
def test_what_a_reason_draws_is_enough_to_prove_it(seed):
    puzzle, player = graded("medium", seed), Player()
    for advice in player.following(puzzle):
        if advice.move:
            (arc, action), why = advice.move, advice.steps[1]
            assert set(why.route) <= player.opened | {arc}
            assert set(why.diodes) <= player.blocked
            cut = open_graph(puzzle.network, [*why.diodes, arc])
            graph = nx.DiGraph(why.route) if action == "block" else cut
            assert nx.has_path(graph, *why.cells[0]) != puzzle.table.measurements[why.cells[0]]


@pytest.mark.parametrize(("family", "nodes"), [("bipartite", 8), ("grid", 16), ("random", 20)])
def test_hints_on_larger_puzzles_agree_with_clingo(family, nodes):
    puzzle = diodes.generate(family, nodes, hidden=0.8, seed=1)
    player = scribbler(puzzle, 1)
    for advice in player.following(puzzle):
        check_presentation(puzzle, advice)
        if advice.kind == "forced":
            arc, action = advice.move
            other = Player(set(player.blocked), set(player.opened))
            if not advice.given_choices:
                other = Player()
            other.play((arc, "open" if action == "block" else "block"))
            assert not solutions_by_clingo(puzzle, other.blocked, other.opened, most=1)
    assert not broken_by_networkx(puzzle, player.blocked)


def test_a_wrong_diode_is_shown_with_the_current_that_it_cuts_off():
    advice = hint(PATH[1].lessons[0].puzzle, [("A", "B")], [])
    assert (advice.kind, advice.move) == ("mistake", (("A", "B"), "clear"))
    assert advice.steps[1].text == (
        "You have A→B blocked. Current must get from A to B. No way is left for it. "
        "So that mark is wrong."
    )


def test_the_answer_does_not_steer_a_hint():
    puzzle = puzzle_of("ABC", "AB BC", ["-?0", "?-?", "??-"])
    first, second = (hint(replace(puzzle, answer=[arc]), [], []) for arc in puzzle.network.wires)
    assert first == second
    assert first.kind == "choice"


def test_a_hint_that_runs_out_of_time_claims_nothing():
    advice = hint(diodes.generate("grid", 36, hidden=0.95), [], [], time_limit=1e-9)
    assert (advice.kind, advice.move) == ("unknown", None)


@pytest.mark.parametrize(
    ("blocked", "opened", "words"),
    [([("A", "B")], [("A", "B")], "both blocked and open"), ([], [("A", "C")], "share no wire")],
)
def test_marks_that_make_no_sense_are_refused(blocked, opened, words):
    with pytest.raises(diodes.InputError, match=words):
        hint(SQUARE, blocked, opened)


@pytest.mark.parametrize("seed", range(5))
def test_no_hint_asks_for_an_open_mark_that_no_later_hint_builds_on(seed):
    hints = [advice for advice in Player().following(graded("expert", seed, 2)) if advice.move]
    for place, advice in enumerate(hints):
        later = {arc for each in hints[place + 1 :] for step in each.steps for arc in step.route}
        assert advice.move[1] == "block" or advice.move[0] in later


def test_a_mistakes_hint_first_points_at_the_clue_that_it_then_explains():
    puzzle, told = graded("hard", 7, 2), 0
    for arc in puzzle.answer:
        look, first, *_ = hint(puzzle, [], [arc]).steps
        told += bool(look.cells)
        assert not look.cells or look.cells[0] in first.cells
    assert told > 5
