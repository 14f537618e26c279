"""The browser's hints and review, against Python's hints and against clingo."""

from collections import Counter
from dataclasses import asdict
from random import Random

import diodes
from diodes.board.payload import puzzle_data
from diodes.game.hints import Hint, Step, hint
from diodes.game.levels import EDITIONS
from diodes.game.path import PATH
from tests.game.playing import EVERY_SHAPE, Player, graded, scribbler, solutions_by_clingo
from tests.solvers.oracles import any_puzzle, is_minimal_conflict, solvable_by_clingo
from tests.support import puzzle_of
from tests.web.node import evaluate

CALL = """async ([module, name, calls]) => {
    const [rules, { inSlices }] = await Promise.all([import(module), import("./rules/slices.js")]);
    const results = [];
    for (const given of calls) results.push(await inSlices(rules[name](...given)));
    return results;
}"""


def rules(module, name, calls):
    """Calls a function of the module once for each list of arguments."""
    return evaluate(CALL, [module, name, calls])


def position_of(puzzle, player):
    index = puzzle.network.arc_index
    return {name: sorted(index[arc] for arc in arcs) for name, arcs in asdict(player).items()}


def browser_hints(cases):
    """Each as the library would give it, but as plain data."""
    calls = [[puzzle_data(puzzle), position_of(puzzle, player)] for puzzle, player in cases]
    replies = rules("./rules/hints/tutor.js", "hinting", calls)
    return [as_hint(puzzle, reply) for (puzzle, _), reply in zip(cases, replies, strict=True)]


def as_hint(puzzle, reply):
    nodes, arcs = puzzle.network.nodes, puzzle.network.arcs

    def step(text, **lit):
        pairs = {k: tuple((nodes[u], nodes[v]) for u, v in lit[k]) for k in ("cells", "links")}
        names = {k: tuple(nodes[node] for node in lit[k]) for k in ("nodes", "barred")}
        drawn = {k: tuple(arcs[arc] for arc in lit[k]) for k in ("route", "diodes", "arcs")}
        return Step(text, **pairs, **names, **drawn)

    move = reply["move"] and (arcs[reply["move"]["arc"]], reply["move"]["mark"])
    steps = tuple(step(**each) for each in reply["steps"])
    return Hint(reply["kind"], steps, move, reply["givenChoices"])


def along_the_way(puzzle, player):
    """Each position, with its hint, as a player follows Python's hints to the end."""
    for advice in player.following(puzzle):
        yield puzzle, Player(set(player.blocked), set(player.opened)), advice


def part_way(puzzle, seed):
    """Some of the answer's marks, and half the time one that is wrong."""
    chance, player = Random(seed), Player()
    share, slip = chance.random(), chance.choice([None, chance.choice(puzzle.network.arcs)])
    for arc in puzzle.network.arcs:
        if arc == slip or chance.random() < share:
            player.play((arc, "block" if (arc in puzzle.answer) != (arc == slip) else "open"))
    return puzzle, player, hint(puzzle, player.blocked, player.opened, time_limit=60)


def check_by_clingo(puzzle, player, advice):
    kept = Player(set(player.blocked), set(player.opened))
    if advice.kind == "forced":
        arc, action = advice.move
        other = kept if advice.given_choices else Player()
        other.play((arc, "open" if action == "block" else "block"))
        assert not solutions_by_clingo(puzzle, other.blocked, other.opened, most=1)
    elif advice.kind == "choice":
        kept.play(advice.move)
        assert solutions_by_clingo(puzzle, kept.blocked, kept.opened, most=1)
    elif advice.kind == "impossible":
        assert is_minimal_conflict(puzzle, advice.steps[-1].cells, solvable_by_clingo)


