"""Every method on the current puzzle, side by side."""

from dataclasses import dataclass, field

import streamlit as st

from diodes.model.puzzle import Puzzle
from diodes.solvers.search import Settings
from diodes.ui.shell import current
from diodes.ui.shell.runs import METHOD_NAMES, Run
from diodes.ui.shell.text import isolated

TIME_LIMIT = 2


@dataclass
class Comparison:
    seed: int | None = None
    runs: list[Run] = field(default_factory=list)


def comparison_section(puzzle: Puzzle, seed: int) -> Run | None:
    """Returns the method that is still to run, if there is one."""
    section = st.expander("Compare the methods on this puzzle", key="compare", on_change="rerun")
    if not section.open:
        return None
    comparison = current.kept(Comparison)
    if comparison.seed != seed:
        settings = Settings(seed=seed, time_limit=TIME_LIMIT, compiled=True)
        comparison.runs = [Run(puzzle, method, settings) for method in METHOD_NAMES]
        comparison.seed = seed
    waiting = next((run for run in comparison.runs if run.work() is None), None)
    section.dataframe(
        [_row(run) for run in comparison.runs],
        hide_index=True,
        placeholder="",
        column_config={
            "Time (ms)": st.column_config.NumberColumn(format="%,.1f"),
            "Iterations": st.column_config.NumberColumn(format="%,d"),
            "Why": st.column_config.TextColumn(width=560),
        },
        alt="Each method's verdict, time and iterations",
    )
    section.caption(f"Each has its default settings, seed {seed} and {TIME_LIMIT} seconds.")
    return waiting


def _row(run: Run) -> dict[str, object]:
    result = run.result
    return {
        "Method": METHOD_NAMES[run.method],
        "Verdict": result.status if result else "waiting…",
        "Time (ms)": result and 1000 * result.seconds,
        "Iterations": result and result.iterations,
        "Diodes": None if run.solution is None else len(run.solution),
        "Why": result and result.reason and isolated(result.reason),
    }
