"""What the teacher's board needs from the app. All else goes over its own socket to the room."""

import os
import shlex
import shutil
import subprocess
import sys
from pathlib import Path
from urllib.parse import urlsplit

import streamlit as st

from diodes.board.messages import ClassData, PuzzleData
from diodes.board.payload import puzzle_data
from diodes.model.errors import InputError
from diodes.room.activities.starting import check_fit
from diodes.room.addresses import THIS_COMPUTER, is_open_to_network
from diodes.ui.shell import current
from diodes.ui.shell.navigation import INSTALLED

USUAL_PORT = 8501


def class_data() -> ClassData:
    page = urlsplit(st.context.url or "")
    is_shut = page.hostname in THIS_COMPUTER and not is_open_to_network()
    command = opening_command(page.port) if is_shut else None
    try:
        own, fault = _own_puzzle(), ""
    except InputError as error:
        own, fault = None, str(error)
    address = f"{page.scheme}://{page.netloc}"
    return {
        "address": address,
        "command": command,
        "own": own,
        "ownFault": fault,
        "startsOnOwn": st.query_params.get("from") == "build",
    }


def opening_command(port: int | None) -> str:
    """On the same port, since the browser keeps its room for one port only."""
    program = ["diodes"] if INSTALLED.exists() else [_this_python(), "-m", "diodes"]
    options = [] if port in (None, USUAL_PORT) else ["--server.port", str(port)]
    words = [*program, "app", "--classroom", *options]
    return subprocess.list2cmdline(words) if os.name == "nt" else shlex.join(words)


def _this_python() -> str:
    python = Path(sys.executable)
    if Path(shutil.which(python.name) or "") == python:
        return python.stem if os.name == "nt" else python.name
    return str(python.relative_to(Path.cwd()) if python.is_relative_to(Path.cwd()) else python)


def _own_puzzle() -> PuzzleData:
    if (puzzle := current.puzzle()) is None:
        raise InputError("The board on Build is empty.")
    check_fit(len(puzzle.network.nodes), len(puzzle.network.wires))
    return puzzle_data(puzzle)