def test_on_graded_puzzles_the_hints_are_pythons_word_for_word():
    puzzles = [graded(*key, edition) for key in EVERY_SHAPE for edition in EDITIONS]
    puzzles += [lesson.puzzle for chapter in PATH for lesson in chapter.lessons[:2]]
    cases = [case for puzzle in puzzles for case in along_the_way(puzzle, Player())]
    cases += [part_way(puzzle, seed) for puzzle in puzzles for seed in range(20)]
    given = browser_hints([case[:2] for case in cases])
    for (puzzle, player, expected), advice in zip(cases, given, strict=True):
        assert advice == expected
        check_by_clingo(puzzle, player, advice)
    kinds = Counter(advice.kind for advice in given)
    assert kinds["forced"] > 1000
    assert kinds["mistake"] > 400


def test_on_peoples_own_puzzles_the_hints_agree_but_for_which_solution_they_met():
    puzzles = [any_puzzle(seed, nodes=(3, 6)) for seed in range(150)]
    puzzles += [
        diodes.generate(*shape, hidden=0.8, seed=1) for shape in [("grid", 16), ("ring", 40)]
    ]
    cases = [
        case
        for seed, puzzle in enumerate(puzzles)
        for case in along_the_way(puzzle, scribbler(puzzle, seed))
    ]
    given, seen = browser_hints([case[:2] for case in cases]), Counter()
    for (puzzle, player, expected), advice in zip(cases, given, strict=True):
        assert advice.kind == expected.kind
        if advice.kind == "forced":
            assert advice == expected
        elif advice.kind == "mistake":
            assert advice.move[0] in player.blocked | player.opened
        elif advice.kind == "choice":
            assert advice.steps[:2] == expected.steps[:2]
        check_by_clingo(puzzle, player, advice)
        seen.update([advice.kind, "given choices" if advice.given_choices else "always"])
    assert len(seen) == 7
    assert min(seen.values()) >= 10


def test_a_name_is_never_taken_for_a_gap_in_a_sentence():
    names = ["{arc}", "$& {0}"]
    puzzle = diodes.Puzzle(diodes.Network(names, [names]), diodes.Table(names, ["-0", "1-"]))
    (advice,) = browser_hints([(puzzle, Player())])
    assert advice == hint(puzzle, [], [])
    assert "from {arc} to $& {0}" in advice.steps[0].text


def test_the_line_of_reasoning_has_every_diode_and_no_spare_open_mark():
    puzzles = [graded(*key, 2) for key in EVERY_SHAPE]
    calls = [[data, data["answer"]] for data in map(puzzle_data, puzzles)]
    lines = rules("./rules/hints/review.js", "lineOfReasoning", calls)
    for (level, _), (data, answer), line in zip(EVERY_SHAPE, calls, lines, strict=True):
        assert sorted(link["arc"] for link in line if link["mark"] == "block") == sorted(answer)
        rules_used = {link["rule"] for link in line}
        assert rules_used <= {"direct", "only way", "leak", "chain", "what if"}
        assert ("what if" in rules_used) == (level == "expert")
        for place, link in enumerate(line):
            later = {arc for each in line[place + 1 :] for s in each["steps"] for arc in s["route"]}
            assert link["mark"] == "block" or link["arc"] in later, data["title"]


def test_a_move_is_a_guess_only_while_no_rule_gives_it():
    puzzle = graded("expert", 0, 2)
    data, empty = puzzle_data(puzzle), {"blocked": [], "opened": []}
    in_order = [
        {"arc": puzzle.network.arc_index[advice.move[0]], "mark": advice.move[1]}
        | {"before": position_of(puzzle, player)}
        for _, player, advice in along_the_way(puzzle, Player())
        if advice.move
    ]
    at_once = [{"arc": arc, "mark": "block", "before": empty} for arc in range(34)]
    either_way = puzzle_data(puzzle_of("ABC", "AB BC", ["-?0", "?-?", "??-"]))
    calls = [[data, in_order], [data, at_once], [either_way, at_once[:1]]]
    followed, leapt, free = rules("./rules/hints/review.js", "verdictsOn", calls)
    assert set(followed) == {"reasoned"}
    assert {leapt[arc] for arc in data["answer"]} == {"reasoned", "guess"}
    assert {arc for arc in range(34) if leapt[arc] != "wrong"} == set(data["answer"])
    assert free == ["choice"]
