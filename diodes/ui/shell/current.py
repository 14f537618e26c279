"""Python's copy of the visitor's draft, and what the pages have worked out about its puzzle.

The browser keeps the draft. The copy is its last report, with Python's changes since then on top.
"""

import secrets
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, TypeVar

import streamlit as st

from diodes.board.messages import ChangeData, ChangeKind, ShellData, ShellReport, Stamp
from diodes.draft.data import changed_keys, draft_data, draft_from, merged
from diodes.draft.draft import Draft
from diodes.model.errors import InputError
from diodes.model.puzzle import Puzzle
from diodes.ui.board import modes
from diodes.ui.shell.examples import example

T = TypeVar("T")


def token() -> str:
    return secrets.token_hex(8)


@dataclass
class Current:
    """`report` is None until the browser has said what it keeps. `fault` is why it was refused."""

    draft: Draft | None = field(default_factory=lambda: Draft.of(example()))
    session: str = field(default_factory=token)
    report: ShellReport | None = None
    fault: str | None = None
    changes_made: int = 0
    unconfirmed: list[ChangeData] = field(default_factory=list)
    kept: dict[type, Any] = field(default_factory=dict)

    @property
    def stamp(self) -> Stamp:
        return [self.changes_made, self.report["stamp"][1] if self.report else 0]

    def hear(self, report: ShellReport | None) -> None:
        # After a restart, the browser first repeats what it told the session before.
        if report is None or report["session"] != self.session or report == self.report:
            return
        self.report, self.fault, data = report, None, report["draft"]
        self.unconfirmed = [it for it in self.unconfirmed if it["number"] > report["stamp"][0]]
        if self.draft and (keys := {key for it in self.unconfirmed for key in it["keys"]}):
            data = merged(data, draft_data(self.draft), keys)
        try:
            self._take(draft_from(data))
        except InputError as error:
            self.fault = str(error)

    def change(self, new: Draft, kind: ChangeKind) -> None:
        before = draft_data(self.draft) if self.draft else None
        if keys := changed_keys(before, draft_data(new)):
            self.changes_made += 1
            self.unconfirmed.append({"number": self.changes_made, "keys": keys, "kind": kind})
            self._take(new)

    def data(self, link_opened: bool) -> ShellData:
        is_news = self.unconfirmed or self.report is None
        return {
            "session": self.session,
            "stamp": self.stamp if self.report else None,
            "draft": draft_data(self.draft) if self.draft and is_news else None,
            "changes": self.unconfirmed,
            "linkOpened": link_opened,
        }

    def _take(self, new: Draft | None) -> None:
        if (new and new.question) != (self.draft and self.draft.question):
            self.kept = {}
        self.draft = new


def state() -> Current:
    """With the latest report taken in, since a widget's callback runs before the page does."""
    if "current" not in st.session_state:
        st.session_state.current = Current()
    mine: Current = st.session_state.current
    mine.hear(modes.SHELL.report())
    return mine


def draft() -> Draft | None:
    """None if the board is empty."""
    return state().draft


def puzzle() -> Puzzle | None:
    """None if the board is empty."""
    return mine.puzzle if (mine := draft()) else None


def drawing() -> Puzzle | None:
    """With the diodes as its answer, even if they are only a plan."""
    return mine.drawing if (mine := draft()) else None


def change(edit: Callable[[Draft], Draft], kind: ChangeKind = "edit") -> None:
    """Does nothing if the board has been emptied in the meantime."""
    if (mine := state()).draft:
        mine.change(edit(mine.draft), kind)


def replace_with(new: Draft | Puzzle, kind: ChangeKind = "edit") -> None:
    mine = state()
    if isinstance(new, Puzzle):
        new = mine.draft.followed_by(new) if mine.draft else Draft.of(new)
    mine.change(new, kind)


def kept(kind: type[T], fresh: Callable[[], T] | None = None) -> T:
    """The visitor's one object of this kind. It is dropped when the question changes."""
    objects = state().kept
    if kind not in objects:
        objects[kind] = (fresh or kind)()
    found: T = objects[kind]
    return found
