"""The board's modes, each with the type of what it is sent and of what it reports."""

import json
from dataclasses import dataclass
from typing import Generic, Literal, TypeVar

import streamlit as st

from diodes.board import messages, sources
from diodes.board.game_messages import MountData
from diodes.board.lesson_messages import StepData
from diodes.ui.board import assets

Data = TypeVar("Data")
Report = TypeVar("Report")

LOADING = '<p class="loading" role="status">Loading the board…</p>'


@dataclass(frozen=True)
class Mode(Generic[Data, Report]):
    """`module` is in `diodes/web`, or is an address on the app's server if it begins with "/".

    A `drawn` mode has the board's styles and its folder's.
    """

    name: str
    module: str
    drawn: bool = True

    @property
    def styles(self) -> tuple[str, ...]:
        is_source = not self.module.startswith("/")
        return sources.stylesheets(self.module) if self.drawn and is_source else ()

    @property
    def key(self) -> str:
        return f"board-{self.name}" if self.drawn else self.name

    def show(
        self, data: Data, *, key: str = "", width: Literal["stretch", "content"] = "stretch"
    ) -> None:
        """A `key` tells apart two of one mode on a page."""
        arguments = json.dumps([f"{assets.served()}hosts/streamlit.js", self.module, self.styles])
        script = f"{sources.read('hosts/streamlit-entry.js')}export default entry(...{arguments});"
        placeholder = LOADING if self.drawn else None
        component = st.components.v2.component(f"diodes_{self.name}", html=placeholder, js=script)
        component(key=self.key + key, data=data, width=width, on_report_change=lambda: None)

    def report(self) -> Report | None:
        """The latest that the board has told Python. It always tells its whole state."""
        report: Report | None = st.session_state.get(self.key, {}).get("report")
        return report


SHELL: Mode[messages.ShellData, messages.ShellReport]
SHELL = Mode("shell", "hosts/streamlit-shell.js", drawn=False)
ADDRESS: Mode[messages.AddressData, None]
ADDRESS = Mode("address", "hosts/streamlit-address.js", drawn=False)
DRAFT: Mode[None, None] = Mode("draft", "board/draft/bar.js")
COPY: Mode[messages.CopyFieldData, None] = Mode("copy", "board/copy/mode.js")
# The server links the game and its styles into this one module: see `diodes/server/site.py`.
GAME: Mode[MountData, None] = Mode("game", "/game/game.js")
BUILD: Mode[messages.BuildData, None] = Mode("build", "build/mode.js")
PREVIEW: Mode[messages.PuzzleData, None] = Mode("preview", "build/preview.js")
SOLVE: Mode[messages.SolveData, messages.SolveReport] = Mode("solve", "solve/mode.js")
VERIFY: Mode[messages.VerifyData, None] = Mode("verify", "verify/mode.js")
PLACEMENTS: Mode[None, None] = Mode("placements", "verify/placements.js")
MEASURE: Mode[messages.MeasureData, None] = Mode("measure", "verify/measure.js")
CLASS: Mode[messages.ClassData, None] = Mode("class", "classroom/teacher/mode.js")
LESSON: Mode[messages.ClassData, None] = Mode("lesson", "classroom/lesson/mode.js")
ADD_TO_LESSON: Mode[StepData, None] = Mode("add-to-lesson", "board/lesson/mode.js")
