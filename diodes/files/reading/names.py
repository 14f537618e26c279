"""Names as files give them: gathering a network's, and finding them again in a table."""

import difflib
import unicodedata
from collections import defaultdict
from collections.abc import Sequence

from diodes.files.reading.grid import Grid, Row, some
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
        raise InputError(f"{spot}, the network passes the limit of {MAX_NODES} nodes.")


def folded(name: str) -> str:
    return composed(tidied(name).casefold())


def lookalikes(nodes: Sequence[str]) -> list[str]:
    """A warning about names that differ only in case, if there are any."""
    groups = [group for group in _by_folded(nodes).values() if len(group) > 1]
    if not groups:
        return []
    pairs = some([" / ".join(map(shown, group[:3])) for group in groups])
    return [f"Names that differ only in letter case were kept as separate nodes: {pairs}."]


class Names:
    """Finds the node that a cell of a grid names."""

    def __init__(self, nodes: Sequence[str]) -> None:
        self.nodes = nodes
        self._alike = _by_folded(nodes)
        self._matches = {node: [node] for node in nodes}
        self._matches[""] = []
        self._recased: dict[str, str] = {}

    def __contains__(self, text: object) -> bool:
        return isinstance(text, str) and bool(self._matching(text))

    def at(self, grid: Grid, row: Row, column: int) -> str:
        text = grid.text(row, column)
        matches = self._matching(text)
        if len(matches) != 1:
            raise InputError(f"{grid.spot(row, column)}, {self._complaint(text, matches)}")
        if text != matches[0] and not _same(text, matches[0]):
            self._recased[text] = matches[0]
        return matches[0]

    def notices(self) -> list[str]:
        taken = [f"{shown(text)} as {shown(node)}" for text, node in self._recased.items()]
        return [f"Letter case was overlooked to take {some(taken)}."] if taken else []

    def _matching(self, text: str) -> list[str]:
        if text not in self._matches:
            alike = self._alike.get(folded(text), [])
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


def _by_folded(nodes: Sequence[str]) -> dict[str, list[str]]:
    groups = defaultdict(list)
    for node in nodes:
        groups[folded(node)].append(node)
    return dict(groups)
