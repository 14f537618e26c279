"""Given arcs in the browser's rules: the question, links, the draft and a game."""

import json
from dataclasses import replace
from itertools import product
from random import Random

import pytest

import diodes
from diodes.board.messages import PuzzleData
from diodes.board.payload import puzzle_data, puzzle_from
from diodes.draft.data import draft_data, draft_from
from diodes.draft.draft import Draft
from diodes.files.link import decode, encode
from diodes.game.hunt.hunt import checked_drawing
from tests.files.test_given import GIVING, PLAIN, damaged_links
from tests.game.playing import graded
from tests.solvers.oracles import any_puzzle
from tests.support import SAMPLES
from tests.web.node import evaluate, in_module
from tests.web.test_links import read
from tests.web.test_play_rules import rules

# Arcs 0 and 3 of GIVING are given as open, and arc 1 as blocked.
DATA = puzzle_data(GIVING)


def test_every_field_but_the_title_the_drawing_and_the_answer_is_part_of_the_question():
    others = {
        "title": "Another",
        "names": list("WXYZ"),
        "points": DATA["points"][::-1],
        "wires": DATA["wires"][::-1],
        "rows": ["-???", *DATA["rows"][1:]],
        "answer": None,
        "count": None,
        "given": {"blocked": [1], "open": [0]},
    }
    assert others.keys() == PuzzleData.__annotations__.keys()
    changed = [DATA | {key: value} for key, value in others.items()]
    first, *ids = in_module(
        "rules/record/game.js", "({ puzzleId }, all) => all.map(puzzleId)", [DATA, *changed]
    )
    same = {key for key, its in zip(others, ids, strict=True) if its == first}
    assert same == {"title", "points", "answer"}


def test_a_draft_gives_up_its_whole_puzzle():
    drafts = [draft_data(Draft.of(puzzle)) for puzzle in (GIVING, PLAIN)]
    found = in_module("rules/draft/draft.js", "({ puzzleOf }, all) => all.map(puzzleOf)", drafts)
    assert found == [DATA, puzzle_data(PLAIN) | {"given": None}]


def test_each_side_reads_the_givens_in_the_others_links():
    puzzles = [GIVING, *(puzzle_from(puzzle_data(any_puzzle(seed))) for seed in range(40))]
    assert sum(bool(puzzle.given) for puzzle in puzzles) > 10
    data = [puzzle_data(puzzle) for puzzle in puzzles]
    assert read(encode(puzzle, with_answer=True) for puzzle in puzzles) == data
    assert read([(SAMPLES / "link-v2.txt").read_text()]) == [DATA]
    written = in_module("rules/link.js", "(link, all) => all.map((it) => link.encode(it, 1))", data)
    assert [decode(text) for text in written] == puzzles
    assert [text[0] for text in written] == ["12"[bool(puzzle.given)] for puzzle in puzzles]
    assert all(isinstance(message, str) for message in read(damaged_links()))


def test_the_browser_judges_every_placement_as_the_verifier_does():
    arcs = GIVING.network.arcs
    placements = [[a for a in range(8) if bits[a]] for bits in product((0, 1), repeat=8)]
    judge = "({ solves }, [puzzle, all]) => all.map((blocked) => solves(puzzle, blocked))"
    verdicts = in_module("rules/circuit.js", judge, [DATA, placements])
    giving, plain = (
        [diodes.verify(puzzle, [arcs[a] for a in blocked]).ok for blocked in placements]
        for puzzle in (GIVING, PLAIN)
    )
    assert verdicts == giving
    assert 0 < sum(giving) < sum(plain)


def test_no_sequence_of_moves_changes_a_given_arc_or_is_judged_on_one():
    chance = Random(0)
    names = ["toggle", "toggle", "set", "makeOneWay", "makeOneWay", "restart", "undo", "redo"]
    names += ["beginTrial", "keepTrial", "dropTrial"]
    moves = [
        [chance.choice(names), chance.randrange(8), chance.choice(["block", "open"])]
        for _ in range(600)
    ]
    play = """({ PuzzleGame, EMPTY }, [puzzle, moves]) => {
        let time = 0;
        const game = new PuzzleGame(puzzle, { stack: { present: EMPTY } }, () => (time += 2));
        const seen = moves.map(([name, ...given]) => [game[name](...given), game.position][1]);
        return [[...seen, ...game.log], game.moves().map(({ arc }) => arc)];
    }"""
    positions, judged = in_module("rules/play/game.js", play, [DATA, moves])
    for position in positions:
        assert {0, 1, 3} & set(position["blocked"]) == {1}
        assert {0, 1, 3} & set(position["opened"]) == {0, 3}
    assert set(judged) == {2, 4, 5, 6, 7}


