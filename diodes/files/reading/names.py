"""Names as files give them: gathering a network's, and finding them again in a table."""

import difflib
import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Sequence

from diodes.files.reading.grid import Grid, Row, some
from diodes.files.reading.numerals import plain
from diodes.files.spelling import composed, tidied
from diodes.model.errors import InputError, shown
from diodes.model.network import MAX_NODES


def check_name(name: str, spot: str) -> None:
    if not name.strip():
        raise InputError(f"{spot}, a name is blank.")
    if not name.isprintable() and any(unicodedata.category(letter) == "Cc" for letter in name):
        raise InputError(
            f"{spot}, the name {shown(name)} has a line break, a tab or another control character."
        )


def check_room(nodes: int, spot: str) -> None:
    if nodes > MAX_NODES:
        raise InputError(f"{spot}, the network passes the limit of {MAX_NODES:,} nodes.")


def folded(name: str) -> str:
    return composed(tidied(name).casefold())


def warnings_about(nodes: Sequence[str]) -> list[str]:
    """Names are kept as typed, even those that look like slips."""
    spaced = _grouped(nodes, lambda node: " ".join(node.split()))
    warnings = [
        f"Names that differ only in {what} were kept as separate nodes: {some(pairs)}."
        for what, groups in (
            ("letter case", _grouped(nodes, folded)),
            ("spaces", spaced),
            ("decimals", _grouped(nodes, plain)),
        )
        if (pairs := [" / ".join(map(shown, g[:3])) for g in groups.values() if len(g) > 1])
    ]
    known = set(nodes)
    if doubtful := [shown(node) for node in nodes if _is_more_than_a_name(node, known)]:
        warnings.append(f"Took each of these as one whole name: {some(doubtful)}.")
    return warnings


def _is_more_than_a_name(text: str, nodes: set[str]) -> bool:
    """A name with a comment after it, or a list of other nodes."""
    parts = re.split(r"[,;/&+]", text[:200])
    return "# " in text or (len(parts) > 1 and all(part.strip() in nodes for part in parts))


class Names:
    """Finds the node that a cell of a grid names.

    `are_listed` if a file gave the nodes their order. `found` has how each was spelt, once found.
    """

    def __init__(self, nodes: Sequence[str], are_listed: bool = False) -> None:
        self.nodes, self.are_listed = nodes, are_listed
        self.found: dict[str, str] = {}
        self._alike = _grouped(nodes, _key)
        self._matches = {node: [node] for node in nodes}
        self._matches[""] = []
        self._recased: dict[str, str] = {}

    def __contains__(self, text: object) -> bool:
        return isinstance(text, str) and bool(self._matching(text))

    def get(self, text: str) -> str | None:
        return matches[0] if len(matches := self._matching(text)) == 1 else None

    def at(self, grid: Grid, row: Row, column: int) -> str:
        text = grid.text(row, column)
        matches = self._matching(text)
        if len(matches) != 1:
            raise InputError(f"{grid.spot(row, column)}, {self._complaint(text, matches)}")
        if text != matches[0] and not _same(plain(text), plain(matches[0])):
            self._recased[text] = matches[0]
        self.found[matches[0]] = text
        return matches[0]

    def notices(self) -> list[str]:
        taken = [f"{shown(text)} as {shown(node)}" for text, node in self._recased.items()]
        return [f"Letter case was overlooked to take {some(taken)}."] if taken else []

    def _matching(self, text: str) -> list[str]:
        if text not in self._matches:
            alike = self._alike.get(_key(text), [])
            self._matches[text] = [node for node in alike if _same(node, text)] or alike
        return self._matches[text]

    def _complaint(self, text: str, matches: list[str]) -> str:
        if not text:
            return "a node's name is missing."
        if matches:
            return f"{shown(text)} could be any of {some(list(map(shown, matches)))}."
        start = f"{shown(text)} is not in the network."
        if padded := [node for node in self.nodes if node.lstrip("0") == text.lstrip("0")]:
            return f"{start} It has {shown(padded[0])}, and spreadsheets drop leading zeros."
        short = [node for node in self.nodes if len(node) < 100]
        if close := difflib.get_close_matches(text[:100], short, 1, 0.75):
            return f"{start} Did you mean {shown(close[0])}?"
        return (
            f"{start} It has {some(list(map(shown, self.nodes)))}. "
            "A node without wires needs a line of its own in the wire list."
        )


def _same(one: str, other: str) -> bool:
    return composed(tidied(one)) == composed(tidied(other))


def _key(name: str) -> str:
    return plain(folded(name))


def _grouped(nodes: Sequence[str], key: Callable[[str], str]) -> dict[str, list[str]]:
    groups = defaultdict(list)
    for node in nodes:
        groups[key(node)].append(node)
    return dict(groups)
