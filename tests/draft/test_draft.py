"""A draft's layers, and its round trips through a file, the browser and an address."""

import json
from dataclasses import replace

import pytest

import diodes
from diodes.draft import address, file
from diodes.draft.data import changed_keys, draft_data, draft_from, merged
from diodes.draft.draft import Draft
from diodes.draft.solver import Solver
from diodes.files import link
from tests.support import SAMPLES, puzzle_of

DRAWN = Draft.of(puzzle_of("ABC", "AB BC", ["-0?", "1-1", "11-"], answer=[("A", "B")], title="Lab"))
READINGS = diodes.Table(DRAWN.network.nodes, ["-1?", "0-?", "?1-"])
WHOLE = replace(
    DRAWN.with_readings(READINGS).hiding(("C", "B")),
    hand=(("B", "A"),),
    variation=(("B", "A"), ("C", "B")),
    shown="hand",
    solver=Solver("tuned", seed=7, beta=0.2, min_cut=True),
    watched=True,
    faults=2,
)


def test_a_file_on_the_same_wires_replaces_only_the_layers_that_it_has():
    measured = DRAWN.importing(diodes.Puzzle(DRAWN.network, READINGS))
    assert (measured.plan, measured.puzzle.table) == ((("A", "B"),), READINGS)
    plan = puzzle_of("CBA", "CB AB", ["-??", "?-?", "??-"], answer=[("C", "B")])
    planned = measured.importing(plan)
    assert (planned.plan, planned.puzzle.table) == ((("C", "B"),), READINGS)


def test_all_of_a_draft_goes_through_a_file_and_through_the_browser():
    assert file.loads(file.dumps(WHOLE)) == WHOLE
    there_and_back = draft_from(json.loads(json.dumps(draft_data(WHOLE))))
    assert replace(there_and_back, drawing=replace(there_and_back.drawing, positions={})) == WHOLE


def test_a_saved_draft_opens_whole_and_the_library_reads_its_puzzle():
    sample = SAMPLES / "work-v1.json"
    assert file.loads(sample.read_bytes()) == WHOLE
    assert diodes.load(sample) == WHOLE.drawing


@pytest.mark.parametrize(
    ("work", "cause"),
    [
        ({"hand": [["A", "C"]]}, "share no wire"),
        ({"typed": "yes"}, "true or false"),
        ({"spare": ["-"]}, "1 row for 3 nodes"),
        ({"solver": {"speed": 1}}, "no setting 'speed'"),
        ({"solver": {"seed": "7"}}, "seed"),
        ({"shown": "mine"}, "no placement 'mine'"),
        ([], "Under"),
    ],
)
def test_a_damaged_file_is_refused_with_the_place(work, cause):
    text = json.dumps(json.loads(file.dumps(DRAWN)) | {"work": work})
    with pytest.raises(diodes.InputError, match=cause) as refusal:
        file.loads(text)
    assert 'Under "work"' in str(refusal.value)


@pytest.mark.parametrize("shown", ["solver", "hand", "variation", "plan"])
def test_verifys_address_holds_what_it_shows(shown):
    mine = replace(WHOLE, shown=shown, solver=replace(WHOLE.solver, method="paper"))
    theirs = address.opened(None, address.puzzle_query(mine, True) | address.placement_query(mine))
    part = {"plan": "faults"}.get(shown, shown)
    assert (theirs.showing, theirs.plan) == (shown, mine.plan)
    assert getattr(theirs, part) == getattr(mine, part)
    assert theirs.puzzle.table == mine.puzzle.table


def test_a_link_to_ones_own_puzzle_keeps_the_rest_of_the_work():
    assert address.opened(WHOLE, address.puzzle_query(WHOLE, False)) == WHOLE


@pytest.mark.parametrize(
    ("query", "cause"),
    [
        ({"method": "magic"}, "magic"),
        ({"seed": "seven"}, "seed must be a number"),
        ({"seed": "1.5"}, "seed"),
        ({"beta": "nan"}, "β|beta"),
        ({"min_cut": "2"}, "min_cut must be 1 or 0"),
        ({"hand": "0.4"}, "wire that the puzzle does not have"),
        ({"hand": "a"}, "damaged"),
        ({"faults": "0"}, "number of faults"),
    ],
)
def test_a_bad_address_is_refused_with_the_cause(query, cause):
    with pytest.raises(diodes.InputError, match=cause):
        address.opened(None, {"puzzle": link.encode(DRAWN.puzzle), **query})


def test_locks_travel_with_the_work_and_make_it_another_question():
    plain, giving = (Draft.of(diodes.load(SAMPLES / f"puzzle-v{n}.json")) for n in (1, 2))
    assert file.loads(file.dumps(giving)) == giving
    assert draft_from(draft_data(giving)) == giving
    assert address.opened(plain, address.puzzle_query(giving, with_diodes=True)) == giving
    assert merged(draft_data(giving), draft_data(plain), {"given"}) == draft_data(plain)
    assert "given" in changed_keys(draft_data(giving), draft_data(plain))
    assert plain.importing(giving.drawing).drawing.given == giving.drawing.given
    assert giving.importing(plain.drawing).drawing.given == giving.drawing.given