def test_the_review_reasons_from_the_givens_and_not_to_them():
    plain = graded("hard", 0, 2)
    opens = [arc for arc in plain.network.arcs if arc not in plain.answer]
    data = puzzle_data(replace(plain, given_blocked=plain.answer[::2], given_open=opens[::2]))
    (line,) = rules("./rules/hints/review.js", "lineOfReasoning", [[data, data["answer"]]])
    diodes_found = [link["arc"] for link in line if link["mark"] == "block"]
    assert sorted(diodes_found + data["given"]["blocked"]) == sorted(data["answer"])
    assert not {link["arc"] for link in line} & set(data["given"]["open"])


def edited(draft, *steps):
    """The draft after each step, which is a function of `rules/draft/` and its arguments."""
    script = """async ([draft, steps]) => {
        const edits = { ...(await import("./rules/draft/draft.js")) };
        Object.assign(edits, await import("./rules/draft/wiring.js"));
        return steps.map(([name, ...given]) => (draft = edits[name](draft, ...given)));
    }"""
    return [draft_from(data) for data in evaluate(script, [draft_data(draft), steps])]


def test_a_lock_holds_an_arc_as_it_is_drawn_and_follows_it_through_edits():
    steps = [["cycleLock", 6], ["cycleLock", 4], ["toggleDiode", 6], ["toggleDiode", 4]]
    _, locked, _, held, fewer, gone, freed = edited(
        Draft.of(PLAIN), *steps, ["deleteNode", 1], ["deleteWire", 0], ["cycleLock", 0]
    )
    assert locked.drawing.given == {("Zoë", "A"): True, ("C", "Zoë"): False}
    assert held == locked
    assert fewer.drawing.given == locked.drawing.given
    assert gone.drawing.given == {("Zoë", "A"): True}
    assert freed.drawing.given == {}


def test_with_typed_readings_a_lock_takes_either_state_and_makes_no_plan():
    readings = Draft.of(replace(PLAIN, answer=None))
    cycle = edited(readings, *[["cycleLock", 0]] * 3)
    assert [it.drawing.given.get(("A", "B")) for it in cycle] == [True, False, None]
    assert {it.plan for it in cycle} == {None}
    planned, unplanned, drawn = edited(cycle[0], *[["toggleDiode", 2]] * 2, ["setTyped", False])
    assert planned.plan == (("A", "B"), ("B", "C"))
    assert unplanned == cycle[0]
    assert drawn.plan == (("A", "B"),)


@pytest.mark.parametrize("version", [3, 4])
def test_a_saved_draft_opens_with_its_history_and_the_work_set_aside(version):
    saved = json.loads((SAMPLES / f"draft-v{version}.json").read_text(encoding="utf-8"))
    saved["aside"] = saved["stack"]["past"]
    script = """({ savedDraft }, saved) => {
        localStorage.setItem("diodes.draft", JSON.stringify(saved));
        return savedDraft(["localStorage"]);
    }"""
    opened = in_module("rules/draft/saved.js", script, saved)
    expected = [{"given": None} | draft for draft in saved["stack"]["past"]]
    assert opened["stack"]["past"] == opened["aside"] == expected
    assert draft_from(opened["stack"]["present"]).drawing.given == (
        GIVING.given if version == 4 else {}
    )


def test_both_sides_decline_a_hunt_in_the_same_words():
    with pytest.raises(diodes.InputError, match="given directions") as refusal:
        checked_drawing(GIVING, 1)
    why = in_module("rules/hunt/game.js", "(hunt, it) => hunt.whyNoHunt(it, 1)", DATA)
    assert why == str(refusal.value)
