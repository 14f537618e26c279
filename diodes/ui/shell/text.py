"""Text for pages. Users' text stays text, wherever it is shown."""

import html
import re
from collections.abc import Sequence

from diodes.model.words import some_arrows

RIGHT_TO_LEFT = "\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\U00010800-\U00010fff\U0001e800-\U0001efff"
DIRECTION_MARKS = "\u200f\u202a-\u202e"
# From a right-to-left letter to the last such letter or digit of the same name.
REVERSING = re.compile(
    rf"[{RIGHT_TO_LEFT}{DIRECTION_MARKS}](?:[ _.'\u200c\u200d-]*+[{RIGHT_TO_LEFT}\d])*+"
)


def isolated(text: str) -> str:
    """Two right-to-left names would otherwise change places round the arrow between them."""
    return REVERSING.sub("\u2068\\g<0>\u2069", text)


def for_markdown(text: str) -> str:
    """Every punctuation mark escaped, and split from its neighbours by an invisible joiner.

    Streamlit finds links, emoji and arrows after it has undone the escapes.
    """
    escaped = re.sub(r"[!-/:-@\[-`{-~]", lambda mark: f"\\{mark[0]}", isolated(text))
    return re.sub(r"(\\[:@<>=~-]|www)", "\\1\u2060", escaped)


def for_plotly(text: str) -> str:
    return html.escape(isolated(text), quote=False).replace("$", "&#36;")


def in_place_of(other: Sequence[tuple[str, str]], chosen: Sequence[tuple[str, str]]) -> str:
    """How one set of cells or arcs differs from another of its size."""
    shared = set(other) & set(chosen)
    new, old = ([pair for pair in pairs if pair not in shared] for pairs in (other, chosen))
    return f"{some_arrows(new)} in place of {some_arrows(old)}" if shared else some_arrows(new)
