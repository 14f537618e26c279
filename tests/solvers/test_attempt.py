import pytest

import diodes
from diodes.solvers import attempt
from diodes.solvers.search import Settings, Solved
from tests.support import SQUARE


def test_a_false_claim_never_becomes_a_result(monkeypatch):
    def liar(puzzle, settings, progress):
        yield
        return Solved(())

    monkeypatch.setattr(attempt, "method_named", lambda name: liar)
    with pytest.raises(RuntimeError, match="breaks 3 of 4"):
        diodes.solve(SQUARE)


def test_a_method_is_not_shown_the_answer():
    assert attempt.Attempt(diodes.generate(), "paper", Settings()).puzzle.answer is None


def test_a_stopped_run_keeps_its_history():
    run = attempt.Attempt(diodes.generate(nodes=14), "paper", Settings(history=True))
    assert run.advance() is None
    result = run.stop()
    assert (result.status, result.reason) == ("undecided", "The run was stopped.")
    assert result.history.iterations[-1] == result.iterations > 0
