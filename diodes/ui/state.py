"""The one current puzzle that a visitor's pages share, and what they have worked out about it."""

import secrets
import time
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, TypeVar

import streamlit as st

from diodes.model.errors import InputError
from diodes.model.puzzle import Puzzle
from diodes.ui import board, payload
from diodes.ui.examples import example
from diodes.ui.text import for_markdown

T = TypeVar("T")


@dataclass
class Desk:
    """`stamp` orders changes between Python and the browser: see `web/build/store.js`."""

    puzzle: Puzzle | None = field(default_factory=example)
    stamp: tuple[int, int] = (0, 0)
    session: str = field(default_factory=lambda: secrets.token_hex(8))
    notes: dict[type, Any] = field(default_factory=dict)

    def take(self, puzzle: Puzzle | None, stamp: tuple[int, int]) -> None:
        if _question(puzzle) != _question(self.puzzle):
            self.notes = {}
        self.puzzle, self.stamp = puzzle, stamp


def desk() -> Desk:
    if "desk" not in st.session_state:
        st.session_state.desk = Desk()
    mine: Desk = st.session_state.desk
    return mine


def replace_puzzle(puzzle: Puzzle) -> None:
    # By the clock, so that it also follows any edition that the browser kept from an earlier visit.
    edition = max(desk().stamp[0] + 1, time.time_ns() // 1_000_000)
    desk().take(puzzle, (edition, 0))


def note(kind: type[T], fresh: Callable[[], T] | None = None) -> T:
    """The visitor's one object of this kind. It is dropped when the wires or the table change."""
    notes = desk().notes
    if kind not in notes:
        notes[kind] = (fresh or kind)()
    kept: T = notes[kind]
    return kept


def keep_in_step() -> None:
    """Take the browser's edits if they are newer, and tell it which puzzle Python has."""
    mine, report = desk(), board.keeper_report()
    if report and (stamp := (report["stamp"][0], report["stamp"][1])) > mine.stamp:
        try:
            mine.take(payload.puzzle_from(report["puzzle"]), stamp)
        except InputError as error:
            st.error(for_markdown(f"The last edit was not taken. {error}"))
    shown = payload.puzzle_data(mine.puzzle) if mine.puzzle else payload.EMPTY_BOARD
    board.keeper(session=mine.session, stamp=mine.stamp, puzzle=shown)


def _question(puzzle: Puzzle | None) -> object:
    """All that a solver sees of a puzzle."""
    return puzzle and (puzzle.network, puzzle.table, puzzle.diode_count)
