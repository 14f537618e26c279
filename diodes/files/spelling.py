"""How text is tidied on its way out of a cell, and protected on its way in."""

import re
import unicodedata

_SPACES = str.maketrans("\u00a0\u2007\u202f", "   ", "\u200b\ufeff")
_FORMULA = re.compile(r"'*[=+\-@]")
_LONGEST_COMPOSED = 200


def tidied(text: str) -> str:
    """Without the differences that nobody can see."""
    if text.isascii():
        return text.strip()
    text = text.translate(_SPACES).strip()
    # Only joining an accent to its letter: an ohm sign must not become an omega.
    return min(text, composed(text), key=len)


def composed(text: str) -> str:
    """NFC, but not of long text, where its time can grow with the square of the length."""
    return unicodedata.normalize("NFC", text) if len(text) <= _LONGEST_COMPOSED else text


def protected(name: str) -> str:
    """A name that tidying would change goes between apostrophes."""
    return f"'{name}'" if _is_fragile(name) else name


def unprotected(cell: str) -> str:
    text = tidied(cell)
    if text.startswith("'") and (kept := cell.strip())[0] == kept[-1] and _is_fragile(kept[1:-1]):
        return kept[1:-1]
    return text


def defused(text: str) -> str:
    """For CSV, where only a leading apostrophe keeps a spreadsheet from running `=1+1`."""
    return f"'{text}" if _FORMULA.match(text) else text


def defused_within(text: str) -> str:
    """For CSV that is not read back. In much of Europe, Excel splits it at every semicolon."""
    return re.sub(r';(?=[\s"]*[-=+@])', ";'", text)


def undefused(cell: str) -> str:
    return cell[1:] if cell.startswith("'") and _FORMULA.match(cell) else cell


def _is_fragile(name: str) -> bool:
    pairs = min(len(name) - len(name.lstrip("'")), len(name) - len(name.rstrip("'")))
    core = name[pairs : len(name) - pairs]
    return tidied(core) != core
