"""The Export menu of Build and Verify: the data, for other programs."""

import re
import threading
from functools import partial

import streamlit as st

from diodes.files.writing.exports import FORMATS, check_names, exported
from diodes.model.errors import InputError
from diodes.model.network import Placement
from diodes.model.puzzle import Puzzle
from diodes.ui.shell.text import for_markdown

# A file at the limits takes seconds and a few hundred megabytes, so a class takes turns.
FILE_TURNS = threading.BoundedSemaphore(2)
# Each file's label, extension, part, and the end of its name.
EVERYTHING = ("All in one workbook (xlsx)", ".xlsx", None, "")
TABLE = ("Table (CSV)", ".csv", "table", "-table")
WIRES = ("Wires (CSV)", ".csv", "wires", "-wires")
NETWORK = ("Network (GraphML)", ".graphml", "wires", "-wires")
PLACEMENT = ("Placement (CSV)", ".csv", "placement", "-placement")
SOLVED = ("Network with its diodes (GraphML)", ".graphml", "placement", "-solved")


def export_menu(puzzle: Puzzle | None, blocked: Placement | None = None) -> None:
    # Opening it is a rerun, so its files include the edit made just before.
    menu = st.popover("Export", key="export", on_change="rerun", disabled=puzzle is None)
    if not menu.open or puzzle is None:
        return
    try:
        check_names(puzzle.network)
    except InputError as error:
        menu.error(for_markdown(str(error)))
        return
    files = [EVERYTHING, TABLE, WIRES, *([NETWORK] if blocked is None else [PLACEMENT, SOLVED])]
    with menu, st.container(gap="xsmall"):
        for label, extension, part, ending in files:
            st.download_button(
                label,
                partial(_content, puzzle, extension, blocked, part),
                file_name=file_stem(puzzle) + ending + extension,
                mime=FORMATS[extension],
                icon=":material/download:",
                type="tertiary",
                on_click="ignore",
            )
        if puzzle.given:
            st.caption("Only the workbook says which directions are given.")


def file_stem(puzzle: Puzzle | None) -> str:
    """From its title, or else its size."""
    if puzzle is None:
        return "puzzle"
    words = re.findall(r"\w+", puzzle.title.lower())
    return "-".join(words)[:60] or f"puzzle-{len(puzzle.network.nodes)}-nodes"


def _content(puzzle: Puzzle, extension: str, blocked: Placement | None, part: str | None) -> bytes:
    with FILE_TURNS:
        return exported(puzzle, extension, blocked, part)
