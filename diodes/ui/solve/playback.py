"""The board that plays a run."""

from diodes.board import payload
from diodes.board.messages import CopyData, RunData, SolveData
from diodes.board.verdicts import marked_cells, why
from diodes.model.puzzle import Puzzle
from diodes.solvers.methods import METHODS
from diodes.ui.board import modes
from diodes.ui.shell.runs import Run
from diodes.ui.shell.text import isolated


def play_back(puzzle: Puzzle, run: Run) -> None:
    data = playback_data(puzzle, run)
    report = modes.SOLVE.report()
    if report and report["run"] == run.id:
        run.played_out |= report["playedOut"]
        data["copy"] = _copy(run, report["cell"]) if report["cell"] else None
    modes.SOLVE.show(data)


def playback_data(puzzle: Puzzle, run: Run) -> SolveData:
    network, result = puzzle.network, run.result
    conflict = marked_cells(result) if result else ()
    return {
        "puzzle": payload.puzzle_data(puzzle),
        "animated": bool(run.recording) if result else METHODS[run.method].projection,
        "run": _run_data(run),
        "placement": None if run.solution is None else payload.arc_numbers(network, run.solution),
        "conflict": payload.pair_numbers(network, conflict),
        "reason": isolated(why(result)) if result and result.reason else None,
        "copy": None,
    }


def _run_data(run: Run) -> RunData | None:
    from diodes.solvers.projection.iteration import THRESHOLD

    if run.recording is None:
        return None
    return {
        **payload.history_data(run.puzzle.network, run.recording),
        "id": run.id,
        "found": run.found,
        # `tuned` stops as soon as its guess verifies, whatever the error.
        "threshold": None if run.method == "tuned" else THRESHOLD,
    }


def _copy(run: Run, cell: list[int]) -> CopyData | None:
    source, target = (run.puzzle.network.nodes[node] for node in cell)
    replay = run.watching((source, target))
    if replay.work() is None:
        return None
    return {"cell": cell, "bits": payload.copy_bits(replay.history)}
