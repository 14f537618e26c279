"""Text for pages. Users' text stays text, wherever it is shown."""

import html
import re


def for_markdown(text: str) -> str:
    """Every punctuation mark escaped, and split from its neighbours by an invisible joiner.

    Streamlit finds links, emoji and arrows after it has undone the escapes.
    """
    escaped = re.sub(r"[!-/:-@\[-`{-~]", lambda mark: f"\\{mark[0]}", text)
    return re.sub(r"(\\[:@<>=~-]|www)", "\\1\u2060", escaped)


def for_plotly(text: str) -> str:
    return html.escape(text, quote=False).replace("$", "&#36;")


def duration(seconds: float) -> str:
    return f"{seconds:.1f} s" if seconds >= 1 else f"{seconds * 1000:.{int(seconds < 0.01)}f} ms"
