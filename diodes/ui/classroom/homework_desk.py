"""The teacher's assignments. Their browser keeps the files, and the session holds the open one."""

import base64
import zlib
from collections import Counter
from dataclasses import dataclass, field

import streamlit as st

from diodes.board.homework_messages import KeeperData, KeeperReport, KeptAssignment
from diodes.files import disk
from diodes.homework.assignment import Assignment, loads
from diodes.homework.code import digest
from diodes.model.errors import InputError
from diodes.model.words import counted
from diodes.ui.board.modes import Mode
from diodes.ui.shell.current import token

KEEPER: Mode[KeeperData, KeeperReport]
KEEPER = Mode("assignments", "hosts/streamlit-assignments.js", drawn=False)
NEW = ""


@dataclass(frozen=True)
class Opened:
    assignment: Assignment
    content: bytes
    kept: KeptAssignment

    @classmethod
    def of(cls, content: bytes) -> "Opened":
        assignment = loads(content)
        terms, packed = assignment.terms, base64.b64encode(zlib.compress(content)).decode()
        label = f"{terms.title} ({terms.level}, {counted(len(assignment.puzzles), 'student')})"
        return cls(
            assignment, content, {"name": digest(packed, 12), "label": label, "packed": packed}
        )


@dataclass
class Desk:
    """`chosen` names an assignment, or is NEW. It is None until the browser has reported."""

    session: str = field(default_factory=token)
    chosen: str | None = None
    opened: Opened | None = None
    labels: dict[str, str] = field(default_factory=dict)
    refused: list[str] = field(default_factory=list)
    forgotten: list[str] = field(default_factory=list)
    fault: str = ""

    def open(self, content: bytes) -> None:
        self.opened = Opened.of(content)
        self.chosen, self.fault = self.opened.kept["name"], ""
        self.forgotten = [name for name in self.forgotten if name != self.chosen]

    def choose(self, name: str) -> None:
        self.chosen, self.opened, self.fault = name, None, ""

    def forget(self, name: str) -> None:
        self.forgotten.append(name)
        if name == self.chosen:
            self.choose(NEW)

    @property
    def choices(self) -> dict[str, str]:
        mine = {self.opened.kept["name"]: self.opened.kept["label"]} if self.opened else {}
        kept = {name: it for name, it in (self.labels | mine).items() if name not in self.forgotten}
        # Streamlit knows an option by its label, so equal ones are numbered, from the oldest.
        left, numbered = Counter(kept.values()), {}
        for name, label in kept.items():
            numbered[name] = f"{label} no. {left[label]}" if left[label] > 1 else label
            left[label] -= 1
        return numbered

    def talk_to_browser(self) -> None:
        report = KEEPER.report()
        if report and report["session"] == self.session:
            self._hear(report)
        is_news = self.opened and self.chosen not in self.labels
        KEEPER.show(
            {
                "session": self.session,
                "keep": self.opened.kept if self.opened and is_news else None,
                "wanted": None if self.opened else self.chosen or None,
                "forget": [name for name in self.forgotten if name in self.labels],
            }
        )

    def _hear(self, report: KeeperReport) -> None:
        self.labels, self.refused = report["labels"], report["refused"]
        if self.chosen is None:
            self.chosen = next(iter(self.choices), NEW)
        elif self.chosen not in self.choices:
            self.chosen = NEW
        wanted = report["wanted"]
        if wanted and wanted["name"] == self.chosen and not self.opened:
            try:
                content = _unpacked(wanted["packed"])
                self.opened = Opened(loads(content), content, wanted)
            except InputError as error:
                self.fault = f"This browser's copy cannot be opened. {error}"


def _unpacked(packed: str) -> bytes:
    try:
        return zlib.decompressobj().decompress(base64.b64decode(packed), disk.MAX_PUZZLE_BYTES + 1)
    except (ValueError, zlib.error):
        raise InputError("It is damaged.") from None


def desk() -> Desk:
    mine: Desk = st.session_state.setdefault("homework-desk", Desk())
    return mine
