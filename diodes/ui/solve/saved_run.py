"""A run as one HTML file that plays with no server and no network."""

from dataclasses import replace

import streamlit as st

from diodes.board.lone_file import lone_file
from diodes.model.puzzle import Puzzle
from diodes.ui.board import modes
from diodes.ui.shell.exporting import file_stem
from diodes.ui.shell.runs import METHOD_NAMES, Run
from diodes.ui.solve.playback import playback_data


def save_button(puzzle: Puzzle, run: Run) -> None:
    if run.recording:
        st.download_button(
            "Save this run",
            lambda: saved_run(puzzle, run),
            file_name=f"{file_stem(puzzle)}-{run.method}-seed-{run.settings.seed}.html",
            mime="text/html",
            icon=":material/download:",
            help="As one page that plays offline.",
            on_click="ignore",
            key="save-run",
        )


def saved_run(puzzle: Puzzle, run: Run) -> str:
    # The file may be handed to a class, and playing needs no answer.
    data = playback_data(replace(puzzle, answer=None), run)
    subtitle = f"{METHOD_NAMES[run.method]}, seed {run.settings.seed}"
    return lone_file(modes.SOLVE.module, data, puzzle.title or "Diodes", subtitle)
