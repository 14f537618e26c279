"""What the pages say when a limit has cut a search short."""

from dataclasses import replace
from types import SimpleNamespace

import diodes
from diodes.board.verdicts import why
from diodes.solvers.attempt import Attempt
from diodes.solvers.search import Settings
from diodes.ui.build.findings import findings_data, shorter_repair
from diodes.ui.build.suggestions import repair_words
from diodes.ui.verify.faults import described
from tests.support import puzzle_of

CLASH = puzzle_of("ABC", "AB BC", ["-10", "?-1", "??-"])


def test_a_conflict_that_is_not_minimal_is_a_proof_and_says_that_it_may_shrink():
    run = Attempt(CLASH, "auto", Settings())
    while not run.progress.refuted:
        run.advance()
    result = run.stop()
    assert why(result).startswith("That is proved: the 3 marked cells cannot hold together. Fewer")
    analysis = diodes.Analysis("impossible", conflict=result.conflict, minimal=False)
    findings = findings_data(CLASH, analysis)
    assert (findings["details"], findings["minimal"]) == (why(result), False)
    assert why(diodes.solve(CLASH)).startswith("Current gets from A to B")


def test_the_few_doubted_cells_stand_in_for_a_conflict_that_was_cut_short():
    cells = tuple(CLASH.table.measurements)
    analysis = diodes.Analysis("impossible", conflict=cells, minimal=False, doubted=[("A", "C")])
    findings = findings_data(CLASH, analysis)
    assert findings["conflict"] == [[0, 2]]
    assert findings["details"].endswith("Without the marked cell, A→C, there is a solution.")
    repaired = findings_data(CLASH, analysis, repair=diodes.Repair([("B", "C")], (), True))
    assert (repaired["conflict"], repaired["details"]) == ([[1, 2]], "That is proved.")
    assert shorter_repair(diodes.Repair(cells, (), False), analysis).doubted == [("A", "C")]
    assert shorter_repair(diodes.Repair(cells[:1], (), False), analysis).doubted == cells[:1]


def test_only_a_proved_repair_is_called_the_fewest():
    unproved = diodes.Repair((("A", "B"), ("A", "C"), ("B", "C")), (), False, at_least=2)
    assert repair_words(unproved).endswith("Fewer may do, but not under 2.")
    assert "the fewest. There was no time" in repair_words(replace(unproved, fewest=True))


def test_only_a_proved_diagnosis_is_called_the_fewest():
    arcs = ("A", "B"), ("B", "C")
    unproved = diodes.Diagnosis("solved", faults=arcs, blocked=arcs[:1], reason="Stopped.")
    search = SimpleNamespace(diagnosis=unproved, advice=None, puzzle=CLASH)
    assert described(search) == (
        "2 faults suspected.",
        "The readings are explained by a missing diode against B→C, and an extra diode against "
        "A→B. Fewer faults may do. Stopped.",
    )
